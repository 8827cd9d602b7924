//! The names under which products of base units are printed.

use super::meaning::Meanings;
use crate::ids::{ItemId, numbered};
use crate::model::{Definitions, Factor, Recipe, Target, UnitRef};
use crate::number::{ONE, Product};
use crate::syntax::{Body, Expression, Kind, Leaf};

/// For each quantity, or unit without a symbol, how it is written as an operand of another.
type Written = Vec<Option<Product<Factor>>>;

/// Written kinds first, then named units, then quantities. The first for a product wins.
pub fn collect(
    meanings: &Meanings<'_, '_>,
    definitions: &Definitions,
    order: &[ItemId],
) -> Vec<Recipe> {
    let (names, mut recipes) = (meanings.names, Vec::new());
    for &(id, ref unit) in definitions.units.entries() {
        if let Some(product) = &unit.product
            && names.unit(id).is_some_and(|unit| !unit.spellings.symbols.is_empty())
        {
            let parts = Product::of(Factor::Own(UnitRef::plain(id)), ONE);
            recipes.push(Recipe { parts, product: product.clone(), written_kind: false });
        }
    }
    let mut written: Written = vec![None; names.system.declarations.len()];
    for &id in order {
        let Some(meaning) = meanings.get(id) else { continue };
        let from_recipe = match names.body(id) {
            Body::Quantity(quantity) => parts(&quantity.recipe, meanings, &written),
            Body::Kind(kind) if !kind.is_marked() => {
                parts(&kind.quantity.recipe, meanings, &written)
            }
            Body::Dimension(..) | Body::Kind(_) => Some(meaning.factors.clone()),
            Body::Unit(unit) if unit.spellings.symbols.is_empty() => unit
                .definition
                .as_ref()
                .and_then(|definition| parts(definition, meanings, &written)),
            _ => continue,
        };
        let named = recipes.iter().find(|named| named.product.same_as(&meaning.factors));
        written[id.0] = named.map(|named| named.parts.clone()).or(from_recipe);
    }
    for (id, own) in numbered(&written, ItemId) {
        let (Some(own), Some(meaning)) = (own, meanings.get(id)) else { continue };
        if let Body::Kind(Kind { written: Some(form), .. }) = names.body(id)
            && let Some(parts) = parts(form, meanings, &written)
        {
            recipes
                .insert(0, Recipe { parts, product: meaning.factors.clone(), written_kind: true });
        }
        recipes.push(Recipe {
            parts: own.clone(),
            product: meaning.factors.clone(),
            written_kind: false,
        });
    }
    let mut kept = Vec::<Recipe>::new();
    for recipe in recipes {
        // A written kind is printed only in some places, so its product keeps a plain recipe too.
        let repeats =
            |other: &Recipe| !other.written_kind && other.product.same_as(&recipe.product);
        if is_useful(&recipe, meanings) && (recipe.written_kind || !kept.iter().any(repeats)) {
            kept.push(recipe);
        }
    }
    kept
}

fn is_useful(Recipe { parts, product, .. }: &Recipe, meanings: &Meanings<'_, '_>) -> bool {
    // A name from another system may be a product, whose parts the macro cannot see.
    let is_opaque = |factor| {
        matches!(factor, Factor::External(_)) && !meanings.bases.coherent.contains(&factor)
    };
    let says_nothing = product.is_empty() || (product.powers().len() == 1 && parts == product);
    !says_nothing
        && parts.passed_limit().is_none()
        && !parts.bases().chain(product.bases()).any(is_opaque)
}

fn parts(
    expression: &Expression,
    meanings: &Meanings<'_, '_>,
    written: &Written,
) -> Option<Product<Factor>> {
    let mut parts = Product::default();
    for (leaf, exponent) in &expression.powers {
        let Leaf::Name(path) = leaf else { continue };
        let part = match meanings.names.find(path).ok()? {
            Target::Unit(unit) => {
                let deduced = written[unit.unit].clone().filter(|_| unit.prefix.is_none());
                deduced.unwrap_or_else(|| Product::of(Factor::Own(unit), ONE))
            }
            Target::External(id) => Product::of(Factor::External(id), ONE),
            Target::Item(id) => written[id].clone()?,
        };
        parts.multiply(&part, *exponent)?;
    }
    Some(parts)
}
