units_core::unit_system! {
    /// Units of force, power, flow and fuel economy for engines, pumps and vehicles.
    topic machinery;

    /// The weight of an ounce under standard gravity.
    unit OunceForce "ozf" = PoundForce / 16, name "ounce-force" "ounces-force";
    /// The weight of a short ton under standard gravity.
    unit ShortTonForce "tonf": Force = ShortTon * StandardGravity, name "ton-force" "tons-force",
        alias TonForce;
    /// The weight of a gram under standard gravity.
    unit GramForce "gf": Force = Gram * StandardGravity, name "gram-force" "grams-force";
    /// The weight of a tonne under standard gravity.
    unit TonneForce "tf": Force = Tonne * StandardGravity, name "tonne-force" "tonnes-force";
    /// The work of a poundal over a foot.
    unit FootPoundal: Energy = Foot * Poundal;

    /// The horsepower of continental Europe: PS, CV.
    unit MetricHorsepower "hp_metric": Power = 75 * KilogramForce * Metre / Second,
        plural "metric horsepower";
    /// The horsepower of electric motors.
    unit ElectricHorsepower "hp_electric": Power = 746 * Watt, plural "electric horsepower";
    /// The heat that boils off 34.5 lb of water an hour, as measured.
    unit BoilerHorsepower "hp_boiler": Power = 9809.5 * Watt, plural "boiler horsepower";
    /// The horsepower of pumps, as measured.
    unit WaterHorsepower "hp_water": Power = 746.043 * Watt, plural "water horsepower";
    /// The mechanical horsepower, as British tables round it.
    unit UkHorsepower "hp_UK": Power = 745.7 * Watt, name "UK horsepower" "UK horsepower";

    /// The unit of air flow.
    unit CubicFootPerMinute "cfm": VolumeFlowRate = Foot^3 / Minute, plural "cubic feet per minute";
    /// The unit of pumped flow.
    unit UsGallonPerMinute "gpm": VolumeFlowRate = UsGallon / Minute, name "US gallon per minute";

    /// Distance covered on unit volume of fuel.
    quantity FuelEconomy = Length / Volume;
    /// The unit of fuel economy.
    unit MilePerUsGallon "mpg": FuelEconomy = Mile / UsGallon, name "mile per US gallon";
    /// The British unit of fuel economy.
    unit MilePerImperialGallon "imp mpg": FuelEconomy = Mile / ImperialGallon;
}
