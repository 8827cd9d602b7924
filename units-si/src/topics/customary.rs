units_core::unit_system! {
    /// The foot and pound units that the United States and the United Kingdom share.
    topic customary;

    /// A thousandth of an inch.
    unit Thou "thou" "mil": Length = Inch / 1000, plural "thou", alias Mil;

    /// A square of an inch a side.
    unit SquareInch: Area = Inch^2;
    /// A square of a foot a side.
    unit SquareFoot: Area = Foot^2;
    /// A square of a yard a side.
    unit SquareYard: Area = Yard^2;
    /// A square of a mile a side.
    unit SquareMile: Area = Mile^2;
    /// The international acre.
    unit Acre "ac": Area = 4840 * Yard^2, alias InternationalAcre;

    /// A cube of an inch a side.
    unit CubicInch: Volume = Inch^3;
    /// A cube of a foot a side.
    unit CubicFoot: Volume = Foot^3;
    /// A cube of a yard a side.
    unit CubicYard: Volume = Yard^3;

    /// The unit common to avoirdupois and troy weight.
    unit Grain "gr": Mass = Pound / 7000;
    /// A twentieth of the troy ounce.
    unit Pennyweight "dwt" = 24 * Grain;
    /// The ounce of precious metals and of apothecaries.
    unit TroyOunce "ozt" "oz t" = 20 * Pennyweight;
    /// The pound of troy and apothecaries' weight.
    unit TroyPound "lbt" "lb t" = 12 * TroyOunce;
    /// The mass that a pound-force speeds up by a foot per second each second.
    unit Slug "slug": Mass = PoundForce * Second^2 / Foot;
    /// The amount whose mass in pounds is the relative molecular mass.
    unit PoundMole "lbmol": AmountOfSubstance = Mole * Pound / Gram;

    /// The force that speeds a pound up by a foot per second each second.
    unit Poundal "pdl": Force = Pound * Foot / Second^2;
    /// The weight of a pound under standard gravity.
    unit PoundForce "lbf": Force = Pound * StandardGravity, name "pound-force" "pounds-force";
    /// The unit of structural loads.
    unit Kip "kip" = 1000 * PoundForce;
    /// The work of a pound-force over a foot.
    unit FootPoundForce: Energy = Foot * PoundForce;
    /// The torque of a pound-force on an arm of a foot.
    unit PoundForceFoot: Torque = PoundForce * Foot / Radian;
    /// The torque of a pound-force on an arm of an inch.
    unit PoundForceInch: Torque = PoundForce * Inch / Radian;

    /// Watt's horsepower.
    unit MechanicalHorsepower "hp": Power = 550 * Foot * PoundForce / Second,
        name "horsepower" "horsepower", name "mechanical horsepower" "mechanical horsepower",
        alias Horsepower;
}
