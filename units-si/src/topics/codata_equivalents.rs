units_core::unit_system! {
    /// CODATA 2022: energy equivalents, each the value of one unit in terms of another.
    topic codata_equivalents;

    /// The atomic mass unit-electron volt relationship.
    constant ATOMIC_MASS_UNIT_ELECTRON_VOLT_RELATIONSHIP = 9.3149410372e8 * Electronvolt,
        uncertainty 2.9e-1;
    /// The atomic mass unit-hartree relationship.
    constant ATOMIC_MASS_UNIT_HARTREE_RELATIONSHIP = 3.4231776922e7 * Hartree, uncertainty 1.1e-2;
    /// The atomic mass unit-hertz relationship.
    constant ATOMIC_MASS_UNIT_HERTZ_RELATIONSHIP = 2.25234272185e23 * Hertz, uncertainty 7.0e13;
    /// The atomic mass unit-inverse metre relationship.
    constant ATOMIC_MASS_UNIT_INVERSE_METRE_RELATIONSHIP = 7.5130066209e14 / Metre,
        uncertainty 2.3e5;
    /// The atomic mass unit-joule relationship.
    constant ATOMIC_MASS_UNIT_JOULE_RELATIONSHIP = 1.49241808768e-10 * Joule, uncertainty 4.6e-20;
    /// The atomic mass unit-kelvin relationship.
    constant ATOMIC_MASS_UNIT_KELVIN_RELATIONSHIP = 1.08095402067e13 * Kelvin, uncertainty 3.4e3;
    /// The atomic mass unit-kilogram relationship.
    constant ATOMIC_MASS_UNIT_KILOGRAM_RELATIONSHIP = 1.66053906892e-27 * Kilogram,
        uncertainty 5.2e-37;
    /// The electron volt-atomic mass unit relationship.
    constant ELECTRON_VOLT_ATOMIC_MASS_UNIT_RELATIONSHIP = 1.07354410083e-9 * Dalton,
        uncertainty 3.3e-19;
    /// The electron volt-hartree relationship.
    constant ELECTRON_VOLT_HARTREE_RELATIONSHIP = 3.6749322175665e-2 * Hartree, uncertainty 4.0e-14;
    /// The electron volt-hertz relationship.
    constant ELECTRON_VOLT_HERTZ_RELATIONSHIP: Hertz = Electronvolt / Planck;
    /// The electron volt-inverse metre relationship.
    constant ELECTRON_VOLT_INVERSE_METRE_RELATIONSHIP: 1 / Metre =
        Electronvolt / (Planck * SpeedOfLight);
    /// The electron volt-joule relationship.
    constant ELECTRON_VOLT_JOULE_RELATIONSHIP: Joule = Electronvolt;
    /// The electron volt-kelvin relationship.
    constant ELECTRON_VOLT_KELVIN_RELATIONSHIP: Kelvin = Electronvolt / Boltzmann;
    /// The electron volt-kilogram relationship.
    constant ELECTRON_VOLT_KILOGRAM_RELATIONSHIP: Kilogram = Electronvolt / SpeedOfLight^2;
    /// The hartree-atomic mass unit relationship.
    constant HARTREE_ATOMIC_MASS_UNIT_RELATIONSHIP = 2.92126231797e-8 * Dalton, uncertainty 9.1e-18;
    /// The hartree-electron volt relationship.
    constant HARTREE_ELECTRON_VOLT_RELATIONSHIP = 27.211386245981 * Electronvolt,
        uncertainty 3.0e-11;
    /// The hartree-hertz relationship.
    constant HARTREE_HERTZ_RELATIONSHIP = 6.5796839204999e15 * Hertz, uncertainty 7.2e3;
    /// The hartree-inverse metre relationship.
    constant HARTREE_INVERSE_METRE_RELATIONSHIP = 2.1947463136314e7 / Metre, uncertainty 2.4e-5;
    /// The hartree-joule relationship.
    constant HARTREE_JOULE_RELATIONSHIP = 4.3597447222060e-18 * Joule, uncertainty 4.8e-30;
    /// The hartree-kelvin relationship.
    constant HARTREE_KELVIN_RELATIONSHIP = 3.1577502480398e5 * Kelvin, uncertainty 3.4e-7;
    /// The hartree-kilogram relationship.
    constant HARTREE_KILOGRAM_RELATIONSHIP = 4.8508702095419e-35 * Kilogram, uncertainty 5.3e-47;
    /// The hertz-atomic mass unit relationship.
    constant HERTZ_ATOMIC_MASS_UNIT_RELATIONSHIP = 4.4398216590e-24 * Dalton, uncertainty 1.4e-33;
    /// The hertz-electron volt relationship.
    constant HERTZ_ELECTRON_VOLT_RELATIONSHIP: Electronvolt = Hertz * Planck;
    /// The hertz-hartree relationship.
    constant HERTZ_HARTREE_RELATIONSHIP = 1.5198298460574e-16 * Hartree, uncertainty 1.7e-28;
    /// The hertz-inverse metre relationship.
    constant HERTZ_INVERSE_METRE_RELATIONSHIP: 1 / Metre = Hertz / SpeedOfLight;
    /// The hertz-joule relationship.
    constant HERTZ_JOULE_RELATIONSHIP: Joule = Hertz * Planck;
    /// The hertz-kelvin relationship.
    constant HERTZ_KELVIN_RELATIONSHIP: Kelvin = Hertz * Planck / Boltzmann;
    /// The hertz-kilogram relationship.
    constant HERTZ_KILOGRAM_RELATIONSHIP: Kilogram = Hertz * Planck / SpeedOfLight^2;
    /// The inverse metre-atomic mass unit relationship.
    constant INVERSE_METRE_ATOMIC_MASS_UNIT_RELATIONSHIP = 1.33102504824e-15 * Dalton,
        uncertainty 4.1e-25;
    /// The inverse metre-electron volt relationship.
    constant INVERSE_METRE_ELECTRON_VOLT_RELATIONSHIP: Electronvolt = Planck * SpeedOfLight / Metre;
    /// The inverse metre-hartree relationship.
    constant INVERSE_METRE_HARTREE_RELATIONSHIP = 4.5563352529132e-8 * Hartree, uncertainty 5.0e-20;
    /// The inverse metre-hertz relationship.
    constant INVERSE_METRE_HERTZ_RELATIONSHIP: Hertz = SpeedOfLight / Metre;
    /// The inverse metre-joule relationship.
    constant INVERSE_METRE_JOULE_RELATIONSHIP: Joule = Planck * SpeedOfLight / Metre;
    /// The inverse metre-kelvin relationship.
    constant INVERSE_METRE_KELVIN_RELATIONSHIP: Kelvin =
        Planck * SpeedOfLight / (Metre * Boltzmann);
    /// The inverse metre-kilogram relationship.
    constant INVERSE_METRE_KILOGRAM_RELATIONSHIP: Kilogram = Planck / (Metre * SpeedOfLight);
    /// The joule-atomic mass unit relationship.
    constant JOULE_ATOMIC_MASS_UNIT_RELATIONSHIP = 6.7005352471e9 * Dalton, uncertainty 2.1e0;
    /// The joule-electron volt relationship.
    constant JOULE_ELECTRON_VOLT_RELATIONSHIP: Electronvolt = Joule;
    /// The joule-hartree relationship.
    constant JOULE_HARTREE_RELATIONSHIP = 2.2937122783969e17 * Hartree, uncertainty 2.5e5;
    /// The joule-hertz relationship.
    constant JOULE_HERTZ_RELATIONSHIP: Hertz = Joule / Planck;
    /// The joule-inverse metre relationship.
    constant JOULE_INVERSE_METRE_RELATIONSHIP: 1 / Metre = Joule / (Planck * SpeedOfLight);
    /// The joule-kelvin relationship.
    constant JOULE_KELVIN_RELATIONSHIP: Kelvin = Joule / Boltzmann;
    /// The joule-kilogram relationship.
    constant JOULE_KILOGRAM_RELATIONSHIP: Kilogram = Joule / SpeedOfLight^2;
    /// The kelvin-atomic mass unit relationship.
    constant KELVIN_ATOMIC_MASS_UNIT_RELATIONSHIP = 9.2510872884e-14 * Dalton, uncertainty 2.9e-23;
    /// The kelvin-electron volt relationship.
    constant KELVIN_ELECTRON_VOLT_RELATIONSHIP: Electronvolt = Kelvin * Boltzmann;
    /// The kelvin-hartree relationship.
    constant KELVIN_HARTREE_RELATIONSHIP = 3.1668115634564e-6 * Hartree, uncertainty 3.5e-18;
    /// The kelvin-hertz relationship.
    constant KELVIN_HERTZ_RELATIONSHIP: Hertz = Kelvin * Boltzmann / Planck;
    /// The kelvin-inverse metre relationship.
    constant KELVIN_INVERSE_METRE_RELATIONSHIP: 1 / Metre =
        Kelvin * Boltzmann / (Planck * SpeedOfLight);
    /// The kelvin-joule relationship.
    constant KELVIN_JOULE_RELATIONSHIP: Joule = Kelvin * Boltzmann;
    /// The kelvin-kilogram relationship.
    constant KELVIN_KILOGRAM_RELATIONSHIP: Kilogram = Kelvin * Boltzmann / SpeedOfLight^2;
    /// The kilogram-atomic mass unit relationship.
    constant KILOGRAM_ATOMIC_MASS_UNIT_RELATIONSHIP = 6.0221407537e26 * Dalton, uncertainty 1.9e17;
    /// The kilogram-electron volt relationship.
    constant KILOGRAM_ELECTRON_VOLT_RELATIONSHIP: Electronvolt = Kilogram * SpeedOfLight^2;
    /// The kilogram-hartree relationship.
    constant KILOGRAM_HARTREE_RELATIONSHIP = 2.0614857887415e34 * Hartree, uncertainty 2.2e22;
    /// The kilogram-hertz relationship.
    constant KILOGRAM_HERTZ_RELATIONSHIP: Hertz = Kilogram * SpeedOfLight^2 / Planck;
    /// The kilogram-inverse metre relationship.
    constant KILOGRAM_INVERSE_METRE_RELATIONSHIP: 1 / Metre = Kilogram * SpeedOfLight / Planck;
    /// The kilogram-joule relationship.
    constant KILOGRAM_JOULE_RELATIONSHIP: Joule = Kilogram * SpeedOfLight^2;
    /// The kilogram-kelvin relationship.
    constant KILOGRAM_KELVIN_RELATIONSHIP: Kelvin = Kilogram * SpeedOfLight^2 / Boltzmann;
}
