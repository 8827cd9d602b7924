use unit_system::interop::approx::*;
use unit_system::prelude::*;
use unit_system::si::{Beaufort, Dbm};

#[test]
fn quantities() {
    let sum = 0.1 * Metre + 0.2 * Metre;
    assert_ne!(sum, 0.3 * Metre);
    assert_relative_eq!(sum, 0.3 * Metre);
    assert_ulps_eq!(sum, 30.0 * Centimetre, max_ulps = 1);
    assert_relative_ne!(sum, 0.3 * Foot, max_relative = 0.5);
    assert_abs_diff_eq!(Gram.of(1003), Kilogram.of(1), epsilon = 3);
}

#[test]
fn the_tolerance_is_in_the_left_unit() {
    assert_abs_diff_eq!(1.0 * Metre, 1005.0 * Millimetre, epsilon = 0.01);
    assert_abs_diff_ne!(1005.0 * Millimetre, 1.0 * Metre, epsilon = 0.01);
}

#[test]
fn points_compare_across_scales() {
    assert_abs_diff_eq!(Celsius.point(37.0), Fahrenheit.point(98.7), epsilon = 0.1);
    assert_abs_diff_ne!(Celsius.point(37.0), Kelvin.point(37.0), epsilon = 100.0);
    assert_relative_eq!(Kelvin.point(273.25), Celsius.point(0.1));
}

#[test]
fn levels_and_readings() {
    assert_abs_diff_eq!(10.0 * Dbm, 10.04 * Dbm, epsilon = 0.05);
    assert_abs_diff_ne!(10.0 * Dbm, 10.06 * Dbm, epsilon = 0.05);
    assert_ulps_eq!(Beaufort.of(0.1 + 0.2).unwrap(), Beaufort.of(0.3).unwrap());
}
