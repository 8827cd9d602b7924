//! Integers never wrap or truncate unasked.

use crate::assert_same;
use unit_system::ConversionError::{Inexact, Overflow};
use unit_system::prelude::*;
use unit_system::si::{Microampere, Microvolt, Millikelvin, Quectometre, Quettametre};

#[test]
fn a_whole_factor_that_fits_converts_plainly() {
    assert_same(Kilometre.of(65_u16).to(Metre), Metre.of(65_000));
    assert_same(Foot.of(-10_i8).to(Inch), Inch.of(-120));
    assert_same(Metre.of(1) + Kilometre.of(2), Metre.of(2001));
    assert_same(Minute.of(150_u8) % Hour.of(1), Minute.of(30));
}

#[test]
fn a_checked_conversion_says_why_it_failed() {
    assert_eq!(Millimetre.of(2000).checked_to(Metre), Ok(Metre.of(2)));
    assert_eq!(Millimetre.of(1500).checked_to(Metre), Err(Inexact));
    assert_eq!(Kilometre.of(1_u8).checked_to(Metre), Err(Overflow));
    assert_eq!(Kilometre.of(0_u8).checked_to(Metre), Ok(Metre.of(0)));
    assert_eq!(Degree.of(180).checked_to(Radian), Err(Inexact));
    assert_eq!(Degree.of(0).checked_to(Radian), Ok(Radian.of(0)));
    assert!(Overflow.to_string().contains("overflow") && Inexact.to_string().contains("inexact"));
}

#[test]
fn each_rounding_mode() {
    use Rounding::*;
    for (mode, expected) in [
        (Truncate, [-2, -1, 0, 1, 1, 2, 2]),
        (Floor, [-3, -2, -1, 1, 1, 2, 2]),
        (Ceiling, [-2, -1, 0, 2, 2, 3, 3]),
        (Nearest, [-3, -2, 0, 1, 2, 3, 3]),
        (NearestEven, [-2, -2, 0, 1, 2, 2, 3]),
    ] {
        let metres = |value| Millimetre.of(value).to_rounded(Metre, mode).unwrap().value();
        assert_eq!([-2500, -1500, -1, 1499, 1500, 2500, 2501].map(metres), expected, "{mode:?}");
    }
}

#[test]
fn intermediates_are_wide_enough() {
    assert_same((Microvolt.of(2_i32) / Microampere.of(1_i32)).to(Ohm), Ohm.of(2));
    let far = Foot.of(50_000_000_000_000_000_i64);
    assert_eq!(far.checked_to(Metre), Ok(Metre.of(15_240_000_000_000_000)));
    assert_eq!(
        Kilometre.per(Hour).of(252_u8).checked_to(Metre / Second),
        Ok(Metre.of(70) / Second)
    );
    let least = Quectometre.of(u128::MAX).to_rounded(Quettametre, Rounding::Ceiling);
    assert_eq!(least, Ok(Quettametre.of(1)));
}

#[test]
fn comparison_across_units_is_exact() {
    assert!(Pound.of(47_i32) < Kilogram.of(47_i32));
    assert!(Kilometre.of(1_u8) > Metre.of(255_u8));
    assert_eq!(Inch.of(5000), Metre.of(127));
    assert!(Millimetre.of(i64::MAX / 1000 * 1000 + 1) > Metre.of(i64::MAX / 1000));
    assert!(Degree.of(57) < Radian.of(1) && Radian.of(1) < Degree.of(58));
    assert!(Quettametre.of(-1) < Quectometre.of(i128::MIN));
}

#[test]
fn a_bound_that_would_overflow_is_not_converted_unless_it_is_the_answer() {
    let (length, far) = (Millimetre.of(5_i32), Kilometre.of(i32::MAX));
    assert_same(length.min(far), length);
    assert_same(length.max(-far), length);
    assert_same(length.clamp(-far, far), length);
    assert_same(length.clamp(Metre.of(1), far), Millimetre.of(1000));
}

#[test]
fn points_convert_with_their_shift() {
    let zero = Millikelvin.point(0_u32).checked_value_into::<i32>().unwrap();
    assert_eq!(zero.to_rounded(Celsius, Rounding::Truncate).map(Point::value), Ok(-273));
    assert_eq!(zero.to_rounded(Celsius, Rounding::Floor).map(Point::value), Ok(-274));
    assert_eq!(zero.checked_to(Celsius), Err(Inexact));
    assert_eq!(Millikelvin.point(0_u32).to_rounded(Celsius, Rounding::Truncate), Err(Overflow));
    assert_eq!(Celsius.point(-20).to(Millikelvin).value(), 253_150);
    assert_eq!(Celsius.point(100_u8).checked_to(Fahrenheit).map(Point::value), Ok(212));
    assert!(Kelvin.point(255_u8) < Celsius.point(0_u8));
}

#[test]
#[should_panic(expected = "overflow in a unit conversion")]
fn a_conversion_panics_rather_than_wraps() {
    Kilometre.of(66_u16).to(Metre);
}

#[test]
#[should_panic(expected = "overflow in a unit conversion")]
fn so_does_the_conversion_inside_a_sum() {
    let _ = Millimetre.of(0_i32) + Kilometre.of(2148);
}

#[test]
#[should_panic(expected = "overflow in a unit conversion")]
fn so_does_the_conversion_of_a_point() {
    Celsius.point(i32::MAX / 1000).to(Millikelvin);
}

#[test]
#[should_panic(expected = "overflow in the power")]
fn so_does_a_power() {
    Metre.of(16_u8).pow::<2>();
}
