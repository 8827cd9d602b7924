//! Fetches what a system needs from elsewhere: its topics, and its parents' prefixes.
//!
//! A macro sees only its own input. So each topic and each system defines a `macro_rules!` that
//! calls this macro back, with its tokens appended to the input it was given.

use crate::diagnostics::Diagnostics;
use crate::syntax::{self, Header, Include, Statement};
use proc_macro2::{Group, Ident, Span, TokenStream, TokenTree};
use quote::quote;

pub enum Step {
    /// Code that defines a topic, or that asks for the next piece.
    Emit(TokenStream),
    Complete(Gathered),
}

pub struct Gathered {
    /// The path of `units-core`.
    pub core: TokenTree,
    pub header: Header,
    pub statements: Vec<Statement>,
    /// What each `include` gave: nothing if its `cfg` is off.
    pub topics: Vec<TokenStream>,
    /// The prefix families of each parent.
    pub inherited: Vec<TokenStream>,
}

const MAX_TOPICS: usize = 48;

pub fn step(input: TokenStream, diagnostics: &mut Diagnostics) -> syn::Result<Step> {
    let mut trees = input.clone().into_iter();
    let (Some(core), Some(TokenTree::Group(body))) = (trees.next(), trees.next()) else {
        return Err(syn::Error::new(Span::call_site(), "call this through `unit_system!`"));
    };
    let mut pieces: Vec<_> = trees.filter_map(group).map(|piece| piece.stream()).collect();
    let mut statements = syntax::split(body.stream(), diagnostics).into_iter();
    let header = Header::parse(statements.next())?;
    if header.is_topic {
        let (relay, name) =
            (relay(&body.stream()), Ident::new("__unit_system_topic", Span::call_site()));
        return Ok(Step::Emit(quote! {
            #[allow(unused_macros)]
            macro_rules! #name { #relay }
            #[allow(unused_imports)]
            pub(crate) use #name;
        }));
    }
    let (includes, statements): (Vec<_>, Vec<_>) =
        statements.partition(|statement| statement.is("include"));
    let includes = includes.into_iter().map(Include::parse).collect::<syn::Result<Vec<_>>>()?;
    if let Some(extra) = includes.get(MAX_TOPICS) {
        return Err(syn::Error::new_spanned(
            &extra.path.tokens,
            format!("a system is limited to {MAX_TOPICS} topics"),
        ));
    }
    if let Some(Include { path, condition }) = includes.get(pieces.len()) {
        let relay = Ident::new("__unit_system_topic", path.last.span);
        let path = &path.tokens;
        return Ok(Step::Emit(match condition {
            None => quote! { #path::#relay! { #input } },
            Some(condition) => quote! {
                #[cfg(#condition)]
                #path::#relay! { #input }
                #[cfg(not(#condition))]
                #core::__private::expand! { #input {} }
            },
        }));
    }
    if let Some(parent) = header.parents.get(pieces.len() - includes.len()) {
        let path = &parent.tokens;
        return Ok(Step::Emit(quote! { #path! { #input } }));
    }
    let inherited = pieces.split_off(includes.len());
    Ok(Step::Complete(Gathered { core, header, statements, topics: pieces, inherited }))
}

fn group(tree: TokenTree) -> Option<Group> {
    if let TokenTree::Group(group) = tree { Some(group) } else { None }
}

/// The rule of a `macro_rules!` that hands `payload` to whichever invocation asks for it.
pub fn relay(payload: &TokenStream) -> TokenStream {
    quote! {
        ($core:tt $($state:tt)*) => { $core::__private::expand! { $core $($state)* { #payload } } };
    }
}
