//! The declarations as they were written.

mod declaration;
mod expression;
mod header;
mod scale;
mod split;
mod tokens;
mod unit;

pub use declaration::{Body, Constant, Declaration, Equation, Family, Kind, Origin, Prefix};
pub use expression::{Expression, Leaf};
pub use header::{Header, Include};
pub use scale::{Functions, Scale, ScaleForm};
pub use split::{Statement, split};
pub use tokens::{Name, Path, Text};
pub use unit::{Spellings, Unit};

use crate::diagnostics::Diagnostics;
use crate::gather::Gathered;

pub struct System {
    pub header: Header,
    pub topics: Vec<Header>,
    pub declarations: Vec<Declaration>,
    /// The prefix families of the parents.
    pub inherited: Vec<Family>,
}

pub fn parse(gathered: Gathered, diagnostics: &mut Diagnostics) -> System {
    let own = gathered.statements.into_iter();
    let mut declarations: Vec<_> =
        own.map(|statement| Declaration::parse(statement, None, diagnostics)).collect();
    let mut topics = Vec::new();
    for tokens in gathered.topics.into_iter().filter(|tokens| !tokens.is_empty()) {
        let mut statements = split(tokens, diagnostics).into_iter();
        let topic = Some(topics.len());
        topics.extend(diagnostics.keep(Header::parse(statements.next())));
        declarations
            .extend(statements.map(|statement| Declaration::parse(statement, topic, diagnostics)));
    }
    // The parent has reported its own mistakes.
    let mut reported = Diagnostics::default();
    let mut inherited = Vec::new();
    for statement in split(gathered.inherited.into_iter().collect(), &mut reported) {
        if let Body::Prefixes(family) = Declaration::parse(statement, None, &mut reported).body {
            inherited.push(family);
        }
    }
    System { header: gathered.header, topics, declarations, inherited }
}
