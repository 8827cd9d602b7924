//! A system of your own, SI and CGS, side by side.

use unit_system::cgs::{Dyne, Erg};
use unit_system::prelude::*;

mod kitchen {
    unit_system::unit_system! {
        /// What a cook measures.
        pub system Kitchen;

        dimension Volume "V";
        dimension Time "T";

        prefixes Metric { Milli "m" = 1e-3, Kilo "k" = 1e3 }

        unit Litre "L": Volume, prefixes Metric;
        unit Cup "cup" = 236.5882365 * Millilitre;
        unit Second "s": Time;
        unit Minute "min" = 60 * Second;

        quantity Flow = Volume / Time;
    }
}

fn custom_system() {
    use kitchen::{Cup, Flow, Litre, Minute, Second};

    let tap: Flow = (6.0 * Litre / Minute).convert();
    let pot = 8.0 * Cup;
    let wait = (pot / tap).to(Second);
    println!("Kitchen: at {tap}, a pot of {pot} ({:.2}) fills in {wait:.1}", pot.to(Litre));
}

/// Any other product of the arguments would not compile.
fn work(force: Force, distance: Length) -> Energy {
    force * distance
}

fn si() -> Result<(), unit_system::ParseError> {
    let pace = (90.0 * Kilometre) / (1.0 * Hour);
    println!("SI:      {pace} is {}", pace.to(Metre / Second));

    let gravity: Acceleration = "9.81 m/s²".parse()?;
    let lift = work(2.0 * Kilogram * gravity, (5.0 * Foot).to(Metre));
    println!("         lifting 2 kg by 5 ft takes {lift:.1}");

    let room = Celsius.point(20.0);
    println!("         {room} is {}", room.to(Fahrenheit));
    Ok(())
}

fn cgs() {
    let push = (250.0 * Dyne) * (4.0 * Centimetre);
    println!("CGS:     250 dyn over 4 cm is {push}, or {}", push.to(Joule));
    println!("         1 J is {:e}", (1.0 * Joule).to(Erg));
}

fn main() -> Result<(), unit_system::ParseError> {
    custom_system();
    si()?;
    cgs();
    Ok(())
}
