//! The types that stand for units and dimensions.

use super::{Emitter, Scope, whole};
use crate::ids::ItemId;
use crate::limits::MAX_EXPONENT;
use crate::model::{Class, Dim, Factor, UnitRef};
use crate::number::{ONE, Product, lowest_terms};
use crate::tokens::Name;
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

/// A product, spelt out by its factors even if it has a name.
pub struct Spelt {
    /// The system's own factors, by their places in the order of keys.
    pub own: Product<usize>,
    pub borrowed: Vec<TokenStream>,
    pub tokens: TokenStream,
}

impl<'m> Emitter<'m> {
    /// The path, from a scope, of an item in another.
    pub fn path(&self, name: &Ident, home: Scope, from: Scope) -> TokenStream {
        let up = from.filter(|_| home != from).map(|_| quote!(super::));
        match home
            .filter(|_| home != from)
            .map(|topic| self.model.outline.topics[topic].name.mention())
        {
            Some(module) => quote!(#up #module::#name),
            None => quote!(#up #name),
        }
    }

    pub fn item_path(&self, id: ItemId, from: Scope) -> TokenStream {
        self.unit_path(UnitRef::plain(id), from)
    }

    pub fn unit_name(&self, UnitRef { unit, prefix }: UnitRef) -> &'m Name {
        let form = |prefix| {
            self.model.definitions.units[unit].prefixed.iter().find(|form| form.0 == prefix)
        };
        prefix.and_then(form).map_or(&self.item(unit).name, |form| &form.1)
    }

    pub fn unit_path(&self, unit: UnitRef, from: Scope) -> TokenStream {
        self.path(&self.unit_name(unit).mention(), self.item(unit.unit).topic, from)
    }

    pub fn marks_module(&self) -> Ident {
        format_ident!("{}_dimensions", self.system_name().words('_'))
    }

    /// The place of a unit in the order of keys.
    pub fn atom_place(&self, unit: UnitRef) -> usize {
        let forms = &self.atom_places[unit.unit];
        *forms.iter().find(|&&place| self.model.atoms[place] == unit).expect("it is an atom")
    }

    /// The place of a mark in the order of keys.
    fn mark_place(&self, id: ItemId) -> usize {
        self.model.marks.iter().take_while(|mark| mark.item != id).count()
    }

    pub fn mark_name(&self, id: ItemId) -> Name {
        let name = &self.item(id).name;
        match self.model.marks[self.mark_place(id)].class {
            Class::Physical | Class::Kind => name.clone(),
            Class::Rate => name.derived(&format!("RateOf{name}")),
            Class::Unrelated => name.derived(&format!("Unrelated{name}")),
        }
    }

    pub fn mark_path(&self, id: ItemId) -> TokenStream {
        let (module, name) = (self.marks_module(), self.mark_name(id).mention());
        quote!(#module::#name)
    }

    /// A parameter of a quantity, which must not hide a unit.
    pub fn parameter(&self, letter: &str) -> Ident {
        let aliases = self.model.aliases.iter().map(|alias| &alias.name);
        let mut names =
            self.model.items.entries().iter().map(|(_, item)| &item.name).chain(aliases);
        if names.any(|name| name.text == letter) {
            format_ident!("__{letter}")
        } else {
            format_ident!("{letter}")
        }
    }

    /// The one type of a unit, which is its name if it has one.
    pub fn unit_type(&self, product: &Product<Factor>, from: Scope) -> TokenStream {
        if let Some(named) =
            self.model.naming.units.iter().find(|named| named.product.same_as(product))
        {
            return self.item_path(named.item, from);
        }
        let (core, spelt) = (&self.core, self.spell_unit(product, from));
        match product.powers() {
            [(Factor::External(_), ONE)] => spelt.tokens,
            _ if spelt.borrowed.is_empty() => spelt.tokens,
            _ => {
                let spelt = spelt.tokens;
                quote!(#core::Canonical<#spelt>)
            }
        }
    }

    pub fn spell_unit(&self, product: &Product<Factor>, from: Scope) -> Spelt {
        let (mut own, mut borrowed) = (Product::default(), Vec::new());
        for &(factor, exponent) in product.powers() {
            match factor {
                Factor::Own(unit) => own.push(self.atom_place(unit), exponent),
                Factor::External(id) => {
                    borrowed.push(self.raised(self.external_unit(id, from), exponent))
                }
            }
        }
        self.spell(own, &|place| self.unit_path(self.model.atoms[place], from), borrowed)
    }

    pub fn dimension_type(&self, dimension: &Product<Dim>) -> TokenStream {
        self.spell_dimension(dimension).tokens
    }

    pub fn spell_dimension(&self, dimension: &Product<Dim>) -> Spelt {
        let (core, mut own, mut borrowed) = (&self.core, Product::default(), Vec::new());
        for &(dim, exponent) in dimension.powers() {
            let (of, as_a) = match dim {
                Dim::Own(id) => {
                    own.push(self.mark_place(id), exponent);
                    continue;
                }
                Dim::External(id) => (self.external_unit(id, None), quote!(UnitType)),
                Dim::ExternalOrigin(id) => (self.external(id, None), quote!(Origin)),
            };
            borrowed.push(self.raised(quote!(<#of as #core::#as_a>::Dimension), exponent));
        }
        self.spell(own, &|place| self.mark_path(self.model.marks[place].item), borrowed)
    }

    /// The system's own factors are sorted here, to spare the compiler.
    fn spell(
        &self,
        own: Product<usize>,
        path: &dyn Fn(usize) -> TokenStream,
        borrowed: Vec<TokenStream>,
    ) -> Spelt {
        let (core, own, mut operands) = (&self.core, own.sorted(), borrowed.clone());
        let powers =
            own.powers().iter().map(|&(place, exponent)| self.power_type(path(place), exponent));
        match own.powers().len() {
            0 if !operands.is_empty() => {}
            1 => operands.extend(powers),
            _ => operands.push(quote!((#(#powers),*))),
        }
        let tokens =
            operands.into_iter().reduce(|left, right| quote!(#core::Joined<#left, #right>));
        Spelt { own, borrowed, tokens: tokens.unwrap_or_default() }
    }

    fn power_type(&self, atom: TokenStream, exponent: i64) -> TokenStream {
        let (core, floor) = (&self.core, whole(exponent.div_euclid(ONE)));
        match lowest_terms(exponent.rem_euclid(ONE)) {
            _ if exponent == ONE => atom,
            (0, _) => quote!(#core::Pow<#atom, #floor>),
            (top, bottom) => {
                let (top, bottom) = (whole(top), whole(bottom));
                quote!(#core::Pow<#atom, #floor, #core::Plus<#top, #bottom>>)
            }
        }
    }

    pub fn raised(&self, unit: TokenStream, exponent: i64) -> TokenStream {
        let (core, (top, bottom)) = (&self.core, lowest_terms(exponent));
        if exponent == ONE {
            return unit;
        } else if top.abs() <= MAX_EXPONENT {
            let (top, bottom) = (whole(top), whole(bottom));
            return quote!(#core::Lifted<#unit, #top, #bottom>);
        }
        // `Lifted` limits its numerator, so a whole part or a half is split off.
        let part = match exponent.abs() {
            ..ONE => ONE / 2,
            size => (size / ONE).min(MAX_EXPONENT) * ONE,
        } * exponent.signum();
        let (left, right) = (self.raised(unit.clone(), part), self.raised(unit, exponent - part));
        quote!(#core::Joined<#left, #right>)
    }
}
