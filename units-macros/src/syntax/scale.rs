//! `level` and `scale`.

use super::input::{Input, flatten_within};
use super::tokens::options;
use super::{Expression, Name, Spellings, Text};
use crate::diagnostics::{Error, Result};
use crate::magnitude::Magnitude;
use crate::output::stream;
use proc_macro::{Delimiter, Span, TokenStream};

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

fn required<T>(value: Option<T>, name: &Name, example: &str) -> Result<T> {
    let option = example.split(' ').next().unwrap_or_default();
    value.ok_or_else(|| {
        Error::new(
            name.span,
            format!("`{}` needs the option `{option}`, such as `{example}`", name.text),
        )
    })
}

impl Scale {
    pub fn parse_level(input: &mut Input) -> Result<Self> {
        let mut spellings = Spellings::new(Name::parse(input)?, Text::parse_some(input)?);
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
        options(input, &known, &mut |option, input| {
            match option.text.as_str() {
                "base" if input.take_word("e") => base = Some(None),
                "base" => {
                    let (number, expression) = Expression::parse_number(input, false)?;
                    if number.is_empty() {
                        return Err(expression.error("a logarithm cannot have the base 1"));
                    }
                    base = Some(Some((number, expression)));
                }
                "multiplier" => multiplier = Some(Expression::parse_number(input, true)?),
                "reference" => reference = Some(Expression::parse(input)?),
                "step" => step = Some(Expression::parse(input)?),
                "power" | "root_power" if squares != 0 => {
                    return Err(Error::new(option.span, "choose one of `power` and `root_power`"));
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

    pub fn parse_general(input: &mut Input) -> Result<Self> {
        let mut spellings = Spellings::new(Name::parse(input)?, Text::parse_some(input)?);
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
        options(input, &known, &mut |option, input| {
            match option.text.as_str() {
                "reference" => reference = Some(Expression::parse(input)?),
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
                return Err(Error::new(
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
fn function(input: &mut Input) -> Result<TokenStream> {
    let mut trees = Vec::new();
    while !input.peek(",") && !input.peek(";") {
        trees.extend(input.next().map(flatten_within));
    }
    if trees.is_empty() {
        Err(input.error("expected a closure, such as `|x| 2.0 * x`"))
    } else {
        Ok(stream(trees))
    }
}

fn float(input: &mut Input) -> Result<f64> {
    let span = input.span();
    match input.signed_number().unwrap_or_default().parse::<f64>() {
        Ok(value) if value.is_finite() => Ok(value),
        _ => Err(Error::new(span, "expected a plain number within the range of `f64`")),
    }
}

/// Reads `{ 1 = 74, 2 = 96 }`.
fn points(input: &mut Input, span: Span) -> Result<Vec<(f64, f64)>> {
    let inside = &mut input
        .brackets(Delimiter::Brace)
        .ok_or_else(|| input.error("expected `{ reading = linear, … }`"))?;
    let (mut points, mut rising, mut more) = (Vec::<(f64, f64)>::new(), true, !inside.is_empty());
    while more {
        let reading = float(inside)?;
        inside.expect("=")?;
        let linear = float(inside)?;
        rising &= points.last().is_none_or(|last| last.0 < reading && last.1 < linear);
        points.push((reading, linear));
        more = inside.continues_list()?;
    }
    if points.len() < 2 || !rising {
        return Err(Error::new(
            span,
            "`points` needs two or more `reading = linear` pairs, rising on both sides",
        ));
    }
    Ok(points)
}

fn category(input: &mut Input) -> Result<i32> {
    let span = input.span();
    match input.signed_number().unwrap_or_default().parse::<i32>() {
        Ok(category @ -32768..=32767) => Ok(category),
        _ => Err(Error::new(span, "expected a category, a whole number from -32768 to 32767")),
    }
}

/// Reads `0..=2` or `0..=2 at [0.0, 0.3, 1.6]`.
fn bands(input: &mut Input, span: Span) -> Result<(i32, i32, Vec<f64>)> {
    let first = category(input)?;
    input.expect("..=")?;
    let (last, mut starts) = (category(input)?, Vec::new());
    if last < first {
        return Err(Error::new(
            span,
            "`bands` go from the lowest category to the highest, as in `0..=12`",
        ));
    } else if !input.take_word("at") {
        return Ok((first, last, starts));
    }
    let inside = &mut input
        .brackets(Delimiter::Bracket)
        .ok_or_else(|| input.error("expected `[start, …]`"))?;
    let (mut rising, mut falling, mut more) = (true, true, !inside.is_empty());
    while more {
        let start = float(inside)?;
        if let Some(&before) = starts.last() {
            (rising, falling) = (rising && before < start, falling && before > start);
        }
        starts.push(start);
        more = inside.continues_list()?;
    }
    let count = first.abs_diff(last) as usize + 1;
    if starts.len() != count || !(rising || falling) {
        return Err(Error::new(
            span,
            format!("these bands need {count} starting values, one for each, in order"),
        ));
    }
    Ok((first, last, starts))
}
