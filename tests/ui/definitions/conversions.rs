unit_system::unit_system! {
    pub system Lab;

    dimension Length "L";
    dimension Time "T";
    unit Metre "m": Length;
    unit Foot "ft": Length;
    unit Yard "yd": Length;
    unit Pixel "px": Length, runtime;
    unit Second "s": Time;

    conversion Foot = 0.3048 * Metre;
    conversion Yard = 3 * Foot;
    conversion Yard = 0.9 * Metre;
    conversion Second = 299792458 * Metre;
    conversion Pixel = 0.001 * Metre;

    correspondence Foot = 2 * Metre;
    correspondence Second = 299792458 * Metre;
    correspondence Foot = 1e-9 * Second;
}

fn main() {}
