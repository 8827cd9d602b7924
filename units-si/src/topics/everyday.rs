units_core::unit_system! {
    /// Everyday units outside the SI.
    topic everyday;

    /// Sixty seconds.
    unit Minute "min" = 60 * Second;
    /// Sixty minutes.
    unit Hour "h" "hr" = 60 * Minute;
    /// A cubic decimetre.
    unit Litre "L" "l" = Decimetre^3, prefixes Metric, alias Liter;
    /// A full turn.
    unit Revolution "rev" = 2 * pi * Radian;
    /// The degree of arc.
    unit Degree "°" "deg" = Revolution / 360;
    /// The international inch.
    unit Inch "in" = 25.4 * Millimetre;
    /// The international foot.
    unit Foot "ft" = 12 * Inch, plural "feet";
    /// Five ninths of a kelvin, counted from absolute zero.
    unit Rankine "°R" "degR" = 5 / 9 * Kelvin, name "degree Rankine" "degrees Rankine";
    /// The degree Rankine, counted so that water freezes at 32.
    unit Fahrenheit "°F" "℉" "degF" = Rankine, offset 459.67 * Rankine, name "degree Fahrenheit" "degrees Fahrenheit";
    /// A hundredth.
    unit Percent "%" = 1 / 100, plural "percent";
}
