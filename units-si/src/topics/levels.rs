units_core::unit_system! {
    /// Gains, and levels on logarithmic scales.
    topic levels;

    /// The logarithm of a ratio of powers.
    dimension Gain "G";
    /// A tenth of a bel.
    unit Decibel "dB": Gain;
    /// The gain that multiplies a root-power by e.
    unit Neper "Np" = 20 / ln(10) * Decibel;

    /// Power relative to a milliwatt.
    level DecibelMilliwatt "dBm": power, base 10, multiplier 10, reference Milliwatt, step Decibel, alias Dbm;
    /// Power relative to a watt.
    level DecibelWatt "dBW": power, base 10, multiplier 10, reference Watt, step Decibel, alias Dbw;
}
