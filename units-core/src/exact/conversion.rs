//! The exact map from readings in one unit to readings in another.

use super::{Exact, Magnitude, Term, gcd, some};
use crate::describe::{OriginInfo, Power};

/// The map `x ↦ x × factor + shift` between two units. Only points have a shift.
#[derive(Clone, Copy, Debug)]
pub struct Conversion(pub(crate) Form);

#[derive(Clone, Copy, Debug)]
#[expect(clippy::large_enum_variant, reason = "there is no allocator to box it with")]
pub(crate) enum Form {
    /// `(x × multiply + add) / divide`.
    Small {
        multiply: i128,
        add: i128,
        divide: i128,
    },
    Wide {
        factor: Exact,
        shift: Exact,
    },
}

impl Conversion {
    /// The conversion that changes nothing.
    pub const IDENTITY: Self = Self::of_fraction(1, 1);

    #[inline]
    pub(crate) const fn of_fraction(multiply: i128, divide: i128) -> Self {
        Self(Form::Small { multiply, add: 0, divide })
    }

    #[inline]
    pub(crate) const fn of_terms(terms: &[Term]) -> Self {
        match Magnitude::fraction(terms) {
            Some((multiply, divide)) => Self::of_fraction(multiply, divide),
            None => Self(Form::Wide { factor: Magnitude::evaluate(terms), shift: Exact::ZERO }),
        }
    }

    /// The size of `from` in units of `to`.
    #[inline]
    pub(crate) const fn magnitude(from: &[Power], to: &[Power]) -> Option<Magnitude> {
        let mut magnitude = Magnitude::ONE;
        some!(Power::multiply_sizes(&mut magnitude, from, 60));
        some!(Power::multiply_sizes(&mut magnitude, to, -60));
        Some(magnitude)
    }

    /// The conversion of differences, with an extra factor. `None` if it is too complex to hold.
    #[inline]
    pub(crate) const fn between(from: &[Power], to: &[Power], extra: &[Term]) -> Option<Self> {
        let mut magnitude = some!(Self::magnitude(from, to));
        some!(magnitude.multiply(extra, 60));
        Some(Self::of_terms(magnitude.terms()))
    }

    /// The factor between two units as an unreduced fraction: a shortcut for everyday units.
    #[inline]
    pub(crate) fn quick_fraction(from: &[Power], to: &[Power]) -> Option<(u64, u64)> {
        let (from, to) = (Power::quick_size(from)?, Power::quick_size(to)?);
        Some((from.0.checked_mul(to.1)?, from.1.checked_mul(to.0)?))
    }

    /// The conversion of points, whose origins must go back to the same root.
    #[inline]
    pub(crate) const fn between_points(from: &[Power], to: &[Power]) -> Option<Self> {
        let scaling = some!(Self::between(from, to, &[]));
        let (start, end) = (Power::origin(from), Power::origin(to));
        if OriginInfo::id(start) == OriginInfo::id(end) {
            return Some(scaling);
        }
        let shift = some!(height(start, to)).plus(&some!(height(end, to)).negated());
        if let Form::Small { multiply, divide, .. } = scaling.0
            && let Some(small) = small_form(multiply, divide, &shift)
        {
            return Some(Self(small));
        }
        Some(Self(Form::Wide { factor: scaling.factor(), shift }))
    }

    /// The factor.
    #[inline]
    pub const fn factor(&self) -> Exact {
        match self.0 {
            Form::Small { multiply, divide, .. } => {
                Exact::from_i128(multiply).over(&Exact::from_i128(divide))
            }
            Form::Wide { factor, .. } => factor,
        }
    }

    /// The shift, in the target unit.
    #[inline]
    pub const fn shift(&self) -> Exact {
        match self.0 {
            Form::Small { add, divide, .. } => {
                Exact::from_i128(add).over(&Exact::from_i128(divide))
            }
            Form::Wide { shift, .. } => shift,
        }
    }

    /// Whether zero maps to something else.
    #[inline]
    pub const fn has_shift(&self) -> bool {
        match &self.0 {
            Form::Small { add, .. } => *add != 0,
            Form::Wide { shift, .. } => !shift.is_zero(),
        }
    }

    /// Converts a number, with no rounding.
    #[inline]
    pub const fn apply(&self, value: &Exact) -> Exact {
        value.times(&self.factor()).plus(&self.shift())
    }

    /// True of exactly one of a conversion and its inverse, unless both are the identity: the one
    /// that leads to the larger unit.
    #[inline]
    pub(crate) const fn shrinks(&self) -> bool {
        if let Form::Small { multiply, add, divide } = self.0 {
            return multiply < divide || (multiply == divide && add < 0);
        }
        let order = self.factor().compare(&Exact::ONE);
        order.is_lt() || (order.is_eq() && self.shift().is_negative())
    }
}

/// How far an origin lies above its root, in `unit`.
#[inline]
const fn height(mut origin: Option<&OriginInfo>, unit: &[Power]) -> Option<Exact> {
    let mut sum = Exact::ZERO;
    while let Some(step) = origin {
        if let Some(offset) = step.offset {
            let distance = some!(Conversion::between(&[], unit, offset)).factor();
            sum = sum.plus(&if step.negative { distance.negated() } else { distance });
        }
        origin = step.parent;
    }
    Some(sum)
}

/// Puts a factor and a shift over their least common denominator.
#[inline]
const fn small_form(multiply: i128, divide: i128, shift: &Exact) -> Option<Form> {
    let (top, bottom) = some!(shift.to_fraction());
    if (top | bottom) > i128::MAX as u128 {
        return None;
    }
    let common = gcd(divide as u128, bottom) as i128;
    let add = some!((top as i128).checked_mul(divide / common));
    Some(Form::Small {
        multiply: some!(multiply.checked_mul(bottom as i128 / common)),
        add: if shift.is_negative() { -add } else { add },
        divide: some!(divide.checked_mul(bottom as i128 / common)),
    })
}
