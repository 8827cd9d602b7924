//! Powers and roots, of units and of quantities.

use crate::{assert_close, assert_same};
use unit_system::prelude::*;

#[test]
fn whole_powers() {
    let side = 2.0 * Metre;
    assert_same(side.pow::<3>(), side * side * side);
    assert_same(side.pow::<1>(), side);
    assert_same(side.pow::<0>(), One.of(1.0));
    assert_same(side.pow::<-2>(), 0.25 / Metre / Metre);
    assert_same(Metre.of(-3).pow::<3>(), Metre.pow::<3>().of(-27));
    let _: (Quantity<Squared<Metre>>, Quantity<Cubed<Metre>>) = (side * side, side.pow::<3>());
}

#[test]
fn a_root_of_every_degree_that_divides_60() {
    macro_rules! check {
        ($($degree:literal = $a:literal * $b:literal),*) => {$(
            let root: Unit<Root<Newton, $degree>> = Newton.root::<$degree>();
            assert_eq!(root.pow::<$a>().pow::<$b>(), Newton);
            assert_eq!(root, Newton.root::<$a>().root::<$b>());
            assert_eq!(root, Kilogram.root::<$degree>() * (Metre / Second / Second).root::<$degree>());
            assert_eq!(root * Newton.pow_ratio::<-1, $degree>(), One);
            assert_same((2_f64.powi($degree) * Newton).root::<$degree>(), 2.0 * root);
            assert_close((7.0 * Newton).root::<$degree>().value(), 7_f64.powf(1.0 / f64::from($degree)));
        )*};
    }
    check!(1 = 1 * 1, 2 = 2 * 1, 3 = 3 * 1, 4 = 2 * 2, 5 = 5 * 1, 6 = 2 * 3);
    check!(10 = 2 * 5, 12 = 4 * 3, 15 = 3 * 5, 20 = 4 * 5, 30 = 6 * 5, 60 = 6 * 10);
}

#[test]
fn every_sixtieth_has_one_type() {
    let step = Metre.root::<60>();
    let (up, down) = (One, One);
    macro_rules! climb {
        ($($sixtieths:literal)*) => {$(
            let (up, down) = (up * step, down / step);
            assert_eq!(up, Metre.pow_ratio::<$sixtieths, 60>());
            assert_eq!(down, Metre.pow_ratio::<{ -$sixtieths }, 60>());
        )*};
    }
    climb!(
        1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30
        31 32 33 34 35 36 37 38 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 59 60
    );
}

#[test]
fn equal_fractions_are_one_type() {
    assert_eq!(Metre.pow_ratio::<2, 4>(), Metre.sqrt());
    assert_eq!(Metre.pow_ratio::<6, 3>(), Metre * Metre);
    assert_eq!(Metre.sqrt() * Metre.root::<3>(), Metre.pow_ratio::<5, 6>());
    assert_eq!(Metre.root::<3>() / Metre.sqrt(), Metre.pow_ratio::<-1, 6>());
    assert_eq!(Metre.pow_ratio::<-3, 2>(), Metre.sqrt() / Metre.pow::<2>());
    assert_eq!(Metre.pow_ratio::<-3, 2>().pow_ratio::<-2, 3>(), Metre);
    assert_eq!(Metre.pow_ratio::<-7, 4>().pow_ratio::<2, 5>(), Metre.pow_ratio::<-7, 10>());
    assert_eq!(
        Newton.pow_ratio::<4, 3>(),
        (Metre * Kilogram).pow_ratio::<4, 3>() * Second.pow_ratio::<-8, 3>()
    );
}

#[test]
fn fractional_powers_of_values() {
    assert_same((4.0 * Metre).pow_ratio::<3, 2>(), 8.0 * Metre.pow_ratio::<3, 2>());
    assert_same((8.0 * Metre).pow_ratio::<-2, 3>(), 0.25 * Metre.pow_ratio::<-2, 3>());
    assert_same((-27.0 * Metre.pow::<3>()).cbrt(), -3.0 * Metre);
    assert_same((-32.0 * Metre).root::<5>(), -2.0 * Metre.root::<5>());
    assert_same((-8.0 * Metre).pow_ratio::<2, 6>(), -2.0 * Metre.root::<3>());
    assert_same((2.0 * Metre).pow_ratio::<2, 2>(), 2.0 * Metre);
    assert_same((Metre * Metre).of(2.25_f32).sqrt(), Metre.of(1.5));
    assert_eq!((2.0 * Metre).pow_ratio::<31, 2>().value(), 32768.0 * std::f64::consts::SQRT_2);
    assert!((-4.0 * Metre).sqrt().is_nan());
    assert_eq!((0.0 * Metre).root::<5>().value(), 0.0);
    assert_eq!((f64::INFINITY * Metre).root::<5>().value(), f64::INFINITY);
}

#[test]
fn exponents_reach_32_either_way() {
    assert_eq!(Metre.pow::<16>() * Metre.pow::<16>(), Metre.pow::<32>());
    assert_eq!(Metre.pow::<32>().recip(), Metre.pow::<-32>());
    assert_eq!(Metre.pow::<32>() * Metre.pow::<-32>(), One);
    assert_eq!(Metre.pow::<-32>() * Metre.pow::<31>(), Metre.recip());
    assert_eq!(Metre.pow::<32>() * Metre.pow_ratio::<-1, 2>() * Metre.sqrt(), Metre.pow::<32>());
    assert_eq!(Metre.pow::<-32>() * Metre.sqrt() / Metre.sqrt(), Metre.pow::<-32>());
    assert_eq!(Metre.pow_ratio::<45, 2>(), Metre.pow::<22>() * Metre.sqrt());
    assert_eq!(Metre.pow::<32>().pow_ratio::<3, 4>(), Metre.pow::<24>());
    assert_same((2.0 * Metre).pow::<32>(), 4294967296.0 * Metre.pow::<32>());
    assert_eq!((1.0 * Decimetre).pow::<-32>().to(Metre.pow::<-32>()).value(), 1e32);
}

#[test]
fn a_product_holds_twelve_factors() {
    let first = Kilometre * Foot * Hour * Gram * Milliampere * Kelvin;
    let second = Mole * Candela * Degree * Minute * Pound * Inch;
    let all = first / second;
    assert_eq!(all * second, first);
    assert_eq!(all.sqrt().pow::<2>(), all);
    assert_eq!(all / all, One);

    let other = Metre * Foot * Hour * Gram * Milliampere * Kelvin / second;
    assert_same(all.of(2.0).to(other), other.of(2000.0));
    assert_same(all.of(2.0) + other.of(500.0), all.of(2.5));
}

#[test]
fn roots_convert() {
    assert_eq!((1.0 * Metre).sqrt().to(Centimetre.sqrt()).value(), 10.0);
    assert_eq!((8.0 * Litre).cbrt().to(Centimetre).value(), 20.0);
    assert_same((16.0 * Percent).sqrt().to(Percent), 40.0 * Percent);
    assert_eq!((16.0 * Percent).sqrt(), 40.0 * Percent);
}
