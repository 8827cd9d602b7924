//! Support for types from `core` and from optional dependencies.
