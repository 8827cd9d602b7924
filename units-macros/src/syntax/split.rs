//! Cuts the input into statements, so that a mistake in one does not hide the others.

use super::input::{Input, begins, flatten};
use crate::diagnostics::Diagnostics;
use proc_macro::{Delimiter, Group, Ident, Punct, Spacing, TokenStream, TokenTree};

pub const KEYWORDS: [&str; 14] = [
    "dimension",
    "prefixes",
    "unit",
    "base",
    "quantity",
    "kind",
    "alias",
    "conversion",
    "correspondence",
    "origin",
    "constant",
    "level",
    "scale",
    "include",
];

const MAX_NESTING: usize = 32;

#[derive(Default)]
pub struct Statement {
    /// The brackets of its attributes.
    pub attributes: Vec<Group>,
    /// Its tokens after them. They always end in `;`, which errors at the end can point to.
    pub tokens: Vec<TokenTree>,
    /// Whether it has been refused already.
    pub refused: bool,
}

impl Statement {
    pub fn is(&self, keyword: &str) -> bool {
        matches!(self.tokens.first(), Some(TokenTree::Ident(first)) if first.to_string() == keyword)
    }

    pub fn input(&self) -> Input {
        Input::new(self.tokens.clone(), self.tokens[self.tokens.len() - 1].span())
    }

    /// The name after the keyword, for when the rest cannot be read.
    pub fn declared_name(&self) -> Option<&Ident> {
        let names_nothing = ["base", "conversion", "correspondence", "include"]
            .iter()
            .any(|keyword| self.is(keyword));
        match self.tokens.get(1) {
            Some(TokenTree::Ident(name)) if !names_nothing => Some(name),
            _ => None,
        }
    }

    /// Ends the statement with a `;` that stands where its last token does.
    fn finish(&mut self) -> Self {
        let mut end = Punct::new(';', Spacing::Alone);
        if let Some(last) = self.tokens.last() {
            end.set_span(last.span());
        }
        self.tokens.push(end.into());
        std::mem::take(self)
    }
}

pub fn split(input: TokenStream, diagnostics: &mut Diagnostics) -> Vec<Statement> {
    let trees = flatten(input);
    let (mut statements, mut current) = (Vec::new(), Statement::default());
    let mut next = 0;
    while let Some(tree) = trees.get(next) {
        next += 1;
        if let Some(last) = current.tokens.last()
            && starts_statement(last, &trees[next - 1..])
        {
            diagnostics.at(last.span(), "expected `;` after this");
            statements.push(current.finish());
        }
        match (tree, trees.get(next)) {
            (TokenTree::Punct(hash), Some(TokenTree::Group(attribute)))
                if hash.as_char() == '#' =>
            {
                current.attributes.push(attribute.clone());
                next += 1;
            }
            (TokenTree::Punct(end), _) if end.as_char() == ';' => {
                if !current.tokens.is_empty() {
                    current.tokens.push(tree.clone());
                    statements.push(std::mem::take(&mut current));
                }
            }
            (TokenTree::Group(group), _) if is_too_deep(group) => {
                diagnostics
                    .at(group.span_open(), format!("brackets are limited to {MAX_NESTING} levels"));
                current.refused = true;
            }
            (TokenTree::Group(group), _)
                if group.delimiter() == Delimiter::Brace && current.is("prefixes") =>
            {
                current.tokens.push(tree.clone());
                statements.push(current.finish());
            }
            _ => current.tokens.push(tree.clone()),
        }
    }
    if let Some(last) = current.tokens.last() {
        diagnostics.at(last.span(), "expected `;` after this");
        statements.push(current.finish());
    } else if let Some(attribute) = current.attributes.first() {
        diagnostics.at(attribute.span(), "expected a declaration after this");
    }
    statements
}

/// Whether a new statement begins with `rest`, though no `;` came before it.
fn starts_statement(last: &TokenTree, rest: &[TokenTree]) -> bool {
    match (last, rest) {
        (TokenTree::Punct(_), _) => false,
        (_, [TokenTree::Punct(hash), TokenTree::Group(_), ..]) => hash.as_char() == '#',
        (_, [TokenTree::Ident(keyword), TokenTree::Ident(name), after, ..]) => {
            let keyword = keyword.to_string();
            // Some keywords are options too, and then it is a comma that is missing.
            let is_option = ["prefixes", "origin", "alias"].contains(&keyword.as_str())
                && matches!(after, TokenTree::Punct(mark) if [',', ';'].contains(&mark.as_char()));
            KEYWORDS.contains(&keyword.as_str())
                && begins(&name.to_string(), char::is_uppercase)
                && !is_option
        }
        _ => false,
    }
}

fn is_too_deep(group: &Group) -> bool {
    let mut pending = vec![(group.clone(), 1)];
    while let Some((group, depth)) = pending.pop() {
        if depth > MAX_NESTING {
            return true;
        }
        for tree in group.stream() {
            if let TokenTree::Group(inner) = tree {
                pending.push((inner, depth + 1));
            }
        }
    }
    false
}
