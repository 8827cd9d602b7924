//! The system's tables: its recipes, its list of units, and the hash table of spellings.

use super::Emitter;
use super::docs::doc;
use crate::map::Map;
use crate::model::{Entry, Mark, UnitRef};
use crate::output::join;
use crate::syntax::Name;
use proc_macro::Literal;

impl Emitter<'_> {
    pub fn catalogue(&mut self) {
        let mut recipes = String::new();
        for recipe in &self.model.recipes {
            let (parts, product, written) =
                (self.powers(&recipe.parts), self.powers(&recipe.product), recipe.written_kind);
            recipes += &format!(
                "§Recipe {{ parts: {parts}, product: {product}, written_kind: {written} }},"
            );
        }
        let (mut units, mut scales, mut prefixes, mut places) =
            (Vec::new(), Vec::new(), String::new(), Map::default());
        for &index in self.model.spellings.keys() {
            let (list, stem) = if self.model.scales.contains_key(&index) {
                (&mut scales, "SCALE")
            } else {
                (&mut units, "UNIT")
            };
            places.insert(index, list.len());
            list.push(format!("&__{stem}{index}"));
        }
        for number in 0..self.prefixes.len() {
            prefixes += &format!("&__PREFIX{number},");
        }
        let (units, scales, (slots, records)) =
            (join(&units, ", "), join(&scales, ", "), hash_table(&self.model.table, &places));
        let (namings, links) = self.parents();
        let (system, id, runtime) =
            (&self.system.header.name.text, self.identity.unique, self.runtime_units());
        self.hidden += &format!(
            "static __NAMING: §Naming = §Naming {{ recipes: &[{recipes}], parents: &[{namings}] }};
            static __CATALOGUE: §Catalogue = §Catalogue {{
                units: &[{units}], prefixes: &[{prefixes}], scales: &[{scales}], slots: {slots}, records: {records},
            }};
            fn __naming() -> &'static §Naming {{ &__NAMING }}
            #[inline]
            fn __catalogue() -> &'static §Catalogue {{ &__CATALOGUE }}
            impl §System for {system} {{
                const LINK: &'static §SystemLink =
                    &§SystemLink {{ id: {id}, parents: &[{links}], runtime_units: &[{runtime}], catalogue: __catalogue }};
                const NAMING: fn() -> &'static §Naming = __naming;
            }}"
        );
    }

    /// The lists of the parents' `NAMING` and `LINK`.
    fn parents(&mut self) -> (String, String) {
        let (mut namings, mut links) = (String::new(), String::new());
        for parent in &self.system.header.parents {
            let (alias, path) = (self.fresh("Parent"), self.splices.add(parent.tokens.clone()));
            self.hidden += &format!("type {alias} = {path};");
            namings += &format!("<{alias} as §System>::NAMING,");
            links += &format!("<{alias} as §System>::LINK,");
        }
        (namings, links)
    }

    /// The list of the marks of run-time units. If there are any, this also names their table.
    fn runtime_units(&mut self) -> String {
        let mut marks = String::new();
        for (index, mark) in &self.model.marks {
            if *mark == Mark::Rate {
                marks += &format!("&__MARK{index},");
            }
        }
        if !marks.is_empty() {
            let (system, visibility) = (&self.system.header.name, self.visibility(None));
            let (name, system) = (self.define(&Name::rates_of(system)), &system.text);
            let doc =
                doc(&format!("A rate for each run-time unit of `{system}` and of its parents."));
            self.publish(None, format!(
                "{doc} {visibility} type {name} = §RateTable<{system}, {{ <{system} as §System>::LINK.runtime_capacity() }}>;"
            ));
        }
        marks
    }
}

/// The slots and the records, laid out as `Catalogue` in `units-core` describes and reads them.
fn hash_table(rows: &[(String, Entry, UnitRef)], places: &Map<usize, usize>) -> (Literal, Literal) {
    let count = (rows.len() * 2 + 1).next_power_of_two();
    let (mut slots, mut records) = (vec![0_u8; count * 4], Vec::new());
    for (spelling, entry, unit) in rows {
        let mut hash = 0x811c_9dc5_u32;
        for byte in spelling.bytes() {
            hash = (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193);
        }
        let mut at = (hash ^ hash >> 16) as usize % count * 4;
        while slots[at..at + 4] != [0; 4] {
            at = (at + 4) % slots.len();
        }
        slots[at..at + 4].copy_from_slice(&(records.len() as u32 + 1).to_le_bytes());
        let [low, high] = (places[&unit.unit] as u16).to_le_bytes();
        records.push(spelling.len() as u8);
        records.extend_from_slice(spelling.as_bytes());
        records.extend_from_slice(&[
            *entry as u8,
            low,
            high,
            unit.prefix.map_or(0, |place| place as u8 + 1),
        ]);
    }
    (Literal::byte_string(&slots), Literal::byte_string(&records))
}
