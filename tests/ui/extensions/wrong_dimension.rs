use unit_system::prelude::*;

unit_system! {
    pub system Bridge: Si;

    unit Smoot "smoot": Time = 67 * Inch;
    unit Pace "pace": Length;
    conversion Pace = 2 * Second;
    unit Warm "warm" = Kelvin, offset 300 * Metre;
}

fn main() {}
