//! Fuzzes the macro's stages, which must not panic on any tokens:
//! `cargo +nightly fuzz run declarations -- -seed_inputs=units-macros/everything.units`.
#![no_main]

// A procedural macro's crate cannot be linked as a library, so its modules are compiled in here.
#[path = "../../units-macros/src"]
#[allow(dead_code, unused_imports, reason = "the derive is not fuzzed")]
mod stages {
    pub mod diagnostics;
    pub mod expand;
    pub mod gather;
    pub mod identity;
    pub mod ids;
    pub mod limits;
    pub mod lists;
    pub mod model;
    pub mod number;
    pub mod pipeline;
    pub mod resolve;
    pub mod syntax;
    pub mod tokens;
}

use stages::*;

libfuzzer_sys::fuzz_target!(|text: &str| {
    // The text may close the braces and open others, and so give replies too.
    if let Ok(input) = format!("units {{ {text} }}").parse() {
        pipeline::run(input);
    }
    proc_macro2::extra::invalidate_current_thread_spans();
});
