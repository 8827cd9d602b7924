//! Solves the `conversion` declarations, by eliminating one base unit with each.

use super::meaning::{Context, Flat, Meanings, Root};
use crate::diagnostics::Diagnostics;
use crate::magnitude::Magnitude;
use crate::map::Map;
use crate::model::{Deferred, Dim, Mark, Match, Measure, Size};
use crate::product::ONE;
use crate::syntax::{Body, Equation};

#[derive(Default)]
pub struct Relations {
    /// Each eliminated base unit, in terms of roots that remain.
    eliminated: Map<usize, Flat>,
    /// The size of each dimension's root, such that its base unit has size one.
    root_sizes: Map<usize, Magnitude>,
    /// Whether a conversion was refused, which may leave units unrelated.
    pub incomplete: bool,
}

impl Relations {
    pub fn solve(meanings: &mut Meanings<'_, '_>, diagnostics: &mut Diagnostics) -> Self {
        let mut relations = Self::default();
        for (dimension, root) in &meanings.bases.root_of {
            let base =
                meanings.of.get(dimension).map(|base| base.flat.number.clone()).unwrap_or_default();
            relations.root_sizes.insert(*root, Magnitude::default().over(&base));
        }
        for &(_, declaration) in &meanings.names.live {
            match &declaration.body {
                Body::Conversion(equation) => {
                    relations.incomplete |= relations.add(equation, meanings, diagnostics).is_none()
                }
                Body::Broken(_) => relations.incomplete |= declaration.keyword == "conversion",
                _ => {}
            }
        }
        relations
    }

    fn add(
        &mut self,
        equation: &Equation,
        meanings: &mut Meanings<'_, '_>,
        diagnostics: &mut Diagnostics,
    ) -> Option<()> {
        let Equation { left, right } = equation;
        let a = meanings.expression(left, Context::Amount, diagnostics);
        let b = meanings.expression(right, Context::Amount, diagnostics);
        let (a, b) = (a?, b?);
        let dimensions = (&meanings.dimension(&b.flat)?, &meanings.dimension(&a.flat)?);
        diagnostics.keep(meanings.agree(right, dimensions, Match::Declared, &|expected| {
            format!(
                "`{}` has {expected}; to pair different dimensions, declare a `correspondence`",
                left.text
            )
        }))?;
        let gap =
            diagnostics.keep(self.reduce(&a.flat.over(&b.flat)).ok_or_else(|| right.too_fine()))?;
        // The last declared is best to eliminate, unless that would take a root.
        let (mut free, mut runtime) = (None, None);
        for &(root, exponent) in gap.roots.powers() {
            let Root::Base(index) = root else { continue };
            if meanings.names.declarations[index].unit()?.runtime.is_some() {
                runtime = Some(meanings.names.of(index));
            } else if !self.root_sizes.contains_key(&index) {
                free = free.max(Some((exponent.abs() == ONE, index, exponent)));
            }
        }
        if let Some((_, unit, exponent)) = free {
            return diagnostics
                .keep(self.eliminate(unit, exponent, gap).ok_or_else(|| right.too_fine()));
        }
        let mistake = if let Some(unit) = runtime {
            format!("`{unit}` is `runtime`, so it has no fixed conversion; remove one of the two")
        } else if !gap.roots.is_empty() {
            let Measure { size, dimension } = self.measure(&gap, meanings)?;
            let (expected, span) = (Default::default(), right.first);
            meanings.deferred.push(Deferred::Dimension {
                found: dimension,
                expected,
                how: Match::Strict,
                span,
            });
            meanings.deferred.push(Deferred::One { size, span });
            return Some(());
        } else if gap.number.is_empty() {
            return Some(());
        } else {
            let unit = meanings.flatten(&b.factors)?;
            let stated = b.flat.number.over(&unit.number);
            let mut implied = stated.clone();
            implied.multiply(&gap.number, ONE)?;
            format!(
                "this contradicts the other declarations, by which the factor is {}, not {}; correct or remove one",
                implied.describe(),
                stated.describe()
            )
        };
        diagnostics.push(right.error(mistake));
        None
    }

    /// Solves `gap = 1` for a base unit that has this exponent in it.
    fn eliminate(&mut self, unit: usize, exponent: i64, mut gap: Flat) -> Option<()> {
        gap.roots.push(Root::Base(unit), -exponent);
        let mut solution = Flat::default();
        solution.multiply(&gap, -ONE, exponent)?;
        self.eliminated.insert(unit, solution);
        let uses_it = |flat: &Flat| flat.roots.any(&|root| root == Root::Base(unit));
        for other in self.eliminated.keys().to_vec() {
            if uses_it(&self.eliminated[&other]) {
                self.eliminated.insert(other, self.reduce(&self.eliminated[&other])?);
            }
        }
        Some(())
    }

    fn reduce(&self, flat: &Flat) -> Option<Flat> {
        let mut reduced = Flat { number: flat.number.clone(), roots: Default::default() };
        for &(root, exponent) in flat.roots.powers() {
            match root {
                Root::Base(unit) if self.eliminated.contains_key(&unit) => {
                    reduced.multiply(&self.eliminated[&unit], exponent, ONE)?
                }
                _ => reduced.roots.push(root, exponent),
            }
        }
        Some(reduced)
    }

    /// The mark that keeps a base unit apart from its dimension's root, if it needs one.
    pub fn mark(&self, unit: usize, meanings: &Meanings<'_, '_>) -> Option<Mark> {
        let related = self.eliminated.contains_key(&unit) || self.root_sizes.contains_key(&unit);
        let runtime = meanings.names.declarations[unit].unit()?.runtime.is_some();
        (!related).then_some(if runtime { Mark::Rate } else { Mark::Unrelated })
    }

    /// The final size and dimension. `None` if an exponent would be too fine.
    pub fn measure(&self, flat: &Flat, meanings: &Meanings<'_, '_>) -> Option<Measure> {
        let flat = self.reduce(flat)?;
        let mut dimension = meanings.dimension(&flat)?;
        let mut size = Size { number: flat.number, borrowed: Default::default() };
        for &(root, exponent) in flat.roots.powers() {
            match root {
                Root::Base(unit) => match self.root_sizes.get(&unit) {
                    Some(root_size) => size.number.multiply(root_size, exponent)?,
                    None => dimension.push(Dim::Own(unit), exponent),
                },
                Root::Borrowed(borrowed) => size.borrowed.push(borrowed, exponent),
                Root::Kind(_) => {}
            }
        }
        Some(Measure { size, dimension })
    }
}
