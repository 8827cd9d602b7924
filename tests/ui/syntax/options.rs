unit_system::unit_system! {
    pub system Lab;

    dimension Length "L";
    prefixes Metric { Kilo "k" = 1e3 }
    unit Metre "m": Length;

    unit Foot "ft" = 0.3048 * Metre, plurral "feet";
    unit Inch "in" = 0.0254 * Metre, imperial;
    unit Yard "yd" = 0.9144 * Metre, plural "yards", plural "yds";
    unit Rod "rd" = 5.0292 * Metre prefixes Metric;
    unit Mile "mi" = 1609.344 * Metre, alias other::Mile;
    unit SquareMetre = Metre^2, prefixes Metric;
    unit Pixel "px" = 0.001 * Metre, runtime;
    unit Chain = 20.1168 * Metre;
}

fn main() {}
