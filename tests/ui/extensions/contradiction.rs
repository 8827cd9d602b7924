use unit_system::prelude::*;

unit_system! {
    pub system Bridge: Si;

    unit Smoot "smoot": Length;
    conversion Smoot = 67 * Inch;
    conversion Smoot = 1.7 * Metre;
}

fn main() {}
