//! The centimetre–gram–second systems of units.
#![no_std]

use units_si as si;

mod topics {
    pub mod electromagnetic;
    pub mod electrostatic;
    pub mod mechanical;
    pub mod photometric;
}

units_core::unit_system! {
    /// The centimetre–gram–second system, with its electrostatic and electromagnetic units.
    pub system Cgs: si::Si;

    include topics::mechanical;
    include topics::photometric;
    include topics::electrostatic;
    include topics::electromagnetic;
}
