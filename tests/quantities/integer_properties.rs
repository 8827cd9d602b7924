//! Integer conversions against big integers, over every width and its extremes.

use crate::oracle::{MODES, PI, number, rounded, whole};
use fastrand::Rng;
use num_bigint::BigInt;
use num_rational::BigRational;
use std::cmp::Ordering;
use std::fmt::Debug;
use unit_system::prelude::*;
use unit_system::si::{Millikelvin, Quectometre, Quettametre};
use unit_system::{ConversionError, Number};

trait Integer: Number + Copy + Debug + Into<BigInt> + TryFrom<BigInt> {}

impl<T: Number + Copy + Debug + Into<BigInt> + TryFrom<BigInt>> Integer for T {}

/// One conversion as the library does it, and as it is defined.
struct Case<T> {
    convert: fn(T, Option<Rounding>) -> Result<T, ConversionError>,
    /// Compares a value in the first unit with one in the second, from both sides.
    compare: fn(T, T) -> [Option<Ordering>; 2],
    factor: BigRational,
    shift: BigRational,
}

macro_rules! case {
    ($make:ident $from:expr => $to:expr, $factor:expr, $shift:literal) => {
        Case {
            convert: |value, mode| match mode {
                Some(mode) => $from.$make(value).to_rounded($to, mode).map(|found| found.value()),
                None => $from.$make(value).checked_to($to).map(|found| found.value()),
            },
            compare: |a, b| {
                let (a, b) = ($from.$make(a), $to.$make(b));
                [a.partial_cmp(&b), b.partial_cmp(&a).map(Ordering::reverse)]
            },
            factor: $factor,
            shift: number($shift),
        }
    };
}

fn cases<T: Integer>() -> [Case<T>; 10] {
    [
        case!(of Kilometre => Metre, number("1000"), "0"),
        case!(of Inch => Foot, number("1/12"), "0"),
        case!(of Metre => Foot, number("1/0.3048"), "0"),
        case!(of Pound => Kilogram, number("0.45359237"), "0"),
        case!(of Pound.pow::<6>() => Kilogram.pow::<6>(), number("0.45359237").pow(6), "0"),
        case!(of Quettametre => Quectometre, number("1e60"), "0"),
        case!(of Degree => Radian, number(PI) / whole(180), "0"),
        case!(point Celsius => Fahrenheit, number("9/5"), "32"),
        case!(point Fahrenheit => Kelvin, number("5/9"), "459.67/1.8"),
        case!(point Millikelvin => Celsius, number("1e-3"), "-273.15"),
    ]
}

fn check<T: Integer>(case: &Case<T>, value: T) {
    let exact = whole(value) * &case.factor + &case.shift;
    let fit = |number: BigInt| T::try_from(number).map_err(|_| ConversionError::Overflow);
    let context = format!("{value:?} × {} + {}", case.factor, case.shift);
    for mode in MODES {
        assert_eq!(
            (case.convert)(value, Some(mode)),
            fit(rounded(&exact, mode)),
            "{context}, {mode:?}"
        );
    }
    let truncated = fit(exact.to_integer());
    let checked =
        if exact.is_integer() { truncated } else { truncated.and(Err(ConversionError::Inexact)) };
    assert_eq!((case.convert)(value, None), checked, "{context}");

    let neighbours = [-1, 0, 1].map(|step| fit(exact.to_integer() + step));
    for other in neighbours.into_iter().flatten().chain([value]) {
        let order = Some(exact.cmp(&whole(other)));
        assert_eq!((case.compare)(value, other), [order; 2], "{context} against {other:?}");
    }
}

/// Zero and its neighbours, the extremes, the values whose results lie by the extremes, values
/// that convert exactly, and random ones of every length.
fn samples<T: Integer>(case: &Case<T>, [min, max]: [T; 2], random: &mut Rng) -> Vec<T> {
    let mut samples = Vec::<BigInt>::new();
    for edge in [whole(min), whole(max), whole(0)] {
        let source = ((&edge - &case.shift) / &case.factor).to_integer();
        samples.extend((-1..=1).flat_map(|step| [edge.to_integer() + step, &source + step]));
    }
    let bits = 8 * size_of::<T>() as u32;
    for _ in 0..25 {
        let value = BigInt::from(random.i128(..) >> (128 - random.u32(1..=bits)));
        let multiple = &value - &value % case.factor.denom();
        samples.extend([&multiple + case.factor.denom() / 2, multiple, &value * 2 + 1, -value]);
    }
    samples.into_iter().filter_map(|sample| T::try_from(sample).ok()).collect()
}

macro_rules! widths {
    ($($name:ident: $integer:ty),*) => {$(
        #[test]
        fn $name() {
            let (mut random, limits) = (Rng::with_seed(9), [<$integer>::MIN, <$integer>::MAX]);
            for case in cases() {
                samples(&case, limits, &mut random).into_iter().for_each(|value| check(&case, value));
            }
            // `to` agrees with the checked form up to the very edge, and panics past it.
            for edge in limits.map(|limit| limit / 12) {
                assert_eq!(whole(Foot.of(edge).to(Inch).value()), whole(edge) * whole(12));
            }
            assert!(std::panic::catch_unwind(|| Foot.of(<$integer>::MAX / 12 + 1).to(Inch)).is_err());
        }
    )*};
}

widths!(in_i8: i8, in_i16: i16, in_i32: i32, in_i64: i64, in_i128: i128, in_isize: isize);
widths!(in_u8: u8, in_u16: u16, in_u32: u32, in_u64: u64, in_u128: u128, in_usize: usize);
