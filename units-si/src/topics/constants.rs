units_core::unit_system! {
    /// The constants that define the SI, and a few that follow from them or from convention.
    /// As units they cancel exactly: MeV/c² times c² is MeV.
    topic constants;

    /// The hyperfine frequency of caesium-133, as a unit.
    unit CaesiumFrequency "ν_Cs" "nu_Cs": Frequency = 9192631770 * Hertz;
    /// The speed of light in vacuum, as a unit.
    unit SpeedOfLight "c": Speed = 299792458 * Metre / Second;
    /// The Planck constant, as a unit. The symbol `h` is the hour's.
    unit Planck "ℎ" "h_P": Action = 6.62607015e-34 * Joule * Second, name "Planck constant";
    /// The reduced Planck constant, as a unit.
    unit ReducedPlanck "ħ" "ℏ" "hbar": Action = Planck / (2 * pi), name "reduced Planck constant";
    /// The charge of the proton, as a unit.
    unit ElementaryCharge "e": ElectricCharge = 1.602176634e-19 * Coulomb;
    /// The Boltzmann constant, as a unit.
    unit Boltzmann "k_B": Entropy = 1.380649e-23 * Joule / Kelvin, name "Boltzmann constant";
    /// The Avogadro constant, as a unit.
    unit Avogadro "N_A" = 6.02214076e23 / Mole, name "Avogadro constant";
    /// The luminous efficacy of light at 540 THz, as a unit.
    unit StandardEfficacy "K_cd": LuminousEfficacy = 683 * Lumen / Watt;
    /// The conventional acceleration of free fall, as a unit.
    unit StandardGravity "gₙ" "g_n" "gn": Acceleration = 9.80665 * Metre / Second^2;

    /// Δν(Cs), which defines the second.
    constant CAESIUM_FREQUENCY: Hertz = CaesiumFrequency;
    /// c, which defines the metre.
    constant SPEED_OF_LIGHT: Metre / Second = SpeedOfLight;
    /// h, which defines the kilogram.
    constant PLANCK_CONSTANT: Joule * Second = Planck;
    /// e, which defines the ampere.
    constant ELEMENTARY_CHARGE: Coulomb = ElementaryCharge;
    /// k, which defines the kelvin.
    constant BOLTZMANN_CONSTANT: Joule / Kelvin = Boltzmann;
    /// N(A), which defines the mole.
    constant AVOGADRO_CONSTANT: 1 / Mole = Avogadro;
    /// K(cd), which defines the candela.
    constant LUMINOUS_EFFICACY: Lumen / Watt = StandardEfficacy;

    /// ħ, the Planck constant over 2π.
    constant REDUCED_PLANCK_CONSTANT: Joule * Second = ReducedPlanck;
    /// R, of the ideal gas law.
    constant MOLAR_GAS_CONSTANT: Joule / (Mole * Kelvin) = Avogadro * Boltzmann;
    /// The conventional acceleration of free fall.
    constant STANDARD_GRAVITY: Metre / Second^2 = StandardGravity;
}
