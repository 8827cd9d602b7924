//! The International System of Units, with the customary units and constants defined from it.
//!
//! Each module is a topic, and lists its units with their symbols and definitions. Every name is
//! also at the root of the crate, and the everyday ones are in the [`prelude`].
//!
//! ```
//! use units_si::{prelude::*, us::UsCup};
//!
//! assert_eq!((1.0 * Gallon).to(UsCup).value(), 16.0);
//!
//! let energy: Energy = 2.0 * Newton * (3.0 * Metre);
//! assert_eq!(energy.to_string(), "6 J");
//! ```
//!
//! | Feature | Adds |
//! |---|---|
//! | `std` (default) or `libm` | The topic `scales`: Beaufort, API gravity, moment magnitude, … |
//! | `codata` | The module `codata`: the 355 constants of CODATA 2022 |
#![no_std]

mod topics {
    pub mod angles;
    pub mod astronomy;
    pub mod atomic;
    pub mod base;
    pub mod chemistry;
    #[cfg(feature = "codata")]
    pub mod codata_chemistry;
    #[cfg(feature = "codata")]
    pub mod codata_equivalents;
    #[cfg(feature = "codata")]
    pub mod codata_leptons;
    #[cfg(feature = "codata")]
    pub mod codata_nuclei;
    #[cfg(feature = "codata")]
    pub mod codata_nucleons;
    #[cfg(feature = "codata")]
    pub mod codata_units;
    #[cfg(feature = "codata")]
    pub mod codata_universal;
    pub mod communication;
    pub mod constants;
    pub mod customary;
    pub mod derived;
    pub mod electromagnetism;
    pub mod everyday;
    pub mod heat;
    pub mod imperial;
    pub mod information;
    pub mod levels;
    pub mod light;
    pub mod mechanics;
    pub mod pressure;
    pub mod quantities;
    pub mod radiation;
    pub mod scales;
    pub mod sound;
    pub mod space_time;
    pub mod temperature;
    pub mod us;
}

units_core::unit_system! {
    /// The International System of Units.
    pub system Si;

    #[cfg(feature = "codata")]
    include topics::codata_universal;
    #[cfg(feature = "codata")]
    include topics::codata_leptons;
    #[cfg(feature = "codata")]
    include topics::codata_nucleons;
    #[cfg(feature = "codata")]
    include topics::codata_nuclei;
    #[cfg(feature = "codata")]
    include topics::codata_chemistry;
    #[cfg(feature = "codata")]
    include topics::codata_units;
    #[cfg(feature = "codata")]
    include topics::codata_equivalents;

    // Where two quantities are one product of units, the earlier topic says how it is printed.
    include topics::base;
    include topics::derived;
    include topics::quantities;
    include topics::everyday;
    include topics::temperature;
    include topics::angles;
    include topics::information;
    include topics::constants;
    include topics::space_time;
    include topics::mechanics;
    include topics::pressure;
    include topics::heat;
    include topics::electromagnetism;
    include topics::light;
    include topics::sound;
    include topics::chemistry;
    include topics::radiation;
    include topics::communication;
    include topics::atomic;
    include topics::astronomy;
    include topics::customary;
    include topics::us;
    include topics::imperial;
    include topics::levels;
    #[cfg(any(feature = "std", feature = "libm"))]
    include topics::scales;
}

/// The everyday names: seven whole topics, and a few names from the others.
pub mod prelude {
    pub use crate::{Dbm, Dbw, Decibel, Gain, Gallon, Horsepower, PoundForce, Psi, Si};
    pub use crate::{angles::*, base::*, derived::*, everyday::*};
    pub use crate::{information::*, quantities::*, temperature::*};
}

/// All 355 constants of CODATA 2022, from the topics that hold them.
#[cfg(feature = "codata")]
pub mod codata {
    pub use crate::{
        AVOGADRO_CONSTANT, BOLTZMANN_CONSTANT, ELEMENTARY_CHARGE, LUMINOUS_EFFICACY,
        MOLAR_GAS_CONSTANT, PLANCK_CONSTANT, REDUCED_PLANCK_CONSTANT,
    };
    pub use crate::{codata_chemistry::*, codata_equivalents::*, codata_leptons::*};
    pub use crate::{codata_nuclei::*, codata_nucleons::*, codata_units::*, codata_universal::*};
}
