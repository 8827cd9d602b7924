//! Fuzzes the parser: `cargo +nightly fuzz run parse -- -dict=fuzz/units.dict`.
#![no_main]

#[path = "../../tests/text/properties.rs"]
mod properties;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| properties::check(&String::from_utf8_lossy(bytes)));
