use unit_system::prelude::*;

fn main() {
    let _ = (5.0 * Metre).to(Second);
    let _ = (90.0 * Kilometre / Hour).to(Metre / Second / Second);
    let _: Power = (1.0 * Joule).convert();
    let _ = conversion_factor(Litre, Metre);
    let _ = (1.0 * Metre).sqrt().to(Metre);
}
