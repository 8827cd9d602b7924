//! Exponents: a whole number from -32 to 32, plus a number of sixtieths.

use super::fraction::{Fraction, FractionOps, InSixtieths, Plus, Sixtieths, Whole};
use super::limits::{DenominatorDoesNotDivide60, ExponentBeyond32};
use super::list::{Cons, List};
use super::product::{Atom, Pow, Powered};
use super::sameness::{Different, Same, Sameness};
use core::marker::PhantomData;

/// An exponent, known to equal itself.
#[diagnostic::on_unimplemented(message = "exponents of units are limited to -32..=32")]
pub trait Exponent: ExponentOps<Equals<Self> = Same> {}

/// Arithmetic on exponents.
#[diagnostic::on_unimplemented(message = "exponents of units are limited to -32..=32")]
pub trait ExponentOps: Sized {
    /// The value, in sixtieths.
    const SIXTIETHS: i16;
    /// `Self + 1`.
    type Up: Exponent;
    /// `Self - 1`.
    type Down: Exponent;
    /// `Self + 1/60`.
    type Next: Exponent;
    /// `-Self`.
    type Negated: Exponent;
    /// `Self + R`.
    type Plus<R: Exponent>: Exponent;
    /// `Self × R`.
    type Times<R: Exponent>: Exponent;
    /// `Self / 2`.
    type Half: Exponent;
    /// `Self / 3`.
    type Third: Exponent;
    /// `Self / 5`.
    type Fifth: Exponent;
    /// The greatest whole number not above `Self`.
    type Floor: Exponent;
    /// `Self - Floor`.
    type Rest: Fraction;
    /// `Floor + F`, for a fraction that is not zero.
    type With<F: Fraction>: Exponent;
    /// Whether `Self` is zero.
    type IsZero: Sameness;
    /// Whether `Self` is `R`.
    type Equals<R: Exponent>: Sameness;
    /// The list `A^Self · T`, which is `T` when `Self` is zero.
    type Keep<A: Atom, T: List>: List;
    /// `A^Self` as users read it.
    type Show<A: Atom>: Powered;
    /// `A^(Floor + F)` as users read it.
    type ShowWith<A: Atom, F: Fraction>: Powered;
}

/// A whole exponent.
pub struct Int<const N: i8>;

/// The exponent `W + F`, with `W` whole and `0 < F < 1`.
pub struct Mixed<W, F>(PhantomData<(W, F)>);

/// An exponent that is no whole number of sixtieths.
pub struct TooFine;

/// The exponent `N / D`, for a `D` that divides 60.
macro_rules! quotient {
    ($n:literal / $d:literal) => {
        <<Sixtieths<{ ($n as i16 * 60 / $d).rem_euclid(60) as u8 }> as InSixtieths>::Fraction
            as FractionOps>::Above<Int<{ ($n as i8).div_euclid($d) }>>
    };
}

macro_rules! whole {
    ($n:literal, $is_zero:ty, plus: $plus:ty, times: $times:ty, keep: $keep:ty, show: $show:ty) => {
        impl Exponent for Int<$n> {}

        impl ExponentOps for Int<$n> {
            const SIXTIETHS: i16 = i16::wrapping_mul($n, 60);
            type Up = Int<{ $n + 1 }>;
            type Down = Int<{ $n - 1 }>;
            type Next = Mixed<Self, Plus<1, 60>>;
            type Negated = Int<{ 0 - $n }>;
            type Plus<R: Exponent> = $plus;
            type Times<R: Exponent> = $times;
            type Half = quotient!($n / 2);
            type Third = quotient!($n / 3);
            type Fifth = quotient!($n / 5);
            type Floor = Self;
            type Rest = Whole;
            type With<F: Fraction> = Mixed<Self, F>;
            type IsZero = $is_zero;
            type Equals<R: Exponent> = <Sum<Self::Negated, R> as ExponentOps>::IsZero;
            type Keep<A: Atom, T: List> = $keep;
            type Show<A: Atom> = $show;
            type ShowWith<A: Atom, F: Fraction> = Pow<A, $n, F>;
        }
    };
    // Splitting in halves keeps the recursion far from the compiler's limit.
    ($($n:literal)*) => {$(
        whole!($n, Different,
            plus: Sum<Int<{ $n / 2 }>, Sum<Int<{ $n - $n / 2 }>, R>>,
            times: Sum<Product<Int<{ $n / 2 }>, R>, Product<Int<{ $n - $n / 2 }>, R>>,
            keep: Cons<A, Self, T>,
            show: Pow<A, $n>);
    )*};
}

/// `L + R`.
pub type Sum<L, R> = <L as ExponentOps>::Plus<R>;
/// `L × R`.
pub type Product<L, R> = <L as ExponentOps>::Times<R>;

whole!(0, Same, plus: R, times: Self, keep: T, show: Pow<A, 0>);
whole!(1, Different, plus: R::Up, times: R, keep: Cons<A, Self, T>, show: A);
whole!(-1, Different, plus: R::Down, times: R::Negated, keep: Cons<A, Self, T>, show: Pow<A, -1>);
whole!(2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32);
whole!(-2 - 3 - 4 - 5 - 6 - 7 - 8 - 9 - 10 - 11 - 12 - 13 - 14 - 15 - 16 - 17);
whole!(-18 - 19 - 20 - 21 - 22 - 23 - 24 - 25 - 26 - 27 - 28 - 29 - 30 - 31 - 32);

impl<W: Exponent, F: Fraction> Exponent for Mixed<W, F> {}

impl<W: Exponent, F: Fraction> ExponentOps for Mixed<W, F> {
    const SIXTIETHS: i16 = W::SIXTIETHS + F::SIXTIETHS;
    type Up = <W::Up as ExponentOps>::With<F>;
    type Down = <W::Down as ExponentOps>::With<F>;
    type Next = F::NextAbove<W>;
    type Negated = <<W::Negated as ExponentOps>::Down as ExponentOps>::With<F::Complement>;
    type Plus<R: Exponent> = F::AddTo<W::Plus<R>>;
    type Times<R: Exponent> = Sum<W::Times<R>, F::Of<R>>;
    type Half = Sum<W::Half, F::Half>;
    type Third = Sum<W::Third, F::Third>;
    type Fifth = Sum<W::Fifth, F::Fifth>;
    type Floor = W;
    type Rest = F;
    type With<G: Fraction> = Mixed<W, G>;
    type IsZero = Different;
    type Equals<R: Exponent> = <W::Equals<R::Floor> as Sameness>::And<F::Equals<R::Rest>>;
    type Keep<A: Atom, T: List> = Cons<A, Self, T>;
    type Show<A: Atom> = W::ShowWith<A, F>;
    type ShowWith<A: Atom, G: Fraction> = W::ShowWith<A, G>;
}

/// An exponent past a limit absorbs every operation, so it cannot turn back into a valid one.
macro_rules! past_the_limit {
    ($($exponent:ty => $shown:ident),*) => {$(
        impl Exponent for $exponent {}

        impl ExponentOps for $exponent {
            const SIXTIETHS: i16 = 0;
            type Up = Self;
            type Down = Self;
            type Next = Self;
            type Negated = Self;
            type Plus<R: Exponent> = Self;
            type Times<R: Exponent> = Self;
            type Half = Self;
            type Third = Self;
            type Fifth = Self;
            type Floor = Self;
            type Rest = Whole;
            type With<F: Fraction> = Self;
            type IsZero = Different;
            type Equals<R: Exponent> = Same;
            type Keep<A: Atom, T: List> = Cons<A, Self, T>;
            type Show<A: Atom> = $shown<A>;
            type ShowWith<A: Atom, F: Fraction> = $shown<A>;
        }
    )*};
}

past_the_limit!(
    Int<33> => ExponentBeyond32,
    Int<-33> => ExponentBeyond32,
    TooFine => DenominatorDoesNotDivide60
);

/// The degree of a root.
pub struct Degree<const D: u8>;

/// Divides exponents by a degree.
#[diagnostic::on_unimplemented(
    message = "the degree of a root must divide 60",
    note = "the degrees are 1, 2, 3, 4, 5, 6, 10, 12, 15, 20, 30 and 60"
)]
pub trait Divisor {
    /// `E / Self`.
    type Divide<E: Exponent>: Exponent;
}

impl Divisor for Degree<1> {
    type Divide<E: Exponent> = E;
}

macro_rules! degrees {
    ($($degree:literal = $part:ident of $rest:literal),*) => {$(
        impl Divisor for Degree<$degree> {
            type Divide<E: Exponent> = <Degree<$rest> as Divisor>::Divide<E::$part>;
        }
    )*};
}

degrees!(
    2 = Half of 1, 3 = Third of 1, 4 = Half of 2, 5 = Fifth of 1, 6 = Half of 3, 10 = Half of 5,
    12 = Half of 6, 15 = Third of 5, 20 = Half of 10, 30 = Half of 15, 60 = Half of 30
);
