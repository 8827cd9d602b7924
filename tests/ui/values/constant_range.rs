use unit_system::Constant;

unit_system::unit_system! {
    pub system Lab;

    dimension Mass "M";
    unit Kilogram "kg": Mass;
    constant GALAXY = 3e42 * Kilogram;
}

fn main() {
    let _ = GALAXY::F32;
}
