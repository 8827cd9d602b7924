//! Tells one invocation from every other, so that two different units never merge.

use crate::lists::Listed;
use crate::tokens::Name;
use std::sync::{Mutex, PoisonError};

/// The invocations so far. Identical ones, such as two from one `macro_rules!`, differ by their
/// place among their twins.
static SEEN: Mutex<Vec<u64>> = Mutex::new(Vec::new());

#[derive(Clone, Copy)]
pub struct Identity {
    name: u64,
    pub unique: u64,
}

/// FNV-1a, with the high half folded in because callers keep only the low digits. The standard
/// library's hash may change with the compiler, and the order of factors must not.
pub fn hash(text: &str) -> u64 {
    let mix = |hash: u64, byte| (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3);
    let hash = text.bytes().fold(0xcbf2_9ce4_8422_2325, mix);
    hash ^ hash >> 32
}

impl Identity {
    /// `substance` is what the system declares, without its documentation.
    pub fn new(system: &Name, substance: &str) -> Self {
        let variables =
            ["CARGO_PKG_NAME", "CARGO_PKG_VERSION", "CARGO_CRATE_NAME", "CARGO_BIN_NAME"];
        let package = variables.iter().map(|name| std::env::var(name).unwrap_or_default()).listed();
        let source = hash(&format!("{package:?} {} {system} {substance}", system.span().file()));
        let mut seen = SEEN.lock().unwrap_or_else(PoisonError::into_inner);
        let twins = seen.iter().filter(|earlier| **earlier == source).count();
        seen.push(source);
        Self::of(system, source.wrapping_add(twins as u64))
    }

    pub fn of(system: &Name, unique: u64) -> Self {
        Self { name: hash(&system.text), unique }
    }

    /// The hexadecimal digits that end each key. The first two come from the system's name alone,
    /// so that factors are listed in the same order wherever the code is built.
    pub fn key_digits(self) -> String {
        format!("{:02X}{:08X}", self.name as u8, self.unique as u32)
    }

    /// The run-time id of one of the system's items. It is never zero.
    pub fn id(self, item: &Name) -> u64 {
        hash(&format!("{} {item}", self.unique)).max(1)
    }
}
