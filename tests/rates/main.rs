//! Units whose factors are known only at run time.

#[path = "../../examples/currency/ecb.rs"]
mod ecb;
mod ecb_files;
mod exchange;
mod integers;
mod sources;
mod systems;
mod table;
