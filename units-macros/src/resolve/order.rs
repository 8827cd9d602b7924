//! Sorts declarations so that each comes after those it is defined from, and finds cycles.

use super::bases::Bases;
use super::names::Names;
use crate::diagnostics::{Diagnostics, cycle_message};
use crate::ids::ItemId;
use crate::lists::Listed;
use crate::model::{Target, UnitRef};
use crate::syntax::{Body, Expression};

#[derive(Clone, Copy, PartialEq)]
enum State {
    New,
    Open,
    Done,
}

/// A member of a cycle comes before something it needs, and so gets no meaning.
pub fn sort(names: &Names<'_>, bases: &Bases, diagnostics: &mut Diagnostics) -> Vec<ItemId> {
    let mut states = vec![State::New; names.system.declarations.len()];
    let (mut in_cycle, mut order) = (vec![false; states.len()], Vec::new());
    // An explicit stack, since a chain of definitions can be thousands long.
    let open = |id| (id, needs(names, bases, id).into_iter());
    for &(start, _) in &names.live {
        if states[start] != State::New {
            continue;
        }
        let mut stack = vec![open(start)];
        while let Some((id, pending)) = stack.last_mut() {
            states[id.0] = State::Open;
            match pending.next() {
                Some(next) if states[next] == State::New => stack.push(open(next)),
                Some(next) if states[next] == State::Open => {
                    let (mut chain, mut reported) = (Vec::new(), false);
                    for &(member, _) in stack.iter().skip_while(|entry| entry.0 != next) {
                        chain.push(names.of(member));
                        reported |= std::mem::replace(&mut in_cycle[member.0], true);
                    }
                    chain.push(names.of(next));
                    if let Some(name) = names.system.declarations[next].name().filter(|_| !reported)
                    {
                        diagnostics.at(name.span(), cycle_message(&chain));
                    }
                }
                Some(_) => {}
                None => {
                    states[id.0] = State::Done;
                    order.push(*id);
                    stack.pop();
                }
            }
        }
    }
    order
}

fn needs(names: &Names<'_>, bases: &Bases, id: ItemId) -> Vec<ItemId> {
    let paths = match names.body(id) {
        Body::Unit(unit) => {
            let defined = unit.definition.as_ref().or(unit.dimension.as_ref());
            let defined = defined.filter(|_| names.own_dimension(unit).is_none());
            let mut paths = defined.map_or(Vec::new(), Expression::paths);
            paths.extend(&unit.origin);
            paths
        }
        Body::Kind(kind) if !kind.is_marked() => kind.quantity.recipe.paths(),
        Body::Dimension(..) | Body::Kind(_) => {
            return bases.of.get(id).map_or(Vec::new(), |base| vec![base.unit.unit]);
        }
        Body::Quantity(_) | Body::Constant(_) => names.system.declarations[id].paths(),
        Body::Origin(origin) => origin.parent.iter().listed(),
        _ => Vec::new(),
    };
    let declared = |path| match names.own(path)? {
        Target::Unit(UnitRef { unit: id, .. }) | Target::Item(id) => Some(id),
        Target::External(_) => None,
    };
    paths.into_iter().filter_map(declared).listed()
}
