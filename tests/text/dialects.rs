//! UDUNITS, UCUM and what people type. Sizes are from the definitions of each convention.

use crate::notation::all_amount_to;
use unit_system::cgs::{self, Cgs};
use unit_system::prelude::*;
use unit_system::si::dialects::{Lenient, Ucum, Udunits, ucum::UcumUnits, udunits::UdunitsUnits};
use unit_system::{ConfiguredParser, Dialect, DynQuantity, DynUnit, ParseErrorKind, Parser, si};

const UDUNITS: ConfiguredParser = Si::PARSER.with_dialect(Udunits);
const UCUM: ConfiguredParser = Si::PARSER.with_dialect(Ucum);
const LENIENT: ConfiguredParser = Cgs::PARSER.with_dialect(Lenient);

#[track_caller]
fn all_refused(parser: ConfiguredParser, rows: &[(&str, &str)]) {
    for (text, cause) in rows {
        let error = parser.parse::<DynUnit>(text).expect_err(text).to_string();
        assert!(error.contains(cause), "{text}: {error}");
    }
}

#[test]
fn the_grammar_of_udunits() {
    all_amount_to(
        |text| UDUNITS.parse(text),
        &[
            ("2 kg m-2 s-1", 2.0, "kg/(m^2*s)"),
            ("2 kg.m^-2*s**-1", 2.0, "kg/(m^2*s)"),
            ("2 m/s kg", 2.0, "m*kg/s"),
            ("2 N-m PER s", 2.0, "W"),
            ("2 (m s-1)2", 2.0, "J/kg"),
            ("2 m² s⁻¹", 2.0, "m^2/s"),
            ("2 1e-3", 0.002, "1"),
            ("2 10^3 m", 2.0, "km"),
            ("2 10-3 m", 2.0, "mm"),
            ("2 0.3048 m", 2.0, "ft"),
            ("2 mm/(3 hr)", 16.0, "mm/d"),
            ("2 100m", 200.0, "m"),
            ("2 1", 2.0, "1"),
            ("2 degC day-1", 2.0, "K/d"),
            ("2 degrees_C", 275.15, "K"),
        ],
    );
    assert_eq!(UDUNITS.parse(""), Ok(DynUnit::ONE));
    all_refused(
        UDUNITS,
        &[
            ("days since 1970-01-01", "shifted origin"),
            ("K @ 273.15", "shifted origin"),
            ("m^0.5", "expected an operator"),
            ("m s -1", "expected an operator"),
            ("m^", "whole number"),
            ("m99", "exponent"),
            ("0 m", "above zero"),
            ("(m", "`)`"),
            ("dBZ s-1", "not a linear unit"),
            ("hrs", "unknown unit"),
            ("degrees_west", "unknown unit"),
        ],
    );
}

#[test]
fn the_words_of_udunits() {
    all_amount_to(
        |text| UDUNITS.parse(text),
        &[
            ("1 year", 3.15569259747e7, "s"),
            ("12 months", 3.15569259747e7, "s"),
            ("1 kyr", 3.15569259747e10, "s"),
            ("1 common_years", 365.0, "d"),
            ("1 Kilometers", 1000.0, "m"),
            ("1 DAYS", 24.0, "h"),
            ("1 inches", 0.0254, "m"),
            ("1 dbar", 1e4, "Pa"),
            ("1 dat", 1e4, "kg"),
            ("1 nt", 1.0, "cd/m^2"),
            ("1 kt", 1852.0, "m/h"),
            ("1 cal", 4.1868, "J"),
            ("128 oz", 3.785412, "L"),
            ("1 mgal", 1e-5, "m/s^2"),
            ("1 Degrees_North", 1.0, "°"),
            ("1 sverdrups", 1e6, "m^3/s"),
            ("1 DU", 446.2, "umol/m^2"),
            ("1 ppbv", 1e-9, "1"),
        ],
    );
    assert_eq!(UDUNITS.parse::<Level<si::Dbz>>("30 dBZ").map(Level::value), Ok(30.0));
}

#[test]
fn udunits_reads_an_extensions_units_and_ucum_does_not() {
    unit_system! {
        system Ocean: Si;
        unit PracticalSalinity "psu" = 1e-3;
    }
    assert_eq!(Ocean::PARSER.with_dialect(Udunits).parse("35 psu m"), Ok(35 * Millimetre));
    assert!(Ocean::PARSER.with_dialect(Ucum).parse::<DynUnit>("psu").is_err());
}

#[test]
fn the_grammar_and_the_words_of_ucum() {
    all_amount_to(
        |text| UCUM.parse(text),
        &[
            ("2 mg/kg.d", 2.0, "mg*d/kg"),
            ("2 mg/(kg.d)", 2.0, "mg/(kg*d)"),
            ("2 10*3{cells}/uL", 2.0, "1/nL"),
            ("2 10^-2.m+2", 2.0, "dm^2"),
            ("2 /100{WBC}", 2.0, "%"),
            ("2 g/(8.h){shift}", 6.0, "g/d"),
            ("2 {a/b.(c)}/s", 2.0, "1/s"),
            ("37 Cel{oral}", 310.15, "K"),
            ("32 [degF]", 273.15, "K"),
            ("1 mm[Hg]", 133.322, "Pa"),
            ("1 [Btu]", 1054.35, "J"),
            ("1 mo", 30.4375, "d"),
            ("1 ft", 1e-12, "kg"),
            ("1 mRAD", 1e-5, "Gy"),
            ("1 [MET]", 3.5, "mL/min/kg"),
            ("1 g%", 10.0, "g/L"),
            ("1 MiBy", 1048576.0, "B"),
            ("1 [pi].rad", 180.0, "°"),
        ],
    );
    assert_eq!(UCUM.parse::<Level<si::Ph>>("7.4 [pH]").map(Level::value), Ok(7.4));
    all_refused(
        UCUM,
        &[
            ("", "expected a unit"),
            ("kg m", "no space"),
            ("µg", "ASCII"),
            ("m^2", "unknown unit"),
            ("m*s", "unknown unit"),
            ("MG/DL", "unknown unit"),
            ("meter", "unknown unit"),
            ("kilog", "unknown unit"),
            ("k[in_i]", "unknown unit"),
            ("kh", "unknown unit"),
            ("Qm", "unknown unit"),
            ("[in_i", "unknown unit"),
            ("(m/s)2", "expected an operator"),
            ("2m", "expected an operator"),
            ("{a}m", "expected an operator"),
            ("m{a", "`}`"),
            ("m.", "expected a unit"),
            ("Cel/h", "no offset"),
            ("s.Cel", "no offset"),
            ("(((((((((m)))))))))", "nested"),
        ],
    );
    assert!(
        UCUM.parse::<Length>("5m").is_err() && UCUM.parse::<Length>("5 [ft_i] 1 [in_i]").is_err()
    );
}

#[test]
fn an_arbitrary_unit_converts_to_no_other() {
    let unit = |code| UCUM.parse::<DynUnit>(code).unwrap();
    assert_eq!(unit("m[IU]/mL").factor_to(&unit("[iU]/L")), Ok(1.0));
    for (from, to) in
        [("[IU]", "1"), ("[IU]", "U"), ("[IU]", "[CFU]"), ("[CFU]", "[PFU]"), ("[IU]/[CFU]", "1")]
    {
        assert!(unit(from).factor_to(&unit(to)).is_err(), "{from} to {to}");
    }
}

#[test]
fn the_wanted_dimension_settles_what_people_type() {
    for (text, expected, unit) in [
        ("15 m", 900.0, "s"),
        ("15 m", 15.0, "m"),
        ("1 H 30 m", 90.0, "min"),
        ("2w", 14.0, "d"),
        ("212 f", 100.0, "°C"),
        ("5 F", 5.0, "F"),
        ("3 KGS", 3000.0, "g"),
        ("5 mg/DL", 50.0, "mg/L"),
        ("5 Mhz", 5e6, "Hz"),
        ("5 mW", 0.005, "W"),
        ("2 SQ FT", 288.0, "in^2"),
        ("60 MILES PER HOUR", 88.0, "ft/s"),
        ("30 LBS", 30.0, "lbf"),
        ("2 kg/cm2", 2.0, "at"),
        ("8 oz", 1.0, "cup"),
        ("5′11″", 71.0, "in"),
        ("2 J/kg K", 2.0, "J/(kg*K)"),
        ("2 J/kg K", 2.0, "J*K/kg"),
        ("2 Btu/hr ft2 F", 2.0, "Btu/(h*ft^2*°R)"),
        ("512Mi", 512.0, "MiB"),
    ] {
        let parser = LENIENT.expecting(Si::parse::<DynUnit>(unit).unwrap());
        all_amount_to(|text| parser.parse(text), &[(text, expected, unit)]);
    }
    assert_eq!(LENIENT.parse("72 F"), Ok(Fahrenheit.point(72)));
    assert_eq!(LENIENT.parse("20,5 DBM"), Ok(20.5 * Dbm));
    assert_eq!(LENIENT.rounding(Rounding::Floor).parse("1,5 M"), Ok(Metre.of(1)));
}

#[test]
fn separators_are_read_where_they_have_one_meaning() {
    for (text, expected) in [
        ("1,234.5", 1234.5),
        ("-1.234,5", -1234.5),
        ("1 234 567,25", 1234567.25),
        ("1\u{202f}000", 1000.0),
        ("1,234,567", 1234567.0),
        ("1.234.567", 1234567.0),
        ("12,34,567", 1234567.0),
        ("1_0", 10.0),
        ("1,5", 1.5),
        ("0,125", 0.125),
        ("1234,567", 1234.567),
        ("1,5e3", 1500.0),
        ("1,5E−1", 0.15),
        ("1,5×10³", 1500.0),
        ("1.234", 1.234),
        ("1 3/4", 1.75),
    ] {
        assert_eq!(LENIENT.parse(&format!("{text} m")), Ok(expected * Metre), "{text}");
    }
    for text in ["1,23,4", "1.2.3", "1,234.5,6", "12 34", "1.23,4", "1,234 567.5", "1,,2"] {
        assert!(LENIENT.parse::<Length>(&format!("{text} m")).is_err(), "{text}");
    }
    let huge = LENIENT.parse::<Length>("1,5e99999999999 m").unwrap_err();
    assert_eq!(*huge.kind(), ParseErrorKind::Value(unit_system::ConversionError::Overflow));
}

#[test]
fn two_meanings_are_both_named() {
    fn named<Q: unit_system::FromText + std::fmt::Debug>(text: &str) -> [String; 2] {
        let ParseErrorKind::TwoMeanings { readings } =
            *LENIENT.parse::<Q>(text).unwrap_err().kind()
        else {
            panic!("{text}: {:?}", LENIENT.parse::<Q>(text))
        };
        let mut readings = readings.map(|reading| reading.to_string());
        readings.sort();
        readings
    }
    assert_eq!(named::<Power>("5 mw"), ["MW", "mW"]);
    assert_eq!(named::<Length>("1,234 m"), ["1.234", "1234"]);
    assert_eq!(named::<Information>("2 KB"), ["KiB", "kB"]);
    assert_eq!(named::<Information>("2 gb"), ["GB", "Gbit"]);
    assert_eq!(named::<Time>("3 M"), ["min", "mo"]);
    assert_eq!(named::<DynQuantity>("1 J/kg K"), ["J/(kg·K)", "J·K/kg"]);
}

#[test]
fn quantities_and_units_print_as_codes() {
    macro_rules! prints {
        ($($quantity:expr => $udunits:literal, $ucum:literal;)*) => {$(
            assert_eq!($quantity.display().in_dialect(Udunits).unwrap().to_string(), $udunits);
            assert_eq!($quantity.display().in_dialect(Ucum).unwrap().to_string(), $ucum);
        )*};
    }
    prints! {
        9.81 * Metre / (Second * Second) => "9.81 m s-2", "9.81 m/s2";
        2.0 * Microgram / Decilitre => "2 ug dL-1", "2 ug/dL";
        2.0 / Minute => "2 min-1", "2 /min";
        2.0 * One => "2 1", "2 1";
        2.0 * Pound => "2 lb", "2 [lb_av]";
        2.0 * Kiloohm => "2 kohm", "2 kOhm";
        2.0 * Year => "2 Julian_year", "2 a";
        2.0 * cgs::Dyne => "2 dyne", "2 dyn";
        Celsius.point(2.0) => "2 degC", "2 Cel";
        Celsius.delta(2.0) => "2 K", "2 K";
        Fahrenheit.delta(2.0) / Hour => "2 degR h-1", "2 [degR]/h";
        si::BarGauge.point(1.0) => "201325 Pa", "201325 Pa";
        Si::parse::<DynQuantity>("2 L/100km").unwrap() => "2 L 1e-2 km-1", "2 L/100/km";
    }
    let counted: DynUnit = UCUM.parse("10*9/L").unwrap();
    assert_eq!(counted.in_dialect(Ucum).unwrap().to_string(), "10*9/L");
    assert_eq!(format!("{:>9.1}", (2.25 * Metre).display().in_dialect(Ucum).unwrap()), "    2.2 m");
    assert_eq!((20.0 * Dbw).display().in_dialect(Ucum).unwrap().to_string(), "20 dB[W]");
    let refusal = DynUnit::from(si::Slug).in_dialect(Ucum).unwrap_err().to_string();
    assert_eq!(refusal, "UCUM has no code for `slug`; convert to a unit that it has");
    assert!((4.0 * Metre).sqrt().display().in_dialect(Udunits).is_err());
}

/// Gives how many quantities the dialect could write.
fn what_is_written_reads_back<D: Dialect>(dialect: D, own: Parser) -> usize {
    let (mut random, parser) = (fastrand::Rng::with_seed(13), Si::PARSER.with_dialect(dialect));
    let units: Vec<_> = own.units().map(|unit| unit.unit()).collect();
    let mut written = 0;
    for _ in 0..400 {
        let mut unit = units[random.usize(..units.len())];
        for _ in 0..random.usize(..3) {
            let power = units[random.usize(..units.len())].checked_pow(random.i32(-2..=2), 1);
            unit = unit.checked_mul(power.unwrap()).unwrap();
        }
        let quantity = DynQuantity::new(2.5_f64, unit);
        let Ok(coded) = quantity.display().in_dialect(dialect) else { continue };
        let text = format!("{coded:e}");
        let back: DynQuantity =
            parser.parse(&text).unwrap_or_else(|error| panic!("{text}: {error}"));
        let value = back.to(unit).map(DynQuantity::value);
        assert!(
            value.is_ok_and(|value| (value / 2.5 - 1.0).abs() < 1e-9),
            "{quantity} as {text}: {value:?}"
        );
        assert_eq!(
            own.parse::<DynQuantity>(&format!("{back:e}")).map(|again| again.checked_cmp(&back)),
            Ok(Ok(std::cmp::Ordering::Equal)),
            "{back}"
        );
        written += 1;
    }
    written
}

#[test]
fn codes_read_back() {
    assert!(what_is_written_reads_back(Ucum, UcumUnits::PARSER) > 350);
    assert!(what_is_written_reads_back(Udunits, UdunitsUnits::PARSER) > 350);
}
