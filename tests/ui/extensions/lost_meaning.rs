//! A parent's name is refused where its offset or size would be lost, or where it has no size.

use unit_system::prelude::*;
use unit_system::si::SPEED_OF_LIGHT;

unit_system! {
    pub system Lab: Si;

    unit Decidegree "d°C" = Celsius / 10;
    unit Sack "sack" = 50 * Mass;
    base SPEED_OF_LIGHT;
}

fn main() {}
