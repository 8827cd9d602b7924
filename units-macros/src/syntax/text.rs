//! Symbols and names for use in text.

use super::input::{Input, begins};
use crate::diagnostics::{Error, Result};
use proc_macro::Span;

const MAX_LENGTH: usize = 64;

#[derive(Clone)]
pub struct Text {
    pub value: String,
    pub span: Span,
}

impl Text {
    pub fn parse(input: &mut Input) -> Result<Self> {
        Self::parse_any(input)?
            .ok_or_else(|| input.error("expected a symbol or name in quotes, such as \"m\""))
    }

    /// Reads a string if one comes next.
    pub fn parse_any(input: &mut Input) -> Result<Option<Self>> {
        let Some((source, span)) = input.literal(|first| first == '"' || first == 'r') else {
            return Ok(None);
        };
        let value = unquote(&source).unwrap_or_default();
        let mistake = if value.is_empty()
            || value.trim() != value
            || value.chars().any(char::is_control)
        {
            "a symbol or name cannot be empty, hold a control character, or start or end with a space".to_owned()
        } else if begins(&value, |c| {
            c.is_ascii_digit() || matches!(c, '+' | '-' | '−' | '.' | ',' | '_')
        }) {
            "a symbol or name cannot start with a digit, a sign or a separator: it would be read as part of the number".to_owned()
        } else if value.len() > MAX_LENGTH {
            format!("a symbol or name is limited to {MAX_LENGTH} bytes")
        } else {
            return Ok(Some(Self { value, span }));
        };
        Err(Error::new(span, mistake))
    }

    /// Any number of strings, side by side.
    pub fn parse_all(input: &mut Input) -> Result<Vec<Self>> {
        let mut texts = Vec::new();
        while let Some(text) = Self::parse_any(input)? {
            texts.push(text);
        }
        Ok(texts)
    }

    /// One or more strings, side by side.
    pub fn parse_some(input: &mut Input) -> Result<Vec<Self>> {
        let first = Self::parse(input)?;
        let mut texts = Self::parse_all(input)?;
        texts.insert(0, first);
        Ok(texts)
    }
}

/// The value of a string literal, which the compiler has checked. `None` for the escapes of
/// control characters and line breaks, which no symbol can hold.
fn unquote(source: &str) -> Option<String> {
    let mut rest = source.get(source.find('"')? + 1..source.rfind('"')?)?;
    let mut value = String::new();
    while let Some((plain, escaped)) = rest.split_once('\\').filter(|_| !source.starts_with('r')) {
        let (code, after) = match escaped.split_at_checked(1)? {
            ("u", after) => after.strip_prefix('{')?.split_once('}')?,
            ("x", after) => after.split_at_checked(2)?,
            ("\\", after) => ("5c", after),
            ("'", after) => ("27", after),
            ("\"", after) => ("22", after),
            _ => return None,
        };
        value += plain;
        value.push(char::from_u32(u32::from_str_radix(&code.replace('_', ""), 16).ok()?)?);
        rest = after;
    }
    Some(value + rest)
}

#[cfg(test)]
mod tests {
    use super::unquote;

    #[test]
    fn string_literals_are_read_as_rust_reads_them() {
        assert_eq!(unquote(r#""µm""#).as_deref(), Some("µm"));
        assert_eq!(unquote(r#""\u{21_26}\x41\\\"\'""#).as_deref(), Some("\u{2126}A\\\"'"));
        assert_eq!(unquote(r##"r#"a\"b"#"##).as_deref(), Some(r#"a\"b"#));
        assert_eq!(unquote(r#""a\n""#), None);
    }
}
