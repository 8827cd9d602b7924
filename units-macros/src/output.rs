//! Turns generated text into tokens.
//!
//! Code is written as text and lexed once by the compiler, which is far quicker than building
//! it token by token in an unoptimised macro. Only the user's own tokens are spliced in.

use proc_macro::{Delimiter, Group, Span, TokenStream, TokenTree};

const SPLICE: &str = "__splice";

/// Lexes text that this crate wrote.
pub fn parse(text: &str) -> TokenStream {
    text.parse().expect("generated code has balanced brackets and escaped strings")
}

/// A string literal. It is all ASCII, so later replacements in the text cannot touch it.
pub fn literal(text: &str) -> String {
    format!("\"{}\"", text.escape_default())
}

/// Moves every token to a span, so that an error in them points there.
pub fn respanned(tokens: TokenStream, span: Span) -> TokenStream {
    let mut trees = Vec::new();
    for mut tree in tokens {
        if let TokenTree::Group(group) = &tree {
            tree = Group::new(group.delimiter(), respanned(group.stream(), span)).into();
        }
        tree.set_span(span);
        trees.push(tree);
    }
    stream(trees)
}

/// Moves the words that `span_of` knows to their spans, however deep they stand.
pub fn relocated(tokens: TokenStream, span_of: &dyn Fn(&str) -> Option<Span>) -> TokenStream {
    let mut trees = Vec::new();
    for mut tree in tokens {
        match &mut tree {
            TokenTree::Group(group) => {
                *group = Group::new(group.delimiter(), relocated(group.stream(), span_of))
            }
            TokenTree::Ident(word) => {
                word.set_span(span_of(&word.to_string()).unwrap_or(word.span()))
            }
            _ => {}
        }
        trees.push(tree);
    }
    stream(trees)
}

pub fn stream(trees: Vec<TokenTree>) -> TokenStream {
    trees.into_iter().collect()
}

pub fn braced(tokens: TokenStream) -> TokenStream {
    TokenTree::from(Group::new(Delimiter::Brace, tokens)).into()
}

/// Tokens that wait to be put into text.
#[derive(Default)]
pub struct Splices(Vec<TokenStream>);

impl Splices {
    /// A word that stands for the tokens. It must not be written inside brackets.
    pub fn add(&mut self, tokens: TokenStream) -> String {
        self.0.push(tokens);
        format!(" {SPLICE}{} ", self.0.len() - 1)
    }

    pub fn add_tree(&mut self, tree: impl Into<TokenTree>) -> String {
        self.add(tree.into().into())
    }

    pub fn fill(&self, text: &str) -> TokenStream {
        self.fill_tokens(parse(text))
    }

    pub fn fill_tokens(&self, tokens: TokenStream) -> TokenStream {
        let mut trees = Vec::new();
        for tree in tokens {
            let word =
                if let TokenTree::Ident(word) = &tree { word.to_string() } else { String::new() };
            match word
                .strip_prefix(SPLICE)
                .and_then(|number| self.0.get(number.parse::<usize>().ok()?))
            {
                Some(tokens) => trees.extend(tokens.clone()),
                None => trees.push(tree),
            }
        }
        stream(trees)
    }
}

/// As `slice::join`, which is slow to compile.
pub fn join(parts: &[impl AsRef<str>], separator: &str) -> String {
    let mut text = String::new();
    for (place, part) in parts.iter().enumerate() {
        text += if place == 0 { "" } else { separator };
        text += part.as_ref();
    }
    text
}
