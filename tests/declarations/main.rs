//! What `unit_system!` makes of correct declarations. Mistaken ones are in `tests/ui`.

mod base_units;
mod conversions;
mod definitions;
mod documented;
mod extensions;
// Public, so that its lints treat the generated items as exported.
pub mod hostile;
mod identity;
mod topics;
mod visibility;
