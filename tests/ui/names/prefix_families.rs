unit_system::unit_system! {
    pub system Lab;

    prefixes Metric { Kilo "k" = 1e3 }
    prefixes Metric { Milli "m" = 1e-3 }
    prefixes Names { Mega "M" = 1e6, Mega "Me" = 1e6 }
    prefixes Symbols { Deci "d" = 0.1, Deca "d" = 10 }
    prefixes Sizes { Nothing "n" = 0 }
    prefixes Keywords { s "s" = 2 }

    dimension Length "L";
    unit Elf "elf": Length, prefixes s;
}

fn main() {}
