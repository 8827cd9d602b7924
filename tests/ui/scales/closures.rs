unit_system::unit_system! {
    pub system Weather;

    dimension Speed "V";
    unit Knot "kn": Speed;

    scale Gale "gale": reference Knot,
        forward |reading| reading > 0.0,
        inverse |speed| speed.sqrt(),
        domain |reading| reading;
}

fn main() {}
