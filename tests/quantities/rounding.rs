//! Float conversions against exact fractions, on seeded random units and values.

use crate::oracle::{exactly, nearest_f32, nearest_f64, number, whole};
use fastrand::Rng;
use num_rational::BigRational;
use num_traits::Signed;
use unit_system::prelude::*;
use unit_system::si::{Angstrom, NauticalMile, Quectogram, Quettametre, Week};
use unit_system::{DynQuantity, DynUnit};

/// The rule: divide by the factor's reciprocal if that is a whole number that the type holds, and
/// otherwise multiply by the float nearest to the factor.
macro_rules! by_the_rule {
    ($nearest:ident, $value:expr, $factor:expr) => {{
        let (factor, reciprocal) = ($factor, $factor.recip());
        let divisor = $nearest(&reciprocal);
        if reciprocal.is_integer() && divisor.is_finite() && exactly(divisor) == reciprocal {
            $value / divisor
        } else {
            $value * $nearest(factor)
        }
    }};
}

fn random_value(random: &mut Rng) -> f64 {
    (random.f64() - 0.5) * 10_f64.powi(random.i32(-3..6))
}

/// Units by dimension, each with its size by definition.
fn families() -> Vec<Vec<(DynUnit, BigRational)>> {
    macro_rules! family {
        ($($unit:ident $size:literal),*) => { vec![$(($unit.into(), number($size))),*] };
    }
    vec![
        family!(Metre "1", Kilometre "1e3", Angstrom "1e-10", Quettametre "1e30", Inch "0.0254",
            Foot "0.3048", Mile "1609.344", NauticalMile "1852"),
        family!(Kilogram "1", Gram "1e-3", Quectogram "1e-33", Tonne "1e3", Pound "0.45359237",
            Ounce "0.45359237/16"),
        family!(Second "1", Nanosecond "1e-9", Minute "60", Hour "3600", Week "604800"),
        family!(Joule "1", Kilojoule "1e3", Electronvolt "1.602176634e-19"),
    ]
}

/// Two random products of one dimension, and the factor between them.
fn random_pair(
    random: &mut Rng,
    families: &[Vec<(DynUnit, BigRational)>],
) -> (DynUnit, DynUnit, BigRational) {
    let (mut from, mut to, mut factor) = (DynUnit::from(One), DynUnit::from(One), whole(1));
    for _ in 0..random.usize(1..=3) {
        let (family, exponent) = (random.choice(families).unwrap(), random.i32(-3..=3));
        let [a, b] = [(); 2].map(|()| random.choice(family).unwrap());
        from = from.checked_mul(a.0.checked_pow(exponent, 1).unwrap()).unwrap();
        to = to.checked_mul(b.0.checked_pow(exponent, 1).unwrap()).unwrap();
        factor *= (&a.1 / &b.1).pow(exponent);
    }
    (from, to, factor)
}

#[test]
fn random_products_convert_by_the_nearest_factor() {
    let (mut random, families) = (Rng::with_seed(4), families());
    let (mut wide, mut narrow) = (0, 0);
    for _ in 0..3000 {
        let (from, to, factor) = random_pair(&mut random, &families);
        let (value, size) = (random_value(&mut random), nearest_f64(&factor));
        if (1e-290..1e290).contains(&size) {
            assert_eq!(from.factor_to(&to), Ok(size), "{from} to {to}");
            let found = DynQuantity::new(value, from).to(to).unwrap().value();
            assert_eq!(found, by_the_rule!(nearest_f64, value, &factor), "{value} {from} to {to}");
            wide += 1;
        }
        if (1e-25..1e25).contains(&size) {
            let value = value as f32;
            let found = DynQuantity::new(value, from).to(to).unwrap().value();
            assert_eq!(found, by_the_rule!(nearest_f32, value, &factor), "{value} {from} to {to}");
            narrow += 1;
        }
    }
    assert!(wide > 2900 && narrow > 1500, "only {wide} and {narrow} cases were in range");
}

#[test]
fn static_conversions_follow_the_same_rule() {
    let mut random = Rng::with_seed(5);
    macro_rules! each_pair {
        ($($unit:expr => $size:literal),*) => { each_pair!(@from [$($unit => $size),*] $($unit => $size),*) };
        (@from $all:tt $($unit:expr => $size:literal),*) => { $(each_pair!(@to $unit => $size $all);)* };
        (@to $from:expr => $from_size:literal [$($to:expr => $to_size:literal),*]) => {$(
            check(
                &mut random,
                number($from_size) / number($to_size),
                |value| [$from.of(value).to($to).value(), $from.of(value).const_to($to).value()],
                |value| [$from.of(value).to($to).value(), $from.of(value).const_to_f32($to).value()],
            );
        )*};
    }
    fn check(
        random: &mut Rng,
        factor: BigRational,
        wide: fn(f64) -> [f64; 2],
        narrow: fn(f32) -> [f32; 2],
    ) {
        for _ in 0..20 {
            let value = random_value(random);
            assert_eq!(wide(value), [by_the_rule!(nearest_f64, value, &factor); 2], "{factor}");
            let value = value as f32;
            assert_eq!(narrow(value), [by_the_rule!(nearest_f32, value, &factor); 2], "{factor}");
        }
    }
    each_pair!(Metre => "1", Angstrom => "1e-10", Inch => "0.0254", Foot => "0.3048", Mile => "1609.344");
    each_pair!(Metre / Second => "1", Kilometre / Hour => "1000/3600", NauticalMile / Week => "1852/604800");
    each_pair!(Joule => "1", Electronvolt => "1.602176634e-19", Watt * Hour => "3600");
    each_pair!(Gram / Litre => "1", Pound / Inch.pow::<3>() => "0.45359237/0.000016387064");
}

#[test]
fn a_rounding_mode_rounds_the_exact_product() {
    let (mut random, families) = (Rng::with_seed(6), families());
    for _ in 0..500 {
        let (from, to, factor) = random_pair(&mut random, &families);
        let value = random_value(&mut random);
        let exact = exactly(value) * factor;
        let nearest = nearest_f64(&exact);
        if !nearest.is_normal() {
            continue;
        }
        let by = |mode| DynQuantity::new(value, from).to_rounded(to, mode).unwrap().value();
        let (floor, ceiling) = (by(Rounding::Floor), by(Rounding::Ceiling));
        assert!(exactly(floor) <= exact && exact < exactly(floor.next_up()), "{from} to {to}");
        assert!(
            exactly(ceiling) >= exact && exact > exactly(ceiling.next_down()),
            "{from} to {to}"
        );
        assert_eq!(by(Rounding::Truncate), if exact.is_negative() { ceiling } else { floor });
        assert_eq!(by(Rounding::NearestEven), nearest, "{value} {from} to {to}");
    }
}

#[test]
fn the_two_nearest_modes_differ_on_a_tie() {
    // Three times this is 2^24 + 5, halfway between two values of `f32`.
    let yards = unit_system::si::Yard.of(5_592_407.0_f32);
    assert_eq!(yards.to_rounded(Foot, Rounding::NearestEven), Ok(Foot.of(16_777_220.0)));
    assert_eq!(yards.to_rounded(Foot, Rounding::Nearest), Ok(Foot.of(16_777_222.0)));
    assert_eq!((-yards).to_rounded(Foot, Rounding::Nearest), Ok(Foot.of(-16_777_222.0)));
}
