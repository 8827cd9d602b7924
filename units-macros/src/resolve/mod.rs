//! Gives the declarations their meaning, and checks it.
//!
//! A declaration with a mistake has no meaning. Whatever depends on it has none either, without
//! a further error.

mod bases;
mod bridges;
mod checks;
mod items;
mod meaning;
mod names;
mod order;
mod origins;
mod prefixes;
mod recipes;
mod relate;
mod spellings;

pub use names::Names;

use crate::diagnostics::Diagnostics;
use crate::model::Model;
use crate::syntax::System;

/// The model, unless anything was wrong, here or before.
pub fn resolve<'a>(
    system: &'a System,
    names: &Names<'a>,
    diagnostics: &mut Diagnostics,
) -> Option<Model<'a>> {
    let bases = bases::Bases::find(names, diagnostics);
    let order = order::sort(names, &bases, diagnostics);
    let mut meanings = meaning::Meanings::evaluate(names, &bases, &order, diagnostics);
    let relations = relate::Relations::solve(&mut meanings, diagnostics);
    let mut model = items::build(&mut meanings, &relations, &order, diagnostics);
    spellings::add(&mut model, system, names, diagnostics);
    diagnostics.is_empty().then_some(model)
}
