//! The first statement of an invocation, and `include`.

use super::input::{Input, flatten};
use super::tokens::{docs, end};
use super::{Name, Path, Statement};
use crate::diagnostics::{Error, Result};
use proc_macro::{Delimiter, Span, TokenStream, TokenTree};

const EXPECTED: &str = "start with `pub system Name;`, `pub system Name: Parent;` or `topic name;`";

pub struct Header {
    pub docs: TokenStream,
    /// As it is written, such as `pub(crate)`. It is empty for a private system.
    pub visibility: String,
    pub is_topic: bool,
    pub name: Name,
    pub parents: Vec<Path>,
}

impl Header {
    pub fn parse(statement: Option<Statement>) -> Result<Self> {
        let statement = statement.ok_or_else(|| Error::new(Span::call_site(), EXPECTED))?;
        let (docs, input) = (docs(&statement.attributes)?, &mut statement.input());
        let mut visibility = String::new();
        if input.take_word("pub") {
            visibility += "pub";
            if let Some(scope @ TokenTree::Group(_)) = input.ahead(0) {
                visibility += &scope.to_string();
                input.brackets(Delimiter::Parenthesis);
            }
        }
        let is_topic = input.take_word("topic");
        if !is_topic && !input.take_word("system") {
            return Err(input.error(EXPECTED));
        }
        let name = Name::parse(input)?;
        let parents =
            if !is_topic && input.take(":") { Path::parse_list(input, false)? } else { Vec::new() };
        end(input)?;
        Ok(Self { docs, visibility, is_topic, name, parents })
    }

    /// The same visibility, as it is written in a module below the invocation.
    pub fn inner_visibility(&self) -> String {
        match self.visibility.as_str() {
            "" | "pub(self)" | "pub(in self)" => "pub(super)".to_owned(),
            "pub(super)" => "pub(in super::super)".to_owned(),
            other => match other.strip_prefix("pub(in super") {
                Some(rest) => format!("pub(in super::super{rest}"),
                None => other.to_owned(),
            },
        }
    }
}

pub struct Include {
    pub path: Path,
    /// The predicates of its `#[cfg]` attributes, with commas between them.
    pub condition: String,
}

impl Include {
    pub fn parse(statement: Statement) -> Result<Self> {
        let mut condition = String::new();
        for attribute in &statement.attributes {
            let mut inside = Input::new(flatten(attribute.stream()), attribute.span());
            match (inside.take_word("cfg"), inside.next()) {
                (true, Some(predicate @ TokenTree::Group(_))) => {
                    condition += &format!("all{predicate},")
                }
                _ => {
                    return Err(Error::new(
                        attribute.span(),
                        "only `#[cfg(..)]` can stand on an `include`",
                    ));
                }
            }
        }
        let input = &mut statement.input();
        input.next();
        let path = Path::parse(input)?;
        end(input)?;
        Ok(Self { path, condition })
    }
}
