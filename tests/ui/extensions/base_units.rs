use unit_system::si::{Newton, Si};

unit_system::unit_system! {
    pub system Workshop: Si;

    dimension Part "P";
    unit Bolt "bolt": Part;
    base Newton;
    unit Grip "grip" = Newton / Bolt;
}

fn main() {}
