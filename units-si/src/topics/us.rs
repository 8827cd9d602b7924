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
    /// An eighth of a cup.
    unit UsFluidOunce "fl oz" "floz" = UsPint / 16, name "US fluid ounce", alias FluidOunce;
    /// The customary tablespoon.
    unit UsTablespoon "tbsp" = UsFluidOunce / 2, name "US tablespoon", alias Tablespoon;
    /// The customary teaspoon.
    unit UsTeaspoon "tsp" = UsTablespoon / 3, name "US teaspoon", alias Teaspoon;
    /// The barrel of petroleum.
    unit OilBarrel "bbl" = 42 * UsGallon, alias Barrel;

    // Dry measure.

    /// The Winchester bushel.
    unit UsBushel "bu": Volume = 2150.42 * Inch^3, name "US bushel", alias Bushel;
    /// Eight dry quarts.
    unit UsPeck "pk" = UsBushel / 4, name "US peck", alias Peck;

    // Weight.

    /// The hundredweight of the United States.
    unit ShortHundredweight "cwt": Mass = 100 * Pound, alias Hundredweight;
    /// The ton of 2000 pounds.
    unit ShortTon "ton" = 20 * ShortHundredweight, alias Ton;
}
