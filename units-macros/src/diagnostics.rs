//! Errors, collected so that independent mistakes are reported together.

use crate::map::sort;
use crate::output::{parse, respanned};
use proc_macro::{Span, TokenStream};

pub struct Error {
    first: Span,
    last: Span,
    message: String,
}

pub type Result<T, E = Error> = std::result::Result<T, E>;

impl Error {
    pub fn new(span: Span, message: impl Into<String>) -> Self {
        Self::across(span, span, message.into())
    }

    /// An error that underlines everything from one token to another.
    pub fn across(first: Span, last: Span, message: String) -> Self {
        Self { first, last, message }
    }

    pub fn into_compile_error(self) -> TokenStream {
        let mut tokens = respanned(parse("::core::compile_error!"), self.first);
        tokens.extend([respanned(parse(&format!("{{ {:?} }}", self.message)), self.last)]);
        tokens
    }
}

#[derive(Default)]
pub struct Diagnostics(Vec<Error>);

impl Diagnostics {
    pub fn push(&mut self, error: Error) {
        self.0.push(error);
    }

    /// Keeps an error, unless its cause was reported elsewhere.
    pub fn push_any(&mut self, error: Option<Error>) {
        if let Some(error) = error {
            self.push(error);
        }
    }

    pub fn at(&mut self, span: Span, message: impl Into<String>) {
        self.push(Error::new(span, message));
    }

    /// Keeps the error, if there is one.
    pub fn keep<T>(&mut self, result: Result<T>) -> Option<T> {
        match result {
            Ok(value) => return Some(value),
            Err(error) => self.push(error),
        }
        None
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// The errors, in the order of the source.
    pub fn into_errors(self) -> Vec<Error> {
        let mut placed = Vec::new();
        for error in self.0 {
            placed.push(((error.first.file(), error.first.line(), error.first.column()), error));
        }
        sort(&mut placed, |a, b| a.0 < b.0);
        placed.into_iter().map(|(_, error)| error).collect()
    }
}

/// "; did you mean `x`?" for the candidate nearest to `word`, or nothing if none is near.
pub fn suggestion(word: &str, candidates: &[&str]) -> String {
    let wanted = word.to_lowercase();
    let (mut limit, mut help) = ((wanted.len() / 3).clamp(1, 3) + 1, String::new());
    for candidate in candidates {
        if candidate.len().abs_diff(word.len()) < limit {
            let slips = slips(wanted.as_bytes(), candidate.to_lowercase().as_bytes());
            if slips < limit {
                (limit, help) = (slips, format!("; did you mean `{candidate}`?"));
            }
        }
    }
    help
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
