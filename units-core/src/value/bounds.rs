//! The limits and the sign of a value.

use super::for_primitives;

/// A value with a zero and limits, which its quantities then have as `ZERO`, `MIN` and `MAX`.
pub trait Bounded {
    /// Zero.
    const ZERO: Self;
    /// The least finite value.
    const MIN: Self;
    /// The greatest finite value.
    const MAX: Self;
}

/// A value with a sign, whose quantities then have `abs` and `signum`.
pub trait Signed {
    /// The absolute value.
    fn absolute(self) -> Self;
    /// The sign, as the type's own `signum` gives it.
    fn sign(self) -> Self;
}

macro_rules! bounded {
    ($($number:ty)*) => {$(
        impl Bounded for $number {
            const ZERO: Self = 0 as Self;
            const MIN: Self = <$number>::MIN;
            const MAX: Self = <$number>::MAX;
        }
    )*};
}

for_primitives!(bounded);

macro_rules! signed {
    ($($number:ty)*) => {$(
        impl Signed for $number {
            #[inline(always)]
            fn absolute(self) -> Self {
                self.abs()
            }

            #[inline(always)]
            fn sign(self) -> Self {
                self.signum()
            }
        }
    )*};
}

signed!(f32 f64 i8 i16 i32 i64 i128 isize);
