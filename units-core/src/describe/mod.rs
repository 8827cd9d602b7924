//! The tables that `unit_system!` emits, which describe units to `const` and to run-time code.

mod catalogue;
mod derived;
mod dimension;
mod naming;
mod unit;

pub(crate) use catalogue::Entry;
pub use catalogue::{Catalogue, SystemLink};
pub use derived::{
    Borrowed, DerivedDimension, DerivedSize, is_measure, is_origin, require_amount,
    require_no_offset, require_one, require_unit, sole_power,
};
pub use dimension::{BaseDimension, Class, Dimension, DimensionTerm};
pub use naming::{Naming, Recipe};
pub use unit::{OriginInfo, Power, Prefix, Spelling, UnitInfo, quick_size};
