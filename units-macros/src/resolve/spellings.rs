//! How units and scales are written in text, and the clashes among those spellings.

use super::Names;
use crate::diagnostics::Diagnostics;
use crate::map::Map;
use crate::model::{Entry, Model, Spelling, Target, UnitRef};
use crate::syntax::{Body, Spellings, System, Text};

const MAX_UNITS: usize = 65_535;
const MAX_NAME: usize = 64;

struct Table<'t, 'a> {
    names: &'t Names<'a>,
    diagnostics: &'t mut Diagnostics,
    rows: Vec<(String, Entry, UnitRef)>,
    /// Scales are looked up apart from units, so `pH` can be both.
    owners: Map<(String, bool), UnitRef>,
    /// Pairs of units already reported, since a clash repeats for each prefix.
    reported: Map<[usize; 2], ()>,
}

pub fn add(
    model: &mut Model<'_>,
    system: &System,
    names: &Names<'_>,
    diagnostics: &mut Diagnostics,
) {
    check_dimension_symbols(names, diagnostics);
    let mut spelt = Vec::new();
    for &(index, declaration) in &names.live {
        if let Some(spellings) =
            declaration.spellings().filter(|spellings| !spellings.symbols.is_empty())
        {
            spelt.push((index, spellings, declaration.unit().is_none()));
        }
    }
    if spelt.len() > MAX_UNITS {
        return diagnostics
            .at(system.header.name.span, format!("a system is limited to {MAX_UNITS} units"));
    }
    let mut table = Table {
        names,
        diagnostics,
        rows: Vec::new(),
        owners: Map::default(),
        reported: Map::default(),
    };
    // Exact symbols claim their spellings first, then prefixed ones, then names.
    for &(unit, spellings, is_scale) in &spelt {
        for symbol in &spellings.symbols {
            table.symbol(symbol.value.clone(), symbol, UnitRef { unit, prefix: None }, is_scale);
        }
    }
    for &(unit, spellings, _) in &spelt {
        for (place, (prefix, _)) in model.prefixes_of(unit).iter().enumerate() {
            for start in &prefix.symbols {
                for symbol in &spellings.symbols {
                    table.symbol(
                        start.value.clone() + &symbol.value,
                        symbol,
                        UnitRef { unit, prefix: Some(place) },
                        false,
                    );
                }
            }
        }
    }
    for &(unit, spellings, is_scale) in &spelt {
        model.spellings.insert(unit, table.long_names(unit, spellings, is_scale));
    }
    for alias in &names.aliases {
        if let Target::Unit(unit @ UnitRef { prefix: None, .. }) = alias.target
            && let Some(own) = model.spellings.get(&unit.unit)
        {
            let name = alias.name.words(' ');
            let plural = if own.plural == own.name { name.clone() } else { plural(&name) };
            if name.len() <= MAX_NAME {
                table.claim(name, Entry::Name, unit);
                table.claim(plural, Entry::Name, unit);
            }
        }
    }
    model.table = table.rows;
}

impl Table<'_, '_> {
    /// Takes a spelling if it is free. Otherwise gives its owner, if that is someone else.
    fn claim(&mut self, spelling: String, entry: Entry, unit: UnitRef) -> Option<UnitRef> {
        let key = (spelling, entry == Entry::Scale);
        if let Some(owner) = self.owners.get(&key) {
            return (*owner != unit).then_some(*owner);
        }
        self.rows.push((key.0.clone(), entry, unit));
        self.owners.insert(key, unit);
        None
    }

    fn symbol(&mut self, spelling: String, written: &Text, unit: UnitRef, is_scale: bool) {
        let Some(owner) =
            self.claim(spelling.clone(), if is_scale { Entry::Scale } else { Entry::Symbol }, unit)
        else {
            return;
        };
        if !self.reported.insert_new([owner.unit.min(unit.unit), owner.unit.max(unit.unit)], ()) {
            return;
        }
        let (name, other, stem) =
            (self.names.of_unit(unit), self.names.of_unit(owner), self.names.of(unit.unit));
        let message = match unit.prefix {
            None => {
                format!("the symbol \"{spelling}\" already belongs to `{other}`; choose another")
            }
            Some(place) => format!(
                "`{name}` would be written \"{spelling}\", which is the symbol of `{other}`; \
                 add `, except {}` to `{stem}`, or change one of the symbols",
                self.names.prefixed[&unit.unit][place].0.name.text
            ),
        };
        self.diagnostics.at(written.span, message);
    }

    fn long_names(&mut self, index: usize, spellings: &Spellings, is_scale: bool) -> Spelling {
        let own = Text { value: spellings.name.words(' '), span: spellings.name.span };
        if own.value.len() > MAX_NAME && spellings.names.is_empty() {
            self.diagnostics.at(own.span, format!("a name in text is limited to {MAX_NAME} bytes; give a shorter one with `, name \"…\"`"));
        }
        let derived = [(own, None)];
        let given = if spellings.names.is_empty() { &derived[..] } else { &spellings.names };
        let (unit, entry) = (
            UnitRef { unit: index, prefix: None },
            if is_scale { Entry::Scale } else { Entry::Name },
        );
        let symbol = spellings.symbols[0].value.clone();
        let mut printed = Vec::new();
        for (place, (name, given_plural)) in given.iter().enumerate() {
            let given_plural =
                given_plural.as_ref().or(spellings.plural.as_ref().filter(|_| place == 0));
            let by_rule = || if is_scale { name.value.clone() } else { plural(&name.value) };
            let plural = given_plural.map_or_else(by_rule, |plural| plural.value.clone());
            for (spelling, written) in [
                (name.value.clone(), spellings.names.first().map(|_| name)),
                (plural, given_plural),
            ] {
                let owner = self.claim(spelling.clone(), entry, unit);
                if let (Some(owner), Some(written)) = (owner, written) {
                    let owner = self.names.of_unit(owner);
                    self.diagnostics.at(
                        written.span,
                        format!("\"{spelling}\" already stands for `{owner}`; choose another name"),
                    );
                }
                // A derived name that is taken must not be printed, as it would read back wrongly.
                printed.push(if owner.is_some() { symbol.clone() } else { spelling });
            }
        }

        Spelling {
            ascii: Spelling::ascii(&spellings.symbols),
            symbol,
            name: printed[0].clone(),
            plural: printed[1].clone(),
        }
    }
}

/// The regular English plural. In `mile per hour` and `inch of water` the first part takes it.
fn plural(name: &str) -> String {
    let (mut end, bytes) = (0, name.as_bytes());
    while end < bytes.len()
        && !bytes[end..].starts_with(b" per ")
        && !bytes[end..].starts_with(b" of ")
    {
        end += 1;
    }
    let (head, tail) = name.split_at(end);
    match head
        .strip_suffix('y')
        .filter(|stem| !matches!(stem.as_bytes(), [.., b'a' | b'e' | b'o' | b'u']))
    {
        Some(stem) => format!("{stem}ies{tail}"),
        None if matches!(head.as_bytes(), [.., b's' | b'x' | b'z']) => name.to_owned(),
        None if head.ends_with("ch") || head.ends_with("sh") => format!("{head}es{tail}"),
        None => format!("{head}s{tail}"),
    }
}

fn check_dimension_symbols(names: &Names<'_>, diagnostics: &mut Diagnostics) {
    let mut owners = Map::default();
    for &(_, declaration) in &names.live {
        if let Body::Dimension(name, symbol) = &declaration.body
            && let Some(owner) = owners.insert(&symbol.value, &name.text)
        {
            diagnostics.at(
                symbol.span,
                format!(
                    "the symbol \"{}\" already belongs to the dimension `{owner}`; choose another",
                    symbol.value
                ),
            );
        }
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn plurals_follow_english() {
        let pairs = [
            ("metre", "metres"),
            ("inch", "inches"),
            ("henry", "henries"),
            ("day", "days"),
            ("hertz", "hertz"),
            ("mile per hour", "miles per hour"),
            ("inch of mercury", "inches of mercury"),
        ];
        for (one, many) in pairs {
            assert_eq!(super::plural(one), many);
        }
    }
}
