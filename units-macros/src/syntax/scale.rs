//! `level` and `scale`.

use super::expression::{Expression, Number};
use super::literal::plain;
use super::unit::Spellings;
use crate::tokens::{Name, Reading, Text, options};
use proc_macro2::{Delimiter, TokenStream, TokenTree};
use quote::TokenStreamExt;
use syn::parse::ParseStream;
use syn::{Error, Result, Token};

pub struct Scale {
    pub spellings: Spellings,
    pub reference: Expression,
    pub form: ScaleForm,
}

#[allow(clippy::large_enum_variant, reason = "a scale is boxed as a whole")]
pub enum ScaleForm {
    Logarithm {
        /// `None` is e.
        base: Option<Number>,
        multiplier: Number,
        step: Option<Expression>,
        squares: Option<Squares>,
    },
    Formula(Formula),
}

#[derive(Clone)]
pub struct Formula {
    pub functions: Functions,
    pub domain: TokenStream,
    pub range: Option<TokenStream>,
    /// The first and last category, and the linear value at which each starts.
    pub bands: Option<(i16, i16, Vec<f64>)>,
}

#[derive(Clone, Copy)]
pub enum Squares {
    Power,
    RootPower,
}

#[derive(Clone)]
pub enum Functions {
    Given { forward: TokenStream, inverse: TokenStream },
    Points(Vec<(f64, f64)>),
}

fn required<T>(value: Option<T>, name: &Name, example: &str) -> Result<T> {
    let option = example.split(' ').next().unwrap_or_default();
    value.ok_or_else(|| {
        name.error(format!("`{name}` needs the option `{option}`, such as `{example}`"))
    })
}

impl Scale {
    pub fn level(input: ParseStream<'_>) -> Result<Self> {
        let mut spellings = Spellings::new(input.parse()?, Text::some(input)?);
        let (mut base, mut multiplier, mut reference) = (None, None, None);
        let (mut step, mut squares) = (None, None);
        let own = ["base", "multiplier", "reference", "step", "power", "root_power"];
        options(input, &[&own, Spellings::OPTIONS].concat(), &mut |option| {
            match option.text.as_str() {
                "base" if input.take_word("e") => base = Some(None),
                "base" => match Number::positive(input)? {
                    one if one.size.is_empty() => {
                        return Err(one.written.error("a logarithm cannot have the base 1"));
                    }
                    number => base = Some(Some(number)),
                },
                "multiplier" => multiplier = Some(Number::signed(input)?),
                "reference" => reference = Some(input.parse()?),
                "step" => step = Some(input.parse()?),
                "power" | "root_power" if squares.is_some() => {
                    return Err(option.error("choose one of `power` and `root_power`".to_owned()));
                }
                "power" => squares = Some(Squares::Power),
                "root_power" => squares = Some(Squares::RootPower),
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

    pub fn general(input: ParseStream<'_>) -> Result<Self> {
        let mut spellings = Spellings::new(input.parse()?, Text::some(input)?);
        let (mut reference, mut forward, mut inverse, mut table) = (None, None, None, None);
        let (mut domain, mut range, mut categories) = (None, None, None);
        let own = ["reference", "forward", "inverse", "points", "domain", "range", "bands"];
        options(input, &[&own, Spellings::OPTIONS].concat(), &mut |option| {
            match option.text.as_str() {
                "reference" => reference = Some(input.parse()?),
                "forward" => forward = Some(function(input)?),
                "inverse" => inverse = Some(function(input)?),
                "points" => table = Some((option.span(), points(input, option)?)),
                "domain" => domain = Some(function(input)?),
                "range" => range = Some(function(input)?),
                "bands" => categories = Some(bands(input, option)?),
                _ => spellings.read(option, input)?,
            }
            Ok(())
        })?;
        let name = &spellings.name;
        let reference = required(reference, name, "reference Metre / Second")?;
        let functions = match table {
            Some((span, _)) if forward.is_some() || inverse.is_some() => {
                let message =
                    "`points` gives both directions; remove it, or `forward` and `inverse`";
                return Err(Error::new(span, message));
            }
            Some((_, points)) => Functions::Points(points),
            None => Functions::Given {
                forward: required(forward, name, "forward |reading| reading * reading")?,
                inverse: required(inverse, name, "inverse |linear| linear.sqrt()")?,
            },
        };
        let domain = required(domain, name, "domain |reading| reading >= 0.0")?;
        let form = ScaleForm::Formula(Formula { functions, domain, range, bands: categories });
        Ok(Self { spellings, reference, form })
    }
}

/// A closure or the path of a function, which the compiler checks.
fn function(input: ParseStream<'_>) -> Result<TokenStream> {
    let mut tokens = TokenStream::new();
    while !input.peek(Token![,]) && !input.peek(Token![;]) {
        tokens.append(input.parse::<TokenTree>()?);
    }
    if tokens.is_empty() {
        Err(input.refuse("expected a closure, such as `|x| 2.0 * x`"))
    } else {
        Ok(tokens)
    }
}

fn float(input: ParseStream<'_>) -> Result<f64> {
    let span = input.span();
    match plain::<f64>(input) {
        Some(Ok(value)) if value.is_finite() => Ok(value),
        _ => Err(Error::new(span, "expected a plain number within the range of `f64`")),
    }
}

/// Reads `{ 1 = 74, 2 = 96 }`.
fn points(input: ParseStream<'_>, option: &Name) -> Result<Vec<(f64, f64)>> {
    let expected = || input.refuse("expected `{ reading = linear, … }`");
    let points = input.brackets(Delimiter::Brace).ok_or_else(expected)?.list(|input| {
        let reading = float(input)?;
        input.parse::<Token![=]>()?;
        Ok((reading, float(input)?))
    })?;
    if points.len() < 2 || !points.is_sorted_by(|a, b| a.0 < b.0 && a.1 < b.1) {
        let message = "`points` needs two or more `reading = linear` pairs, rising on both sides";
        return Err(option.error(message.to_owned()));
    }
    Ok(points)
}

fn category(input: ParseStream<'_>) -> Result<i16> {
    let span = input.span();
    let expected = || Error::new(span, "expected a category, a whole number from -32768 to 32767");
    plain(input).and_then(std::result::Result::ok).ok_or_else(expected)
}

/// Reads `0..=2` or `0..=2 at [0.0, 0.3, 1.6]`.
fn bands(input: ParseStream<'_>, option: &Name) -> Result<(i16, i16, Vec<f64>)> {
    let (first, _, last) = (category(input)?, input.parse::<Token![..=]>()?, category(input)?);
    if last < first {
        let message = "`bands` go from the lowest category to the highest, as in `0..=12`";
        return Err(option.error(message.to_owned()));
    } else if !input.take_word("at") {
        return Ok((first, last, Vec::new()));
    }
    let expected = || input.refuse("expected `[start, …]`");
    let starts = input.brackets(Delimiter::Bracket).ok_or_else(expected)?.list(float)?;
    let count = usize::from(first.abs_diff(last)) + 1;
    let in_order = starts.is_sorted_by(|a, b| a < b) || starts.is_sorted_by(|a, b| a > b);
    if starts.len() != count || !in_order {
        return Err(option
            .error(format!("these bands need {count} starting values, one for each, in order")));
    }
    Ok((first, last, starts))
}
