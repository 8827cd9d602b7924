//! Writes a model out as Rust: thin marker types, constants and tables, with no logic.
//!
//! What users name lands beside the invocation, or in a topic's module. The implementations and
//! tables behind it share one anonymous `const` block. In the text, `§` stands for the path of the
//! core's hidden module, which re-exports all that generated code needs.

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
use crate::map::Map;
use crate::model::{Deferred, Dim, Model, OriginRef, UnitRef};
use crate::output::{Splices, braced, parse, relocated};
use crate::product::Product;
use crate::syntax::{Body, Name, Prefix, System};
use proc_macro::{TokenStream, TokenTree};

/// Where code is written: beside the invocation, or in the module of a topic.
type Scope = Option<usize>;

/// The lints that the user's choice of names could raise.
const ALLOW: &str = "#[allow(dead_code, non_camel_case_types, non_upper_case_globals, unused_parens, clippy::all, clippy::pedantic)]";

struct Emitter<'e> {
    system: &'e System,
    model: &'e Model<'e>,
    identity: Identity,
    atom_keys: Map<UnitRef, usize>,
    mark_keys: Map<usize, usize>,
    /// The distinct dimensions, whose types and tables are shared.
    dimensions: Map<Product<Dim>, usize>,
    prefixes: Vec<&'e Prefix>,
    /// Numbers the hidden items that belong to no declaration.
    count: usize,
    splices: Splices,
    /// The items of each topic, and last those beside the invocation.
    public: Vec<String>,
    hidden: String,
}

pub fn system(
    core: &TokenTree,
    system: &System,
    model: &Model<'_>,
    identity: Identity,
) -> TokenStream {
    let mut emitter = Emitter {
        system,
        model,
        identity,
        atom_keys: Map::default(),
        mark_keys: Map::default(),
        dimensions: Map::default(),
        prefixes: Vec::new(),
        count: 0,
        splices: Splices::default(),
        public: vec![String::new(); system.topics.len() + 1],
        hidden: String::new(),
    };
    for (key, atom) in model.atoms.iter().enumerate() {
        emitter.atom_keys.insert(*atom, key);
    }
    for (key, mark) in model.marks.iter().enumerate() {
        emitter.mark_keys.insert(mark.0, key);
    }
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
    emitter.finish(core)
}

impl<'e> Emitter<'e> {
    fn name(&self, index: usize) -> &'e Name {
        self.system.declarations[index].name().expect("only named declarations are referred to")
    }

    fn scope(&self, index: usize) -> Scope {
        self.system.declarations[index].topic
    }

    /// What goes before an item in a scope. A topic's module allows the lints for all its items.
    fn visibility(&self, scope: Scope) -> String {
        let header = &self.system.header;
        if scope.is_some() {
            header.inner_visibility()
        } else {
            format!("{ALLOW} {}", header.visibility)
        }
    }

    /// A name where it is defined, at the user's span, so that editors and rustdoc lead there.
    fn define(&mut self, name: &Name) -> String {
        self.splices.add_tree(name.ident())
    }

    fn publish(&mut self, scope: Scope, items: String) {
        self.public[scope.unwrap_or(self.system.topics.len())] += &items;
    }

    /// A new name for a hidden item.
    fn fresh(&mut self, stem: &str) -> String {
        self.count += 1;
        format!("__{stem}{}", self.count)
    }

    /// Names each external path once, so that a wrong one gives one error.
    ///
    /// The path goes through an array whose length checks what it is. If that fails, the alias is
    /// the compiler's error type, about which it reports nothing further.
    fn externals(&mut self) {
        for (index, path) in self.model.externals.iter().enumerate() {
            let (alias, path) = (self.external(index, None), self.splices.add(path.tokens.clone()));
            let checked = match self.sort_check(index) {
                Some(check) => format!(
                    "<[{alias}_; §{check}::<{alias}_>()] as ::core::iter::IntoIterator>::Item"
                ),
                None => format!("{alias}_"),
            };
            self.publish(
                None,
                format!("{ALLOW} type {alias}_ = {path}; {ALLOW} type {alias} = {checked};"),
            );
        }
    }

    /// The core's function that checks an external name for the use it is put to.
    fn sort_check(&self, index: usize) -> Option<&'static str> {
        for (_, origin) in &self.model.origins {
            if matches!(origin.parent, Some(OriginRef::External(parent)) if parent == index) {
                return Some("is_origin");
            }
        }
        let is_measure = |check: &Deferred| matches!(check, Deferred::Require { external, .. } if *external == index);
        self.model.deferred.iter().any(is_measure).then_some("is_measure")
    }

    fn core_alias(&self) -> String {
        format!("__{}Core", self.system.header.name.bare())
    }

    fn tokens(&self, text: &str) -> TokenStream {
        let mut tokens = parse(&text.replace('§', &format!("{}::", self.core_alias())));
        // An error about a name from another system then points at where that name was written.
        if !self.model.externals.is_empty() {
            let stem = self.external_stem();
            tokens = relocated(tokens, &|word| {
                let index: usize = word.strip_prefix(&stem)?.trim_end_matches('_').parse().ok()?;
                Some(self.model.externals.get(index)?.last.span)
            });
        }
        self.splices.fill_tokens(tokens)
    }

    fn finish(mut self, core: &TokenTree) -> TokenStream {
        let (header, core) = (&self.system.header, self.splices.add_tree(core.clone()));
        let (visibility, alias) = (&header.visibility, self.core_alias());
        let import = format!("#[allow(unused_imports)] use {core}::__private as {alias};");
        let mut text = format!("{import} {}", self.public[self.system.topics.len()]);
        for (index, topic) in self.system.topics.iter().enumerate() {
            let items = self.tokens(&format!("{import} {}", self.public[index]));
            let (docs, items, name) = (
                self.overview(topic, Some(index)),
                self.splices.add(braced(items)),
                self.define(&topic.name),
            );
            text += &format!(
                "{docs} {ALLOW} {visibility} mod {name} {items}
                 #[allow(unused_imports)] {visibility} use self::{}::*;",
                topic.name.text
            );
        }
        let hidden = braced(self.tokens(&self.hidden));
        let (docs, name, hidden) =
            (self.overview(header, None), self.define(&header.name), self.splices.add(hidden));
        text += &format!(
            "{docs} {ALLOW} {visibility} struct {name} {{}} {ALLOW} const _: () = {hidden};"
        );
        text += &prefix_relay(self.system, self.identity, &mut self.splices);
        self.tokens(&text)
    }
}

/// The macro, named as the system is, from which extensions fetch its prefixes.
fn prefix_relay(system: &System, identity: Identity, splices: &mut Splices) -> String {
    let mut families = TokenStream::new();
    for declaration in &system.declarations {
        if let Body::Prefixes(family) = &declaration.body {
            families.extend([family.tokens.clone()]);
        }
    }
    for (_, family) in &system.inherited {
        families.extend([family.tokens.clone()]);
    }
    let (rules, name) =
        (splices.add(relay(families)), splices.add_tree(system.header.name.ident()));
    let (hidden, visibility) =
        (format!("__unit_system_{:016x}", identity.unique), &system.header.visibility);
    let export = if visibility == "pub" { "#[macro_export]" } else { "" };
    format!(
        "#[doc(hidden)] #[allow(unused_macros, non_local_definitions)] {export} macro_rules! {hidden} {rules}
         #[doc(hidden)] #[allow(unused_imports)] {visibility} use {hidden} as {name};"
    )
}

fn optional(value: Option<String>) -> String {
    value.map_or("§None".to_owned(), |value| format!("§Some({value})"))
}

/// The parameter for the value type of a quantity, which must not hide a unit.
fn value_parameter(model: &Model<'_>, system: &System) -> &'static str {
    let is_t = |name: &Name| name.text == "T";
    let declared =
        system.declarations.iter().any(|declaration| declaration.name().is_some_and(is_t));
    if declared || model.aliases.iter().any(|alias| is_t(&alias.name)) { "__T" } else { "T" }
}
