//! Conversions with rates, on floats.

use crate::systems::*;
use unit_system::prelude::*;
use unit_system::{ConversionError, DynQuantity, DynUnit, RuntimeUnit, UnitError};

#[test]
fn one_rate_serves_both_directions_and_both_follow_a_change() {
    let mut rates = rates();
    assert_eq!((100.0 * Euro).to_with(Dollar, &rates), Ok(125.0 * Dollar));
    assert_eq!((125.0 * Dollar).to_with(Euro, &rates), Ok(100.0 * Euro));
    rates.set(2.0 * Dollar, 1.0 * Euro).unwrap();
    assert_eq!((100.0 * Euro).to_with(Dollar, &rates), Ok(200.0 * Dollar));
    assert_eq!((125.0 * Dollar).to_with(Euro, &rates), Ok(62.5 * Euro));
}

#[test]
fn cross_rates_go_through_the_base_unit() {
    assert_eq!((10.0 * Dollar).to_with(Yen, &rates()), Ok(1280.0 * Yen));
    assert_eq!((1280.0 * Yen).to_with(Dollar, &rates()), Ok(10.0 * Dollar));
    assert_eq!(Dollar.of(10.0_f32).to_with(Yen, &rates()), Ok(Yen.of(1280.0_f32)));
}

#[test]
fn static_and_run_time_factors_combine() {
    let tariff = 32.0 * Cent / KilowattHour;
    assert_eq!(tariff.to_with(Dollar / MegawattHour, &rates()).unwrap().value(), 400.0);
    assert_eq!((1600.0 * Euro).to_with(Kilodollar, &rates()).unwrap().value(), 2.0);
    assert_eq!((5.0 * Litre / Euro).to_with(Litre / Dollar, &rates()).unwrap().value(), 4.0);
    let variance = 16.0 * Euro * Euro;
    assert_eq!(variance.to_with(Dollar * Dollar, &rates()).unwrap().value(), 25.0);
    assert_eq!((256.0 * Yen / Dollar).to_with(One, &rates()).unwrap().value(), 2.0);
}

#[test]
fn no_rates_are_needed_within_one_currency() {
    let cost: Money = ((80.0 * Euro / MegawattHour) * (250.0 * KilowattHour)).convert();
    assert_eq!(cost, 20.0 * Euro);
    assert_eq!((2.0 * Dollar + 50.0 * DollarCent).to(DollarCent).value(), 250.0);
    assert_eq!((3.0 * Kilodollar).to_with(Dollar, &ShopRates::new()), Ok(3000.0 * Dollar));
}

#[test]
fn a_missing_rate_is_an_error_that_names_the_unit() {
    let missing = ConversionError::MissingRate(RuntimeUnit::of(Sterling));
    assert_eq!((1.0 * Euro).to_with(Sterling, &rates()), Err(missing));
    assert_eq!((1.0 * Sterling).to_with(Dollar, &rates()), Err(missing));
    assert_eq!((0.0 * Dollar / Hour).to_with(Sterling / Day, &rates()), Err(missing));
    assert_eq!(missing.to_string(), "no rate is set for sterling (GBP)");
}

#[test]
fn a_result_out_of_range_is_an_error() {
    assert_eq!((f64::MAX * Euro).to_with(Yen, &rates()), Err(ConversionError::Overflow));
}

#[test]
fn pi_cancels_between_encoder_ticks_and_degrees() {
    let mut encoder = DevicesRates::new();
    encoder.set(4096 * Tick, 1 * Revolution).unwrap();
    // Only an exact factor lets an integer through.
    assert_eq!((1024 * Tick).to_with(Degree, &encoder), Ok(90 * Degree));
    assert_eq!((45 * Degree).to_with(Tick, &encoder), Ok(512 * Tick));
    assert_eq!((2048.0 * Tick).to_with(Radian, &encoder).unwrap().value(), std::f64::consts::PI);
    let speed = (2048 * Tick / Second).to_with(Revolution / Minute, &encoder);
    assert_eq!(speed.unwrap().value(), 30);
}

#[test]
fn pixels_convert_by_their_density() {
    let mut screen = DevicesRates::new();
    screen.set(96 * Pixel, 1 * Inch).unwrap();
    assert_eq!((480 * Pixel).to_with(Millimetre, &screen), Ok(127 * Millimetre));
    assert_eq!((1 * Inch * Inch).to_with(Pixel * Pixel, &screen).unwrap().value(), 9216);
}

#[test]
fn units_from_text_convert_when_given_rates() {
    let tariff: DynQuantity = Shop::parse("32 ct/kWh").unwrap();
    let unit: DynUnit = Shop::parse("USD/MWh").unwrap();
    assert_eq!(tariff.to(unit), Err(UnitError::NeedsRates(RuntimeUnit::of(Dollar))));
    assert_eq!(tariff.to_with(unit, &rates()).unwrap().to_string(), "400 USD/MWh");
    let missing = ConversionError::MissingRate(RuntimeUnit::of(Dollar));
    assert_eq!(tariff.to_with(unit, &ShopRates::new()), Err(UnitError::Value(missing)));
    assert!(matches!(tariff.to_with(Dollar, &rates()), Err(UnitError::Dimension { .. })));

    let price: DynQuantity<i64> = Shop::parse("2 ct").unwrap();
    let rounded = price.to_rounded_with(DollarCent, &rates(), Rounding::Ceiling);
    assert_eq!(rounded.unwrap().to_string(), "3 ¢");
}

#[test]
fn text_never_takes_one_currency_for_another() {
    assert_eq!("250 ¢".parse(), Ok(2.5 * Dollar));
    for text in ["5 USD", "5 kUSD", "5 USD*m/m", "5 EUR 3 ¢"] {
        let error = text.parse::<Money>().unwrap_err().to_string();
        assert!(
            error.starts_with("the factor of dollar (USD) is known only at run time"),
            "{error}"
        );
    }
    assert!("5 GBP".parse::<Quantity<Dollar>>().is_err());
    assert!(Devices::parse::<Length>("5 px").is_err());
    let (euros, dollars) = (DynQuantity::from(1.0 * Euro), DynQuantity::from(1.0 * Dollar));
    assert!(matches!(euros.checked_add(dollars), Err(UnitError::NeedsRates(_))));
    assert!(matches!(euros.checked_cmp(&dollars), Err(UnitError::NeedsRates(_))));
}
