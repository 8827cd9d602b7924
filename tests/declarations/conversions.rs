//! Conversions between base units that were declared independently.

use unit_system::{conversion_factor, unit_system};

unit_system! {
    system Market;

    dimension Length "L";
    dimension Mass "M";
    prefixes Metric { Milli "m" = 1e-3, Kilo "k" = 1e3 }

    unit Metre "m": Length, prefixes Metric;
    unit Chain "ch": Length;
    unit Foot "ft": Length, prefixes Kilo;
    unit Yard "yd": Length;
    unit Inch "in" = Foot / 12;

    // The far end of the chain comes first, and its links point both ways.
    conversion 22 * Yard = Chain;
    conversion Yard = 36 * Inch;
    conversion Foot = 304.8 * Millimetre;
    // Implied already, and in agreement.
    conversion Chain = 20.1168 * Metre;

    unit Gram "g": Mass, prefixes Metric;
    unit Pound "lb": Mass;
    base Kilogram;
    conversion Pound = 453.59237 * Gram;

    unit Acre "ac": Length^2;
    conversion Acre = 10 * Chain^2;

    // Each is known only through a power or a product.
    unit Side "side": Length;
    conversion Side^2 = 9 * Foot^2;
    unit Stone "st": Mass;
    conversion Stone / Foot = 42 * Pound / Yard;

    unit Cubit "cubit": Length;
    unit Palm "palm": Length;
    conversion Cubit = 7 * Palm;
}

#[test]
fn one_declaration_serves_both_directions() {
    assert_eq!(conversion_factor(Foot, Metre), 0.3048);
    assert_eq!(conversion_factor(Metre, Foot), 10_000.0 / 3048.0);
}

#[test]
fn through_prefixes() {
    assert_eq!(conversion_factor(Pound, Kilogram), 0.45359237);
    assert_eq!(conversion_factor(Kilofoot, Kilometre), 0.3048);
    assert_eq!(Kilofoot.of(1).to(Millimetre).value(), 304_800);
}

#[test]
fn along_chains() {
    assert_eq!(Chain.of(1).to(Inch).value(), 792);
    assert_eq!(conversion_factor(Chain, Kilometre), 0.0201168);
    assert_eq!(Millimetre.of(100_584).checked_to(Chain), Ok(Chain.of(5)));
}

#[test]
fn in_compound_units() {
    assert_eq!(Acre.of(1).to(Foot * Foot).value(), 43_560);
    assert_eq!(conversion_factor(Acre, Metre * Metre), 4046.8564224);
    assert_eq!(conversion_factor(Pound * Foot, Kilogram * Metre), 0.138254954376);
    assert_eq!(conversion_factor(Gram / Metre, Pound / Yard), 91_440.0 / 45_359_237.0);
}

#[test]
fn solved_from_powers_and_products() {
    assert_eq!(Side.of(1).to(Yard).value(), 1);
    assert_eq!(Stone.of(1).to(Pound).value(), 14);
}

#[test]
fn in_sums_and_comparisons() {
    assert_eq!((1.0 * Foot + 1.0 * Yard).value(), 4.0);
    assert!(Yard.of(1) < Metre.of(1));
}

#[test]
fn units_related_only_to_each_other_convert_among_themselves() {
    assert_eq!((Cubit * Metre).of(2).to(Palm * Millimetre).value(), 14_000);
}
