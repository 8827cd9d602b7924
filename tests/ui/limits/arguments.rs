use unit_system::prelude::*;

fn main() {
    let _ = (2.0 * Metre).pow::<33>();
    let _ = Metre.pow_ratio::<61, 60>();
    let _ = (2.0 * Metre).root::<7>();
    let _ = Metre.root::<0>();
}
