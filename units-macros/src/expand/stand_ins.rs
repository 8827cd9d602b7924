//! The output for a system with mistakes: the errors, and a stand-in for every name.
//!
//! The first error stands where a type should. The compiler gives that its error type, about
//! which it reports nothing further, so code that uses the system raises no errors of its own.

use super::{allowances, prefix_relay};
use crate::diagnostics::Diagnostics;
use crate::identity::Identity;
use crate::resolve::Names;
use crate::syntax::{Body, System};
use proc_macro2::{TokenStream, TokenTree};
use quote::{format_ident, quote};

pub fn stand_ins(
    core: &TokenTree,
    system: &System,
    names: &Names<'_>,
    identity: Identity,
    diagnostics: Diagnostics,
) -> TokenStream {
    let mut errors =
        diagnostics.into_errors().into_iter().flatten().map(syn::Error::into_compile_error);
    let first = errors
        .next()
        .unwrap_or_else(|| quote!(::core::compile_error!("this system could not be resolved")));
    let (allowances, visibility) = (allowances(), system.header.visibility(false));
    let (name, broken) = (&system.header.name, format_ident!("__Broken{:016x}", identity.unique));
    let prelude = quote!(#[doc(hidden)] #allowances #visibility);
    let mut output =
        quote!(#prelude type #broken = #first; #(#errors)* #prelude type #name = #broken;);
    let rates = format_ident!("{}Rates", name, span = name.span());
    if names.generated.iter().all(|(name, _)| rates != name.text) {
        output.extend(quote!(#prelude type #rates = #broken;));
    }
    for (name, index) in &names.generated {
        let name = name.ident();
        let is_quantity = match &system.declarations[*index].body {
            Body::Broken { keyword, .. } => {
                ["dimension", "quantity", "kind"].contains(&keyword.as_str())
            }
            body => matches!(body, Body::Dimension(..) | Body::Quantity(_) | Body::Kind(_)),
        };
        output.extend(match is_quantity {
            true => quote!(#prelude type #name<__T = ::core::primitive::f64> = #core::Quantity<#broken, __T>;),
            false => quote!(#prelude type #name = #broken; #prelude const #name: #broken = loop {};),
        });
    }
    for topic in system.topics.iter().map(|topic| &topic.name) {
        output.extend(quote!(#prelude mod #topic { #[allow(unused_imports)] pub use super::*; }));
    }
    output.extend(prefix_relay(system, identity));
    output
}
