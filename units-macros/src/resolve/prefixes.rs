//! Which prefixes a unit takes.

use crate::diagnostics::{Diagnostics, Error, Result, suggestion};
use crate::syntax::{Body, Family, Name, Path, Prefix, Remains, System, Unit};

const MAX_PREFIXES: usize = 255;

/// The system's own families, then its parents'.
pub struct Families<'a> {
    /// Each with the path of the parent that it comes from.
    families: Vec<(&'a Family, Option<&'a Path>)>,
    broken: Vec<&'a str>,
}

impl<'a> Families<'a> {
    pub fn collect(system: &'a System, diagnostics: &mut Diagnostics) -> Self {
        let (mut families, mut broken) = (Vec::<(&Family, _)>::new(), Vec::new());
        for declaration in &system.declarations {
            match &declaration.body {
                Body::Prefixes(family) => {
                    let name = &family.name;
                    if families.iter().any(|earlier| earlier.0.name.text == name.text) {
                        diagnostics.at(
                            name.span,
                            format!("the prefixes `{}` are declared twice; rename one", name.text),
                        );
                    } else if diagnostics.keep(check_distinct(family)).is_some() {
                        families.push((family, None));
                    } else {
                        broken.push(name.text.as_str());
                    }
                }
                Body::Broken(Remains { name: Some(name), .. })
                    if declaration.keyword == "prefixes" =>
                {
                    broken.push(&name.text)
                }
                _ => {}
            }
        }
        for (parent, family) in &system.inherited {
            families.push((family, system.header.parents.get(*parent)));
        }
        Self { families, broken }
    }

    pub fn all(&self) -> Vec<&'a Prefix> {
        let mut all = Vec::new();
        for (family, _) in &self.families {
            all.extend(&family.prefixes);
        }
        all
    }

    /// A family, or a single prefix, by name. The system's own come before its parents'. A path
    /// can choose a prefix's family, or a parent by its name or module; any other leads to a parent's.
    fn find(&self, path: &Path) -> Result<&'a [Prefix], Option<Error>> {
        let (wanted, qualifier) = (&path.last.text, &path.qualifier);
        let (mut known, mut best, mut ambiguous) = (Vec::new(), None::<(u8, &[Prefix])>, false);
        for &(family, parent) in &self.families {
            let chosen = family.name.text == *qualifier
                || !path.is_bare
                    && parent.is_some_and(|parent| {
                        parent.last.text == *qualifier || parent.qualifier == *qualifier
                    });
            if !chosen && !path.is_bare && parent.is_none() {
                continue;
            }
            let mut found = (family.name.text == *wanted).then_some(&family.prefixes[..]);
            let rank =
                4 * u8::from(chosen) + 2 * u8::from(parent.is_none()) + u8::from(found.is_some());
            known.push(family.name.text.as_str());
            for prefix in &family.prefixes {
                known.push(&prefix.name.text);
                found =
                    found.or((prefix.name.text == *wanted).then_some(std::slice::from_ref(prefix)));
            }
            match (found, best) {
                (Some(found), Some((held_rank, held))) if rank <= held_rank => {
                    ambiguous |= rank == held_rank && !same_prefixes(found, held);
                }
                (Some(found), _) => (best, ambiguous) = (Some((rank, found)), false),
                (None, _) => {}
            }
        }
        if ambiguous {
            return Err(Some(path.error(format!(
                "`{wanted}` has several meanings here; choose one as `Family::{wanted}` or `Parent::{wanted}`"
            ))));
        } else if let Some((_, prefixes)) = best {
            return Ok(prefixes);
        }
        let mut help = suggestion(wanted, &known);
        if help.is_empty() {
            help = format!(
                "; declare them, as in `prefixes {wanted} {{ Kilo \"k\" = 1e3 }}`, or extend a system that does"
            );
        }
        Err(self
            .broken
            .is_empty()
            .then(|| Error::new(path.last.span, format!("unknown prefixes `{wanted}`{help}"))))
    }

    /// The prefixes that a unit with a mistake seems to take.
    pub fn guess(&self, remains: &Remains) -> Vec<&'a Prefix> {
        let mut prefixes = Vec::new();
        for path in &remains.prefixes {
            prefixes.extend(self.find(path).unwrap_or_default());
        }
        prefixes
    }

    /// The unit's prefixes, or `None` if the list has a mistake.
    pub fn of(&self, unit: &Unit, diagnostics: &mut Diagnostics) -> Option<Vec<&'a Prefix>> {
        let mut find = |path| self.find(path).map_err(|error| diagnostics.push_any(error)).ok();
        let (mut taken, mut left_out) = (Vec::<&Prefix>::new(), Vec::new());
        let mut named = Vec::new();
        for path in &unit.prefixes {
            named.extend(find(path)?);
        }
        for prefix in named {
            if !taken.iter().any(|held| same_prefix(held, prefix)) {
                taken.push(prefix);
            }
        }
        for path in &unit.except {
            left_out.push((path, find(path)?));
        }
        for (path, prefixes) in left_out {
            let before = taken.len();
            taken.retain(|held| prefixes.iter().all(|prefix| prefix.name.text != held.name.text));
            if taken.len() == before {
                let unit = &unit.spellings.name.text;
                diagnostics.at(
                    path.last.span,
                    format!("`{unit}` does not take `{}` anyway; remove this", path.last.text),
                );
            }
        }
        if taken.len() > MAX_PREFIXES {
            diagnostics.at(
                unit.spellings.name.span,
                format!("a unit is limited to {MAX_PREFIXES} prefixes"),
            );
            return None;
        }
        Some(taken)
    }
}

fn same_prefix(a: &Prefix, b: &Prefix) -> bool {
    a.name.text == b.name.text && a.size.over(&b.size).is_empty()
}

fn same_prefixes(a: &[Prefix], b: &[Prefix]) -> bool {
    a.len() == b.len() && a.iter().all(|one| b.iter().any(|other| same_prefix(one, other)))
}

fn check_distinct(family: &Family) -> Result<()> {
    for (i, prefix) in family.prefixes.iter().enumerate() {
        for earlier in &family.prefixes[..i] {
            let name = &earlier.name.text;
            if *name == prefix.name.text {
                return Err(Error::new(
                    prefix.name.span,
                    format!("the prefix `{name}` is declared twice; rename one"),
                ));
            } else if let Some(symbol) =
                prefix.symbols.iter().find(|a| earlier.symbols.iter().any(|b| a.value == b.value))
            {
                let message = format!(
                    "the symbol \"{}\" already belongs to the prefix `{name}`; choose another",
                    symbol.value
                );
                return Err(Error::new(symbol.span, message));
            }
        }
    }
    Ok(())
}

/// `Kilo` and `WattHour` make `KilowattHour`.
pub fn prefixed_name(prefix: &Prefix, unit: &Name) -> Name {
    Name {
        text: prefix.name.bare().to_owned() + &recased(unit.bare(), str::to_lowercase),
        span: unit.span,
    }
}

/// A word with the case of its first letter changed.
pub fn recased(word: &str, change: fn(&str) -> String) -> String {
    let (first, rest) = word.split_at(word.chars().next().map_or(0, char::len_utf8));
    change(first) + rest
}
