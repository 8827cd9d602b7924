//! Systems that extend others, here and in other crates.

use unit_system::prelude::*;
use unit_system::{DynQuantity, cgs};

mod shop {
    use unit_system::si::{Hour, Time};

    unit_system::unit_system! {
        pub system Shop: unit_system::si::Si;

        dimension Money "$";
        prefixes Counts { Dozen "dz" = 12 }
        unit Euro "EUR": Money, prefixes Kilo, Mega;
        unit Cent "ct" = Euro / 100;
        unit Shift "shift": Time = 8 * Hour;
        quantity Wage = Money / Time;
    }
}

mod screen {
    use unit_system::si;

    unit_system::unit_system! {
        pub system Screen: si::Si;

        dimension Picture "P";
        unit Pixel "px": Picture, prefixes Metric, except Milli;
        unit Frame "frame" = 1920 * 1080 * Pixel;
        unit Twip "twip" = si::Inch / 1440;
    }
}

mod print_shop {
    use super::screen::{Megapixel, Picture, Screen};
    use super::shop::{Cent, Money, Shop};

    unit_system::unit_system! {
        pub system PrintShop: Shop, Screen;

        dimension Paper "S";
        unit Sheet "sheet": Paper, prefixes Counts, Kilo;
        unit Tariff "tariff": Money / Picture = 5 * Cent / Megapixel;
    }
}

use print_shop::{Dozensheet, Kilosheet, PrintShop, Sheet, Tariff};
use screen::{Frame, Megapixel, Pixel, Screen, Twip};
use shop::{Cent, Euro, Kiloeuro, Shift, Shop, Wage};

#[test]
fn new_units_of_existing_dimensions() {
    let shift: Time = (1.0 * Shift).convert();
    assert_eq!(shift.value(), 28_800.0);
    assert_eq!(Foot.of(1).to(Twip).value(), 17_280);
    assert_eq!((1440.0 * Twip).to(cgs::Centimetre).value(), 2.54);
}

#[test]
fn new_dimensions_multiply_with_the_parents() {
    let wage: Wage = (36.0 * Euro / Hour).convert();
    assert_eq!(wage.to_string(), "0.01 EUR/s");
    assert_eq!((wage * (1.0 * Shift)).to(Euro).value(), 288.0);
}

#[test]
fn prefixes_come_from_parents_and_grandparents() {
    assert_eq!(Kiloeuro.of(1).to(Cent).to_string(), "100000 ct");
    assert_eq!((1.0 * Frame).to(Megapixel).to_string(), "2.0736 Mpx");
    assert_eq!(Dozensheet.of(2).to(Sheet).value(), 24);
    assert_eq!(Kilosheet.of(3).checked_to(Dozensheet), Ok(Dozensheet.of(250)));
}

#[test]
fn two_unrelated_extensions_meet_in_one_expression() {
    let cost = (2.0 * Cent / Megapixel) * (1e6 * Pixel / Second) * (1.0 * Shift);
    assert_eq!(cost.to(Euro).value(), 576.0);
    assert_eq!(Euro * Pixel * Twip * Shift, Shift * (Twip * (Pixel * Euro)));
    assert_eq!((2880.0 * Twip / Shift).to(Inch / Hour).value(), 0.25);
}

#[test]
fn an_extension_of_extensions() {
    assert_eq!((2.0 * Tariff * (30.0 * Megapixel)).to(Euro).value(), 3.0);
    assert_eq!(PrintShop::parse("2 EUR/Mpx"), Ok(40.0 * Tariff));
    assert_eq!(PrintShop::parse("3 km"), Ok(3000.0 * Metre));
}

#[test]
fn a_system_knows_its_parents_but_not_its_siblings() {
    assert!(Shop::parse::<DynQuantity>("3 EUR/h").is_ok());
    assert!(Screen::parse::<DynQuantity>("3 EUR/h").is_err());
}

#[test]
fn cgs_extends_si_and_can_be_extended() {
    unit_system! {
        system Astronomy: cgs::Cgs;
        unit Foe "foe": Energy = 1e51 * cgs::Erg, prefixes Milli;
    }
    assert_eq!((1.0 * Millifoe).to(Joule).value(), 1e41);
}
