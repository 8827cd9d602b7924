//! One statement, by its keyword.

use super::input::Input;
use super::split::KEYWORDS;
use super::tokens::{docs, end, options};
use super::unit::aliases;
use super::{Expression, Name, Path, Scale, Spellings, Statement, Text, Unit};
use crate::diagnostics::{Diagnostics, Error, Result, suggestion};
use crate::magnitude::Magnitude;
use crate::output::{join, stream};
use proc_macro::{Delimiter, TokenStream};

pub struct Declaration {
    pub docs: TokenStream,
    pub topic: Option<usize>,
    pub keyword: String,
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
    Broken(Remains),
}

/// What can still be made out in a statement with a mistake.
#[derive(Default)]
pub struct Remains {
    pub name: Option<Name>,
    pub aliases: Vec<Name>,
    pub prefixes: Vec<Path>,
}

impl Remains {
    fn of(statement: &Statement) -> Self {
        let name = statement.declared_name().map(Name::new).filter(|name| !name.is_reserved());
        let (mut remains, input) = (Self { name, ..Self::default() }, &mut statement.input());
        while input.next().is_some() {
            if input.take_word("alias") {
                remains.aliases = aliases(input).unwrap_or_default();
            } else if input.take_word("prefixes") {
                remains.prefixes = Path::parse_list(input, true).unwrap_or_default();
            }
        }
        remains
    }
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
        let body = if statement.refused { None } else { diagnostics.keep(Body::parse(&statement)) };
        let body = body.unwrap_or_else(|| Body::Broken(Remains::of(&statement)));
        Self { docs, topic, keyword: statement.tokens[0].to_string(), body }
    }

    /// The name that it declares as an item.
    pub fn name(&self) -> Option<&Name> {
        match &self.body {
            Body::Dimension(name, _) | Body::Alias(name, _) => Some(name),
            Body::Unit(_) | Body::Scale(_) => self.spellings().map(|spellings| &spellings.name),
            Body::Quantity(quantity) | Body::Kind(Kind { quantity, .. }) => Some(&quantity.name),
            Body::Origin(Origin { name, .. }) | Body::Constant(Constant { name, .. }) => Some(name),
            Body::Broken(remains) if self.keyword != "prefixes" => remains.name.as_ref(),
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
            Body::Broken(remains) => &remains.aliases,
            _ => self.spellings().map_or(&[], |spellings| &spellings.aliases),
        }
    }

    pub fn unit(&self) -> Option<&Unit> {
        if let Body::Unit(unit) = &self.body { Some(unit) } else { None }
    }
}

impl Body {
    fn parse(statement: &Statement) -> Result<Self> {
        let input = &mut statement.input();
        input.next();
        let body = Self::parse_after_keyword(statement, input)?;
        end(input)?;
        Ok(body)
    }

    fn parse_after_keyword(statement: &Statement, input: &mut Input) -> Result<Self> {
        let (keyword, span) = (statement.tokens[0].to_string(), statement.tokens[0].span());
        match keyword.as_str() {
            "dimension" => Ok(Self::Dimension(Name::parse(input)?, Text::parse(input)?)),
            "prefixes" => {
                let (name, prefixes) = (Name::parse(input)?, Prefix::parse_family(input)?);
                Ok(Self::Prefixes(Family {
                    name,
                    prefixes,
                    tokens: stream(statement.tokens.clone()),
                }))
            }
            "unit" => Ok(Self::Unit(Box::new(Unit::parse(input)?))),
            "base" => Ok(Self::Base(Path::parse_list(input, false)?)),
            "quantity" => Ok(Self::Quantity(kind(input, &["alias"])?.quantity)),
            "kind" => Ok(Self::Kind(kind(input, &["alias", "default", "written"])?)),
            "alias" => Ok(Self::Alias(name_and_equals(input)?, Path::parse(input)?)),
            "conversion" => Ok(Self::Conversion(Equation::parse(input)?)),
            "correspondence" => Ok(Self::Correspondence(Equation::parse(input)?)),
            "origin" => Ok(Self::Origin(Origin::parse(input)?)),
            "constant" => Ok(Self::Constant(Constant::parse(input)?)),
            "level" => Ok(Self::Scale(Box::new(Scale::parse_level(input)?))),
            "scale" => Ok(Self::Scale(Box::new(Scale::parse_general(input)?))),
            "include" => {
                Err(Error::new(span, "only the system can `include` a topic; move this there"))
            }
            "pub" | "system" | "topic" => Err(Error::new(
                span,
                "an invocation declares one system, whose visibility all its items share",
            )),
            _ => {
                let mut help = suggestion(&keyword, &KEYWORDS);
                if help.is_empty() {
                    help =
                        format!("; a declaration starts with one of `{}`", join(&KEYWORDS, "`, `"));
                }
                Err(Error::new(span, format!("unknown declaration `{keyword}`{help}")))
            }
        }
    }
}

fn name_and_equals(input: &mut Input) -> Result<Name> {
    let name = Name::parse(input)?;
    input.expect("=")?;
    Ok(name)
}

fn kind(input: &mut Input, known: &[&str]) -> Result<Kind> {
    let quantity = Quantity {
        name: name_and_equals(input)?,
        recipe: Expression::parse(input)?,
        aliases: Vec::new(),
    };
    let mut kind = Kind { quantity, default: false, written: None };
    options(input, known, &mut |option, input| {
        match option.text.as_str() {
            "default" => kind.default = true,
            "written" => kind.written = Some(Expression::parse(input)?),
            _ => kind.quantity.aliases = aliases(input)?,
        }
        Ok(())
    })?;
    Ok(kind)
}

impl Prefix {
    fn parse_family(input: &mut Input) -> Result<Vec<Self>> {
        let inside = &mut input
            .brackets(Delimiter::Brace)
            .ok_or_else(|| input.error("expected `{ Name \"symbol\" = factor, … }`"))?;
        let (mut prefixes, mut more) = (Vec::new(), !inside.is_empty());
        while more {
            prefixes.push(Self::parse(inside)?);
            more = inside.continues_list()?;
        }
        Ok(prefixes)
    }

    fn parse(input: &mut Input) -> Result<Self> {
        let (name, symbols) = (Name::parse(input)?, Text::parse_some(input)?);
        input.expect("=")?;
        let (size, expression) = Expression::parse_number(input, false)?;
        Ok(Self { name, symbols, size, size_text: expression.text })
    }
}

impl Equation {
    pub fn parse(input: &mut Input) -> Result<Self> {
        let left = Expression::parse(input)?;
        input.expect("=")?;
        Ok(Self { left, right: Expression::parse(input)? })
    }
}

impl Origin {
    pub fn parse(input: &mut Input) -> Result<Self> {
        let mut origin =
            Self { name: Name::parse(input)?, dimension: None, parent: None, offset: None };
        if input.take(":") {
            origin.dimension = Some(Expression::parse(input)?);
            return Ok(origin);
        } else if !input.take("=") {
            return Err(input.error("expected `: Dimension`, or `= OtherOrigin + distance`"));
        }
        let mut length = 0;
        while !input.word_at(length).is_empty() || input.punctuation_at(length, ":") {
            length += 1;
        }
        if length > 0 && (input.punctuation_at(length, "+") || input.punctuation_at(length, "-")) {
            origin.parent = Some(Path::parse(input)?);
            input.take("+");
        }
        origin.offset = Some(Expression::parse_signed(input)?);
        Ok(origin)
    }
}

impl Constant {
    pub fn parse(input: &mut Input) -> Result<Self> {
        let name = Name::parse(input)?;
        let unit = Expression::parse_after(input, ":")?;
        input.expect("=")?;
        let (value, mut uncertainty) = (Expression::parse_signed(input)?, None);
        options(input, &["uncertainty"], &mut |_, input| {
            uncertainty = Some(Expression::parse_number(input, false)?);
            Ok(())
        })?;
        Ok(Self { name, unit, value, uncertainty })
    }
}
