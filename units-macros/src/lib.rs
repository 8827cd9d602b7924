//! The procedural macro behind `unit_system!`. Use it through `unit-system` or `units-core`.
//!
//! An invocation goes through four stages, each with its own output:
//!
//! 1. `gather` fetches the system's topics and its parents' prefixes;
//! 2. `syntax` parses them into declarations;
//! 3. `resolve` gives names their meaning, checks them, and builds the `model`;
//! 4. `expand` writes the model out as Rust, and cannot fail.
//!
//! It has no dependencies, because every user's cold build waits for it: see `docs/architecture.md`.

mod diagnostics;
mod expand;
mod gather;
mod identity;
mod magnitude;
mod map;
mod model;
mod output;
mod product;
mod resolve;
mod syntax;

use diagnostics::{Diagnostics, Error, Result};
use gather::Step;
use proc_macro::TokenStream;

/// Expands `$crate { declarations }`, followed by what has been gathered for them so far.
#[doc(hidden)]
#[proc_macro]
pub fn expand(input: TokenStream) -> TokenStream {
    run(input).unwrap_or_else(Error::into_compile_error)
}

fn run(input: TokenStream) -> Result<TokenStream> {
    let mut diagnostics = Diagnostics::default();
    let gathered = match gather::step(input.clone(), &mut diagnostics)? {
        Step::Emit(tokens) => return Ok(tokens),
        Step::Complete(gathered) => gathered,
    };
    let (core, system) = (gathered.core.clone(), syntax::parse(gathered, &mut diagnostics));
    let identity = identity::Identity::new(&system.header.name, &input.to_string());
    let names = resolve::Names::collect(&system, &mut diagnostics);
    Ok(match resolve::resolve(&system, &names, &mut diagnostics) {
        Some(model) => expand::system(&core, &system, &model, identity),
        None => expand::stand_ins(&core, &system, &names, identity, diagnostics),
    })
}
