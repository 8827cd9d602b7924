units_core::unit_system! {
    /// CODATA 2022: universal, electromagnetic, atomic and electroweak constants.
    topic codata_universal;

    /// The Bohr magneton.
    constant BOHR_MAGNETON = 9.2740100657e-24 * Joule / Tesla, uncertainty 2.9e-33;
    /// The Bohr magneton in eV/T.
    constant BOHR_MAGNETON_IN_EV_PER_T = 5.7883817982e-5 * Electronvolt / Tesla,
        uncertainty 1.8e-14;
    /// The Bohr magneton in Hz/T.
    constant BOHR_MAGNETON_IN_HZ_PER_T = 1.39962449171e10 * Hertz / Tesla, uncertainty 4.4e0;
    /// The Bohr magneton in inverse metre per tesla.
    constant BOHR_MAGNETON_IN_INVERSE_METRE_PER_TESLA = 46.686447719 / (Metre * Tesla),
        uncertainty 1.5e-8;
    /// The Bohr magneton in K/T.
    constant BOHR_MAGNETON_IN_K_PER_T = 0.67171381472 * Kelvin / Tesla, uncertainty 2.1e-10;
    /// The Bohr radius.
    constant BOHR_RADIUS = 5.29177210544e-11 * Metre, uncertainty 8.2e-21;
    /// The characteristic impedance of vacuum.
    constant CHARACTERISTIC_IMPEDANCE_OF_VACUUM = 376.730313412 * Ohm, uncertainty 5.9e-8;
    /// The conductance quantum.
    constant CONDUCTANCE_QUANTUM: Siemens = 2 * ElementaryCharge^2 / Planck;
    /// The elementary charge over ħ.
    constant ELEMENTARY_CHARGE_OVER_HBAR: Ampere / Joule = ElementaryCharge / ReducedPlanck;
    /// The Fermi coupling constant.
    constant FERMI_COUPLING_CONSTANT = 1.1663787e-5 / Gigaelectronvolt^2, uncertainty 6e-12;
    /// The fine-structure constant.
    constant FINE_STRUCTURE_CONSTANT = 7.2973525643e-3, uncertainty 1.1e-12;
    /// The Hartree energy.
    constant HARTREE_ENERGY = 4.3597447222060e-18 * Joule, uncertainty 4.8e-30;
    /// The Hartree energy in eV.
    constant HARTREE_ENERGY_IN_EV = 27.211386245981 * Electronvolt, uncertainty 3.0e-11;
    /// The inverse fine-structure constant.
    constant INVERSE_FINE_STRUCTURE_CONSTANT = 137.035999177, uncertainty 2.1e-8;
    /// The inverse of conductance quantum.
    constant INVERSE_OF_CONDUCTANCE_QUANTUM: Ohm = 1 / CONDUCTANCE_QUANTUM;
    /// The Josephson constant.
    constant JOSEPHSON_CONSTANT: Hertz / Volt = 2 * ElementaryCharge / Planck;
    /// The magnetic flux quantum.
    constant MAGNETIC_FLUX_QUANTUM: Weber = Planck / (2 * ElementaryCharge);
    /// The Newtonian constant of gravitation.
    constant NEWTONIAN_CONSTANT_OF_GRAVITATION = 6.67430e-11 * Metre^3 / (Kilogram * Second^2),
        uncertainty 1.5e-15;
    /// The Newtonian constant of gravitation over ħ c.
    constant NEWTONIAN_CONSTANT_OF_GRAVITATION_OVER_HBAR_C =
        6.70883e-39 * SpeedOfLight^4 / Gigaelectronvolt^2, uncertainty 1.5e-43;
    /// The nuclear magneton.
    constant NUCLEAR_MAGNETON = 5.0507837393e-27 * Joule / Tesla, uncertainty 1.6e-36;
    /// The nuclear magneton in eV/T.
    constant NUCLEAR_MAGNETON_IN_EV_PER_T = 3.15245125417e-8 * Electronvolt / Tesla,
        uncertainty 9.8e-18;
    /// The nuclear magneton in inverse metre per tesla.
    constant NUCLEAR_MAGNETON_IN_INVERSE_METRE_PER_TESLA = 2.54262341009e-2 / (Metre * Tesla),
        uncertainty 7.9e-12;
    /// The nuclear magneton in K/T.
    constant NUCLEAR_MAGNETON_IN_K_PER_T = 3.6582677706e-4 * Kelvin / Tesla, uncertainty 1.1e-13;
    /// The nuclear magneton in MHz/T.
    constant NUCLEAR_MAGNETON_IN_MHZ_PER_T = 7.6225932188 * Megahertz / Tesla, uncertainty 2.4e-9;
    /// The Planck constant in eV/Hz.
    constant PLANCK_CONSTANT_IN_EV_PER_HZ: Electronvolt / Hertz = Planck;
    /// The Planck length.
    constant PLANCK_LENGTH = 1.616255e-35 * Metre, uncertainty 1.8e-40;
    /// The Planck mass.
    constant PLANCK_MASS = 2.176434e-8 * Kilogram, uncertainty 2.4e-13;
    /// The Planck mass energy equivalent in GeV.
    constant PLANCK_MASS_ENERGY_EQUIVALENT_IN_GEV = 1.220890e19 * Gigaelectronvolt,
        uncertainty 1.4e14;
    /// The Planck temperature.
    constant PLANCK_TEMPERATURE = 1.416784e32 * Kelvin, uncertainty 1.6e27;
    /// The Planck time.
    constant PLANCK_TIME = 5.391247e-44 * Second, uncertainty 6.0e-49;
    /// The quantum of circulation.
    constant QUANTUM_OF_CIRCULATION = 3.6369475467e-4 * Metre^2 / Second, uncertainty 1.1e-13;
    /// The quantum of circulation times 2.
    constant QUANTUM_OF_CIRCULATION_TIMES_2 = 7.2738950934e-4 * Metre^2 / Second,
        uncertainty 2.3e-13;
    /// The reduced Planck constant in eV s.
    constant REDUCED_PLANCK_CONSTANT_IN_EV_S: Electronvolt * Second = ReducedPlanck;
    /// The reduced Planck constant times c in MeV fm.
    constant REDUCED_PLANCK_CONSTANT_TIMES_C_IN_MEV_FM: Megaelectronvolt * Femtometre =
        ReducedPlanck * SpeedOfLight;
    /// The Rydberg constant.
    constant RYDBERG_CONSTANT = 10973731.568157 / Metre, uncertainty 1.2e-5;
    /// The Rydberg constant times c in Hz.
    constant RYDBERG_CONSTANT_TIMES_C_IN_HZ = 3.2898419602500e15 * Hertz, uncertainty 3.6e3;
    /// The Rydberg constant times hc in eV.
    constant RYDBERG_CONSTANT_TIMES_HC_IN_EV = 13.605693122990 * Electronvolt, uncertainty 1.5e-11;
    /// The Rydberg constant times hc in J.
    constant RYDBERG_CONSTANT_TIMES_HC_IN_J = 2.1798723611030e-18 * Joule, uncertainty 2.4e-30;
    /// The speed of light in vacuum.
    constant SPEED_OF_LIGHT_IN_VACUUM: Metre / Second = SpeedOfLight;
    /// The vacuum electric permittivity.
    constant VACUUM_ELECTRIC_PERMITTIVITY = 8.8541878188e-12 * Farad / Metre, uncertainty 1.4e-21;
    /// The vacuum magnetic permeability.
    constant VACUUM_MAGNETIC_PERMEABILITY = 1.25663706127e-6 * Newton / Ampere^2,
        uncertainty 2.0e-16;
    /// The von Klitzing constant.
    constant VON_KLITZING_CONSTANT: Ohm = Planck / ElementaryCharge^2;
    /// The weak mixing angle.
    constant WEAK_MIXING_ANGLE = 0.22305, uncertainty 2.3e-4;
    /// The W to Z mass ratio.
    constant W_TO_Z_MASS_RATIO = 0.88145, uncertainty 1.3e-4;
}
