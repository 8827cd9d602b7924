unit_system::unit_system! {
    pub system Weather;

    dimension Speed "V";
    unit Knot "kn": Speed;

    scale NoReference "a": forward |x| x, inverse |x| x, domain |_| true;
    scale NoForward "b": reference Knot, inverse |x| x, domain |_| true;
    scale NoInverse "c": reference Knot, forward |x| x, domain |_| true;
    scale NoDomain "d": reference Knot, forward |x| x, inverse |x| x;
    scale NoClosure "e": reference Knot, forward, inverse |x| x, domain |_| true;
    scale Twice "f": reference Knot, forward |x| x, points { 1 = 64, 2 = 83 }, domain |_| true;
    scale Falling "g": reference Knot, points { 1 = 83, 2 = 64 }, domain |_| true;
    scale Endless "h": reference Knot, points { 1 = 64, 2 = 1e999 }, domain |_| true;
    scale Reversed "i": reference Knot, points { 1 = 64, 2 = 83 }, domain |_| true, bands 2..=1;
    scale Short "j": reference Knot, points { 1 = 64, 2 = 83 }, domain |_| true, bands 1..=2 at [64];
}

fn main() {}
