//! `unit`, and the spellings that it shares with `level` and `scale`.

use super::tokens::{options, paths, texts};
use super::{Expression, Name, Path, Text};
use proc_macro2::Span;
use syn::parse::{Parse, ParseStream};
use syn::{LitStr, Token};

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
    pub fn read(&mut self, option: &Name, input: ParseStream<'_>) -> syn::Result<()> {
        match option.text.as_str() {
            "alias" => self.aliases = aliases(input)?,
            "plural" => self.plural = Some(input.parse()?),
            _ => self
                .names
                .push((input.parse()?, input.peek(LitStr).then(|| input.parse()).transpose()?)),
        }
        Ok(())
    }
}

pub fn aliases(input: ParseStream<'_>) -> syn::Result<Vec<Name>> {
    let name = |path: Path| match path.is_bare {
        true => syn::parse2::<Name>(path.tokens),
        false => Err(syn::Error::new_spanned(path.tokens, "an alias is a new name, not a path")),
    };
    paths(input, &["alias"])?.into_iter().map(name).collect()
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

impl Parse for Unit {
    fn parse(input: ParseStream<'_>) -> syn::Result<Self> {
        let spellings = Spellings::new(input.parse()?, texts(input)?);
        let dimension = input.parse::<Option<Token![:]>>()?.map(|_| input.parse()).transpose()?;
        let definition = input.parse::<Option<Token![=]>>()?.map(|_| input.parse()).transpose()?;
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
        options(input, &OPTIONS, |option| {
            if option.text != "alias" {
                needs_symbol.get_or_insert_with(|| option.clone());
            }
            match option.text.as_str() {
                "prefixes" => unit.prefixes = paths(input, &OPTIONS)?,
                "except" => unit.except = paths(input, &OPTIONS)?,
                "offset" => unit.offset = Some(Expression::parse_signed(input)?),
                "origin" => unit.origin = Some(input.parse()?),
                "runtime" => unit.runtime = Some(option.span),
                "trigonometry" => unit.trigonometry = Some(option.span),
                "duration" => unit.duration = Some(option.span),
                _ => unit.spellings.read(option, input)?,
            }
            Ok(())
        })?;
        let name = &unit.spellings.name;
        match (unit.spellings.symbols.is_empty(), &unit.definition, needs_symbol, unit.runtime) {
            (true, None, ..) => Err(syn::Error::new(
                name.span,
                format!("a base unit needs a symbol: `unit {} \"…\": …`", name.text),
            )),
            (true, _, Some(option), _) => Err(syn::Error::new(
                option.span,
                format!(
                    "`{}` has no symbol, so it takes no `{}`; give it one: `unit {0} \"…\" = …`",
                    name.text, option.text
                ),
            )),
            (_, Some(_), _, Some(runtime)) => Err(syn::Error::new(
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
