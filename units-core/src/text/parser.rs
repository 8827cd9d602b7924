//! Where parsing starts, and the lookup of one word in a parser's systems.

use super::reader::Reader;
use super::suggest::{explain, explain_unproofed};
use super::term::Term;
use super::words::{first, has_byte, trim_end_by};
use super::{FromText, ParseError, ParseErrorKind};
use crate::describe::{Catalogue, Dimension, Entry, Parser, Prefix, SystemLink, UnitPower};
#[cfg(any(feature = "std", feature = "libm"))]
use crate::dynamic::DynScale;
use crate::error::Snippet;
use crate::limits::MAX_TEXT_LENGTH;

/// Two unrelated systems know the spelling.
pub(super) struct Ambiguous;

/// A meaning, and the system that gives it.
type Found<T> = Option<(T, &'static SystemLink)>;

/// Asks a system, or failing that its parents, and keeps in `best` the answer of the most derived.
fn search<T>(
    system: &'static SystemLink,
    lookup: &dyn Fn(&'static SystemLink) -> Option<T>,
    best: &mut Found<T>,
) -> Result<(), Ambiguous> {
    let mut found = lookup(system).map(|own| (own, system));
    if found.is_none() {
        for parent in system.parents {
            search(parent, lookup, &mut found)?;
        }
    }
    match (&*best, &found) {
        (_, None) => {}
        (Some(held), Some(new)) if held.1.descends_from(new.1) => {}
        (Some(held), Some(new)) if !new.1.descends_from(held.1) => return Err(Ambiguous),
        _ => *best = found,
    }
    Ok(())
}

/// Whether an ancestor of the system passes a test.
#[inline]
fn any_ancestor(system: &SystemLink, test: &dyn Fn(&SystemLink) -> bool) -> bool {
    system.parents.iter().any(|parent| test(parent) || any_ancestor(parent, test))
}

/// The system's own unit with a spelling. A name that is only a lower-cased identifier gives way
/// to an ancestor's symbol: `unit ML` must not take `ml` from the millilitre.
#[inline]
fn unit_spelt(system: &SystemLink, word: &str) -> Option<UnitPower> {
    let catalogue = (system.catalogue)();
    let record = catalogue.table.find_unit(word)?;
    let has_symbol = |ancestor: &SystemLink| {
        (ancestor.catalogue)().table.find(word, |entry| entry == Entry::Symbol).is_some()
    };
    let gives_way = record.entry == Entry::DerivedName && any_ancestor(system, &has_symbol);
    (!gives_way).then(|| catalogue.power(record))
}

/// The system's own scale with a spelling. Its name gives way as a unit's does.
#[cfg(any(feature = "std", feature = "libm"))]
#[inline]
fn scale_spelt(system: &SystemLink, word: &str) -> Option<DynScale> {
    let own = |system: &SystemLink| {
        let catalogue = (system.catalogue)();
        let record = catalogue.table.find(word, |entry| entry == Entry::Scale)?;
        Some(DynScale(catalogue.scales[usize::from(record.index)]))
    };
    let is_name = |scale: &DynScale| scale.name() == word && scale.symbol() != word;
    let has_symbol = |ancestor: &SystemLink| own(ancestor).is_some_and(|scale| !is_name(&scale));
    own(system).filter(|scale| !(is_name(scale) && any_ancestor(system, &has_symbol)))
}

/// The system's own unit by the name of a prefix and then its own. Those are too many for the table.
#[inline]
fn by_prefixed_name(system: &SystemLink, words: &str) -> Option<Term> {
    let catalogue = (system.catalogue)();
    let unit = |prefix, stem: &str| catalogue.with_prefix(prefix, stem, true).map(Term::Unit);
    after_prefix_name(catalogue, words, &unit)
}

/// The system's own unit by the symbols of a prefix and of the unit, where those have no type.
#[inline]
fn by_prefixed_symbol(system: &SystemLink, word: &str) -> Option<Term> {
    let catalogue = (system.catalogue)();
    let unit = |prefix, stem: &str| catalogue.with_prefix(prefix, stem, false).map(Term::Unit);
    after_prefix_symbol(catalogue, word, &unit)
}

/// The first meaning of one of the system's own `spelling`s, with any prefix that it takes.
#[inline]
fn by_spelling(system: &'static SystemLink, words: &str) -> Option<Term> {
    let catalogue = (system.catalogue)();
    let phrase = |words: &str| {
        let record = catalogue.table.find(words, |entry| entry == Entry::Spelling)?;
        Some(catalogue.phrase(record))
    };
    let prefixed = |prefix: &'static Prefix, stem: &str| {
        let phrase = phrase(stem)?;
        let takes_it = catalogue.prefixes_at(phrase.prefixes).any(|taken| taken.id == prefix.id);
        takes_it.then_some(Term::Spelt(system, phrase, Some(prefix)))
    };
    let plain = phrase(words).map(|phrase| Term::Spelt(system, phrase, None));
    plain
        .or_else(|| after_prefix_symbol(catalogue, words, &prefixed))
        .or_else(|| after_prefix_name(catalogue, words, &prefixed))
}

/// What a prefix and the rest of a word mean together.
type Prefixed<'a> = &'a dyn Fn(&'static Prefix, &str) -> Option<Term>;

/// The first meaning of a word as the symbol of a prefix and a rest.
#[inline]
pub(super) fn after_prefix_symbol(
    catalogue: &'static Catalogue,
    word: &str,
    meaning: Prefixed<'_>,
) -> Option<Term> {
    for (prefix, stem) in catalogue.after_prefix_symbols(word) {
        if let found @ Some(_) = meaning(prefix, stem) {
            return found;
        }
    }
    None
}

/// The same with the name of a prefix.
#[inline]
fn after_prefix_name(catalogue: &Catalogue, word: &str, meaning: Prefixed<'_>) -> Option<Term> {
    catalogue.after_prefix_names(word).find_map(|(prefix, stem)| meaning(prefix, stem))
}

/// Words with one space for each run of spaces and of the characters in `gaps`.
#[inline]
pub(super) fn single_spaced(words: &str, gaps: &str) -> Option<Snippet<80>> {
    let (mut text, mut follows_gap) = (Snippet::EMPTY, true);
    let mut rest = trim_end_by(words, |last| last == '.');
    while let Some(next) = first(rest) {
        let character;
        (character, rest) = rest.split_at(next.len_utf8());
        let is_gap = next.is_whitespace() || gaps.bytes().any(|gap| char::from(gap) == next);
        if !(is_gap && follows_gap) {
            text.push(if is_gap { " " } else { character })?;
        }
        follows_gap = is_gap;
    }
    Some(text)
}

/// The marks that may stand for a space. A spelling may have marks of its own, so they are kept at
/// first.
const GAPS: &[&str] = &["", "_", "_-", "_-."];

/// As [`single_spaced`], unless fewer gaps give the same.
#[inline]
fn respaced(words: &str, gaps: &str) -> Option<Snippet<80>> {
    let has_last_mark = gaps.bytes().last().is_none_or(|mark| has_byte(words, mark));
    if has_last_mark { single_spaced(words, gaps) } else { None }
}

impl Parser {
    /// Reads a quantity, point, level, reading or unit, whether static or chosen at run time.
    ///
    /// # Errors
    /// If the text is not understood, or does not convert to `Q`.
    #[inline]
    pub fn parse<Q: FromText>(&self, text: &str) -> Result<Q, ParseError> {
        if text.len() > MAX_TEXT_LENGTH {
            return Err(ParseError::new(text, text, ParseErrorKind::TooLong));
        }
        Q::from_text(self, text).map_err(|error| self.explained::<Q>(text, error))
    }

    #[cold]
    #[inline(never)]
    fn explained<Q: FromText>(&self, text: &str, error: ParseError) -> ParseError {
        let reader = Reader { wanted: Q::WANTED, ..Reader::new(self, text) };
        // A parser is nearly always a constant, so most programs link only one of these.
        match self.sole_system() {
            Some(_) if !self.operator_symbols => explain_unproofed(&reader, error),
            _ => explain(&reader, error),
        }
    }

    /// The one system that it knows, if that has no parents.
    #[inline(always)]
    fn sole_system(&self) -> Option<&'static SystemLink> {
        match self.systems {
            [Some(only), None, ..] if only.parents.is_empty() => Some(only),
            _ => None,
        }
    }

    pub(super) fn find<T>(
        &self,
        lookup: &dyn Fn(&'static SystemLink) -> Option<T>,
    ) -> Result<Option<T>, Ambiguous> {
        let mut best = None;
        for system in self.systems.iter().map_while(|system| *system) {
            search(system, lookup, &mut best)?;
        }
        Ok(best.map(|found| found.0))
    }

    /// A unit by a spelling in the tables.
    #[inline]
    pub(super) fn find_exact(&self, word: &str) -> Result<Option<UnitPower>, Ambiguous> {
        match self.sole_system() {
            Some(only) => Ok(unit_spelt(only, word)),
            None => self.find_among_several(word),
        }
    }

    /// The same, for the common path alone, since each call is a copy of the code.
    #[inline(always)]
    pub(super) fn find_exact_inlined(&self, word: &str) -> Result<Option<UnitPower>, Ambiguous> {
        let Some(only) = self.sole_system() else { return self.find_among_several(word) };
        let catalogue = (only.catalogue)();
        Ok(catalogue.table.find_unit(word).map(|record| catalogue.power(record)))
    }

    #[inline]
    fn find_among_several(&self, word: &str) -> Result<Option<UnitPower>, Ambiguous> {
        let nearest_with = |may_have_prefix: bool| {
            let found = self.find(&|system| {
                let power = unit_spelt(system, word)?;
                (may_have_prefix || power.prefix.is_none()).then_some(Term::Unit(power))
            });
            Ok(found?.and_then(Term::power))
        };
        let nearest = nearest_with(true);
        if let Ok(None | Some(UnitPower { prefix: None, .. })) = nearest {
            return nearest;
        }
        // An exact symbol in any system wins over a prefixed one. If both had one dimension, text
        // printed in the prefixed unit would read back as another amount, unnoticed.
        let Some(exact) = nearest_with(false)? else { return nearest };
        let gap = nearest.ok().flatten().and_then(|other| Dimension::quotient(&[exact], &[other]));
        match gap {
            Some(gap) if gap.without_rates().next().is_none() => Err(Ambiguous),
            _ => Ok(Some(exact)),
        }
    }

    /// What words mean by any spelling. Symbols and names come first, so that no other hides one.
    #[inline]
    pub(super) fn find_term(&self, words: &str) -> Result<Option<Term>, Ambiguous> {
        if let Some(power) = self.find_exact(words)? {
            return Ok(Some(Term::Unit(power)));
        }
        for gaps in GAPS {
            let Some(plain) = &respaced(words, gaps) else { continue };
            let plain = plain.as_str();
            if let Some(power) = self.find_exact(plain)? {
                return Ok(Some(Term::Unit(power)));
            } else if let Some(term) = self.find(&|system| by_prefixed_name(system, plain))? {
                return Ok(Some(term));
            }
        }
        let mut found = self.find_spelt(words)?;
        for gaps in GAPS {
            if found.is_none()
                && let Some(plain) = &respaced(words, gaps)
                && plain.as_str() != words
            {
                found = self.find_spelt(plain.as_str())?;
            }
        }
        Ok(found.or_else(|| self.find_qualified(words)))
    }

    /// What words mean by a `spelling`, or with a prefix that gives no type.
    #[inline]
    fn find_spelt(&self, words: &str) -> Result<Option<Term>, Ambiguous> {
        self.find(&|system| {
            by_spelling(system, words).or_else(|| by_prefixed_symbol(system, words))
        })
    }

    /// A unit by the name of its system and its own spelling: `Si::ft`.
    #[inline]
    fn find_qualified(&self, words: &str) -> Option<Term> {
        if !has_byte(words, b':') {
            return None;
        }
        for system in self.systems() {
            let Some(own) = unqualified(system, words) else { continue };
            let catalogue = (system.catalogue)();
            let found = match catalogue.table.find(own, Entry::is_unit) {
                Some(record) => Some(Term::Unit(catalogue.power(record))),
                None => by_prefixed_name(system, own).or_else(|| by_prefixed_symbol(system, own)),
            };
            if found.is_some() {
                return found;
            }
        }
        None
    }

    /// The first meaning with the dimension of `unit` that a `spelling` gives to a word, even a
    /// doubtful one.
    #[inline]
    pub(super) fn find_spelt_like(&self, word: &str, unit: &[UnitPower]) -> Option<Term> {
        for system in self.systems() {
            let catalogue = (system.catalogue)();
            for record in catalogue.table.find_all(word) {
                if record.entry.is_phrase()
                    && let term = Term::Spelt(system, catalogue.phrase(record), None)
                    && term.measures(unit)
                {
                    return Some(term);
                }
            }
        }
        None
    }

    #[cfg(any(feature = "std", feature = "libm"))]
    #[inline]
    pub(super) fn find_scale(&self, words: &str) -> Result<Option<DynScale>, Ambiguous> {
        if has_byte(words, b':')
            && let Some((system, own)) =
                self.systems().find_map(|system| Some((system, unqualified(system, words)?)))
        {
            return Ok(scale_spelt(system, own));
        }
        let plain = single_spaced(words, "_");
        self.find(&|system| {
            scale_spelt(system, words).or_else(|| scale_spelt(system, plain?.as_str()))
        })
    }
}

/// The `ft` of `Si::ft`, if that is the system's name.
#[inline]
fn unqualified<'a>(system: &SystemLink, words: &'a str) -> Option<&'a str> {
    words.strip_prefix(system.name)?.strip_prefix("::")
}
