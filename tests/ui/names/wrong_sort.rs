unit_system::unit_system! {
    pub system Lab;

    dimension Length "L";
    unit Metre "m": Length;
    origin Sea: Length;
    constant DEPTH = -3 * Metre;
    constant HEIGHT = 3 * Metre;
    level Bel "B": base 10, multiplier 1, reference Metre;

    unit Foot "ft" = 0.3048 * Length;
    quantity Tall = HEIGHT * Length;
    quantity Double = 2 * Length;
    unit Deep "deep" = 2 * DEPTH;
    unit Wave "wave" = 2 * Sea;
    unit Loud "loud" = 2 * Bel;
    unit Altitude "alt" = Metre, origin Length;
    base Length;
}

fn main() {}
