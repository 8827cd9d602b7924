units_core::unit_system! {
    /// Units outside the SI that engineering and commerce commonly use.
    topic technical;

    /// The metric carat, for gems.
    unit Carat "carat": Mass = 200 * Milligram;
    /// The fineness of yarn.
    unit Tex "tex": LinearDensity = Gram / Kilometre, prefixes Deci;
    /// The weight of a kilogram under standard gravity.
    unit KilogramForce "kgf" "kp": Force = Kilogram * StandardGravity,
        name "kilogram-force" "kilograms-force", alias Kilopond;

    /// The calorie, by its full name.
    alias ThermochemicalCalorie = Calorie;
    /// The calorie of the International Steam Table.
    unit InternationalCalorie "cal_IT": Energy = 4.1868 * Joule;
    // A Btu is to the pound and the degree Fahrenheit what a calorie is to the gram and the kelvin.
    /// The British thermal unit of the International Steam Table.
    unit InternationalBtu "Btu" "Btu_IT" "BTU": Energy =
        InternationalCalorie * Pound * Rankine / (Gram * Kelvin), name "British thermal unit",
        alias Btu, BritishThermalUnit;

    /// The unit in which links are sold.
    unit BitPerSecond "bps": DataRate = 1 * Bit / Second, prefixes Kilo, Mega, Giga, Tera;
}
