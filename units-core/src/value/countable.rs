//! Values that are a whole number of steps, and rounding to decimal places.

use super::Number;
use crate::exact::Rounding;

/// A value that is a whole number of steps, and so can be shared out with nothing left over: an
/// integer or a `Decimal`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an integer or a decimal, so shares of it cannot be exact",
    note = "change a float first, as with `.value_rounded::<i64>(..)` in a small enough unit"
)]
pub trait Countable: Number {
    /// The value as steps.
    #[doc(hidden)]
    fn to_steps(&self) -> Steps;

    /// The value of steps that lie between zero and some that `to_steps` gave.
    #[doc(hidden)]
    fn from_steps(steps: Steps) -> Self;
}

/// `±count / 10^places`.
#[derive(Clone, Copy)]
pub struct Steps {
    pub(crate) negative: bool,
    pub(crate) count: u128,
    pub(crate) places: u32,
}

macro_rules! integers {
    ($size:expr, $negative:expr; $($integer:ty)*) => {$(
        impl Countable for $integer {
            #[inline]
            fn to_steps(&self) -> Steps {
                Steps { negative: $negative(*self), count: $size(*self as _), places: 0 }
            }

            #[inline]
            fn from_steps(steps: Steps) -> Self {
                // The size of `MIN` wraps to `MIN`, which is its own negation.
                let size = steps.count as Self;
                if steps.negative { size.wrapping_neg() } else { size }
            }
        }
    )*};
}

integers!(i128::unsigned_abs, Self::is_negative; i8 i16 i32 i64 i128 isize);
integers!(core::convert::identity::<u128>, |_| false; u8 u16 u32 u64 u128 usize);

/// The value as written, rounded to decimal places, and then the nearest that the type holds.
#[track_caller]
pub(crate) fn round_to_places<T: Number>(value: T, places: u8, rounding: Rounding) -> T {
    let scaled = value.to_written().map(|exact| exact.times_ten_to(places.into()));
    // With more than 38 figures before that place, no type of fixed size has any after it.
    let Some(digits) = scaled.and_then(|scaled| scaled.rounded(rounding)) else {
        return value.with_places(places.into());
    };
    let exact = digits.times_ten_to(-i32::from(places));
    let rounded = T::from_exact(&exact, Some(Rounding::NearestEven));
    rounded.expect("overflow in rounding to minor units").with_places(places.into())
}
