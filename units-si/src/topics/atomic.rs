units_core::unit_system! {
    /// Units of atomic and nuclear physics. The measured ones are those of CODATA 2022.
    topic atomic;

    /// About the size of a proton.
    unit Fermi "fermi": Length = Femtometre;
    /// The unit of nuclear cross-sections.
    unit Barn "b": Area = 100 * Femtometre^2, prefixes Femto, Pico, Nano, Micro, Milli;
    /// The unit of molecular dipoles: 1e-18 statcoulomb centimetres.
    unit Debye "D": ElectricDipoleMoment = 1e-21 * Coulomb * Metre^2 / (Second * SpeedOfLight);

    /// The atomic unit of mass, as measured.
    unit ElectronMass "mₑ" "m_e": Mass = 9.1093837139e-31 * Kilogram, plural "electron masses";
    /// The atomic unit of length, as measured.
    unit Bohr "a₀" "a_0": Length = 5.29177210544e-11 * Metre;
    /// The atomic unit of energy, as measured.
    unit Hartree "Eₕ" "E_h": Energy = 4.3597447222060e-18 * Joule;
    /// About the energy that ionises hydrogen.
    unit Rydberg "Ry" = Hartree / 2;
    /// The atomic unit of time.
    unit AtomicTime "t_au": Time = ReducedPlanck / Hartree, name "atomic unit of time";
}
