//! The output for a system with mistakes: the errors, and a stand-in for every name.
//!
//! The first error stands where a type should. The compiler gives that its error type, about
//! which it reports nothing further, so code that uses the system raises no errors of its own.

use super::{ALLOW, prefix_relay};
use crate::diagnostics::Diagnostics;
use crate::identity::Identity;
use crate::output::Splices;
use crate::resolve::Names;
use crate::syntax::{Body, Name, System};
use proc_macro::{TokenStream, TokenTree};

pub fn stand_ins(
    core: &TokenTree,
    system: &System,
    names: &Names<'_>,
    identity: Identity,
    diagnostics: Diagnostics,
) -> TokenStream {
    let mut splices = Splices::default();
    let (core, broken) =
        (splices.add_tree(core.clone()), format!("__Broken{:016x}", identity.unique));
    let before = format!("#[doc(hidden)] {ALLOW} {}", system.header.visibility);
    let mut text = String::new();
    for error in diagnostics.into_errors() {
        let error = splices.add(error.into_compile_error());
        text += &if text.is_empty() { format!("{before} type {broken} = {error};") } else { error };
    }
    for name in [&system.header.name, &Name::rates_of(&system.header.name)] {
        if names.generated.iter().all(|(other, _)| other.text != name.text) {
            text += &format!("{before} type {} = {broken};", name.text);
        }
    }
    for (Name { text: name, .. }, index) in &names.generated {
        let is_quantity = match &system.declarations[*index].body {
            Body::Broken { keyword, .. } => {
                ["dimension", "quantity", "kind"].contains(&keyword.as_str())
            }
            body => matches!(body, Body::Dimension(..) | Body::Quantity(_) | Body::Kind(_)),
        };
        text += &match is_quantity {
            true => format!(
                "{before} type {name}<__T = ::core::primitive::f64> = {core}::Quantity<{broken}, __T>;"
            ),
            false => format!(
                "{before} type {name} = {broken}; {before} const {name}: {broken} = loop {{}};"
            ),
        };
    }
    for topic in &system.topics {
        text += &format!(
            "{before} mod {} {{ #[allow(unused_imports)] pub use super::*; }}",
            topic.name.text
        );
    }
    text += &prefix_relay(system, identity, &mut splices);
    splices.fill(&text)
}
