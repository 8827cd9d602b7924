unit_system::unit_system! {
    pub system Lab;

    dimension Length "L";
    unit Metre "m": Length;

    unit Zero "a" = 0 * Metre;
    unit ByZero "b" = Metre / 0.0;
    unit Negative "c" = -2 * Metre;
    unit NegativeInside "d" = Metre * -2;
    unit Huge "e" = 1e400 * Metre;
    unit Tiny "f" = 1e-400 * Metre;
    unit Absurd "g" = 1e99999999999 * Metre;
    unit Large "h" = 1e200 * Metre;
    unit Larger "i" = 1e200 * Large;
    unit Precise "j" = 1.00000000000000000000000000000000000000001 * Metre;
}

fn main() {}
