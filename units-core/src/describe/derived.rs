//! Finishes, in `const`, the definitions that name units of another system. The macro cannot see
//! those units, only pass their types along.

use super::{Dimension, DimensionTerm, Power};
use crate::exact::{Magnitude, Term};
use crate::{Measure, UnitType};

/// A unit or constant from another system, raised to a power.
pub struct Borrowed {
    powers: &'static [Power],
    size: &'static [Term],
    sixtieths: i32,
}

impl Borrowed {
    pub const fn new<M: Measure>(sixtieths: i32) -> Self {
        crate::value::require(!M::NEGATIVE, "a negative constant cannot be part of a definition");
        Self { powers: M::Unit::POWERS, size: M::SIZE, sixtieths }
    }
}

const TOO_COMPLEX: &str = "this definition is too complex: it may hold 32 prime factors, \
                           with exponents whose denominators divide 60";

/// The size of a definition.
pub struct DerivedSize(Magnitude);

impl DerivedSize {
    #[inline]
    pub const fn new(own: &[Term], borrowed: &[Borrowed]) -> Self {
        let mut product = Magnitude::ONE;
        product.multiply(own, 60).expect(TOO_COMPLEX);
        let mut i = 0;
        while i < borrowed.len() {
            let Borrowed { powers, size, sixtieths } = borrowed[i];
            product.multiply(size, sixtieths).expect(TOO_COMPLEX);
            Power::multiply_sizes(&mut product, powers, sixtieths).expect(TOO_COMPLEX);
            i += 1;
        }
        Self(product)
    }

    #[inline]
    pub const fn terms(&self) -> &[Term] {
        self.0.terms()
    }
}

/// The dimension of a definition.
pub struct DerivedDimension(Dimension);

impl DerivedDimension {
    #[inline]
    pub const fn new(own: &[DimensionTerm], borrowed: &[Borrowed]) -> Self {
        let mut product = Dimension::NONE;
        product.multiply(own, 60).expect(TOO_COMPLEX);
        let mut i = 0;
        while i < borrowed.len() {
            product.multiply_units(borrowed[i].powers, borrowed[i].sixtieths).expect(TOO_COMPLEX);
            i += 1;
        }
        Self(product)
    }

    #[inline]
    pub const fn terms(&self) -> &[DimensionTerm] {
        self.0.terms()
    }
}

/// An array length that compiles only for a unit, a quantity or a constant.
pub const fn is_measure<M: Measure>() -> usize {
    0
}

/// An array length that compiles only for an origin.
pub const fn is_origin<O: crate::point::Origin>() -> usize {
    0
}

/// A power of a borrowed base unit.
pub const fn sole_power<M: Measure>(sixtieths: i16) -> Power {
    let power = match M::Unit::POWERS {
        [power @ Power { sixtieths: 60, .. }] => Some(power.with_sixtieths(sixtieths)),
        _ => None,
    };
    power.expect("`base` needs a unit that is a factor of its own, not a product of others")
}

/// Refuses a constant where its size would be lost.
pub const fn require_unit<M: Measure>() {
    crate::value::require(
        M::SIZE.is_empty(),
        "a constant has a size, so it cannot be a `base`, or part of a quantity or of a unit without a symbol",
    );
}

/// Refuses a quantity where a unit is needed.
pub const fn require_amount<M: Measure>() {
    crate::value::require(
        !M::IS_QUANTITY,
        "this is a quantity, but a unit is needed here; name one of its units",
    );
}

/// Refuses a lone unit with an offset, which could mean a point or a difference.
pub const fn require_no_offset<M: Measure>() {
    crate::value::require(
        Power::origin(M::Unit::POWERS).is_none(),
        "this unit has an offset, which would be lost here; use a unit without one, \
         or in a `unit` declaration add `, origin ThatUnit` to share its zero",
    );
}

/// Checks a `conversion` whose sides are related already, given their quotient.
#[inline]
pub const fn require_one(quotient: &[Term]) {
    crate::value::require(
        quotient.is_empty(),
        "this conversion contradicts the other declarations; correct its factor or remove it",
    );
}
