//! The fractional part of an exponent, in lowest terms.

use super::exponent::{Degree, Divisor, Exponent, ExponentOps, Int, Sum, TooFine};
use super::sameness::{Different, Same, Sameness};

/// The fractional part of a whole exponent: none.
pub struct Whole;

/// The fractional part `N/D` of an exponent: `Pow<Metre, 1, Plus<1, 2>>` is m^(3/2).
pub struct Plus<const N: u8, const D: u8>;

/// A fraction, known to equal itself.
pub trait Fraction: FractionOps<Equals<Self> = Same> {}

/// Arithmetic on fractions from 0 to 59/60.
pub trait FractionOps: Sized {
    /// The value, in sixtieths.
    const SIXTIETHS: i16;
    /// The exponent `W + Self`, for a whole `W`.
    type Above<W: Exponent>: Exponent;
    /// The exponent `W + Self + 1/60`, for a whole `W`.
    type NextAbove<W: Exponent>: Exponent;
    /// `E + Self`.
    type AddTo<E: Exponent>: Exponent;
    /// `E × Self`.
    type Of<E: Exponent>: Exponent;
    /// `1 - Self`, or zero for zero.
    type Complement: Fraction;
    /// `Self / 2`.
    type Half: Exponent;
    /// `Self / 3`.
    type Third: Exponent;
    /// `Self / 5`.
    type Fifth: Exponent;
    /// Whether `Self` is zero.
    type IsZero: Sameness;
    /// Whether `Self` is `G`.
    type Equals<G: Fraction>: Sameness;
}

/// A count from 0 to 60, or [`TOO_FINE`].
pub struct Sixtieths<const S: u8>;

/// Stands for a count of sixtieths that is not whole.
const TOO_FINE: u8 = u8::MAX;

/// Looks up what a count stands for.
pub trait InSixtieths {
    /// `S / 60` in lowest terms, without its whole part.
    type Fraction: Fraction;
    /// The exponent `W + S / 60`, for a whole `W`.
    type Above<W: Exponent>: Exponent;
    /// `E × S`.
    type Times<E: Exponent>: Exponent;
}

impl InSixtieths for Sixtieths<0> {
    type Fraction = Whole;
    type Above<W: Exponent> = W;
    type Times<E: Exponent> = Int<0>;
}

impl InSixtieths for Sixtieths<60> {
    type Fraction = Whole;
    type Above<W: Exponent> = W::Up;
    type Times<E: Exponent> = Sum<E, <Sixtieths<59> as InSixtieths>::Times<E>>;
}

impl InSixtieths for Sixtieths<TOO_FINE> {
    type Fraction = Whole;
    type Above<W: Exponent> = TooFine;
    type Times<E: Exponent> = TooFine;
}

impl Fraction for Whole {}

impl FractionOps for Whole {
    const SIXTIETHS: i16 = 0;
    type Above<W: Exponent> = W;
    type NextAbove<W: Exponent> = W::Next;
    type AddTo<E: Exponent> = E;
    type Of<E: Exponent> = Int<0>;
    type Complement = Whole;
    type Half = Int<0>;
    type Third = Int<0>;
    type Fifth = Int<0>;
    type IsZero = Same;
    type Equals<G: Fraction> = G::IsZero;
}

const fn divided(sixtieths: u8, by: u8) -> u8 {
    if sixtieths.is_multiple_of(by) { sixtieths / by } else { TOO_FINE }
}

type Reduced<const S: u8> = <Sixtieths<S> as InSixtieths>::Fraction;
type Above<const S: u8, W> = <Sixtieths<S> as InSixtieths>::Above<W>;
type Repeated<const S: u8, E> = <Sixtieths<S> as InSixtieths>::Times<E>;
type Added<F, E> = <F as FractionOps>::AddTo<E>;

macro_rules! fractions {
    ($s:literal: $n:literal / $d:literal, add: $add:ty, times: $times:ty) => {
        impl InSixtieths for Sixtieths<$s> {
            type Fraction = Plus<$n, $d>;
            type Above<W: Exponent> = W::With<Plus<$n, $d>>;
            type Times<E: Exponent> = $times;
        }

        impl Fraction for Plus<$n, $d> {}

        impl FractionOps for Plus<$n, $d> {
            const SIXTIETHS: i16 = $s;
            type Above<W: Exponent> = W::With<Self>;
            type NextAbove<W: Exponent> = Above<{ $s + 1 }, W>;
            type AddTo<E: Exponent> = $add;
            type Of<E: Exponent> = Repeated<$n, <Degree<$d> as Divisor>::Divide<E>>;
            type Complement = Reduced<{ 60 - $s }>;
            type Half = Above<{ divided($s, 2) }, Int<0>>;
            type Third = Above<{ divided($s, 3) }, Int<0>>;
            type Fifth = Above<{ divided($s, 5) }, Int<0>>;
            type IsZero = Different;
            type Equals<G: Fraction> = <<Added<Self::Complement, G::Above<Int<0>>>
                as ExponentOps>::Rest as FractionOps>::IsZero;
        }
    };
    ($($s:literal: $n:literal / $d:literal,)*) => {$(
        fractions!($s: $n / $d,
            add: Added<Reduced<{ $s / 2 }>, Added<Reduced<{ $s - $s / 2 }>, E>>,
            times: Sum<Repeated<{ $s / 2 }, E>, Repeated<{ $s - $s / 2 }, E>>);
    )*};
}

fractions!(1: 1/60, add: E::Next, times: E);
fractions! {
    2: 1/30, 3: 1/20, 4: 1/15, 5: 1/12, 6: 1/10, 7: 7/60, 8: 2/15, 9: 3/20, 10: 1/6,
    11: 11/60, 12: 1/5, 13: 13/60, 14: 7/30, 15: 1/4, 16: 4/15, 17: 17/60, 18: 3/10, 19: 19/60,
    20: 1/3, 21: 7/20, 22: 11/30, 23: 23/60, 24: 2/5, 25: 5/12, 26: 13/30, 27: 9/20, 28: 7/15,
    29: 29/60, 30: 1/2, 31: 31/60, 32: 8/15, 33: 11/20, 34: 17/30, 35: 7/12, 36: 3/5, 37: 37/60,
    38: 19/30, 39: 13/20, 40: 2/3, 41: 41/60, 42: 7/10, 43: 43/60, 44: 11/15, 45: 3/4, 46: 23/30,
    47: 47/60, 48: 4/5, 49: 49/60, 50: 5/6, 51: 17/20, 52: 13/15, 53: 53/60, 54: 9/10, 55: 11/12,
    56: 14/15, 57: 19/20, 58: 29/30, 59: 59/60,
}
