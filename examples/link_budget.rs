//! The budget of a 2.4 GHz radio link. Levels (dBm) and gains (dB) are different types.

use std::f64::consts::PI;
use unit_system::prelude::*;
use unit_system::si::{Boltzmann, PowerDecibel, SpeedOfLight};

/// The loss in free space: (4π·d·f/c)², as a ratio of powers.
fn path_loss(distance: Length, frequency: Frequency) -> Result<Gain, ConversionError> {
    let wavelengths = (distance * frequency / SpeedOfLight).to(One).value();
    PowerDecibel.gain((4.0 * PI * wavelengths).powi(2))
}

fn main() -> Result<(), ConversionError> {
    let transmitter = (100.0 * Milliwatt).to_level(Dbm)?;
    let cable = (0.22 * Decibel / Metre) * (10.0 * Metre);
    let antenna = 14.0 * Decibel;
    let path = path_loss((5.0 * Kilometre).convert(), (2.4 * Gigahertz).convert())?;

    let radiated = transmitter - cable + antenna;
    let received = radiated - path + antenna - cable;

    let thermal_noise = (1.0 * Boltzmann) * (290.0 * Kelvin) * (20.0 * Megahertz);
    let noise_figure = 6.0 * Decibel;
    let noise = thermal_noise.to_level(Dbm)? + noise_figure;
    // `noise + interference` would not compile: it is their powers that add.
    let floor = noise.power_sum(-98.0 * Dbm);
    let margin = received - floor;

    println!("transmitter {transmitter:>10.1}");
    println!("each cable  {:>9.1}", -cable);
    println!("radiated    {radiated:>10.1} = {:.1}", radiated.to(Dbw));
    println!("path        {:>9.1}", -path);
    println!("received    {received:>10.1} = {:.0}", received.linear().display().auto_prefix());
    println!("noise floor {floor:>10.1}");
    println!("margin      {margin:>9.1}, {:.0} times the power", margin.to_ratio(PowerDecibel));
    Ok(())
}
