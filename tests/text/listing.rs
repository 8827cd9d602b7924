//! A system's list of its units.

use unit_system::prelude::*;
use unit_system::{DynUnit, NamedUnit};

unit_system! {
    pub system Race;

    dimension Distance "D";
    dimension Duration "T";
    prefixes Big { Kilo "k" = 1e3 }
    unit Stride "st": Distance, prefixes Big;
    unit Lap "lap" = 400 * Stride;
    unit Beat "b": Duration;
}

unit_system! {
    pub system Relay: Race;

    unit Leg "leg" = Lap / 4;
}

fn symbols(units: impl Iterator<Item = NamedUnit>) -> Vec<String> {
    units.map(|unit| unit.symbol().to_string()).collect()
}

#[test]
fn each_entry_has_a_name_a_symbol_and_a_dimension() {
    let rows: Vec<_> = Race::units()
        .map(|unit| {
            format!("{:<4}{}, {}: {}", unit.symbol(), unit.name(), unit.plural(), unit.dimension())
        })
        .collect();
    assert_eq!(
        rows,
        [
            "st  stride, strides: Distance",
            "kst kilostride, kilostrides: Distance",
            "lap lap, laps: Distance",
            "b   beat, beats: Duration",
        ]
    );
}

#[test]
fn a_parent_is_listed_once_and_the_list_can_be_filtered() {
    let parser = Relay::PARSER.and(Race::PARSER);
    let distances = || parser.units_of(DynUnit::from(Lap).dimension());
    assert_eq!(symbols(distances()), ["leg", "st", "kst", "lap"]);
    assert_eq!(symbols(distances().filter(|unit| !unit.is_prefixed())), ["leg", "st", "lap"]);
    let factors: Vec<_> = distances().map(|unit| unit.unit().factor_to(&Stride.into())).collect();
    assert_eq!(factors, [Ok(100.0), Ok(1.0), Ok(1000.0), Ok(400.0)]);
}

#[test]
fn a_menu_holds_one_kind() {
    let menu = symbols(Si::PARSER.units_of(DynUnit::from(Sievert).dimension()));
    let offers = |symbol: &str| menu.iter().any(|offered| offered == symbol);
    assert!(offers("mSv") && offers("rem") && !offers("Gy"));
}
