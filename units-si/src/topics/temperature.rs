units_core::unit_system! {
    /// Scales of temperature besides the kelvin and the degree Celsius.
    topic temperature;

    /// The degree Fahrenheit, counted from absolute zero.
    unit Rankine "°R" "degR": Temperature = 5 / 9 * Kelvin,
        name "degree Rankine" "degrees Rankine", name "rankine" "rankine";
    /// The scale on which water freezes at 32 and boils at 212.
    unit Fahrenheit "°F" "℉" "degF" = Rankine, offset 459.67 * Rankine,
        name "degree Fahrenheit" "degrees Fahrenheit", name "fahrenheit" "fahrenheit";
    /// The scale on which water freezes at 0 and boils at 80.
    unit Reaumur "°Ré" "°Re" "degRe" = 5 / 4 * Kelvin, offset 273.15 * Kelvin,
        name "degree Réaumur" "degrees Réaumur", name "degree Reaumur" "degrees Reaumur";
}
