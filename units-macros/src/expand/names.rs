//! The trees in which the compiler looks a product up by name, as `algebra::names` in the core reads them.

use super::Emitter;
use super::types::Spelt;
use crate::lists::Listed;
use crate::number::ONE;
use proc_macro2::{Span, TokenStream};
use quote::{format_ident, quote};

const SLOTS: i64 = 8;

/// A named product, on its way into a tree.
pub struct Filed {
    /// The place of the factor whose tree holds it.
    host: usize,
    /// The branch to take at each exponent that is known.
    slots: Vec<i64>,
    /// Whether those are all its exponents.
    is_whole: bool,
    name: TokenStream,
}

impl Filed {
    /// `name` is its `Name<..>`. Where borrowed factors stand is not known here, so with any of
    /// those only the host's own exponent can be followed.
    pub fn new(product: &Spelt, name: TokenStream) -> Option<Self> {
        let (own, is_whole) = (product.own.powers(), product.borrowed.is_empty());
        let known = if is_whole { own } else { own.get(..1)? };
        let slots = known.iter().map(|power| power.1.div_euclid(ONE).rem_euclid(SLOTS)).listed();
        Some(Self { host: own.first()?.0, slots, is_whole, name })
    }
}

impl Emitter<'_> {
    /// The tree of the names that are filed with the atom at a place.
    pub fn names_at(&mut self, all: &[Filed], place: usize) -> TokenStream {
        let own = all.iter().filter(|filed| filed.host == place).listed();
        self.tree(&own, 0)
    }

    /// The tree of names whose first `depth` slots are alike.
    fn tree(&mut self, names: &[&Filed], depth: usize) -> TokenStream {
        let (mut settled, mut ended, mut below) =
            (Vec::new(), Vec::new(), [const { Vec::new() }; SLOTS as usize]);
        for &filed in names {
            match filed.slots.get(depth) {
                Some(&slot) => below[slot as usize].push(filed),
                None if filed.is_whole => ended.push(filed.name.clone()),
                None => settled.push(filed.name.clone()),
            }
        }
        if settled.len() < names.len() {
            let mut branches = TokenStream::new();
            for (slot, names) in below.iter().enumerate() {
                let (slot, tree) = (format_ident!("S{slot}"), self.tree(names, depth + 1));
                branches.extend(quote!(type #slot = #tree;));
            }
            let (fork, end, core) = (self.fresh("Fork"), self.any_of(&ended), self.core.clone());
            let visibility = self.model.outline.header.visibility.at(Span::call_site());
            self.hide(quote! {
                #visibility enum #fork {}
                impl #core::Branches for #fork { type End = #end; #branches }
            });
            let leads = depth == 0 && names.iter().all(|filed| filed.is_whole);
            let kind = if leads { quote!(LeadingFork) } else { quote!(Fork) };
            settled.push(quote!(#core::#kind<#fork>));
        }
        self.any_of(&settled)
    }

    /// Joins trees by halves, which keeps the solver shallow.
    fn any_of(&self, trees: &[TokenStream]) -> TokenStream {
        let core = &self.core;
        match trees {
            [] => quote!(#core::Nameless),
            [only] => only.clone(),
            _ => {
                let (left, right) = trees.split_at(trees.len() / 2);
                let (left, right) = (self.any_of(left), self.any_of(right));
                quote!(#core::Either<#left, #right>)
            }
        }
    }
}
