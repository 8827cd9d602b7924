//! What results should be, worked out with `num-rational` and none of the library's arithmetic.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive};
use unit_system::Rounding;

pub const MODES: [Rounding; 5] = [
    Rounding::Truncate,
    Rounding::Floor,
    Rounding::Ceiling,
    Rounding::Nearest,
    Rounding::NearestEven,
];

pub const PI: &str =
    "3.141592653589793238462643383279502884197169399375105820974944592307816406286";

pub fn whole(value: impl Into<BigInt>) -> BigRational {
    BigRational::from_integer(value.into())
}

/// Reads `12`, `0.3048`, `1e-30` or a quotient of two of those.
pub fn number(text: &str) -> BigRational {
    if let Some((top, bottom)) = text.split_once('/') {
        return number(top) / number(bottom);
    }
    let (digits, tens) = text.split_once('e').unwrap_or((text, "0"));
    let places = digits.split_once('.').map_or(0, |(_, fraction)| fraction.len() as i32);
    let digits: BigInt = digits.replace('.', "").parse().unwrap();
    whole(digits) * whole(10).pow(tens.parse::<i32>().unwrap() - places)
}

pub fn exactly(value: impl Into<f64>) -> BigRational {
    BigRational::from_float(value.into()).unwrap()
}

pub fn nearest_f64(value: &BigRational) -> f64 {
    value.to_f64().unwrap()
}

/// Going through `f64` rounds twice, so the neighbours are tried too.
pub fn nearest_f32(value: &BigRational) -> f32 {
    let guess = nearest_f64(value) as f32;
    if !guess.is_normal() {
        return guess;
    }
    [guess, guess.next_down(), guess.next_up()]
        .into_iter()
        .filter(|candidate| candidate.is_finite())
        .min_by_key(|candidate| ((exactly(*candidate) - value).abs(), candidate.to_bits() % 2))
        .unwrap()
}

pub fn rounded(value: &BigRational, mode: Rounding) -> BigInt {
    let is_tie = *value.denom() == BigInt::from(2);
    match mode {
        Rounding::Truncate => value.trunc(),
        Rounding::Floor => value.floor(),
        Rounding::Ceiling => value.ceil(),
        Rounding::NearestEven if is_tie && !value.floor().numer().bit(0) => value.floor(),
        Rounding::NearestEven if is_tie => value.floor() + BigRational::one(),
        _ => value.round(),
    }
    .to_integer()
}
