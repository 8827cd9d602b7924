//! One orbit of a satellite, integrated on vectors and checked by its energy.

use std::f64::consts::TAU;

use unit_system::interop::glam::DVec3;
use unit_system::prelude::*;
use unit_system::si::SpecificEnergy;

unit_system! {
    pub system Orbits: Si;

    quantity GravitationalParameter = Length^3 / Time^2;

    // Stored in metres, so that the formulas below need no conversion.
    constant EARTH_MU: GravitationalParameter = 398600.4418 * Kilometre^3 / Second^2;
    constant EARTH_RADIUS: Metre = 6378.137 * Kilometre;
}

const STEPS: u32 = 6000;

#[derive(Clone, Copy)]
struct Satellite {
    position: Length<DVec3>,
    velocity: Velocity<DVec3>,
}

impl Satellite {
    fn gravity(&self) -> Acceleration<DVec3> {
        -EARTH_MU / self.position.norm_squared() * self.position.normalize()
    }

    // Leapfrog keeps the error in energy bounded, where Euler's method spirals outwards.
    fn step(&mut self, dt: Time) {
        self.velocity += self.gravity() * dt / 2.0;
        self.position += self.velocity * dt;
        self.velocity += self.gravity() * dt / 2.0;
    }

    fn energy(&self) -> SpecificEnergy {
        self.velocity.norm_squared() / 2.0 - EARTH_MU / self.position.norm()
    }
}

fn main() {
    let perigee = EARTH_RADIUS + 400.0 * Kilometre;
    let apogee = EARTH_RADIUS + 2000.0 * Kilometre;
    let semi_major_axis = perigee.midpoint(apogee);

    // The vis-viva equation and Kepler's third law give the exact orbit to compare with.
    let speed = (EARTH_MU * (2.0 / perigee - 1.0 / semi_major_axis)).sqrt();
    let period = TAU * (semi_major_axis.pow::<3>() / EARTH_MU).sqrt();
    let exact_energy = -EARTH_MU / (2.0 * semi_major_axis);

    let (sin, cos) = (51.6 * Degree).sin_cos();
    let start =
        Satellite { position: perigee * DVec3::X, velocity: speed * DVec3::new(0.0, cos, sin) };

    let dt = period / f64::from(STEPS);
    let mut satellite = start;
    let mut worst_error = 0.0_f64;
    for step in 1..=STEPS {
        satellite.step(dt);
        worst_error = worst_error.max((satellite.energy().ratio_to(exact_energy) - 1.0).abs());

        if step % (STEPS / 6) == 0 {
            let time = (dt * f64::from(step)).to(Minute);
            let altitude = (satellite.position.norm() - EARTH_RADIUS).to(Kilometre);
            let speed = satellite.velocity.norm().to(Kilometre / Second);
            println!("{time:>10.1} {altitude:>10.1} {speed:>11.3}");
        }
    }

    let miss = satellite.position.distance(start.position);
    println!("the orbit closes to {miss:.1}, and energy is kept to {worst_error:.1e}");
    assert!(worst_error < 1e-6);
    assert!(miss < 100.0 * Metre);
}
