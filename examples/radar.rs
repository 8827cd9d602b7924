//! One function for any units: how high a level radar beam is above the curved Earth.

use unit_system::prelude::*;
use unit_system::si::NauticalMile;

/// The mean radius of the WGS 84 ellipsoid.
const EARTH_RADIUS: Quantity<Kilometre> = Kilometre.of(6371.0087714);

/// Refraction bends the beam as if the Earth were a third larger.
const REFRACTION: f64 = 4.0 / 3.0;

/// Takes a range in any unit of length, and gives the height in any other.
pub fn beam_height<H: UnitOf<Length>, R: UnitOf<Length>>(range: Quantity<R>) -> Quantity<H> {
    let radius = REFRACTION * EARTH_RADIUS;
    (range * range.ratio_to(2.0 * radius)).convert()
}

/// The pilots' rule. Its constant has the unit nmi/ft^(1/2), so the result comes out in feet.
pub fn pilots_rule(range: Quantity<NauticalMile>) -> Quantity<Foot> {
    let constant = 1.23 * NauticalMile / Foot.sqrt();
    (range / constant).pow::<2>()
}

fn main() {
    let range = 300.0 * NauticalMile;
    let in_metres: Length = beam_height(range);
    let in_miles: Quantity<NauticalMile> = beam_height(range.to(Kilometre));
    println!("At {range} the beam is {in_metres:.1} high, or {in_miles:.5}.");

    let estimate = pilots_rule(range);
    println!("The pilots' rule says {estimate:.1}, or {:.1}.", estimate.to(Metre));
}
