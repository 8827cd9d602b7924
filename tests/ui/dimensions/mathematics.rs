use unit_system::prelude::*;

fn main() {
    let length = 2.0 * Metre;
    let _ = length.exp();
    let _ = length.powf(1.5);
    let _ = length.sin();
    let _ = length.number();
    let _ = length.hypot(1.0 * Second);
    let _ = Degree.asin(length);
    let _ = Metre.atan(1.0);
    let _: Length = 2.0.into();
    let _ = (60.0 * Revolution / Minute).to(Hertz);
}
