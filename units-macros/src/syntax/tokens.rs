//! The small pieces of a declaration: names, paths, strings and lists of options.

use crate::diagnostics::suggestion;
use proc_macro2::{Group, Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::ext::IdentExt;
use syn::parse::{Parse, ParseStream};
use syn::{LitStr, Token};

/// An identifier, with its text at hand.
#[derive(Clone)]
pub struct Name {
    pub text: String,
    pub span: Span,
}

impl Name {
    pub fn new(ident: &Ident) -> Self {
        Self { text: ident.to_string(), span: ident.span() }
    }

    pub fn ident(&self) -> Ident {
        match self.text.strip_prefix("r#") {
            Some(raw) => Ident::new_raw(raw, self.span),
            None => Ident::new(&self.text, self.span),
        }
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

impl Parse for Name {
    fn parse(input: ParseStream<'_>) -> syn::Result<Self> {
        if input.peek(Ident::peek_any) {
            Ok(Self::new(&input.parse()?))
        } else {
            Err(input.error("expected a name"))
        }
    }
}

/// A name, or the path of something in another module.
#[derive(Clone)]
pub struct Path {
    pub tokens: TokenStream,
    pub text: String,
    pub last: Name,
    pub is_bare: bool,
}

impl Parse for Path {
    fn parse(input: ParseStream<'_>) -> syn::Result<Self> {
        let (mut tokens, mut text) = (TokenStream::new(), String::new());
        loop {
            if input.peek(Token![::]) {
                input.parse::<Token![::]>()?.to_tokens(&mut tokens);
                text += "::";
            }
            let segment = Ident::parse_any(input)
                .map_err(|error| syn::Error::new(error.span(), "expected a name"))?;
            let (last, is_bare) = (Name::new(&segment), text.is_empty());
            text += &last.text;
            segment.to_tokens(&mut tokens);
            if !input.peek(Token![::]) {
                return Ok(Self { tokens, text, last, is_bare });
            }
        }
    }
}

/// A symbol or a name for use in text.
#[derive(Clone)]
pub struct Text {
    pub value: String,
    pub span: Span,
}

const MAX_TEXT: usize = 64;

impl Parse for Text {
    fn parse(input: ParseStream<'_>) -> syn::Result<Self> {
        if !input.peek(LitStr) {
            return Err(input.error("expected a symbol or name in quotes, such as \"m\""));
        }
        let literal: LitStr = input.parse()?;
        let (value, span) = (literal.value(), literal.span());
        let mistake = if value.is_empty()
            || value.trim() != value
            || value.contains(char::is_control)
        {
            "a symbol or name cannot be empty, hold a control character, or start or end with a space".to_owned()
        } else if value.starts_with(|c: char| c.is_ascii_digit() || "+-−.,_".contains(c)) {
            "a symbol or name cannot start with a digit, a sign or a separator: it would be read as part of the number".to_owned()
        } else if value.len() > MAX_TEXT {
            format!("a symbol or name is limited to {MAX_TEXT} bytes")
        } else {
            return Ok(Self { value, span });
        };
        Err(syn::Error::new(span, mistake))
    }
}

/// Any number of strings, side by side.
pub fn texts(input: ParseStream<'_>) -> syn::Result<Vec<Text>> {
    let mut texts = Vec::new();
    while input.peek(LitStr) {
        texts.push(input.parse()?);
    }
    Ok(texts)
}

/// One or more strings, side by side.
pub fn symbols(input: ParseStream<'_>) -> syn::Result<Vec<Text>> {
    Ok([vec![input.parse()?], texts(input)?].concat())
}

/// Paths with commas between them, up to the next of `options`.
pub fn paths(input: ParseStream<'_>, options: &[&str]) -> syn::Result<Vec<Path>> {
    let mut paths = vec![input.parse()?];
    loop {
        let ahead = input.fork();
        let next = ahead.parse::<Token![,]>().and_then(|_| ahead.parse::<Path>());
        // A bare word in lower case is an option, or a slip for one.
        let is_option = |path: &Path| {
            path.is_bare && !options.is_empty() && path.text.starts_with(char::is_lowercase)
        };
        if next.as_ref().is_ok_and(is_option) || next.is_err() {
            return Ok(paths);
        }
        input.parse::<Token![,]>()?;
        paths.push(input.parse()?);
    }
}

/// Reads `, option …` up to the `;`. `read` parses what follows each option's word.
pub fn options(
    input: ParseStream<'_>,
    known: &[&str],
    mut read: impl FnMut(&Name) -> syn::Result<()>,
) -> syn::Result<()> {
    let mut seen = Vec::new();
    while !input.peek(Token![;]) {
        if !(input.peek(Token![,]) || seen.is_empty() && input.peek(Token![:])) {
            return Err(input.error(if known.is_empty() {
                "expected `;`"
            } else {
                "expected `,` or `;`"
            }));
        }
        input.parse::<TokenTree>()?;
        if input.peek(Token![;]) {
            break;
        }
        let word: Name = input.parse()?;
        if !known.contains(&word.text.as_str()) {
            let mut help = suggestion(&word.text, known.iter().copied());
            if help.is_empty() && !known.is_empty() {
                help = format!("; the options here are `{}`", known.join("`, `"));
            }
            return Err(syn::Error::new(
                word.span,
                format!("unknown option `{}`{help}", word.text),
            ));
        } else if seen.contains(&word.text) && word.text != "name" {
            return Err(syn::Error::new(
                word.span,
                format!("`{}` is given twice; remove one", word.text),
            ));
        }
        read(&word)?;
        seen.push(word.text);
    }
    input.parse::<Token![;]>().map(drop)
}

pub fn end(input: ParseStream<'_>) -> syn::Result<()> {
    options(input, &[], |_| Ok(()))
}

/// The doc comments among a statement's attributes. There may be no others.
pub fn docs(attributes: &[Group]) -> syn::Result<TokenStream> {
    match attributes.iter().find(|attribute| !is_attribute(attribute, "doc")) {
        None => Ok(quote! { #(# #attributes)* }),
        Some(other) => Err(syn::Error::new(
            other.span(),
            "only doc comments can stand here; for `cfg`, move the declaration to a topic and put `#[cfg]` on its `include`",
        )),
    }
}

pub fn is_attribute(attribute: &Group, name: &str) -> bool {
    match attribute.stream().into_iter().next() {
        Some(TokenTree::Ident(first)) => first == name,
        Some(TokenTree::Group(invisible)) => is_attribute(&invisible, name),
        _ => false,
    }
}
