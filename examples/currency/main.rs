//! Extends SI with money, and prices an electricity bill in other currencies.
//!
//! `cargo run --example currency` uses sample rates. Give it the path of `eurofxref.csv` or
//! `eurofxref-hist.csv`, as the European Central Bank publishes them, to use their newest rates.

mod ecb;

use std::error::Error;
use std::path::Path;
use std::process::ExitCode;
use unit_system::Rate;
use unit_system::prelude::*;
use unit_system::si::Month;

unit_system! {
    /// SI and money.
    pub system Billing: unit_system::si::Si;

    dimension Money "¤";
    unit Euro "EUR" "€": Money;
    unit Cent "ct" = Euro / 100;
    unit Dollar "USD": Money, runtime;
    unit DollarCent "¢" = Dollar / 100;
    unit Sterling "GBP" "£": Money, runtime, name "pound sterling" "pounds sterling";
    unit Yen "JPY" "¥": Money, runtime, plural "yen";
}

fn sample_rates() -> Result<(BillingRates, String), Box<dyn Error>> {
    let mut rates = BillingRates::new();
    rates.set(1.0 * Euro, 1.08 * Dollar)?;
    rates.set(1.0 * Euro, 0.85 * Sterling)?;
    rates.set(1.0 * Euro, 170.0 * Yen)?;
    Ok((rates, "sample rates".to_owned()))
}

/// The newest rates in a file. Its other currencies are of no concern here.
fn published_rates(path: &Path) -> Result<(BillingRates, String), Box<dyn Error>> {
    let day = ecb::newest_day(&std::fs::read(path)?)?;
    let mut rates = BillingRates::new();
    for unit in BillingRates::units() {
        rates.insert(Rate::per_base_unit(unit, day.per_euro(unit.symbol())?)?)?;
    }
    Ok((rates, format!("the European Central Bank's rates of {}", day.date)))
}

fn run() -> Result<(), Box<dyn Error>> {
    let (rates, source) = match &std::env::args_os().skip(1).collect::<Vec<_>>()[..] {
        [] => sample_rates()?,
        [path] => published_rates(path.as_ref())
            .map_err(|error| format!("{}: {error}", path.display()))?,
        _ => return Err("give at most one argument, the path of a CSV file".into()),
    };

    // Within one currency no rates are needed: the kilowatt-hours cancel.
    let (used, tariff) = (2_450.0 * KilowattHour, 31.5 * Cent / KilowattHour);
    let standing_charge = (12.5 * Euro / Month) * (12.0 * Month);
    let bill: Money = standing_charge + used * tariff;
    println!("{used} at {tariff}, and {standing_charge} standing charge: {bill:.2}");

    println!("At {source}:");
    println!("  tariff {:>14.2}", tariff.to_with(Dollar / MegawattHour, &rates)?);
    println!("  bill   {:>10.2}", bill.to_with(Dollar, &rates)?);
    println!("         {:>10.2}", bill.to_with(Sterling, &rates)?);
    println!("         {:>10.0}", bill.to_with(Yen, &rates)?);

    // A ledger keeps whole minor units, and says how they are rounded.
    let booked = bill.to(Cent).value_rounded::<i64>(Rounding::Nearest)?;
    let charged = booked.to_rounded_with(DollarCent, &rates, Rounding::NearestEven)?;
    println!("  ledger {booked} is charged as {charged}");
    Ok(())
}

fn main() -> ExitCode {
    let Err(error) = run() else { return ExitCode::SUCCESS };
    eprintln!("error: {error}");
    ExitCode::FAILURE
}
