unit_system::unit_system! {
    pub system Lab;

    dimension Length "L";
    prefixes Metric { Kilo "k" = 1e3 }
    unit Metre "m": Length, prefixes Metric;

    unit Metre "mtr" = 2 * Kilometre;
    unit Kilometre "klick" = 1000 * Metre;
    unit Foot "ft" = 0.3048 * Metre, alias Length;
    unit Lab "lab" = 7 * Metre;
    constant pi = 3;
}

fn main() {}
