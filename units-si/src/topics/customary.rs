units_core::unit_system! {
    /// The foot and pound units that the United States and the United Kingdom share.
    topic customary;

    /// A thousandth of an inch.
    unit Thou "thou" "mil": Length = Inch / 1000, plural "thou", alias Mil;
    /// The unit of surface roughness.
    unit Microinch "µin" "μin" "uin" = Inch / 1e6;
    /// The unit of the height of horses.
    unit Hand "hand" = 4 * Inch;
    /// The international fathom.
    unit Fathom "ftm" = 6 * Foot;
    /// The international rod, pole or perch.
    unit Rod "rod" = 16.5 * Foot;
    /// Gunter's chain, in international feet.
    unit Chain "ch" = 4 * Rod;
    /// An eighth of the international mile.
    unit Furlong "fur" = 10 * Chain;
    /// The land league, in international miles.
    unit League "lea" = 3 * Mile;

    /// The point of PostScript and CSS.
    unit ComputerPoint "pt_computer": Length = Inch / 72;
    /// The pica of PostScript and CSS.
    unit ComputerPica "pica" = 12 * ComputerPoint, alias Pica;
    /// The point of American type founders.
    unit PrinterPoint "pt_printer": Length = 0.013837 * Inch;
    /// The pica of American type founders.
    unit PrinterPica "pica_printer" = 12 * PrinterPoint;

    /// A square of an inch a side.
    unit SquareInch: Area = Inch^2;
    /// A square of a foot a side.
    unit SquareFoot: Area = Foot^2;
    /// A square of a yard a side.
    unit SquareYard: Area = Yard^2;
    /// A square of a mile a side.
    unit SquareMile: Area = Mile^2;
    /// The international acre.
    unit Acre "ac": Area = Furlong * Chain, alias InternationalAcre;
    /// The cross-section of a wire one thou across.
    unit CircularMil "cmil": Area = pi / 4 * Thou^2, prefixes Kilo;

    /// A cube of an inch a side.
    unit CubicInch: Volume = Inch^3;
    /// A cube of a foot a side.
    unit CubicFoot: Volume = Foot^3;
    /// A cube of a yard a side.
    unit CubicYard: Volume = Yard^3;
    /// The water that covers an international acre a foot deep.
    unit AcreFoot: Volume = Acre * Foot;
    /// The unit of sawn timber.
    unit BoardFoot "fbm": Volume = Foot^2 * Inch, plural "board feet";
    /// The unit of stacked firewood.
    unit Cord "cord": Volume = 128 * Foot^3;
    /// The unit of a ship's enclosed space.
    unit RegisterTon "ton_register": Volume = 100 * Foot^3;
    /// The unit of air flow.
    unit CubicFootPerMinute "cfm": VolumeFlowRate = Foot^3 / Minute, plural "cubic feet per minute";

    /// The unit common to avoirdupois and troy weight.
    unit Grain "gr": Mass = Pound / 7000;
    /// The avoirdupois dram.
    unit Dram "dr" = Ounce / 16;
    /// A twentieth of the troy ounce.
    unit Pennyweight "dwt" = 24 * Grain;
    /// The ounce of precious metals and of apothecaries.
    unit TroyOunce "ozt" "oz t" = 20 * Pennyweight;
    /// The pound of troy and apothecaries' weight.
    unit TroyPound "lbt" "lb t" = 12 * TroyOunce;
    /// The mass that a pound-force speeds up by a foot per second each second.
    unit Slug "slug": Mass = PoundForce * Second^2 / Foot;

    /// The force that speeds a pound up by a foot per second each second.
    unit Poundal "pdl": Force = Pound * Foot / Second^2;
    /// The weight of a pound under standard gravity.
    unit PoundForce "lbf": Force = Pound * StandardGravity, name "pound-force" "pounds-force";
    /// The weight of an ounce under standard gravity.
    unit OunceForce "ozf" = PoundForce / 16, name "ounce-force" "ounces-force";
    /// The unit of structural loads.
    unit Kip "kip" = 1000 * PoundForce;
    /// The work of a pound-force over a foot.
    unit FootPoundForce: Energy = Foot * PoundForce;
    /// The work of a poundal over a foot.
    unit FootPoundal: Energy = Foot * Poundal;
    /// The torque of a pound-force on an arm of a foot.
    unit PoundForceFoot: Torque = PoundForce * Foot / Radian;
    /// The torque of a pound-force on an arm of an inch.
    unit PoundForceInch: Torque = PoundForce * Inch / Radian;

    /// Watt's horsepower.
    unit MechanicalHorsepower "hp": Power = 550 * Foot * PoundForce / Second,
        name "horsepower" "horsepower", name "mechanical horsepower" "mechanical horsepower",
        alias Horsepower;
    /// The horsepower of electric motors.
    unit ElectricHorsepower "hp_electric": Power = 746 * Watt, plural "electric horsepower";
    /// The heat that boils off 34.5 lb of water an hour, as measured.
    unit BoilerHorsepower "hp_boiler": Power = 9809.5 * Watt, plural "boiler horsepower";
    /// The horsepower of pumps, as measured.
    unit WaterHorsepower "hp_water": Power = 746.043 * Watt, plural "water horsepower";
}
