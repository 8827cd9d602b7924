//! Sources of rates that users write.

use crate::systems::*;
use unit_system::prelude::*;
use unit_system::{ConversionError, Rate, RuntimeUnit, Side};

/// It gives fewer dollars for a euro than it asks for one.
struct Bureau;

impl Rates for Bureau {
    fn rate(&self, unit: RuntimeUnit, side: Side) -> Option<Rate> {
        let per_euro = match (unit.symbol(), side) {
            ("USD", Side::Buy) => 1.2,
            ("USD", Side::Sell) => 1.25,
            ("JPY", Side::Buy) => 150.0,
            _ => return None,
        };
        Rate::per_base_unit(unit, per_euro).ok()
    }
}

#[test]
fn buying_and_selling_can_differ() {
    let dollars = (100 * Euro).to_with(Dollar, &Bureau).unwrap();
    assert_eq!(dollars.value(), 120);
    assert_eq!(dollars.to_with(Euro, &Bureau), Ok(96 * Euro));
}

#[test]
fn a_cross_rate_sells_one_unit_and_buys_the_other() {
    assert_eq!((125 * Dollar).to_with(Yen, &Bureau), Ok(15_000 * Yen));
    let missing = ConversionError::MissingRate(RuntimeUnit::of(Yen));
    assert_eq!((15_000 * Yen).to_with(Dollar, &Bureau), Err(missing));
}

#[test]
fn in_a_denominator_the_sides_change_places() {
    // To spend dollars on litres that are priced in euros, one sells dollars.
    assert_eq!((5 * Litre / Euro).to_with(Litre / Dollar, &Bureau).unwrap().value(), 4);
}

#[test]
fn a_pair_of_sources_serves_two_systems_at_once() {
    let mut screen = DevicesRates::new();
    screen.set(100 * Pixel, 1 * Inch).unwrap();
    let both: &dyn Rates = &(rates(), screen);
    assert_eq!((4 * Cent / Pixel).to_with(Dollar / Inch, both).unwrap().value(), 5);
}

#[test]
fn a_rate_for_another_unit_is_not_used() {
    struct AlwaysYen;

    impl Rates for AlwaysYen {
        fn rate(&self, _: RuntimeUnit, _: Side) -> Option<Rate> {
            Rate::new(1 * Euro, 160 * Yen).ok()
        }
    }

    let missing = ConversionError::MissingRate(RuntimeUnit::of(Dollar));
    assert_eq!((1.0 * Euro).to_with(Dollar, &AlwaysYen), Err(missing));
}
