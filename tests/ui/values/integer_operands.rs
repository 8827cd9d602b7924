use unit_system::prelude::*;

fn main() {
    let mut length = Metre.of(1_i32);
    let _ = length + Millimetre.of(1);
    length -= Centimetre.of(1);
    let _ = length + &Micrometre.of(1);
    let _ = length.max(Inch.of(1));
    let _ = Percent.of(50_i32).number();
    let _ = Millikelvin.delta(1) + Celsius.point(20);
}
