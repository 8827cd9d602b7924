//! One statement, by its keyword.

use super::split::KEYWORDS;
use super::tokens::{docs, end, options, paths, symbols};
use super::unit::aliases;
use super::{Expression, Name, Path, Scale, Spellings, Statement, Text, Unit};
use crate::diagnostics::{Diagnostics, suggestion};
use crate::magnitude::Magnitude;
use proc_macro2::TokenStream;
use syn::parse::{Parse, ParseStream, Parser};
use syn::{Token, braced};

pub struct Declaration {
    pub docs: TokenStream,
    pub topic: Option<usize>,
    pub body: Body,
}

pub enum Body {
    Dimension(Name, Text),
    Prefixes(Family),
    Unit(Box<Unit>),
    Base(Vec<Path>),
    Quantity(Quantity),
    Kind(Kind),
    Alias(Name, Path),
    Conversion(Equation),
    Correspondence(Equation),
    Origin(Origin),
    Constant(Constant),
    Scale(Box<Scale>),
    /// It could not be read. Its name stays known, so that uses of it raise no further errors.
    Broken {
        name: Option<Name>,
        keyword: String,
    },
}

pub struct Family {
    pub name: Name,
    pub prefixes: Vec<Prefix>,
    /// The statement, to hand on to extensions.
    pub tokens: TokenStream,
}

pub struct Prefix {
    pub name: Name,
    pub symbols: Vec<Text>,
    pub size: Magnitude,
    pub size_text: String,
}

pub struct Quantity {
    pub name: Name,
    pub recipe: Expression,
    pub aliases: Vec<Name>,
}

pub struct Kind {
    pub quantity: Quantity,
    pub default: bool,
    pub written: Option<Expression>,
}

impl Kind {
    /// Whether it leaves a mark in the dimension of its units.
    pub fn is_marked(&self) -> bool {
        !self.default && self.written.is_none()
    }
}

pub struct Equation {
    pub left: Expression,
    pub right: Expression,
}

pub struct Origin {
    pub name: Name,
    /// The dimension of a root.
    pub dimension: Option<Expression>,
    pub parent: Option<Path>,
    pub offset: Option<Expression>,
}

pub struct Constant {
    pub name: Name,
    pub unit: Option<Expression>,
    pub value: Expression,
    pub uncertainty: Option<(Magnitude, Expression)>,
}

impl Declaration {
    pub fn parse(
        statement: Statement,
        topic: Option<usize>,
        diagnostics: &mut Diagnostics,
    ) -> Self {
        let docs = diagnostics.keep(docs(&statement.attributes)).unwrap_or_default();
        let tokens: TokenStream = statement.tokens.iter().cloned().collect();
        let parser = |input: ParseStream<'_>| Body::parse(input, &tokens);
        let body =
            if statement.refused { None } else { diagnostics.keep(parser.parse2(tokens.clone())) };
        let body = body.unwrap_or_else(|| Body::Broken {
            name: statement.declared_name().and_then(|name| syn::parse2(quote::quote!(#name)).ok()),
            keyword: statement.tokens[0].to_string(),
        });
        Self { docs, topic, body }
    }

    /// The name that it declares as an item.
    pub fn name(&self) -> Option<&Name> {
        match &self.body {
            Body::Dimension(name, _) | Body::Alias(name, _) => Some(name),
            Body::Unit(_) | Body::Scale(_) => self.spellings().map(|spellings| &spellings.name),
            Body::Quantity(quantity) | Body::Kind(Kind { quantity, .. }) => Some(&quantity.name),
            Body::Origin(Origin { name, .. }) | Body::Constant(Constant { name, .. }) => Some(name),
            Body::Broken { name, keyword } if keyword != "prefixes" => name.as_ref(),
            _ => None,
        }
    }

    pub fn spellings(&self) -> Option<&Spellings> {
        match &self.body {
            Body::Unit(unit) => Some(&unit.spellings),
            Body::Scale(scale) => Some(&scale.spellings),
            _ => None,
        }
    }

    /// The names given by its `alias` option.
    pub fn aliases(&self) -> &[Name] {
        match &self.body {
            Body::Quantity(quantity) | Body::Kind(Kind { quantity, .. }) => &quantity.aliases,
            _ => self.spellings().map_or(&[], |spellings| &spellings.aliases),
        }
    }

    pub fn unit(&self) -> Option<&Unit> {
        if let Body::Unit(unit) = &self.body { Some(unit) } else { None }
    }
}

impl Body {
    fn parse(input: ParseStream<'_>, tokens: &TokenStream) -> syn::Result<Self> {
        let span = input.span();
        let keyword = input.parse::<proc_macro2::TokenTree>()?.to_string();
        let ended = |body| end(input).map(|()| body);
        match keyword.as_str() {
            "dimension" => ended(Self::Dimension(input.parse()?, input.parse()?)),
            "prefixes" => {
                let name = input.parse()?;
                let inside;
                braced!(inside in input);
                let prefixes =
                    inside.parse_terminated(Prefix::parse, Token![,])?.into_iter().collect();
                ended(Self::Prefixes(Family { name, prefixes, tokens: tokens.clone() }))
            }
            "unit" => Ok(Self::Unit(Box::new(input.parse()?))),
            "base" => ended(Self::Base(paths(input, &[])?)),
            "quantity" => kind(input, &["alias"]).map(|kind| Self::Quantity(kind.quantity)),
            "kind" => kind(input, &["alias", "default", "written"]).map(Self::Kind),
            "alias" => ended(Self::Alias(input.parse()?, after_equals(input)?)),
            "conversion" => ended(Self::Conversion(input.parse()?)),
            "correspondence" => ended(Self::Correspondence(input.parse()?)),
            "origin" => ended(Self::Origin(input.parse()?)),
            "constant" => input.parse().map(Self::Constant),
            "level" => Ok(Self::Scale(Box::new(Scale::parse_level(input)?))),
            "scale" => Ok(Self::Scale(Box::new(Scale::parse_general(input)?))),
            "include" => {
                Err(syn::Error::new(span, "only the system can `include` a topic; move this there"))
            }
            "pub" | "system" | "topic" => Err(syn::Error::new(
                span,
                "an invocation declares one system, whose visibility all its items share",
            )),
            _ => {
                let mut help = suggestion(&keyword, KEYWORDS);
                if help.is_empty() {
                    help =
                        format!("; a declaration starts with one of `{}`", KEYWORDS.join("`, `"));
                }
                Err(syn::Error::new(span, format!("unknown declaration `{keyword}`{help}")))
            }
        }
    }
}

fn after_equals<T: Parse>(input: ParseStream<'_>) -> syn::Result<T> {
    input.parse::<Token![=]>()?;
    input.parse()
}

fn kind(input: ParseStream<'_>, known: &[&str]) -> syn::Result<Kind> {
    let quantity =
        Quantity { name: input.parse()?, recipe: after_equals(input)?, aliases: Vec::new() };
    let mut kind = Kind { quantity, default: false, written: None };
    options(input, known, |option| {
        match option.text.as_str() {
            "default" => kind.default = true,
            "written" => kind.written = Some(input.parse()?),
            _ => kind.quantity.aliases = aliases(input)?,
        }
        Ok(())
    })?;
    Ok(kind)
}

impl Parse for Prefix {
    fn parse(input: ParseStream<'_>) -> syn::Result<Self> {
        let (name, symbols) = (input.parse()?, symbols(input)?);
        input.parse::<Token![=]>()?;
        let (size, expression) = Expression::parse_number(input, false)?;
        Ok(Self { name, symbols, size, size_text: expression.text })
    }
}

impl Parse for Equation {
    fn parse(input: ParseStream<'_>) -> syn::Result<Self> {
        Ok(Self { left: input.parse()?, right: after_equals(input)? })
    }
}

impl Parse for Origin {
    fn parse(input: ParseStream<'_>) -> syn::Result<Self> {
        let mut origin = Self { name: input.parse()?, dimension: None, parent: None, offset: None };
        if input.parse::<Option<Token![:]>>()?.is_some() {
            origin.dimension = Some(input.parse()?);
            return Ok(origin);
        } else if input.parse::<Option<Token![=]>>()?.is_none() {
            return Err(input.error("expected `: Dimension`, or `= OtherOrigin + distance`"));
        }
        let ahead = input.fork();
        if ahead.parse::<Path>().is_ok() && (ahead.peek(Token![+]) || ahead.peek(Token![-])) {
            origin.parent = Some(input.parse()?);
            input.parse::<Option<Token![+]>>()?;
        }
        origin.offset = Some(Expression::parse_signed(input)?);
        Ok(origin)
    }
}

impl Parse for Constant {
    fn parse(input: ParseStream<'_>) -> syn::Result<Self> {
        let name = input.parse()?;
        let unit = input.parse::<Option<Token![:]>>()?.map(|_| input.parse()).transpose()?;
        input.parse::<Token![=]>()?;
        let (value, mut uncertainty) = (Expression::parse_signed(input)?, None);
        options(input, &["uncertainty"], |_| {
            uncertainty = Some(Expression::parse_number(input, false)?);
            Ok(())
        })?;
        Ok(Self { name, unit, value, uncertainty })
    }
}
