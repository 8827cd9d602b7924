//! The centimetre–gram–second systems of units.
#![no_std]

use units_si as si;

units_core::unit_system! {
    /// The centimetre–gram–second system.
    pub system Cgs: si::Si;

    alias Centimetre = si::Centimetre;
    alias Second = si::Second;
    /// The gram, as a factor of this system's own, by which printing and parsing find its names.
    unit Gram "g" = si::Gram;
    base Gram, Centimetre, Second;

    /// Force.
    quantity Force = Gram * Centimetre / Second^2;
    /// The unit of force.
    unit Dyne "dyn": Force = Gram * Centimetre / Second^2;
    /// The unit of energy.
    unit Erg "erg" = Dyne * Centimetre;
    /// The charge that repels its like with a dyne at a centimetre.
    unit Statcoulomb "statC" = Dyne^(1/2) * Centimetre;
    correspondence si::Coulomb = 2997924580 * Statcoulomb;
}
