unit_system::unit_system! {
    pub system Lab;

    dimension Length "L";
    dimension Time "T";
    dimension Luminance "L";
    prefixes Metric { Milli "m" = 1e-3, Kilo "k" = 1e3 }

    unit Metre "m": Length, prefixes Metric;
    unit Mile "m" = 1609.344 * Metre, prefixes Metric;

    unit Second "s": Time;
    unit Minute "min" = 60 * Second;
    unit Inch "in" = 0.0254 * Metre, prefixes Metric;
}

fn main() {}
