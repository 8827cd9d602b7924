units_core::unit_system! {
    /// CODATA 2022: physical chemistry and thermal radiation.
    topic codata_chemistry;

    /// The atomic mass constant.
    constant ATOMIC_MASS_CONSTANT = 1.66053906892e-27 * Kilogram, uncertainty 5.2e-37;
    /// The atomic mass constant energy equivalent.
    constant ATOMIC_MASS_CONSTANT_ENERGY_EQUIVALENT = 1.49241808768e-10 * Joule,
        uncertainty 4.6e-20;
    /// The atomic mass constant energy equivalent in MeV.
    constant ATOMIC_MASS_CONSTANT_ENERGY_EQUIVALENT_IN_MEV = 931.49410372 * Megaelectronvolt,
        uncertainty 2.9e-7;
    /// The Boltzmann constant in eV/K.
    constant BOLTZMANN_CONSTANT_IN_EV_PER_K: Electronvolt / Kelvin = Boltzmann;
    /// The Boltzmann constant in Hz/K.
    constant BOLTZMANN_CONSTANT_IN_HZ_PER_K: Hertz / Kelvin = Boltzmann / Planck;
    /// The Boltzmann constant in inverse metre per kelvin.
    constant BOLTZMANN_CONSTANT_IN_INVERSE_METRE_PER_KELVIN: 1 / (Metre * Kelvin) =
        Boltzmann / (Planck * SpeedOfLight);
    /// The Faraday constant.
    constant FARADAY_CONSTANT: Coulomb / Mole = Avogadro * ElementaryCharge;
    /// The first radiation constant.
    constant FIRST_RADIATION_CONSTANT: Watt * Metre^2 = 2 * pi * Planck * SpeedOfLight^2;
    /// The first radiation constant for spectral radiance.
    constant FIRST_RADIATION_CONSTANT_FOR_SPECTRAL_RADIANCE: Watt * Metre^2 / Steradian =
        2 * Planck * SpeedOfLight^2 / Steradian;
    /// The Loschmidt constant (273.15 K, 100 kPa).
    constant LOSCHMIDT_CONSTANT_AT_100_KPA: 1 / Metre^3 = Bar / (Boltzmann * 273.15 * Kelvin);
    /// The Loschmidt constant (273.15 K, 101.325 kPa).
    constant LOSCHMIDT_CONSTANT_AT_1_ATM: 1 / Metre^3 = Atmosphere / (Boltzmann * 273.15 * Kelvin);
    /// The molar mass constant.
    constant MOLAR_MASS_CONSTANT = 1.00000000105e-3 * Kilogram / Mole, uncertainty 3.1e-13;
    /// The molar mass of carbon-12.
    constant MOLAR_MASS_OF_CARBON_12 = 12.0000000126e-3 * Kilogram / Mole, uncertainty 3.7e-12;
    /// The molar Planck constant.
    constant MOLAR_PLANCK_CONSTANT: Joule / (Hertz * Mole) = Avogadro * Planck;
    /// The molar volume of ideal gas (273.15 K, 100 kPa).
    constant MOLAR_VOLUME_OF_IDEAL_GAS_AT_100_KPA: Metre^3 / Mole =
        MOLAR_GAS_CONSTANT * 273.15 * Kelvin / Bar;
    /// The molar volume of ideal gas (273.15 K, 101.325 kPa).
    constant MOLAR_VOLUME_OF_IDEAL_GAS_AT_1_ATM: Metre^3 / Mole =
        MOLAR_GAS_CONSTANT * 273.15 * Kelvin / Atmosphere;
    /// The molar volume of silicon.
    constant MOLAR_VOLUME_OF_SILICON = 1.205883199e-5 * Metre^3 / Mole, uncertainty 6.0e-13;
    /// The Sackur-Tetrode constant (1 K, 100 kPa).
    constant SACKUR_TETRODE_CONSTANT_AT_100_KPA = -1.15170753496, uncertainty 4.7e-10;
    /// The Sackur-Tetrode constant (1 K, 101.325 kPa).
    constant SACKUR_TETRODE_CONSTANT_AT_1_ATM = -1.16487052149, uncertainty 4.7e-10;
    /// The second radiation constant.
    constant SECOND_RADIATION_CONSTANT: Metre * Kelvin = Planck * SpeedOfLight / Boltzmann;
    /// The Stefan-Boltzmann constant.
    constant STEFAN_BOLTZMANN_CONSTANT: Watt / (Metre^2 * Kelvin^4) =
        pi^2 * Boltzmann^4 / (60 * ReducedPlanck^3 * SpeedOfLight^2);
    /// The Wien frequency displacement law constant. The number is the root of x = 3(1 − e⁻ˣ).
    constant WIEN_FREQUENCY_DISPLACEMENT_LAW_CONSTANT: Hertz / Kelvin =
        2.82143937212207889340319133029 * Boltzmann / Planck;
    /// The Wien wavelength displacement law constant. The number is the root of x = 5(1 − e⁻ˣ).
    constant WIEN_WAVELENGTH_DISPLACEMENT_LAW_CONSTANT: Metre * Kelvin =
        Planck * SpeedOfLight / (4.96511423174427630369875913132 * Boltzmann);
}
