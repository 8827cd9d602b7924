//! Fetches what a system needs from elsewhere: its topics, and its parents' prefixes.
//!
//! A macro sees only its own input. So each topic and each system defines a `macro_rules!` that
//! calls this macro back, with its tokens appended to the input it was given.

use crate::diagnostics::{Diagnostics, Error, Result};
use crate::output::{Splices, braced, parse};
use crate::syntax::{self, Header, Include, Statement};
use proc_macro::{Ident, Span, TokenStream, TokenTree};

pub enum Step {
    /// Code that defines a topic, or that asks for the next piece.
    Emit(TokenStream),
    Complete(Gathered),
}

pub struct Gathered {
    /// The path of `units-core`.
    pub core: TokenTree,
    pub header: Header,
    pub statements: Vec<Statement>,
    /// What each `include` gave: nothing if its `cfg` is off.
    pub topics: Vec<TokenStream>,
    /// The prefix families of each parent.
    pub inherited: Vec<TokenStream>,
}

const MAX_TOPICS: usize = 48;

const RELAY: &str = "__unit_system_topic";

pub fn step(input: TokenStream, diagnostics: &mut Diagnostics) -> Result<Step> {
    let mut trees = input.clone().into_iter();
    let (Some(core), Some(TokenTree::Group(body))) = (trees.next(), trees.next()) else {
        return Err(Error::new(Span::call_site(), "call this through `unit_system!`"));
    };
    let mut pieces = Vec::new();
    for tree in trees {
        if let TokenTree::Group(piece) = tree {
            pieces.push(piece.stream());
        }
    }
    let mut all = syntax::split(body.stream(), diagnostics).into_iter();
    let (header, mut splices) = (Header::parse(all.next())?, Splices::default());
    if header.is_topic {
        let rules = splices.add(relay(body.stream()));
        return Ok(Step::Emit(splices.fill(&format!(
            "#[allow(unused_macros)] macro_rules! {RELAY} {rules} #[allow(unused_imports)] pub(crate) use {RELAY};"
        ))));
    }
    let (mut includes, mut statements) = (Vec::new(), Vec::new());
    for statement in all {
        if statement.is("include") {
            includes.push(Include::parse(statement)?);
        } else {
            statements.push(statement);
        }
    }
    if let Some(extra) = includes.get(MAX_TOPICS) {
        return Err(extra.path.error(format!("a system is limited to {MAX_TOPICS} topics")));
    }
    let state = splices.add(braced(input.clone()));
    if let Some(Include { path, condition }) = includes.get(pieces.len()) {
        let relay = splices.add_tree(Ident::new(RELAY, path.last.span));
        let (path, core) = (splices.add(path.tokens.clone()), splices.add_tree(core));
        let mut skipped = input;
        skipped.extend([braced(TokenStream::new())]);
        let skipped = splices.add(braced(skipped));
        return Ok(Step::Emit(splices.fill(&format!(
            "#[cfg(all({condition}))] {path}::{relay}! {state}
             #[cfg(not(all({condition})))] {core}::__private::expand! {skipped}"
        ))));
    }
    if let Some(parent) = header.parents.get(pieces.len() - includes.len()) {
        let path = splices.add(parent.tokens.clone());
        return Ok(Step::Emit(splices.fill(&format!("{path}! {state}"))));
    }
    let inherited = pieces.split_off(includes.len());
    Ok(Step::Complete(Gathered { core, header, statements, topics: pieces, inherited }))
}

/// The body of a `macro_rules!` that hands `payload` to whichever invocation asks for it.
pub fn relay(payload: TokenStream) -> TokenStream {
    let mut tokens = braced(payload);
    for before in ["$core $($state)*", "$core::__private::expand!", "($core:tt $($state:tt)*) =>"] {
        let mut outer = parse(before);
        outer.extend([tokens]);
        tokens = braced(outer);
    }
    tokens
}
