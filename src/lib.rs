//! Units of measure, checked at compile time.
#![no_std]

pub use units_cgs as cgs;
pub use units_core::*;
pub use units_si as si;

/// The core types, the macro, and the everyday names of SI.
pub mod prelude {
    pub use units_core::prelude::*;
    pub use units_si::prelude::*;
}
