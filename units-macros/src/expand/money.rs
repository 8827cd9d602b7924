//! What currencies add to the descriptions of units and of their system.

use super::Emitter;
use crate::ids::ItemId;
use crate::model::{Class, Money, UnitRef};
use crate::number::ONE;
use proc_macro2::{Literal, TokenStream};
use quote::quote;

impl<'a> Emitter<'a> {
    fn money(&self, unit: ItemId) -> Option<&'a Money> {
        self.model.definitions.units.get(unit)?.money.as_ref()
    }

    /// An `Option<&MoneyInfo>`.
    pub fn money_info(&self, unit: ItemId) -> TokenStream {
        self.optional(self.money(unit).map(|Money { minor_units, sign, numeric_code }| {
            let number = |number: &Option<u16>| self.optional(number.map(Literal::u16_unsuffixed));
            let (places, code) = (number(minor_units), number(numeric_code));
            let (core, sign) = (&self.core, self.optional(sign.as_ref()));
            quote!(&#core::MoneyInfo { minor_units: #places, sign: #sign, numeric_code: #code })
        }))
    }

    /// An `Option<&MoneyLink>`.
    pub fn money_link(&mut self) -> TokenStream {
        let (core, model) = (self.core.clone(), self.model);
        if model.definitions.units.entries().iter().all(|(_, unit)| unit.money.is_none()) {
            return quote!(#core::None);
        }
        let mut bases = Vec::new();
        for mark in model.marks.iter().filter(|mark| mark.class == Class::Physical) {
            let is_currency =
                |base: &UnitRef| base.prefix.is_none() && self.money(base.unit).is_some();
            let Some(base) = mark.base_unit.filter(is_currency) else { continue };
            let (id, power) = (self.identity.id(&self.item(base.unit).name), self.power(base, ONE));
            let spelling = &model.vocabulary.printed[base.unit];
            let (name, symbol) = (&spelling.name, &spelling.symbol);
            bases.push(quote! {
                #core::BaseDimension { id: #id, class: #core::Class::Physical, place: 0, name: #name, symbol: #symbol, unit: #core::Some(|| #power) }
            });
        }
        let runtime = model.marks.iter().filter(|mark| mark.class == Class::Rate);
        let count = runtime.filter(|mark| self.money(mark.item).is_some()).count();
        // A static would have this crate generate the code that the grammar points to.
        self.hide(quote! {
            const __MONEY: #core::MoneyLink =
                #core::MoneyLink { bases: &[#(#bases),*], runtime_count: #count, grammar: &#core::MONEY_GRAMMAR };
        });
        quote!(#core::Some(&__MONEY))
    }
}
