//! Minor units: the exact result, rounded once and as told.

use crate::systems::*;
use num_rational::BigRational;
use num_traits::ToPrimitive;
use unit_system::ConversionError;
use unit_system::prelude::*;

#[test]
fn an_integer_must_come_out_whole() {
    assert_eq!((400 * Cent).to_with(DollarCent, &rates()), Ok(500 * DollarCent));
    assert_eq!((401 * Cent).to_with(DollarCent, &rates()), Err(ConversionError::Inexact));
    assert_eq!(Euro.of(2_u8).to_with(Yen, &rates()), Err(ConversionError::Overflow));
}

#[test]
fn each_rounding_goes_its_own_way() {
    // 2 ct is 2.5 ¢, and 6 ct is 7.5 ¢.
    for (rounding, expected) in [
        (Rounding::Truncate, [2, 7, -2]),
        (Rounding::Floor, [2, 7, -3]),
        (Rounding::Ceiling, [3, 8, -2]),
        (Rounding::Nearest, [3, 8, -3]),
        (Rounding::NearestEven, [2, 8, -2]),
    ] {
        let convert = |cents| Cent.of(cents).to_rounded_with(DollarCent, &rates(), rounding);
        assert_eq!([2_i64, 6, -2].map(|cents| convert(cents).unwrap().value()), expected);
    }
}

#[test]
fn a_float_rate_is_the_decimal_it_was_written_as() {
    let mut rates = ShopRates::new();
    rates.set(1.0 * Euro, 1.0939 * Dollar).unwrap();
    let converted = Cent.of(10_i128.pow(30)).to_with(DollarCent, &rates);
    assert_eq!(converted.unwrap().value(), 10939 * 10_i128.pow(26));
}

#[test]
fn cross_rates_round_once_like_big_fractions() {
    let mut random = fastrand::Rng::with_seed(4);
    for _ in 0..2000 {
        let (dollars, pounds) = (random.i64(1..10_000_000), random.i64(1..10_000_000));
        let mut rates = ShopRates::new();
        rates.set(Euro.of(100_000), Dollar.of(dollars)).unwrap();
        rates.set(Sterling.of(pounds), Euro.of(100_000)).unwrap();
        let cents = random.i64(..) >> random.u32(0..60);
        let exact = BigRational::new(
            (i128::from(cents) * i128::from(pounds)).into(),
            (dollars * 100).into(),
        );
        for (rounding, expected) in [
            (Rounding::Floor, exact.floor()),
            (Rounding::Ceiling, exact.ceil()),
            (Rounding::Nearest, exact.round()),
        ] {
            let found = DollarCent.of(cents).to_rounded_with(Sterling, &rates, rounding);
            let expected = expected.to_integer().to_i64().ok_or(ConversionError::Overflow);
            assert_eq!(found.map(Quantity::value), expected, "{cents} at {pounds}/{dollars}");
        }
    }
}
