units_core::unit_system! {
    /// Acoustics, and intervals of frequency.
    topic sound;

    /// The departure of pressure from its mean.
    quantity SoundPressure = Force / Area;
    /// Sound power through unit area.
    quantity SoundIntensity = Power / Area;
    /// The square of sound pressure, summed over time.
    quantity SoundExposure = Pressure^2 * Time;
    /// Sound pressure for unit volume flow rate.
    quantity AcousticImpedance = Pressure * Time / Volume;
    /// Sound pressure for unit particle velocity.
    quantity SpecificAcousticImpedance = Pressure * Time / Length;

    /// The MKS rayl.
    unit Rayl "Rayl": SpecificAcousticImpedance = 1 * Pascal * Second / Metre, prefixes Mega;

    /// The logarithm of a ratio of frequencies.
    dimension FrequencyInterval "F";
    /// The interval that doubles a frequency.
    unit Octave "oct": FrequencyInterval;
    /// The interval that multiplies a frequency by ten.
    unit Decade "dec" = ln(10) / ln(2) * Octave;
    /// The semitone of equal temperament.
    unit Semitone "semitone" = Octave / 12;
    /// The unit of tuning.
    unit MusicalCent "cent_music" = Semitone / 100;

    /// A ratio of frequencies, in octaves.
    level OctaveRatio "oct_ratio": base 2, multiplier 1, reference 1, step Octave;
    /// A ratio of frequencies, in decades.
    level DecadeRatio "dec_ratio": base 10, multiplier 1, reference 1, step Decade;
}
