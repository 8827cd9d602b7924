//! Units as values, and their operators.

use crate::algebra::exponent::{Degree, Divisor, Exponent, Int, Numerator};
use crate::value::{Between, Factor, require};
use crate::{ConvertsTo, Float, Inverse, Per, Point, Quantity, Raised, Root, Times, UnitType};
use core::marker::PhantomData;
use core::ops::{Div, Mul};

/// A unit as a value: what the name `Metre` means in an expression. It takes no space.
///
/// `Z` is [`Offset`] for a unit such as `Celsius`, whose zero is not absolute.
pub struct Unit<U, Z = NoOffset>(PhantomData<fn() -> (U, Z)>);

/// Marks a unit whose zero is absolute.
pub struct NoOffset;

/// Marks a unit whose points are measured from an origin of their own.
pub struct Offset;

/// Holds for a unit `U` that a bare number can multiply.
#[diagnostic::on_unimplemented(
    message = "`{U}` has an offset, so a number of it could be a point or a difference",
    label = "say which is meant",
    note = "write `{U}.point(x)` for a reading on the scale, or `{U}.delta(x)` for a difference"
)]
pub trait Multiplies<U> {}

#[diagnostic::do_not_recommend]
impl<U> Multiplies<U> for NoOffset {}

/// The unit of a pure number.
pub type One = ();

/// The unit of a pure number.
#[allow(non_upper_case_globals)]
pub const One: Unit<One> = Unit::new();

impl<U, Z> Unit<U, Z> {
    /// For generated code: a constant is quicker to compile than a call.
    #[doc(hidden)]
    pub const NEW: Self = Self::new();

    /// The unit that a type stands for: `Unit::<U>::new()`.
    #[inline(always)]
    pub const fn new() -> Self {
        Self(PhantomData)
    }
}

impl<U: UnitType, Z> Unit<U, Z> {
    /// A quantity of this unit, with a value of any type.
    #[inline(always)]
    pub const fn of<T>(self, value: T) -> Quantity<U, T>
    where
        Z: Multiplies<U>,
    {
        let () = U::WITHIN_LIMITS;
        Quantity::new(value)
    }

    /// A difference between two points in this unit: `Celsius.delta(5.0)`.
    #[inline(always)]
    pub const fn delta<T>(self, value: T) -> Quantity<U, T> {
        let () = U::WITHIN_LIMITS;
        Quantity::new(value)
    }

    /// A point on this unit's scale: `Celsius.point(20.0)`.
    #[inline(always)]
    pub const fn point<T>(self, value: T) -> Point<U, T> {
        let () = U::WITHIN_LIMITS;
        Point::new(value)
    }

    /// `self * other`, for use in `const`.
    #[inline(always)]
    pub const fn times<V: UnitType, Y>(self, _other: Unit<V, Y>) -> Unit<Times<U, V>> {
        let () = Times::<U, V>::WITHIN_LIMITS;
        Unit::new()
    }

    /// `self / other`, for use in `const`.
    #[inline(always)]
    pub const fn per<V: UnitType, Y>(self, _other: Unit<V, Y>) -> Unit<Per<U, V>> {
        let () = Per::<U, V>::WITHIN_LIMITS;
        Unit::new()
    }

    /// The reciprocal unit.
    #[inline(always)]
    pub const fn recip(self) -> Unit<Inverse<U>> {
        Unit::new()
    }

    /// The unit to the power `N`.
    #[inline(always)]
    pub const fn pow<const N: i8>(self) -> Unit<Raised<U, N>>
    where
        Int<N>: Exponent,
    {
        let () = Raised::<U, N>::WITHIN_LIMITS;
        Unit::new()
    }

    /// The `D`th root of the unit.
    #[inline(always)]
    pub const fn root<const D: u8>(self) -> Unit<Root<U, D>>
    where
        Degree<D>: Divisor,
    {
        let () = Root::<U, D>::WITHIN_LIMITS;
        Unit::new()
    }

    /// The unit to the power `N / D`.
    #[inline(always)]
    pub const fn pow_ratio<const N: i8, const D: u8>(self) -> Unit<Raised<U, N, D>>
    where
        Int<N>: Numerator,
        Degree<D>: Divisor,
    {
        let () = Raised::<U, N, D>::WITHIN_LIMITS;
        Unit::new()
    }

    /// The square root of the unit.
    #[inline(always)]
    pub const fn sqrt(self) -> Unit<Root<U, 2>> {
        let () = Root::<U, 2>::WITHIN_LIMITS;
        Unit::new()
    }
}

/// How many of `to` make one of `from`, as the nearest `f64`.
pub const fn conversion_factor<U: ConvertsTo<V>, V: UnitType, Y, Z>(
    _from: Unit<U, Y>,
    _to: Unit<V, Z>,
) -> f64 {
    const {
        let factor = Between::<U, V>::CONVERSION.factor().to_f64();
        require(factor.is_normal(), "the factor between these units is outside the range of `f64`");
        factor
    }
}

impl<U, Z> Clone for Unit<U, Z> {
    #[inline(always)]
    fn clone(&self) -> Self {
        *self
    }
}

impl<U, Z> Copy for Unit<U, Z> {}

impl<U, Z> Default for Unit<U, Z> {
    fn default() -> Self {
        Self::new()
    }
}

impl<U, Z> PartialEq for Unit<U, Z> {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl<U, Z> Eq for Unit<U, Z> {}

macro_rules! unit_operators {
    ($($operator:ident $method:ident $result:ident;)*) => {$(
        impl<U: UnitType, V: UnitType, Y, Z> $operator<Unit<V, Z>> for Unit<U, Y> {
            type Output = Unit<$result<U, V>>;

            #[inline(always)]
            fn $method(self, _: Unit<V, Z>) -> Self::Output {
                let () = $result::<U, V>::WITHIN_LIMITS;
                Unit::new()
            }
        }

        impl<U: UnitType, V: UnitType, T, Z> $operator<Unit<V, Z>> for Quantity<U, T> {
            type Output = Quantity<$result<U, V>, T>;

            #[inline(always)]
            fn $method(self, _: Unit<V, Z>) -> Self::Output {
                let () = $result::<U, V>::WITHIN_LIMITS;
                Quantity::new(self.value)
            }
        }
    )*};
}

unit_operators! {
    Mul mul Times;
    Div div Per;
}

impl<U: UnitType, V: UnitType, T, Z> Mul<Quantity<V, T>> for Unit<U, Z> {
    type Output = Quantity<Times<U, V>, T>;

    #[inline(always)]
    fn mul(self, quantity: Quantity<V, T>) -> Self::Output {
        let () = Times::<U, V>::WITHIN_LIMITS;
        Quantity::new(quantity.value)
    }
}

impl<U: UnitType, V: UnitType, T: Float, Z> Div<Quantity<V, T>> for Unit<U, Z> {
    type Output = Quantity<Per<U, V>, T>;

    #[inline(always)]
    fn div(self, quantity: Quantity<V, T>) -> Self::Output {
        let () = Per::<U, V>::WITHIN_LIMITS;
        Quantity::new(quantity.value.recip())
    }
}

// One float and one integer type only: with more, `(5.0 * Metre).to(..)` would not infer.
macro_rules! literal_operators {
    ($($number:ty)*) => {$(
        impl<U: UnitType, Z: Multiplies<U>> Mul<Unit<U, Z>> for $number {
            type Output = Quantity<U, $number>;

            #[inline(always)]
            fn mul(self, _: Unit<U, Z>) -> Self::Output {
                Quantity::new(self)
            }
        }

        impl<U: UnitType, Z: Multiplies<U>> Mul<$number> for Unit<U, Z> {
            type Output = Quantity<U, $number>;

            #[inline(always)]
            fn mul(self, value: $number) -> Self::Output {
                Quantity::new(value)
            }
        }

        impl<U: UnitType, Z> Div<Unit<U, Z>> for $number {
            type Output = Quantity<Inverse<U>, $number>;

            #[inline(always)]
            fn div(self, _: Unit<U, Z>) -> Self::Output {
                Quantity::new(self)
            }
        }
    )*};
}

literal_operators!(f64 i32);

impl<U: UnitType, Z: Multiplies<U>> Div<f64> for Unit<U, Z> {
    type Output = Quantity<U>;

    #[inline(always)]
    fn div(self, value: f64) -> Quantity<U> {
        Quantity::new(1.0 / value)
    }
}
