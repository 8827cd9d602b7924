//! The types that stand for units and dimensions.

use super::{Emitter, Scope};
use crate::map::sort;
use crate::model::{Dim, Factor, Mark, UnitRef};
use crate::output::join;
use crate::product::{ONE, Product, lowest_terms};
use crate::syntax::Name;

/// A factor of a product: its key if it is the system's own, its type, and its exponent.
type Typed = (Option<usize>, String, i64);

impl<'e> Emitter<'e> {
    /// The path, from a scope, of an item in another.
    fn path(&self, name: &str, home: Scope, from: Scope) -> String {
        let up = if from.is_some() { "super::" } else { "" };
        match home {
            _ if home == from => name.to_owned(),
            Some(topic) => format!("{up}{}::{name}", self.system.topics[topic].name.text),
            None => format!("{up}{name}"),
        }
    }

    pub fn item_path(&self, index: usize, from: Scope) -> String {
        self.path(&self.name(index).text, self.scope(index), from)
    }

    pub fn unit_name(&self, unit: UnitRef) -> &'e Name {
        match unit.prefix {
            Some(place) => &self.model.prefixed[&unit.unit][place].1,
            None => self.name(unit.unit),
        }
    }

    pub fn unit_path(&self, unit: UnitRef, from: Scope) -> String {
        self.path(&self.unit_name(unit).text, self.scope(unit.unit), from)
    }

    /// The alias of an external path.
    pub fn external(&self, index: usize, from: Scope) -> String {
        self.path(&format!("{}{index}", self.external_stem()), None, from)
    }

    pub fn external_stem(&self) -> String {
        format!("__{}Borrows", self.system.header.name.bare())
    }

    pub fn external_unit(&self, index: usize, from: Scope) -> String {
        format!("<{} as §Measure>::Unit", self.external(index, from))
    }

    pub fn marks_module(&self) -> String {
        self.system.header.name.words('_') + "_dimensions"
    }

    pub fn mark_name(&self, index: usize) -> String {
        let name = self.name(index);
        match self.model.marks[self.mark_keys[&index]].1 {
            Mark::Physical | Mark::Kind => name.text.clone(),
            Mark::Rate => format!("RateOf{}", name.bare()),
            Mark::Unrelated => format!("Unrelated{}", name.bare()),
        }
    }

    pub fn mark_path(&self, index: usize) -> String {
        format!("{}::{}", self.marks_module(), self.mark_name(index))
    }

    pub fn unit_type(&self, product: &Product<Factor>, from: Scope) -> String {
        let mut factors = Vec::new();
        for &(factor, exponent) in product.powers() {
            factors.push(match factor {
                Factor::Own(unit) => {
                    (Some(self.atom_keys[&unit]), self.unit_path(unit, from), exponent)
                }
                Factor::External(index) => (None, self.external_unit(index, from), exponent),
            });
        }
        product_type(factors)
    }

    pub fn dimension_type(&self, dimension: &Product<Dim>) -> String {
        let mut factors = Vec::new();
        for &(dim, exponent) in dimension.powers() {
            let (key, path) = match dim {
                Dim::Own(index) => (Some(self.mark_keys[&index]), self.mark_path(index)),
                Dim::External(index) => {
                    (None, format!("<{} as §UnitType>::Dimension", self.external_unit(index, None)))
                }
                Dim::ExternalOrigin(index) => {
                    (None, format!("<{} as §Origin>::Dimension", self.external(index, None)))
                }
            };
            factors.push((key, path, exponent));
        }
        product_type(factors)
    }
}

/// The system's own factors are sorted here, which spares the compiler from doing it.
fn product_type(mut factors: Vec<Typed>) -> String {
    sort(&mut factors, |a, b| a.0 < b.0);
    let (mut own, mut operands) = (Vec::new(), Vec::new());
    for (key, path, exponent) in factors {
        match key {
            Some(_) => own.push(power_type(path, exponent)),
            None => operands.push(raised_type(&path, exponent)),
        }
    }
    match own.len() {
        0 if !operands.is_empty() => {}
        1 => operands.append(&mut own),
        _ => operands.push(format!("({})", join(&own, ", "))),
    }
    let mut product = operands.pop().unwrap_or_default();
    for operand in operands {
        product = format!("§Times<{product}, {operand}>");
    }
    product
}

fn power_type(atom: String, exponent: i64) -> String {
    let whole = exponent.div_euclid(ONE);
    match lowest_terms(exponent.rem_euclid(ONE)) {
        _ if exponent == ONE => atom,
        (0, _) => format!("§Pow<{atom}, {whole}>"),
        (top, bottom) => format!("§Pow<{atom}, {whole}, §Plus<{top}, {bottom}>>"),
    }
}

fn raised_type(unit: &str, exponent: i64) -> String {
    let (top, bottom) = lowest_terms(exponent);
    if exponent == ONE {
        return unit.to_owned();
    } else if top.abs() <= 32 {
        return format!("§Raised<{unit}, {top}, {bottom}>");
    }
    // `Raised` takes numerators up to 32, so a whole part or a half is split off.
    let part = match exponent.abs() {
        ..ONE => ONE / 2,
        size => (size / ONE).min(32) * ONE,
    } * exponent.signum();
    format!("§Times<{}, {}>", raised_type(unit, part), raised_type(unit, exponent - part))
}

/// A key: the index in a code of which no word is a prefix of another, then the system's digits.
pub fn key(index: usize) -> String {
    let digits = match index {
        ..12 => format!("{index:X}"),
        12..256 => format!("C{index:02X}"),
        256..4096 => format!("D{index:03X}"),
        _ => format!("E{index:06X}"),
    };
    key_type(&digits, "__Key")
}

pub fn key_type(digits: &str, tail: &str) -> String {
    let mut key = String::new();
    for digit in digits.chars() {
        key += &format!("§X{digit}<");
    }
    key + tail + &">".repeat(digits.len())
}
