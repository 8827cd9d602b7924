//! Checks kinds and correspondences, and keeps the pairs of dimensions that they give.

use super::Checker;
use crate::ids::ItemId;
use crate::model::{Bridge, Measure};
use crate::resolve::meaning::Context;
use crate::syntax::{Equation, Expression, Kind};

impl Checker<'_, '_, '_> {
    pub(super) fn kind(&mut self, id: ItemId, kind: &Kind) -> Option<()> {
        let name = &kind.quantity.name;
        if kind.is_marked() {
            let recipe = self.meanings.dimension_of(&kind.quantity.recipe, self.diagnostics)?;
            self.kind_recipes.push((id, recipe));
            if !self.meanings.bases.of.has(id) && !self.meanings.names.has_broken_unit() {
                let message = format!(
                    "the kind `{name}` has no unit; declare one: `unit Name \"…\": {name} = …;`"
                );
                self.diagnostics.at(name.span(), message);
            }
        } else if let Some(written) = &kind.written {
            let plain = self.evaluate(written, Context::Recipe)?.0;
            let own = self.measure(&self.meanings.get(id)?.flat.clone(), name.span())?;
            self.bridge([plain, own], true, written)?;
        }
        Some(())
    }

    pub(super) fn correspondence(&mut self, Equation { left, right }: &Equation) -> Option<()> {
        let (a, b) = (self.evaluate(left, Context::Amount), self.evaluate(right, Context::Amount));
        self.bridge([a?.0, b?.0], false, right)
    }

    fn bridge(&mut self, [a, b]: [Measure; 2], is_cast: bool, at: &Expression) -> Option<()> {
        let dimensions = [a.dimension.sorted(), b.dimension.sorted()];
        let repeats = |other: &Bridge| {
            other.is_cast == is_cast && dimensions.iter().all(|one| other.dimensions.contains(one))
        };
        let mistake = if dimensions[0] == dimensions[1] {
            "both sides have the same dimension; relate units of one dimension with a `conversion`"
        } else if self.done.bridges.iter().any(repeats) {
            "these two dimensions are paired already; remove one of the declarations"
        } else {
            let sizes = [b.size.over(&a.size), a.size.over(&b.size)];
            self.done.bridges.push(Bridge { dimensions, sizes, is_cast });
            return Some(());
        };
        self.diagnostics.push(at.error(mistake));
        None
    }
}
