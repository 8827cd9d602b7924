units_core::unit_system! {
    /// Gains, intervals of frequency, and levels on logarithmic scales.
    /// A gain is an ordinary quantity. A level has a reference, and says whether it is of a power.
    topic levels;

    /// The logarithm of a ratio of powers.
    dimension Gain "G";
    /// Gain lost in unit length.
    quantity Attenuation = Gain / Length;

    /// A tenth of a bel.
    unit Decibel "dB": Gain;
    /// The gain that multiplies a power by ten. The symbol `B` is the byte's.
    unit Bel "bel" = 10 * Decibel;
    /// The gain that multiplies a root-power by e.
    unit Neper "Np" = 20 / ln(10) * Decibel;

    /// The logarithm of a ratio of frequencies.
    dimension FrequencyInterval "F";
    /// The interval that doubles a frequency.
    unit Octave "oct": FrequencyInterval;
    /// The interval that multiplies a frequency by ten.
    unit Decade "dec" = ln(10) / ln(2) * Octave;

    // Plain ratios.

    /// A ratio of powers in decibels: 20 is a hundredfold.
    level PowerDecibel "dB_power": power, base 10, multiplier 10, reference 1, step Decibel;
    /// A ratio of amplitudes in decibels: 20 is tenfold.
    level RootPowerDecibel "dB_field": root_power, base 10, multiplier 20, reference 1,
        step Decibel;
    /// A ratio of powers in bels.
    level PowerBel "bel_power": power, base 10, multiplier 1, reference 1, step Bel;
    /// A ratio of amplitudes in bels.
    level RootPowerBel "bel_field": root_power, base 10, multiplier 2, reference 1, step Bel;
    /// A ratio of powers in nepers.
    level PowerNeper "Np_power": power, base e, multiplier 0.5, reference 1, step Neper;
    /// A ratio of amplitudes in nepers.
    level RootPowerNeper "Np_field": root_power, base e, multiplier 1, reference 1, step Neper;
    /// A ratio of frequencies, in octaves.
    level OctaveRatio "oct_ratio": base 2, multiplier 1, reference 1, step Octave;
    /// A ratio of frequencies, in decades.
    level DecadeRatio "dec_ratio": base 10, multiplier 1, reference 1, step Decade;

    // Power.

    /// Power relative to a milliwatt.
    level DecibelMilliwatt "dBm" "dBmW": power, base 10, multiplier 10, reference Milliwatt,
        step Decibel, alias Dbm;
    /// Power relative to a watt.
    level DecibelWatt "dBW": power, base 10, multiplier 10, reference Watt, step Decibel, alias Dbw;
    /// The reflectivity of rain to weather radar.
    level DecibelReflectivity "dBZ": power, base 10, multiplier 10,
        reference Millimetre^6 / Metre^3, step Decibel, alias Dbz;

    // Voltage.

    /// Voltage relative to a volt.
    level DecibelVolt "dBV": root_power, base 10, multiplier 20, reference Volt, step Decibel,
        alias Dbv;
    /// Voltage relative to a millivolt.
    level DecibelMillivolt "dBmV": root_power, base 10, multiplier 20, reference Millivolt,
        step Decibel, alias Dbmv;
    /// Voltage relative to a microvolt.
    level DecibelMicrovolt "dBµV" "dBμV" "dBuV": root_power, base 10, multiplier 20,
        reference Microvolt, step Decibel, alias Dbuv;
    /// Voltage relative to that which puts a milliwatt into 600 Ω.
    level DecibelUnloaded "dBu": root_power, base 10, multiplier 20,
        reference 0.6^(1/2) * Volt, step Decibel, alias Dbu;

    // Sound in air.

    /// Sound pressure relative to the threshold of hearing.
    level SoundPressureLevel "dB SPL" "dB_SPL" "dBSPL": root_power, base 10, multiplier 20,
        reference 20 * Micropascal, step Decibel, alias DbSpl;

    // Neither a power nor a root-power.

    /// Acidity, taking the activity of hydrogen ions to be their concentration.
    level Ph "pH": base 10, multiplier -1, reference Mole / Litre, name "pH";
}
