//! Writes a model out as Rust: thin marker types, constants and tables, with no logic.
//!
//! What users name lands beside the invocation, or in a topic's module. The implementations and
//! tables behind it share one anonymous `const` block, in which `__p` is the core's hidden module.

mod catalogue;
mod constants;
mod dimensions;
mod docs;
mod relations;
mod scales;
mod stand_ins;
mod types;
mod units;
mod values;

pub use stand_ins::stand_ins;

use crate::gather::relay;
use crate::identity::Identity;
use crate::model::{Dim, Model, UnitRef};
use crate::product::Product;
use crate::syntax::{Body, Name, System};
use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{format_ident, quote};
use std::collections::BTreeMap;

/// Where code is written: beside the invocation, or in the module of a topic.
type Scope = Option<usize>;

struct Emitter<'e> {
    core: &'e TokenTree,
    system: &'e System,
    model: &'e Model<'e>,
    identity: Identity,
    atom_keys: BTreeMap<UnitRef, usize>,
    mark_keys: BTreeMap<usize, usize>,
    /// The distinct dimensions, whose types and tables are shared.
    dimensions: BTreeMap<Product<Dim>, usize>,
    /// The number of each prefix in use, by the address of its declaration.
    prefixes: Vec<&'e crate::syntax::Prefix>,
    borrowed_sizes: usize,
    public: BTreeMap<Scope, TokenStream>,
    hidden: TokenStream,
}

pub fn system(
    core: &TokenTree,
    system: &System,
    model: &Model<'_>,
    identity: Identity,
) -> TokenStream {
    let mut emitter = Emitter {
        core,
        system,
        model,
        identity,
        atom_keys: model.atoms.iter().enumerate().map(|(key, atom)| (*atom, key)).collect(),
        mark_keys: model.marks.iter().enumerate().map(|(key, mark)| (mark.0, key)).collect(),
        dimensions: BTreeMap::new(),
        prefixes: Vec::new(),
        borrowed_sizes: 0,
        public: BTreeMap::new(),
        hidden: TokenStream::new(),
    };
    emitter.externals();
    emitter.marks();
    emitter.quantities();
    emitter.units();
    emitter.origins();
    emitter.constants();
    emitter.scales();
    emitter.aliases();
    emitter.bridges();
    emitter.deferred_checks();
    emitter.catalogue();
    emitter.finish()
}

impl Emitter<'_> {
    fn name(&self, index: usize) -> &Name {
        self.system.declarations[index].name().expect("only named declarations are referred to")
    }

    fn scope(&self, index: usize) -> Scope {
        self.system.declarations[index].topic
    }

    /// The visibility of an item in a scope, after the lints that its name may raise.
    fn prelude(&self, scope: Scope) -> TokenStream {
        let visibility = self.system.header.visibility(scope.is_some());
        if scope.is_some() { visibility } else { [allowances(), visibility].into_iter().collect() }
    }

    fn publish(&mut self, scope: Scope, tokens: TokenStream) {
        self.public.entry(scope).or_default().extend(tokens);
    }

    /// Names each external path once, so that a wrong one gives one error.
    fn externals(&mut self) {
        for (index, path) in self.model.externals.iter().enumerate() {
            let (alias, path, allowances) =
                (self.external(index, None), &path.tokens, allowances());
            self.publish(None, quote!(#allowances type #alias = #path;));
        }
    }

    fn finish(mut self) -> TokenStream {
        let (core, header, allowances) = (self.core, &self.system.header, allowances());
        let visibility = header.visibility(false);
        let mut output = self.public.remove(&None).unwrap_or_default();
        for (index, topic) in self.system.topics.iter().enumerate() {
            let (name, docs, items) =
                (&topic.name, self.overview(topic, Some(index)), self.public.remove(&Some(index)));
            output.extend(quote! {
                #docs #allowances #visibility mod #name { #items }
                #[allow(unused_imports)]
                #visibility use self::#name::*;
            });
        }
        let (name, docs, hidden) = (&header.name, self.overview(header, None), self.hidden);
        output.extend(quote! {
            #docs #allowances #visibility struct #name {}
            #allowances
            const _: () = {
                use #core::__private as __p;
                #hidden
            };
        });
        output.extend(prefix_relay(self.system, self.identity));
        output
    }
}

fn allowances() -> TokenStream {
    quote!(#[allow(dead_code, non_camel_case_types, non_upper_case_globals, clippy::all, clippy::pedantic)])
}

/// The macro, named as the system is, from which extensions fetch its prefixes.
fn prefix_relay(system: &System, identity: Identity) -> TokenStream {
    let own = system.declarations.iter().filter_map(|declaration| match &declaration.body {
        Body::Prefixes(family) => Some(family),
        _ => None,
    });
    let rule = relay(&own.chain(&system.inherited).map(|family| family.tokens.clone()).collect());
    let (name, hidden) =
        (&system.header.name, format_ident!("__unit_system_{:016x}", identity.unique));
    let export = system.header.is_public().then(|| quote!(#[macro_export]));
    let visibility = system.header.visibility(false);
    quote! {
        #[doc(hidden)]
        #[allow(unused_macros, non_local_definitions)]
        #export
        macro_rules! #hidden { #rule }
        #[doc(hidden)]
        #[allow(unused_imports)]
        #visibility use #hidden as #name;
    }
}

/// The name of an item in the hidden block.
fn numbered(stem: &str, number: usize) -> Ident {
    Ident::new(&format!("__{stem}{number}"), Span::call_site())
}

/// The parameter for the value type of a quantity, which must not hide a unit.
fn value_parameter(system: &System) -> Ident {
    let taken = system
        .declarations
        .iter()
        .any(|declaration| declaration.name().is_some_and(|name| name.text == "T"));
    Ident::new(if taken { "__T" } else { "T" }, Span::call_site())
}
