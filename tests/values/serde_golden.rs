//! Samples of the stored formats. Every later release must read them: add, but never edit.

use crate::shop::Shop;
use serde::{Deserialize, Serialize};
use unit_system::prelude::*;
use unit_system::serde::{InSystem, allow_bare, value_only};
use unit_system::si::{Beaufort, Dbm};
use unit_system::{DynQuantity, DynUnit};

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Sample {
    gravity: Acceleration,
    timeout: Quantity<Millisecond, u32>,
    offset: Quantity<Micrometre, i16>,
    charge: Quantity<Coulomb, f32>,
    limit: Length,
    ratio: Quantity<One>,
    room: Point<Celsius>,
    rise: Quantity<Celsius>,
    signal: Level<Dbm, i8>,
    wind: Reading<Beaufort, f32>,
    size: Quantity<Millimetre, [u8; 2]>,
    #[serde(with = "allow_bare")]
    delay: Option<Quantity<Second, u8>>,
    #[serde(with = "value_only")]
    mass_kg: Mass<u8>,
    #[serde(with = "InSystem::<Shop>")]
    any: DynQuantity,
    #[serde(with = "InSystem::<Shop>")]
    unit: DynUnit,
}

fn sample() -> Sample {
    Sample {
        gravity: Quantity::new(9.81),
        timeout: Millisecond.of(250),
        offset: Micrometre.of(-3),
        charge: Coulomb.of(1.6e-19),
        limit: Length::INFINITY,
        ratio: One.of(0.5),
        room: Celsius.point(20.0),
        rise: Celsius.delta(2.0),
        signal: Dbm.of(-70),
        wind: Beaufort.of(6.0).unwrap(),
        size: Millimetre.of([85, 54]),
        delay: Some(Second.of(5)),
        mass_kg: Kilogram.of(70),
        any: (90.0 * Kilometre / Hour).into(),
        unit: Foot.into(),
    }
}

const JSON: &str = concat!(
    r#"{"gravity":"9.81 m/s²","timeout":"250 ms","offset":"-3 µm","charge":"1.6e-19 C","#,
    r#""limit":"inf m","ratio":"0.5","room":"20 °C","rise":"2 Δ°C","signal":"-70 dBm","#,
    r#""wind":"6 Bft","size":["85 mm","54 mm"],"delay":"5 s","mass_kg":70,"any":"90 km/h","#,
    r#""unit":"ft"}"#
);

const TOML: &str = r#"gravity = "9.81 m/s²"
timeout = "250 ms"
offset = "-3 µm"
charge = "1.6e-19 C"
limit = "inf m"
ratio = "0.5"
room = "20 °C"
rise = "2 Δ°C"
signal = "-70 dBm"
wind = "6 Bft"
size = ["85 mm", "54 mm"]
delay = "5 s"
mass_kg = 70
any = "90 km/h"
unit = "ft"
"#;

/// By postcard's specification: little-endian floats, varints, zigzag, and strings after a length.
fn postcard_sample() -> Vec<u8> {
    let fields: [&[u8]; 15] = [
        &9.81_f64.to_le_bytes(),
        &[0xfa, 0x01],
        &[0x05],
        &1.6e-19_f32.to_le_bytes(),
        &f64::INFINITY.to_le_bytes(),
        &0.5_f64.to_le_bytes(),
        &20_f64.to_le_bytes(),
        &2_f64.to_le_bytes(),
        &[0xba],
        &6_f32.to_le_bytes(),
        &[85, 54],
        &[1, 5],
        &[70],
        b"\x0790 km/h",
        b"\x02ft",
    ];
    fields.concat()
}

#[test]
fn json() {
    assert_eq!(serde_json::from_str::<Sample>(JSON).unwrap(), sample());
    assert_eq!(serde_json::from_reader::<_, Sample>(JSON.as_bytes()).unwrap(), sample());
    assert_eq!(serde_json::to_string(&sample()).unwrap(), JSON);
}

#[test]
fn toml() {
    assert_eq!(toml::from_str::<Sample>(TOML).unwrap(), sample());
    assert_eq!(toml::to_string(&sample()).unwrap(), TOML);
}

#[test]
fn postcard() {
    assert_eq!(postcard::from_bytes::<Sample>(&postcard_sample()).unwrap(), sample());
    assert_eq!(postcard::to_slice(&sample(), &mut [0; 128]).unwrap(), postcard_sample());
}

#[cfg(feature = "rust_decimal")]
#[test]
fn decimals() {
    use crate::shop::Euro;
    use unit_system::interop::rust_decimal::Decimal;

    let price = Euro.of(Decimal::new(1990, 2));
    assert_eq!(serde_json::to_string(&price).unwrap(), r#""19.90 EUR""#);
    assert_eq!(postcard::to_allocvec(&price).unwrap(), b"\x0519.90");
    let text: Quantity<Euro, Decimal> = serde_json::from_str(r#""19.90 EUR""#).unwrap();
    let compact: Quantity<Euro, Decimal> = postcard::from_bytes(b"\x0519.90").unwrap();
    assert_eq!([text.to_string(), compact.to_string()], ["19.90 EUR"; 2]);
}

#[cfg(feature = "num-complex")]
#[test]
fn complex_numbers() {
    use unit_system::interop::num_complex::Complex;

    let impedance = Ohm.of(Complex::new(3_i8, -4));
    assert_eq!(serde_json::to_string(&impedance).unwrap(), r#"["3 Ω","-4 Ω"]"#);
    assert_eq!(serde_json::from_str(r#"["3 Ω","-4 Ω"]"#).ok(), Some(impedance));
    assert_eq!(postcard::to_allocvec(&impedance).unwrap(), [3, 0xfc]);
    assert_eq!(postcard::from_bytes(&[3, 0xfc]), Ok(impedance));
}
