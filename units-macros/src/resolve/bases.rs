//! The unit that stands for each dimension and each kind.

use super::Names;
use crate::diagnostics::{Diagnostics, Error};
use crate::map::Map;
use crate::model::{Factor, Target, UnitRef};
use crate::syntax::{Body, Path, Unit};

#[derive(Default)]
pub struct Bases {
    /// The unit that a dimension or a marked kind stands for in a recipe.
    pub unit_of: Map<usize, UnitRef>,
    /// For each dimension, the independently declared unit that the others are related to.
    pub root_of: Map<usize, usize>,
    /// The factors that coherent units are made of, those of dimensions first.
    pub coherent: Vec<Factor>,
}

/// The `dimension` or `kind` that is all of a unit's `: …`.
pub fn declared_item(names: &Names<'_>, unit: &Unit) -> Option<usize> {
    match names.own(unit.dimension.as_ref()?.sole_path()?)? {
        Target::Item(index) => Some(index),
        _ => None,
    }
}

/// The `dimension` that a unit is an independent base unit of.
pub fn own_dimension(names: &Names<'_>, unit: &Unit) -> Option<usize> {
    let is_dimension =
        |index: &usize| matches!(names.declarations[*index].body, Body::Dimension(..));
    declared_item(names, unit).filter(|index| unit.definition.is_none() && is_dimension(index))
}

/// The marked kind that a unit is defined to be of.
pub fn marked_kind(names: &Names<'_>, unit: &Unit) -> Option<usize> {
    let is_marked = |index: &usize| matches!(&names.declarations[*index].body, Body::Kind(kind) if kind.is_marked());
    declared_item(names, unit).filter(|index| unit.definition.is_some() && is_marked(index))
}

impl Bases {
    pub fn find(names: &Names<'_>, diagnostics: &mut Diagnostics) -> Self {
        let (mut bases, mut listed) = (Self::default(), Vec::new());
        for &(_, declaration) in &names.live {
            let Body::Base(paths) = &declaration.body else { continue };
            for path in paths {
                match bases.choose(names, path) {
                    Ok(factor) => listed.push(factor),
                    Err(error) => diagnostics.push_any(error),
                }
            }
        }
        let mut priced = Map::default();
        for &(index, declaration) in &names.live {
            let Some(unit) = declaration.unit() else { continue };
            let plain = UnitRef { unit: index, prefix: None };
            match (own_dimension(names, unit), unit.runtime, marked_kind(names, unit)) {
                (Some(dimension), Some(runtime), _) => _ = priced.insert_new(dimension, runtime),
                (Some(dimension), None, _) => {
                    bases.unit_of.insert_new(dimension, plain);
                    bases.root_of.insert_new(dimension, index);
                }
                (None, _, Some(kind)) => _ = bases.unit_of.insert_new(kind, plain),
                (None, _, None) => {}
            }
        }
        for (&dimension, &runtime) in &priced {
            if !bases.root_of.contains_key(&dimension) && !names.has_broken_unit() {
                let dimension = names.of(dimension);
                let message = format!(
                    "rates need a fixed unit to refer to, but every unit of `{dimension}` is `runtime`; remove `runtime` from one"
                );
                diagnostics.at(runtime, message);
            }
        }
        for dimension in bases.root_of.keys() {
            bases.coherent.push(Factor::Own(bases.unit_of[dimension]));
        }
        for factor in listed {
            if !bases.coherent.contains(&factor) {
                bases.coherent.push(factor);
            }
        }
        bases
    }

    /// Takes in one unit of a `base` declaration.
    fn choose(&mut self, names: &Names<'_>, path: &Path) -> Result<Factor, Option<Error>> {
        let refuse = |message: String| Some(Error::new(path.last.span, message));
        let unit = match names.find(path)? {
            Target::External(external) => return Ok(Factor::External(external)),
            Target::Unit(unit) => unit,
            Target::Item(_) => {
                return Err(refuse(format!(
                    "`{}` is not a unit, so it cannot be a `base`",
                    path.text
                )));
            }
        };
        if names.declarations[unit.unit].spellings().is_some_and(|own| own.symbols.is_empty()) {
            return Err(refuse(format!(
                "`{}` has no symbol, so it cannot be a `base`; give it one",
                path.text
            )));
        }
        if let Some((root, dimension)) = root_behind(names, unit.unit) {
            if names.declarations[root].unit().is_some_and(|root| root.runtime.is_some()) {
                return Err(refuse(
                    "a base unit needs a fixed size, so it cannot be `runtime`".to_owned(),
                ));
            } else if let Some(earlier) = self.unit_of.insert(dimension, unit) {
                let (dimension, earlier) = (names.of(dimension), names.of_unit(earlier));
                return Err(refuse(format!(
                    "`{earlier}` is already the `base` of `{dimension}`; remove one"
                )));
            }
            self.root_of.insert(dimension, root);
        }
        Ok(Factor::Own(unit))
    }
}

/// The independent base unit that a unit is a plain multiple of, and its dimension.
fn root_behind(names: &Names<'_>, mut index: usize) -> Option<(usize, usize)> {
    // A cycle, which is reported elsewhere, must not keep this going.
    for _ in names.declarations {
        let unit = names.declarations[index].unit()?;
        let Some(definition) = &unit.definition else {
            return Some((index, own_dimension(names, unit)?));
        };
        let path = definition.sole_name()?;
        let Target::Unit(next) = names.own(path)? else { return None };
        index = next.unit;
    }
    None
}
