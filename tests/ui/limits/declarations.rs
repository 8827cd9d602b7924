unit_system::unit_system! {
    pub system Lab;

    dimension Length "L";
    unit Metre "m": Length;

    unit Power "a" = Metre^33;
    unit Absurd "b" = Metre^99999999999999999999;
    unit Number "c" = 2^1001 * Metre;
    unit Seventh "d" = Metre^(1/7);
    unit Product "e" = Metre^20 * Metre^20;
    unit Sixtieth = Metre^(1/60);
    unit Finer "f" = Sixtieth^(1/2);
    unit Nested "g" = (((((((((((((((((((((((((((((((((Metre)))))))))))))))))))))))))))))))));
    unit Primes "h" = 3 * 5 * 7 * 11 * 13 * 17 * 19 * 23 * 29 * 31 * 37 * 41 * 43 * 47 * 53 * 59 * 61
        * 67 * 71 * 73 * 79 * 83 * 89 * 97 * 101 * 103 * 107 * 109 * 113 * 127 * 131 * 137 * 139 * Metre;

    unit Rod "rod": Length;
    unit Cubit "cubit": Length;
    conversion Rod^7 = 2 * Cubit^7;
}

fn main() {}
