//! The number in the text, for each value type.

use unit_system::ConversionError::{self, Inexact, NotFinite, Overflow};
use unit_system::prelude::*;
use unit_system::{Number, ParseErrorKind};

fn read<U: UnitType, T: Number>(text: &str) -> Result<T, ConversionError> {
    text.parse::<Quantity<U, T>>().map(Quantity::value).map_err(|error| match error.kind() {
        ParseErrorKind::Value(cause) => *cause,
        other => panic!("{text}: {other}"),
    })
}

#[test]
fn integers_are_read_exactly() {
    assert_eq!(read::<Millimetre, i32>("1.001 m"), Ok(1001));
    assert_eq!(read::<Metre, i64>("9007199254740993 m"), Ok((1 << 53) + 1));
    assert_eq!(read::<Metre, i64>("5e16 ft"), Ok(15_240_000_000_000_000));
    assert_eq!(read::<Nanosecond, u64>("18446744073.709551615 s"), Ok(u64::MAX));
    assert_eq!(read::<Metre, u128>(&format!("{} m", u128::MAX)), Ok(u128::MAX));
    assert_eq!(read::<Metre, i128>(&format!("{} m", i128::MIN)), Ok(i128::MIN));
    assert_eq!(read::<Kilometre, u8>("255000000 mm"), Ok(255));
    assert_eq!(read::<Metre, u8>(&format!("1.{} m", "0".repeat(900))), Ok(1));
    assert_eq!(read::<Metre, u8>("-0 m"), Ok(0));
    assert_eq!(read::<Metre, u8>("0e999999999999 m"), Ok(0));
    assert_eq!("26.85 °C".parse(), Ok(Kelvin.point(300)));
}

#[test]
fn what_an_integer_cannot_hold_is_refused() {
    assert_eq!(read::<Metre, i32>("1500 mm"), Err(Inexact));
    assert_eq!(read::<Metre, i32>("5 ft 11 in"), Err(Inexact));
    assert_eq!(read::<Metre, i32>(&format!("1.{}1 m", "0".repeat(900))), Err(Inexact));
    assert_eq!(read::<Metre, i32>("1e-999999999999 m"), Err(Inexact));
    assert_eq!(read::<Radian, i32>("180°"), Err(Inexact));
    assert_eq!(read::<Metre, u8>("1 km"), Err(Overflow));
    assert_eq!(read::<Metre, u8>("-1 m"), Err(Overflow));
    assert_eq!(read::<Nanosecond, u64>("18446744073.709551616 s"), Err(Overflow));
    assert_eq!(read::<Metre, i128>("1e999999999999 m"), Err(Overflow));
    assert_eq!(read::<Metre, i32>("inf m"), Err(NotFinite));
    assert_eq!("  300 m".parse::<Length<u8>>().unwrap_err().range(), 2..5);
}

#[test]
fn a_float_out_of_range_is_refused() {
    assert_eq!(read::<Metre, f64>("1e309 m"), Err(Overflow));
    assert_eq!(read::<Metre, f64>("1e308 km"), Err(Overflow));
    assert_eq!(read::<Metre, f64>("1e-400 m"), Err(Overflow));
    assert_eq!(read::<Metre, f32>("1e39 m"), Err(Overflow));
    // Only the result has to fit.
    assert_eq!(read::<Metre, f64>("1e310 mm"), Ok(1e307));
    assert_eq!(read::<Metre, f32>("1e39 mm"), Ok(1e36));
}

#[test]
fn special_floats_read_as_they_print() {
    assert_eq!(read::<Metre, f64>("-inf km"), Ok(f64::NEG_INFINITY));
    assert!(read::<Metre, f32>("NaN ft").unwrap().is_nan());
    assert!(read::<Metre, f64>("-0 km").unwrap().is_sign_negative());
    assert_eq!(read::<Metre, f64>("5e-324 m"), Ok(5e-324));
}

#[test]
fn floats_are_those_of_the_standard_parser() {
    let mut random = fastrand::Rng::with_seed(6);
    for _ in 0..20_000 {
        let mut digits: String = (0..random.usize(1..25)).map(|_| random.digit(10)).collect();
        digits.insert(random.usize(..=digits.len()), '.');
        let number = format!("{digits}e{}", random.i32(-12..12));
        let text = format!("{number} m");
        assert_eq!(read::<Metre, f64>(&text).ok(), number.parse().ok(), "{text}");
        assert_eq!(read::<Metre, f32>(&text).ok(), number.parse().ok(), "{text}");
    }
}

#[test]
fn decimals_become_the_integers_that_their_digits_say() {
    let mut random = fastrand::Rng::with_seed(8);
    for _ in 0..2000 {
        let micrometres = random.u128(..) >> random.u32(..128);
        let text = format!("{}.{:09} km", micrometres / 1_000_000_000, micrometres % 1_000_000_000);
        assert_eq!(read::<Micrometre, u128>(&text), Ok(micrometres));
        assert_eq!(read::<Micrometre, i32>(&text), micrometres.try_into().or(Err(Overflow)));
    }
}
