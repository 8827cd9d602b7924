//! Complex values: a resistor, a coil and a capacitor in series on the mains.
//!
//! `cargo run --example impedance --features num-complex`

use std::f64::consts::TAU;
use unit_system::interop::num_complex::Complex64;
use unit_system::prelude::*;
use unit_system::si::{Microfarad, Millihenry};

fn main() {
    let supply = 230.0 * Volt;
    // Reactance counts radians as pure numbers, so this is in 1/s and not in rad/s.
    let omega = TAU * 50.0 * Hertz;
    let (resistor, coil, capacitor) = (40.0 * Ohm, 300.0 * Millihenry, 50.0 * Microfarad);

    // Each term has a unit of its own, and the sum brings them all to ohms.
    let j = Complex64::I;
    let impedance = resistor + j * omega * coil + 1.0 / (j * omega * capacitor);
    let current: Quantity<Ampere, Complex64> = supply / impedance;
    let power = supply * current.conj();

    let lag = (-current.value().arg() * Radian).to(Degree);
    println!("impedance     {impedance:.2}");
    println!("current       {:.2}, lagging by {lag:.1}", current.norm());
    println!("real power    {:.1}", power.re());
    println!("power factor  {:.3}", power.re().ratio_to(power.norm()));
}
