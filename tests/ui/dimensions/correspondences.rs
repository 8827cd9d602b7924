use unit_system::prelude::*;
use unit_system::cgs::Statcoulomb;

fn main() {
    let _ = (1.0 * Coulomb).to(Statcoulomb);
    let _ = (1.0 * Metre).corresponding(Statcoulomb);
}
