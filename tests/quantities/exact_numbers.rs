//! `Exact`, the number that conversions pass through.

use crate::oracle::{MODES, exactly, nearest_f32, nearest_f64, rounded, whole};
use fastrand::Rng;
use num_rational::BigRational;
use num_traits::{Signed, ToPrimitive, Zero};
use unit_system::{Exact, Rounding};

/// A fraction of up to 100 bits a side, so that results stay within the 448 that are kept.
fn random_fraction(random: &mut Rng) -> (Exact, BigRational) {
    let top = random.i128(..) >> random.u32(28..128);
    let bottom = (random.u128(..) >> random.u32(28..128)).max(1);
    (Exact::from_i128(top).over(&Exact::from_u128(bottom)), whole(top) / whole(bottom))
}

#[track_caller]
fn assert_agrees(found: Exact, expected: BigRational) {
    assert_eq!(found.to_f64(), nearest_f64(&expected), "{expected}");
    assert_eq!(found.to_f32(), nearest_f32(&expected), "{expected}");
    assert_eq!(
        (found.is_zero(), found.is_negative()),
        (expected.is_zero(), expected.is_negative())
    );
    let terms = expected.numer().abs().to_u128().zip(expected.denom().to_u128());
    assert_eq!(found.to_fraction(), terms, "{expected}");
    for mode in MODES {
        let whole = rounded(&expected, mode);
        let parts =
            whole.abs().to_u128().map(|size| (whole.is_negative(), size, expected.is_integer()));
        let found =
            found.round(mode).map(|found| (found.negative, found.magnitude, found.unchanged));
        assert_eq!(found, parts, "{expected}, {mode:?}");
    }
}

#[test]
fn arithmetic_agrees_with_big_fractions() {
    let mut random = Rng::with_seed(7);
    for _ in 0..300 {
        let ((a, big_a), (b, big_b)) = (random_fraction(&mut random), random_fraction(&mut random));
        assert_agrees(a.plus(&b), &big_a + &big_b);
        assert_agrees(a.plus(&b.negated()), &big_a - &big_b);
        assert_agrees(a.times(&b), &big_a * &big_b);
        assert_eq!(a.compare(&b), big_a.cmp(&big_b));
        assert!(a.plus(&b).plus(&b.negated()).compare(&a).is_eq());
        if !b.is_zero() {
            let (exponent, tens) = (random.i32(-4..=4), random.i32(-40..=40));
            assert_agrees(a.over(&b), &big_a / &big_b);
            assert_agrees(b.pow(exponent), big_b.pow(exponent));
            assert_agrees(b.times_ten_to(tens), &big_b * whole(10).pow(tens));
        }
    }
}

#[test]
fn floats_survive_the_round_trip_and_round_as_hardware_does() {
    let mut random = Rng::with_seed(8);
    for _ in 0..5000 {
        let [a, b] = [(); 2].map(|()| f64::from_bits(random.u64(..)));
        let (Some(exact_a), Some(exact_b)) = (Exact::from_f64(a), Exact::from_f64(b)) else {
            assert!(!a.is_finite() || !b.is_finite());
            continue;
        };
        assert_eq!((exact_a.to_f64(), exact_a.to_f32()), (a, a as f32));
        assert_eq!(exact_a.times(&exact_b).to_f64(), a * b, "{a:e} × {b:e}");
        assert_eq!(exact_a.over(&exact_b).to_f64(), a / b, "{a:e} / {b:e}");
        assert_eq!(exact_a.plus(&exact_b).to_f64(), a + b, "{a:e} + {b:e}");
        assert_eq!(Some(exact_a.compare(&exact_b)), a.partial_cmp(&b));
    }
}

#[test]
fn every_power_of_ten_is_the_float_that_rust_reads() {
    for tens in -330..=310 {
        let (power, text) = (Exact::ONE.times_ten_to(tens), format!("1e{tens}"));
        assert_eq!((Ok(power.to_f64()), Ok(power.to_f32())), (text.parse(), text.parse()));
    }
}

#[test]
fn the_ends_of_the_range() {
    for value in [f64::MAX, f64::MIN_POSITIVE, 5e-324, 0.5, -2.5, 2_f64.powi(128), 0.0] {
        assert_agrees(Exact::from_f64(value).unwrap(), exactly(value));
    }
    assert_agrees(Exact::from_u128(u128::MAX), whole(u128::MAX));
    assert_agrees(Exact::from_i128(i128::MIN), whole(i128::MIN));
}

#[test]
fn a_number_cut_to_fit_never_passes_for_whole() {
    let long = Exact::from_u128(3).pow(400);
    let one = long.over(&long);
    assert_eq!(one.to_f64(), 1.0);
    assert_eq!(one.to_fraction(), None);
    assert!(!one.round(Rounding::Nearest).unwrap().unchanged);
}
