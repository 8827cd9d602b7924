units_core::unit_system! {
    /// CODATA 2022: atomic, natural and X-ray units, and values adopted by convention.
    topic codata_units;

    /// The ångström star.
    constant ANGSTROM_STAR = 1.00001495e-10 * Metre, uncertainty 9.0e-17;
    /// The atomic unit of first hyperpolarizability.
    constant ATOMIC_UNIT_OF_FIRST_HYPERPOLARIZABILITY =
        3.2063612996e-53 * Coulomb^3 * Metre^3 / Joule^2, uncertainty 1.5e-62;
    /// The atomic unit of second hyperpolarizability.
    constant ATOMIC_UNIT_OF_SECOND_HYPERPOLARIZABILITY =
        6.2353799735e-65 * Coulomb^4 * Metre^4 / Joule^3, uncertainty 3.9e-74;
    /// The atomic unit of action.
    constant ATOMIC_UNIT_OF_ACTION: Joule * Second = ReducedPlanck;
    /// The atomic unit of charge.
    constant ATOMIC_UNIT_OF_CHARGE: Coulomb = ElementaryCharge;
    /// The atomic unit of charge density.
    constant ATOMIC_UNIT_OF_CHARGE_DENSITY = 1.08120238677e12 * Coulomb / Metre^3,
        uncertainty 5.1e2;
    /// The atomic unit of current.
    constant ATOMIC_UNIT_OF_CURRENT = 6.6236182375082e-3 * Ampere, uncertainty 7.2e-15;
    /// The atomic unit of electric dipole moment.
    constant ATOMIC_UNIT_OF_ELECTRIC_DIPOLE_MOMENT = 8.4783536198e-30 * Coulomb * Metre,
        uncertainty 1.3e-39;
    /// The atomic unit of electric field.
    constant ATOMIC_UNIT_OF_ELECTRIC_FIELD = 5.14220675112e11 * Volt / Metre, uncertainty 8.0e1;
    /// The atomic unit of electric field gradient.
    constant ATOMIC_UNIT_OF_ELECTRIC_FIELD_GRADIENT = 9.7173624424e21 * Volt / Metre^2,
        uncertainty 3.0e12;
    /// The atomic unit of electric polarizability.
    constant ATOMIC_UNIT_OF_ELECTRIC_POLARIZABILITY =
        1.64877727212e-41 * Coulomb^2 * Metre^2 / Joule, uncertainty 5.1e-51;
    /// The atomic unit of electric potential.
    constant ATOMIC_UNIT_OF_ELECTRIC_POTENTIAL = 27.211386245981 * Volt, uncertainty 3.0e-11;
    /// The atomic unit of electric quadrupole moment.
    constant ATOMIC_UNIT_OF_ELECTRIC_QUADRUPOLE_MOMENT = 4.4865515185e-40 * Coulomb * Metre^2,
        uncertainty 1.4e-49;
    /// The atomic unit of energy.
    constant ATOMIC_UNIT_OF_ENERGY = 4.3597447222060e-18 * Joule, uncertainty 4.8e-30;
    /// The atomic unit of force.
    constant ATOMIC_UNIT_OF_FORCE = 8.2387235038e-8 * Newton, uncertainty 1.3e-17;
    /// The atomic unit of length.
    constant ATOMIC_UNIT_OF_LENGTH = 5.29177210544e-11 * Metre, uncertainty 8.2e-21;
    /// The atomic unit of magnetic dipole moment.
    constant ATOMIC_UNIT_OF_MAGNETIC_DIPOLE_MOMENT = 1.85480201315e-23 * Joule / Tesla,
        uncertainty 5.8e-33;
    /// The atomic unit of magnetic flux density.
    constant ATOMIC_UNIT_OF_MAGNETIC_FLUX_DENSITY = 2.35051757077e5 * Tesla, uncertainty 7.3e-5;
    /// The atomic unit of magnetizability.
    constant ATOMIC_UNIT_OF_MAGNETIZABILITY = 7.8910365794e-29 * Joule / Tesla^2,
        uncertainty 4.9e-38;
    /// The atomic unit of mass.
    constant ATOMIC_UNIT_OF_MASS = 9.1093837139e-31 * Kilogram, uncertainty 2.8e-40;
    /// The atomic unit of momentum.
    constant ATOMIC_UNIT_OF_MOMENTUM = 1.99285191545e-24 * Kilogram * Metre / Second,
        uncertainty 3.1e-34;
    /// The atomic unit of permittivity.
    constant ATOMIC_UNIT_OF_PERMITTIVITY = 1.11265005620e-10 * Farad / Metre, uncertainty 1.7e-20;
    /// The atomic unit of time.
    constant ATOMIC_UNIT_OF_TIME = 2.4188843265864e-17 * Second, uncertainty 2.6e-29;
    /// The atomic unit of velocity.
    constant ATOMIC_UNIT_OF_VELOCITY = 2.18769126216e6 * Metre / Second, uncertainty 3.4e-4;
    /// The conventional value of ampere-90.
    constant CONVENTIONAL_VALUE_OF_AMPERE_90: Ampere =
        CONVENTIONAL_VALUE_OF_VOLT_90 / CONVENTIONAL_VALUE_OF_OHM_90;
    /// The conventional value of coulomb-90.
    constant CONVENTIONAL_VALUE_OF_COULOMB_90: Coulomb = CONVENTIONAL_VALUE_OF_AMPERE_90 * Second;
    /// The conventional value of farad-90.
    constant CONVENTIONAL_VALUE_OF_FARAD_90: Farad = Second / CONVENTIONAL_VALUE_OF_OHM_90;
    /// The conventional value of henry-90.
    constant CONVENTIONAL_VALUE_OF_HENRY_90: Henry = CONVENTIONAL_VALUE_OF_OHM_90 * Second;
    /// The conventional value of Josephson constant.
    constant CONVENTIONAL_VALUE_OF_JOSEPHSON_CONSTANT: Hertz / Volt = 483597.9e9 * Hertz / Volt;
    /// The conventional value of ohm-90.
    constant CONVENTIONAL_VALUE_OF_OHM_90: Ohm =
        Ohm * VON_KLITZING_CONSTANT / CONVENTIONAL_VALUE_OF_VON_KLITZING_CONSTANT;
    /// The conventional value of volt-90.
    constant CONVENTIONAL_VALUE_OF_VOLT_90: Volt =
        Volt * CONVENTIONAL_VALUE_OF_JOSEPHSON_CONSTANT / JOSEPHSON_CONSTANT;
    /// The conventional value of von Klitzing constant.
    constant CONVENTIONAL_VALUE_OF_VON_KLITZING_CONSTANT: Ohm = 25812.807 * Ohm;
    /// The conventional value of watt-90.
    constant CONVENTIONAL_VALUE_OF_WATT_90: Watt =
        CONVENTIONAL_VALUE_OF_VOLT_90 * CONVENTIONAL_VALUE_OF_AMPERE_90;
    /// The copper x unit.
    constant COPPER_X_UNIT = 1.00207697e-13 * Metre, uncertainty 2.8e-20;
    /// The electron volt.
    constant ELECTRON_VOLT: Joule = Electronvolt;
    /// The hyperfine transition frequency of caesium-133.
    constant HYPERFINE_TRANSITION_FREQUENCY_OF_CAESIUM_133: Hertz = CaesiumFrequency;
    /// The lattice parameter of silicon.
    constant LATTICE_PARAMETER_OF_SILICON = 5.431020511e-10 * Metre, uncertainty 8.9e-18;
    /// The lattice spacing of ideal silicon (220).
    constant LATTICE_SPACING_OF_IDEAL_SILICON_220 = 1.920155716e-10 * Metre, uncertainty 3.2e-18;
    /// The molybdenum x unit.
    constant MOLYBDENUM_X_UNIT = 1.00209952e-13 * Metre, uncertainty 5.3e-20;
    /// The natural unit of action.
    constant NATURAL_UNIT_OF_ACTION: Joule * Second = ReducedPlanck;
    /// The natural unit of action in eV s.
    constant NATURAL_UNIT_OF_ACTION_IN_EV_S: Electronvolt * Second = ReducedPlanck;
    /// The natural unit of energy.
    constant NATURAL_UNIT_OF_ENERGY = 8.1871057880e-14 * Joule, uncertainty 2.6e-23;
    /// The natural unit of energy in MeV.
    constant NATURAL_UNIT_OF_ENERGY_IN_MEV = 0.51099895069 * Megaelectronvolt, uncertainty 1.6e-10;
    /// The natural unit of length.
    constant NATURAL_UNIT_OF_LENGTH = 3.8615926744e-13 * Metre, uncertainty 1.2e-22;
    /// The natural unit of mass.
    constant NATURAL_UNIT_OF_MASS = 9.1093837139e-31 * Kilogram, uncertainty 2.8e-40;
    /// The natural unit of momentum.
    constant NATURAL_UNIT_OF_MOMENTUM = 2.73092453446e-22 * Kilogram * Metre / Second,
        uncertainty 8.5e-32;
    /// The natural unit of momentum in MeV/c.
    constant NATURAL_UNIT_OF_MOMENTUM_IN_MEV_PER_C =
        0.51099895069 * Megaelectronvolt / SpeedOfLight, uncertainty 1.6e-10;
    /// The natural unit of time.
    constant NATURAL_UNIT_OF_TIME = 1.28808866644e-21 * Second, uncertainty 4.0e-31;
    /// The natural unit of velocity.
    constant NATURAL_UNIT_OF_VELOCITY: Metre / Second = SpeedOfLight;
    /// The standard acceleration of gravity.
    constant STANDARD_ACCELERATION_OF_GRAVITY: Metre / Second^2 = StandardGravity;
    /// The standard atmosphere.
    constant STANDARD_ATMOSPHERE: Pascal = Atmosphere;
    /// The standard-state pressure.
    constant STANDARD_STATE_PRESSURE: Pascal = Bar;
    /// The unified atomic mass unit.
    constant UNIFIED_ATOMIC_MASS_UNIT = 1.66053906892e-27 * Kilogram, uncertainty 5.2e-37;
}
