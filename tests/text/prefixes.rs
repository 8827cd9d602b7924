//! Automatic prefixes.

use unit_system::prelude::*;
use unit_system::{DynQuantity, Number};

fn auto<U: UnitType, T: Number>(quantity: Quantity<U, T>) -> unit_system::Styled<T> {
    quantity.display().auto_prefix()
}

#[test]
fn the_number_lands_between_one_and_a_thousand() {
    assert_eq!(auto(1500.0 * Watt).to_string(), "1.5 kW");
    assert_eq!(auto(-0.00047 * Farad).to_string(), "-470 µF");
    assert_eq!(auto(0.001 * Metre).to_string(), "1 mm");
    assert_eq!(auto(250.0 * Centimetre).to_string(), "2.5 m");
    assert_eq!(auto(0.02 * Kilogram).to_string(), "20 g");
    assert_eq!(auto(2_500_000 * Millivolt).to_string(), "2.5 kV");
    assert_eq!(auto(Second.of(0.1_f32)).to_string(), "100 ms");
    assert_eq!(auto(3e8 * Metre / Second).to_string(), "300 Mm/s");
    assert_eq!(format!("{:>14}", auto(4700.0 * Ohm).long()), "  4.7 kiloohms");
}

#[test]
fn the_prefix_is_chosen_after_rounding() {
    assert_eq!(format!("{:.1}", auto(999_999.0 * Watt)), "1.0 MW");
    assert_eq!(format!("{:.1}", auto(-999_999 * Watt)), "-1.0 MW");
    assert_eq!(format!("{:.3}", auto(999_999.0 * Watt)), "999.999 kW");
    assert_eq!(format!("{:.1}", auto(999_940.0 * Watt)), "999.9 kW");
    assert_eq!(format!("{:.0}", auto(0.9996 * Watt)), "1 W");
    assert_eq!(format!("{:.0}", auto(0.96 * Watt)), "960 mW");
}

#[test]
fn the_prefix_is_raised_with_its_unit() {
    assert_eq!(auto(5e6 * Metre * Metre).to_string(), "5 km²");
    assert_eq!(auto(5e5 * Metre * Metre).to_string(), "500000 m²");
    assert_eq!(auto(2e-9 * Metre * Metre * Metre).to_string(), "2 mm³");
    assert_eq!(format!("{:.0}", auto(999_999.7 * Metre * Metre)), "1 km²");
    assert_eq!(auto(5000.0 * Metre.pow_ratio::<3, 2>()).to_string(), "5000 m^(3/2)");
    assert_eq!(format!("{:.3}", auto((4000.0 * Metre).sqrt())), "2.000 km^(1/2)");
}

#[test]
fn binary_prefixes_step_by_1024() {
    let binary = |bytes: u64| Byte.of(bytes).display().binary_prefix();
    assert_eq!(binary(1023).to_string(), "1023 B");
    assert_eq!(binary(1536).to_string(), "1.5 KiB");
    assert_eq!(format!("{:.1}", binary(1024 * 1024 - 1)), "1.0 MiB");
    assert_eq!(binary(1 << 60).to_string(), "1 EiB");
    assert_eq!(auto(1.0 * Kibibyte).to_string(), "1.024 kB");
}

#[test]
fn past_the_last_prefix_the_number_grows() {
    assert_eq!(auto(5e33 * Metre).to_string(), "5000 Qm");
    assert_eq!(auto(5e-33 * Metre).to_string(), "0.005 qm");
}

#[test]
fn some_things_keep_their_unit() {
    assert_eq!(auto(0.0 * Kilometre).to_string(), "0 km");
    assert_eq!(auto(f64::INFINITY * Kilometre).to_string(), "inf km");
    assert_eq!(auto(5000.0 * Foot).to_string(), "5000 ft");
    assert_eq!(auto(5000.0 / Metre).to_string(), "5000 m⁻¹");
    assert_eq!(Celsius.point(0.002).display().auto_prefix().to_string(), "0.002 °C");
}

#[test]
fn what_is_printed_reads_back_to_within_a_rounding() {
    let mut random = fastrand::Rng::with_seed(9);
    for _ in 0..500 {
        let power = (1.0 + random.f64()) * 10_f64.powi(random.i32(-29..32)) * Watt;
        let text = auto(power).to_string();
        let shown = Si::parse::<DynQuantity>(&text).unwrap().value();
        assert!((1.0..1000.0).contains(&shown), "{text}");
        let back: Power = text.parse().unwrap();
        assert!((back.value() / power.value() - 1.0).abs() <= 2.0 * f64::EPSILON, "{text}");
    }
}
