//! Base units that are prefixed, scaled, borrowed or of a compound dimension.

use unit_system::{si, unit_system};

#[test]
fn a_prefixed_base_unit() {
    unit_system! {
        system Mks;

        dimension Mass "M";
        dimension Length "L";
        prefixes Metric { Milli "m" = 1e-3, Kilo "k" = 1e3 }
        unit Gram "g": Mass, prefixes Metric;
        unit Metre "m": Length;
        base Kilogram;
        unit Load "ld" = Kilogram * Metre;
    }
    let mass: Mass = (500.0 * Gram).convert();
    assert_eq!(mass.to_string(), "0.5 kg");
    assert_eq!((mass * Metre).to_string(), "0.5 ld");
    assert_eq!(Kilogram.of(1).to(Milligram).value(), 1_000_000);
}

#[test]
fn a_scaled_base_unit() {
    unit_system! {
        system Workshop;

        dimension Length "L";
        unit Inch "in": Length;
        unit Foot "ft" = 12 * Inch;
        base Foot;
        quantity Area = Length^2;
    }
    let board: Area = (72.0 * Inch * Inch).convert();
    assert_eq!(board.to_string(), "0.5 ft²");
}

#[test]
fn borrowed_base_units() {
    unit_system! {
        system Mts: si::Si;

        unit Ton "ton" = si::Tonne;
        base Ton, si::Metre, si::Second;
        quantity Force = Ton * si::Metre / si::Second^2;
        unit Sthene "sn": Force = Ton * si::Metre / si::Second^2;
    }
    let force: Force = (2.0 * Ton) * (3.0 * si::Metre / si::Second / si::Second);
    assert_eq!(force.to_string(), "6 sn");
    assert_eq!(force.to(si::Newton).value(), 6000.0);
    assert_eq!((500.0 * si::Newton).to(Sthene).value(), 0.5);
}

#[test]
fn base_units_of_a_compound_dimension() {
    unit_system! {
        system Barrels;

        dimension Length "L";
        unit Metre "m": Length;
        quantity Volume = Length^3;
        unit ImperialGallon "imp_gal": Volume;
        unit UsGallon "US_gal": Length^3;
        unit UsQuart "qt" = UsGallon / 4;
        conversion ImperialGallon = 4.54609 / 3.785411784 * UsGallon;
    }
    assert_eq!(format!("{:.5}", (1.0 * ImperialGallon).to(UsGallon).value()), "1.20095");
    assert_eq!(format!("{:.6}", (4.0 * UsQuart).to(ImperialGallon).value()), "0.832674");
    assert_eq!((2.0 * UsGallon / Metre).to(UsQuart / Metre).value(), 8.0);
}

#[test]
fn a_compound_base_unit_reaches_lengths_by_a_conversion() {
    unit_system! {
        system Pantry: si::Si;

        unit Gallon "gallon": si::Volume;
        conversion Gallon = 231 * si::Inch^3;
    }
    assert_eq!((1.0 * Gallon).to(si::Litre).value(), 3.785411784);
    assert_eq!((462.0 * si::Inch.pow::<3>()).to(Gallon).value(), 2.0);
    assert_eq!((1.0 * Gallon / si::Inch.pow::<2>()).to(si::Inch).value(), 231.0);
}
