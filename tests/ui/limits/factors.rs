use unit_system::prelude::*;

fn main() {
    let six = Metre * Foot * Inch * Mile * Second * Minute;
    let twelve = six * Hour * Gram * Kilogram * Ampere * Kelvin * Mole;
    let _ = twelve.of(1.0) * Candela.of(1.0);
}
