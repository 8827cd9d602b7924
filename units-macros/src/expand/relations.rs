//! Origins, correspondences, and the checks that are left to the compiler.

use super::{Emitter, numbered};
use crate::model::{Deferred, Match, OriginRef};
use crate::syntax::Body;
use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;

/// Moves all the tokens to the user's span, so that an error in them points there.
fn at(span: Span, tokens: TokenStream) -> TokenStream {
    let respan = |mut tree: proc_macro2::TokenTree| {
        if let proc_macro2::TokenTree::Group(group) = &tree {
            tree = proc_macro2::Group::new(group.delimiter(), at(span, group.stream())).into();
        }
        // `$crate` resolves by its own span, so it keeps that and moves only its position.
        let is_crate = matches!(&tree, proc_macro2::TokenTree::Ident(ident) if ident == "$crate");
        tree.set_span(if is_crate { tree.span().located_at(span) } else { span });
        tree
    };
    tokens.into_iter().map(respan).collect()
}

impl Emitter<'_> {
    pub fn root_type(&self, root: Option<OriginRef>) -> TokenStream {
        let core = self.core;
        match root {
            None => quote!(#core::AbsoluteZero),
            Some(OriginRef::Own(index)) => self.item_path(index, None),
            Some(OriginRef::External(index)) => {
                let origin = self.external(index, None);
                quote!(<#origin as __p::Origin>::Root)
            }
        }
    }

    fn origin_info(&self, origin: OriginRef) -> TokenStream {
        match origin {
            OriginRef::Own(index) => {
                let info = numbered("ORIGIN", index);
                quote!(&#info)
            }
            OriginRef::External(index) => {
                let origin = self.external(index, None);
                quote!(<#origin as __p::Origin>::INFO)
            }
        }
    }

    pub fn origins(&mut self) {
        for (&index, origin) in &self.model.origins {
            let (info, id) = (numbered("ORIGIN", index), self.identity.id(index));
            let root = match origin.root {
                None => quote!(0),
                Some(OriginRef::Own(root)) => {
                    quote::ToTokens::into_token_stream(self.identity.id(root))
                }
                Some(external) => {
                    let external = self.origin_info(external);
                    quote!(#external.root)
                }
            };
            let optional = |value: Option<TokenStream>| {
                value.map_or(quote!(__p::None), |value| quote!(__p::Some(#value)))
            };
            let parent = optional(origin.parent.map(|parent| self.origin_info(parent)));
            let offset = optional(origin.offset.as_ref().map(|offset| self.size(&offset.0)));
            let negative = origin.offset.as_ref().is_some_and(|offset| offset.1);
            self.hidden.extend(quote! {
                static #info: __p::OriginInfo =
                    __p::OriginInfo { id: #id, root: #root, parent: #parent, offset: #offset, negative: #negative };
            });
            if let Body::Origin(_) = self.system.declarations[index].body {
                let (scope, name, path) =
                    (self.scope(index), self.name(index).ident(), self.item_path(index, None));
                let (docs, prelude) = (self.docs(index), self.prelude(scope));
                let (root, dimension) =
                    (self.root_type(origin.root), self.dimension_type(&origin.dimension));
                self.publish(scope, quote!(#docs #prelude struct #name {}));
                self.hidden.extend(quote! {
                    impl __p::Origin for #path {
                        type Root = #root;
                        type Dimension = #dimension;
                        const INFO: &'static __p::OriginInfo = &#info;
                    }
                });
            }
        }
    }

    pub fn bridges(&mut self) {
        let mut count = 0;
        for bridge in &self.model.bridges {
            let kind = Ident::new(
                if bridge.is_cast { "KindBridge" } else { "Correspondence" },
                Span::call_site(),
            );
            let [a, b] = bridge.dimensions.each_ref().map(|dimension| self.dimension(dimension).0);
            for (from, to, size) in [(&a, &b, &bridge.sizes[0]), (&b, &a, &bridge.sizes[1])] {
                // A type for each, since the compiler cannot see that borrowed dimensions differ.
                let (size, via) = (self.size(size), numbered("Bridge", count));
                count += 1;
                self.hidden.extend(quote! {
                    pub struct #via;
                    impl __p::#kind<#via, #from, #to> for () { const SIZE: &'static [__p::Term] = #size; }
                });
            }
        }
    }

    pub fn deferred_checks(&mut self) {
        let mut units_checked = std::collections::BTreeSet::new();
        for check in &self.model.deferred {
            let (span, check) = match check {
                Deferred::Dimension { found, expected, how, span } => {
                    let [found, expected] = [found, expected].map(|dimension| {
                        let dimension = self.dimension_type(dimension);
                        if *how == Match::Strict {
                            dimension
                        } else {
                            quote!(__p::Declared<#dimension>)
                        }
                    });
                    (span, quote!(__p::check_dimension::<#found, #expected>()))
                }
                Deferred::One { size, span } => {
                    let size = self.size(size);
                    (span, quote!(__p::require_one(#size)))
                }
                Deferred::Unit { external, span } if units_checked.insert(external) => {
                    let external = self.external(*external, None);
                    (span, quote!(__p::require_unit::<#external>()))
                }
                Deferred::Unit { .. } => continue,
            };
            self.hidden.extend(at(*span, quote!(const _: () = #check;)));
        }
    }
}
