//! What a field accepts, and what it says when it refuses.

use crate::shop::Shop;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_json::{from_str, from_value, json};
use std::collections::BTreeMap;
use unit_system::prelude::*;
use unit_system::serde::{InSystem, allow_bare, value_only};
use unit_system::si::{Beaufort, Dbm};
use unit_system::{DynQuantity, DynReading};

#[track_caller]
fn assert_refused<Q: DeserializeOwned>(json: &str, cause: &str) {
    let error = from_str::<Q>(json).err().expect("it is refused").to_string();
    assert!(error.contains(cause), "{error}");
}

#[test]
fn any_compatible_unit_is_accepted() {
    assert_eq!(from_str(r#""250 ms""#).ok(), Some(0.25 * Second));
    assert_eq!(from_str(r#""5 ft 11 in""#).ok(), Some(Inch.of(71_u8)));
    assert_eq!(from_str(r#""212 \u00b0F""#).ok(), Some(Celsius.point(100.0)));
    assert_eq!(from_str(r#""0 dBW""#).ok(), Some(30.0 * Dbm));
}

#[test]
fn a_bare_number_is_refused() {
    let advice = r#"the number 250 has no unit; write both in a string, such as "250 ms""#;
    assert_refused::<Quantity<Millisecond>>("250", advice);
    assert_refused::<Quantity<Percent>>("0.5", "has no unit");
    assert_refused::<Point<Celsius>>("-3", r#""-3 °C""#);
    assert_refused::<Level<Dbm>>("3", r#""3 dBm""#);
    assert_refused::<Reading<Beaufort>>("3", "has no unit");
    assert_refused::<Length<[f64; 1]>>("[3]", "has no unit");
    assert_refused::<Time>(r#""250""#, "has no unit");
    let error = toml::from_str::<BTreeMap<String, Time>>("timeout = 2.5").unwrap_err();
    assert!(error.message().starts_with("the number 2.5 has no unit"), "{error}");
}

#[test]
fn a_pure_number_needs_no_unit() {
    assert_eq!(from_str("0.5").ok(), Some(One.of(0.5)));
}

#[test]
fn other_refusals_name_their_cause() {
    assert_refused::<Length>(r#""5 s""#, r#"cannot read "5 s": expected the dimension"#);
    assert_refused::<Length>(r#""5 metrs""#, "unknown unit `metrs`");
    assert_refused::<Length>("true", "a string with a number and a unit that converts to m");
    assert_refused::<Time<u32>>(r#""250 ms""#, "inexact");
    assert_refused::<Length<u8>>(r#""1 km""#, "overflow");
    assert_refused::<Point<Celsius>>(r#""2 Δ°C""#, "a point is needed");
    assert_refused::<Length<[f64; 2]>>(r#"["1 m"]"#, "a list of 2 components");
    assert_refused::<Length<[f64; 2]>>(r#"["1 m", "2 m", "3 m"]"#, "more than 2 components");
    assert_refused::<Reading<Beaufort>>(r#""-1 Bft""#, "outside the domain");
    assert!(postcard::from_bytes::<Reading<Beaufort>>(&(-1_f64).to_le_bytes()).is_err());
}

#[derive(Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
struct Lenient {
    #[serde(with = "allow_bare")]
    timeout: Quantity<Millisecond, u16>,
    #[serde(with = "allow_bare")]
    share: Option<Quantity<Percent, f32>>,
    #[serde(with = "allow_bare")]
    room: Option<Point<Celsius>>,
    #[serde(with = "allow_bare")]
    wind: Option<Reading<Beaufort>>,
    #[serde(with = "allow_bare")]
    size: Length<[f64; 2]>,
}

#[test]
fn a_field_can_allow_bare_numbers() {
    for timeout in [json!(250), json!(250.0), json!("250"), json!("0.25 s")] {
        let read: Lenient = from_value(json!({ "timeout": timeout, "room": null })).unwrap();
        assert_eq!(read, Lenient { timeout: Millisecond.of(250), ..Lenient::default() });
    }
    let read: Lenient = toml::from_str("share = 0.1\nroom = -inf\nsize = [1, '2 km']").unwrap();
    assert_eq!(read.share, Some(Percent.of(0.1)));
    assert_eq!(read.room, Some(Celsius.point(f64::NEG_INFINITY)));
    assert_eq!(read.size.value(), [1.0, 2000.0]);
    assert_eq!(postcard::from_bytes(&postcard::to_allocvec(&read).unwrap()), Ok(read));
}

#[test]
fn a_bare_number_must_still_fit() {
    assert_refused::<Lenient>(r#"{"timeout": 2.5}"#, "inexact");
    assert_refused::<Lenient>(r#"{"timeout": -1}"#, "overflow");
    assert_refused::<Lenient>(r#"{"share": 1e300}"#, "overflow");
    assert_refused::<Lenient>(r#"{"wind": -1}"#, "outside the domain");
}

#[test]
fn a_field_can_store_any_value_alone() {
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    struct Log {
        #[serde(with = "value_only")]
        depths_m: Length<Vec<u8>>,
        #[serde(default, with = "value_only")]
        water_c: Option<Point<Celsius>>,
    }

    let log = Log { depths_m: Metre.of(vec![1, 2]), water_c: Some(Celsius.point(4.5)) };
    let stored = json!({ "depths_m": [1, 2], "water_c": 4.5 });
    assert_eq!(serde_json::to_value(&log).unwrap(), stored);
    assert_eq!(from_value::<Log>(stored).unwrap(), log);
    assert_eq!(from_str::<Log>(r#"{"depths_m": []}"#).unwrap().water_c, None);
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Bridge {
    #[serde(with = "InSystem::<Shop>")]
    span: Quantity<Inch>,
    #[serde(default, with = "InSystem::<Shop>")]
    toll: Option<DynQuantity<i64>>,
    #[serde(default, with = "InSystem::<Shop>")]
    noise: Option<DynReading>,
}

#[test]
fn a_field_can_use_an_extensions_units() {
    assert_refused::<Length>(r#""2 smoots""#, "unknown unit");
    let bridge: Bridge =
        toml::from_str("span = '2 smoots'\ntoll = '3 USD/km'\nnoise = '20 dBm'").unwrap();
    let stored = json!({ "span": "134 in", "toll": "3 USD/km", "noise": "20 dBm" });
    assert_eq!(serde_json::to_value(&bridge).unwrap(), stored);
    assert_eq!(postcard::from_bytes(&postcard::to_allocvec(&bridge).unwrap()), Ok(bridge));
    assert_refused::<Bridge>(r#"{"span": 2}"#, "has no unit");
}

#[test]
fn quantities_serve_as_keys_and_in_flattened_structs() {
    #[derive(Deserialize)]
    struct Outer {
        #[serde(flatten)]
        limits: BTreeMap<Quantity<Metre, u32>, Time>,
    }

    let outer: Outer = from_str(r#"{"5 km": "13 min"}"#).unwrap();
    assert_eq!(serde_json::to_string(&outer.limits).unwrap(), r#"{"5000 m":"780 s"}"#);
}
