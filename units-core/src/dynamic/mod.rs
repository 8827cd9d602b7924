//! Units and quantities whose dimension is checked at run time.

mod plan;
mod quantity;
mod unit;

pub(crate) use plan::{Leniency, plan, plan_points};
pub use quantity::DynQuantity;
pub use unit::{DynUnit, NamedUnit};
