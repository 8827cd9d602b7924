//! The names under which products of base units are printed.

use super::meaning::Meanings;
use crate::map::Map;
use crate::model::{Factor, Model, Recipe, Target, UnitRef};
use crate::product::{ONE, Product};
use crate::syntax::{Body, Expression, Kind, Leaf};

/// Written kinds first, then named units, then quantities. The first for a product wins.
pub fn collect(meanings: &Meanings<'_, '_>, model: &Model<'_>, order: &[usize]) -> Vec<Recipe> {
    let declarations = meanings.names.declarations;
    let mut recipes = Vec::new();
    let mut named = Map::default();
    for (&unit, resolved) in &model.units {
        let has_symbol =
            declarations[unit].spellings().is_some_and(|spellings| !spellings.symbols.is_empty());
        if let Some(product) = resolved.product.as_ref().filter(|_| has_symbol) {
            let parts = Product::of(Factor::Own(UnitRef { unit, prefix: None }), ONE);
            named.insert_new(product.sorted(), parts.clone());
            recipes.push(Recipe { parts, product: product.clone(), written_kind: false });
        }
    }
    // How each quantity, or unit without a symbol, is written as an operand of another.
    let mut written = Map::default();
    for &index in order {
        let Some(meaning) = meanings.of.get(&index) else { continue };
        let from_recipe = match &declarations[index].body {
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
        if let Some(parts) = named.get(&meaning.factors.sorted()).cloned().or(from_recipe) {
            written.insert(index, parts);
        }
    }
    for (&index, own) in &written {
        let product = &meanings.of[&index].factors;
        if let Body::Kind(Kind { written: Some(form), .. }) = &declarations[index].body
            && let Some(parts) = parts(form, meanings, &written)
        {
            recipes.insert(0, Recipe { parts, product: product.clone(), written_kind: true });
        }
        recipes.push(Recipe { parts: own.clone(), product: product.clone(), written_kind: false });
    }
    let (mut seen, mut kept) = (Map::default(), Vec::new());
    for recipe in recipes {
        // A written kind is printed only in some places, so its product keeps a plain recipe too.
        if is_useful(&recipe, meanings)
            && (recipe.written_kind || seen.insert_new(recipe.product.sorted(), ()))
        {
            kept.push(recipe);
        }
    }
    kept
}

fn is_useful(recipe: &Recipe, meanings: &Meanings<'_, '_>) -> bool {
    // A name from another system may be a product, whose parts the macro cannot see.
    let is_opaque = |factor| {
        matches!(factor, Factor::External(_)) && !meanings.bases.coherent.contains(&factor)
    };
    let says_nothing = recipe.product.is_empty()
        || (recipe.product.powers().len() == 1 && recipe.parts == recipe.product);
    !says_nothing
        && recipe.parts.powers().len() <= 12
        && recipe.parts.largest_exponent() <= 32 * ONE
        && !recipe.parts.any(&is_opaque)
        && !recipe.product.any(&is_opaque)
}

fn parts(
    expression: &Expression,
    meanings: &Meanings<'_, '_>,
    written: &Map<usize, Product<Factor>>,
) -> Option<Product<Factor>> {
    let mut parts = Product::default();
    for (leaf, exponent) in &expression.powers {
        let Leaf::Name(path) = leaf else { continue };
        match meanings.names.find(path).ok()? {
            Target::Unit(UnitRef { unit: index, prefix: None }) | Target::Item(index)
                if written.contains_key(&index) =>
            {
                parts.multiply(&written[&index], *exponent)?;
            }
            Target::Unit(unit) => parts.push(Factor::Own(unit), *exponent),
            Target::External(external) => parts.push(Factor::External(external), *exponent),
            Target::Item(_) => return None,
        }
    }
    Some(parts)
}
