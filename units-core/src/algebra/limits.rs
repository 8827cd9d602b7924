//! What a unit becomes when it passes a limit. Making a value in such a unit fails the build.

use super::exponent::{TooFine, TooLarge};
use super::key::{End, XF};
use super::list::{Cons, Nil};
use super::product::{Atom, Powered, UnitType};
use super::role::PhysicalRole;
use crate::AbsoluteZero;
use crate::describe::Power;
use crate::value::require;
use core::marker::PhantomData;

/// Stands in for a power of `A` whose exponent is outside -32..=32.
pub struct ExponentBeyond32<A>(PhantomData<A>);

/// Stands in for a power of `A` whose exponent has a denominator that does not divide 60.
pub struct DenominatorDoesNotDivide60<A>(PhantomData<A>);

macro_rules! broken_power {
    ($($shown:ident, $exponent:ty, $message:literal;)*) => {$(
        impl<A: Atom> Powered for $shown<A> {
            type Atom = A;
            type Exponent = $exponent;
        }

        impl<A: Atom> UnitType for $shown<A> {
            const WITHIN_LIMITS: () = require(false, $message);
            const POWERS: &'static [Power] = panic!($message);
            const PARSER: crate::Parser = crate::Parser::EMPTY;
            type Dimension = Self;
            type Origin = AbsoluteZero;
            type List = Cons<A, $exponent, Nil>;
            type Prepend<F: Powered> = (F, Self);
        }
    )*};
}

broken_power! {
    ExponentBeyond32, TooLarge, "exponents of units are limited to -32..=32";
    DenominatorDoesNotDivide60, TooFine, "the denominator of a unit's exponent must divide 60";
}

/// Stands in for a product of more than twelve different units or dimensions.
pub struct MoreThan12Factors;

/// The atom behind [`MoreThan12Factors`]. Its key is above all those that the macro gives out.
pub struct LostFactors;

impl Atom for LostFactors {
    type Key = XF<End>;
    type Dim = Self;
    type Role = PhysicalRole;
}

impl UnitType for MoreThan12Factors {
    const WITHIN_LIMITS: () = require(false, "a unit is limited to 12 different factors");
    const POWERS: &'static [Power] = panic!("a unit is limited to 12 different factors");
    const PARSER: crate::Parser = crate::Parser::EMPTY;
    type Dimension = Self;
    type Origin = AbsoluteZero;
    type List = Cons<LostFactors, TooLarge, Nil>;
    type Prepend<F: Powered> = Self;
}
