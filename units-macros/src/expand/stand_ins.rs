//! The output for a system with mistakes: the errors, and a stand-in for every name.
//!
//! The first error stands as the length of an array, and the stand-ins are made from that array's
//! item. The compiler gives it its error type, about which it reports nothing further, so code
//! that uses the system raises no errors of its own.

use super::{allow, prefix_relay};
use crate::identity::Identity;
use crate::lists::Listed;
use crate::model::{Category, Failure};
use proc_macro2::{TokenStream, TokenTree};
use quote::{format_ident, quote};

pub fn stand_ins(
    core: &TokenTree,
    Failure { outline, errors, names }: &Failure,
    identity: Identity,
) -> TokenStream {
    let (system, visibility, allow) = (
        &outline.header.name,
        outline.header.visibility.at(super::at(&outline.header.name)),
        allow(false),
    );
    let preamble = quote!(#[doc(hidden)] #allow #visibility);
    let broken = format_ident!("__Broken{:x}", identity.unique);
    // A value of the error type itself would leave `2.0 * Mile` a bare float.
    let unit = format_ident!("{broken}Unit");
    let mut errors = errors.iter().map(syn::Error::to_compile_error);
    let first = errors.next();
    let is_free = |own: &crate::tokens::Name| names.iter().all(|(other, _)| other.text != own.text);
    let own = [system.clone(), system.rates()].into_iter().filter(is_free).map(|own| own.mention());
    let items = names.iter().map(|(name, category)| (name.mention(), category)).map(|(name, category)| match category {
        Category::Quantity => quote!(#preamble type #name<__T = ::core::primitive::f64> = #core::Quantity<#broken, __T>;),
        Category::Constant => quote! {
            #preamble type #name = #broken;
            #preamble const #name: #core::Quantity<#unit> = #core::Quantity::new(0.0);
        },
        _ => quote! {
            #preamble type #name = #broken;
            #preamble const #name: #core::Unit<#unit> = #core::Unit::new();
        },
    });
    let (topics, relay) =
        (outline.topics.iter().map(|topic| topic.name.mention()), prefix_relay(outline, identity));
    // A module whose name is taken has been refused.
    let mut taken = outline.topics.iter().map(|topic| &topic.name.text).listed();
    taken.push(&system.text);
    let modules = outline.modules.iter().map(|(module, _)| module).filter(|module| {
        let is_new = is_free(&module.name) && !taken.contains(&&module.name.text);
        taken.push(&module.name.text);
        is_new
    });
    let modules = modules.map(|module| {
        let quantities = names.iter().filter(|(_, category)| *category == Category::Quantity);
        let mut aliases = quantities.map(|(name, _)| name.mention()).listed();
        for path in &module.with {
            let added = path.last.mention();
            if !aliases.contains(&added) {
                aliases.push(added);
            }
        }
        let name = module.name.mention();
        quote!(#preamble mod #name { #(pub type #aliases = super::#broken;)* })
    });
    quote! {
        #preamble type #broken = <[(); #first] as ::core::iter::IntoIterator>::Item;
        #(#errors)*
        #preamble struct #unit {}
        impl #core::__private::Atom for #unit {
            type Place = #broken;
            type System = #broken;
            type Names = #broken;
            type Dim = #broken;
            type Role = #core::__private::PhysicalRole;
        }
        #(#preamble type #own = #broken;)*
        #(#items)*
        #(#preamble mod #topics { #[allow(unused_imports)] pub use super::*; })*
        #(#modules)*
        #relay
    }
}
