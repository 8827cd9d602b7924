//! Powers and roots of quantities. The unit is raised with the value: √(16 %) is 4 %^(1/2),
//! which equals 40 %.

use crate::algebra::exponent::{Degree, Divisor, Exponent, Int, Numerator};
use crate::value::{Check, Raisable};
use crate::{Quantity, Raise, Raised, Root, UnitType};

impl<U: UnitType, T: Raise> Quantity<U, T> {
    /// The quantity to the power `N`.
    #[inline(always)]
    #[track_caller]
    pub fn pow<const N: i8>(self) -> Quantity<Raised<U, N>, T>
    where
        Int<N>: Exponent,
    {
        let () = Raised::<U, N>::WITHIN_LIMITS;
        let () = Raisable::<T, N, 1>::PASSES;
        Quantity::new(self.value.raise::<N, 1>())
    }

    /// The quantity to the power `N / D`.
    #[inline(always)]
    pub fn pow_ratio<const N: i8, const D: u8>(self) -> Quantity<Raised<U, N, D>, T>
    where
        Int<N>: Numerator,
        Degree<D>: Divisor,
    {
        let () = Raised::<U, N, D>::WITHIN_LIMITS;
        let () = Raisable::<T, N, D>::PASSES;
        Quantity::new(self.value.raise::<N, D>())
    }

    /// The `D`th root.
    #[inline(always)]
    pub fn root<const D: u8>(self) -> Quantity<Root<U, D>, T>
    where
        Degree<D>: Divisor,
    {
        let () = Root::<U, D>::WITHIN_LIMITS;
        let () = Raisable::<T, 1, D>::PASSES;
        Quantity::new(self.value.raise::<1, D>())
    }

    /// The square root.
    #[inline(always)]
    pub fn sqrt(self) -> Quantity<Root<U, 2>, T> {
        let () = Root::<U, 2>::WITHIN_LIMITS;
        let () = Raisable::<T, 1, 2>::PASSES;
        Quantity::new(self.value.raise::<1, 2>())
    }

    /// The cube root.
    #[inline(always)]
    pub fn cbrt(self) -> Quantity<Root<U, 3>, T> {
        let () = Root::<U, 3>::WITHIN_LIMITS;
        let () = Raisable::<T, 1, 3>::PASSES;
        Quantity::new(self.value.raise::<1, 3>())
    }
}
