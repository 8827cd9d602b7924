units_core::unit_system! {
    /// CODATA 2022: the proton and the neutron.
    topic codata_nucleons;

    /// The neutron Compton wavelength.
    constant NEUTRON_COMPTON_WAVELENGTH = 1.31959090382e-15 * Metre, uncertainty 6.7e-25;
    /// The neutron-electron magnetic moment ratio.
    constant NEUTRON_ELECTRON_MAGNETIC_MOMENT_RATIO = 1.04066884e-3, uncertainty 2.4e-10;
    /// The neutron-electron mass ratio.
    constant NEUTRON_ELECTRON_MASS_RATIO = 1838.68366200, uncertainty 7.4e-7;
    /// The neutron g factor.
    constant NEUTRON_G_FACTOR = -3.82608552, uncertainty 9.0e-7;
    /// The neutron gyromagnetic ratio.
    constant NEUTRON_GYROMAGNETIC_RATIO = 1.83247174e8 / (Second * Tesla), uncertainty 4.3e1;
    /// The neutron gyromagnetic ratio in MHz/T.
    constant NEUTRON_GYROMAGNETIC_RATIO_IN_MHZ_PER_T = 29.1646935 * Megahertz / Tesla,
        uncertainty 6.9e-6;
    /// The neutron magnetic moment.
    constant NEUTRON_MAGNETIC_MOMENT = -9.6623653e-27 * Joule / Tesla, uncertainty 2.3e-33;
    /// The neutron magnetic moment to Bohr magneton ratio.
    constant NEUTRON_MAGNETIC_MOMENT_TO_BOHR_MAGNETON_RATIO = -1.04187565e-3, uncertainty 2.5e-10;
    /// The neutron magnetic moment to nuclear magneton ratio.
    constant NEUTRON_MAGNETIC_MOMENT_TO_NUCLEAR_MAGNETON_RATIO = -1.91304276, uncertainty 4.5e-7;
    /// The neutron mass.
    constant NEUTRON_MASS = 1.67492750056e-27 * Kilogram, uncertainty 8.5e-37;
    /// The neutron mass energy equivalent.
    constant NEUTRON_MASS_ENERGY_EQUIVALENT = 1.50534976514e-10 * Joule, uncertainty 7.6e-20;
    /// The neutron mass energy equivalent in MeV.
    constant NEUTRON_MASS_ENERGY_EQUIVALENT_IN_MEV = 939.56542194 * Megaelectronvolt,
        uncertainty 4.8e-7;
    /// The neutron mass in u.
    constant NEUTRON_MASS_IN_U = 1.00866491606 * Dalton, uncertainty 4.0e-10;
    /// The neutron molar mass.
    constant NEUTRON_MOLAR_MASS = 1.00866491712e-3 * Kilogram / Mole, uncertainty 5.1e-13;
    /// The neutron-muon mass ratio.
    constant NEUTRON_MUON_MASS_RATIO = 8.89248408, uncertainty 2.0e-7;
    /// The neutron-proton magnetic moment ratio.
    constant NEUTRON_PROTON_MAGNETIC_MOMENT_RATIO = -0.68497935, uncertainty 1.6e-7;
    /// The neutron-proton mass difference.
    constant NEUTRON_PROTON_MASS_DIFFERENCE = 2.30557461e-30 * Kilogram, uncertainty 6.7e-37;
    /// The neutron-proton mass difference energy equivalent.
    constant NEUTRON_PROTON_MASS_DIFFERENCE_ENERGY_EQUIVALENT = 2.07214712e-13 * Joule,
        uncertainty 6.0e-20;
    /// The neutron-proton mass difference energy equivalent in MeV.
    constant NEUTRON_PROTON_MASS_DIFFERENCE_ENERGY_EQUIVALENT_IN_MEV =
        1.29333251 * Megaelectronvolt, uncertainty 3.8e-7;
    /// The neutron-proton mass difference in u.
    constant NEUTRON_PROTON_MASS_DIFFERENCE_IN_U = 1.38844948e-3 * Dalton, uncertainty 4.0e-10;
    /// The neutron-proton mass ratio.
    constant NEUTRON_PROTON_MASS_RATIO = 1.00137841946, uncertainty 4.0e-10;
    /// The neutron relative atomic mass.
    constant NEUTRON_RELATIVE_ATOMIC_MASS = 1.00866491606, uncertainty 4.0e-10;
    /// The neutron-tau mass ratio.
    constant NEUTRON_TAU_MASS_RATIO = 0.528779, uncertainty 3.6e-5;
    /// The neutron to shielded proton magnetic moment ratio.
    constant NEUTRON_TO_SHIELDED_PROTON_MAGNETIC_MOMENT_RATIO = -0.68499694, uncertainty 1.6e-7;
    /// The proton charge to mass quotient.
    constant PROTON_CHARGE_TO_MASS_QUOTIENT = 9.5788331430e7 * Coulomb / Kilogram,
        uncertainty 3.0e-2;
    /// The proton Compton wavelength.
    constant PROTON_COMPTON_WAVELENGTH = 1.32140985360e-15 * Metre, uncertainty 4.1e-25;
    /// The proton-electron mass ratio.
    constant PROTON_ELECTRON_MASS_RATIO = 1836.152673426, uncertainty 3.2e-8;
    /// The proton g factor.
    constant PROTON_G_FACTOR = 5.5856946893, uncertainty 1.6e-9;
    /// The proton gyromagnetic ratio.
    constant PROTON_GYROMAGNETIC_RATIO = 2.6752218708e8 / (Second * Tesla), uncertainty 1.1e-1;
    /// The proton gyromagnetic ratio in MHz/T.
    constant PROTON_GYROMAGNETIC_RATIO_IN_MHZ_PER_T = 42.577478461 * Megahertz / Tesla,
        uncertainty 1.8e-8;
    /// The proton magnetic moment.
    constant PROTON_MAGNETIC_MOMENT = 1.41060679545e-26 * Joule / Tesla, uncertainty 6.0e-36;
    /// The proton magnetic moment to Bohr magneton ratio.
    constant PROTON_MAGNETIC_MOMENT_TO_BOHR_MAGNETON_RATIO = 1.52103220230e-3, uncertainty 4.5e-13;
    /// The proton magnetic moment to nuclear magneton ratio.
    constant PROTON_MAGNETIC_MOMENT_TO_NUCLEAR_MAGNETON_RATIO = 2.79284734463, uncertainty 8.2e-10;
    /// The proton magnetic shielding correction.
    constant PROTON_MAGNETIC_SHIELDING_CORRECTION = 2.56715e-5, uncertainty 4.1e-9;
    /// The proton mass.
    constant PROTON_MASS = 1.67262192595e-27 * Kilogram, uncertainty 5.2e-37;
    /// The proton mass energy equivalent.
    constant PROTON_MASS_ENERGY_EQUIVALENT = 1.50327761802e-10 * Joule, uncertainty 4.7e-20;
    /// The proton mass energy equivalent in MeV.
    constant PROTON_MASS_ENERGY_EQUIVALENT_IN_MEV = 938.27208943 * Megaelectronvolt,
        uncertainty 2.9e-7;
    /// The proton mass in u.
    constant PROTON_MASS_IN_U = 1.0072764665789 * Dalton, uncertainty 8.3e-12;
    /// The proton molar mass.
    constant PROTON_MOLAR_MASS = 1.00727646764e-3 * Kilogram / Mole, uncertainty 3.1e-13;
    /// The proton-muon mass ratio.
    constant PROTON_MUON_MASS_RATIO = 8.88024338, uncertainty 2.0e-7;
    /// The proton-neutron magnetic moment ratio.
    constant PROTON_NEUTRON_MAGNETIC_MOMENT_RATIO = -1.45989802, uncertainty 3.4e-7;
    /// The proton-neutron mass ratio.
    constant PROTON_NEUTRON_MASS_RATIO = 0.99862347797, uncertainty 4.0e-10;
    /// The proton relative atomic mass.
    constant PROTON_RELATIVE_ATOMIC_MASS = 1.0072764665789, uncertainty 8.3e-12;
    /// The proton rms charge radius.
    constant PROTON_RMS_CHARGE_RADIUS = 8.4075e-16 * Metre, uncertainty 6.4e-19;
    /// The proton-tau mass ratio.
    constant PROTON_TAU_MASS_RATIO = 0.528051, uncertainty 3.6e-5;
    /// The reduced neutron Compton wavelength.
    constant REDUCED_NEUTRON_COMPTON_WAVELENGTH = 2.1001941520e-16 * Metre, uncertainty 1.1e-25;
    /// The reduced proton Compton wavelength.
    constant REDUCED_PROTON_COMPTON_WAVELENGTH = 2.10308910051e-16 * Metre, uncertainty 6.6e-26;
    /// The shielded proton gyromagnetic ratio.
    constant SHIELDED_PROTON_GYROMAGNETIC_RATIO = 2.675153194e8 / (Second * Tesla),
        uncertainty 1.1e0;
    /// The shielded proton gyromagnetic ratio in MHz/T.
    constant SHIELDED_PROTON_GYROMAGNETIC_RATIO_IN_MHZ_PER_T = 42.57638543 * Megahertz / Tesla,
        uncertainty 1.7e-7;
    /// The shielded proton magnetic moment.
    constant SHIELDED_PROTON_MAGNETIC_MOMENT = 1.4105705830e-26 * Joule / Tesla,
        uncertainty 5.8e-35;
    /// The shielded proton magnetic moment to Bohr magneton ratio.
    constant SHIELDED_PROTON_MAGNETIC_MOMENT_TO_BOHR_MAGNETON_RATIO = 1.5209931551e-3,
        uncertainty 6.2e-12;
    /// The shielded proton magnetic moment to nuclear magneton ratio.
    constant SHIELDED_PROTON_MAGNETIC_MOMENT_TO_NUCLEAR_MAGNETON_RATIO = 2.792775648,
        uncertainty 1.1e-8;
}
