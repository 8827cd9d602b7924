//! `level` and `scale`.

use super::tokens::{options, symbols};
use super::{Expression, Name, Spellings};
use crate::magnitude::Magnitude;
use proc_macro2::{Span, TokenStream, TokenTree};
use syn::parse::ParseStream;
use syn::{LitFloat, LitInt, Token, braced, bracketed};

pub struct Scale {
    pub spellings: Spellings,
    pub reference: Expression,
    pub form: ScaleForm,
}

pub enum ScaleForm {
    Logarithm {
        /// `None` is e.
        base: Option<(Magnitude, Expression)>,
        multiplier: (Magnitude, Expression),
        step: Option<Expression>,
        /// 1 for a power, 2 for a root-power, otherwise 0.
        squares: u8,
    },
    Formula {
        functions: Functions,
        domain: TokenStream,
        range: Option<TokenStream>,
        /// The first and last category, and the linear value at which each starts.
        bands: Option<(i32, i32, Vec<f64>)>,
    },
}

pub enum Functions {
    Given { forward: TokenStream, inverse: TokenStream },
    Points(Vec<(f64, f64)>),
}

fn required<T>(value: Option<T>, name: &Name, example: &str) -> syn::Result<T> {
    let option = example.split(' ').next().unwrap_or_default();
    value.ok_or_else(|| {
        syn::Error::new(
            name.span,
            format!("`{}` needs a `{option}`, such as `{example}`", name.text),
        )
    })
}

impl Scale {
    pub fn parse_level(input: ParseStream<'_>) -> syn::Result<Self> {
        let mut spellings = Spellings::new(input.parse()?, symbols(input)?);
        let (mut base, mut multiplier, mut reference, mut step, mut squares) =
            (None, None, None, None, 0);
        let known = [
            "base",
            "multiplier",
            "reference",
            "step",
            "power",
            "root_power",
            "alias",
            "name",
            "plural",
        ];
        options(input, &known, |option| {
            match option.text.as_str() {
                "base" if input.fork().parse::<Name>().is_ok_and(|name| name.text == "e") => {
                    base = input.parse::<Name>().map(|_| Some(None))?;
                }
                "base" => {
                    let (number, expression) = Expression::parse_number(input, false)?;
                    if number.is_empty() {
                        return Err(expression.error("a logarithm cannot have the base 1"));
                    }
                    base = Some(Some((number, expression)));
                }
                "multiplier" => multiplier = Some(Expression::parse_number(input, true)?),
                "reference" => reference = Some(input.parse()?),
                "step" => step = Some(input.parse()?),
                "power" | "root_power" if squares != 0 => {
                    return Err(syn::Error::new(
                        option.span,
                        "choose one of `power` and `root_power`",
                    ));
                }
                "power" => squares = 1,
                "root_power" => squares = 2,
                _ => spellings.read(option, input)?,
            }
            Ok(())
        })?;
        let base = required(base, &spellings.name, "base 10")?;
        let multiplier = required(multiplier, &spellings.name, "multiplier 10")?;
        let reference = required(reference, &spellings.name, "reference Milliwatt")?;
        Ok(Self {
            spellings,
            reference,
            form: ScaleForm::Logarithm { base, multiplier, step, squares },
        })
    }

    pub fn parse_general(input: ParseStream<'_>) -> syn::Result<Self> {
        let mut spellings = Spellings::new(input.parse()?, symbols(input)?);
        let (mut reference, mut forward, mut inverse, mut table) = (None, None, None, None);
        let (mut domain, mut range, mut categories) = (None, None, None);
        let known = [
            "reference",
            "forward",
            "inverse",
            "points",
            "domain",
            "range",
            "bands",
            "alias",
            "name",
            "plural",
        ];
        options(input, &known, |option| {
            match option.text.as_str() {
                "reference" => reference = Some(input.parse()?),
                "forward" => forward = Some(function(input)?),
                "inverse" => inverse = Some(function(input)?),
                "points" => table = Some((option.span, points(input, option.span)?)),
                "domain" => domain = Some(function(input)?),
                "range" => range = Some(function(input)?),
                "bands" => categories = Some(bands(input, option.span)?),
                _ => spellings.read(option, input)?,
            }
            Ok(())
        })?;
        let name = &spellings.name;
        let reference = required(reference, name, "reference Metre / Second")?;
        let functions = match table {
            Some((span, _)) if forward.is_some() || inverse.is_some() => {
                return Err(syn::Error::new(
                    span,
                    "`points` gives both directions; remove it, or `forward` and `inverse`",
                ));
            }
            Some((_, points)) => Functions::Points(points),
            None => Functions::Given {
                forward: required(forward, name, "forward |reading| reading * reading")?,
                inverse: required(inverse, name, "inverse |linear| linear.sqrt()")?,
            },
        };
        let domain = required(domain, name, "domain |reading| reading >= 0.0")?;
        Ok(Self {
            spellings,
            reference,
            form: ScaleForm::Formula { functions, domain, range, bands: categories },
        })
    }
}

/// A closure or the path of a function, which the compiler checks.
fn function(input: ParseStream<'_>) -> syn::Result<TokenStream> {
    let mut tokens = TokenStream::new();
    while !input.peek(Token![,]) && !input.peek(Token![;]) {
        tokens.extend([input.parse::<TokenTree>()?]);
    }
    if tokens.is_empty() {
        Err(input.error("expected a closure, such as `|x| 2.0 * x`"))
    } else {
        Ok(tokens)
    }
}

fn float(input: ParseStream<'_>) -> syn::Result<f64> {
    let span = input.span();
    let value: f64 = if input.peek(LitInt) {
        input.parse::<LitInt>()?.base10_parse()?
    } else {
        input.parse::<LitFloat>()?.base10_parse()?
    };
    if value.is_finite() {
        Ok(value)
    } else {
        Err(syn::Error::new(span, "this number is outside the range of `f64`"))
    }
}

/// Reads `{ 1 = 74, 2 = 96 }`.
fn points(input: ParseStream<'_>, span: Span) -> syn::Result<Vec<(f64, f64)>> {
    let inside;
    braced!(inside in input);
    let point = |input: ParseStream<'_>| {
        Ok((float(input)?, input.parse::<Token![=]>().and_then(|_| float(input))?))
    };
    let points: Vec<_> = inside.parse_terminated(point, Token![,])?.into_iter().collect();
    if points.len() < 2 || !points.is_sorted_by(|a, b| a.0 < b.0 && a.1 < b.1) {
        return Err(syn::Error::new(
            span,
            "`points` needs two or more `reading = linear` pairs, rising on both sides",
        ));
    }
    Ok(points)
}

/// Reads `0..=2` or `0..=2 at [0.0, 0.3, 1.6]`.
fn bands(input: ParseStream<'_>, span: Span) -> syn::Result<(i32, i32, Vec<f64>)> {
    let first: i32 = input.parse::<LitInt>()?.base10_parse::<i16>()?.into();
    input.parse::<Token![..=]>()?;
    let last: i32 = input.parse::<LitInt>()?.base10_parse::<i16>()?.into();
    if last < first {
        return Err(syn::Error::new(
            span,
            "`bands` go from the lowest category to the highest, as in `0..=12`",
        ));
    } else if !input.fork().parse::<Name>().is_ok_and(|word| word.text == "at") {
        return Ok((first, last, Vec::new()));
    }
    input.parse::<Name>()?;
    let inside;
    bracketed!(inside in input);
    let starts: Vec<_> = inside.parse_terminated(float, Token![,])?.into_iter().collect();
    let count = (first..=last).count();
    if starts.len() != count
        || !(starts.is_sorted_by(|a, b| a < b) || starts.is_sorted_by(|a, b| a > b))
    {
        return Err(syn::Error::new(
            span,
            format!("these bands need {count} starting values, one for each, in order"),
        ));
    }
    Ok((first, last, starts))
}
