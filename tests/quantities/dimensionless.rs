//! Dimensionless quantities as numbers.

use crate::{assert_close, assert_same};
use unit_system::prelude::*;

#[test]
fn the_scale_applies_on_the_way_to_a_number() {
    let ratio = (150.0 * Nanometre) / (1.6e-7 * Metre);
    assert_close(ratio.number(), 0.9375);
    assert_eq!(f64::from(ratio), ratio.number());
    assert_eq!((25.0 * Percent).number(), 0.25);
    assert_eq!(f32::from(Percent.of(25.0_f32)), 0.25);
    assert_eq!((Kilometre.of(6) / Metre.of(2)).number(), 3000);
    assert_eq!((3.0 * Foot).ratio_to(18.0 * Inch), 2.0);
}

#[test]
fn the_scale_applies_on_the_way_from_a_number() {
    assert_same(Quantity::from(0.25), 25.0 * Percent);
    assert_same(Quantity::from(2_u8), Percent.of(200_u8));
    assert_same(0.25.into(), One.of(0.25));
}

#[test]
fn numbers_add_to_dimensionless_quantities() {
    let mut share = 25.0 * Percent;
    assert_same(share + 1.0, 125.0 * Percent);
    assert_same(share - 0.5, -25.0 * Percent);
    assert_same(1.0 + share, One.of(1.25));
    assert_same(1.0 - share, One.of(0.75));
    share += 1.0;
    share -= 0.5;
    assert_same(share, 75.0 * Percent);
}

#[test]
fn numbers_compare_with_dimensionless_quantities() {
    assert_eq!(50.0 * Percent, 0.5);
    assert!(50.0 * Percent < 1.0);
    assert!(Percent.of(150) > 1);
    assert_ne!(Percent.of(1), 1);
}
