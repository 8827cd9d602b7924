//! Operators among numbers, units and quantities.

use crate::assert_same;
use unit_system::prelude::*;

#[test]
fn numbers_and_units_make_quantities() {
    assert_same(5.0 * Metre, Metre.of(5.0));
    assert_same(Metre * 5.0, Metre.of(5.0));
    assert_same(5 * Metre, Metre.of(5_i32));
    assert_same(Metre * 5, Metre.of(5_i32));
    assert_same(5.0 / Second, Hertz.of(5.0));
    assert_same(5 / Second, Hertz.of(5));
    assert_same(Metre / 4.0, Metre.of(0.25));
}

#[test]
fn units_multiply_to_the_same_type_in_any_order() {
    assert_eq!(Newton * Metre, Joule);
    assert_eq!(Metre * Kilogram / Second / Second, Newton);
    assert_eq!(Second.pow::<-2>() * (Kilogram * Metre), Newton);
    assert_eq!(Foot * Metre * Hour, Hour * (Metre * Foot));
    assert_eq!(Volt * Ampere, Joule / Second);
    assert_eq!(Newton / Joule, Metre.recip());
    assert_eq!(Foot / Foot, One);
    assert_eq!(One * Foot, Foot);
}

#[test]
fn units_and_quantities_multiply_on_either_side() {
    let length = 4.0 * Metre;
    assert_same(length * Newton, 4.0 * Joule);
    assert_same(Newton * length, 4.0 * Joule);
    assert_same(length / Second, (Metre / Second).of(4.0));
    assert_same(Joule / length, 0.25 * Newton);
    assert_same(Metre.of(4_u8) * Newton, Joule.of(4_u8));
}

#[test]
fn products_keep_the_units_of_their_operands() {
    assert_same((2.0 * Metre) * (3.0 * Foot), (Foot * Metre).of(6.0));
    assert_same((6.0 * Kilometre) / (3.0 * Hour), (Kilometre / Hour).of(2.0));
    assert_same((6.0 * Joule) / (3.0 * Metre), 2.0 * Newton);
    assert_same(Metre.of(7_u8) / Second.of(2_u8), (Metre / Second).of(3_u8));
}

#[test]
fn numbers_of_every_primitive_type_scale_a_quantity() {
    macro_rules! check {
        ($($number:ty)*) => {$(
            let (two, mut time) = (2 as $number, Second.of(6 as $number));
            assert_same(time * two, Second.of(12 as $number));
            assert_same(two * time, Second.of(12 as $number));
            assert_same(time / two, Second.of(3 as $number));
            assert_same(12 as $number / time, Hertz.of(two));
            time *= two * two;
            time /= two;
            assert_same(time, Second.of(12 as $number));
        )*};
    }
    check!(f64 f32 i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
}

#[test]
fn a_sum_is_in_the_unit_of_its_left_operand() {
    assert_same(5.0 * Kilometre + 250.0 * Metre, 5.25 * Kilometre);
    assert_same(250.0 * Metre + 5.0 * Kilometre, 5250.0 * Metre);
    assert_same(2.0 * Foot - 6.0 * Inch, 1.5 * Foot);
    assert_same((150.0 * Minute) % (1.0 * Hour), 30.0 * Minute);
    assert_same(-(2.0 * Foot), -2.0 * Foot);
}

#[test]
fn assigning_forms() {
    let mut time = 2.0 * Hour;
    time += 1.0 * Hour;
    time += 30.0 * Minute;
    assert_same(time, 3.5 * Hour);
    time -= 15.0 * Minute;
    time %= 120.0 * Minute;
    assert_same(time, 1.25 * Hour);
    time *= 200.0 * Percent;
    assert_same(time, 2.5 * Hour);
    time /= (1.0 * Foot) / (3.0 * Inch);
    assert_same(time, 0.625 * Hour);
}

#[test]
#[expect(clippy::op_ref, reason = "the references are under test")]
fn by_reference_forms() {
    macro_rules! check {
        ($a:ident $b:ident: $($operator:tt $expected:expr),*) => {$(
            assert_same(&$a $operator $b, $expected);
            assert_same($a $operator &$b, $expected);
            assert_same(&$a $operator &$b, $expected);
        )*};
    }
    let (mut a, b) = (18.0 * Inch, 1.0 * Foot);
    check!(a b: + 30.0 * Inch, - 6.0 * Inch, % 6.0 * Inch, * 18.0 * Inch * Foot, / 18.0 * Inch / Foot);
    for doubled in [&a * 2.0, a * &2.0, &a * &2.0, 2.0 * &a, &2.0 * a, &a / 0.5, a / &0.5] {
        assert_same(doubled, 36.0 * Inch);
    }
    assert_same(9.0 / &a, 0.5 / Inch);
    assert_same(&a / Second, 18.0 * Inch / Second);
    assert_same(-&a, -18.0 * Inch);

    a += &b;
    a *= &2.0;
    a -= &b;
    a /= &3.0;
    a %= &b;
    assert_same(a, 4.0 * Inch);
}

#[test]
fn sums_of_iterators() {
    let legs = [1.0 * Kilometre, 2.5 * Kilometre];
    assert_same(legs.iter().sum(), 3.5 * Kilometre);
    assert_same(legs.into_iter().sum(), 3.5 * Kilometre);
    assert_same(legs[..0].iter().sum(), 0.0 * Kilometre);
    assert_same([0.5, 2.0].iter().zip(legs).map(|(share, leg)| share * leg).sum(), 5.5 * Kilometre);
    assert_same((1..=4_u8).map(|count| Gram.of(count)).sum(), Gram.of(10));
}

#[test]
fn the_default_is_zero() {
    assert_same(Length::default(), 0.0 * Metre);
    assert_same(Quantity::<Hour, u8>::default(), Hour.of(0));
}

#[test]
fn bare_literals_need_no_annotation() {
    assert_eq!((5.0 * Metre).to(Centimetre).value(), 500.0);
    assert_eq!((5 * Metre).to(Centimetre).value(), 500);
    assert_eq!(Metre.of(5.0).to(Centimetre).value(), 500.0);
    assert_eq!((2.0 * (5.0 * Metre)).to(Centimetre).value(), 1000.0);
    assert_eq!((1.0 / (4.0 * Second)).to(Hertz).value(), 0.25);
    assert_eq!((0.5 * (2.0 * Kilogram) * (3.0 * Metre / Second).pow::<2>()).to(Joule).value(), 9.0);
    assert_eq!((2.0 * Metre).value().powi(2), 4.0);

    let narrow = Metre.of(1.5_f32);
    assert_eq!((2.0 * narrow).to(Centimetre).value(), 300.0_f32);
    assert_eq!((narrow * 2.0 + Metre.of(1.0)).value(), 4.0_f32);
    assert_eq!((3.0 / narrow).value(), 2.0_f32);
    assert_eq!((3 * Metre.of(2_u8) + Metre.of(1)).value(), 7_u8);
    let annotated: Length<f32> = Metre.of(2.0);
    assert!(annotated > narrow);
}

#[test]
fn the_value_can_be_borrowed_and_mapped() {
    let mut length = 2.0 * Foot;
    *length.value_mut() += 1.0;
    assert_eq!(length.value_ref(), &3.0);
    assert_same(length.map(|value| value as u8), Foot.of(3_u8));
    assert_eq!(length.unit(), Foot);
}
