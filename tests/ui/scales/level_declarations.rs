unit_system::unit_system! {
    pub system Radio;

    dimension Power "P";
    unit Watt "W": Power;

    level NoBase "a": multiplier 10, reference Watt;
    level NoMultiplier "b": base 10, reference Watt;
    level NoReference "c": base 10, multiplier 10;
    level BaseOne "d": base 1, multiplier 10, reference Watt;
    level Flat "e": base 10, multiplier 0, reference Watt;
    level Both "f": power, root_power, base 10, multiplier 10, reference Watt;
    level Negative "g": base 10, multiplier 10, reference -1 * Watt;
    level Vague "h": base 10, multiplier 10, reference Power;
    level Stepless "i": base 10, multiplier 10, reference Watt, step Decibel;
}

fn main() {}
