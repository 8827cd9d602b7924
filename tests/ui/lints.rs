//! `missing_docs` is silent in a test harness, so the hostile callers are also built as a program.

#[path = "../declarations/hostile.rs"]
pub mod hostile;

fn main() {}
