unit_system::unit_system! {
    pub system Lab;

    dimension Length "L";
    dimension Time "T";
    prefixes Metric { Kilo "k" = 1e3 }
    unit Metre "m": Length, prefixes Metric;
    unit Second "s": Time;

    unit Foot "ft" = 0.3048 * Meter;
    unit Mile "mi" = 1.609344 * KiloMetre;
    unit Tick "tick" = 3 * Fortnight;
    quantity Speed = Lenght / Time;
    alias Sec = Secnod;
    unit Minute "min" = 60 * Second, prefixes Metrik;
    unit Hour "h" = 3600 * Second, prefixes Binary;
}

fn main() {}
