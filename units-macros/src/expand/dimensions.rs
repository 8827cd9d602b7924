//! Dimensions, the marks that stand beside them, and the aliases for quantities.

use super::docs::doc;
use super::types::{key, key_type};
use super::{Emitter, optional, value_parameter};
use crate::model::Mark;
use crate::output::literal;
use crate::product::ONE;
use crate::syntax::Body;

impl Emitter<'_> {
    pub fn marks(&mut self) {
        self.hidden += &format!("type __Key = {};", key_type(&self.identity.key_digits(), "§End"));
        let (header, mut items) = (&self.system.header, String::new());
        for (place, &(index, mark)) in self.model.marks.iter().enumerate() {
            let declared = &self.name(index).text;
            let (class, summary) = match mark {
                Mark::Physical => ("Physical", format!("The base dimension `{declared}`.")),
                Mark::Kind => (
                    "Kind",
                    format!("Keeps the kind `{declared}` apart from others of its dimension."),
                ),
                Mark::Rate => ("Rate", format!("Stands for the run-time factor of `{declared}`.")),
                Mark::Unrelated => (
                    "Unrelated",
                    format!("Stands for the size of `{declared}`, which no conversion gives."),
                ),
            };
            let (name, symbol) =
                match (&self.system.declarations[index].body, self.model.spellings.get(&index)) {
                    (Body::Dimension(_, symbol), _) => (declared, &symbol.value),
                    (_, Some(spelling)) => (&spelling.name, &spelling.symbol),
                    _ => (declared, declared),
                };
            let unit = optional(
                self.model
                    .base_units
                    .get(&index)
                    .map(|unit| format!("|| {}", self.power(*unit, ONE))),
            );
            let (name, symbol, id) = (literal(name), literal(symbol), self.identity.id(index));
            let (path, key) = (self.mark_path(index), key(place));
            items += &format!(
                "{} {} struct {} {{}}",
                doc(&summary),
                header.inner_visibility(),
                self.mark_name(index)
            );
            self.hidden += &format!(
                "impl §Atom for {path} {{ type Key = {key}; type Dim = Self; type Role = §{class}Role; }}
                 static __MARK{index}: §BaseDimension =
                     §BaseDimension {{ id: {id}, class: §Class::{class}, name: {name}, symbol: {symbol}, unit: {unit} }};"
            );
        }
        if !items.is_empty() {
            let doc = doc(&format!(
                "The dimensions of `{}`, as compiler messages name them.",
                header.name.text
            ));
            self.publish(
                None,
                format!(
                    "{doc} {} mod {} {{ {items} }}",
                    self.visibility(None),
                    self.marks_module()
                ),
            );
        }
    }

    pub fn quantities(&mut self) {
        let value = value_parameter(self.model, self.system);
        for (&index, factors) in &self.model.quantities {
            let scope = self.scope(index);
            let (name, docs, visibility) =
                (self.define(self.name(index)), self.docs(index), self.visibility(scope));
            let unit = self.unit_type(factors, scope);
            self.publish(
                scope,
                format!(
                    "{docs} {visibility} type {name}<{value} = §f64> = §Quantity<{unit}, {value}>;"
                ),
            );
        }
    }
}
