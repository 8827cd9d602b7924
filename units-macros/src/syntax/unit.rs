//! `unit`, and the spellings that it shares with `level` and `scale`.

use super::input::Input;
use super::tokens::options;
use super::{Expression, Name, Path, Text};
use crate::diagnostics::{Error, Result};
use proc_macro::Span;

/// What something is called, in code and in text.
pub struct Spellings {
    pub name: Name,
    pub symbols: Vec<Text>,
    pub aliases: Vec<Name>,
    /// Long names, each with its plural if that was given.
    pub names: Vec<(Text, Option<Text>)>,
    pub plural: Option<Text>,
}

impl Spellings {
    pub fn new(name: Name, symbols: Vec<Text>) -> Self {
        Self { name, symbols, aliases: Vec::new(), names: Vec::new(), plural: None }
    }

    /// Reads the rest of the option `alias`, `name` or `plural`.
    pub fn read(&mut self, option: &Name, input: &mut Input) -> Result<()> {
        match option.text.as_str() {
            "alias" => self.aliases = aliases(input)?,
            "plural" => self.plural = Some(Text::parse(input)?),
            _ => self.names.push((Text::parse(input)?, Text::parse_any(input)?)),
        }
        Ok(())
    }
}

pub fn aliases(input: &mut Input) -> Result<Vec<Name>> {
    let mut names = Vec::new();
    for path in Path::parse_list(input, true)? {
        if !path.is_bare || path.last.is_reserved() {
            return Err(
                path.error("an alias is a new name, not a path or a reserved word".to_owned())
            );
        }
        names.push(path.last);
    }
    Ok(names)
}

pub struct Unit {
    pub spellings: Spellings,
    /// What follows `:`.
    pub dimension: Option<Expression>,
    /// What follows `=`. A base unit has none.
    pub definition: Option<Expression>,
    pub prefixes: Vec<Path>,
    pub except: Vec<Path>,
    pub offset: Option<Expression>,
    pub origin: Option<Path>,
    pub runtime: Option<Span>,
    pub trigonometry: Option<Span>,
    pub duration: Option<Span>,
}

impl Unit {
    pub fn has_origin(&self) -> bool {
        self.offset.is_some() || self.origin.is_some()
    }
}

const OPTIONS: [&str; 10] = [
    "prefixes",
    "except",
    "alias",
    "name",
    "plural",
    "offset",
    "origin",
    "runtime",
    "trigonometry",
    "duration",
];

impl Unit {
    pub fn parse(input: &mut Input) -> Result<Self> {
        let spellings = Spellings::new(Name::parse(input)?, Text::parse_all(input)?);
        let dimension = Expression::parse_after(input, ":")?;
        let definition = Expression::parse_after(input, "=")?;
        if dimension.is_none() && definition.is_none() {
            return Err(input.error("expected `: Dimension` for a base unit, or `= definition`"));
        }
        let mut unit = Self {
            spellings,
            dimension,
            definition,
            prefixes: Vec::new(),
            except: Vec::new(),
            offset: None,
            origin: None,
            runtime: None,
            trigonometry: None,
            duration: None,
        };
        let mut needs_symbol = None;
        options(input, &OPTIONS, &mut |option, input| {
            if option.text != "alias" {
                needs_symbol.get_or_insert_with(|| option.clone());
            }
            match option.text.as_str() {
                "prefixes" => unit.prefixes = Path::parse_list(input, true)?,
                "except" => unit.except = Path::parse_list(input, true)?,
                "offset" => unit.offset = Some(Expression::parse_signed(input)?),
                "origin" => unit.origin = Some(Path::parse(input)?),
                "runtime" => unit.runtime = Some(option.span),
                "trigonometry" => unit.trigonometry = Some(option.span),
                "duration" => unit.duration = Some(option.span),
                _ => unit.spellings.read(option, input)?,
            }
            Ok(())
        })?;
        let name = &unit.spellings.name;
        match (unit.spellings.symbols.is_empty(), &unit.definition, needs_symbol, unit.runtime) {
            (true, None, ..) => Err(Error::new(
                name.span,
                format!("a base unit needs a symbol: `unit {} \"…\": …`", name.text),
            )),
            (true, _, Some(option), _) => Err(Error::new(
                option.span,
                format!(
                    "`{}` has no symbol, so it takes no `{}`; give it one: `unit {0} \"…\" = …`",
                    name.text, option.text
                ),
            )),
            (_, Some(_), _, Some(runtime)) => Err(Error::new(
                runtime,
                format!(
                    "a run-time unit has no fixed definition; write `unit {} \"…\": Dimension, runtime;`",
                    name.text
                ),
            )),
            _ => Ok(unit),
        }
    }
}
