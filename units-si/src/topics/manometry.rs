units_core::unit_system! {
    /// Pressure as a column of mercury or water.
    topic manometry;

    /// The conventional centimetre of mercury.
    unit CentimetreOfMercury "cmHg" = 10 * MillimetreOfMercury, alias CentimeterOfMercury;
    /// The conventional foot of mercury.
    unit FootOfMercury "ftHg" = 12 * InchOfMercury, plural "feet of mercury";
    /// The conventional millimetre of water.
    unit MillimetreOfWater "mmH₂O" "mmH2O": Pressure = KilogramForce / Litre * Millimetre,
        alias MillimeterOfWater;
    /// The conventional centimetre of water.
    unit CentimetreOfWater "cmH₂O" "cmH2O" = 10 * MillimetreOfWater, alias CentimeterOfWater;
    /// The conventional inch of water.
    unit InchOfWater "inH₂O" "inH2O" = MillimetreOfWater * Inch / Millimetre;
    /// The conventional foot of water.
    unit FootOfWater "ftH₂O" "ftH2O" = 12 * InchOfWater, plural "feet of water";
    /// The weight of a kilogram on a square centimetre.
    unit TechnicalAtmosphere "at": Pressure = KilogramForce / Centimetre^2;

    // Columns at a stated temperature rest on measured densities. The values are NIST SP 811's.

    /// A centimetre of mercury at 0 °C, as measured.
    unit CentimetreOfMercury0C "cmHg_0C": Pressure = 1333.22 * Pascal,
        name "centimetre of mercury at 0 °C";
    /// An inch of mercury at 32 °F, as measured.
    unit InchOfMercury32F "inHg_32F": Pressure = 3386.38 * Pascal, name "inch of mercury at 32 °F";
    /// An inch of mercury at 60 °F, as measured.
    unit InchOfMercury60F "inHg_60F": Pressure = 3376.85 * Pascal, name "inch of mercury at 60 °F";
    /// A centimetre of water at 4 °C, as measured.
    unit CentimetreOfWater4C "cmH2O_4C": Pressure = 98.0638 * Pascal,
        name "centimetre of water at 4 °C";
    /// An inch of water at 39.2 °F, as measured.
    unit InchOfWater39F "inH2O_39F": Pressure = 249.082 * Pascal, name "inch of water at 39 °F";
    /// An inch of water at 60 °F, as measured.
    unit InchOfWater60F "inH2O_60F": Pressure = 248.84 * Pascal, name "inch of water at 60 °F";
    /// A foot of water at 39.2 °F, as measured.
    unit FootOfWater39F "ftH2O_39F": Pressure = 2988.98 * Pascal,
        name "foot of water at 39 °F" "feet of water at 39 °F";
}
