//! The declarations as they were written.

mod declaration;
mod expression;
mod header;
mod input;
mod scale;
mod split;
mod text;
mod tokens;
mod unit;

pub use declaration::{
    Body, Constant, Declaration, Equation, Family, Kind, Origin, Prefix, Remains,
};
pub use expression::{Expression, Leaf};
pub use header::{Header, Include};
pub use scale::{Functions, Scale, ScaleForm};
pub use split::{Statement, split};
pub use text::Text;
pub use tokens::{Name, Path};
pub use unit::{Spellings, Unit};

use crate::diagnostics::Diagnostics;
use crate::gather::Gathered;

pub struct System {
    pub header: Header,
    pub topics: Vec<Header>,
    pub declarations: Vec<Declaration>,
    /// The prefix families of the parents, each with the index of its parent.
    pub inherited: Vec<(usize, Family)>,
}

pub fn parse(gathered: Gathered, diagnostics: &mut Diagnostics) -> System {
    let (mut declarations, mut topics, mut inherited) = (Vec::new(), Vec::new(), Vec::new());
    for statement in gathered.statements {
        declarations.push(Declaration::parse(statement, None, diagnostics));
    }
    for tokens in gathered.topics {
        let mut statements = split(tokens, diagnostics).into_iter();
        // A topic whose `cfg` is off is empty. Any other has had its header checked.
        if let Ok(header) = Header::parse(statements.next()) {
            for statement in statements {
                declarations.push(Declaration::parse(statement, Some(topics.len()), diagnostics));
            }
            topics.push(header);
        }
    }
    // The parent has reported its own mistakes.
    let mut reported = Diagnostics::default();
    for (parent, tokens) in gathered.inherited.into_iter().enumerate() {
        for statement in split(tokens, &mut reported) {
            if let Body::Prefixes(family) = Declaration::parse(statement, None, &mut reported).body
            {
                inherited.push((parent, family));
            }
        }
    }
    System { header: gathered.header, topics, declarations, inherited }
}
