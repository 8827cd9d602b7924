//! The two systems that introduce the language, wherever they are put.

/// The calls to `unit_system!` below are written out, since passing through another macro could
/// hide a fault. Only the checks are shared.
macro_rules! check_kitchen {
    () => {
        let tap: Flow = (3.0 * Kilolitre / Minute).convert();
        let cup: Volume<f32> = Cup.of(1.0_f32).to(Litre);
        let wait: Time = (2.0 * Minute).to(Second);
        assert_eq!([tap.to_string(), wait.to_string()], ["50 L/s", "120 s"]);
        assert_eq!(cup.value(), 0.236_588_24);
        assert_eq!((1.0 * Cup).to(Millilitre).value(), 236.5882365);
        assert_eq!(Cup.of(2_000_000_i64).checked_to(Millilitre), Ok(Millilitre.of(473_176_473)));
        assert_eq!(<Kitchen as unit_system::System>::parse("3 kL/min"), Ok(tap));
    };
}

macro_rules! check_shop {
    () => {
        let price: Money = (250.0 * Cent).to(Euro);
        assert_eq!(price.to_string(), "2.5 EUR");
        assert_eq!((1.0 * Smoot).to(unit_system::si::Metre).value(), 1.7018);
        let mut rates = ShopRates::new();
        rates.set(1.0 * Euro, 1.25 * Dollar).unwrap();
        assert_eq!(price.to_with(Dollar, &rates), Ok(3.125 * Dollar));
    };
}

mod in_one_module_under_the_prelude {
    use unit_system::prelude::*;

    unit_system! {
        /// Doc comments carry over to the generated items.
        pub system Kitchen;

        dimension Volume "V";
        dimension Time "T";

        prefixes Metric { Milli "m" = 1e-3, Kilo "k" = 1e3 }

        unit Litre "L": Volume, prefixes Metric;      // the dimension's base unit; also gives Millilitre, Kilolitre
        unit Second "s": Time;
        unit Minute "min" = 60 * Second;              // scaled
        unit Cup "cup" = 236.5882365 * Millilitre;    // decimal literals are exact, never read through f64

        quantity Flow = Volume / Time;                // `Flow<T = f64>`; each dimension gives such an alias too
    }

    unit_system! {
        pub system Shop: unit_system::si::Si;         // extends SI, from another crate, without restating it
        dimension Money "$";
        unit Euro "EUR": Money;
        unit Cent "ct" = Euro / 100;
        unit Dollar "USD": Money, runtime;            // its factor is known only at run time
        unit Smoot "smoot" = 67 * unit_system::si::Inch;
    }

    #[test]
    fn own_names_shadow_those_of_the_prelude() {
        check_kitchen!();
        check_shop!();
        assert_eq!((6.0 * Cup / Hour).to(Litre / Hour) * (1.0 * Hour), 6.0 * Cup);
    }
}

#[test]
fn inside_a_function() {
    use unit_system::unit_system;

    unit_system! {
        /// Doc comments carry over to the generated items.
        pub system Kitchen;

        dimension Volume "V";
        dimension Time "T";

        prefixes Metric { Milli "m" = 1e-3, Kilo "k" = 1e3 }

        unit Litre "L": Volume, prefixes Metric;      // the dimension's base unit; also gives Millilitre, Kilolitre
        unit Second "s": Time;
        unit Minute "min" = 60 * Second;              // scaled
        unit Cup "cup" = 236.5882365 * Millilitre;    // decimal literals are exact, never read through f64

        quantity Flow = Volume / Time;                // `Flow<T = f64>`; each dimension gives such an alias too
    }

    unit_system! {
        pub system Shop: unit_system::si::Si;         // extends SI, from another crate, without restating it
        dimension Money "$";
        unit Euro "EUR": Money;
        unit Cent "ct" = Euro / 100;
        unit Dollar "USD": Money, runtime;            // its factor is known only at run time
        unit Smoot "smoot" = 67 * unit_system::si::Inch;
    }

    check_kitchen!();
    check_shop!();
}
