//! Errors, collected so that independent mistakes are reported together.

use proc_macro2::Span;
use quote::{quote, quote_spanned};
use std::fmt::Display;
use syn::{Error, Result};

#[derive(Default)]
pub struct Diagnostics(Vec<Error>);

/// Why something has no meaning. It is `None` if the cause has been reported already.
pub type Unknown = Option<Error>;

impl Diagnostics {
    pub fn push(&mut self, error: impl Into<Unknown>) {
        self.0.extend(error.into());
    }

    pub fn at(&mut self, span: Span, message: impl Display) {
        self.push(Error::new(span, message));
    }

    /// Keeps the error, if there is one.
    pub fn keep<T>(&mut self, result: Result<T>) -> Option<T> {
        result.map_err(|error| self.push(error)).ok()
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// The errors, in the order of the source.
    pub fn into_errors(self) -> Vec<Error> {
        let (mut places, mut errors) = (Vec::new(), Vec::new());
        // By insertion, since `sort` is much code for every user to compile.
        for error in self.0 {
            let place = (error.span().file(), error.span().start());
            let index = places.partition_point(|earlier| *earlier <= place);
            places.insert(index, place);
            errors.insert(index, error);
        }
        errors
    }
}

/// An error that underlines everything from one token to another.
pub fn error_across(first: Span, last: Span, message: impl Display) -> Error {
    let (first, last) = (quote_spanned!(first=> _), quote_spanned!(last=> _));
    Error::new_spanned(quote!(#first #last), message)
}

/// "; did you mean `x`?" for the candidate nearest to `word`, if any is near.
pub fn suggestion(word: &str, candidates: &[&str]) -> Option<String> {
    let wanted = word.to_lowercase();
    let limit = (wanted.len() / 3).clamp(1, 3);
    candidates
        .iter()
        .filter(|candidate| candidate.len().abs_diff(word.len()) <= limit)
        .map(|candidate| (slips(wanted.as_bytes(), candidate.to_lowercase().as_bytes()), candidate))
        .filter(|&(slips, _)| slips <= limit)
        .min_by_key(|&(slips, _)| slips)
        .map(|(_, nearest)| format!("; did you mean `{nearest}`?"))
}

/// How many bytes must be added, dropped, changed or swapped with a neighbour.
fn slips(a: &[u8], b: &[u8]) -> usize {
    let width = b.len() + 1;
    let mut table = vec![0; (a.len() + 1) * width];
    for cell in 0..table.len() {
        let (i, j) = (cell / width, cell % width);
        table[cell] = i + j;
        if i > 0 && j > 0 {
            let changed = table[cell - width - 1] + usize::from(a[i - 1] != b[j - 1]);
            table[cell] = changed.min(table[cell - width] + 1).min(table[cell - 1] + 1);
        }
        if i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1] {
            table[cell] = table[cell].min(table[cell - 2 * width - 2] + 1);
        }
    }
    table[table.len() - 1]
}

pub fn cycle_message(chain: &[&str]) -> String {
    format!(
        "`{}` is defined in terms of itself: {}; define one of these from something else",
        chain[0],
        chain.join(" → ")
    )
}
