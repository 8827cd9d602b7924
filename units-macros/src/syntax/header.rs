//! The first statement of an invocation, and `include`.

use super::tokens::{docs, end, is_attribute, paths};
use super::{Path, Statement};
use proc_macro2::{Group, Ident, Span, TokenStream, TokenTree};
use quote::quote;
use syn::Token;
use syn::ext::IdentExt;
use syn::parse::{ParseStream, Parser};

const EXPECTED: &str = "start with `pub system Name;`, `pub system Name: Parent;` or `topic name;`";

pub struct Header {
    pub docs: TokenStream,
    pub visibility: Visibility,
    pub is_topic: bool,
    pub name: Ident,
    pub parents: Vec<Path>,
}

pub enum Visibility {
    Private,
    Public,
    Restricted(Group),
}

impl Header {
    pub fn parse(statement: Option<Statement>) -> syn::Result<Self> {
        let statement = statement.ok_or_else(|| syn::Error::new(Span::call_site(), EXPECTED))?;
        let docs = docs(&statement.attributes)?;
        let parser = |input: ParseStream<'_>| {
            let visibility = match input.parse::<Option<Token![pub]>>()? {
                None => Visibility::Private,
                Some(_) if input.peek(syn::token::Paren) => Visibility::Restricted(input.parse()?),
                Some(_) => Visibility::Public,
            };
            let span = input.span();
            let keyword =
                Ident::parse_any(input).ok().filter(|word| word == "system" || word == "topic");
            let is_topic = keyword.ok_or_else(|| syn::Error::new(span, EXPECTED))? == "topic";
            let name = input.parse()?;
            let extends = !is_topic && input.parse::<Option<Token![:]>>()?.is_some();
            let parents = if extends { paths(input, &[])? } else { Vec::new() };
            end(input)?;
            Ok(Self { docs, visibility, is_topic, name, parents })
        };
        parser.parse2(statement.tokens.into_iter().collect())
    }

    pub fn is_public(&self) -> bool {
        matches!(self.visibility, Visibility::Public)
    }

    /// The system's visibility, as written beside the invocation or in a module below it.
    pub fn visibility(&self, in_module: bool) -> TokenStream {
        match &self.visibility {
            Visibility::Public => quote!(pub),
            Visibility::Private if in_module => quote!(pub(super)),
            Visibility::Private => quote!(),
            Visibility::Restricted(scope) => match scope.stream().to_string().as_str() {
                "self" if in_module => quote!(pub(super)),
                "super" if in_module => quote!(pub(in super::super)),
                _ => quote!(pub #scope),
            },
        }
    }
}

pub struct Include {
    pub path: Path,
    /// The predicate of its `#[cfg]` attributes.
    pub condition: Option<TokenStream>,
}

impl Include {
    pub fn parse(statement: Statement) -> syn::Result<Self> {
        let mut predicates = Vec::new();
        for attribute in &statement.attributes {
            match attribute.stream().into_iter().nth(1) {
                Some(TokenTree::Group(predicate)) if is_attribute(attribute, "cfg") => {
                    predicates.push(predicate.stream())
                }
                _ => {
                    return Err(syn::Error::new(
                        attribute.span(),
                        "only `#[cfg(..)]` can stand on an `include`",
                    ));
                }
            }
        }
        let parser = |input: ParseStream<'_>| {
            let path = input.parse()?;
            end(input).map(|()| path)
        };
        let path = parser.parse2(statement.tokens.into_iter().skip(1).collect())?;
        Ok(Self {
            path,
            condition: (!predicates.is_empty()).then(|| quote!(all(#(#predicates),*))),
        })
    }
}
