//! What comes from other systems and from Rust, and the checks of it that the compiler makes.

use super::{Emitter, Scope};
use crate::ids::{ExternalId, IntegerId, numbered};
use crate::model::{Check, Deferred, External, Match, Requirement, Usage};
use proc_macro2::{Group, Ident, Span, TokenStream, TokenTree};
use quote::{TokenStreamExt, format_ident, quote};

impl Emitter<'_> {
    /// An error about a name from another system then points at where that name was written.
    fn external_name(&self, id: ExternalId, ending: &str) -> Ident {
        let span = self.model.externals[id].path.last.span();
        format_ident!("__{}Borrows{}{ending}", self.system_name().text, id.0, span = span)
    }

    /// The alias of an external path.
    pub fn external(&self, id: ExternalId, from: Scope) -> TokenStream {
        self.path(&self.external_name(id, ""), None, from)
    }

    pub fn external_unit(&self, id: ExternalId, from: Scope) -> TokenStream {
        let (core, external) = (&self.core, self.external(id, from));
        quote!(<#external as #core::Measure>::Unit)
    }

    /// Names each external path once, so that a wrong one gives one error.
    ///
    /// The path goes through an array whose length checks what it is. If that fails, the alias is
    /// the compiler's error type, about which it reports nothing further.
    pub fn externals(&mut self) {
        for (id, External { path, allow: own_allow, usage }) in
            numbered(&self.model.externals, ExternalId)
        {
            let (core, allow, unchecked, name) = (
                &self.core,
                super::allow(false),
                self.external_name(id, "_"),
                self.external_name(id, ""),
            );
            let checked = match usage.map(|usage| match usage {
                Usage::Measure => quote!(is_measure),
                Usage::Origin => quote!(is_origin),
            }) {
                Some(check) => {
                    quote!(<[#unchecked; #core::#check::<#unchecked>()] as ::core::iter::IntoIterator>::Item)
                }
                None => quote!(#unchecked),
            };
            let system_allow = &self.model.outline.header.attributes.allow;
            self.publish(
                None,
                quote! {
                    #allow #system_allow #own_allow type #unchecked = #path;
                    #allow type #name = #checked;
                },
            );
        }
    }

    pub fn integer(&self, id: IntegerId) -> Ident {
        format_ident!("__INTEGER{}", id.0)
    }

    /// Splits each Rust constant into its primes, once.
    pub fn integers(&mut self) {
        for (id, integer) in numbered(&self.model.integers, IntegerId) {
            let (core, name, block, span) =
                (&self.core, self.integer(id), &integer.block, integer.block.span());
            let at = Span::call_site().located_at(span);
            let checked =
                respanned(quote!(#core::DerivedSize::of_integer(__value as #core::i128)), at);
            self.hide(quote! {
                #[allow(unused_braces)]
                static #name: #core::DerivedSize = { let __value = #core::integer(#block); #checked };
            });
        }
    }

    pub fn deferred_checks(&mut self) {
        let (core, mut required) = (self.core.clone(), Vec::new());
        for Deferred { span, check } in &self.model.deferred {
            let call = match check {
                Check::Dimension { found, expected, how } => {
                    let (found, expected) =
                        (self.dimension_type(found), self.dimension_type(expected));
                    match how {
                        Match::Strict => quote!(check_dimension::<#found, #expected>()),
                        Match::Declared => {
                            quote!(check_dimension::<#core::Declared<#found>, #core::Declared<#expected>>())
                        }
                    }
                }
                Check::One(size) => {
                    let size = self.size(size);
                    quote!(require_one(#size))
                }
                Check::External(id, requirement) if required.contains(&(id, requirement)) => {
                    continue;
                }
                Check::External(id, requirement) => {
                    required.push((id, requirement));
                    let external = self.external(*id, None);
                    match requirement {
                        Requirement::Unit => quote!(require_unit::<#external>()),
                        Requirement::Amount => quote!(require_amount::<#external>()),
                        Requirement::Plain => quote!(require_plain::<#external>()),
                        Requirement::NoOffset => quote!(require_no_offset::<#external>()),
                    }
                }
                Check::Holds { module, parent } => {
                    let parent = respanned(quote!(#parent), *span);
                    self.hide(quote!(#[allow(unused_imports)] use #module #parent as _;));
                    continue;
                }
            };
            self.hide(respanned(quote!(const _: () = #core::#call;), *span));
        }
    }
}

/// Moves every token to a span, so that an error in them points there.
fn respanned(tokens: TokenStream, span: Span) -> TokenStream {
    let mut moved = TokenStream::new();
    for mut tree in tokens {
        if let TokenTree::Group(group) = &tree {
            tree = Group::new(group.delimiter(), respanned(group.stream(), span)).into();
        }
        tree.set_span(span);
        moved.append(tree);
    }
    moved
}
