//! Sums, products and quotients that neither wrap nor truncate unasked.

use crate::assert_same;
use crate::oracle::{MODES, number, rounded, whole};
use unit_system::ConversionError::{DivisionByZero, Inexact, NotFinite, Overflow};
use unit_system::prelude::*;

#[test]
fn a_sum_is_exact_or_an_error() {
    assert_eq!(Metre.of(2_u8).checked_add(Centimetre.of(200)), Ok(Metre.of(4)));
    assert_eq!(Metre.of(2_u8).checked_add(Centimetre.of(150)), Err(Inexact));
    assert_eq!(Metre.of(2_u8).checked_sub(Metre.of(3)), Err(Overflow));
    // 2 m does not fit an `i8` of centimetres, but the sum does.
    assert_eq!(Centimetre.of(-100_i8).checked_add(Metre.of(2)), Ok(Centimetre.of(100)));
    assert_eq!(Radian.of(1).checked_add(Degree.of(1)), Err(Inexact));
    assert_eq!(Radian.of(1).checked_add(Degree.of(0)), Ok(Radian.of(1)));
}

#[test]
fn the_widest_integers() {
    let top = Metre.of(u128::MAX);
    assert_eq!(top.checked_sub(Kilometre.of(1)), Ok(Metre.of(u128::MAX - 1000)));
    assert_eq!(top.checked_add(Metre.of(1)), Err(Overflow));
    assert_eq!(top.checked_mul(1), Ok(top));
    assert_eq!(top.checked_mul(0), Ok(Metre.of(0)));
    assert_eq!(top.checked_mul(2), Err(Overflow));
    let bottom = Metre.of(i128::MIN);
    assert_eq!(bottom.checked_sub(bottom), Ok(Metre.of(0)));
    assert_eq!(bottom.div_rounded(bottom, One, Rounding::Floor), Ok(One.of(1)));
    assert_eq!(bottom.div_rounded(Metre.of(-1), One, Rounding::Floor), Err(Overflow));
}

#[test]
fn one_unit_behaves_as_the_bare_integer() {
    for a in i8::MIN..=i8::MAX {
        for b in i8::MIN..=i8::MAX {
            let (x, y) = (Metre.of(a), Metre.of(b));
            assert_eq!(x.checked_add(y).ok().map(Quantity::value), a.checked_add(b));
            assert_eq!(x.checked_sub(y).ok().map(Quantity::value), a.checked_sub(b));
            assert_eq!(x.checked_mul(y).ok().map(Quantity::value), a.checked_mul(b));
            assert_eq!(x.saturating_add(y).value(), a.saturating_add(b));
            assert_eq!(x.saturating_sub(y).value(), a.saturating_sub(b));
            assert_eq!(x.midpoint(y).value(), a.midpoint(b));
            let (a, b) = (a.cast_unsigned(), b.cast_unsigned());
            assert_eq!(Metre.of(a).abs_diff(Metre.of(b)).value(), a.abs_diff(b));
            assert_eq!(Metre.of(a).saturating_sub(Metre.of(b)).value(), a.saturating_sub(b));
        }
    }
}

#[test]
fn a_product_takes_a_number_or_a_quantity() {
    assert_same(Metre.of(20_u8).checked_mul(3).unwrap(), Metre.of(60));
    assert_same(Newton.of(20_u8).checked_mul(Metre.of(3)).unwrap(), Joule.of(60));
}

#[test]
fn saturation_and_distance_across_units() {
    assert_same(Centimetre.of(-100_i8).saturating_add(Metre.of(2)), Centimetre.of(100));
    assert_same(Centimetre.of(-100_i8).saturating_sub(Metre.of(2)), Centimetre.of(-128));
    assert_same(Millisecond.of(300_u32).abs_diff(Second.of(1)), Millisecond.of(700));
    assert_same((3.0 * Inch).abs_diff(1.0 * Foot), 9.0 * Inch);
    assert!(Length::<f64>::NAN.abs_diff(1.0 * Foot).is_nan());
}

#[test]
#[should_panic(expected = "`abs_diff` is out of range")]
fn a_distance_never_wraps() {
    let _ = Metre.of(i8::MIN).abs_diff(Metre.of(i8::MAX));
}

#[test]
fn floats_round_as_their_operators_do() {
    assert_eq!((0.1 * Metre).checked_add(0.7 * Foot), Ok(0.1 * Metre + 0.7 * Foot));
    assert_eq!((0.1 * Metre).checked_sub(0.7 * Foot), Ok(0.1 * Metre - 0.7 * Foot));
    assert_eq!(Metre.of(f64::MAX).checked_mul(2.0), Err(Overflow));
    assert_eq!((1.0 * Metre).checked_add(f64::NAN * Metre), Err(NotFinite));
    assert_eq!((3.0 * Hertz).recip_rounded(Second, Rounding::Nearest), Ok(1.0 / 3.0 * Second));
    assert_eq!((0.0 * Hertz).recip_rounded(Second, Rounding::Nearest), Err(DivisionByZero));
}

#[test]
fn a_period_from_a_rate() {
    let period = |rate: u16| Hertz.of(rate).recip_rounded(Microsecond, Rounding::Nearest);
    assert_eq!(period(250), Ok(Microsecond.of(4000)));
    assert_eq!(period(44_100), Ok(Microsecond.of(23)));
    assert_eq!(period(1), Err(Overflow));
    assert_eq!(period(0), Err(DivisionByZero));
}

#[test]
fn a_quotient_is_rounded_once() {
    let mut rng = fastrand::Rng::with_seed(5);
    for _ in 0..500 {
        let miles = rng.i128(..) >> rng.u32(0..128);
        let hours = (rng.i128(..) >> rng.u32(0..128)) | 1;
        let exact = whole(miles) / whole(hours) * number("1609.344/3600");
        for mode in MODES {
            let found = Mile.of(miles).div_rounded(Hour.of(hours), Metre / Second, mode);
            let expected = i128::try_from(rounded(&exact, mode)).map_err(|_| Overflow);
            assert_eq!(found.map(Quantity::value), expected, "{miles}/{hours} {mode:?}");
        }
    }
}
