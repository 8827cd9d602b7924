//! Problems from the manuals of Boost.Units and mp-units, with the results published there.

#[cfg(feature = "num-complex")]
mod complex;
mod declared;
mod physics;
mod printing;
mod value_types;

/// Checks a result against a figure of six significant digits.
#[track_caller]
fn assert_published(found: f64, published: f64) {
    assert_eq!(format!("{found:.5e}"), format!("{published:.5e}"));
}
