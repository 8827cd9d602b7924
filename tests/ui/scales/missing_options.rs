unit_system::unit_system! {
    pub system Weather;

    dimension Speed "V";
    unit Knot "kn": Speed;

    scale Gale "gale": reference Knot, forward |x| x * x, inverse |x| x.sqrt(), domain |x| x >= 0.0;
    level Octave "oct": base 2, multiplier 1, reference Knot;
}

fn main() {
    let _ = Gale.of(3.0).unwrap().category();
    let _ = (1.0 * Octave).power_sum(2.0 * Octave);
}
