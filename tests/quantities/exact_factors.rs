//! Factors are exact until they are rounded, once.

use crate::oracle::{PI, exactly, nearest_f32, nearest_f64, number, whole};
use num_rational::BigRational;
use unit_system::prelude::*;
use unit_system::si::{Quectometre, Quettametre, Ronnametre, Rontometre};
use unit_system::{ConversionError, DynUnit, cgs};

#[test]
fn everyday_conversions_come_out_exact() {
    assert_eq!((1.0 * Foot).to(Inch).value(), 12.0);
    assert_eq!((12.0 * Inch).to(Foot).value(), 1.0);
    assert_eq!((1.0 * Pound).to(Ounce).value(), 16.0);
    assert_eq!((1.0 * Pound).to(Kilogram).value(), 0.45359237);
    assert_eq!((9.0 * Metre).to(Kilometre).value(), 0.009);
    assert_eq!((180.0 * Degree).to(Radian).value(), std::f64::consts::PI);
    assert_eq!(Degree.of(180.0_f32).to(Radian).value(), std::f32::consts::PI);
    assert_eq!(Inch.of(12.0_f32).to(Foot).value(), 1.0);
    assert_eq!((1.0 * Joule).to(cgs::Erg).value(), 1e7);
    assert_eq!((1.0 * cgs::Dyne).to(Newton).value(), 1e-5);
    assert_eq!(conversion_factor(Kilometre / Hour, Metre / Second), 5.0 / 18.0);
}

#[test]
fn nothing_overflows_on_the_way() {
    assert_eq!((1e306 * Foot).to(Metre).value(), 3.048e305);
    assert_eq!(conversion_factor(Quettametre.pow::<3>(), Ronnametre.pow::<3>()), 1e9);
    assert_eq!(conversion_factor(Quettametre.pow::<32>(), Ronnametre.pow::<32>()), 1e96);
    assert_eq!(conversion_factor(Quectometre.pow::<32>(), Rontometre.pow::<32>()), 1e-96);
    assert_eq!((Quettametre.pow::<3>() / Ronnametre.pow::<3>()).of(1.0_f32).number(), 1e9);
    assert_eq!((Quettametre * Quectometre).pow::<16>().of(1.0).to(Metre.pow::<32>()).value(), 1.0);
}

#[test]
fn special_values_pass_through() {
    assert!((f64::NAN * Foot).to(Metre).is_nan());
    assert_eq!((f64::NEG_INFINITY * Foot).to(Metre).value(), f64::NEG_INFINITY);
    assert!((-0.0 * Foot).to(Metre).is_sign_negative());
}

#[test]
fn a_checked_float_conversion_reports_leaving_the_range() {
    assert_eq!((1e308 * Kilometre).checked_to(Metre), Err(ConversionError::Overflow));
    assert_eq!((5e-324 * Metre).checked_to(Kilometre), Err(ConversionError::Overflow));
    assert_eq!((1.0 * Foot).checked_to(Metre), Ok(0.3048 * Metre));
    // The factor is beyond `f32`, though this result is not.
    let tiny = Quettametre.of(2_f32.powi(-100)).checked_to(Quectometre).unwrap();
    assert_eq!(tiny.value(), nearest_f32(&(number("1e60") / whole(2).pow(100))));
}

mod irrational {
    unit_system::unit_system! {
        pub system Irrational;

        dimension Length "L";
        unit Step "step": Length;
        unit Circle "circle" = 2 * pi * Step;
        unit Nat "nat" = Step / ln(2);
        unit Neper "neper" = 20 / ln(10) * Step;
        unit Diagonal "diagonal" = 2^(1/2) * Step;
        unit Gaussian "gaussian" = (4 * pi)^(1/2) * Step;
    }
}

#[test]
fn factors_with_pi_and_logarithms_are_the_nearest_float() {
    use irrational::{Circle, Diagonal, Gaussian, Nat, Neper, Step};
    let pi = &number(PI);
    let ln_2 = &number("0.693147180559945309417232121458176568075500134360255254120680009493");
    let ln_10 = &number("2.302585092994045684017991454684364207601101488628772976033327900967");
    macro_rules! check {
        ($($from:expr => $to:expr, $factor:expr;)*) => {$(
            let factor: BigRational = $factor;
            assert_eq!(conversion_factor($from, $to), nearest_f64(&factor));
            assert_eq!(conversion_factor($to, $from), nearest_f64(&factor.recip()));
            assert_eq!($from.of(1.0_f32).to($to).value(), nearest_f32(&factor));
            assert_eq!($to.of(1.0_f32).to($from).value(), nearest_f32(&factor.recip()));
        )*};
    }
    check! {
        Degree => Radian, pi / whole(180);
        Degree.pow::<2>() => Steradian, (pi / whole(180)).pow(2);
        Revolution / Minute => Radian / Second, pi / whole(30);
        Circle.pow::<31>() => Step.pow::<31>(), (pi * whole(2)).pow(31);
        Step => Nat, ln_2.clone();
        Neper => Step, whole(20) / ln_10;
        Neper => Nat, whole(20) * ln_2 / ln_10;
        Circle => Neper, pi * ln_10 / whole(10);
        Gaussian * Gaussian => Step * Step, pi * whole(4);
    }
    assert_eq!(conversion_factor(Diagonal, Step), std::f64::consts::SQRT_2);
    assert_eq!(conversion_factor(Step, Gaussian), std::f64::consts::FRAC_2_SQRT_PI / 4.0);
}

#[test]
fn irrational_parts_cancel_before_they_are_evaluated() {
    use irrational::{Circle, Diagonal, Gaussian, Step};
    // An integer converts only by a factor that is known to be whole.
    assert_eq!(Revolution.of(2).to(Degree).value(), 720);
    assert_eq!((Diagonal * Diagonal).of(3).to(Step * Step).value(), 6);
    assert_eq!((Gaussian * Gaussian).of(3).to(Circle * Step).value(), 6);
}

#[test]
fn roots_are_the_nearest_float() {
    let lengths: [(DynUnit, _); 5] = [
        (Metre.into(), "1"),
        (Foot.into(), "0.3048"),
        (Mile.into(), "1609.344"),
        (Millimetre.into(), "1e-3"),
        (Quettametre.into(), "1e30"),
    ];
    let mut random = fastrand::Rng::with_seed(3);
    for degree in [2, 3, 4, 5, 6, 10, 12, 15, 20, 30, 60] {
        for _ in 0..8 {
            let [(from, from_size), (to, to_size)] = [(); 2].map(|()| lengths[random.usize(..5)]);
            let top = random.i32(1..8) * if random.bool() { 1 } else { -1 };
            let [from, to] = [from, to].map(|unit| unit.checked_pow(top, degree).unwrap());
            let found = from.factor_to(&to).unwrap();

            // The true root lies between the midpoints on either side of the nearest float.
            let edge = |other: f64| ((exactly(found) + exactly(other)) / whole(2)).pow(degree);
            let power = (number(from_size) / number(to_size)).pow(top);
            assert!(
                edge(found.next_down()) < power && power < edge(found.next_up()),
                "{from} to {to}"
            );
        }
    }
    let foot = DynUnit::from(Foot).checked_pow(3, 2).unwrap();
    let (from, to) = (Foot.pow_ratio::<3, 2>(), Metre.pow_ratio::<3, 2>());
    assert_eq!(Ok(conversion_factor(from, to)), foot.factor_to(&to.into()));
}
