use unit_system::prelude::*;

fn main() {
    let _ = (Metre * Metre).of(9_i32).sqrt();
    let _ = Second.of(2_u8).pow::<-1>();
}
