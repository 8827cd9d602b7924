//! Units, their prefixed forms, and aliases.

use super::{Emitter, Scope, numbered, value_parameter};
use crate::model::{Dim, Target, UnitRef};
use crate::product::ONE;
use crate::syntax::Body;
use proc_macro2::{Ident, TokenStream};
use quote::quote;

impl Emitter<'_> {
    pub fn units(&mut self) {
        let (system, role) = (&self.system.header.name, numbered("Role", 0));
        self.hidden.extend(quote!(type #role = __p::UnitRole<#system>;));
        for (&index, unit) in &self.model.units {
            let (scope, plain) = (self.scope(index), UnitRef { unit: index, prefix: None });
            if self.model.spellings.contains_key(&index) {
                self.unit_info(index, &unit.measure, unit.default_kind);
            }
            let (docs, prelude) = (self.docs(index), self.prelude(scope));
            match &unit.product {
                None => self.atom(plain, &docs, &prelude),
                Some(product) => {
                    let (name, product) =
                        (self.name(index).ident(), self.unit_type(product, scope));
                    let value = self.unit_value(&name, index, &docs, &prelude);
                    self.publish(scope, quote!(#docs #prelude type #name = #product; #value));
                }
            }
            for (place, (prefix, _)) in
                self.model.prefixed.get(&index).into_iter().flatten().enumerate()
            {
                let symbol = &self.model.spellings[&index].symbol;
                let doc = format!(
                    "`{}{symbol}`: `{} * {}`.",
                    prefix.symbols[0].value,
                    prefix.size_text,
                    self.name(index).text
                );
                self.atom(
                    UnitRef { unit: index, prefix: Some(place) },
                    &quote!(#[doc = #doc]),
                    &prelude,
                );
            }
            self.anchors(plain);
        }
    }

    /// The constant that a unit's name means in an expression.
    fn unit_value(
        &self,
        name: &Ident,
        unit: usize,
        docs: &TokenStream,
        prelude: &TokenStream,
    ) -> TokenStream {
        let core = self.core;
        let offset = self.model.origins.contains_key(&unit).then(|| quote!(, #core::Offset));
        quote!(#docs #prelude const #name: #core::Unit<#name #offset> = #core::Unit::new();)
    }

    fn atom(&mut self, unit: UnitRef, docs: &TokenStream, prelude: &TokenStream) {
        let name = self.unit_name(unit).ident();
        let value = self.unit_value(&name, unit.unit, docs, prelude);
        self.publish(self.scope(unit.unit), quote!(#docs #prelude struct #name {} #value));
        let (path, key, power) =
            (self.unit_path(unit, None), Self::key(self.atom_keys[&unit]), self.power(unit, ONE));
        let dimension = self.dimension(&self.model.units[&unit.unit].measure.dimension).0;
        let role = match self.model.origins.get(&unit.unit) {
            Some(origin) => {
                let (system, root) = (&self.system.header.name, self.root_type(origin.root));
                quote!(__p::UnitRole<#system, #root>)
            }
            None => quote::ToTokens::into_token_stream(numbered("Role", 0)),
        };
        self.hidden.extend(quote! {
            impl __p::Atom for #path { type Key = #key; type Dim = #dimension; type Role = #role; const POWER: __p::Power = #power; }
        });
    }

    /// Tells the core which unit is the radian and which the second.
    fn anchors(&mut self, unit: UnitRef) {
        let Some(declared) = self.system.declarations[unit.unit].unit() else { return };
        let [(Dim::Own(dimension), ONE)] = self.model.units[&unit.unit].measure.dimension.powers()
        else {
            return;
        };
        if declared.trigonometry.or(declared.duration).is_none() {
            return;
        }
        let (core, module, mark, path) = (
            self.core,
            self.marks_module(),
            self.mark_name(*dimension),
            self.unit_path(unit, None),
        );
        if declared.trigonometry.is_some() {
            self.hidden.extend(
                quote!(impl #core::AngleDimension for #module::#mark { type Radian = #path; }),
            );
        }
        if declared.duration.is_some() {
            self.hidden.extend(
                quote!(impl #core::TimeDimension for #module::#mark { type Second = #path; }),
            );
        }
    }

    pub fn aliases(&mut self) {
        let value = value_parameter(self.system);
        for alias in &self.model.aliases {
            let (name, scope) = (alias.name.ident(), self.scope(alias.declared_by));
            let (declaration, prelude) =
                (&self.system.declarations[alias.declared_by], self.prelude(scope));
            let docs = |other: &str| {
                let own = matches!(declaration.body, Body::Alias(..)).then_some(&declaration.docs);
                let doc = format!(" Another name for `{other}`.");
                quote!(#own #[doc = ""] #[doc = #doc])
            };
            let items = match alias.target {
                Target::Unit(unit) => {
                    let (path, docs) =
                        (self.unit_path(unit, scope), docs(&self.unit_name(unit).text));
                    let value = self.unit_value(&name, unit.unit, &docs, &prelude);
                    quote!(#docs #prelude type #name = #path; #value)
                }
                Target::Item(index) => {
                    self.item_alias(&name, index, scope, &docs(&self.name(index).text), &value)
                }
                Target::External(index) => {
                    let (path, own) = (&self.model.externals[index].tokens, &declaration.docs);
                    quote!(#own #[allow(unused_imports)] #prelude use #path as #name;)
                }
            };
            self.publish(scope, items);
        }
    }

    fn item_alias(
        &self,
        name: &Ident,
        index: usize,
        scope: Scope,
        docs: &TokenStream,
        value: &Ident,
    ) -> TokenStream {
        let (core, path, prelude) = (self.core, self.item_path(index, scope), self.prelude(scope));
        let value_type = match &self.system.declarations[index].body {
            Body::Scale(scale) => self.scale_value_type(scale, name),
            Body::Constant(_) => quote!(#core::Quantity<<#name as #core::Measure>::Unit>),
            Body::Origin(_) => return quote!(#docs #prelude type #name = #path;),
            _ if !self.model.quantities.contains_key(&index) => return TokenStream::new(),
            _ => {
                return quote!(#docs #prelude type #name<#value = ::core::primitive::f64> = #path<#value>;);
            }
        };
        quote!(#docs #prelude type #name = #path; #docs #prelude const #name: #value_type = #path;)
    }
}
