//! What the messages in this folder recommend does compile.

use unit_system::prelude::*;
use unit_system::si::{Dbm, Gray, Sievert};

fn main() {
    assert!(Millimetre.of(1500).checked_to(Metre).is_err());
    assert_eq!(Millimetre.of(1500).to_rounded(Metre, Rounding::Floor), Ok(Metre.of(1)));
    assert_eq!(Celsius.point(20.0) + Celsius.delta(5.0), Celsius.point(25.0));
    assert_eq!((2.0 * Gray).cast(Sievert), 2.0 * Sievert);
    assert!((0.0 * Dbm).power_sum(0.0 * Dbm) > 3.0 * Dbm);
}
