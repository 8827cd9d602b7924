use unit_system::prelude::*;

mod ram {
    unit_system::unit_system! { pub system Ram; prefixes Metric { Kilo "K" = 1024 } }
}

unit_system! {
    pub system Army: Si, ram::Ram;

    unit Pace "pace" = 30 * Inch, prefixes Metric;
    alias Klick = Kilometre;
    unit Step = Pace;
    base Step;
}

fn main() {}
