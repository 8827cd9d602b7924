//! Levels, gains and readings. The values of the shipped scales are tested with the catalogue.

mod arithmetic;
mod declared;
mod text;

#[track_caller]
fn assert_close(found: f64, expected: f64) {
    assert!((found - expected).abs() <= 1e-13 * expected.abs(), "{found} is not {expected}");
}
