//! The natural units of particle physics, built from the constants that define the SI.
//!
//! The types still tell a length from a time, but ħ and c cancel exactly instead of being set to 1.
//! The barn needs the feature `extended`.

use unit_system::prelude::*;
use unit_system::si::{Picobarn, ReducedPlanck, SpeedOfLight};

unit_system! {
    /// Units in which ħ, c and the gigaelectronvolt are all one.
    system Natural: Si;

    unit NaturalMass = Gigaelectronvolt / SpeedOfLight^2;
    unit NaturalMomentum = Gigaelectronvolt / SpeedOfLight;
    unit NaturalTime = ReducedPlanck / Gigaelectronvolt;
    unit NaturalLength = NaturalTime * SpeedOfLight;
}

fn main() {
    let c = SpeedOfLight;
    let (mass, momentum) = (0.938272 * NaturalMass, 2.0 * NaturalMomentum);
    let energy: Quantity<Gigaelectronvolt> = (mass * c * c).hypot(momentum * c);
    println!("A proton of {mass} at {momentum} has {energy:.4}");
    println!("and moves at {:.4}.", momentum * c * c / energy);

    let wavelength = 1.0 * ReducedPlanck / (mass * c);
    println!("Its reduced Compton wavelength is {:.4}.", wavelength.to(Femtometre));

    let z_width = 2.4955 * Gigaelectronvolt;
    let lifetime: Quantity<NaturalTime> = 1.0 * ReducedPlanck / z_width;
    println!("The Z boson lives for {lifetime:.4}, or {:.3e}.", lifetime.to(Second));

    let cross_section = 1e-9 * NaturalLength * NaturalLength;
    println!("A cross-section of {cross_section:e} is {:.4}.", cross_section.to(Picobarn));
}
