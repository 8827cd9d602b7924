units_core::unit_system! {
    /// Imperial measures of the United Kingdom and Canada.
    topic imperial;

    /// The gallon of the Weights and Measures Act 1985.
    unit ImperialGallon "imp gal": Volume = 4.54609 * Litre;
    /// Two imperial pints.
    unit ImperialQuart "imp qt" = ImperialGallon / 4;
    /// The pint of twenty fluid ounces.
    unit ImperialPint "imp pt" = ImperialQuart / 2;
    /// Five imperial fluid ounces.
    unit ImperialGill "imp gi" = ImperialPint / 4;
    /// About the volume of an ounce of water.
    unit ImperialFluidOunce "imp fl oz" = ImperialPint / 20;
    /// A quarter of the imperial bushel.
    unit ImperialPeck "imp pk" = 2 * ImperialGallon;
    /// Eight imperial gallons.
    unit ImperialBushel "imp bu" = 4 * ImperialPeck;
    /// The British unit of fuel economy.
    unit MilePerImperialGallon "imp mpg": FuelEconomy = Mile / ImperialGallon;

    /// The unit of body weight.
    unit Stone "st": Mass = 14 * Pound;
    /// The hundredweight of 112 pounds.
    unit LongHundredweight "long cwt" = 8 * Stone;
    /// The ton of 2240 pounds.
    unit LongTon "ton_long" = 20 * LongHundredweight;
    /// The mechanical horsepower, as British tables round it.
    unit UkHorsepower "hp_UK": Power = 745.7 * Watt, name "UK horsepower" "UK horsepower";
}
