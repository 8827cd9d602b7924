//! Keys, which identify the factors of units and dimensions and put them in order.

use super::Emitter;
use crate::lists::Listed;
use proc_macro2::TokenStream;
use quote::{format_ident, quote};

impl Emitter<'_> {
    /// Declares the key that stands for the system.
    pub fn system_key(&mut self) {
        let (core, text) = (&self.core, self.identity.key_digits());
        let (digits, places) =
            (self.digits(&text), (0..text.len()).map(|place| format_ident!("D{place}")).listed());
        let from = text.chars().map(|digit| format_ident!("From{digit}"));
        self.hide(quote! {
            pub enum __Key {}
            impl #core::SystemKey for __Key {}
            impl #core::SystemDigits for __Key {
                #(type #places = #digits;)*
                type Compare<__R: #core::SystemDigits> = #core::FirstOf<#(<__R::#places as #core::KeyOps>::#from),*>;
            }
        });
    }

    /// The key of a place. Its digits pair up from the left, so longer places sort last.
    pub fn key(&self, place: usize) -> TokenStream {
        let (core, parts) = (&self.core, self.digits(&format!("{place:X}")));
        parts
            .into_iter()
            .reduce(|left, right| quote!(#core::Pair<#left, #right>))
            .unwrap_or_default()
    }

    fn digits(&self, digits: &str) -> Vec<TokenStream> {
        let core = &self.core;
        digits
            .chars()
            .map(|digit| format_ident!("X{digit}"))
            .map(|digit| quote!(#core::#digit))
            .listed()
    }
}
