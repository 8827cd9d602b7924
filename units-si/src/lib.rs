//! The International System of Units, with the customary units and constants defined from it.
#![no_std]

mod topics {
    pub mod base;
    pub mod derived;
    pub mod everyday;
    pub mod levels;
    pub mod mechanics;
    pub mod scales;
}

units_core::unit_system! {
    /// The International System of Units.
    pub system Si;

    include topics::base;
    include topics::derived;
    include topics::mechanics;
    include topics::everyday;
    include topics::levels;
    #[cfg(any(feature = "std", feature = "libm"))]
    include topics::scales;
}

/// The everyday names.
pub mod prelude {
    pub use crate::Si;
    pub use crate::{base::*, derived::*, everyday::*, mechanics::*};
}
