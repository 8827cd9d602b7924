//! The float functions.

use crate::{assert_close, assert_same};
use std::num::FpCategory;
use unit_system::prelude::*;

const SAMPLES: [f64; 12] =
    [-2.5, -1.5, -0.3, -0.0, 0.0, 5e-324, 0.5, 2.5, 7.9, 1e300, f64::INFINITY, f64::NAN];

/// Zeros must agree in sign too.
#[track_caller]
fn assert_identical(found: f64, expected: f64) {
    let both_nan = found.is_nan() && expected.is_nan();
    assert!(both_nan || found.to_bits() == expected.to_bits(), "{found:?} is not {expected:?}");
}

#[test]
fn functions_of_one_quantity_are_those_of_its_value() {
    for value in SAMPLES {
        let length = value * Foot;
        macro_rules! check {
            ($($kept:ident)*; $($test:ident)*) => {
                $(assert_identical(Quantity::<Foot>::value(length.$kept()), value.$kept());)*
                $(assert_eq!(length.$test(), value.$test());)*
            };
        }
        check!(abs floor ceil round round_ties_even trunc fract next_up next_down;
            is_nan is_infinite is_finite is_normal is_subnormal is_sign_positive is_sign_negative classify);
        assert_identical(length.signum(), value.signum());
        assert_identical(length.recip().value(), value.recip());
        assert_identical(length.sqrt().value(), value.sqrt());
        assert_identical(length.cbrt().value(), value.cbrt());
    }
}

#[test]
fn functions_of_two_quantities_are_those_of_their_values() {
    for (a, b) in SAMPLES.into_iter().flat_map(|a| SAMPLES.map(|b| (a, b))) {
        let (x, y) = (a * Foot, b * Foot);
        assert_identical(x.copysign(b * Second).value(), a.copysign(b));
        assert_identical(x.hypot(y).value(), a.hypot(b));
        assert_identical(x.midpoint(y).value(), a.midpoint(b));
        assert_identical((x % y).value(), a % b);
        assert_identical(x.rem_euclid(y).value(), a.rem_euclid(b));
        assert_identical(x.div_euclid(y), a.div_euclid(b));
        assert_eq!(x.total_cmp(&y), a.total_cmp(&b));
        // Which of two zeros is the lesser is not specified; adding zero makes both positive.
        assert_identical(x.min(y).value() + 0.0, a.min(b) + 0.0);
        assert_identical(x.max(y).value() + 0.0, a.max(b) + 0.0);
    }
}

#[test]
fn the_second_operand_can_be_in_another_unit() {
    let length = 18.0 * Inch;
    assert_same(length.min(1.0 * Foot), 12.0 * Inch);
    assert_same(length.max(2.0 * Foot), 24.0 * Inch);
    assert_same(length.hypot(2.0 * Foot), 30.0 * Inch);
    assert_same(length.midpoint(0.5 * Foot), 12.0 * Inch);
    assert_same((-length).rem_euclid(1.0 * Foot), 6.0 * Inch);
    assert_eq!((-length).div_euclid(1.0 * Foot), -2.0);
    assert_same((3.0 * Newton).mul_add(2.0 * Metre, 1.0 * Kilojoule), 1006.0 * Joule);
}

#[test]
fn mul_add_rounds_once() {
    let error = (0.1 * Metre).mul_add(10.0 * Newton, -1.0 * Joule);
    assert_same(error, f64::EPSILON / 4.0 * Joule);
}

#[test]
fn clamp() {
    let clamped = |inches: f64| (inches * Inch).clamp(1.0 * Foot, 2.0 * Foot).value();
    assert_eq!([5.0, 18.0, 30.0].map(clamped), [12.0, 18.0, 24.0]);
    assert!(clamped(f64::NAN).is_nan());
}

#[test]
#[should_panic(expected = "lower bound")]
fn clamp_refuses_crossed_bounds() {
    (1.0 * Metre).clamp(13.0 * Inch, 1.0 * Foot);
}

#[test]
fn rounding_to_a_chosen_unit() {
    let time = 150.0 * Minute;
    assert_same(time.floor_to(Hour), 2.0 * Hour);
    assert_same(time.ceil_to(Hour), 3.0 * Hour);
    assert_same(time.round_to(Hour), 3.0 * Hour);
    assert_same(time.round_ties_even_to(Hour), 2.0 * Hour);
    assert_same((-time).trunc_to(Hour), -2.0 * Hour);
    assert_same(time.fract_to(Hour), 0.5 * Hour);
}

#[test]
fn limits() {
    type Narrow = Length<f32>;
    let limits = [
        Narrow::MIN,
        Narrow::MAX,
        Narrow::INFINITY,
        Narrow::NEG_INFINITY,
        Narrow::MIN_POSITIVE,
        Narrow::EPSILON,
    ];
    let expected =
        [f32::MIN, f32::MAX, f32::INFINITY, f32::NEG_INFINITY, f32::MIN_POSITIVE, f32::EPSILON];
    assert_eq!(limits.map(Quantity::value), expected);
    assert_eq!(Narrow::NAN.classify(), FpCategory::Nan);
    assert_eq!([Length::<i8>::MIN, Length::ZERO, Length::MAX].map(Quantity::value), [-128, 0, 127]);
}

#[test]
fn integers_have_signs_and_bounds() {
    assert_same(Metre.of(-3).abs(), Metre.of(3));
    assert_eq!(Metre.of(-3).signum(), -1);
    assert_same(Metre.of(3_u16).max(Kilometre.of(1)), Metre.of(1000));
}

#[test]
fn transcendental_functions_apply_the_scale() {
    macro_rules! check {
        ($value:literal: $($function:ident)*) => {$(
            assert_eq!(($value * 100.0 * Percent).$function(), f64::$function($value));
        )*};
    }
    check!(0.5: exp exp2 exp_m1 ln ln_1p log2 log10 sinh cosh tanh asinh atanh);
    check!(2.0: acosh);
    assert_close(((1.0 * Kilometre) / (1.0 * Metre)).log(10.0), 3.0);
    assert_eq!((25.0 * Percent).powf(1.5), 0.125);
    assert_eq!((-(30.0 * Minute) / (1.0 * Hour)).exp(), (-0.5_f64).exp());
}
