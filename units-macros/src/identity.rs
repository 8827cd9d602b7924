//! Tells one invocation from every other, so that two different units never merge.

use crate::syntax::Name;
use std::sync::atomic::{AtomicU64, Ordering};

/// Separates identical invocations within a crate, even those made by one `macro_rules!`.
static INVOCATIONS: AtomicU64 = AtomicU64::new(0);

#[derive(Clone, Copy)]
pub struct Identity {
    name: u64,
    pub unique: u64,
}

/// FNV-1a, with the high half folded in because callers keep only the low digits.
pub fn hash(text: &str) -> u64 {
    let mut hash = 0xcbf2_9ce4_8422_2325_u64;
    for &byte in text.as_bytes() {
        hash = (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3);
    }
    hash ^ hash >> 32
}

impl Identity {
    pub fn new(system: &Name, input: &str) -> Self {
        let mut source = format!("{} {input}", system.span.file());
        for variable in
            ["CARGO_PKG_NAME", "CARGO_PKG_VERSION", "CARGO_CRATE_NAME", "CARGO_BIN_NAME"]
        {
            source += &format!(" {}", std::env::var(variable).unwrap_or_default());
        }
        let unique = hash(&source).wrapping_add(INVOCATIONS.fetch_add(1, Ordering::Relaxed));
        Self { name: hash(&system.text), unique }
    }

    /// The hexadecimal digits that end each key. The first two come from the system's name alone,
    /// so that compiler messages list factors in the same order wherever the code is built.
    pub fn key_digits(self) -> String {
        format!("{:02X}{:08X}", self.name as u8, self.unique as u32)
    }

    /// The run-time id of the declaration at an index. It is never zero.
    pub fn id(self, index: usize) -> u64 {
        hash(&format!("{} {index}", self.unique)).max(1)
    }
}
