//! A cloud bill in decimal money, with prices read from text and a run-time exchange rate.

use std::error::Error;

use unit_system::interop::rust_decimal::Decimal;
use unit_system::prelude::*;
use unit_system::si::Month;

unit_system! {
    pub system Cloud: Si;

    dimension Money "$";
    dimension Requests "R";

    unit Dollar "USD": Money;
    unit Cent "ct" = Dollar / 100;
    unit Euro "EUR": Money, runtime;
    unit Request "req": Requests, prefixes Kilo, Mega;

    // With a symbol of its own, `USD/GB-month` reads as a price list means it.
    unit GigabyteMonth "GB-month" = Gigabyte * Month;
}

type Price<U> = Quantity<Per<Dollar, U>, Decimal>;

/// Prints a row, and returns its charge. Each is rounded to cents, so the column adds up.
fn charge<U: UnitType, P: UnitType>(
    item: &str,
    usage: Quantity<U, Decimal>,
    price: Quantity<P, Decimal>,
) -> Money<Decimal>
where
    Times<U, P>: ConvertsTo<Dollar>,
{
    let cost = (usage * price).to(Dollar).round_to_places(2, Rounding::Nearest);
    println!("{item:<10}{usage:>15}{price:>22}{cost:>13}");
    cost
}

fn main() -> Result<(), Box<dyn Error>> {
    // Any unit of the right dimension is read; a price per GB for storage would be an error.
    let storage_price: Price<GigabyteMonth> = "0.023 USD/GB-month".parse()?;
    let request_price: Price<Megarequest> = "0.04 ct/kreq".parse()?;
    let egress_price: Price<Gigabyte> = "9 ct/GB".parse()?;

    // `Month` is a twelfth of a year, 730.5 hours, whatever the calendar says.
    let archive = (1200 * Gigabyte * Month).value_into::<Decimal>();
    let scratch = ((3 * Terabyte) * (10 * Day)).value_into::<Decimal>();
    let storage = (archive + scratch).to(GigabyteMonth).round_to_places(1, Rounding::Ceiling);
    let requests = (12_500_000 * Request).value_into();
    let egress = (850 * Gigabyte).value_into();

    println!("{:<10}{:>15}{:>22}{:>13}", "Item", "Usage", "Price", "Charge");
    let charges = [
        charge("Storage", storage, storage_price),
        charge("Requests", requests, request_price),
        charge("Egress", egress, egress_price),
    ];
    let total: Money<Decimal> = charges.into_iter().sum();
    println!("{:<47}{total:>13}", "Total");

    // Euros and dollars do not mix until a rate is given.
    let euro: Money<Decimal> = "1.25 USD".parse()?;
    let mut rates = CloudRates::new();
    rates.set(1 * Euro, euro)?;
    let due = total.to_with(Euro, &rates)?.round_to_places(2, Rounding::Nearest);
    println!("{:<47}{due:>13}", format!("Due, at {euro} to the euro"));

    // 50.27 USD of storage, 5.00 USD of requests and 76.50 USD of egress.
    assert_eq!(total, Cent.of(Decimal::from(5027 + 500 + 7650)));
    assert_eq!(due.to_string(), "105.42 EUR");
    Ok(())
}
