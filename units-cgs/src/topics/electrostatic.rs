units_core::unit_system! {
    /// The electrostatic units (ESU), in which Coulomb's law has no constant.
    /// The Gaussian system takes its electric units from here.
    topic electrostatic;

    /// Charge, as the force between charges defines it.
    quantity ElectricCharge = Force^(1/2) * Length;
    /// Charge passing in unit time.
    quantity ElectricCurrent = ElectricCharge / Time;
    /// Energy for unit charge.
    quantity ElectricPotential = Energy / ElectricCharge;
    /// Charge times separation.
    quantity ElectricDipoleMoment = ElectricCharge * Length;
    /// Charge in unit volume.
    quantity ChargeDensity = ElectricCharge / Volume;
    /// Current through unit area.
    quantity CurrentDensity = ElectricCurrent / Area;

    /// The charge that repels its like with a dyne at a centimetre.
    unit Statcoulomb "statC" "Fr" "esu": ElectricCharge = Dyne^(1/2) * Centimetre, alias Franklin;
    /// The unit of current.
    unit Statampere "statA": ElectricCurrent = Statcoulomb / Second;
    /// The unit of potential.
    unit Statvolt "statV": ElectricPotential = Erg / Statcoulomb;
    /// The capacitance of a sphere of a centimetre's radius.
    unit Statfarad "statF": Length = 1 * Statcoulomb / Statvolt;
    /// The unit of resistance, a second per centimetre.
    unit Statohm "statΩ" "statohm" = 1 * Statvolt / Statampere;
    /// The unit of conductance, a centimetre per second.
    unit Statsiemens "statS" = 1 / Statohm, alias Statmho;
    /// The unit of inductance.
    unit Stathenry "statH" = Statohm * Second;
    /// The electrostatic unit of magnetic flux.
    unit Statweber "statWb" = 1 * Statvolt * Second;
    /// The electrostatic unit of magnetic flux density.
    unit Stattesla "statT" = Statweber / Centimetre^2;

    // A coulomb is c/10 statcoulombs, with c in cm/s; the rest follows from the joule and the erg.
    correspondence si::Coulomb = 2997924580 * Statcoulomb;
    correspondence si::Ampere = 2997924580 * Statampere;
    correspondence si::Coulomb * si::Metre = 2997924580 * Statcoulomb * si::Metre;
    correspondence si::Coulomb / si::Metre^2 = 2997924580 * Statcoulomb / si::Metre^2;
    correspondence si::Coulomb / si::Metre^3 = 2997924580 * Statcoulomb / si::Metre^3;
    correspondence si::Ampere / si::Metre^2 = 2997924580 * Statampere / si::Metre^2;
    correspondence Statvolt = 299.792458 * si::Volt;
    correspondence Statvolt / Centimetre = 299.792458 * si::Volt / Centimetre;
    correspondence Statweber = 299.792458 * si::Weber;
    correspondence Stattesla = 299.792458 * si::Weber / Centimetre^2;
    correspondence Statohm = 299.792458 * 2997924580 * si::Ohm;
    correspondence Statohm * Centimetre = 299.792458 * 2997924580 * si::Ohm * Centimetre;
    correspondence Stathenry = 299.792458 * 2997924580 * si::Henry;
    correspondence si::Farad = 299.792458 * 2997924580 * Statfarad;
    correspondence si::Siemens = 299.792458 * 2997924580 * Statsiemens;
    correspondence si::Siemens / Centimetre = 299.792458 * 2997924580 * Statsiemens / Centimetre;
}
