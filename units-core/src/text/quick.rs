//! A shortcut for the commonest texts: a decimal, and symbols whose factor needs no planning.
//!
//! It gives what the grammar would, or nothing. Any other text, and any error, is left to that.

use super::words::{skip_space, word_length_inlined};
use crate::describe::Parser;
use crate::dynamic::Target;
use crate::exact::Conversion;
use crate::value::{Number, Numeral};

/// The bytes of nearly every symbol with its prefix.
const SHORT_SYMBOL: usize = 4;

/// The value of `12.5 km`, `9.81 kg*m/s^2` or `3 W/(m·K)`.
#[inline(always)]
pub(super) fn quick_value<T: Number>(parser: &Parser, text: &str, target: &Target) -> Option<T> {
    let (numeral, after) = Numeral::scan_inlined(text)?;
    let unit = skip_space(after);
    // Longer text is more often a product, unless a symbol may hold operators.
    let may_be_symbol = unit.len() <= SHORT_SYMBOL || parser.operator_symbols;
    let (multiply, divide) =
        match if may_be_symbol { parser.find_exact_inlined(unit).ok()? } else { None } {
            Some(sole) => {
                let mut tally = target.tally();
                tally.multiply(sole, 1)?;
                tally.fraction()?
            }
            None => product_fraction(parser, unit, target)?,
        };
    T::from_numeral(&numeral, &Conversion::of_fraction(multiply.into(), divide.into())).ok()
}

#[inline]
fn product_fraction(parser: &Parser, mut rest: &str, target: &Target) -> Option<(u64, u64)> {
    // Anything but a letter could be more of the number, or a `Δ`.
    if parser.operator_symbols || !rest.as_bytes().first()?.is_ascii_alphabetic() {
        return None;
    }
    // `side` is the sign of a factor that multiplies: negative in the brackets of a last divisor.
    let (mut tally, mut sign, mut side, mut is_divided) = (target.tally(), 1, 1, false);
    loop {
        let (word, after) = rest.split_at_checked(word_length_inlined(rest))?;
        let (exponent, after) = digit_exponent(after.as_bytes());
        tally.multiply(parser.find_exact_inlined(word).ok()??, sign * exponent)?;
        let next;
        (sign, next) = match (after, side) {
            ([], 1) | (b")", -1) => return tally.fraction(),
            ([b'*', next @ ..], _) => (side, next),
            ([b'/', b'(', next @ ..], 1) => {
                (side, is_divided) = (-1, false);
                (side, next)
            }
            ([b'/', next @ ..], _) => {
                is_divided = true;
                (-side, next)
            }
            // `·`, which is ambiguous after a division.
            ([0xc2, 0xb7, next @ ..], _) if !is_divided => (side, next),
            _ => return None,
        };
        rest = rest.get(rest.len() - next.len()..)?;
    }
}

/// Reads any `^2`, `²` or `³`.
#[inline(always)]
fn digit_exponent(text: &[u8]) -> (i32, &[u8]) {
    match text {
        [b'^', digit @ b'0'..=b'9', rest @ ..] => ((digit - b'0').into(), rest),
        [0xc2, 0xb2, rest @ ..] => (2, rest),
        [0xc2, 0xb3, rest @ ..] => (3, rest),
        _ => (1, text),
    }
}
