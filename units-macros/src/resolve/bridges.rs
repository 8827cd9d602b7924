//! Checks kinds and correspondences, and puts the pairs of dimensions they give in the model.

use super::items::Builder;
use super::meaning::Context;
use crate::model::{self, Bridge, Measure};
use crate::syntax::{Equation, Expression, Kind};

impl Builder<'_, '_, '_> {
    pub fn kind(&mut self, index: usize, kind: &Kind) -> Option<()> {
        let name = &kind.quantity.name;
        if kind.is_marked() {
            let recipe = self.meanings.dimension_of(&kind.quantity.recipe, self.diagnostics)?;
            self.kind_recipes.insert(index, recipe);
            if !self.meanings.bases.unit_of.contains_key(&index)
                && !self.meanings.names.has_broken_unit()
            {
                let message = format!(
                    "the kind `{0}` has no unit; declare one: `unit Name \"…\": {0} = …;`",
                    name.text
                );
                self.diagnostics.at(name.span, message);
            }
        } else if let Some(written) = &kind.written {
            let plain = self.evaluate(written, Context::Recipe)?.0;
            let own = self.meanings.of.get(&index)?.flat.clone();
            let own = self.measure(&own, name.span)?;
            self.bridge([plain, own], true, written)?;
        }
        Some(())
    }

    pub fn correspondence(&mut self, Equation { left, right }: &Equation) -> Option<()> {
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
        } else if self.model.bridges.iter().any(repeats) {
            "these two dimensions are paired already; remove one of the declarations"
        } else {
            let over = |a: &model::Size, b: &model::Size| model::Size {
                number: a.number.over(&b.number),
                borrowed: a.borrowed.over(&b.borrowed),
            };
            let sizes = [over(&b.size, &a.size), over(&a.size, &b.size)];
            self.model.bridges.push(Bridge { dimensions, sizes, is_cast });
            return Some(());
        };
        self.diagnostics.push(at.error(mistake));
        None
    }
}
