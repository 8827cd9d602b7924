use crate::assert_published;

mod gallons {
    unit_system::unit_system! {
        pub system Gallons;
        dimension Volume "V";
        unit ImperialGallon "impgal": Volume;
        unit UsGallon "USgal": Volume;
        // Each gallon in litres.
        conversion ImperialGallon = 4.54609 / 3.785411784 * UsGallon;
    }
}

mod masses {
    unit_system::unit_system! {
        pub system Masses;
        dimension Mass "M";
        prefixes Metric { Kilo "k" = 1e3 }
        unit Gram "g": Mass, prefixes Metric;
        unit Pound "lb": Mass;
        conversion Pound = 453.59237 * Gram;
    }
}

mod money {
    unit_system::unit_system! {
        pub system Bank;
        dimension Money "$";
        unit Euro "EUR": Money;
        unit Dollar "USD": Money, runtime;
    }
}

#[test]
fn two_base_units_joined_by_one_conversion() {
    use gallons::{ImperialGallon, UsGallon};

    assert_published((1.0 * ImperialGallon).to(UsGallon).value(), 1.20095);
    assert_published((1.20095 * UsGallon).to(ImperialGallon).value(), 1.0);
}

#[test]
fn a_conversion_for_the_gram_serves_the_kilogram() {
    use masses::{Kilogram, Pound};

    assert_eq!((1.0 * Pound).to(Kilogram).to_string(), "0.45359237 kg");
    assert_published((1.0 * Kilogram).to(Pound).value(), 2.20462);
}

#[test]
fn both_directions_follow_a_changing_rate() {
    use money::{BankRates, Dollar, Euro};

    let mut rates = BankRates::new();
    for (rate, dollars, euros) in [(1.25, 125.0, 80.0), (2.0, 200.0, 50.0)] {
        rates.set(1.0 * Euro, rate * Dollar).unwrap();
        assert_eq!((100.0 * Euro).to_with(Dollar, &rates), Ok(dollars * Dollar));
        assert_eq!((100.0 * Dollar).to_with(Euro, &rates), Ok(euros * Euro));
    }
}
