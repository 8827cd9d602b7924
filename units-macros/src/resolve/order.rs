//! Sorts declarations so that each comes after those it is defined from, and finds cycles.

use super::Names;
use super::bases::{Bases, own_dimension};
use crate::diagnostics::Diagnostics;
use crate::model::Target;
use crate::syntax::{Body, Path};

#[derive(Clone, Copy, PartialEq)]
enum State {
    New,
    Open,
    Done,
}

/// A member of a cycle comes before something it needs, and so gets no meaning.
pub fn sort(names: &Names<'_>, bases: &Bases, diagnostics: &mut Diagnostics) -> Vec<usize> {
    let mut states = vec![State::New; names.declarations.len()];
    let mut in_cycle = vec![false; states.len()];
    let mut order = Vec::new();
    for (start, _) in names.live() {
        // An explicit stack, since a chain of definitions can be thousands long.
        let mut stack = vec![(start, None)];
        while let Some((index, pending)) = stack.last_mut() {
            let index = *index;
            if pending.is_none() && states[index] == State::Done {
                break;
            }
            states[index] = State::Open;
            match pending.get_or_insert_with(|| needs(names, bases, index).into_iter()).next() {
                Some(next) if states[next] == State::New => stack.push((next, None)),
                Some(next) if states[next] == State::Open => {
                    let members: Vec<_> =
                        stack.iter().map(|open| open.0).skip_while(|open| *open != next).collect();
                    if let Some(name) = names.declarations[next]
                        .name()
                        .filter(|_| members.iter().all(|member| !in_cycle[*member]))
                    {
                        let chain: Vec<_> =
                            members.iter().chain([&next]).map(|member| names.of(*member)).collect();
                        diagnostics.at(name.span, cycle_message(&chain));
                    }
                    members.into_iter().for_each(|member| in_cycle[member] = true);
                }
                Some(_) => {}
                None => {
                    states[index] = State::Done;
                    order.push(index);
                    stack.pop();
                }
            }
        }
    }
    order
}

pub fn cycle_message(chain: &[&str]) -> String {
    format!(
        "`{}` is defined in terms of itself: {}; define one of these from something else",
        chain[0],
        chain.join(" → ")
    )
}

fn needs(names: &Names<'_>, bases: &Bases, index: usize) -> Vec<usize> {
    let paths: Vec<&Path> = match &names.declarations[index].body {
        Body::Unit(unit) if own_dimension(names, unit).is_some() => Vec::new(),
        Body::Unit(unit) => unit
            .definition
            .as_ref()
            .or(unit.dimension.as_ref())
            .into_iter()
            .flat_map(|e| e.paths())
            .collect(),
        Body::Kind(kind) if !kind.is_marked() => kind.quantity.recipe.paths().collect(),
        Body::Dimension(..) | Body::Kind(_) => {
            return bases.unit_of.get(&index).map(|base| base.unit).into_iter().collect();
        }
        Body::Quantity(quantity) => quantity.recipe.paths().collect(),
        Body::Constant(constant) => {
            constant.unit.iter().chain([&constant.value]).flat_map(|e| e.paths()).collect()
        }
        Body::Origin(origin) => origin.parent.iter().collect(),
        _ => Vec::new(),
    };
    let declaration = |path| match names.own(path)? {
        Target::Unit(unit) => Some(unit.unit),
        Target::Item(index) => Some(index),
        Target::External(_) => None,
    };
    paths.into_iter().filter_map(declaration).collect()
}
