use serde::Serialize;
use serde::de::DeserializeOwned;
use std::collections::BTreeMap;
use std::fmt::Debug;
use unit_system::prelude::*;
use unit_system::si::{Beaufort, Dbm};
use unit_system::{cgs, si};

/// Compares the `Debug` text, which tells -0 from 0 and 1.50 from 1.5, and equates NaNs.
#[track_caller]
fn assert_survives<Q: Serialize + DeserializeOwned + Debug>(original: Q) {
    let json = serde_json::to_string(&original).unwrap();
    let toml = toml::to_string(&BTreeMap::from([("field", &original)])).unwrap();
    let copies: [Q; 3] = [
        serde_json::from_str(&json).unwrap(),
        toml::from_str::<BTreeMap<String, Q>>(&toml).unwrap().remove("field").unwrap(),
        postcard::from_bytes(&postcard::to_allocvec(&original).unwrap()).unwrap(),
    ];
    for copy in copies {
        assert_eq!(format!("{copy:?}"), format!("{original:?}"), "stored as {json}");
    }
}

#[test]
fn special_floats() {
    let limits = [f64::MAX, f64::MIN, f64::MIN_POSITIVE, 5e-324, 1e16, 1e-6, 0.0, -0.0];
    for value in [f64::INFINITY, f64::NEG_INFINITY, f64::NAN].into_iter().chain(limits) {
        assert_survives(value * Metre);
        assert_survives(value * Degree);
        assert_survives(One.of(value));
        assert_survives(Foot.of(value as f32));
        assert_survives(Fahrenheit.point(value));
        assert_survives(Fahrenheit.delta(value));
        assert_survives(value * Dbm);
    }
}

#[test]
fn random_floats() {
    let mut rng = fastrand::Rng::with_seed(5);
    for _ in 0..500 {
        let (wide, narrow) = (f64::from_bits(rng.u64(..)), f32::from_bits(rng.u32(..)));
        assert_survives(wide * Kilometre / Hour);
        assert_survives(Celsius.point(narrow));
        assert_survives(Dbm.of(narrow));
        assert_survives(rng.f64() * Degree / Second);
        assert_survives(Beaufort.of(rng.f32() * 12.0).unwrap());
    }
}

#[test]
fn integers_of_every_width() {
    macro_rules! extremes {
        ($($integer:ty)*) => {$(
            for value in [<$integer>::MIN, 1, <$integer>::MAX] {
                assert_survives(Nanosecond.of(value));
                assert_survives(Degree.of(value));
                assert_survives(Celsius.point(value));
                assert_survives(Dbm.of(value));
            }
        )*};
    }
    extremes!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
}

#[test]
fn units_of_every_sort() {
    assert_survives(0.1 * si::NewtonMetre);
    assert_survives(0.1 * si::Sievert / Hour);
    assert_survives(0.1 * si::Becquerel);
    assert_survives(0.1 * Percent);
    assert_survives(0.1 / Metre);
    assert_survives(0.1 * Volt / Hertz.sqrt());
    assert_survives(0.1 * Joule / Celsius);
    assert_survives(0.1 * cgs::Statcoulomb);
    assert_survives(0.1 * cgs::Dyne * Foot);
    assert_survives(0.1 * crate::shop::Dollar / Hour);
    assert_survives(Metre.point(0.1));
}

#[cfg(feature = "rust_decimal")]
#[test]
fn decimals() {
    use unit_system::interop::rust_decimal::Decimal;

    let mut rng = fastrand::Rng::with_seed(6);
    let random = (0..300).map(|_| {
        let digits = rng.i128(1 - (1 << 96)..1 << 96) >> rng.u32(0..96);
        Decimal::from_i128_with_scale(digits, rng.u32(0..=28))
    });
    for value in random.chain([Decimal::MAX, Decimal::MIN, Decimal::new(0, 28)]) {
        assert_survives(crate::shop::Cent.of(value));
        assert_survives(Degree.of(value));
        assert_survives(Fahrenheit.point(value));
    }
}
