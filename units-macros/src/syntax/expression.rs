//! Expressions. They only multiply, so each is read straight into a list of powers.

use super::Path;
use super::input::Input;
use crate::diagnostics::{Error, Result};
use crate::magnitude::{MAX_DIGITS, Magnitude};
use crate::product::ONE;
use proc_macro::{Delimiter, Span, TokenTree};
use std::num::IntErrorKind::{NegOverflow, PosOverflow};

const MAX_NUMBER_EXPONENT: i64 = 1000;
const MAX_UNIT_EXPONENT: i64 = 32;

#[derive(Clone)]
pub enum Leaf {
    Number(Magnitude),
    Name(Path),
}

#[derive(Clone)]
pub struct Expression {
    /// Each leaf with its exponent in sixtieths.
    pub powers: Vec<(Leaf, i64)>,
    /// Where a minus makes it negative.
    pub minus: Option<Span>,
    /// As it is shown in documentation.
    pub text: String,
    pub first: Span,
    last: Span,
}

impl Expression {
    pub fn of_path(path: &Path) -> Self {
        let (text, span) = (path.last.text.clone(), path.last.span);
        Self {
            powers: vec![(Leaf::Name(path.clone()), ONE)],
            minus: None,
            text,
            first: span,
            last: span,
        }
    }

    /// An error that underlines the whole expression.
    pub fn error(&self, message: impl Into<String>) -> Error {
        Error::across(self.first, self.last, message.into())
    }

    pub fn paths(&self) -> Vec<&Path> {
        let mut paths = Vec::new();
        for (leaf, _) in &self.powers {
            if let Leaf::Name(path) = leaf {
                paths.push(path);
            }
        }
        paths
    }

    /// The path, if that is all there is.
    pub fn sole_path(&self) -> Option<&Path> {
        if let [(Leaf::Name(path), ONE)] = &self.powers[..] { Some(path) } else { None }
    }

    /// The path, if the expression is only a multiple of it.
    pub fn sole_name(&self) -> Option<&Path> {
        let mut found = None;
        for power in &self.powers {
            match power {
                (Leaf::Number(_), _) => {}
                (Leaf::Name(path), ONE) if found.is_none() => found = Some(path),
                (Leaf::Name(_), _) => return None,
            }
        }
        found
    }

    pub fn parse(input: &mut Input) -> Result<Self> {
        let expression = Self::parse_signed(input)?;
        match expression.minus {
            Some(minus) => Err(Error::new(minus, NEGATIVE)),
            None => Ok(expression),
        }
    }

    /// Reads punctuation and an expression, if that punctuation comes next.
    pub fn parse_after(input: &mut Input, marks: &str) -> Result<Option<Self>> {
        Ok(if input.take(marks) { Some(Self::parse(input)?) } else { None })
    }

    /// Reads an expression that may be negative.
    pub fn parse_signed(input: &mut Input) -> Result<Self> {
        let first = input.span();
        let mut expression =
            Self { powers: Vec::new(), minus: None, text: String::new(), first, last: first };
        expression.product(input)?;
        if input.peek("+") || input.peek("-") {
            return Err(input.error(
                "a definition only multiplies and divides; for a shifted zero, add `, offset 273.15 * Kelvin`",
            ));
        }
        Ok(expression)
    }

    /// Reads an expression with no names in it.
    pub fn parse_number(input: &mut Input, signed: bool) -> Result<(Magnitude, Self)> {
        let expression = if signed { Self::parse_signed(input)? } else { Self::parse(input)? };
        let mut number = Magnitude::default();
        for (leaf, exponent) in &expression.powers {
            match leaf {
                Leaf::Number(factor) => {
                    number.multiply(factor, *exponent).ok_or_else(|| expression.too_fine())?
                }
                Leaf::Name(path) => {
                    return Err(path.error("expected a plain number here".to_owned()));
                }
            }
        }
        expression.check_range(&number)?;
        Ok((number, expression))
    }

    pub fn too_fine(&self) -> Error {
        self.error(
            "this gives an exponent whose denominator does not divide 60, which is the limit",
        )
    }

    pub fn check_range(&self, number: &Magnitude) -> Result<()> {
        if number.is_in_range() {
            return Ok(());
        }
        let size = number.log10().round();
        Err(self.error(format!(
            "this factor, about 1e{size}, is outside the limits of 1e-307 to 1e308"
        )))
    }

    fn product(&mut self, input: &mut Input) -> Result<()> {
        // The 1 of `1 / Second` only stands in for a numerator.
        let placeholder = matches!(input.ahead(0), Some(TokenTree::Literal(one)) if one.to_string() == "1")
            && input.punctuation_at(1, "/");
        self.power(input, 1)?;
        if placeholder {
            self.powers.pop();
        }
        loop {
            let (sign, text) = if input.peek("*") { (1, " * ") } else { (-1, " / ") };
            if sign < 0 && !input.peek("/") {
                return Ok(());
            }
            input.next();
            if input.peek("*") {
                return Err(input.error("write a power with `^`, as in `Second^2`"));
            }
            self.text += text;
            self.power(input, sign)?;
        }
    }

    fn power(&mut self, input: &mut Input, sign: i64) -> Result<()> {
        let start = self.powers.len();
        if input.take("-") {
            let minus = input.last_span();
            if self.text.bytes().any(|byte| byte != b'(') {
                return Err(Error::new(minus, NEGATIVE));
            }
            self.minus = Some(minus);
            self.text += "-";
        }
        let was_negative = self.minus.is_some();
        self.primary(input)?;
        if let Some(minus) = self.minus.filter(|_| !was_negative && input.peek("^")) {
            return Err(Error::new(minus, NEGATIVE));
        }
        let (top, bottom) = if input.take("^") { self.exponent(input)? } else { (1, 1) };
        for (leaf, exponent) in &mut self.powers[start..] {
            let scaled = *exponent * top * sign;
            let (limit, of) = match leaf {
                Leaf::Number(_) => (MAX_NUMBER_EXPONENT, "numbers"),
                Leaf::Name(_) => (MAX_UNIT_EXPONENT, "units"),
            };
            if scaled % bottom != 0 {
                return Err(Error::new(self.last, "the denominator of an exponent must divide 60"));
            } else if (scaled / bottom).abs() > limit * ONE {
                return Err(Error::new(
                    self.last,
                    format!("exponents of {of} are limited to -{limit}..={limit}"),
                ));
            }
            *exponent = scaled / bottom;
        }
        Ok(())
    }

    fn primary(&mut self, input: &mut Input) -> Result<()> {
        if let Some(mut inside) = input.brackets(Delimiter::Parenthesis) {
            self.text += "(";
            self.product(&mut inside)?;
            if !inside.is_empty() {
                return Err(inside.error("expected `*`, `/` or `)`"));
            }
            self.text += ")";
        } else if let Some((literal, span)) =
            input.literal(|first| first.is_ascii_digit() || first == '-')
        {
            self.text += &literal;
            self.powers.push((Leaf::Number(number(&literal, span)?), ONE));
        } else if input.peek("::") || !input.word_at(0).is_empty() {
            let path = Path::parse(input)?;
            self.text += &path.last.text;
            let leaf = match path.text.as_str() {
                "pi" | "π" => Leaf::Number(Magnitude::pi()),
                "ln" => self.logarithm(input)?,
                _ => Leaf::Name(path),
            };
            self.powers.push((leaf, ONE));
        } else {
            return Err(input.error("expected a number, a name or `(`"));
        }
        self.last = input.last_span();
        Ok(())
    }

    fn logarithm(&mut self, input: &mut Input) -> Result<Leaf> {
        let mut inside = input
            .brackets(Delimiter::Parenthesis)
            .ok_or_else(|| input.error("expected `(` after `ln`"))?;
        let span = inside.span();
        match inside.signed_number().unwrap_or_default().parse::<u32>() {
            Ok(argument @ 2..) if inside.is_empty() => {
                self.text += &format!("({argument})");
                Ok(Leaf::Number(Magnitude::ln(argument)))
            }
            _ => Err(Error::new(span, "`ln` takes a whole number from 2 to 4294967295")),
        }
    }

    /// Reads `2`, `-2` or `(3/2)`.
    fn exponent(&mut self, input: &mut Input) -> Result<(i64, i64)> {
        let Some(mut inside) = input.brackets(Delimiter::Parenthesis) else {
            let top = whole_exponent(input)?;
            self.last = input.last_span();
            self.text += &format!("^{top}");
            return Ok((top, 1));
        };
        self.last = input.last_span();
        let top = whole_exponent(&mut inside)?;
        let bottom = if inside.take("/") { whole_exponent(&mut inside)? } else { 1 };
        if bottom <= 0 || !inside.is_empty() {
            return Err(Error::new(
                self.last,
                "write a fractional exponent as `(3/2)`, with a denominator above zero",
            ));
        }
        self.text += &format!("^({top}/{bottom})");
        Ok((top, bottom))
    }
}

fn whole_exponent(input: &mut Input) -> Result<i64> {
    let span = input.span();
    match input.signed_number().unwrap_or_default().parse::<i32>() {
        Ok(exponent) => Ok(exponent.into()),
        // One too long to read is past every limit, and is reported as that.
        Err(error) if matches!(error.kind(), PosOverflow | NegOverflow) => Ok(i32::MAX.into()),
        Err(_) => Err(Error::new(span, "expected an exponent such as `2`, `-1` or `(3/2)`")),
    }
}

const NEGATIVE: &str = "a factor must be above zero; remove the minus";

/// A decimal literal, exactly.
fn number(literal: &str, span: Span) -> Result<Magnitude> {
    let refuse = |message: &str| Error::new(span, message);
    let text = literal.replace('_', "").to_lowercase();
    let (digits, tens) = text.split_once('e').unwrap_or((&text, "0"));
    let (whole, fraction) = digits.split_once('.').unwrap_or((digits, ""));
    let digits = format!("{whole}{fraction}");
    let is_digits = |text: &str| text.bytes().all(|byte| byte.is_ascii_digit());
    if digits.starts_with('-') {
        return Err(refuse(NEGATIVE));
    } else if !is_digits(&digits)
        || !is_digits(tens.strip_prefix('+').or(tens.strip_prefix('-')).unwrap_or(tens))
    {
        return Err(refuse("write a plain decimal number, with no suffix and no base prefix"));
    }
    let significant = digits.trim_end_matches('0');
    let shift = (digits.len() - significant.len()) as i64 - fraction.len() as i64;
    match (significant.trim_start_matches('0'), tens.parse::<i32>()) {
        ("", _) => Err(refuse("a factor cannot be zero")),
        (_, Err(_) | Ok(..-32768 | 32768..)) => {
            Err(refuse("this factor is outside the limits of 1e-307 to 1e308"))
        }
        (digits, Ok(tens)) => match digits.parse() {
            Ok(value) if digits.len() <= MAX_DIGITS => {
                Ok(Magnitude::decimal(value, i64::from(tens) + shift))
            }
            _ => Err(refuse(&format!("a number is limited to {MAX_DIGITS} significant digits"))),
        },
    }
}
