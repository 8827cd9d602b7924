//! Compares dimensions, and words the mismatch.

use super::meaning::Meanings;
use crate::diagnostics::Result;
use crate::model::{Deferred, Dim, Match};
use crate::output::join;
use crate::product::{Product, lowest_terms};
use crate::syntax::{Body, Expression};

impl Meanings<'_, '_> {
    /// Checks that `expression`, of dimension `found`, has the dimension `expected`. If another
    /// system is involved the compiler checks it instead. `wanted` says who expects it.
    pub fn agree(
        &mut self,
        expression: &Expression,
        (found, expected): (&Product<Dim>, &Product<Dim>),
        how: Match,
        wanted: &dyn Fn(String) -> String,
    ) -> Result<()> {
        let body = |dim| {
            if let Dim::Own(index) = dim {
                Some(&self.names.declarations[index].body)
            } else {
                None
            }
        };
        let gap = found.over(expected);
        if gap.is_empty() {
            return Ok(());
        } else if gap.any(&|dim| body(dim).is_none()) {
            let (found, expected) = (found.clone(), expected.clone());
            self.deferred.push(Deferred::Dimension {
                found,
                expected,
                how,
                span: expression.first,
            });
            return Ok(());
        }
        let text = &expression.text;
        let unit = match body(gap.powers()[0].0) {
            Some(Body::Unit(unit))
                if !gap.any(&|dim| !matches!(body(dim), Some(Body::Unit(_)))) =>
            {
                Some(unit)
            }
            _ => None,
        };
        Err(expression.error(match unit {
            Some(unit) if unit.runtime.is_some() => {
                format!("`{text}` has no fixed size here, since `{}` is `runtime`", unit.spellings.name.text)
            }
            Some(unit) => format!(
                "nothing relates `{0}` to the other base units of its dimension; add `conversion {0} = …;`",
                unit.spellings.name.text
            ),
            _ => format!("`{text}` has the dimension {}, but {}", self.describe(found), wanted(self.describe(expected))),
        }))
    }

    /// A dimension as it would be declared: `Length / Time^2`.
    fn describe(&self, dimension: &Product<Dim>) -> String {
        let (mut above, mut below, mut kinds) = (Vec::new(), Vec::new(), String::new());
        for &(dim, exponent) in dimension.sorted().powers() {
            let name = match dim {
                Dim::Own(index) => match self.names.declarations[index].body {
                    Body::Dimension(..) => self.names.of(index).to_owned(),
                    Body::Kind(_) => {
                        kinds += &format!(" of the kind `{}`", self.names.of(index));
                        continue;
                    }
                    _ => continue,
                },
                Dim::External(external) | Dim::ExternalOrigin(external) => {
                    self.names.external_name(external)
                }
            };
            if exponent > 0 { &mut above } else { &mut below }.push(
                match lowest_terms(exponent.abs()) {
                    (1, 1) => name,
                    (whole, 1) => format!("{name}^{whole}"),
                    (top, bottom) => format!("{name}^({top}/{bottom})"),
                },
            );
        }
        let above = if above.is_empty() { "1".to_owned() } else { join(&above, " * ") };
        match &below[..] {
            [] => format!("`{above}`{kinds}"),
            [only] => format!("`{above} / {only}`{kinds}"),
            _ => format!("`{above} / ({})`{kinds}", join(&below, " * ")),
        }
    }
}
