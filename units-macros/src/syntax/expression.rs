//! Expressions. They only multiply, so each is read straight into a list of powers.

use super::Path;
use crate::magnitude::{MAX_DIGITS, Magnitude};
use crate::product::ONE;
use proc_macro2::{Ident, Literal, Span, TokenStream};
use syn::ext::IdentExt;
use syn::parse::{Parse, ParseStream};
use syn::{LitFloat, LitInt, Token, parenthesized, token};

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
    pub fn error(&self, message: impl std::fmt::Display) -> syn::Error {
        let ends =
            [self.first, self.last].map(|span| proc_macro2::TokenTree::from(Ident::new("_", span)));
        syn::Error::new_spanned(TokenStream::from_iter(ends), message)
    }

    pub fn paths(&self) -> impl Iterator<Item = &Path> {
        self.powers
            .iter()
            .filter_map(|(leaf, _)| if let Leaf::Name(path) = leaf { Some(path) } else { None })
    }

    /// The path, if that is all there is.
    pub fn sole_path(&self) -> Option<&Path> {
        if let [(Leaf::Name(path), ONE)] = &self.powers[..] { Some(path) } else { None }
    }

    /// Reads an expression that may be negative.
    pub fn parse_signed(input: ParseStream<'_>) -> syn::Result<Self> {
        let first = input.span();
        let mut expression =
            Self { powers: Vec::new(), minus: None, text: String::new(), first, last: first };
        expression.product(input)?;
        if input.peek(Token![+]) || input.peek(Token![-]) {
            return Err(input.error(
                "a definition only multiplies and divides; for a shifted zero, add `, offset 273.15 * Kelvin`",
            ));
        }
        Ok(expression)
    }

    /// Reads an expression with no names in it.
    pub fn parse_number(input: ParseStream<'_>, signed: bool) -> syn::Result<(Magnitude, Self)> {
        let expression = if signed { Self::parse_signed(input)? } else { input.parse()? };
        let mut number = Magnitude::default();
        for (leaf, exponent) in &expression.powers {
            match leaf {
                Leaf::Number(factor) => {
                    number.multiply(factor, *exponent).ok_or_else(|| expression.too_fine())?
                }
                Leaf::Name(path) => {
                    return Err(syn::Error::new_spanned(
                        &path.tokens,
                        "expected a plain number here",
                    ));
                }
            }
        }
        expression.check_range(&number)?;
        Ok((number, expression))
    }

    pub fn too_fine(&self) -> syn::Error {
        self.error(
            "this gives an exponent whose denominator does not divide 60, which is the limit",
        )
    }

    pub fn check_range(&self, number: &Magnitude) -> syn::Result<()> {
        if number.is_in_range() {
            return Ok(());
        }
        let size = number.log10().round();
        Err(self.error(format!(
            "this factor, about 1e{size}, is outside the limits of 1e-307 to 1e308"
        )))
    }

    fn product(&mut self, input: ParseStream<'_>) -> syn::Result<()> {
        // The 1 of `1 / Second` only stands in for a numerator.
        let ahead = input.fork();
        let placeholder = ahead.parse::<LitInt>().is_ok_and(|one| one.to_string() == "1")
            && ahead.peek(Token![/]);
        self.power(input, 1)?;
        if placeholder {
            self.powers.pop();
        }
        loop {
            let (sign, text) = if input.peek(Token![*]) { (1, " * ") } else { (-1, " / ") };
            if sign < 0 && !input.peek(Token![/]) {
                return Ok(());
            }
            input.parse::<proc_macro2::Punct>()?;
            if input.peek(Token![*]) {
                return Err(input.error("write a power with `^`, as in `Second^2`"));
            }
            self.text += text;
            self.power(input, sign)?;
        }
    }

    fn power(&mut self, input: ParseStream<'_>, sign: i64) -> syn::Result<()> {
        let start = self.powers.len();
        if let Some(minus) = input.parse::<Option<Token![-]>>()? {
            if !self.text.is_empty() {
                return Err(syn::Error::new(minus.span, NEGATIVE));
            }
            (self.minus, self.text) = (Some(minus.span), "-".to_owned());
        }
        self.primary(input)?;
        let (top, bottom) = if input.parse::<Option<Token![^]>>()?.is_some() {
            self.exponent(input)?
        } else {
            (1, 1)
        };
        for (leaf, exponent) in &mut self.powers[start..] {
            let scaled = *exponent * top * sign;
            let (limit, of) = match leaf {
                Leaf::Number(_) => (MAX_NUMBER_EXPONENT, "numbers"),
                Leaf::Name(_) => (MAX_UNIT_EXPONENT, "units"),
            };
            if scaled % bottom != 0 {
                return Err(syn::Error::new(
                    self.last,
                    "the denominator of an exponent must divide 60",
                ));
            } else if (scaled / bottom).abs() > limit * ONE {
                return Err(syn::Error::new(
                    self.last,
                    format!("exponents of {of} are limited to -{limit}..={limit}"),
                ));
            }
            *exponent = scaled / bottom;
        }
        Ok(())
    }

    fn primary(&mut self, input: ParseStream<'_>) -> syn::Result<()> {
        self.last = input.span();
        let leaf = if input.peek(token::Paren) {
            let inside;
            let brackets = parenthesized!(inside in input);
            self.text += "(";
            self.product(&inside)?;
            if !inside.is_empty() {
                return Err(inside.error("expected `*`, `/` or `)`"));
            }
            self.text += ")";
            self.last = brackets.span.close();
            return Ok(());
        } else if input.peek(LitInt) || input.peek(LitFloat) {
            let literal: Literal = input.parse()?;
            self.text += &literal.to_string();
            Leaf::Number(number(&literal)?)
        } else if input.peek(Ident::peek_any) || input.peek(Token![::]) {
            let path: Path = input.parse()?;
            self.text += &path.last.text;
            self.last = path.last.span;
            match path.text.as_str() {
                "pi" | "π" => Leaf::Number(Magnitude::pi()),
                "ln" if input.peek(token::Paren) => self.logarithm(input)?,
                _ => Leaf::Name(path),
            }
        } else {
            return Err(input.error("expected a number, a name or `(`"));
        };
        self.powers.push((leaf, ONE));
        Ok(())
    }

    fn logarithm(&mut self, input: ParseStream<'_>) -> syn::Result<Leaf> {
        let inside;
        self.last = parenthesized!(inside in input).span.close();
        let span = inside.span();
        let argument = inside.parse::<LitInt>().and_then(|literal| literal.base10_parse::<u32>());
        let Some(argument) = argument.ok().filter(|argument| *argument > 1 && inside.is_empty())
        else {
            return Err(syn::Error::new(span, "`ln` takes a whole number from 2 to 4294967295"));
        };
        self.text += &format!("({argument})");
        Ok(Leaf::Number(Magnitude::ln(argument)))
    }

    /// Reads `2`, `-2` or `(3/2)`.
    fn exponent(&mut self, input: ParseStream<'_>) -> syn::Result<(i64, i64)> {
        let whole = |input: ParseStream<'_>| {
            let literal: LitInt = input.parse().map_err(|error| {
                syn::Error::new(error.span(), "expected an exponent such as `2`, `-1` or `(3/2)`")
            })?;
            // One too long to read is past every limit, and is reported as that.
            syn::Result::Ok(literal.base10_parse::<i32>().map_or(i64::from(i32::MAX), i64::from))
        };
        self.last = input.span();
        if !input.peek(token::Paren) {
            let top = whole(input)?;
            self.text += &format!("^{top}");
            return Ok((top, 1));
        }
        let inside;
        self.last = parenthesized!(inside in input).span.join();
        let top = whole(&inside)?;
        let bottom =
            if inside.parse::<Option<Token![/]>>()?.is_some() { whole(&inside)? } else { 1 };
        if bottom <= 0 || !inside.is_empty() {
            return Err(syn::Error::new(
                self.last,
                "write a fractional exponent as `(3/2)`, with a denominator above zero",
            ));
        }
        self.text += &format!("^({top}/{bottom})");
        Ok((top, bottom))
    }
}

const NEGATIVE: &str = "a factor must be above zero; remove the minus";

impl Parse for Expression {
    fn parse(input: ParseStream<'_>) -> syn::Result<Self> {
        let expression = Self::parse_signed(input)?;
        expression
            .minus
            .map_or(Ok(()), |minus| Err(syn::Error::new(minus, NEGATIVE)))
            .map(|()| expression)
    }
}

/// A decimal literal, exactly.
fn number(literal: &Literal) -> syn::Result<Magnitude> {
    let refuse = |message: &str| syn::Error::new(literal.span(), message);
    let text = literal.to_string().replace('_', "").to_lowercase();
    let (digits, tens) = text.split_once('e').unwrap_or((&text, "0"));
    let (whole, fraction) = digits.split_once('.').unwrap_or((digits, ""));
    let digits = format!("{whole}{fraction}");
    if digits.starts_with('-') {
        return Err(refuse(NEGATIVE));
    } else if !digits
        .bytes()
        .chain(tens.trim_start_matches(['+', '-']).bytes())
        .all(|byte| byte.is_ascii_digit())
    {
        return Err(refuse("write a plain decimal number, with no suffix and no base prefix"));
    }
    let significant = digits.trim_end_matches('0');
    let shift = (digits.len() - significant.len()) as i64 - fraction.len() as i64;
    match (significant.trim_start_matches('0'), tens.parse::<i16>()) {
        ("", _) => Err(refuse("a factor cannot be zero")),
        (_, Err(_)) => Err(refuse("this factor is outside the limits of 1e-307 to 1e308")),
        (digits, Ok(tens)) => match digits.parse() {
            Ok(value) if digits.len() <= MAX_DIGITS => {
                Ok(Magnitude::decimal(value, i64::from(tens) + shift))
            }
            _ => Err(refuse(&format!("a number is limited to {MAX_DIGITS} significant digits"))),
        },
    }
}
