use unit_system::prelude::*;

fn main() {
    let _ = Millimetre.of(1500_i32).to(Metre);
    let _ = Degree.of(180_i64).to(Radian);
    let _ = Celsius.point(20_i32).to(Kelvin);
}
