use unit_system::prelude::*;
use unit_system::si::{Becquerel, Gray, NewtonMetre, Sievert};

fn main() {
    let _ = 1.0 * Hertz + 1.0 * Becquerel;
    let _ = (1.0 * Gray).to(Sievert);
    let _ = 1.0 * Sievert / Hour < 1.0 * Gray / Hour;
    let _ = 1.0 * Joule + 1.0 * NewtonMetre;
    let _: Torque = (2.0 * Newton) * (1.0 * Metre);
    let _ = (1.0 * Gray).cast(Becquerel);
}
