//! Units, their prefixed forms, and aliases.

use super::docs::doc;
use super::types::key;
use super::{Emitter, value_parameter};
use crate::model::{Alias, Dim, Target, UnitRef};
use crate::product::ONE;
use crate::syntax::{Body, Name};

impl Emitter<'_> {
    pub fn units(&mut self) {
        for (&index, unit) in &self.model.units {
            let (scope, plain, docs) =
                (self.scope(index), UnitRef { unit: index, prefix: None }, self.docs(index));
            if self.model.spellings.contains_key(&index) {
                self.unit_info(index, &unit.measure, unit.default_kind);
            }
            let dimension = self.dimension(&unit.measure.dimension);
            match &unit.product {
                None => self.atom(plain, &docs, dimension),
                Some(product) => {
                    let items = self.unit_items(
                        self.name(index),
                        index,
                        index,
                        &docs,
                        Some(self.unit_type(product, scope)),
                    );
                    self.publish(scope, items);
                }
            }
            if self.model.prefixed.contains_key(&index) {
                self.hidden += &format!(
                    "pub enum __Stem{index} {{}}
                     impl §Stem for __Stem{index} {{ const INFO: &'static §UnitInfo = &__UNIT{index}; }}"
                );
            }
            for (place, (prefix, _)) in self.model.prefixes_of(index).iter().enumerate() {
                let (symbol, name) = (&self.model.spellings[&index].symbol, &self.name(index).text);
                let docs = doc(&format!(
                    "`{}{symbol}`: `{} * {name}`.",
                    prefix.symbols[0].value, prefix.size_text
                ));
                self.atom(UnitRef { unit: index, prefix: Some(place) }, &docs, dimension);
            }
            self.anchors(plain);
        }
    }

    /// The type that a unit's name means, or an alias `of` another, and the constant beside it.
    fn unit_items(
        &mut self,
        name: &Name,
        unit: usize,
        declared_by: usize,
        docs: &str,
        of: Option<String>,
    ) -> String {
        let (defined, before) =
            (self.define(name), format!("{docs} {}", self.visibility(self.scope(declared_by))));
        let offset = if self.model.origins.contains_key(&unit) { ", §Offset" } else { "" };
        let item =
            of.map_or(format!("struct {defined} {{}}"), |of| format!("type {defined} = {of};"));
        format!(
            "{before} {item} {before} const {defined}: §Unit<{}{offset}> = §Unit::NEW;",
            name.text
        )
    }

    fn atom(&mut self, unit: UnitRef, docs: &str, dimension: usize) {
        let items = self.unit_items(self.unit_name(unit), unit.unit, unit.unit, docs, None);
        self.publish(self.scope(unit.unit), items);
        let (path, key, index) =
            (self.unit_path(unit, None), key(self.atom_keys[&unit]), unit.unit);
        let root = self.root_type(self.model.origins.get(&index).and_then(|origin| origin.root));
        let (named, power) = match unit.prefix {
            Some(place) => {
                let prefix = self.prefix(self.model.prefixes_of(index)[place].0);
                (format!("(__Stem{index}, __Prefix{prefix})"), String::new())
            }
            None => ("()".to_owned(), format!("const POWER: §Power = {};", self.power(unit, ONE))),
        };
        let system = &self.system.header.name.text;
        self.hidden += &format!(
            "impl §Atom for {path} {{
                type Key = {key}; type Dim = __Dimension{dimension}; type Role = §UnitRole<{system}, {root}, {named}>; {power}
            }}"
        );
    }

    /// Tells the core which unit is the radian and which the second.
    fn anchors(&mut self, unit: UnitRef) {
        let Some(declared) = self.system.declarations[unit.unit].unit() else { return };
        let [(Dim::Own(dimension), ONE)] = self.model.units[&unit.unit].measure.dimension.powers()
        else {
            return;
        };
        for (option, dimension_trait, role) in [
            (declared.trigonometry, "AngleDimension", "Radian"),
            (declared.duration, "TimeDimension", "Second"),
        ] {
            if option.is_some() {
                let (mark, path) = (self.mark_path(*dimension), self.unit_path(unit, None));
                self.hidden += &format!(
                    "impl §declared::{dimension_trait} for {mark} {{ type {role} = {path}; }}"
                );
            }
        }
    }

    pub fn aliases(&mut self) {
        let value = value_parameter(self.model, self.system);
        for alias in &self.model.aliases {
            let (declaration, scope) =
                (&self.system.declarations[alias.declared_by], self.scope(alias.declared_by));
            let own = if matches!(declaration.body, Body::Alias(..)) {
                self.own_docs(&declaration.docs)
            } else {
                String::new()
            };
            let docs = |other: &Name| {
                format!("{own} {}", doc(&format!("Another name for `{}`.", other.text)))
            };
            let items = match alias.target {
                Target::Unit(unit) => {
                    let (docs, path) = (docs(self.unit_name(unit)), self.unit_path(unit, scope));
                    self.unit_items(&alias.name, unit.unit, alias.declared_by, &docs, Some(path))
                }
                Target::Item(index) => {
                    self.item_alias(alias, index, &docs(self.name(index)), value)
                }
                Target::External(index) => {
                    let (path, name) = (
                        self.splices.add(self.model.externals[index].tokens.clone()),
                        self.define(&alias.name),
                    );
                    // In a topic too, a path is read from where the system is declared.
                    let outer =
                        if scope.is_some() { "#[allow(unused_imports)] use super::*;" } else { "" };
                    format!(
                        "{outer} {own} #[allow(unused_imports)] {} use {path} as {name};",
                        self.visibility(scope)
                    )
                }
            };
            self.publish(scope, items);
        }
    }

    fn item_alias(&mut self, alias: &Alias, index: usize, docs: &str, value: &str) -> String {
        let (scope, name) = (self.scope(alias.declared_by), self.define(&alias.name));
        let (path, before) =
            (self.item_path(index, scope), format!("{docs} {}", self.visibility(scope)));
        let value_type = match &self.system.declarations[index].body {
            Body::Scale(scale) => super::scales::value_type(scale, &path),
            Body::Constant(_) => format!("§Quantity<<{path} as §Measure>::Unit>"),
            Body::Origin(_) => return format!("{before} type {name} = {path};"),
            // A dimension with no unit has no type of its own to alias.
            _ if !self.model.quantities.contains_key(&index) => return String::new(),
            _ => return format!("{before} type {name}<{value} = §f64> = {path}<{value}>;"),
        };
        format!("{before} type {name} = {path}; {before} const {name}: {value_type} = {path};")
    }
}
