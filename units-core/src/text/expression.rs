//! Reads a unit expression: `kg*m/s^2`, `W/(m·K)`, `square feet per second`.

use super::numeral::strip_sign;
use super::parser::MAX_DEPTH;
use super::suggest::unknown_unit;
use super::{ParseError, ParseErrorKind, Parser};
use crate::describe::Power;
use crate::{DynUnit, UnitError};

const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
const MAX_WORDS_IN_A_NAME: usize = 8;

/// Whether a character can be part of a symbol or name. A hyphen can too, between letters.
#[inline]
pub(super) fn is_word_character(character: char) -> bool {
    if character.is_ascii() {
        return character > ' '
            && !matches!(character, '*' | '/' | '^' | '(' | ')' | '+' | '-' | ',');
    }
    !(matches!(character, '·' | '⋅' | '×' | '∙' | '⁄' | '∕' | '−' | '⁻' | '⁺')
        || character.is_whitespace()
        || SUPERSCRIPTS.contains(&character))
}

#[inline]
fn word_length(text: &str) -> usize {
    let is_hyphen = |at: usize| {
        at > 0
            && text[at..]
                .strip_prefix('-')
                .is_some_and(|rest| rest.starts_with(char::is_alphabetic))
    };
    text.char_indices()
        .find(|&(at, c)| !is_word_character(c) && !is_hyphen(at))
        .map_or(text.len(), |(at, _)| at)
}

/// `trim_start`, quick where there is nothing to trim.
#[inline]
pub(super) fn skip_space(text: &str) -> &str {
    match text.as_bytes() {
        [b'!'..=b'~', ..] => text,
        [b' ', b'!'..=b'~', ..] => &text[1..],
        _ => text.trim_start(),
    }
}

/// A position in the text.
pub(super) struct Reader<'a> {
    pub parser: &'a Parser,
    pub text: &'a str,
    pub rest: &'a str,
}

impl<'a> Reader<'a> {
    #[cold]
    pub fn error(&self, part: &str, kind: impl Into<ParseErrorKind>) -> ParseError {
        ParseError::new(self.text, part, kind)
    }

    #[cold]
    pub fn expected(&self, what: &'static str) -> ParseError {
        let next = self.rest.chars().next().map_or(0, char::len_utf8);
        self.error(&self.rest[..next], ParseErrorKind::Expected(what))
    }

    /// What has been read since the rest was `start`.
    #[inline]
    pub fn since(&self, start: &'a str) -> &'a str {
        start[..start.len() - self.rest.len()].trim_end()
    }

    #[inline]
    fn take(&mut self, token: &str) -> bool {
        self.rest.strip_prefix(token).map(|rest| self.rest = rest).is_some()
    }

    #[inline]
    fn take_word(&mut self, word: &str) -> bool {
        let rest = skip_space(self.rest).strip_prefix(word).filter(|rest| word_length(rest) == 0);
        rest.map(|rest| self.rest = skip_space(rest)).is_some()
    }

    /// Reads a unit up to the end of the text, or to the number of a next part.
    #[inline]
    pub fn unit(&mut self, unit: &mut DynUnit) -> Result<(), ParseError> {
        // The whole rest may be one symbol, even one with an operator or a space in it.
        if let Ok(Some(power)) = self.parser.find_exact(self.rest) {
            self.rest = &self.rest[self.rest.len()..];
            return unit.multiply(&[power], 1, 1).map_err(|error| self.error(self.text, error));
        }
        unit.difference = self.take("Δ") || self.take("∆") || self.take("delta_");
        self.rest = skip_space(self.rest);
        self.product(unit, 0)?;
        if self.rest.starts_with(')') { Err(self.expected("`(` before this `)`")) } else { Ok(()) }
    }

    fn product(&mut self, unit: &mut DynUnit, depth: usize) -> Result<(), ParseError> {
        let whole = self.rest;
        // A division may come first: `5 /s`, `5 per second`.
        let mut divided = !self.rest.starts_with("per ") && self.take("/");
        if self.rest.starts_with("per ") && self.longest_name()?.is_none() {
            divided = self.take_word("per");
        }
        let mut dividing = divided;
        loop {
            self.rest = skip_space(self.rest);
            self.factor(unit, if dividing { -1 } else { 1 }, depth)?;
            self.rest = skip_space(self.rest);
            let explicit = match self.rest.as_bytes() {
                [] | [b')' | b'0'..=b'9' | b'.' | b'+' | b'-' | b',', ..] => return Ok(()),
                [operator @ (b'*' | b'/'), ..] => {
                    (dividing, self.rest) = (*operator == b'/', &self.rest[1..]);
                    true
                }
                _ => {
                    dividing = self.take("⁄") || self.take("∕") || self.take_word("per");
                    dividing || ["·", "⋅", "×", "∙"].iter().any(|dot| self.take(dot)) && !divided
                }
            };
            // `*` keeps its meaning from programming languages; a dot or a space has no agreed one.
            if divided && !explicit {
                self.rest = skip_space(self.rest);
                self.factor(unit, 1, depth)?;
                return Err(self.error(self.since(whole), ParseErrorKind::AmbiguousProduct));
            }
            divided |= dividing;
            unit.difference = true;
        }
    }

    fn factor(&mut self, unit: &mut DynUnit, sign: i32, depth: usize) -> Result<(), ParseError> {
        let start = self.rest;
        let result = match start.as_bytes() {
            [b'(', ..] if depth == MAX_DEPTH => {
                return Err(self.error(&start[..1], ParseErrorKind::TooDeep));
            }
            [b'(', ..] => {
                let mut inner = DynUnit::ONE;
                self.rest = skip_space(&start[1..]);
                self.product(&mut inner, depth + 1)?;
                if !self.take(")") {
                    return Err(self.expected("`)`"));
                }
                let (top, bottom) = self.exponent()?;
                unit.difference |= inner.difference || top != bottom;
                unit.multiply(inner.powers(), sign * top, bottom)
            }
            [b'1', ..] if word_length(start) == 1 => {
                self.rest = &start[1..];
                Ok(())
            }
            _ => {
                let (power, implied) = self.named_unit()?;
                let (top, bottom) = self.exponent()?;
                unit.difference |= implied * top != bottom;
                unit.multiply(&[power], sign * implied * top, bottom)
            }
        };
        result.map_err(|error| self.error(self.since(start), error))
    }

    /// The longest run of words ahead that names a unit, and its length.
    #[inline]
    fn longest_name(&self) -> Result<Option<(Power, usize)>, ParseError> {
        let (mut ends, mut count) = ([word_length(self.rest); MAX_WORDS_IN_A_NAME], 1);
        while count < ends.len() && ends[0] > 0 {
            let next = skip_space(&self.rest[ends[count - 1]..]);
            let at = self.rest.len() - next.len();
            if at == ends[count - 1] || word_length(next) == 0 {
                break;
            }
            ends[count] = at + word_length(next);
            count += 1;
        }
        for &end in ends[..count].iter().rev() {
            let words = &self.rest[..end];
            if let Some(power) =
                self.parser.find_loose(words).map_err(|error| self.error(words, error))?
            {
                return Ok(Some((power, end)));
            }
        }
        Ok(None)
    }

    /// Reads a name or symbol, and the power that words or digits attached to it imply.
    #[inline]
    fn named_unit(&mut self) -> Result<(Power, i32), ParseError> {
        if let Some((power, length)) = self.longest_name()? {
            self.rest = &self.rest[length..];
            return Ok((power, 1));
        }
        let start = self.rest;
        for (word, implied) in [("square", 2), ("sq", 2), ("cubic", 3), ("cu", 3)] {
            if self.take_word(word)
                && let Some((power, length)) = self.longest_name()?
            {
                self.rest = &self.rest[length..];
                return Ok((power, implied));
            }
        }
        let word = &self.rest[..word_length(self.rest)];
        let stem = word.split(|c: char| c.is_ascii_digit()).next().unwrap_or_default();
        if stem.is_empty() {
            return Err(self.expected("a unit"));
        }
        // Digits end a unit in `5ft11in`, and are its power in `m2`.
        let found = self.parser.find_loose(stem).map_err(|error| self.error(stem, error))?;
        let (implied, length) = match &word[stem.len()..] {
            "2" => (2, word.len()),
            "3" => (3, word.len()),
            _ => (1, stem.len()),
        };
        match found.filter(|_| self.rest.len() == start.len()) {
            Some(power) => {
                self.rest = &self.rest[length..];
                Ok((power, implied))
            }
            None => Err(self.error(word, unknown_unit(self.parser, word))),
        }
    }

    /// Reads any exponent, as a numerator and a denominator.
    #[inline]
    fn exponent(&mut self) -> Result<(i32, i32), ParseError> {
        let ahead = skip_space(self.rest);
        match ahead.as_bytes() {
            [b'^', ..] => self.rest = skip_space(&ahead[1..]),
            [b'*', b'*', ..] => self.rest = skip_space(&ahead[2..]),
            [b's' | b'c', ..] if self.take_word("squared") => return Ok((2, 1)),
            [b'c', ..] if self.take_word("cubed") => return Ok((3, 1)),
            [0x80..=0xff, ..] => return self.superscript(),
            _ => return Ok((1, 1)),
        }
        if !self.take("(") {
            return self.decimal();
        }
        self.rest = skip_space(self.rest);
        let (mut top, mut bottom) = self.decimal()?;
        self.rest = skip_space(self.rest);
        if self.take("/") {
            self.rest = skip_space(self.rest);
            let start = self.rest;
            let (over, under) = self.decimal()?;
            if over == 0 {
                return Err(self.error(self.since(start), UnitError::Exponent));
            }
            (top, bottom) = (top * under, bottom * over);
            self.rest = skip_space(self.rest);
        }
        if self.take(")") { Ok((top, bottom)) } else { Err(self.expected("`)`")) }
    }

    /// Reads `-2` or `0.5`. Four digits keep every product of two within `i32`.
    #[inline]
    fn decimal(&mut self) -> Result<(i32, i32), ParseError> {
        let start = self.rest;
        let (negative, digits) = strip_sign(start);
        self.rest = digits;
        let length = digits.bytes().take_while(|byte| matches!(byte, b'0'..=b'9' | b'.')).count();
        let (mut top, mut bottom, mut point, mut count) = (0, 1, false, 0);
        for byte in digits[..length].bytes() {
            if byte == b'.' && !point {
                point = true;
            } else if byte == b'.' || count == 4 {
                return Err(self.error(&digits[..length], UnitError::Exponent));
            } else {
                (top, count) = (top * 10 + i32::from(byte - b'0'), count + 1);
                bottom *= if point { 10 } else { 1 };
            }
        }
        if count == 0 {
            return Err(self.expected("an exponent"));
        }
        self.rest = &digits[length..];
        Ok((if negative { -top } else { top }, bottom))
    }

    fn superscript(&mut self) -> Result<(i32, i32), ParseError> {
        let start = self.rest;
        let negative = self.take("⁻");
        let signed = negative || self.take("⁺");
        let mut size = None;
        while let Some(digit) = SUPERSCRIPTS.iter().position(|&digit| self.rest.starts_with(digit))
        {
            self.rest = &self.rest[SUPERSCRIPTS[digit].len_utf8()..];
            size = Some((size.unwrap_or(0) * 10 + digit as i32).min(10_000));
        }
        match size {
            Some(10_000) => Err(self.error(self.since(start), UnitError::Exponent)),
            Some(size) => Ok((if negative { -size } else { size }, 1)),
            None if signed => Err(self.expected("an exponent")),
            None => Ok((1, 1)),
        }
    }
}
