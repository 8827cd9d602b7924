use crate::model::{Check, Model, Unit};
use crate::testing::{placed, resolved};

const LENGTHS: &str = r#"system Lab; dimension Length "L"; unit Metre "m": Length;"#;
const SI_PREFIXES: &str = r#"base Si { Metric { Kilo "k" = 1e3, Mega "M" = 1e6 } }"#;

fn model(declarations: &str, replies: &[&str]) -> Model {
    resolved(declarations, replies)
        .unwrap_or_else(|failure| panic!("{:?}", placed(&failure.errors)))
}

fn culprits(declarations: &str, replies: &[&str]) -> Vec<String> {
    let errors = resolved(declarations, replies).err().expect("a mistake").errors;
    placed(&errors).into_iter().map(|(culprit, _)| culprit).collect()
}

fn unit<'m>(model: &'m Model, name: &str) -> &'m Unit {
    let (id, _) = model.items.entries().iter().find(|(_, item)| item.name.text == name).unwrap();
    &model.definitions.units[*id]
}

#[test]
fn declarations_resolve_in_any_order() {
    let model = model(
        &format!(r#"{LENGTHS} unit Foot "ft" = 12 * Inch; unit Inch "in" = 0.0254 * Metre;"#),
        &[],
    );
    assert_eq!(unit(&model, "Foot").measure.size.number.describe(), "0.3048");
}

#[test]
fn conversions_chain_through_base_units() {
    let units = r#"unit Yard "yd": Length; unit Chain "ch": Length;
        conversion Chain = 22 * Yard; conversion Yard = 0.9144 * Metre;"#;
    let model = model(&format!("{LENGTHS} {units}"), &[]);
    assert_eq!(unit(&model, "Chain").measure.size.number.describe(), "20.1168");
    assert_eq!(model.marks.len(), 1);
}

#[test]
fn only_a_product_of_base_units_is_coherent() {
    let model = model(
        &format!(r#"{LENGTHS} unit Square "sq" = Metre^2; unit Are "a" = 100 * Metre^2;"#),
        &[],
    );
    assert!(unit(&model, "Square").product.is_some() && unit(&model, "Are").product.is_none());
}

#[test]
fn what_depends_on_a_mistake_stays_silent() {
    let units =
        r#"unit Inch "in" = Metr; unit Foot "ft" = 12 * Inch; unit A "a" = B; unit B "b" = A;"#;
    assert_eq!(culprits(&format!("{LENGTHS} {units}"), &[]), ["Metr", "A"]);
}

#[test]
fn a_qualifier_chooses_a_prefix_or_is_refused() {
    let system = |path: &str| {
        format!(
            r#"system Memory: Parent; dimension Size "N"; prefixes Jedec {{ Kilo "K" = 1024 }}
            unit Word "w": Size, prefixes {path};"#
        )
    };
    let chosen = |path| {
        let model = model(&system(path), &[SI_PREFIXES]);
        let is_checked =
            model.deferred.iter().any(|deferred| matches!(deferred.check, Check::Holds { .. }));
        (model.prefixes[unit(&model, "Word").prefixed[0].0].size.describe(), is_checked)
    };
    for path in ["Kilo", "Jedec::Kilo"] {
        assert_eq!(chosen(path), ("1024".to_owned(), false), "{path}");
    }
    for path in ["Metric::Kilo", "Parent::Kilo", "Si::Kilo", "units_si::Kilo", "si::base::Kilo"] {
        assert_eq!(chosen(path), ("1000".to_owned(), false), "{path}");
    }
    assert_eq!(chosen("prelude::Kilo"), ("1000".to_owned(), true));
    assert_eq!(culprits(&system("Jedek::Kilo"), &[SI_PREFIXES]), ["Jedek"]);
    assert_eq!(culprits(&system("Jedec::Mega"), &[SI_PREFIXES]), ["Mega"]);
}
