units_core::unit_system! {
    /// Measures of the United States. Bare symbols such as `gal` and `ton` mean these.
    topic us;

    // Liquid measure.

    /// The wine gallon of Queen Anne.
    unit UsGallon "gal" "US gal": Volume = 231 * Inch^3, name "US gallon", alias Gallon;
    /// The liquid quart.
    unit UsQuart "qt" "liq qt" = UsGallon / 4, name "US quart", alias Quart;
    /// The liquid pint.
    unit UsPint "pt" "liq pt" = UsQuart / 2, name "US pint", alias Pint;
    /// The customary cup.
    unit UsCup "cup" = UsPint / 2, name "US cup", alias Cup;
    /// Half a cup.
    unit UsGill "gi" = UsPint / 4, name "US gill", alias Gill;
    /// An eighth of a cup.
    unit UsFluidOunce "fl oz" "floz" = UsPint / 16, name "US fluid ounce", alias FluidOunce;
    /// The customary tablespoon.
    unit UsTablespoon "tbsp" = UsFluidOunce / 2, name "US tablespoon", alias Tablespoon;
    /// The customary teaspoon.
    unit UsTeaspoon "tsp" = UsTablespoon / 3, name "US teaspoon", alias Teaspoon;
    /// The barrel of petroleum.
    unit OilBarrel "bbl" = 42 * UsGallon, alias Barrel;
    /// The barrel of most other liquids.
    unit UsLiquidBarrel "bbl_liq" = 31.5 * UsGallon, name "US liquid barrel";
    /// The unit of pumped flow.
    unit UsGallonPerMinute "gpm": VolumeFlowRate = UsGallon / Minute, name "US gallon per minute";
    /// The unit of fuel economy.
    unit MilePerUsGallon "mpg": FuelEconomy = Mile / UsGallon, name "mile per US gallon";

    // Dry measure.

    /// The Winchester bushel.
    unit UsBushel "bu": Volume = 2150.42 * Inch^3, name "US bushel", alias Bushel;
    /// Eight dry quarts.
    unit UsPeck "pk" = UsBushel / 4, name "US peck", alias Peck;
    /// The dry quart.
    unit UsDryQuart "dry qt" = UsPeck / 8, name "US dry quart";
    /// The dry pint.
    unit UsDryPint "dry pt" = UsDryQuart / 2, name "US dry pint";

    // Weight.

    /// The hundredweight of the United States.
    unit ShortHundredweight "cwt": Mass = 100 * Pound, alias Hundredweight;
    /// The ton of 2000 pounds.
    unit ShortTon "ton" = 20 * ShortHundredweight, alias Ton;
    /// The weight of a short ton under standard gravity.
    unit ShortTonForce "tonf": Force = ShortTon * StandardGravity, name "ton-force" "tons-force",
        alias TonForce;
    /// The sample of ore in which a milligram stands for a troy ounce to the short ton.
    unit AssayTon "AT": Mass = Milligram * ShortTon / TroyOunce;

    // Survey measure, two parts in a million longer than the international.

    /// The foot of 1893, kept in land surveys until 2023.
    unit SurveyFoot "ft_survey": Length = 1200 / 3937 * Metre, plural "survey feet";
    /// The fathom in survey feet.
    unit SurveyFathom "ftm_survey" = 6 * SurveyFoot;
    /// The rod in survey feet.
    unit SurveyRod "rod_survey" = 16.5 * SurveyFoot;
    /// The chain in survey feet.
    unit SurveyChain "ch_survey" = 4 * SurveyRod;
    /// The furlong in survey feet.
    unit SurveyFurlong "fur_survey" = 10 * SurveyChain;
    /// The mile in survey feet.
    unit SurveyMile "mi_survey" = 8 * SurveyFurlong;
    /// The league in survey feet.
    unit SurveyLeague "lea_survey" = 3 * SurveyMile;
    /// The acre in survey feet.
    unit SurveyAcre "ac_survey": Area = SurveyFurlong * SurveyChain;
    /// The acre-foot in survey feet.
    unit SurveyAcreFoot: Volume = SurveyAcre * SurveyFoot;
}
