//! Sorts declarations so that each comes after those it is defined from, and finds cycles.

use super::Names;
use super::bases::{Bases, own_dimension};
use crate::diagnostics::Diagnostics;
use crate::model::{Target, UnitRef};
use crate::output::join;
use crate::syntax::{Body, Expression, Origin};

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
    for &(start, _) in &names.live {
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
                    let (mut chain, mut reported) = (Vec::new(), false);
                    for &(member, _) in &stack {
                        if member == next || !chain.is_empty() {
                            chain.push(names.of(member));
                            reported |= std::mem::replace(&mut in_cycle[member], true);
                        }
                    }
                    chain.push(names.of(next));
                    if let Some(name) = names.declarations[next].name().filter(|_| !reported) {
                        diagnostics.at(name.span, cycle_message(&chain));
                    }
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
        join(chain, " → ")
    )
}

fn needs(names: &Names<'_>, bases: &Bases, index: usize) -> Vec<usize> {
    let paths = match &names.declarations[index].body {
        Body::Unit(unit) => {
            let defined = unit.definition.as_ref().or(unit.dimension.as_ref());
            let defined = defined.filter(|_| own_dimension(names, unit).is_none());
            let mut paths = defined.map_or(Vec::new(), Expression::paths);
            paths.extend(&unit.origin);
            paths
        }
        Body::Kind(kind) if !kind.is_marked() => kind.quantity.recipe.paths(),
        Body::Dimension(..) | Body::Kind(_) => {
            return bases.unit_of.get(&index).map_or(Vec::new(), |base| vec![base.unit]);
        }
        Body::Quantity(quantity) => quantity.recipe.paths(),
        Body::Constant(constant) => {
            let mut paths = constant.unit.as_ref().map_or(Vec::new(), Expression::paths);
            paths.append(&mut constant.value.paths());
            paths
        }
        Body::Origin(Origin { parent: Some(parent), .. }) => vec![parent],
        _ => Vec::new(),
    };
    let mut needed = Vec::new();
    for path in paths {
        if let Some(Target::Unit(UnitRef { unit: index, .. }) | Target::Item(index)) =
            names.own(path)
        {
            needed.push(index);
        }
    }
    needed
}
