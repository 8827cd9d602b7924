use unit_system::prelude::*;
use unit_system::si::{Dbm, Dbw, Decibel};

fn main() {
    let (signal, noise) = (10.0 * Dbm, -90.0 * Dbm);
    let _ = signal + noise;
    let _ = signal * 2.0;
    let _ = 2.0 * signal;
    let _ = signal / noise;
    let _ = signal + 1.0 * Watt;
    let _ = signal - 0.0 * Dbw;
    let _ = 3.0 * Decibel - signal;
    let _ = signal.linear_in(Volt);
    let _ = (1.0 * Volt).to_level(Dbm);
}
