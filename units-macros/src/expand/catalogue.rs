//! The system's tables: its recipes, its list of units, and the hash table of spellings.

use super::{Emitter, numbered};
use crate::model::{Entry, Mark};
use proc_macro2::Literal;
use quote::{format_ident, quote};
use std::collections::BTreeMap;

impl Emitter<'_> {
    pub fn catalogue(&mut self) {
        let (core, model, system) = (self.core, self.model, &self.system.header.name);
        let recipes: Vec<_> = (model.recipes.iter())
            .map(|recipe| {
                let (parts, product, written) =
                    (self.powers(&recipe.parts), self.powers(&recipe.product), recipe.written_kind);
                quote!(__p::Recipe { parts: #parts, product: #product, written_kind: #written })
            })
            .collect();
        let units: Vec<_> =
            model.units.keys().copied().filter(|unit| model.spellings.contains_key(unit)).collect();
        let scales: Vec<_> = model.scales.keys().copied().collect();
        let places = units
            .iter()
            .enumerate()
            .chain(scales.iter().enumerate())
            .map(|(place, index)| (*index, place))
            .collect();
        let [slots, records] =
            hash_table(&model.table, &places).map(|bytes| Literal::byte_string(&bytes));
        let units = units.into_iter().map(|index| numbered("UNIT", index));
        let scales = scales.into_iter().map(|index| numbered("SCALE", index));
        let prefixes = (0..self.prefixes.len()).map(|number| numbered("PREFIX", number));
        let runtime: Vec<_> = model
            .marks
            .iter()
            .filter(|mark| mark.1 == Mark::Rate)
            .map(|mark| numbered("MARK", mark.0))
            .collect();
        let parents: Vec<_> =
            self.system.header.parents.iter().map(|parent| &parent.tokens).collect();
        let id = self.identity.unique;
        self.hidden.extend(quote! {
            static __NAMING: __p::Naming =
                __p::Naming { recipes: &[#(#recipes),*], parents: &[#(<#parents as #core::System>::NAMING),*] };
            static __CATALOGUE: __p::Catalogue = __p::Catalogue {
                units: &[#(&#units),*], prefixes: &[#(&#prefixes),*], scales: &[#(&#scales),*], slots: #slots, records: #records,
            };
            fn __naming() -> &'static __p::Naming { &__NAMING }
            #[inline]
            fn __catalogue() -> &'static __p::Catalogue { &__CATALOGUE }
            impl #core::System for #system {
                const LINK: &'static __p::SystemLink = &__p::SystemLink {
                    id: #id,
                    parents: &[#(<#parents as #core::System>::LINK),*],
                    runtime_units: &[#(&#runtime),*],
                    catalogue: __catalogue,
                };
                const NAMING: fn() -> &'static __p::Naming = __naming;
            }
        });
        if !runtime.is_empty() {
            let (name, prelude) =
                (format_ident!("{}Rates", system, span = system.span()), self.prelude(None));
            let doc = format!("A rate for each run-time unit of `{system}` and of its parents.");
            self.publish(None, quote! {
                #[doc = #doc]
                #prelude type #name = #core::RateTable<#system, { <#system as #core::System>::LINK.runtime_capacity() }>;
            });
        }
    }
}

/// The slots and the records, laid out as `Catalogue` in `units-core` describes and reads them.
fn hash_table(
    rows: &[(String, Entry, crate::model::UnitRef)],
    places: &BTreeMap<usize, usize>,
) -> [Vec<u8>; 2] {
    let mut slots = vec![0_u32; (rows.len() * 2 + 1).next_power_of_two()];
    let (mask, mut records) = (slots.len() - 1, Vec::new());
    for (spelling, entry, unit) in rows {
        let hash = spelling
            .bytes()
            .fold(0x811c_9dc5_u32, |hash, byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193));
        let mut slot = (hash ^ hash >> 16) as usize & mask;
        while slots[slot] != 0 {
            slot = (slot + 1) & mask;
        }
        slots[slot] = records.len() as u32 + 1;
        records.push(spelling.len() as u8);
        records.extend(spelling.as_bytes());
        records.push(*entry as u8);
        records.extend((places[&unit.unit] as u16).to_le_bytes());
        records.push(unit.prefix.map_or(0, |place| place as u8 + 1));
    }
    [slots.into_iter().flat_map(u32::to_le_bytes).collect(), records]
}
