//! A cursor over the tokens of a statement, or of one pair of brackets.

use crate::diagnostics::{Error, Result};
use crate::output::stream;
use proc_macro::{Delimiter, Group, Ident, Literal, Spacing, Span, TokenStream, TokenTree};

pub struct Input {
    trees: Vec<TokenTree>,
    next: usize,
    /// What an error at the end points to.
    end: Span,
}

impl Input {
    pub fn new(trees: Vec<TokenTree>, end: Span) -> Self {
        Self { trees, next: 0, end }
    }

    pub fn is_empty(&self) -> bool {
        self.next == self.trees.len()
    }

    pub fn span(&self) -> Span {
        self.ahead(0).map_or(self.end, TokenTree::span)
    }

    /// The span of the token just read.
    pub fn last_span(&self) -> Span {
        self.trees[self.next.saturating_sub(1)].span()
    }

    pub fn error(&self, message: &str) -> Error {
        Error::new(self.span(), message)
    }

    pub fn ahead(&self, distance: usize) -> Option<&TokenTree> {
        self.trees.get(self.next + distance)
    }

    pub fn next(&mut self) -> Option<TokenTree> {
        let tree = self.ahead(0)?.clone();
        self.next += 1;
        Some(tree)
    }

    /// Whether punctuation such as `=` or `::` stands this far ahead.
    pub fn punctuation_at(&self, distance: usize, marks: &str) -> bool {
        let mut place = 0;
        for mark in marks.bytes() {
            match self.ahead(distance + place) {
                Some(TokenTree::Punct(found)) if *found == char::from(mark) => {
                    place += 1;
                    if place < marks.len() && found.spacing() == Spacing::Alone {
                        return false;
                    }
                }
                _ => return false,
            }
        }
        true
    }

    pub fn peek(&self, marks: &str) -> bool {
        self.punctuation_at(0, marks)
    }

    /// Reads the punctuation if it comes next.
    pub fn take(&mut self, marks: &str) -> bool {
        let found = self.peek(marks);
        self.next += if found { marks.len() } else { 0 };
        found
    }

    pub fn expect(&mut self, marks: &str) -> Result<()> {
        if self.take(marks) { Ok(()) } else { Err(self.error(&format!("expected `{marks}`"))) }
    }

    /// The identifier this far ahead, or an empty string.
    pub fn word_at(&self, distance: usize) -> String {
        if let Some(TokenTree::Ident(word)) = self.ahead(distance) {
            word.to_string()
        } else {
            String::new()
        }
    }

    pub fn take_word(&mut self, word: &str) -> bool {
        let found = self.word_at(0) == word;
        self.next += usize::from(found);
        found
    }

    pub fn ident(&mut self) -> Option<Ident> {
        let TokenTree::Ident(word) = self.ahead(0)?.clone() else { return None };
        self.next += 1;
        Some(word)
    }

    /// Reads a literal whose first character passes a test.
    pub fn literal(&mut self, starts: fn(char) -> bool) -> Option<(String, Span)> {
        let TokenTree::Literal(literal) = self.ahead(0)? else { return None };
        let found = (Literal::to_string(literal), literal.span());
        self.next += usize::from(begins(&found.0, starts));
        begins(&found.0, starts).then_some(found)
    }

    /// Reads a number with its sign, as text without separators.
    pub fn signed_number(&mut self) -> Option<String> {
        let sign = if self.take("-") { "-" } else { "" };
        let (digits, _) = self.literal(|first| first.is_ascii_digit() || first == '-')?;
        Some(format!("{sign}{}", digits.replace('_', "")))
    }

    /// Enters brackets of one sort, if they come next.
    pub fn brackets(&mut self, delimiter: Delimiter) -> Option<Self> {
        let TokenTree::Group(group) = self.ahead(0)? else { return None };
        let inside = (group.delimiter() == delimiter)
            .then(|| Self::new(flatten(group.stream()), group.span_close()))?;
        self.next += 1;
        Some(inside)
    }

    /// Steps over the comma after an item of a list, and says whether another item follows.
    pub fn continues_list(&mut self) -> Result<bool> {
        if !self.is_empty() {
            self.expect(",")?;
        }
        Ok(!self.is_empty())
    }
}

/// Whether the first character passes a test. `starts_with` compiles a searcher for each test.
pub fn begins(text: &str, test: fn(char) -> bool) -> bool {
    text.chars().next().is_some_and(test)
}

/// Opens the invisible groups that `macro_rules!` puts around a `$vis`, a `$literal` or a `$path`.
/// One that holds an operation becomes brackets, since the compiler would forget its grouping.
pub fn flatten(tokens: TokenStream) -> Vec<TokenTree> {
    let mut trees = Vec::new();
    for tree in tokens {
        match tree {
            TokenTree::Group(group) if group.delimiter() == Delimiter::None => {
                let mut inner = flatten(group.stream());
                if inner.iter().skip(1).any(is_operator) {
                    trees.push(regrouped(&group, Delimiter::Parenthesis, group.stream()));
                } else {
                    trees.append(&mut inner);
                }
            }
            tree => trees.push(tree),
        }
    }
    trees
}

/// As [`flatten`], at every depth.
pub fn flatten_within(tree: TokenTree) -> TokenTree {
    let TokenTree::Group(group) = tree else { return tree };
    let mut inner = Vec::new();
    for tree in flatten(group.stream()) {
        inner.push(flatten_within(tree));
    }
    regrouped(&group, group.delimiter(), stream(inner))
}

fn regrouped(old: &Group, delimiter: Delimiter, tokens: TokenStream) -> TokenTree {
    let mut group = Group::new(delimiter, tokens);
    group.set_span(old.span());
    group.into()
}

fn is_operator(tree: &TokenTree) -> bool {
    match tree {
        TokenTree::Punct(mark) => b"+-*/%^&|<>".contains(&(mark.as_char() as u8)),
        TokenTree::Ident(word) => word.to_string() == "as",
        _ => false,
    }
}
