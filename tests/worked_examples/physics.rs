use crate::assert_published;
use unit_system::prelude::*;
use unit_system::si::{Byte, Exbibyte, Kiloelectronvolt, NauticalMile};
use unit_system::{DynQuantity, DynUnit, cgs};

#[expect(dead_code, reason = "its `main`")]
#[path = "../../examples/gas_law.rs"]
mod gas_law;
#[expect(dead_code, reason = "its `main`")]
#[path = "../../examples/radar.rs"]
mod radar;

#[test]
fn work() {
    let work: Energy = (2.0 * Newton) * (2.0 * Metre);
    assert_eq!(work.to_string(), "4 J");
}

#[test]
fn powers_of_a_length() {
    let length = 2.0 * Metre;
    assert_eq!(length.pow::<3>().to_string(), "8 m³");
    assert_eq!(format!("{:.5}", length.pow_ratio::<3, 2>()), "2.82843 m^(3/2)");
    assert_eq!(format!("{:.5}", length.sqrt()), "1.41421 m^(1/2)");
    assert_eq!(format!("{:.5}", length.pow_ratio::<2, 3>()), "1.58740 m^(2/3)");
    let energy: Energy = 1.0 * Kilogram * (length / Second).pow::<2>();
    assert_eq!(energy.to_string(), "4 J");
}

#[test]
fn ideal_gas() {
    let volume = gas_law::sphere((0.5 * Micrometre).convert());
    let amount = gas_law::amount(101_325.0 * Pascal, volume, Kelvin.point(310.0).convert());
    // R has been revised since publication. Today's 8.314462618 J/(mol·K) gives 2.058351e-17.
    assert_published(amount.value(), 2.05835e-17);
}

#[test]
fn sine_and_arcsine() {
    let sine = (0.375 * Radian).sin();
    assert_published(sine, 0.366273);
    assert_published(Radian.asin(sine).value(), 0.375);
}

#[test]
fn between_si_and_cgs() {
    assert_eq!((2.0 * Metre).to(cgs::Centimetre).to_string(), "200 cm");
    assert_eq!((1.0 * Metre.pow::<3>()).to(cgs::Centimetre.pow::<3>()).to_string(), "1000000 cm³");
    assert_eq!((1.0 * Joule).to(cgs::Erg).to_string(), "10000000 erg");
    let speed: Speed = (2.0 * cgs::Centimetre / cgs::Second).convert();
    assert_eq!(speed.to_string(), "0.02 m/s");
}

#[test]
fn conversion_factors() {
    assert_eq!(conversion_factor(cgs::Dyne, Newton), 1e-5);
    assert_eq!(conversion_factor(Newton / Kilogram, cgs::Dyne / cgs::Gram), 100.0);
    let momentum = cgs::Gram * cgs::Centimetre / cgs::Second;
    assert_eq!(conversion_factor(momentum, Kilogram * Metre / Second), 1e-5);
    assert_eq!(conversion_factor(cgs::Gal, Metre / Second.pow::<2>()), 0.01);
}

#[test]
fn mixed_units() {
    assert_eq!(((1.5 * Metre) * (1.0 * Gram)).to_string(), "1.5 m·g");
    assert_eq!(((1.5 * Metre) * (1.0 * Centimetre)).to(Metre * Metre).to_string(), "0.015 m²");
}

#[test]
fn radar_beam_height() {
    let range = 300.0 * NauticalMile;
    assert_published(radar::beam_height::<Metre, _>(range).value(), 18169.7);
    assert_published(radar::beam_height::<Metre, _>(range.to(Foot)).value(), 18169.7);
    assert_published(radar::beam_height::<NauticalMile, _>(range).value(), 9.81085);
}

#[test]
fn pilots_rule() {
    let height = radar::pilots_rule(300.0 * NauticalMile);
    assert_published(height.value(), 59488.4);
    assert_published(height.to(Metre).value(), 18132.1);
}

#[test]
fn fahrenheit_as_a_point_and_as_a_difference() {
    assert_published(Fahrenheit.point(32.0).to(Kelvin).value(), 273.15);
    assert_published(Fahrenheit.delta(32.0).to(Kelvin).value(), 17.7778);
}

#[test]
fn a_unit_scaled_as_a_whole() {
    assert_eq!((1.0 * Second).to(Nanosecond).value(), 1e9);
}

#[test]
fn units_that_take_prefixes() {
    assert_eq!((1.0 * Kiloelectronvolt).to(Joule).value(), 1.602176634e-16);
    assert_eq!(Exbibyte.of(1_u64).to(Byte).value(), 1 << 60);
    for symbol in ["KiB", "MiB", "GiB", "TiB", "PiB", "EiB"] {
        assert_eq!(Si::parse::<DynUnit>(symbol).unwrap().to_string(), symbol);
    }
}

#[test]
fn units_that_take_no_prefix() {
    mod absent {
        pub struct Kilominute;
        pub struct Kilohour;
        pub struct Kiloday;
    }
    // These names would be ambiguous, and not compile, if SI had them too.
    use {absent::*, unit_system::si::*};
    let _ = (Kilominute, Kilohour, Kiloday);

    for text in ["kmin", "kh", "kd", "kilominute", "kilohour", "kiloday"] {
        assert!(Si::parse::<DynUnit>(text).is_err(), "{text}");
    }
}

#[test]
fn deduced_and_unnamed_units() {
    assert_eq!(conversion_factor(Kilometre / Hour, Metre / Second), 5.0 / 18.0);
    let distance = (100.0 * Kilometre / Hour) * (10.0 * Second);
    assert_eq!(distance.value(), 1000.0);
    assert_published(distance.to(Metre).value(), 277.778);
}

#[test]
fn lengths_in_a_unit_chosen_at_run_time() {
    let (a, b): (Length, Length) = ("1 ft".parse().unwrap(), "2 m".parse().unwrap());
    let unit: DynUnit = Si::parse("ft").unwrap();
    let diagonal = DynQuantity::from(a.hypot(b)).to(unit).unwrap();
    assert_eq!(format!("{diagonal:.5}"), "6.63744 ft");
}
