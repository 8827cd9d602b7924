//! Arithmetic among quantities and bare numbers.

use super::{Carries, Quantity};
use crate::algebra::compatibility::AddsTo;
use crate::algebra::factor::Between;
use crate::algebra::gap::Closes;
use crate::algebra::limits::Checked;
use crate::algebra::product::{Inverse, Per, Times, UnitType};
use crate::algebra::sameness::Carry;
use crate::value::{Check, Scalar, for_primitives, without_negative_zero};
use core::iter::Sum;
use core::marker::PhantomData;
use core::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Rem, Sub, SubAssign};

/// The form with a reference on the left, which clones.
macro_rules! by_reference {
    ($operator:ident $method:ident) => {
        impl<U, T: Clone, Rhs> $operator<Rhs> for &Quantity<U, T>
        where
            Quantity<U, T>: $operator<Rhs>,
        {
            type Output = <Quantity<U, T> as $operator<Rhs>>::Output;

            #[inline(always)]
            #[track_caller]
            fn $method(self, other: Rhs) -> Self::Output {
                self.clone().$method(other)
            }
        }
    };
}

macro_rules! sums {
    ($($operator:ident $method:ident $symbol:tt, $assign:ident $assign_method:ident $assign_symbol:tt;)*) => {$(
        /// The result is in the left operand's unit. An integer on the right is converted by the
        /// rules of [`Quantity::to`], and panics where that does.
        impl<U: UnitType, V: AddsTo<U, R, Gap: Closes<U>>, T: $operator<R>, R> $operator<Quantity<V, R>> for Quantity<U, T> {
            type Output = Quantity<U, T::Output>;

            #[inline(always)]
            #[track_caller]
            fn $method(self, other: Quantity<V, R>) -> Self::Output {
                let () = Carries::<V, U, R>::PASSES;
                let value = self.value $symbol V::Route::quantity::<Between<V, U>>(other.value);
                Quantity { value, marker: PhantomData }
            }
        }

        impl<U: UnitType, V: AddsTo<U, R, Gap: Closes<U>>, T: $operator<R>, R: Clone> $operator<&Quantity<V, R>> for Quantity<U, T> {
            type Output = Quantity<U, T::Output>;

            #[inline(always)]
            #[track_caller]
            fn $method(self, other: &Quantity<V, R>) -> Self::Output {
                let () = Carries::<V, U, R>::PASSES;
                self $symbol other.clone()
            }
        }

        impl<U: UnitType, V: AddsTo<U, R, Gap: Closes<U>>, T: $assign<R>, R> $assign<Quantity<V, R>> for Quantity<U, T> {
            #[inline(always)]
            #[track_caller]
            fn $assign_method(&mut self, other: Quantity<V, R>) {
                let () = Carries::<V, U, R>::PASSES;
                self.value $assign_symbol V::Route::quantity::<Between<V, U>>(other.value);
            }
        }

        impl<U: UnitType, V: AddsTo<U, R, Gap: Closes<U>>, T: $assign<R>, R: Clone> $assign<&Quantity<V, R>> for Quantity<U, T> {
            #[inline(always)]
            #[track_caller]
            fn $assign_method(&mut self, other: &Quantity<V, R>) {
                let () = Carries::<V, U, R>::PASSES;
                *self $assign_symbol other.clone();
            }
        }

        by_reference!($operator $method);
    )*};
}

sums! {
    Add add +, AddAssign add_assign +=;
    Sub sub -, SubAssign sub_assign -=;
}

by_reference!(Rem rem);

/// Each method spells its result out: `Self::Output` has the compiler work the unit out once more.
macro_rules! products {
    ($($operator:ident $method:ident $symbol:tt $result:ident, $assign:ident $assign_method:ident $assign_symbol:tt;)*) => {$(
        impl<U: UnitType, V: UnitType, T: $operator<R>, R> $operator<Quantity<V, R>> for Quantity<U, T> {
            type Output = Quantity<$result<U, V>, T::Output>;

            #[inline(always)]
            fn $method(self, other: Quantity<V, R>) -> Quantity<$result<U, V>, T::Output> {
                Quantity { value: self.value $symbol other.value, marker: Checked::MARKER }
            }
        }

        impl<U: UnitType, V: UnitType, T: $operator<R>, R: Clone> $operator<&Quantity<V, R>> for Quantity<U, T> {
            type Output = Quantity<$result<U, V>, T::Output>;

            #[inline(always)]
            fn $method(self, other: &Quantity<V, R>) -> Quantity<$result<U, V>, T::Output> {
                Quantity { value: self.value $symbol other.value.clone(), marker: Checked::MARKER }
            }
        }

        impl<U, T: $operator<S>, S: Scalar> $operator<S> for Quantity<U, T> {
            type Output = Quantity<U, T::Output>;

            #[inline(always)]
            fn $method(self, number: S) -> Self::Output {
                Quantity { value: self.value $symbol number, marker: PhantomData }
            }
        }

        impl<U, T: $assign<S>, S: Scalar> $assign<S> for Quantity<U, T> {
            #[inline(always)]
            fn $assign_method(&mut self, number: S) {
                self.value $assign_symbol number;
            }
        }

        /// The right operand must be dimensionless. Its scale is applied.
        impl<U, V: AddsTo<(), R>, T: $assign<R>, R> $assign<Quantity<V, R>> for Quantity<U, T> {
            #[inline(always)]
            #[track_caller]
            fn $assign_method(&mut self, ratio: Quantity<V, R>) {
                let () = Carries::<V, (), R>::PASSES;
                self.value $assign_symbol V::Route::quantity::<Between<V, ()>>(ratio.value);
            }
        }

        by_reference!($operator $method);
    )*};
}

products! {
    Mul mul * Times, MulAssign mul_assign *=;
    Div div / Per, DivAssign div_assign /=;
}

macro_rules! number_on_the_left {
    ($($number:ty)*) => {$(
        // The bound is on the value's side. On the number's it would recurse without end.
        impl<U, T: Mul<$number>> Mul<Quantity<U, T>> for $number {
            type Output = Quantity<U, T::Output>;

            #[inline(always)]
            fn mul(self, quantity: Quantity<U, T>) -> Self::Output {
                Quantity { value: quantity.value * self, marker: PhantomData }
            }
        }

        impl<U, T: Mul<$number> + Clone> Mul<&Quantity<U, T>> for $number {
            type Output = Quantity<U, T::Output>;

            #[inline(always)]
            fn mul(self, quantity: &Quantity<U, T>) -> Self::Output {
                self * quantity.clone()
            }
        }

        impl<U: UnitType> Div<Quantity<U, $number>> for $number {
            type Output = Quantity<Inverse<U>, $number>;

            #[inline(always)]
            fn div(self, quantity: Quantity<U, $number>) -> Self::Output {
                Quantity { value: self / quantity.value, marker: PhantomData }
            }
        }

        impl<U: UnitType> Div<&Quantity<U, $number>> for $number {
            type Output = Quantity<Inverse<U>, $number>;

            #[inline(always)]
            fn div(self, quantity: &Quantity<U, $number>) -> Self::Output {
                self / *quantity
            }
        }
    )*};
}

for_primitives!(number_on_the_left);

/// For `weights.iter().map(|weight| weight * length)`.
macro_rules! borrowed_float_on_the_left {
    ($($float:ty)*) => {$(
        impl<U, T: Mul<$float>> Mul<Quantity<U, T>> for &$float {
            type Output = Quantity<U, T::Output>;

            #[inline(always)]
            fn mul(self, quantity: Quantity<U, T>) -> Self::Output {
                *self * quantity
            }
        }
    )*};
}

borrowed_float_on_the_left!(f64 f32);

impl<U, T: Neg> Neg for Quantity<U, T> {
    type Output = Quantity<U, T::Output>;

    #[inline(always)]
    fn neg(self) -> Self::Output {
        Quantity::new(-self.value)
    }
}

impl<U, T: Neg + Clone> Neg for &Quantity<U, T> {
    type Output = Quantity<U, T::Output>;

    #[inline(always)]
    fn neg(self) -> Self::Output {
        -self.clone()
    }
}

impl<U, T: Sum> Sum for Quantity<U, T> {
    #[inline]
    fn sum<I: Iterator<Item = Self>>(quantities: I) -> Self {
        Self::new(without_negative_zero(quantities.map(|quantity| quantity.value).sum()))
    }
}

impl<'a, U, T: Sum + Clone> Sum<&'a Self> for Quantity<U, T> {
    #[inline]
    fn sum<I: Iterator<Item = &'a Self>>(quantities: I) -> Self {
        quantities.cloned().sum()
    }
}
