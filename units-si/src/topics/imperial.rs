units_core::unit_system! {
    /// Imperial measures of the United Kingdom and Canada.
    topic imperial;

    /// The gallon of the Weights and Measures Act 1985.
    unit ImperialGallon "imp gal": Volume = 4.54609 * Litre;
    /// Two imperial pints.
    unit ImperialQuart "imp qt" = ImperialGallon / 4;
    /// The pint of twenty fluid ounces.
    unit ImperialPint "imp pt" = ImperialQuart / 2;
    /// About the volume of an ounce of water.
    unit ImperialFluidOunce "imp fl oz" = ImperialPint / 20;

    /// The unit of body weight.
    unit Stone "st": Mass = 14 * Pound;
    /// The hundredweight of 112 pounds.
    unit LongHundredweight "long cwt" = 8 * Stone;
    /// The ton of 2240 pounds.
    unit LongTon "ton_long" = 20 * LongHundredweight;
}
