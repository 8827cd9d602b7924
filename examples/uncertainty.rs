//! A value type of your own: measurements that carry their standard uncertainty.

use std::fmt;
use std::ops::{Add, Div, Mul, Sub};
use unit_system::prelude::*;
use unit_system::{Factor, Raise, Scale};

/// A value and its uncertainty. The operators take their operands to be independent.
#[derive(Clone, Copy, Debug)]
pub struct Measured {
    pub value: f64,
    pub error: f64,
}

pub fn measured(value: f64, error: f64) -> Measured {
    Measured { value, error }
}

// The operators alone are enough for arithmetic on quantities.

impl Add for Measured {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        measured(self.value + other.value, self.error.hypot(other.error))
    }
}

impl Sub for Measured {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        measured(self.value - other.value, self.error.hypot(other.error))
    }
}

impl Mul for Measured {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        let error = (self.error * other.value).hypot(self.value * other.error);
        measured(self.value * other.value, error)
    }
}

impl Div for Measured {
    type Output = Self;

    fn div(self, other: Self) -> Self {
        let quotient = self.value / other.value;
        measured(quotient, self.error.hypot(quotient * other.error) / other.value.abs())
    }
}

/// Adds `.to(unit)` and sums across units.
impl Scale for Measured {
    fn scale<F: Factor>(self) -> Self {
        measured(self.value.scale::<F>(), self.error.scale::<F>())
    }
}

/// Adds powers and roots.
impl Raise for Measured {
    fn raise<const N: i8, const D: u8>(self) -> Self {
        let exponent = f64::from(N) / f64::from(D);
        let slope = exponent * self.value.powf(exponent - 1.0);
        measured(self.value.raise::<N, D>(), (slope * self.error).abs())
    }
}

impl fmt::Display for Measured {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let digits = f.precision().unwrap_or(3);
        write!(f, "({:.digits$} ± {:.digits$})", self.value, self.error)
    }
}

fn main() {
    let cord = Centimetre.of(measured(98.0, 0.2));
    let bob_radius = Millimetre.of(measured(14.0, 0.5));
    let period = Second.of(measured(2.001, 0.004));

    let length = cord + bob_radius;
    let turn = measured(std::f64::consts::TAU, 0.0);
    let gravity: Acceleration<Measured> = (length / (period / turn).pow::<2>()).convert();

    println!("A pendulum of {length:.2} that swings in {period}");
    println!("gives g = {gravity:.2}, or {:.1}", gravity.to(Foot / Second / Second));
}
