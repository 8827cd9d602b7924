//! The types that stand for units and dimensions.

use super::{Emitter, Scope, numbered};
use crate::model::{Dim, Factor, Mark, UnitRef};
use crate::product::{ONE, Product, lowest_terms};
use crate::syntax::Name;
use proc_macro2::{Ident, Literal, TokenStream};
use quote::{ToTokens, format_ident, quote};

impl Emitter<'_> {
    /// The path, from a scope, of an item in another.
    pub fn path(&self, name: &Name, home: Scope, from: Scope) -> TokenStream {
        let name = name.ident();
        let module = home.map(|topic| &self.system.topics[topic].name);
        match (module, from) {
            _ if home == from => name.into_token_stream(),
            (Some(module), None) => quote!(#module::#name),
            (Some(module), Some(_)) => quote!(super::#module::#name),
            (None, _) => quote!(super::#name),
        }
    }

    pub fn item_path(&self, index: usize, from: Scope) -> TokenStream {
        self.path(self.name(index), self.scope(index), from)
    }

    pub fn unit_name(&self, unit: UnitRef) -> &Name {
        unit.prefix.map_or(self.name(unit.unit), |place| &self.model.prefixed[&unit.unit][place].1)
    }

    pub fn unit_path(&self, unit: UnitRef, from: Scope) -> TokenStream {
        self.path(self.unit_name(unit), self.scope(unit.unit), from)
    }

    /// The alias of an external path. Errors about it point at where the path was first written.
    pub fn external(&self, index: usize, from: Scope) -> TokenStream {
        let span = self.model.externals[index].last.span;
        let name =
            Name { text: format!("__{}{index}", Name::new(&self.system.header.name).bare()), span };
        self.path(&name, None, from)
    }

    pub fn external_unit(&self, index: usize, from: Scope) -> TokenStream {
        let (core, external) = (self.core, self.external(index, from));
        quote!(<#external as #core::Measure>::Unit)
    }

    pub fn marks_module(&self) -> Ident {
        format_ident!("{}_dimensions", Name::new(&self.system.header.name).words('_'))
    }

    pub fn mark_name(&self, index: usize) -> Ident {
        let name = self.name(index);
        match self.model.marks[self.mark_keys[&index]].1 {
            Mark::Physical | Mark::Kind => name.ident(),
            Mark::Rate => format_ident!("RateOf{}", name.bare(), span = name.span),
            Mark::Unrelated => format_ident!("Unrelated{}", name.bare(), span = name.span),
        }
    }

    pub fn unit_type(&self, factors: &Product<Factor>, from: Scope) -> TokenStream {
        let (mut own, mut external) = (Vec::new(), Vec::new());
        for &(factor, exponent) in factors.powers() {
            match factor {
                Factor::Own(unit) => {
                    own.push((self.atom_keys[&unit], self.unit_path(unit, from), exponent))
                }
                Factor::External(index) => {
                    external.push((self.external_unit(index, from), exponent))
                }
            }
        }
        self.product_type(own, external)
    }

    pub fn dimension_type(&self, dimension: &Product<Dim>) -> TokenStream {
        let (core, module) = (self.core, self.marks_module());
        let (mut own, mut external) = (Vec::new(), Vec::new());
        for &(dim, exponent) in dimension.powers() {
            match dim {
                Dim::Own(index) => {
                    let name = self.mark_name(index);
                    own.push((self.mark_keys[&index], quote!(#module::#name), exponent));
                }
                Dim::External(index) => {
                    let unit = self.external_unit(index, None);
                    external.push((quote!(<#unit as #core::UnitType>::Dimension), exponent));
                }
                Dim::ExternalOrigin(index) => {
                    let origin = self.external(index, None);
                    external.push((quote!(<#origin as __p::Origin>::Dimension), exponent));
                }
            }
        }
        self.product_type(own, external)
    }

    /// The system's own factors are sorted here, which spares the compiler from doing it.
    fn product_type(
        &self,
        mut own: Vec<(usize, TokenStream, i64)>,
        external: Vec<(TokenStream, i64)>,
    ) -> TokenStream {
        let core = self.core;
        own.sort_by_key(|factor| factor.0);
        let factors: Vec<_> =
            own.into_iter().map(|(_, atom, exponent)| self.power_type(atom, exponent)).collect();
        let sorted = match &factors[..] {
            [] => None,
            [only] => Some(only.clone()),
            _ => Some(quote!((#(#factors),*))),
        };
        let raised = external.into_iter().map(|(unit, exponent)| self.raised_type(unit, exponent));
        let product = sorted.into_iter().chain(raised).reduce(|a, b| quote!(#core::Times<#a, #b>));
        product.unwrap_or_else(|| quote!(()))
    }

    fn power_type(&self, atom: TokenStream, exponent: i64) -> TokenStream {
        let (core, whole) = (self.core, Literal::i64_unsuffixed(exponent.div_euclid(ONE)));
        match lowest_terms(exponent.rem_euclid(ONE)) {
            _ if exponent == ONE => atom,
            (0, _) => quote!(#core::Pow<#atom, #whole>),
            (top, bottom) => {
                let [top, bottom] = [top, bottom].map(Literal::i64_unsuffixed);
                quote!(#core::Pow<#atom, #whole, #core::Plus<#top, #bottom>>)
            }
        }
    }

    fn raised_type(&self, unit: TokenStream, exponent: i64) -> TokenStream {
        let (core, (top, bottom)) = (self.core, lowest_terms(exponent));
        if exponent == ONE {
            unit
        } else if top.abs() <= 32 {
            let [top, bottom] = [top, bottom].map(Literal::i64_unsuffixed);
            quote!(#core::Raised<#unit, #top, #bottom>)
        } else {
            // A numerator past the limit is split; 30/60 and what is left of it are both within.
            let part =
                if exponent.abs() > ONE { exponent / ONE * ONE } else { exponent.signum() * 30 };
            let part = if part == exponent { exponent.signum() * 32 * ONE } else { part };
            let (a, b) =
                (self.raised_type(unit.clone(), part), self.raised_type(unit, exponent - part));
            quote!(#core::Times<#a, #b>)
        }
    }

    /// A key: the index in a code of which no word is a prefix of another, then the system's digits.
    pub fn key(index: usize) -> TokenStream {
        let (lead, length) = match index {
            ..12 => (index, 0),
            12..256 => (0xC, 2),
            256..4096 => (0xD, 3),
            _ => (0xE, 6),
        };
        let digits =
            [lead].into_iter().chain((0..length).rev().map(|place| index >> (4 * place) & 0xf));
        let tail = numbered("Key", 0);
        key_type(digits.map(|digit| digit as u64).collect(), quote!(#tail))
    }

    pub fn key_tail(&self) -> TokenStream {
        let (name, key) =
            (numbered("Key", 0), key_type(self.identity.key_digits(), quote!(__p::End)));
        quote!(type #name = #key;)
    }
}

fn key_type(digits: Vec<u64>, tail: TokenStream) -> TokenStream {
    digits.into_iter().rev().fold(tail, |rest, digit| {
        let digit = format_ident!("X{digit:X}");
        quote!(__p::#digit<#rest>)
    })
}
