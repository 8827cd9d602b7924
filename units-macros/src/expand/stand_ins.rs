//! The output for a system with mistakes: the errors, and a stand-in for every name.
//!
//! The first error stands as the length of an array, and the stand-ins are made from that array's
//! item. The compiler gives it its error type, about which it reports nothing further, so code
//! that uses the system raises no errors of its own.

use super::{ALLOW, prefix_relay};
use crate::diagnostics::Diagnostics;
use crate::identity::Identity;
use crate::output::{Splices, braced, parse};
use crate::resolve::Names;
use crate::syntax::{Name, System};
use proc_macro::{Delimiter, Group, TokenStream, TokenTree};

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
        let mut error = error.into_compile_error();
        if text.is_empty() {
            let mut array = parse("();");
            array.extend([error]);
            error = TokenTree::from(Group::new(Delimiter::Bracket, array)).into();
            text = format!(
                "{before} type {broken} = <{} as ::core::iter::IntoIterator>::Item;",
                splices.add(error)
            );
        } else {
            text += &splices.add(error);
        }
    }
    // A value of the error type itself would leave `2.0 * Mile` a bare float.
    let unit = format!("{broken}Unit");
    let atom = braced(splices.fill(&format!(
        "type Key = {broken}; type Dim = {broken}; type Role = {core}::__private::PhysicalRole;"
    )));
    text += &format!(
        "{before} struct {unit} {{}} impl {core}::__private::Atom for {unit} {}",
        splices.add(atom)
    );
    for name in [&system.header.name, &Name::rates_of(&system.header.name)] {
        if names.generated.iter().all(|(other, _)| other.text != name.text) {
            text += &format!("{before} type {} = {broken};", name.text);
        }
    }
    for (Name { text: name, .. }, index) in &names.generated {
        text += &match system.declarations[*index].keyword.as_str() {
            "dimension" | "quantity" | "kind" => {
                format!(
                    "{before} type {name}<__T = ::core::primitive::f64> = {core}::Quantity<{broken}, __T>;"
                )
            }
            "constant" => format!(
                "{before} type {name} = {broken}; {before} const {name}: {core}::Quantity<{unit}> = {core}::Quantity::new(0.0);"
            ),
            _ => format!(
                "{before} type {name} = {broken}; {before} const {name}: {core}::Unit<{unit}> = {core}::Unit::new();"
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
