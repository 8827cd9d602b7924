use unit_system::prelude::*;

unit_system! {
    pub system Lab: Si;

    unit Everything = Metre * Foot * Inch * Mile * Second * Minute * Hour
        * Gram * Kilogram * Ampere * Kelvin * Mole * Candela;
}

fn main() {}
