//! Dimensions, the marks that stand beside them, and the aliases for quantities.

use super::{Emitter, allowances, numbered, value_parameter};
use crate::model::Mark;
use crate::product::ONE;
use crate::syntax::Body;
use proc_macro2::TokenStream;
use quote::{format_ident, quote};

impl Emitter<'_> {
    pub fn marks(&mut self) {
        self.hidden.extend(self.key_tail());
        let (module, inner) = (self.marks_module(), self.system.header.visibility(true));
        let mut items = TokenStream::new();
        for (key, &(index, mark)) in self.model.marks.iter().enumerate() {
            let (name, declared) = (self.mark_name(index), self.name(index).text.clone());
            let (class, doc) = match mark {
                Mark::Physical => ("Physical", format!("The base dimension `{declared}`.")),
                Mark::Kind => (
                    "Kind",
                    format!("Keeps the kind `{declared}` apart from others of its dimension."),
                ),
                Mark::Rate => ("Rate", format!("Stands for the run-time factor of `{declared}`.")),
                Mark::Unrelated => (
                    "Unrelated",
                    format!("Stands for the size of `{declared}`, which no conversion gives."),
                ),
            };
            let (text, symbol) =
                match (&self.system.declarations[index].body, self.model.spellings.get(&index)) {
                    (Body::Dimension(_, symbol), _) => (declared, symbol.value.clone()),
                    (_, Some(spelling)) => (spelling.name.clone(), spelling.symbol.clone()),
                    _ => (declared.clone(), declared),
                };
            let unit = match self.model.base_units.get(&index).map(|unit| self.power(*unit, ONE)) {
                Some(power) => quote!(__p::Some(|| #power)),
                None => quote!(__p::None),
            };
            let (info, id, key) =
                (numbered("MARK", index), self.identity.id(index), Self::key(key));
            let (role, class) = (format_ident!("{class}Role"), format_ident!("{class}"));
            items.extend(quote!(#[doc = #doc] #inner struct #name {}));
            self.hidden.extend(quote! {
                impl __p::Atom for #module::#name { type Key = #key; type Dim = Self; type Role = __p::#role; }
                static #info: __p::BaseDimension =
                    __p::BaseDimension { id: #id, class: __p::Class::#class, name: #text, symbol: #symbol, unit: #unit };
            });
        }
        if !items.is_empty() {
            let doc = format!(
                "The dimensions of `{}`, as compiler messages name them.",
                self.system.header.name
            );
            let (allowances, visibility) = (allowances(), self.system.header.visibility(false));
            self.publish(
                None,
                quote!(#[doc = #doc] #allowances #visibility mod #module { #items }),
            );
        }
    }

    pub fn quantities(&mut self) {
        let (core, value) = (self.core, value_parameter(self.system));
        for (&index, factors) in &self.model.quantities {
            let scope = self.scope(index);
            let (name, docs, prelude) =
                (self.name(index).ident(), self.docs(index), self.prelude(scope));
            let unit = self.unit_type(factors, scope);
            self.publish(scope, quote!(#docs #prelude type #name<#value = ::core::primitive::f64> = #core::Quantity<#unit, #value>;));
        }
    }
}
