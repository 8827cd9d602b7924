//! Functions generic over the unit, the dimension or the value type.

use crate::assert_same;
use std::ops::Mul;
use unit_system::prelude::*;
use unit_system::{AbsoluteZero, AddsTo, ConvertsTo, Float, Scale};

#[test]
fn over_the_unit() {
    fn mean<U: UnitType>(values: &[Quantity<U>]) -> Quantity<U> {
        values.iter().sum::<Quantity<U>>() / values.len() as f64
    }
    fn spread<U: UnitType>(a: Quantity<U>, b: Quantity<U>) -> Quantity<U> {
        if a > b { a - b } else { 1.0 * (b - a).abs().max(-a) }
    }
    fn slope<Y: UnitType, X: UnitType>(rise: Quantity<Y>, run: Quantity<X>) -> Quantity<Per<Y, X>> {
        rise / run
    }
    fn squares<U: UnitType>(a: Quantity<U>, b: Quantity<U>) -> Quantity<Times<U, U>> {
        a * a + b * b
    }
    assert_same(mean(&[1.0 * Foot, 2.0 * Foot]), 1.5 * Foot);
    assert_same(spread(1.0 * Volt, 3.0 * Volt), 2.0 * Volt);
    assert_same(slope(6.0 * Joule, 2.0 * Second), 3.0 * Watt);
    assert_same(squares(3.0 * Inch, 4.0 * Inch).sqrt(), 5.0 * Inch);
}

#[test]
fn over_the_dimension() {
    fn perimeter<U: UnitOf<Length>, V: UnitOf<Length>>(a: Quantity<U>, b: Quantity<V>) -> Length {
        (2.0 * (a + b)).to(Metre)
    }
    fn speed<L: UnitOf<Length>, T: UnitOf<Time>>(way: Quantity<L>, time: Quantity<T>) -> Speed {
        way.to(Metre) / time.to(Second)
    }
    fn is_tall(height: Quantity<impl UnitOf<Length>>) -> bool {
        height > 2.0 * Metre
    }
    fn height<A: UnitOf<Angle>>(ladder: Length, angle: Quantity<A>) -> Length {
        ladder * angle.sin()
    }
    assert_same(perimeter(1.0 * Kilometre, 500.0 * Metre), 3000.0 * Metre);
    assert_same(speed(9.0 * Kilometre, 0.25 * Hour), 10.0 * Metre / Second);
    assert!(is_tall(7.0 * Foot) && !is_tall(70.0 * Inch) && is_tall(3.0 * Joule / Newton));
    assert_same(height(4.0 * Metre, 30.0 * Degree), 2.0 * Metre);
}

#[test]
fn over_the_value_type() {
    fn kinetic<T: Float>(mass: Mass<T>, speed: Speed<T>) -> Energy<T> {
        mass * speed * speed / T::from_f64(2.0)
    }
    fn work<T: Mul<Output = T>>(force: Force<T>, distance: Length<T>) -> Energy<T> {
        force * distance
    }
    fn in_inches<T: Scale>(length: Quantity<Foot, T>) -> Quantity<Inch, T> {
        length.to(Inch)
    }
    assert_same(kinetic(2.0 * Kilogram, 3.0 * Metre / Second), 9.0 * Joule);
    assert_same(kinetic(Kilogram.of(2.0_f32), Metre.of(3.0) / Second), Joule.of(9.0));
    assert_same(work(Newton.of(2_u8), Metre.of(3)), Joule.of(6));
    assert_same(in_inches(Foot.of(2_u8)), Inch.of(24));
}

#[test]
fn over_all_three() {
    fn diagonal<U: UnitOf<Length>, T: Float>(a: Quantity<U, T>, b: Quantity<U, T>) -> Length<T> {
        let a = a.to(Metre);
        (a * a + b.to(Metre).pow::<2>()).sqrt()
    }
    fn total<U: UnitType, V: AddsTo<U, T>, T: Float>(
        a: Quantity<U, T>,
        b: Quantity<V, T>,
    ) -> Quantity<U, T> {
        a + b
    }
    fn like<U: ConvertsTo<V>, V: UnitType>(value: Quantity<U>, model: Quantity<V>) -> Quantity<V> {
        value.to(model.unit())
    }
    assert_same(diagonal(Centimetre.of(300.0_f32), Centimetre.of(400.0)), Metre.of(5.0));
    assert_same(total(1.0 * Foot, 6.0 * Inch), 1.5 * Foot);
    assert_same(like(2.0 * Hour, 1.0 * Minute), 120.0 * Minute);
}

#[test]
fn over_the_scale_of_a_point() {
    fn frost<U: UnitOf<Temperature, Origin = AbsoluteZero>>(air: Point<U>) -> Option<Temperature> {
        (air < Celsius.point(0.0)).then(|| Kelvin.point(273.15) - air.to(Kelvin))
    }
    assert_eq!(frost(Fahrenheit.point(33.0)), None);
    assert_eq!(frost(Kelvin.point(0.0)), Some(273.15 * Kelvin));
}
