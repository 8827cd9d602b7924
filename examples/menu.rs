//! Takes lengths in units chosen at run time, and computes with them in checked types.
//!
//! `cargo run --example menu -- "1 ft" "2 m" ft` gives the diagonal of a rectangle in the unit
//! asked for. With no arguments it lists the units on offer, and works that example.

use std::error::Error;
use std::process::ExitCode;
use unit_system::prelude::*;
use unit_system::{DynQuantity, DynUnit};

fn print_menu() {
    let length = DynUnit::from(Metre).dimension();
    println!("Units of {length}, some of which take prefixes too:");
    for unit in Si::PARSER.units_of(length).filter(|unit| !unit.is_prefixed()) {
        println!("  {:<14} {}", unit.symbol(), unit.name());
    }
}

fn print_diagonal(width: &str, height: &str, unit: &str) -> Result<(), Box<dyn Error>> {
    // Units are checked once on the way in, and once on the way out.
    let side = |text: &str| text.parse::<Length>().map_err(|error| format!("{text:?}: {error}"));
    let diagonal = side(width)?.hypot(side(height)?);
    let unit: DynUnit = Si::parse(unit).map_err(|error| format!("{unit:?}: {error}"))?;
    let shown = DynQuantity::from(diagonal).to(unit)?;
    println!("The diagonal of {width} by {height} is {:.5}.", shown.display().long());
    Ok(())
}

fn main() -> ExitCode {
    let arguments = std::env::args_os().skip(1).map(|text| text.to_string_lossy().into_owned());
    let outcome = match &arguments.collect::<Vec<_>>()[..] {
        [] => {
            print_menu();
            print_diagonal("1 ft", "2 m", "ft")
        }
        [width, height, unit] => print_diagonal(width, height, unit),
        _ => Err("give two lengths and a unit, as in: menu \"1 ft\" \"2 m\" ft".into()),
    };
    let Err(error) = outcome else { return ExitCode::SUCCESS };
    eprintln!("error: {error}");
    ExitCode::FAILURE
}
