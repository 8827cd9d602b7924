units_core::unit_system! {
    /// CODATA 2022: the electron, the muon and the tau.
    topic codata_leptons;

    /// The classical electron radius.
    constant CLASSICAL_ELECTRON_RADIUS = 2.8179403205e-15 * Metre, uncertainty 1.3e-24;
    /// The Compton wavelength.
    constant COMPTON_WAVELENGTH = 2.42631023538e-12 * Metre, uncertainty 7.6e-22;
    /// The electron charge to mass quotient.
    constant ELECTRON_CHARGE_TO_MASS_QUOTIENT = -1.75882000838e11 * Coulomb / Kilogram,
        uncertainty 5.5e1;
    /// The electron-deuteron magnetic moment ratio.
    constant ELECTRON_DEUTERON_MAGNETIC_MOMENT_RATIO = -2143.9234921, uncertainty 5.6e-6;
    /// The electron-deuteron mass ratio.
    constant ELECTRON_DEUTERON_MASS_RATIO = 2.724437107629e-4, uncertainty 4.7e-15;
    /// The electron g factor.
    constant ELECTRON_G_FACTOR = -2.00231930436092, uncertainty 3.6e-13;
    /// The electron gyromagnetic ratio.
    constant ELECTRON_GYROMAGNETIC_RATIO = 1.76085962784e11 / (Second * Tesla), uncertainty 5.5e1;
    /// The electron gyromagnetic ratio in MHz/T.
    constant ELECTRON_GYROMAGNETIC_RATIO_IN_MHZ_PER_T = 28024.9513861 * Megahertz / Tesla,
        uncertainty 8.7e-6;
    /// The electron-helion mass ratio.
    constant ELECTRON_HELION_MASS_RATIO = 1.819543074649e-4, uncertainty 5.3e-15;
    /// The electron magnetic moment.
    constant ELECTRON_MAGNETIC_MOMENT = -9.2847646917e-24 * Joule / Tesla, uncertainty 2.9e-33;
    /// The electron magnetic moment anomaly.
    constant ELECTRON_MAGNETIC_MOMENT_ANOMALY = 1.15965218046e-3, uncertainty 1.8e-13;
    /// The electron magnetic moment to Bohr magneton ratio.
    constant ELECTRON_MAGNETIC_MOMENT_TO_BOHR_MAGNETON_RATIO = -1.00115965218046,
        uncertainty 1.8e-13;
    /// The electron magnetic moment to nuclear magneton ratio.
    constant ELECTRON_MAGNETIC_MOMENT_TO_NUCLEAR_MAGNETON_RATIO = -1838.281971877,
        uncertainty 3.2e-8;
    /// The electron mass.
    constant ELECTRON_MASS = 9.1093837139e-31 * Kilogram, uncertainty 2.8e-40;
    /// The electron mass energy equivalent.
    constant ELECTRON_MASS_ENERGY_EQUIVALENT = 8.1871057880e-14 * Joule, uncertainty 2.6e-23;
    /// The electron mass energy equivalent in MeV.
    constant ELECTRON_MASS_ENERGY_EQUIVALENT_IN_MEV = 0.51099895069 * Megaelectronvolt,
        uncertainty 1.6e-10;
    /// The electron mass in u.
    constant ELECTRON_MASS_IN_U = 5.485799090441e-4 * Dalton, uncertainty 9.7e-15;
    /// The electron molar mass.
    constant ELECTRON_MOLAR_MASS = 5.4857990962e-7 * Kilogram / Mole, uncertainty 1.7e-16;
    /// The electron-muon magnetic moment ratio.
    constant ELECTRON_MUON_MAGNETIC_MOMENT_RATIO = 206.7669881, uncertainty 4.6e-6;
    /// The electron-muon mass ratio.
    constant ELECTRON_MUON_MASS_RATIO = 4.83633170e-3, uncertainty 1.1e-10;
    /// The electron-neutron magnetic moment ratio.
    constant ELECTRON_NEUTRON_MAGNETIC_MOMENT_RATIO = 960.92048, uncertainty 2.3e-4;
    /// The electron-neutron mass ratio.
    constant ELECTRON_NEUTRON_MASS_RATIO = 5.4386734416e-4, uncertainty 2.2e-13;
    /// The electron-proton magnetic moment ratio.
    constant ELECTRON_PROTON_MAGNETIC_MOMENT_RATIO = -658.21068789, uncertainty 1.9e-7;
    /// The electron-proton mass ratio.
    constant ELECTRON_PROTON_MASS_RATIO = 5.446170214889e-4, uncertainty 9.4e-15;
    /// The electron relative atomic mass.
    constant ELECTRON_RELATIVE_ATOMIC_MASS = 5.485799090441e-4, uncertainty 9.7e-15;
    /// The electron-tau mass ratio.
    constant ELECTRON_TAU_MASS_RATIO = 2.87585e-4, uncertainty 1.9e-8;
    /// The electron to alpha particle mass ratio.
    constant ELECTRON_TO_ALPHA_PARTICLE_MASS_RATIO = 1.370933554733e-4, uncertainty 3.2e-15;
    /// The electron to shielded helion magnetic moment ratio.
    constant ELECTRON_TO_SHIELDED_HELION_MAGNETIC_MOMENT_RATIO = 864.05823986, uncertainty 7.0e-7;
    /// The electron to shielded proton magnetic moment ratio.
    constant ELECTRON_TO_SHIELDED_PROTON_MAGNETIC_MOMENT_RATIO = -658.2275856, uncertainty 2.7e-6;
    /// The electron-triton mass ratio.
    constant ELECTRON_TRITON_MASS_RATIO = 1.819200062327e-4, uncertainty 6.8e-15;
    /// The muon Compton wavelength.
    constant MUON_COMPTON_WAVELENGTH = 1.173444110e-14 * Metre, uncertainty 2.6e-22;
    /// The muon-electron mass ratio.
    constant MUON_ELECTRON_MASS_RATIO = 206.7682827, uncertainty 4.6e-6;
    /// The muon g factor.
    constant MUON_G_FACTOR = -2.00233184123, uncertainty 8.2e-10;
    /// The muon magnetic moment.
    constant MUON_MAGNETIC_MOMENT = -4.49044830e-26 * Joule / Tesla, uncertainty 1.0e-33;
    /// The muon magnetic moment anomaly.
    constant MUON_MAGNETIC_MOMENT_ANOMALY = 1.16592062e-3, uncertainty 4.1e-10;
    /// The muon magnetic moment to Bohr magneton ratio.
    constant MUON_MAGNETIC_MOMENT_TO_BOHR_MAGNETON_RATIO = -4.84197048e-3, uncertainty 1.1e-10;
    /// The muon magnetic moment to nuclear magneton ratio.
    constant MUON_MAGNETIC_MOMENT_TO_NUCLEAR_MAGNETON_RATIO = -8.89059704, uncertainty 2.0e-7;
    /// The muon mass.
    constant MUON_MASS = 1.883531627e-28 * Kilogram, uncertainty 4.2e-36;
    /// The muon mass energy equivalent.
    constant MUON_MASS_ENERGY_EQUIVALENT = 1.692833804e-11 * Joule, uncertainty 3.8e-19;
    /// The muon mass energy equivalent in MeV.
    constant MUON_MASS_ENERGY_EQUIVALENT_IN_MEV = 105.6583755 * Megaelectronvolt,
        uncertainty 2.3e-6;
    /// The muon mass in u.
    constant MUON_MASS_IN_U = 0.1134289257 * Dalton, uncertainty 2.5e-9;
    /// The muon molar mass.
    constant MUON_MOLAR_MASS = 1.134289258e-4 * Kilogram / Mole, uncertainty 2.5e-12;
    /// The muon-neutron mass ratio.
    constant MUON_NEUTRON_MASS_RATIO = 0.1124545168, uncertainty 2.5e-9;
    /// The muon-proton magnetic moment ratio.
    constant MUON_PROTON_MAGNETIC_MOMENT_RATIO = -3.183345146, uncertainty 7.1e-8;
    /// The muon-proton mass ratio.
    constant MUON_PROTON_MASS_RATIO = 0.1126095262, uncertainty 2.5e-9;
    /// The muon-tau mass ratio.
    constant MUON_TAU_MASS_RATIO = 5.94635e-2, uncertainty 4.0e-6;
    /// The reduced Compton wavelength.
    constant REDUCED_COMPTON_WAVELENGTH = 3.8615926744e-13 * Metre, uncertainty 1.2e-22;
    /// The reduced muon Compton wavelength.
    constant REDUCED_MUON_COMPTON_WAVELENGTH = 1.867594306e-15 * Metre, uncertainty 4.2e-23;
    /// The reduced tau Compton wavelength.
    constant REDUCED_TAU_COMPTON_WAVELENGTH = 1.110538e-16 * Metre, uncertainty 7.5e-21;
    /// The tau Compton wavelength.
    constant TAU_COMPTON_WAVELENGTH = 6.97771e-16 * Metre, uncertainty 4.7e-20;
    /// The tau-electron mass ratio.
    constant TAU_ELECTRON_MASS_RATIO = 3477.23, uncertainty 2.3e-1;
    /// The tau energy equivalent.
    constant TAU_ENERGY_EQUIVALENT = 1776.86 * Megaelectronvolt, uncertainty 1.2e-1;
    /// The tau mass.
    constant TAU_MASS = 3.16754e-27 * Kilogram, uncertainty 2.1e-31;
    /// The tau mass energy equivalent.
    constant TAU_MASS_ENERGY_EQUIVALENT = 2.84684e-10 * Joule, uncertainty 1.9e-14;
    /// The tau mass in u.
    constant TAU_MASS_IN_U = 1.90754 * Dalton, uncertainty 1.3e-4;
    /// The tau molar mass.
    constant TAU_MOLAR_MASS = 1.90754e-3 * Kilogram / Mole, uncertainty 1.3e-7;
    /// The tau-muon mass ratio.
    constant TAU_MUON_MASS_RATIO = 16.8170, uncertainty 1.1e-3;
    /// The tau-neutron mass ratio.
    constant TAU_NEUTRON_MASS_RATIO = 1.89115, uncertainty 1.3e-4;
    /// The tau-proton mass ratio.
    constant TAU_PROTON_MASS_RATIO = 1.89376, uncertainty 1.3e-4;
    /// The Thomson cross section.
    constant THOMSON_CROSS_SECTION = 6.6524587051e-29 * Metre^2, uncertainty 6.2e-38;
}
