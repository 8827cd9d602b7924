use unit_system::prelude::*;

fn main() {
    let _ = 5.0 * Celsius;
    let _ = Fahrenheit.of(5.0);
    let _ = 5.0 * unit_system::si::Millicelsius;
}
