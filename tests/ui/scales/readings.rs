unit_system::unit_system! {
    pub system Weather;

    dimension Speed "V";
    dimension Energy "E";
    unit Knot "kn": Speed;
    unit Joule "J": Energy;

    scale Gale "gale": reference Knot, forward |x| x * x, inverse |x| x.sqrt(), domain |x| x >= 0.0;
    scale Blast "blast": reference Joule, forward |x| x * x, inverse |x| x.sqrt(), domain |x| x >= 0.0;
}

fn main() {
    let wind = Gale.of(3.0).unwrap();
    let _ = 3.0 * Gale;
    let _ = wind + wind;
    let _ = wind * 2.0;
    let _ = wind.to(Blast);
}
