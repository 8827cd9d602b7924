//! Conversions known at compile time, as types.

use super::{Raise, Scale, step_f32, step_f64};
use crate::UnitType;
use crate::exact::{Conversion, Form, Magnitude, Term};
use core::marker::PhantomData;

/// A conversion known at compile time. Value types receive one in [`Scale::scale`].
pub trait Factor {
    /// The conversion, exactly.
    const CONVERSION: &'static Conversion;
    /// The way back.
    type Inverse: Factor;
}

/// A factor that a cast or a correspondence adds to that of the units.
pub trait Extra {
    const SIZE: &'static [Term];
}

impl Extra for () {
    const SIZE: &'static [Term] = &[];
}

pub struct Reciprocal<X>(PhantomData<X>);

impl<X: Extra> Extra for Reciprocal<X> {
    const SIZE: &'static [Term] = Magnitude::terms(
        &const {
            let mut reciprocal = Magnitude::ONE;
            reciprocal.multiply(X::SIZE, -60).expect(TOO_COMPLEX);
            reciprocal
        },
    );
}

const TOO_COMPLEX: &str =
    "the factor between these units is too complex: it may hold 32 prime factors";

/// Converts differences from `U` to `V`.
pub struct Between<U, V, X = ()>(PhantomData<(U, V, X)>);

impl<U: UnitType, V: UnitType, X: Extra> Factor for Between<U, V, X> {
    const CONVERSION: &'static Conversion = &{
        let ((), ()) = (U::Dimension::WITHIN_LIMITS, V::Dimension::WITHIN_LIMITS);
        Conversion::between(U::POWERS, V::POWERS, X::SIZE).expect(TOO_COMPLEX)
    };
    type Inverse = Between<V, U, Reciprocal<X>>;
}

/// Converts points from `U` to `V`.
pub struct BetweenPoints<U, V>(PhantomData<(U, V)>);

impl<U: UnitType, V: UnitType> Factor for BetweenPoints<U, V> {
    const CONVERSION: &'static Conversion = &{
        let ((), ()) = (U::Dimension::WITHIN_LIMITS, V::Dimension::WITHIN_LIMITS);
        Conversion::between_points(U::POWERS, V::POWERS).expect(TOO_COMPLEX)
    };
    type Inverse = BetweenPoints<V, U>;
}

/// What limits the conversions that a value type can do without a check.
#[derive(Clone, Copy)]
pub enum Storage {
    F32,
    F64,
    Integer {
        max: u128,
    },
    #[cfg(feature = "num-rational")]
    Fraction,
    Other,
}

/// A condition checked when code is built.
pub trait Check {
    const PASSES: ();
}

impl Check for () {
    const PASSES: () = ();
}

/// Checks that values of `T` can be converted by `F`.
///
/// Public methods name this constant themselves, so that the error points at their caller.
pub struct Usable<F, T>(PhantomData<(F, T)>);

impl<F: Factor, T: Scale> Check for Usable<F, T> {
    const PASSES: () = refuse_for(refusal(F::CONVERSION, T::STORAGE));
}

/// `assert!` for compile time. Its error quotes the caller, and nothing of the standard library.
#[track_caller]
#[inline]
pub(crate) const fn require(condition: bool, message: &str) {
    assert!(condition, "{}", message);
}

#[track_caller]
#[inline]
const fn refuse_for(reason: Option<&str>) {
    if let Some(reason) = reason {
        require(false, reason);
    }
}

/// Checks that values of `T` can be raised to the power `N / D`.
pub struct Raisable<T, const N: i8, const D: u8>(PhantomData<T>);

impl<T: Raise, const N: i8, const D: u8> Check for Raisable<T, N, D> {
    const PASSES: () = require(!T::IS_INTEGER || (D == 1 && N >= 0), WOULD_TRUNCATE);
}

const WOULD_TRUNCATE: &str = "roots and negative powers of an integer would truncate; \
    change the value to a float first, with `value_into::<f64>()`";

#[inline]
const fn refusal(conversion: &Conversion, storage: Storage) -> Option<&'static str> {
    match (storage, conversion.0) {
        (Storage::F32, _) if step_f32(conversion).is_none() => {
            Some("the factor between these units is outside the range of `f32`; use `f64`")
        }
        (Storage::F64, _) if step_f64(conversion).is_none() => {
            Some("the factor between these units is outside the range of `f64`")
        }
        (Storage::Integer { max }, Form::Small { multiply, divide: 1, .. })
            if multiply as u128 > max =>
        {
            Some(
                "the factor between these units does not fit this integer type; \
             widen the value, or use `checked_to(unit)` or `to_rounded(unit, rounding)`",
            )
        }
        (Storage::Integer { .. }, Form::Small { divide: 2.., .. } | Form::Wide { .. }) => Some(
            "this conversion of an integer could truncate or overflow; \
             use `checked_to(unit)` or `to_rounded(unit, rounding)`, or work in the smaller unit",
        ),
        #[cfg(feature = "num-rational")]
        (Storage::Fraction, Form::Wide { factor, shift })
            if factor.to_fraction().is_none() || shift.to_fraction().is_none() =>
        {
            Some(
                "the factor between these units is irrational, or has a term beyond 128 bits, so \
                 a fraction cannot be converted exactly; use `to_rounded(unit, rounding)`",
            )
        }
        _ => None,
    }
}
