//! Temperatures as points and as differences.

use crate::oracle::{exactly, nearest_f64, number};
use crate::{assert_close, assert_same};
use unit_system::prelude::*;
use unit_system::si::{Millicelsius, Rankine, Reaumur};

#[test]
fn the_fixed_points_are_exact_on_every_scale() {
    for (celsius, fahrenheit, reaumur) in
        [(100.0, 212.0, 80.0), (0.0, 32.0, 0.0), (-40.0, -40.0, -32.0)]
    {
        assert_eq!(Celsius.point(celsius).to(Fahrenheit).value(), fahrenheit);
        assert_eq!(Fahrenheit.point(fahrenheit).to(Celsius).value(), celsius);
        assert_eq!(Celsius.point(celsius).to(Reaumur).value(), reaumur);
        assert_eq!(Reaumur.point(reaumur).to(Fahrenheit).value(), fahrenheit);
        assert_eq!(Celsius.point(celsius as f32).to(Fahrenheit).value(), fahrenheit as f32);
        assert_eq!(Fahrenheit.point(fahrenheit as f32).to(Celsius).value(), celsius as f32);
    }
    assert_eq!(Fahrenheit.point(32.0).to(Kelvin).value(), 273.15);
    assert_eq!(Celsius.point(0.0).to(Rankine).value(), 491.67);
    assert_eq!(Kelvin.point(0.0).to(Fahrenheit).value(), -459.67);
    assert_eq!(Celsius.point(-273.15).to(Kelvin).value(), 0.0);
}

#[test]
fn whole_degrees_convert_to_the_nearest_float() {
    for degrees in (-400..1000).map(f64::from) {
        let celsius = (exactly(degrees) - number("32")) * number("5/9");
        let point = Fahrenheit.point(degrees);
        assert_eq!(point.to(Celsius).value(), nearest_f64(&celsius));
        assert_eq!(point.to(Kelvin).value(), nearest_f64(&(celsius + number("273.15"))));
    }
}

#[test]
fn extreme_points_do_not_overflow_on_the_way() {
    assert_close(Fahrenheit.point(1.8e307).to(Kelvin).value(), 1e307);
    assert_eq!(Celsius.point(f64::INFINITY).to(Fahrenheit).value(), f64::INFINITY);
    assert!(Celsius.point(f64::NAN).to(Fahrenheit).value().is_nan());
}

#[test]
fn a_prefix_keeps_the_offset() {
    assert_eq!(Millicelsius.point(1.0).to(Celsius).value(), 0.001);
    assert_eq!(Millicelsius.point(0.0).to(Kelvin).value(), 273.15);
    assert_eq!(Celsius.point(21).to(Millicelsius).value(), 21_000);
}

#[test]
fn a_difference_has_no_offset() {
    assert_same(Celsius.delta(5.0).to(Kelvin), 5.0 * Kelvin);
    assert_same(Celsius.delta(5.0).to(Fahrenheit), Fahrenheit.delta(9.0));
    assert_close(Fahrenheit.delta(32.0).to(Kelvin).value(), 160.0 / 9.0);
}

#[test]
fn points_differ_by_quantities_and_move_by_them() {
    let mut room = Celsius.point(20.0);
    assert_same(room - Celsius.point(15.0), Celsius.delta(5.0));
    assert_same(room - Fahrenheit.point(50.0), Celsius.delta(10.0));
    assert_eq!((room + 2.0 * Kelvin).to_string(), "22 °C");
    assert_eq!((2.0 * Kelvin + room).to_string(), "22 °C");
    assert_eq!((room - Fahrenheit.delta(9.0)).to_string(), "15 °C");
    room += 3.0 * Kelvin;
    room -= Celsius.delta(1.0);
    assert_eq!(room.value(), 22.0);
}

#[test]
fn no_offset_applies_inside_a_product() {
    let power = (0.1 * Kilogram / Second) * (4.2 * Joule / (Gram * Celsius)) * Celsius.delta(5.0);
    assert_close(power.to(Kilowatt).value(), 2.1);
    assert_eq!((9.0 * Kelvin / Hour).to(Celsius / Hour).value(), 9.0);
    assert_eq!((9.0 / Celsius).to(Fahrenheit.recip()).value(), 5.0);
}

#[test]
fn points_compare_across_scales() {
    assert_eq!(Celsius.point(100.0), Fahrenheit.point(212.0));
    assert_eq!(Fahrenheit.point(212.0), Celsius.point(100.0));
    assert_eq!(Celsius.point(0.0), Kelvin.point(273.15));
    assert_ne!(Celsius.point(0.0), Fahrenheit.point(0.0));
    assert!(Celsius.point(30.0) > Fahrenheit.point(80.0));
    assert!(Kelvin.point(200.0) < Celsius.point(0.0));
    assert!(Celsius.point(f64::MAX) < Fahrenheit.point(f64::INFINITY));

    let mut random = fastrand::Rng::with_seed(10);
    for _ in 0..2000 {
        let a = Celsius.point(random.f64() * 600.0 - 273.0);
        let b = a.to(Fahrenheit);
        assert_eq!((a == b, b == a), (true, true));
        for near in [b.map(f64::next_up), b.map(f64::next_down)] {
            assert_eq!(a.partial_cmp(&near), near.partial_cmp(&a).map(std::cmp::Ordering::reverse));
        }
    }
}

#[test]
fn midpoint_interpolation_and_bounds() {
    let (cold, hot) = (Celsius.point(10.0), Fahrenheit.point(86.0));
    assert_eq!(cold.midpoint(hot).value(), 20.0);
    assert_eq!(
        [0.0, 0.25, 1.0, 2.0].map(|part| cold.lerp(hot, part).value()),
        [10.0, 15.0, 30.0, 50.0]
    );
    assert_eq!(Celsius.point(1e17).lerp(Celsius.point(0.1), 1.0).value(), 0.1);

    let hot = hot.to(Celsius);
    assert_eq!((cold.min(hot), cold.max(hot)), (cold, hot));
    assert_eq!(Celsius.point(99.0).clamp(cold, hot), hot);
    assert!(cold.total_cmp(&hot).is_lt());
}

#[test]
fn the_midpoint_of_integers_does_not_overflow() {
    for (a, b) in [(i8::MAX, i8::MAX), (i8::MIN, i8::MAX), (-7, 0), (20, 25), (i8::MIN, -127)] {
        assert_eq!(Celsius.point(a).midpoint(Celsius.point(b)).value(), a.midpoint(b));
    }
    let top = Kelvin.point(u128::MAX);
    assert_eq!(top.midpoint(Kelvin.point(u128::MAX - 3)).value(), u128::MAX - 2);
    assert_eq!(Millicelsius.point(20_000).midpoint(Kelvin.point(300)).value(), 23_425);
}

#[test]
fn the_mean_of_points() {
    assert_eq!(
        Point::mean([18.0, 20.0, 25.0].map(|x| Celsius.point(x))),
        Some(Celsius.point(21.0))
    );
    assert_eq!(Point::<Celsius>::mean([]), None);
    // A sum in `f32` would stop growing by ones at 2^24.
    let many = [16_777_216.0_f32, 1.0, 1.0].map(|x| Kelvin.point(x));
    assert_eq!(Point::mean(many), Some(Kelvin.point(5_592_406.0)));

    let warm = [250_u8, 251, 251].map(|x| Celsius.point(x));
    assert_eq!(Point::mean_rounded(warm, Rounding::Nearest), Some(Celsius.point(251)));
    assert_eq!(Point::mean_rounded(warm, Rounding::Floor), Some(Celsius.point(250)));
    let extreme = [Kelvin.point(i128::MIN); 3];
    assert_eq!(Point::mean_rounded(extreme, Rounding::Ceiling), Some(extreme[0]));
    assert_eq!(Point::<Celsius, i32>::mean_rounded([], Rounding::Floor), None);
    assert_eq!(Point::mean_rounded([Kelvin.point(f64::NAN)], Rounding::Floor), None);
}

#[test]
fn an_absolute_temperature_enters_the_gas_law() {
    let gas_constant = 8.314_462_618 * Joule / (Mole * Kelvin);
    let temperature: Temperature = Celsius.point(0.0).absolute(Kelvin);
    let volume = (1.0 * Mole) * gas_constant * temperature / (101_325.0 * Pascal);
    // The molar volume of an ideal gas, from CODATA.
    assert_eq!(format!("{:.6}", volume.to(Litre)), "22.413970 L");
    assert_eq!(temperature.to_point().to(Celsius).value(), 0.0);
    assert_same(Celsius.point(20.0).above_origin(), Celsius.delta(20.0));
}
