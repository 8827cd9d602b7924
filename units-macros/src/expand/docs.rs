//! The documentation of generated items, and the table that lists a topic.

use super::{Emitter, Scope};
use crate::output::literal;
use crate::syntax::{Body, Functions, Header, Kind, ScaleForm};
use proc_macro::TokenStream;

/// A doc attribute, indented as a doc comment is.
pub fn doc(text: &str) -> String {
    format!("#[doc = {}]", literal(&format!(" {text}")))
}

impl Emitter<'_> {
    /// The user's doc comment, if there is one, and a paragraph break.
    pub fn own_docs(&mut self, docs: &TokenStream) -> String {
        if docs.is_empty() {
            String::new()
        } else {
            self.splices.add(docs.clone()) + "#[doc = \"\"]"
        }
    }

    /// The declaration's own doc comment, and its symbol and definition.
    pub fn docs(&mut self, index: usize) -> String {
        let (own, definition) =
            (self.own_docs(&self.system.declarations[index].docs), self.definition(index));
        own + &doc(&match self.symbol(index) {
            Some(symbol) => format!("`{symbol}`: {definition}."),
            None => format!("Defined as {definition}."),
        })
    }

    /// The doc comment of a system or topic, and a table of what it declares.
    pub fn overview(&mut self, header: &Header, scope: Scope) -> String {
        let mut table = String::new();
        for (index, declaration) in self.system.declarations.iter().enumerate() {
            let namespace = match declaration.body {
                _ if declaration.topic != scope => continue,
                Body::Constant(_) => "const",
                Body::Unit(_) | Body::Scale(_) | Body::Origin(_) => "type",
                _ if self.model.quantities.contains_key(&index) => "type",
                _ => continue,
            };
            let name = self.name(index).bare();
            let symbol = self.symbol(index).map(|symbol| format!("`{symbol}`")).unwrap_or_default();
            let cell = |text: &str| text.replace('|', "\\|");
            let (symbol, definition) = (cell(&symbol), cell(&self.definition(index)));
            let path = scope.map_or(String::new(), |topic| {
                format!("{}::", self.system.topics[topic].name.text)
            });
            table +=
                &format!("\n | [`{name}`]({namespace}@{path}{name}) | {symbol} | {definition} |");
        }
        let mut docs = self.own_docs(&header.docs);
        if docs.is_empty() {
            docs = doc(&format!(
                "The `{}` {}.\n",
                header.name.text,
                if header.is_topic { "topic" } else { "system of units" }
            ));
        }
        if table.is_empty() {
            docs
        } else {
            docs + &doc(&format!("| Name | Symbol | Definition |\n |---|---|---|{table}"))
        }
    }

    fn symbol(&self, index: usize) -> Option<&str> {
        match &self.system.declarations[index].body {
            Body::Dimension(_, symbol) => Some(&symbol.value),
            _ => self.model.spellings.get(&index).map(|spelling| spelling.symbol.as_str()),
        }
    }

    fn definition(&self, index: usize) -> String {
        match &self.system.declarations[index].body {
            Body::Dimension(..) => {
                let unit =
                    self.model.base_units.get(&index).map(|unit| &self.unit_name(*unit).text);
                format!(
                    "a base dimension{}",
                    unit.map(|unit| format!(", in `{unit}`")).unwrap_or_default()
                )
            }
            Body::Unit(unit) => {
                let mut text = match (&unit.definition, &unit.dimension) {
                    (Some(definition), _) => format!("`{}`", definition.text),
                    (None, dimension) => {
                        let sort = if unit.runtime.is_some() { "run-time" } else { "base" };
                        format!(
                            "a {sort} unit of `{}`",
                            dimension.as_ref().map_or("", |dimension| &dimension.text)
                        )
                    }
                };
                text.extend(
                    unit.origin
                        .as_ref()
                        .map(|origin| format!(", measured from `{}`", origin.last.text)),
                );
                text.extend(
                    unit.offset
                        .as_ref()
                        .map(|offset| format!(", with its zero at `{}`", offset.text)),
                );
                text + if unit.prefixes.is_empty() { "" } else { "; takes prefixes" }
            }
            Body::Quantity(quantity) => format!("`{}`", quantity.recipe.text),
            Body::Kind(Kind { quantity, .. }) => format!("a kind of `{}`", quantity.recipe.text),
            Body::Origin(origin) => match (&origin.parent, &origin.offset) {
                (Some(parent), Some(offset)) => {
                    format!("the origin `{}` from `{}`", offset.text, parent.last.text)
                }
                (None, Some(offset)) => format!("the origin `{}` from absolute zero", offset.text),
                (_, None) => "an origin that others can be measured from".to_owned(),
            },
            Body::Constant(constant) => match &constant.uncertainty {
                Some((_, uncertainty)) => format!(
                    "`{}`, with a standard uncertainty of `{}`",
                    constant.value.text, uncertainty.text
                ),
                None => format!("`{}`", constant.value.text),
            },
            Body::Scale(scale) => {
                let formula = match &scale.form {
                    ScaleForm::Logarithm { base, multiplier, .. } => {
                        format!(
                            "`{}` × log to base `{}`",
                            multiplier.1.text,
                            base.as_ref().map_or("e", |base| &base.1.text)
                        )
                    }
                    ScaleForm::Formula { functions: Functions::Points(_), .. } => {
                        "interpolated".to_owned()
                    }
                    ScaleForm::Formula { functions: Functions::Given { forward, .. }, .. } => {
                        format!("`{}`", forward.to_string().replace('\n', " "))
                    }
                };
                format!("{formula}, relative to `{}`", scale.reference.text)
            }
            _ => String::new(),
        }
    }
}
