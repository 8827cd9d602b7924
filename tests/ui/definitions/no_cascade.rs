//! Three mistakes give three errors, however much depends on them.

unit_system::unit_system! {
    pub system Lab;

    dimension Length "L";
    dimension Time "T";
    prefixes Metric { Milli "m" = 1e-3, Kilo "k" = 1e3 }

    unit Metre "m": Lenght, prefixes Metric;
    unit Foot "ft" = 304.8 * Millimetre, prefixes Metric;
    unit Mile "mi" = 5.28 * Kilofoot;

    unit Second "s": Time;
    unit Minute "min" = 0 * Second, prefixes Metric, alias Min;
    unit Hour "h" = 60 * Minute;
    unit Day "d" = 24 * Hour, plurral "days";

    quantity Speed = Length / Time;
    unit Knot "kn": Speed = 1.852 * Kilometre / Hour;
    constant LIMIT = 30 * Knot;
}

fn pace(distance: Length, time: Time<f64>) -> Speed {
    distance / time
}

fn main() {
    let trip = (26.2 * Mile).to(Metre);
    let speed = pace(trip, Hour.of(4.0).to(Second));
    println!("{} {}", speed.to(Knot) < LIMIT, 2.0 * Day + 1.0 * Kilominute + 1.0 * Min);
}
