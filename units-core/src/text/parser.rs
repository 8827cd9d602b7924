//! The set of systems that text is read against, and the lookup of one word in them.

use super::suggest::explain;
use super::{FromText, ParseError, ParseErrorKind};
use crate::describe::{Catalogue, Power, SystemLink};
use crate::{Dimension, NamedUnit, Snippet};
use core::fmt::{self, Write};

pub(super) const MAX_LENGTH: usize = 1024;
pub(super) const MAX_DEPTH: usize = 8;
const MAX_SYSTEMS: usize = 12;

/// Reads text against one or more systems and their parents.
///
/// Each system has one, as [`System::PARSER`](crate::System::PARSER). Where a system and its parent
/// share a spelling, the system's own wins; between unrelated systems it is refused as ambiguous.
#[derive(Clone, Copy)]
pub struct Parser {
    systems: [Option<&'static SystemLink>; MAX_SYSTEMS],
}

/// Two unrelated systems know the spelling.
pub(super) struct Ambiguous;

impl From<Ambiguous> for ParseErrorKind {
    #[inline]
    fn from(_: Ambiguous) -> Self {
        Self::AmbiguousUnit
    }
}

type Found<T> = Result<Option<(T, &'static SystemLink)>, Ambiguous>;

/// Asks each system, or failing that its parents, and keeps the answer of the most derived.
fn search<T>(
    systems: &mut dyn Iterator<Item = &'static SystemLink>,
    lookup: &dyn Fn(&'static Catalogue) -> Option<T>,
) -> Found<T> {
    let mut best: Option<(T, &SystemLink)> = None;
    for system in systems {
        let found = match lookup((system.catalogue)()) {
            Some(own) => Some((own, system)),
            None => search(&mut system.parents.iter().copied(), lookup)?,
        };
        best = match (best, found) {
            (Some(held), Some(found)) if held.1.descends_from(found.1) => Some(held),
            (Some(held), Some(found)) if !found.1.descends_from(held.1) => return Err(Ambiguous),
            (held, found) => found.or(held),
        };
    }
    Ok(best)
}

#[inline(always)]
fn unit_spelt(catalogue: &Catalogue, word: &str) -> Option<Power> {
    Some(catalogue.power(catalogue.find(word.as_bytes(), false)?))
}

impl Parser {
    pub(crate) const EMPTY: Self = Self { systems: [None; MAX_SYSTEMS] };

    #[doc(hidden)]
    #[inline]
    pub const fn of(system: Option<&'static SystemLink>) -> Self {
        let mut parser = Self::EMPTY;
        parser.systems[0] = system;
        parser
    }

    /// A parser for the systems of both.
    ///
    /// # Panics
    /// If that makes more than 12 systems, not counting parents.
    #[must_use]
    #[inline]
    pub const fn and(mut self, other: Self) -> Self {
        let mut i = 0;
        while i < MAX_SYSTEMS
            && let Some(added) = other.systems[i]
        {
            let mut place = 0;
            while let Some(held) = self.systems[place]
                && held.id != added.id
            {
                place += 1;
                assert!(place < MAX_SYSTEMS, "a parser combines at most 12 systems");
            }
            self.systems[place] = Some(added);
            i += 1;
        }
        self
    }

    /// Reads a quantity, point, level, reading or unit, whether static or chosen at run time.
    ///
    /// # Errors
    /// If the text is not understood, or does not convert to `Q`.
    #[inline]
    pub fn parse<Q: FromText>(&self, text: &str) -> Result<Q, ParseError> {
        if text.len() > MAX_LENGTH {
            return Err(ParseError::new(text, text, ParseErrorKind::TooLong));
        }
        Q::from_text(self, text).map_err(|error| explain(self, text, error))
    }

    /// Every named unit, prefixed forms included, in the order of declaration.
    #[inline]
    pub fn units(&self) -> impl Iterator<Item = NamedUnit> + use<> {
        self.systems().flat_map(|system| (system.catalogue)().units).flat_map(|&unit| {
            let prefixes = [None].into_iter().chain(unit.prefixes.iter().copied().map(Some));
            prefixes.map(move |prefix| NamedUnit(Power { unit, prefix, sixtieths: 60 }))
        })
    }

    /// The named units of one dimension and kind.
    #[inline]
    pub fn units_of(&self, dimension: Dimension) -> impl Iterator<Item = NamedUnit> + use<> {
        self.units().filter(move |unit| unit.dimension() == dimension)
    }

    /// Every `level` and `scale`.
    #[cfg(any(feature = "std", feature = "libm"))]
    #[inline]
    pub fn scales(&self) -> impl Iterator<Item = crate::DynScale> + use<> {
        self.systems()
            .flat_map(|system| (system.catalogue)().scales)
            .map(|scale| crate::DynScale(scale))
    }

    /// The systems and all their ancestors, each once.
    #[inline]
    pub(crate) fn systems(&self) -> impl Iterator<Item = &'static SystemLink> + use<> {
        let own = self.systems;
        let nth =
            move |mut n: usize| own.iter().flatten().find_map(|system| system.ancestor(&mut n));
        let walk = (0..).map_while(nth);
        walk.clone()
            .enumerate()
            .filter(move |(n, system)| {
                !walk.clone().take(*n).any(|earlier| earlier.id == system.id)
            })
            .map(|(_, system)| system)
    }

    fn find<T>(
        &self,
        lookup: &dyn Fn(&'static Catalogue) -> Option<T>,
    ) -> Result<Option<T>, Ambiguous> {
        Ok(search(&mut self.systems.iter().map_while(|system| *system), lookup)?
            .map(|found| found.0))
    }

    /// A unit by a spelling in the tables.
    #[inline(always)]
    pub(super) fn find_exact(&self, word: &str) -> Result<Option<Power>, Ambiguous> {
        match self.systems {
            [Some(only), None, ..] if only.parents.is_empty() => {
                Ok(unit_spelt((only.catalogue)(), word))
            }
            _ => self.find_among_several(word),
        }
    }

    #[inline]
    fn find_among_several(&self, word: &str) -> Result<Option<Power>, Ambiguous> {
        let lookup = |catalogue: &Catalogue| unit_spelt(catalogue, word);
        let nearest = self.find(&lookup);
        if let Ok(None | Some(Power { prefix: None, .. })) = nearest {
            return nearest;
        }
        // An exact symbol in any system wins over a prefixed one. If both had one dimension, text
        // printed in the prefixed unit would read back as another amount, unnoticed.
        let exact =
            self.find(&|catalogue| lookup(catalogue).filter(|power| power.prefix.is_none()))?;
        match (exact, nearest) {
            (Some(exact), Ok(Some(prefixed)))
                if Dimension::of(&[exact]) == Dimension::of(&[prefixed]) =>
            {
                Err(Ambiguous)
            }
            (None, nearest) => nearest,
            (exact, _) => Ok(exact),
        }
    }

    /// A unit by any spelling: also a prefixed name, and with `_`, `-` or any space between words.
    #[inline]
    pub(super) fn find_loose(&self, words: &str) -> Result<Option<Power>, Ambiguous> {
        if let Some(power) = self.find_exact(words)? {
            return Ok(Some(power));
        }
        // A name may have hyphens of its own, so they are kept at first.
        for &gaps in &["_", "_-"][..1 + usize::from(words.contains('-'))] {
            let Some(plain) = Snippet::<80>::whole(SingleSpaced { words, gaps }) else { break };
            let found = match self.find_exact(plain.as_str())? {
                None => self.find(&|catalogue| catalogue.find_prefixed_name(plain.as_str()))?,
                exact => exact,
            };
            if found.is_some() {
                return Ok(found);
            }
        }
        Ok(None)
    }

    #[cfg(any(feature = "std", feature = "libm"))]
    #[inline]
    pub(super) fn find_scale(&self, words: &str) -> Result<Option<crate::DynScale>, Ambiguous> {
        let plain = Snippet::<80>::whole(SingleSpaced { words, gaps: "_" });
        self.find(&|catalogue| {
            let record = catalogue.find(words.as_bytes(), true);
            let record = record.or_else(|| catalogue.find(plain?.as_str().as_bytes(), true))?;
            Some(crate::DynScale(catalogue.scales[usize::from(record.index)]))
        })
    }
}

/// Words with one space for each run of spaces and of the characters in `gaps`.
struct SingleSpaced<'a> {
    words: &'a str,
    gaps: &'static str,
}

impl fmt::Display for SingleSpaced<'_> {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut previous = ' ';
        for character in self.words.chars() {
            let character = if self.gaps.contains(character) || character.is_whitespace() {
                ' '
            } else {
                character
            };
            if character != ' ' || previous != ' ' {
                f.write_char(character)?;
            }
            previous = character;
        }
        Ok(())
    }
}

impl fmt::Debug for Parser {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Parser").finish_non_exhaustive()
    }
}
