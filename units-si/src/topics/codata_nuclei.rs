units_core::unit_system! {
    /// CODATA 2022: the deuteron, the triton, the helion and the alpha particle.
    topic codata_nuclei;

    /// The alpha particle-electron mass ratio.
    constant ALPHA_PARTICLE_ELECTRON_MASS_RATIO = 7294.29954171, uncertainty 1.7e-7;
    /// The alpha particle mass.
    constant ALPHA_PARTICLE_MASS = 6.6446573450e-27 * Kilogram, uncertainty 2.1e-36;
    /// The alpha particle mass energy equivalent.
    constant ALPHA_PARTICLE_MASS_ENERGY_EQUIVALENT = 5.9719201997e-10 * Joule, uncertainty 1.9e-19;
    /// The alpha particle mass energy equivalent in MeV.
    constant ALPHA_PARTICLE_MASS_ENERGY_EQUIVALENT_IN_MEV = 3727.3794118 * Megaelectronvolt,
        uncertainty 1.2e-6;
    /// The alpha particle mass in u.
    constant ALPHA_PARTICLE_MASS_IN_U = 4.001506179129 * Dalton, uncertainty 6.2e-11;
    /// The alpha particle molar mass.
    constant ALPHA_PARTICLE_MOLAR_MASS = 4.0015061833e-3 * Kilogram / Mole, uncertainty 1.2e-12;
    /// The alpha particle-proton mass ratio.
    constant ALPHA_PARTICLE_PROTON_MASS_RATIO = 3.972599690252, uncertainty 7.0e-11;
    /// The alpha particle relative atomic mass.
    constant ALPHA_PARTICLE_RELATIVE_ATOMIC_MASS = 4.001506179129, uncertainty 6.2e-11;
    /// The alpha particle rms charge radius.
    constant ALPHA_PARTICLE_RMS_CHARGE_RADIUS = 1.6785e-15 * Metre, uncertainty 2.1e-18;
    /// The deuteron-electron magnetic moment ratio.
    constant DEUTERON_ELECTRON_MAGNETIC_MOMENT_RATIO = -4.664345550e-4, uncertainty 1.2e-12;
    /// The deuteron-electron mass ratio.
    constant DEUTERON_ELECTRON_MASS_RATIO = 3670.482967655, uncertainty 6.3e-8;
    /// The deuteron g factor.
    constant DEUTERON_G_FACTOR = 0.8574382335, uncertainty 2.2e-9;
    /// The deuteron magnetic moment.
    constant DEUTERON_MAGNETIC_MOMENT = 4.330735087e-27 * Joule / Tesla, uncertainty 1.1e-35;
    /// The deuteron magnetic moment to Bohr magneton ratio.
    constant DEUTERON_MAGNETIC_MOMENT_TO_BOHR_MAGNETON_RATIO = 4.669754568e-4, uncertainty 1.2e-12;
    /// The deuteron magnetic moment to nuclear magneton ratio.
    constant DEUTERON_MAGNETIC_MOMENT_TO_NUCLEAR_MAGNETON_RATIO = 0.8574382335, uncertainty 2.2e-9;
    /// The deuteron mass.
    constant DEUTERON_MASS = 3.3435837768e-27 * Kilogram, uncertainty 1.0e-36;
    /// The deuteron mass energy equivalent.
    constant DEUTERON_MASS_ENERGY_EQUIVALENT = 3.00506323491e-10 * Joule, uncertainty 9.4e-20;
    /// The deuteron mass energy equivalent in MeV.
    constant DEUTERON_MASS_ENERGY_EQUIVALENT_IN_MEV = 1875.61294500 * Megaelectronvolt,
        uncertainty 5.8e-7;
    /// The deuteron mass in u.
    constant DEUTERON_MASS_IN_U = 2.013553212544 * Dalton, uncertainty 1.5e-11;
    /// The deuteron molar mass.
    constant DEUTERON_MOLAR_MASS = 2.01355321466e-3 * Kilogram / Mole, uncertainty 6.3e-13;
    /// The deuteron-neutron magnetic moment ratio.
    constant DEUTERON_NEUTRON_MAGNETIC_MOMENT_RATIO = -0.44820652, uncertainty 1.1e-7;
    /// The deuteron-proton magnetic moment ratio.
    constant DEUTERON_PROTON_MAGNETIC_MOMENT_RATIO = 0.30701220930, uncertainty 7.9e-10;
    /// The deuteron-proton mass ratio.
    constant DEUTERON_PROTON_MASS_RATIO = 1.9990075012699, uncertainty 8.4e-12;
    /// The deuteron relative atomic mass.
    constant DEUTERON_RELATIVE_ATOMIC_MASS = 2.013553212544, uncertainty 1.5e-11;
    /// The deuteron rms charge radius.
    constant DEUTERON_RMS_CHARGE_RADIUS = 2.12778e-15 * Metre, uncertainty 2.7e-19;
    /// The helion-electron mass ratio.
    constant HELION_ELECTRON_MASS_RATIO = 5495.88527984, uncertainty 1.6e-7;
    /// The helion g factor.
    constant HELION_G_FACTOR = -4.2552506995, uncertainty 3.4e-9;
    /// The helion magnetic moment.
    constant HELION_MAGNETIC_MOMENT = -1.07461755198e-26 * Joule / Tesla, uncertainty 9.3e-36;
    /// The helion magnetic moment to Bohr magneton ratio.
    constant HELION_MAGNETIC_MOMENT_TO_BOHR_MAGNETON_RATIO = -1.15874098083e-3, uncertainty 9.4e-13;
    /// The helion magnetic moment to nuclear magneton ratio.
    constant HELION_MAGNETIC_MOMENT_TO_NUCLEAR_MAGNETON_RATIO = -2.1276253498, uncertainty 1.7e-9;
    /// The helion mass.
    constant HELION_MASS = 5.0064127862e-27 * Kilogram, uncertainty 1.6e-36;
    /// The helion mass energy equivalent.
    constant HELION_MASS_ENERGY_EQUIVALENT = 4.4995394185e-10 * Joule, uncertainty 1.4e-19;
    /// The helion mass energy equivalent in MeV.
    constant HELION_MASS_ENERGY_EQUIVALENT_IN_MEV = 2808.39161112 * Megaelectronvolt,
        uncertainty 8.8e-7;
    /// The helion mass in u.
    constant HELION_MASS_IN_U = 3.014932246932 * Dalton, uncertainty 7.4e-11;
    /// The helion molar mass.
    constant HELION_MOLAR_MASS = 3.01493225010e-3 * Kilogram / Mole, uncertainty 9.4e-13;
    /// The helion-proton mass ratio.
    constant HELION_PROTON_MASS_RATIO = 2.993152671552, uncertainty 7.0e-11;
    /// The helion relative atomic mass.
    constant HELION_RELATIVE_ATOMIC_MASS = 3.014932246932, uncertainty 7.4e-11;
    /// The helion shielding shift.
    constant HELION_SHIELDING_SHIFT = 5.9967029e-5, uncertainty 2.3e-11;
    /// The shielded helion gyromagnetic ratio.
    constant SHIELDED_HELION_GYROMAGNETIC_RATIO = 2.0378946078e8 / (Second * Tesla),
        uncertainty 1.8e-1;
    /// The shielded helion gyromagnetic ratio in MHz/T.
    constant SHIELDED_HELION_GYROMAGNETIC_RATIO_IN_MHZ_PER_T = 32.434100033 * Megahertz / Tesla,
        uncertainty 2.8e-8;
    /// The shielded helion magnetic moment.
    constant SHIELDED_HELION_MAGNETIC_MOMENT = -1.07455311035e-26 * Joule / Tesla,
        uncertainty 9.3e-36;
    /// The shielded helion magnetic moment to Bohr magneton ratio.
    constant SHIELDED_HELION_MAGNETIC_MOMENT_TO_BOHR_MAGNETON_RATIO = -1.15867149457e-3,
        uncertainty 9.4e-13;
    /// The shielded helion magnetic moment to nuclear magneton ratio.
    constant SHIELDED_HELION_MAGNETIC_MOMENT_TO_NUCLEAR_MAGNETON_RATIO = -2.1274977624,
        uncertainty 1.7e-9;
    /// The shielded helion to proton magnetic moment ratio.
    constant SHIELDED_HELION_TO_PROTON_MAGNETIC_MOMENT_RATIO = -0.76176657721, uncertainty 6.6e-10;
    /// The shielded helion to shielded proton magnetic moment ratio.
    constant SHIELDED_HELION_TO_SHIELDED_PROTON_MAGNETIC_MOMENT_RATIO = -0.7617861334,
        uncertainty 3.1e-9;
    /// The shielding difference of deuteron and proton in HD.
    constant SHIELDING_DIFFERENCE_OF_DEUTERON_AND_PROTON_IN_HD = 1.98770e-8, uncertainty 1.0e-12;
    /// The shielding difference of triton and proton in HT.
    constant SHIELDING_DIFFERENCE_OF_TRITON_AND_PROTON_IN_HT = 2.39450e-8, uncertainty 2.0e-12;
    /// The triton-electron mass ratio.
    constant TRITON_ELECTRON_MASS_RATIO = 5496.92153551, uncertainty 2.1e-7;
    /// The triton g factor.
    constant TRITON_G_FACTOR = 5.957924930, uncertainty 1.2e-8;
    /// The triton magnetic moment.
    constant TRITON_MAGNETIC_MOMENT = 1.5046095178e-26 * Joule / Tesla, uncertainty 3.0e-35;
    /// The triton magnetic moment to Bohr magneton ratio.
    constant TRITON_MAGNETIC_MOMENT_TO_BOHR_MAGNETON_RATIO = 1.6223936648e-3, uncertainty 3.2e-12;
    /// The triton magnetic moment to nuclear magneton ratio.
    constant TRITON_MAGNETIC_MOMENT_TO_NUCLEAR_MAGNETON_RATIO = 2.9789624650, uncertainty 5.9e-9;
    /// The triton mass.
    constant TRITON_MASS = 5.0073567512e-27 * Kilogram, uncertainty 1.6e-36;
    /// The triton mass energy equivalent.
    constant TRITON_MASS_ENERGY_EQUIVALENT = 4.5003878119e-10 * Joule, uncertainty 1.4e-19;
    /// The triton mass energy equivalent in MeV.
    constant TRITON_MASS_ENERGY_EQUIVALENT_IN_MEV = 2808.92113668 * Megaelectronvolt,
        uncertainty 8.8e-7;
    /// The triton mass in u.
    constant TRITON_MASS_IN_U = 3.01550071597 * Dalton, uncertainty 1.0e-10;
    /// The triton molar mass.
    constant TRITON_MOLAR_MASS = 3.01550071913e-3 * Kilogram / Mole, uncertainty 9.4e-13;
    /// The triton-proton mass ratio.
    constant TRITON_PROTON_MASS_RATIO = 2.99371703403, uncertainty 1.0e-10;
    /// The triton relative atomic mass.
    constant TRITON_RELATIVE_ATOMIC_MASS = 3.01550071597, uncertainty 1.0e-10;
    /// The triton to proton magnetic moment ratio.
    constant TRITON_TO_PROTON_MAGNETIC_MOMENT_RATIO = 1.0666399189, uncertainty 2.1e-9;
}
