//! Changing the value type while the unit is kept.

use crate::assert_same;
use unit_system::ConversionError::{Inexact, NotFinite, Overflow};
use unit_system::prelude::*;

#[test]
fn lossless() {
    assert_same(Foot.of(200_u8).value_into::<i32>(), Foot.of(200));
    assert_same(Foot.of(0.1_f32).value_into(), Foot.of(f64::from(0.1_f32)));
    assert_eq!(Celsius.point(-5_i16).value_into::<f32>(), Celsius.point(-5.0));
}

#[test]
fn checked() {
    assert_eq!(Foot.of(255).checked_value_into(), Ok(Foot.of(255_u8)));
    assert_eq!(Foot.of(256).checked_value_into::<u8>(), Err(Overflow));
    assert_eq!(Foot.of(-1).checked_value_into::<u128>(), Err(Overflow));
    assert_eq!(Foot.of(3.0).checked_value_into(), Ok(Foot.of(3_i8)));
    assert_eq!(Foot.of(3.5).checked_value_into::<i8>(), Err(Inexact));
    assert_eq!(Foot.of(f64::NAN).checked_value_into::<i8>(), Err(NotFinite));
    assert_eq!(Foot.of(2_f64.powi(63)).checked_value_into::<i64>(), Err(Overflow));
    assert_eq!(Foot.of(-2_f64.powi(63)).checked_value_into(), Ok(Foot.of(i64::MIN)));
}

#[test]
fn checked_into_a_float() {
    assert_eq!(Foot.of(1_u64 << 53).checked_value_into(), Ok(Foot.of(2_f64.powi(53))));
    assert_eq!(Foot.of((1_u64 << 53) + 1).checked_value_into::<f64>(), Err(Inexact));
    assert_eq!(Foot.of(0.5).checked_value_into(), Ok(Foot.of(0.5_f32)));
    assert_eq!(Foot.of(0.1).checked_value_into::<f32>(), Err(Inexact));
    assert_eq!(Foot.of(1e39).checked_value_into::<f32>(), Err(Overflow));
}

#[test]
fn rounded() {
    assert_eq!(Foot.of(2.5).value_rounded(Rounding::Nearest), Ok(Foot.of(3_u8)));
    assert_eq!(Foot.of(2.5).value_rounded(Rounding::NearestEven), Ok(Foot.of(2_u8)));
    assert_eq!(Foot.of(-0.5).value_rounded(Rounding::Ceiling), Ok(Foot.of(0_u8)));
    assert_eq!(Foot.of(-0.5).value_rounded::<u8>(Rounding::Floor), Err(Overflow));
    assert_eq!(Foot.of(f64::INFINITY).value_rounded::<u8>(Rounding::Floor), Err(NotFinite));
    assert_eq!(Foot.of(0.1).value_rounded(Rounding::Nearest), Ok(Foot.of(0.1_f32)));
    assert_eq!(Foot.of(0.1).value_rounded(Rounding::Floor), Ok(Foot.of(0.1_f32.next_down())));
    assert_eq!(Foot.of(1e-60).value_rounded(Rounding::Ceiling), Ok(Foot.of(f32::from_bits(1))));
}

#[test]
fn lossy_changes_are_those_of_as() {
    macro_rules! check {
        ($($value:expr),*) => {$(
            check!(@to $value, f32 f64 i8 u8 i32 u64 i128 u128);
        )*};
        (@to $value:expr, $($target:ty)*) => {$(
            assert_same(Foot.of($value).value_as::<$target>(), Foot.of($value as $target));
        )*};
    }
    check!(-1_i8, 300_u16, i64::MIN + 1, u128::MAX, -2.7_f32, 1e300_f64, 0.1_f64);
}
