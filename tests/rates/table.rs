//! The table that the macro generates.

use crate::systems::*;
use unit_system::prelude::*;
use unit_system::{Rate, RateError, RuntimeUnit};

const DOLLAR: RuntimeUnit = RuntimeUnit::of(Dollar);

#[test]
fn bad_rates_are_refused_and_change_nothing() {
    let mut rates = rates();
    let (not_positive, not_finite) = (RateError::NotPositive(DOLLAR), RateError::NotFinite(DOLLAR));
    for (amount, error) in [
        (0.0, not_positive),
        (-0.0, not_positive),
        (-1.1, not_positive),
        (f64::NAN, not_finite),
        (f64::INFINITY, not_finite),
        (f64::NEG_INFINITY, not_finite),
    ] {
        assert_eq!(rates.set(1.0 * Euro, amount * Dollar), Err(error));
        assert_eq!(rates.set(amount * Euro, 1.0 * Dollar), Err(error));
        assert_eq!(Rate::per_base_unit(DOLLAR, amount).unwrap_err(), error);
    }
    assert_eq!(rates.set(-1 * Euro, -1 * Dollar), Err(not_positive));
    assert_eq!(not_positive.to_string(), "the rate for USD must be above zero");
    assert_eq!((4.0 * Euro).to_with(Dollar, &rates), Ok(5.0 * Dollar));
}

#[test]
fn a_rate_may_be_quoted_in_any_multiples() {
    for rate in [
        Rate::new(80 * Cent, 1 * Dollar),
        Rate::new(125 * DollarCent, 1.0 * Euro),
        Rate::new(1 * Kilodollar, 800 * Euro),
        Rate::new(4 * Litre / Dollar, 5 * Litre / Euro),
        Rate::per_base_unit(DOLLAR, 1.25),
    ] {
        let rate = rate.unwrap();
        assert_eq!((rate.unit(), rate.amount_per_base_unit()), (DOLLAR, 1.25));
    }
}

#[test]
fn it_lists_finds_and_removes() {
    let mut symbols: Vec<_> = ShopRates::units().map(RuntimeUnit::symbol).collect();
    symbols.sort_unstable();
    assert_eq!(symbols, ["GBP", "JPY", "USD"]);
    assert_eq!((ShopRates::unit("USD"), ShopRates::unit("EUR")), (Some(DOLLAR), None));

    let mut rates = rates();
    assert_eq!(rates.remove(DOLLAR).unwrap().amount_per_base_unit(), 1.25);
    assert!(rates.remove(DOLLAR).is_none());
    assert_eq!(format!("{rates:?}"), "[160 JPY per base unit]");
}

#[test]
fn an_extension_prices_its_own_units_and_its_parents() {
    let mut rates = TravelRates::new();
    rates.set(1.0 * Euro, 1.25 * Dollar).unwrap();
    rates.set(1.0 * Euro, 0.625 * Franc).unwrap();
    assert_eq!((3.0 * Franc).to_with(Dollar, &rates), Ok(6.0 * Dollar));
    assert_eq!(TravelRates::units().count(), 4);

    let foreign = ShopRates::new().set(1.0 * Euro, 0.625 * Franc).unwrap_err();
    assert_eq!(foreign.to_string(), "`CHF` is not a run-time unit of this system");
}

#[test]
fn two_tables_live_side_by_side_and_are_shared_by_threads() {
    let yesterday = rates();
    let mut today = yesterday.clone();
    today.set(1.0 * Euro, 1.5 * Dollar).unwrap();
    let prices = std::thread::scope(|scope| {
        [&yesterday, &today, &yesterday, &today]
            .map(|rates| scope.spawn(move || (8.0 * Euro).to_with(Dollar, rates)))
            .map(|thread| thread.join().unwrap().unwrap().value())
    });
    assert_eq!(prices, [10.0, 12.0, 10.0, 12.0]);
}

#[test]
fn it_is_plain_data() {
    static EMPTY: ShopRates = ShopRates::new();
    assert_eq!(EMPTY.iter().count(), 0);
    assert!(!std::mem::needs_drop::<ShopRates>());
}
