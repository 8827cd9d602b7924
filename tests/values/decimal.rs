use crate::shop::{Cent, Dollar, Euro, ShopRates};
use num_bigint::BigInt;
use num_rational::BigRational;
use unit_system::ParseErrorKind;
use unit_system::interop::rust_decimal::Decimal;
use unit_system::prelude::*;
use unit_system::si::{KilowattHour, MegawattHour};

fn decimal(text: &str) -> Decimal {
    Decimal::from_str_exact(text).unwrap()
}

#[test]
fn decimal_factors_are_exact() {
    assert_eq!((decimal("0.1") * Foot).to(Metre).to_string(), "0.03048 m");
    assert_eq!(Pound.of(Decimal::ONE).to(Kilogram).to_string(), "0.45359237 kg");
    assert_eq!(Fahrenheit.point(decimal("98.6")).to(Celsius).to_string(), "37.0 °C");
    assert_eq!((Euro.of(decimal("0.10")) + Cent.of(decimal("20"))).to_string(), "0.30 EUR");
    assert_eq!((decimal("3") * Euro.of(decimal("0.10"))).to_string(), "0.30 EUR");
}

#[test]
fn a_power_of_ten_moves_the_point() {
    assert_eq!(Cent.of(decimal("150")).to(Euro).to_string(), "1.50 EUR");
    assert_eq!(Euro.of(decimal("1.50")).to(Cent).to_string(), "150 ct");
    assert_eq!(Euro.of(decimal("0.00")).to(Euro).to_string(), "0.00 EUR");
}

#[test]
fn endless_digits_round_once_or_are_refused() {
    let inches = Inch.of(decimal("8"));
    assert_eq!(inches.to(Foot).value(), decimal("0.6666666666666666666666666667"));
    assert_eq!(inches.checked_to(Foot), Err(ConversionError::Inexact));
    let floor = inches.to_rounded(Foot, Rounding::Floor).unwrap();
    assert_eq!(floor.value(), decimal("0.6666666666666666666666666666"));
    let pi = Degree.of(decimal("180")).to(Radian);
    assert_eq!(pi.value(), decimal("3.1415926535897932384626433833"));
}

#[test]
fn conversion_is_within_half_a_last_place() {
    let exact = |value: Decimal| {
        BigRational::new(value.mantissa().into(), BigInt::from(10).pow(value.scale()))
    };
    let mut rng = fastrand::Rng::with_seed(11);
    for _ in 0..1000 {
        let digits = rng.i128(-(1 << 94)..1 << 94) >> rng.u32(0..94);
        let metres = Decimal::from_i128_with_scale(digits, rng.u32(0..=28));
        let expected = exact(metres) * BigRational::new(1250.into(), 381.into());
        let scaled = |places| (&expected * BigInt::from(10).pow(places)).round().to_integer();
        let places = (0..=28).rev().find(|&places| scaled(places).bits() <= 96).unwrap();
        let nearest = BigRational::new(scaled(places), BigInt::from(10).pow(places));
        assert_eq!(exact(Metre.of(metres).to(Foot).value()), nearest, "{metres}");
    }
}

#[test]
fn overflow_is_an_error_or_a_panic() {
    let longest = Quantity::<Kilometre, Decimal>::MAX;
    assert_eq!(longest.checked_to(Metre), Err(ConversionError::Overflow));
    assert!(std::panic::catch_unwind(|| longest.to(Metre)).is_err());
}

#[test]
fn comparison_across_units() {
    let inches = Inch.of(decimal("8"));
    assert_eq!(inches, inches.to(Foot));
    assert_eq!(inches.to(Foot), inches);
    assert!(Quantity::<Kilometre, Decimal>::MAX > Length::MAX);
    assert!(Millimetre.of(Decimal::new(1, 28)) > Length::ZERO);
    assert!(Length::ZERO < Millimetre.of(Decimal::new(1, 28)));
}

#[test]
fn text_is_read_exactly_and_keeps_its_places() {
    let euros = |text: &str| text.parse::<Quantity<Euro, Decimal>>();
    for (text, shown) in [
        ("19.90 EUR", "19.90 EUR"),
        ("1990 ct", "19.90 EUR"),
        ("1e3 EUR", "1000 EUR"),
        ("-0.00 EUR", "0.00 EUR"),
        ("0.1234567890123456789012345678 EUR", "0.1234567890123456789012345678 EUR"),
        ("79228162514264337593543950335.00 EUR", "79228162514264337593543950335 EUR"),
    ] {
        assert_eq!(euros(text).unwrap().to_string(), shown);
    }
    for (text, cause) in [
        ("1e-29 EUR", ConversionError::Inexact),
        ("79228162514264337593543950336 EUR", ConversionError::Overflow),
        ("NaN EUR", ConversionError::NotFinite),
    ] {
        assert_eq!(euros(text).unwrap_err().kind(), &ParseErrorKind::Value(cause));
    }
}

#[test]
fn rates_keep_more_digits_than_a_float_has() {
    let mut rates = ShopRates::new();
    rates.set(Euro.of(Decimal::ONE), Dollar.of(decimal("1.0939000000000000000001"))).unwrap();
    let dollars = Euro.of(decimal("100")).to_with(Dollar, &rates).unwrap();
    assert_eq!(dollars.value(), decimal("109.39000000000000000001"));
    assert_eq!(dollars.to_with(Euro, &rates).unwrap().value(), decimal("100"));

    rates.set(Euro.of(Decimal::ONE), Dollar.of(decimal("1.0939"))).unwrap();
    let tariff = Cent.of(decimal("31.5")) / KilowattHour;
    assert_eq!(tariff.to_with(Dollar / MegawattHour, &rates).unwrap().value(), decimal("344.5785"));
}

#[test]
fn money_rounds_to_minor_units() {
    for (amount, rounding, shown) in [
        ("2.665", Rounding::Nearest, "2.67 EUR"),
        ("2.665", Rounding::NearestEven, "2.66 EUR"),
        ("-2.661", Rounding::Floor, "-2.67 EUR"),
        ("-0.004", Rounding::Truncate, "0.00 EUR"),
        ("19.5", Rounding::Ceiling, "19.50 EUR"),
    ] {
        assert_eq!(Euro.of(decimal(amount)).round_to_places(2, rounding).to_string(), shown);
    }
    let most = Quantity::<Euro, Decimal>::MAX;
    assert_eq!(most.round_to_places(99, Rounding::Nearest), most);
    let cents = Euro.of(decimal("2.665")).to(Cent).value_rounded::<i64>(Rounding::Nearest);
    assert_eq!(cents, Ok(Cent.of(267)));
}

#[test]
fn powers_and_signs() {
    let side = Metre.of(decimal("-1.1"));
    assert_eq!(side.pow::<3>().value(), decimal("-1.331"));
    assert_eq!(Metre.of(decimal("0.4")).pow::<-2>().value(), decimal("6.25"));
    assert_eq!((side.abs().value(), side.signum()), (decimal("1.1"), Decimal::NEGATIVE_ONE));
}

#[test]
fn checked_arithmetic_is_exact_and_keeps_places() {
    let price = Euro.of(decimal("1.50"));
    assert_eq!(price.checked_add(Cent.of(decimal("50"))).unwrap().to_string(), "2.00 EUR");
    assert_eq!(price.checked_mul(decimal("4")).unwrap().to_string(), "6.00 EUR");
    assert_eq!(price.checked_mul(Decimal::ZERO).unwrap().to_string(), "0.00 EUR");
    assert_eq!(price.midpoint(Euro.of(decimal("1.55"))).to_string(), "1.525 EUR");
    assert_eq!(price.checked_mul(Decimal::MAX), Err(ConversionError::Overflow));
    assert_eq!(Euro.of(Decimal::MAX).saturating_add(price).value(), Decimal::MAX);
    let sum = Foot.of(Decimal::ONE).checked_add(Inch.of(Decimal::ONE));
    assert_eq!(sum, Err(ConversionError::Inexact));
}

#[test]
fn a_long_mean_stays_exact() {
    let reading = Celsius.point(decimal("-36.61"));
    for rounding in [Rounding::Floor, Rounding::Ceiling] {
        assert_eq!(Point::mean_rounded([reading; 300], rounding), Some(reading));
    }
}
