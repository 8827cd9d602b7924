units_core::unit_system! {
    /// The less common logarithmic scales.
    topic logarithms;

    /// Power relative to a kilowatt.
    level DecibelKilowatt "dBk" "dBkW": power, base 10, multiplier 10, reference Kilowatt,
        step Decibel, alias Dbk;
    /// Voltage relative to ten nanovolts.
    level DecibelTenNanovolt "dB_10nV": root_power, base 10, multiplier 20,
        reference 10 * Nanovolt, step Decibel;

    /// A ratio as a power of ten.
    level CommonLogarithm "log10": base 10, multiplier 1, reference 1;
    /// A ratio as a power of e.
    level NaturalLogarithm "ln": base e, multiplier 1, reference 1;
    /// A ratio as a power of two.
    level BinaryLogarithm "log2": base 2, multiplier 1, reference 1;
    /// A ratio as a power of three.
    level TernaryLogarithm "log3": base 3, multiplier 1, reference 1;

    /// A count of tenfold dilutions: the potency X.
    level DecimalDilution "dil_X": base 10, multiplier -1, reference 1;
    /// A count of hundredfold dilutions: the potency C.
    level CentesimalDilution "dil_C": base 100, multiplier -1, reference 1;
    /// A count of thousandfold dilutions: the potency M.
    level MillesimalDilution "dil_M": base 1000, multiplier -1, reference 1;
    /// A count of 50 000-fold dilutions: the potency Q.
    level QuinquagintamillesimalDilution "dil_Q": base 50000, multiplier -1, reference 1;
}
