//! A configuration file and command-line arguments with units.
//!
//! `cargo run --example config --features serde -- [FILE] --volume "1 L" --target "175 °F"`

use clap::Parser;
use serde::{Deserialize, Serialize};
use std::error::Error;
use std::path::PathBuf;
use std::process::ExitCode;
use unit_system::prelude::*;

const SAMPLE: &str = r#"
power = "2.2 kW"
capacity = "1700 mL"
water = "59 °F"
efficiency = "85 %"
poll_every = "250 ms"
cord = 75
"#;

/// Each field accepts any unit that converts to its own.
#[derive(Deserialize, Serialize)]
#[serde(deny_unknown_fields)]
struct Kettle {
    power: Power,
    capacity: Quantity<Litre>,
    water: Point<Celsius>,
    efficiency: Quantity<Percent>,
    poll_every: Quantity<Millisecond, u32>,
    /// Only this field may be a number with no unit.
    #[serde(default, with = "unit_system::serde::allow_bare")]
    cord: Option<Quantity<Centimetre>>,
}

/// Works out how long a kettle takes.
#[derive(Parser)]
struct Arguments {
    /// A TOML file that describes the kettle; without it, a built-in sample
    file: Option<PathBuf>,
    /// How much water to heat
    #[arg(long, default_value = "500 mL")]
    volume: Quantity<Litre>,
    /// The temperature to reach
    #[arg(long, default_value = "100 °C", allow_hyphen_values = true)]
    target: Point<Celsius>,
}

fn run(Arguments { file, volume, target }: Arguments) -> Result<(), Box<dyn Error>> {
    let text = match file {
        Some(path) => std::fs::read_to_string(&path)
            .map_err(|error| format!("cannot read {}: {error}", path.display()))?,
        None => SAMPLE.to_owned(),
    };
    let kettle: Kettle = toml::from_str(&text)?;
    println!("{}", toml::to_string(&kettle)?);

    let heating = (kettle.power * kettle.efficiency).to(Watt);
    if heating <= Power::ZERO {
        return Err("the power and the efficiency must be above zero".into());
    } else if volume <= 0.0 * Litre || volume > kettle.capacity {
        return Err(format!("the kettle holds up to {}, not {volume}", kettle.capacity).into());
    } else if target < kettle.water {
        return Err(format!("the water is at {} already", kettle.water).into());
    }
    let heat = volume * (4.18 * Kilojoule / Litre / Kelvin) * (target - kettle.water);
    let wait = (heat / heating).to(Second);
    println!("Heating {volume} to {target:.1} takes {:.1?},", wait.to_duration()?);
    println!("with a reading every {:?}.", kettle.poll_every.to_duration()?);
    Ok(())
}

fn main() -> ExitCode {
    match run(Arguments::parse()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
    }
}
