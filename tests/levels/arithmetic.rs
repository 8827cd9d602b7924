//! What levels and gains do together.

use crate::assert_close;
use std::f64::consts::{LN_10, LOG10_2};
use unit_system::ConversionError;
use unit_system::prelude::*;
use unit_system::si::{
    Bel, Dbmv, Dbu, Dbuv, Dbv, Neper, Ph, PowerDecibel, PowerNeper, RootPowerDecibel,
};

#[test]
fn a_gain_moves_a_level() {
    assert_eq!(10.0 * Dbm - 20.0 * Decibel, -10.0 * Dbm);
    assert_eq!(10.0 * Dbm + 2.0 * Bel, 30.0 * Dbm);
    assert_eq!(3.0 * Decibel + 10.0 * Dbm, 13.0 * Dbm);
    let mut level = -70 * Dbm;
    level += 12 * Decibel;
    level -= 1 * Bel;
    assert_eq!(level, -68 * Dbm);
}

#[test]
fn levels_differ_by_a_gain() {
    let gain: Gain = 10.0 * Dbm - (-3.0 * Dbm);
    assert_eq!(gain, 13.0 * Decibel);
    assert!(10.0 * Dbm > -3.0 * Dbm);
    assert_eq!((7.0 * Ph - 4.0 * Ph).value(), 3.0);
}

#[test]
fn gains_and_attenuation_are_linear() {
    assert_close((1.6 * Decibel + 0.7 * Decibel).value(), 2.3);
    let loss: Gain = (3.0 * Decibel / Kilometre) * (2.0 * Kilometre);
    assert_eq!(loss.value(), 6.0);
    assert_eq!((3.0 * Decibel / Kilometre).to(Decibel / Metre).value(), 0.003);
    assert_close((1.0 * Neper).to(Decibel).value(), 20.0 / LN_10);
}

#[test]
fn the_scale_chooses_between_ten_and_twenty() {
    let gain = 20.0 * Decibel;
    assert_eq!([gain.to_ratio(PowerDecibel), gain.to_ratio(Dbm)], [100.0; 2]);
    assert_eq!([gain.to_ratio(RootPowerDecibel), gain.to_ratio(Dbv)], [10.0; 2]);
    assert_close(gain.to_ratio(PowerNeper), 100.0);
    assert_eq!(PowerDecibel.gain(1000.0), Ok(30.0 * Decibel));
    assert_eq!(RootPowerDecibel.gain(1000.0), Ok(60.0 * Decibel));
}

#[test]
fn references_a_power_of_ten_apart_shift_exactly() {
    let mut random = fastrand::Rng::with_seed(7);
    for _ in 0..1000 {
        let level = random.f64() * 400.0 - 200.0;
        assert_eq!((level * Dbm).to(Dbw).value(), level - 30.0);
        assert_eq!((level * Dbw).to(Dbm).value(), level + 30.0);
        assert_eq!((level * Dbv).to(Dbuv).value(), level + 120.0);
        assert_eq!(Dbuv.of(level as f32).to(Dbmv).value(), level as f32 - 60.0);
    }
    assert_close((0.0 * Dbu).to(Dbv).value(), 10.0 * 0.6_f64.log10());
}

#[test]
fn powers_are_summed_by_name() {
    assert_close((0.0 * Dbm).power_sum(0.0 * Dbm).value(), 10.0 * LOG10_2);
    assert_close((30.0 * Dbm).power_sum(10.0 * Dbw).linear_in(Watt).value(), 11.0);
    // Uncorrelated voltages add as their squares.
    let [three, four] = [3.0, 4.0].map(|volts| (volts * Volt).to_level(Dbv).unwrap());
    assert_close(three.power_sum(four).linear().value(), 5.0);
}

#[test]
fn a_power_sum_survives_silence_and_extremes() {
    let silence = f64::NEG_INFINITY * Dbm;
    assert_eq!(silence.power_sum(7.0 * Dbm), 7.0 * Dbm);
    assert_eq!(silence.power_sum(silence), silence);
    assert_close((5000.0 * Dbm).power_sum(5000.0 * Dbm).value(), 5000.0 + 10.0 * LOG10_2);
    assert!((f64::NAN * Dbm).power_sum(0.0 * Dbm).value().is_nan());
    assert!((0.0 * Dbm).power_sum(f64::NAN * Dbm).value().is_nan());
}

#[test]
fn only_a_positive_quantity_has_a_level() {
    assert_eq!((1.0 * Watt).to_level(Dbm), Ok(30.0 * Dbm));
    assert_eq!((20.0 * Dbm).linear(), 100.0 * Milliwatt);
    for watts in [0.0, -1.0, f64::NAN, f64::INFINITY] {
        assert!(matches!((watts * Watt).to_level(Dbm), Err(ConversionError::OutsideDomain(_))));
        assert!(matches!(Dbm.gain(watts), Err(ConversionError::OutsideDomain(_))));
    }
}
