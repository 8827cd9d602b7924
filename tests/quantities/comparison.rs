//! Equality, order and hashing.

use std::cmp::Ordering;
use std::collections::{BTreeSet, HashSet};
use unit_system::prelude::*;
use unit_system::si::Angstrom;

#[test]
fn equality_across_units_holds_both_ways_round() {
    macro_rules! check {
        ($($a:expr, $b:expr;)*) => {$(
            assert_eq!($a, $b);
            assert_eq!($b, $a);
        )*};
    }
    check! {
        10.0 * Angstrom, 1.0 * Nanometre;
        12.0 * Inch, 1.0 * Foot;
        9.0 * Metre, 0.009 * Kilometre;
        180.0 * Degree, std::f64::consts::PI * Radian;
        1.0 * Litre, 1.0 * Decimetre.pow::<3>();
        Angstrom.of(10.0_f32), Nanometre.of(1.0_f32);
    }
}

#[test]
fn swapping_the_operands_reverses_the_order() {
    let mut random = fastrand::Rng::with_seed(2);
    macro_rules! check {
        ($($from:expr => $to:expr),*) => {$(
            for _ in 0..2000 {
                let a = $from.of((random.f64() - 0.5) * 10_f64.powi(random.i32(-300..300)));
                let b = a.to($to);
                assert_eq!((a.partial_cmp(&b), b.partial_cmp(&a)), (Some(Ordering::Equal), Some(Ordering::Equal)));
                for near in [b.next_up(), b.next_down(), b.next_up().next_up()] {
                    assert_eq!(a.partial_cmp(&near), near.partial_cmp(&a).map(Ordering::reverse));
                    assert_eq!((a == near, a < near, a >= near), (near == a, near > a, near <= a));
                }
                let margin = b.abs() * 1e-15;
                assert!(a < b + margin && a > b - margin, "{a:e}");
            }
        )*};
    }
    check!(Foot => Metre, Metre => Kilometre, Mile => Inch, Degree => Radian, Pound => Kilogram);
}

#[test]
fn comparison_survives_the_ends_of_the_range() {
    assert!(f64::MAX * Kilometre > f64::MAX * Metre);
    assert!(f64::MAX * Kilometre < f64::INFINITY * Metre);
    assert!(f64::NEG_INFINITY * Metre < f64::MIN * Kilometre);
    assert_eq!(f64::INFINITY * Kilometre, f64::INFINITY * Metre);
    assert!(5e-324 * Metre > 0.0 * Kilometre);
    assert!(5e-324 * Metre < 5e-324 * Kilometre);
    assert_eq!(-0.0 * Metre, 0.0 * Foot);
}

#[test]
fn nan_is_unordered() {
    for other in [0.0 * Foot, 1.0 * Foot, f64::INFINITY * Foot, f64::NAN * Foot] {
        assert_eq!(Length::<f64>::NAN.partial_cmp(&other), None);
        assert_eq!(other.partial_cmp(&Length::<f64>::NAN), None);
        assert_ne!(Length::<f64>::NAN, other);
    }
}

#[test]
fn integers_have_total_order_and_hash() {
    let lengths = [3, 1, 2, 3].map(|value| Metre.of(value));
    assert_eq!(HashSet::from(lengths).len(), 3);
    assert!(BTreeSet::from(lengths).into_iter().map(Quantity::value).eq([1, 2, 3]));
    assert_eq!(lengths.into_iter().min(), Some(Metre.of(1)));

    let points = [20, 5, 20].map(|value| Celsius.point(value));
    assert_eq!(HashSet::from(points).len(), 2);
    assert_eq!(points.into_iter().max(), Some(Celsius.point(20)));
}
