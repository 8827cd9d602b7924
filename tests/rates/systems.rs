//! The systems that these tests share.

use unit_system::prelude::*;

unit_system! {
    pub system Shop: unit_system::si::Si;

    dimension Money "$";
    unit Euro "EUR" "€": Money;
    unit Cent "ct" = Euro / 100;
    unit Dollar "USD": Money, runtime, prefixes Kilo;
    unit DollarCent "¢" = Dollar / 100;
    unit Sterling "GBP": Money, runtime;
    unit Yen "JPY": Money, runtime;
}

unit_system! {
    pub system Devices: unit_system::si::Si;

    unit Pixel "px": Length, runtime;
    unit Tick "tick": Angle, runtime;
}

unit_system! {
    pub system Travel: Shop;

    unit Franc "CHF": Money, runtime;
}

/// Rates that floats hold exactly, so that expected values are plain.
pub fn rates() -> ShopRates {
    let mut rates = ShopRates::new();
    rates.set(1.0 * Euro, 1.25 * Dollar).unwrap();
    rates.set(1.0 * Euro, 160.0 * Yen).unwrap();
    rates
}
