//! Tells one invocation from every other, so that two different units never merge.

use crate::syntax::Declaration;
use proc_macro2::Ident;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::sync::atomic::{AtomicU64, Ordering};

/// Separates identical invocations within a crate, even those made by one `macro_rules!`.
static INVOCATIONS: AtomicU64 = AtomicU64::new(0);

#[derive(Clone, Copy)]
pub struct Identity {
    name: u64,
    pub unique: u64,
}

pub fn hash(value: impl Hash) -> u64 {
    let mut hasher = DefaultHasher::new();
    value.hash(&mut hasher);
    hasher.finish()
}

impl Identity {
    pub fn new(system: &Ident, declarations: &[Declaration]) -> Self {
        let package = ["CARGO_PKG_NAME", "CARGO_PKG_VERSION", "CARGO_CRATE_NAME"]
            .map(|variable| std::env::var(variable).unwrap_or_default());
        let names: Vec<_> =
            declarations.iter().filter_map(Declaration::name).map(|name| &name.text).collect();
        let source = hash((package, system.span().unwrap().file(), system.to_string(), names));
        let unique = source.wrapping_add(INVOCATIONS.fetch_add(1, Ordering::Relaxed));
        Self { name: hash(system.to_string()), unique }
    }

    /// The hexadecimal digits that end each key. The first two come from the system's name alone,
    /// so that compiler messages list factors in the same order wherever the code is built.
    pub fn key_digits(self) -> Vec<u64> {
        let digits = |value: u64, count| (0..count).map(move |place| value >> (4 * place) & 0xf);
        digits(self.name, 2).chain(digits(self.unique, 8)).collect()
    }

    /// The run-time id of the declaration at an index. It is never zero.
    pub fn id(self, index: usize) -> u64 {
        hash((self.unique, index)).max(1)
    }
}
