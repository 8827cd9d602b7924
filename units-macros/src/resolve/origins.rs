//! Checks origins and offsets, and puts them in the model.

use super::items::Builder;
use super::meaning::{Context, without_offset};
use crate::model::{self, Dim, Match, OriginRef, Target, UnitRef};
use crate::product::{ONE, Product};
use crate::syntax::{self, Body, Expression, Path};

impl Builder<'_, '_, '_> {
    pub fn declared_origin(&mut self, index: usize, origin: &syntax::Origin) -> Option<()> {
        let Some(declared) = &origin.dimension else {
            return self.origin(index, origin.parent.as_ref(), origin.offset.as_ref(), None);
        };
        let dimension = self.evaluate(declared, Context::Recipe)?.0.dimension;
        let root = model::Origin {
            parent: None,
            offset: None,
            dimension,
            root: Some(OriginRef::Own(index)),
        };
        self.model.origins.insert(index, root);
        Some(())
    }

    /// An origin at an offset from another, or from absolute zero. `unit` is the dimension of the
    /// unit that it is for.
    pub fn origin(
        &mut self,
        index: usize,
        parent: Option<&Path>,
        offset: Option<&Expression>,
        unit: Option<&Product<Dim>>,
    ) -> Option<()> {
        let name = self.meanings.names.of(index);
        let mut origin =
            model::Origin { parent: None, offset: None, dimension: Product::default(), root: None };
        let mut dimension = unit.cloned();
        if let Some(path) = parent {
            let (parent, root, found) = self.find_origin(path)?;
            if let Some(expected) = unit {
                let wanted = |expected: String| {
                    format!("`{name}` has {expected}; choose an origin of that dimension")
                };
                self.agree(&Expression::of_path(path), (&found, expected), Match::Strict, &wanted)?;
            }
            (origin.parent, origin.root) = (Some(parent), root);
            dimension.get_or_insert(found);
        }
        if let Some(offset) = offset {
            let distance = self.evaluate(offset, Context::Amount)?.0;
            if parent.is_none() {
                self.diagnostics.keep(self.meanings.forbid_lone_offset(offset, &without_offset))?;
            }
            let expected = dimension.get_or_insert_with(|| distance.dimension.clone());
            let wanted = |expected: String| {
                format!("an offset of `{name}` needs {expected}; write it with a unit of that")
            };
            self.agree(offset, (&distance.dimension, expected), Match::Strict, &wanted)?;
            origin.offset = Some((distance.size, offset.minus.is_some()));
        }
        origin.dimension = dimension?;
        self.model.origins.insert(index, origin);
        Some(())
    }

    /// An origin, its root and its dimension.
    fn find_origin(&mut self, path: &Path) -> Option<(OriginRef, Option<OriginRef>, Product<Dim>)> {
        let names = self.meanings.names;
        match names.find(path) {
            Ok(Target::External(external)) => {
                let origin = OriginRef::External(external);
                return Some((
                    origin,
                    Some(origin),
                    Product::of(Dim::ExternalOrigin(external), ONE),
                ));
            }
            Ok(Target::Item(index) | Target::Unit(UnitRef { unit: index, .. }))
                if has_origin(&names.declarations[index].body) =>
            {
                let origin = self.model.origins.get(&index)?;
                return Some((OriginRef::Own(index), origin.root, origin.dimension.clone()));
            }
            Ok(_) => self.diagnostics.at(
                path.last.span,
                format!("`{}` is not an origin; declare one with `origin`", path.text),
            ),
            Err(error) => self.diagnostics.push_any(error),
        }
        None
    }
}

/// Whether it is an origin, or a unit with one of its own.
fn has_origin(body: &Body) -> bool {
    matches!(body, Body::Origin(_)) || matches!(body, Body::Unit(unit) if unit.has_origin())
}
