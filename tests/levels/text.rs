//! Levels and readings in text, and scales chosen at run time.

use crate::assert_close;
use unit_system::prelude::*;
use unit_system::si::{ApiGravity, Beaufort, DbSpl, Dbuv, Dbv, Ph};
use unit_system::{
    ConversionError, DynQuantity, DynReading, DynScale, DynUnit, ParseErrorKind, UnitError,
};

fn cause<Q: unit_system::FromText + std::fmt::Debug>(text: &str) -> ParseErrorKind {
    *Si::parse::<Q>(text).unwrap_err().kind()
}

#[test]
fn they_print_with_their_symbol_and_the_usual_flags() {
    assert_eq!((-3.5 * Dbm).to_string(), "-3.5 dBm");
    assert_eq!(format!("{:>+12.1}", 20.0 * Dbm), "   +20.0 dBm");
    assert_eq!(format!("{:?}", 94.0 * DbSpl), "94.0 dB SPL");
    assert_eq!((60 * Dbuv).display().ascii().to_string(), "60 dBuV");
    assert_eq!((6000.0 * Dbm).display().auto_prefix().base_units().to_string(), "6000 dBm");
    let crude = ApiGravity.of(31.1).unwrap();
    assert_eq!(format!("{crude} = {}", crude.display().long()), "31.1 °API = 31.1 degrees API");
    assert_eq!(format!("{Dbm} {Beaufort}"), "dBm Bft");
}

#[test]
fn a_level_is_read_from_any_scale_or_unit_of_its_quantity() {
    for text in ["20 dBm", "20dBm", "-10 dBW", "−10\u{a0}dBW", "100 mW", "0.1 J/s"] {
        assert_eq!(text.parse(), Ok(20.0 * Dbm), "{text}");
        assert_eq!(text.parse(), Ok(20 * Dbm), "{text}");
    }
    assert_eq!("-inf dBm".parse(), Ok(f64::NEG_INFINITY * Dbm));
    assert_eq!("94 dB\u{202f}SPL".parse(), Ok(94.0 * DbSpl));
    assert_eq!("3.344 m/s".parse::<Reading<Beaufort>>().unwrap().category(), Some(2));
}

#[test]
fn a_quantity_is_read_from_a_level() {
    assert_eq!("30 dBm".parse(), Ok(1.0 * Watt));
    assert_eq!("20 dBm".parse(), Ok(100 * Milliwatt));
    assert_close("4 Bft".parse::<Speed>().unwrap().value(), 0.836 * 8.0);
}

#[test]
fn the_type_decides_between_acidity_and_the_picohenry() {
    assert_eq!("7 pH".parse(), Ok(7.0 * Ph));
    assert_eq!("7 pH".parse(), Ok(7.0 * Picohenry));
    assert_close("7 pH".parse::<Quantity<Per<Mole, Litre>>>().unwrap().value(), 1e-7);
}

#[test]
fn misuse_in_text_is_refused() {
    use ParseErrorKind::{MissingUnit, NotLinear, Unit, Value};
    assert_eq!(cause::<Level<Dbm>>("20"), MissingUnit);
    assert!(matches!(cause::<Level<Dbm>>("20 dB"), Unit(UnitError::Dimension { .. })));
    assert!(matches!(cause::<Level<Dbv>>("20 dBm"), Unit(UnitError::Dimension { .. })));
    assert!(matches!(cause::<Gain>("20 dBm"), Unit(UnitError::Dimension { .. })));
    // A bare decibel does not say whether its ratio is 10 or 100.
    assert!(matches!(cause::<Quantity<One>>("20 dB"), Unit(UnitError::Dimension { .. })));
    assert!(matches!(cause::<Level<Dbm>>("0 W"), Value(ConversionError::OutsideDomain(_))));
    assert!(matches!(cause::<Speed>("-1 Bft"), Value(ConversionError::OutsideDomain(_))));
    assert_eq!(cause::<Level<Dbm, i8>>("200 dBm"), Value(ConversionError::Overflow));
    assert_eq!(cause::<Level<Dbm, i8>>("2 mW"), Value(ConversionError::Inexact));
    assert_eq!(cause::<Power>("9000 dBm"), Value(ConversionError::Overflow));
    assert!(matches!(cause::<DynQuantity>("20 dBm"), NotLinear(_)));
    assert!(matches!(cause::<Energy>("-174 dBm/Hz"), NotLinear(_)));
    assert_eq!(Si::parse::<Level<Dbm>>("20 dbm").unwrap_err().suggestion(), Some("dBm"));
}

#[test]
fn scales_chosen_at_run_time_agree_with_the_static_ones() {
    let (dbm, dbw): (DynScale, DynScale) = (Si::parse("dBm").unwrap(), Si::parse("dBW").unwrap());
    let mut random = fastrand::Rng::with_seed(3);
    for _ in 0..200 {
        let level = (random.f64() * 200.0 - 100.0) * Dbm;
        let reading = dbm.of(level.value()).unwrap();
        assert_eq!(reading.to(dbw).unwrap().value(), level.to(Dbw).value());
        let power = level.linear_in(Watt);
        assert_eq!(reading.linear_in(Watt.into()).unwrap().value(), power.value());
        let back = DynQuantity::from(power).to_reading(dbm).unwrap();
        assert_eq!(back.value(), power.to_level(Dbm).unwrap().value());
    }
    assert_eq!(dbm.dimension(), DynUnit::from(Watt).dimension());
    assert_eq!(Si::parse::<DynReading>("6.5 Bft").unwrap().to_string(), "6.5 Bft");
}

#[test]
fn unrelated_scales_do_not_convert_at_run_time_either() {
    let to = |from, to| Si::parse::<DynReading>(from).unwrap().to(Si::parse(to).unwrap());
    assert!(matches!(to("7 Mw", "Me"), Err(UnitError::Dimension { .. } | UnitError::Kind { .. })));
    assert!(matches!(to("7 Me", "Mw"), Err(UnitError::Dimension { .. } | UnitError::Kind { .. })));
    assert_eq!(to("20 dB_power", "dB_field"), Err(UnitError::PowerAndRootPower));
}
