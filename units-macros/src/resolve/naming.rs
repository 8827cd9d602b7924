//! Chooses the products that the compiler is to know by name. The first name for a product wins.

use super::meaning::Meanings;
use crate::model::{Definitions, Dim, Factor, NamedProduct, Naming};
use crate::number::{ONE, Product};

pub fn collect(meanings: &Meanings<'_, '_>, definitions: &Definitions) -> Naming {
    let mut naming = Naming::default();
    for &(id, ref unit) in definitions.units.entries() {
        let has_symbol =
            meanings.names.unit(id).is_some_and(|unit| !unit.spellings.symbols.is_empty());
        // A power of one unit reads well as it is, and programs spell it so.
        if let Some(product) =
            unit.product.as_ref().filter(|product| has_symbol && product.powers().len() > 1)
            && !naming.units.iter().any(|earlier| earlier.product.same_as(product))
        {
            let may_repeat =
                naming.units.iter().any(|earlier| might_be_one(&earlier.product, product));
            naming.units.push(NamedProduct { item: id, product: product.clone(), may_repeat });
        }
    }
    for &(id, _) in &definitions.quantities {
        // A sort is a name for less than its whole dimension.
        if meanings.get(id).is_some_and(|meaning| !meaning.sorts.is_empty()) {
            continue;
        }
        let Some(dimension) =
            meanings.get(id).and_then(|meaning| meanings.dimension(&meaning.flat))
        else {
            continue;
        };
        if dimension.bases().any(|dim| matches!(dim, Dim::Own(_)))
            && !matches!(dimension.powers(), [(_, ONE)])
            && !naming.dimensions.iter().any(|(_, earlier)| earlier.same_as(&dimension))
        {
            naming.dimensions.push((id, dimension));
        }
    }
    naming
}

/// Whether two products could be the same, given that two paths can lead to one unit.
fn might_be_one(a: &Product<Factor>, b: &Product<Factor>) -> bool {
    let is_matched = |&(factor, exponent): &(Factor, i64)| match factor {
        Factor::Own(_) => b.exponent_of(factor) == exponent,
        Factor::External(_) => match b.exponent_of(factor) {
            0 => b
                .powers()
                .iter()
                .any(|&(other, its)| matches!(other, Factor::External(_)) && its == exponent),
            its => its == exponent,
        },
    };
    a.powers().len() == b.powers().len() && a.powers().iter().all(is_matched)
}
