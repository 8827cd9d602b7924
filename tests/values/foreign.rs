//! Types that implement none of this library's traits.

use num_bigint::BigInt;
use std::num::{Saturating, Wrapping};
use std::time::Duration;
use unit_system::prelude::*;

#[test]
fn wrapping_keeps_its_own_arithmetic() {
    let mut odometer = Metre.of(Wrapping(250_u8));
    odometer += Metre.of(Wrapping(10));
    assert_eq!(odometer.to_string(), "4 m");
    assert_eq!((odometer - Metre.of(Wrapping(5))).value(), Wrapping(255));
    assert_eq!((-odometer).value(), Wrapping(252));
    assert!(odometer < Metre.of(Wrapping(5)));

    let speed: Speed<Wrapping<u8>> = odometer / Second.of(Wrapping(2));
    assert_eq!(speed.value(), Wrapping(2));
    assert_eq!((odometer * One.of(Wrapping(65))).value(), Wrapping(4));
    assert_eq!([odometer; 3].iter().sum::<Length<_>>().value(), Wrapping(12));
}

#[test]
fn saturating_keeps_its_own_arithmetic() {
    let full = Litre.of(Saturating(200_u8)) + Litre.of(Saturating(100));
    assert_eq!(full.value(), Saturating(255));
}

#[test]
fn a_value_need_not_be_copy() {
    let side = Metre.of(BigInt::from(10).pow(20));
    let area: Area<BigInt> = &side * &side;
    assert_eq!((&area + &area).value(), BigInt::from(10).pow(40) * 2);
}

#[test]
fn operands_can_have_different_value_types() {
    let total = One.of(Duration::from_secs(2)) * One.of(3_u32);
    assert_eq!(total.value(), Duration::from_secs(6));
}
