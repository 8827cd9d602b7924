use unit_system::prelude::*;

fn main() {
    let _ = Kilometre.of(0_u8).to(Metre);
    let _ = Millimetre.of(1_i16) + Kilometre.of(1_i16);
}
