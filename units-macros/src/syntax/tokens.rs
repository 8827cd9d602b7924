//! The small pieces of a declaration: names, paths and lists of options.

use super::input::{Input, begins, flatten};
use crate::diagnostics::{Error, Result, suggestion};
use crate::output::{join, stream};
use proc_macro::{Group, Ident, Punct, Spacing, Span, TokenStream, TokenTree};

/// An identifier, with its text at hand.
#[derive(Clone)]
pub struct Name {
    pub text: String,
    pub span: Span,
}

const RESERVED: &str = "_ abstract as async await become box break const continue crate do dyn else enum extern false \
    final fn for gen if impl in let loop macro match mod move mut override priv pub ref return self Self static \
    struct super trait true try type typeof unsafe unsized use virtual where while yield";

impl Name {
    pub fn parse(input: &mut Input) -> Result<Self> {
        let name = Self::new(&input.ident().ok_or_else(|| input.error("expected a name"))?);
        if name.is_reserved() {
            return Err(Error::new(
                name.span,
                format!("`{}` is reserved in Rust; choose another name", name.text),
            ));
        }
        Ok(name)
    }

    pub fn is_reserved(&self) -> bool {
        self.text == "Self"
            || !begins(&self.text, char::is_uppercase)
                && RESERVED.split(' ').any(|word| word == self.text)
    }

    pub fn new(ident: &Ident) -> Self {
        Self { text: ident.to_string(), span: ident.span() }
    }

    pub fn ident(&self) -> Ident {
        match self.text.strip_prefix("r#") {
            Some(raw) => Ident::new_raw(raw, self.span),
            None => Ident::new(&self.text, self.span),
        }
    }

    /// The name of a system's table of rates.
    pub fn rates_of(system: &Self) -> Self {
        Self { text: format!("{}Rates", system.bare()), span: system.span }
    }

    /// The name without `r#`.
    pub fn bare(&self) -> &str {
        self.text.trim_start_matches("r#")
    }

    /// Its words in lower case: `NauticalMile` gives `nautical mile`.
    pub fn words(&self, separator: char) -> String {
        let mut words = String::new();
        let mut previous = '_';
        for letter in self.bare().chars() {
            if letter.is_uppercase() && previous != '_' && !previous.is_uppercase() {
                words.push(separator);
            }
            words.extend(if letter == '_' { separator } else { letter }.to_lowercase());
            previous = letter;
        }
        words
    }
}

/// A name, or the path of something in another module.
#[derive(Clone)]
pub struct Path {
    pub tokens: TokenStream,
    pub text: String,
    first: Span,
    /// The segment before the last, if there is one.
    pub qualifier: String,
    pub last: Name,
    pub is_bare: bool,
}

impl Path {
    pub fn parse(input: &mut Input) -> Result<Self> {
        let (first, mut trees, mut text) = (input.span(), Vec::new(), String::new());
        let mut qualifier = String::new();
        loop {
            if input.peek("::") {
                trees.extend(input.next());
                trees.extend(input.next());
                text += "::";
            }
            let segment = input.ident().ok_or_else(|| input.error("expected a name"))?;
            let (last, is_bare) = (Name::new(&segment), text.is_empty());
            text += &last.text;
            if last.text == "$crate" {
                // It means another crate in each macro that writes it.
                text += &last.span.file();
            }
            trees.push(segment.into());
            if !input.peek("::") {
                return Ok(Self { tokens: stream(trees), text, first, qualifier, last, is_bare });
            }
            qualifier = last.text;
        }
    }

    /// Paths with commas between them. Among options, a bare word in lower case ends the list: it
    /// is the next option, or a slip for one.
    pub fn parse_list(input: &mut Input, among_options: bool) -> Result<Vec<Self>> {
        let mut paths = vec![Self::parse(input)?];
        while input.peek(",") && !input.punctuation_at(1, ";") {
            if among_options
                && begins(&input.word_at(1), char::is_lowercase)
                && !input.punctuation_at(2, "::")
            {
                break;
            }
            input.next();
            paths.push(Self::parse(input)?);
        }
        Ok(paths)
    }

    pub fn error(&self, message: String) -> Error {
        Error::across(self.first, self.last.span, message)
    }
}

/// Reads `, option …` up to the `;`. `read` parses what follows each option's word.
pub fn options(
    input: &mut Input,
    known: &[&str],
    read: &mut dyn FnMut(&Name, &mut Input) -> Result<()>,
) -> Result<()> {
    let mut seen = Vec::new();
    while !input.peek(";") {
        if !(input.take(",") || seen.is_empty() && input.take(":")) {
            return Err(input.error(if known.is_empty() {
                "expected `;`"
            } else {
                "expected `,` or `;`"
            }));
        } else if input.peek(";") {
            break;
        }
        let word =
            Name::new(&input.ident().ok_or_else(|| input.error("expected an option or `;`"))?);
        if !known.contains(&word.text.as_str()) {
            let mut help = suggestion(&word.text, known);
            if help.is_empty() && !known.is_empty() {
                help = format!("; the options here are `{}`", join(known, "`, `"));
            }
            return Err(Error::new(word.span, format!("unknown option `{}`{help}", word.text)));
        } else if seen.contains(&word.text) && word.text != "name" {
            return Err(Error::new(
                word.span,
                format!("`{}` is given twice; remove one", word.text),
            ));
        }
        read(&word, input)?;
        seen.push(word.text);
    }
    Ok(())
}

pub fn end(input: &mut Input) -> Result<()> {
    options(input, &[], &mut |_, _| Ok(()))
}

/// The doc comments among a statement's attributes. There may be no others.
pub fn docs(attributes: &[Group]) -> Result<TokenStream> {
    let mut trees = Vec::new();
    for attribute in attributes {
        if !Input::new(flatten(attribute.stream()), attribute.span()).take_word("doc") {
            return Err(Error::new(
                attribute.span(),
                "only doc comments can stand here; for `cfg`, move the declaration to a topic and put `#[cfg]` on its `include`",
            ));
        }
        trees.push(TokenTree::from(Punct::new('#', Spacing::Alone)));
        trees.push(attribute.clone().into());
    }
    Ok(stream(trees))
}
