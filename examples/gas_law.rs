//! Temperatures as points and as differences, in the ideal gas law.

use std::f64::consts::PI;
use unit_system::prelude::*;
use unit_system::si::MOLAR_GAS_CONSTANT;

/// The law needs the distance from absolute zero, whatever scale the thermometer has.
pub fn amount(pressure: Pressure, volume: Volume, temperature: Point<Celsius>) -> Quantity<Mole> {
    pressure * volume / (MOLAR_GAS_CONSTANT * temperature.absolute(Kelvin))
}

pub fn sphere(radius: Length) -> Volume {
    4.0 / 3.0 * PI * radius.pow::<3>()
}

fn main() {
    let body = Kelvin.point(310.0).to(Celsius);
    let bubble = sphere((0.5 * Micrometre).convert());
    let gas = amount(101_325.0 * Pascal, bubble, body);
    println!("A bubble 1 µm across holds {gas:.4e} at {body:.2}.");

    // Two points differ by a quantity, and only a quantity can be added to a point.
    let morning = Fahrenheit.point(41.0);
    let noon = morning + Celsius.delta(20.0);
    println!("From {morning} to {noon} is a rise of {}.", (noon - morning).to(Kelvin));

    let tyre = 320.0 * Kilopascal;
    let warm = tyre * noon.absolute(Kelvin).ratio_to(morning.absolute(Kelvin));
    println!("The air in a tyre goes from {tyre} to {warm:.0}.");
}
