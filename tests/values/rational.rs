use crate::shop::{Dollar, Euro, ShopRates};
use num_bigint::BigInt;
use unit_system::ConversionError;
use unit_system::interop::num_rational::Ratio;
use unit_system::prelude::*;

#[test]
fn conversions_are_exact() {
    assert_eq!(Metre.of(Ratio::from(1)).to(Foot).value(), Ratio::new(1250, 381));
    assert_eq!((Ratio::new(1, 3) * Foot + Ratio::from(1) * Inch).value(), Ratio::new(5, 12));
    assert_eq!(Fahrenheit.point(Ratio::from(0)).to(Celsius).value(), Ratio::new(-160, 9));
    assert_eq!(Revolution.of(Ratio::new(1, 7)).to(Degree).value(), Ratio::new(360, 7));
}

#[test]
fn only_the_result_has_to_fit() {
    assert_eq!(Kilometre.of(Ratio::new(1_i8, 125)).to(Metre).value(), Ratio::from(8));
    assert_eq!(Kilometre.of(Ratio::new(-16_i8, 125)).to(Metre).value(), Ratio::from(-128));
    assert_eq!(Kilometre.of(Ratio::from(1_i8)).checked_to(Metre), Err(ConversionError::Overflow));
}

#[test]
#[should_panic(expected = "overflow in a unit conversion")]
fn overflow_never_wraps() {
    let _ = Kilometre.of(Ratio::from(i32::MAX)).to(Metre);
}

#[test]
fn big_terms_have_no_limit() {
    let big = Ratio::from(BigInt::from(10).pow(60));
    let inches = Foot.of(big.clone()).to(Inch);
    assert_eq!(inches.value_ref(), &(&big * BigInt::from(12)));
    assert_eq!(inches, Foot.of(big.clone()));
    assert!(Inch.of(-big.clone()) > Foot.of(-big));
}

#[test]
fn comparison_is_exact_and_cannot_overflow() {
    assert_eq!(Foot.of(Ratio::new(1, 3)), Inch.of(Ratio::from(4)));
    assert!(Kilometre.of(Ratio::from(i32::MAX)) > Millimetre.of(Ratio::from(i32::MAX)));
    assert!(Radian.of(Ratio::new(355, 113)) > Degree.of(Ratio::from(180)));
}

#[test]
fn an_irrational_factor_needs_a_rounding() {
    let half_turn = Degree.of(Ratio::from(180_i16));
    assert_eq!(half_turn.checked_to(Radian), Err(ConversionError::Inexact));
    // No fraction with a numerator below 52163 is nearer to π.
    assert_eq!(
        half_turn.to_rounded(Radian, Rounding::Nearest),
        Ok(Radian.of(Ratio::new(355, 113)))
    );
}

#[test]
fn rounding_picks_a_neighbour_among_all_fractions_of_the_type() {
    let all: Vec<_> = (1..=127).flat_map(|d| (-127..=127).map(move |n| Ratio::new(n, d))).collect();
    let mut rng = fastrand::Rng::with_seed(3);
    for _ in 0..60 {
        let exact = Ratio::new(rng.i64(-9999..9999), rng.i64(80..99_999));
        let rounded = |rounding| {
            let value = Metre.of(exact).value_rounded::<Ratio<i8>>(rounding).unwrap().value();
            Ratio::new(i64::from(*value.numer()), i64::from(*value.denom()))
        };
        let below = *all.iter().filter(|&&ratio| ratio <= exact).max().unwrap();
        let above = *all.iter().filter(|&&ratio| ratio >= exact).min().unwrap();
        assert_eq!((rounded(Rounding::Floor), rounded(Rounding::Ceiling)), (below, above));
        let nearest = if exact - below < above - exact { below } else { above };
        assert_eq!(rounded(Rounding::Nearest), nearest, "{exact}");
    }
}

#[test]
fn powers_signs_and_limits() {
    let length = Metre.of(Ratio::new(-2, 3));
    assert_eq!(length.pow::<3>().value(), Ratio::new(-8, 27));
    assert_eq!(length.pow::<-2>().value(), Ratio::new(9, 4));
    assert_eq!((length.abs().value(), length.signum()), (Ratio::new(2, 3), Ratio::from(-1)));
    assert_eq!(Length::<Ratio<u8>>::MAX.value(), Ratio::from(255));
}

#[test]
fn text_and_rates_are_exact() {
    let length: Quantity<Foot, Ratio<i32>> = "0.1 m".parse().unwrap();
    assert_eq!(length.value(), Ratio::new(125, 381));
    let mut rates = ShopRates::new();
    rates.set(1.0 * Euro, 1.1 * Dollar).unwrap();
    assert_eq!(Dollar.of(Ratio::from(1)).to_with(Euro, &rates), Ok(Euro.of(Ratio::new(10, 11))));
}

#[test]
fn checked_arithmetic_is_exact() {
    let third = Foot.of(Ratio::new(1_i8, 3));
    assert_eq!(third.checked_add(Inch.of(Ratio::from(1))), Ok(Foot.of(Ratio::new(5, 12))));
    assert_eq!(third.checked_mul(Ratio::new(1, 100)), Err(ConversionError::Inexact));
    assert_eq!(third.midpoint(Foot.of(Ratio::new(1, 2))).value(), Ratio::new(5, 12));
}
