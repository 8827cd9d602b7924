unit_system::unit_system! {
    pub system Lab;

    dimension Time "T";
    prefixes Metric { Milli "m" = 1e-3, Kilo "k" = 1e3 }
    unit Second "s": Time, prefixes Milli;
    unit Hour "h" = 3600 * Second;

    unit Season "season" = 2 * Kilohour;
    unit Break "break" = 1 * Kilosecond;
    unit Day "d" = 24 * Hour, prefixes Milli, except Kilo;
}

fn main() {}
