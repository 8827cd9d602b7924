units_core::unit_system! {
    /// Pressure: columns of liquid, and gauge pressures.
    topic pressure;

    /// The weight of a kilogram on a square centimetre.
    unit TechnicalAtmosphere "at": Pressure = KilogramForce / Centimetre^2;
    /// Within a part in seven million of the millimetre of mercury.
    unit Torr "Torr" "torr": Pressure = Atmosphere / 760, prefixes Milli, plural "torr";
    /// A pound-force on a square inch.
    unit PoundPerSquareInch "psi" "psia": Pressure = PoundForce / Inch^2, alias Psi;
    /// A thousand psi.
    unit KipPerSquareInch "ksi": Pressure = Kip / Inch^2, alias Ksi;
    /// A pound-force on a square foot.
    unit PoundPerSquareFoot "psf": Pressure = PoundForce / Foot^2;

    // Conventional columns: a fixed density under standard gravity.

    /// The conventional millimetre of mercury.
    unit MillimetreOfMercury "mmHg": Pressure = 13595.1 * KilogramForce / Metre^3 * Millimetre,
        alias MillimeterOfMercury;
    /// The conventional centimetre of mercury.
    unit CentimetreOfMercury "cmHg" = 10 * MillimetreOfMercury, alias CentimeterOfMercury;
    /// The conventional inch of mercury.
    unit InchOfMercury "inHg" = MillimetreOfMercury * Inch / Millimetre;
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

    // Gauge pressures are points, counted from one standard atmosphere.

    /// Pounds per square inch above the standard atmosphere.
    unit PsiGauge "psig" = Psi, offset Atmosphere, plural "psi gauge", alias Psig;
    /// Bars above the standard atmosphere.
    unit BarGauge "barg" = Bar, offset Atmosphere, plural "bars gauge", alias Barg;
    /// Kilopascals above the standard atmosphere.
    unit KilopascalGauge "kPag" = Kilopascal, offset Atmosphere, plural "kilopascals gauge";
}
