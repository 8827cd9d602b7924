//! The spellings that the documentation promises.

use unit_system::prelude::*;

fn work(force: Force, distance: Length) -> Energy {
    force * distance
}
const WHEEL: Length = Metre.of(0.33);

#[test]
fn the_tour() -> Result<(), Box<dyn std::error::Error>> {
    let pace = (90.0 * Kilometre) / (1.0 * Hour);
    let speed: Speed = pace.to(Metre / Second);
    assert_eq!(speed.value(), 25.0);
    assert_eq!(pace.to_string(), "90 km/h");
    let trip = 5.0 * Kilometre + 300.0 * Metre;
    let side = (9.0 * Metre * Metre).sqrt();
    let small: Quantity<Millimetre, f32> = Millimetre.of(1.5_f32);

    let exact = Millimetre.of(1500_i32).to(Micrometre);
    let maybe = Millimetre.of(1500_i32).checked_to(Metre);
    let room = Celsius.point(20.0).to(Fahrenheit);
    let rise = Celsius.delta(5.0);
    let g: Acceleration = "9.81 m/s²".parse()?;

    let _: (Quantity<Per<Kilometre, Hour>>, Length, Point<Fahrenheit>) = (pace, side, room);
    assert_eq!(work(2.0 * Newton, 2.0 * Metre).to_string(), "4 J");
    assert_eq!(WHEEL.value(), 0.33);
    assert_eq!(trip.to_string(), "5.3 km");
    assert_eq!((side.value(), small.value(), exact.value()), (3.0, 1.5, 1_500_000));
    assert_eq!(maybe, Err(unit_system::ConversionError::Inexact));
    assert_eq!((room.value(), rise.value(), g.value()), (68.0, 5.0, 9.81));
    Ok(())
}

#[test]
fn a_quantity_is_laid_out_as_its_value() {
    use std::alloc::Layout;
    assert_eq!(Layout::new::<Energy>(), Layout::new::<f64>());
    assert_eq!(Layout::new::<Length<u8>>(), Layout::new::<u8>());
    assert_eq!(Layout::new::<Point<Celsius, i128>>(), Layout::new::<i128>());
    assert_eq!(size_of::<Option<Length<std::num::NonZeroU32>>>(), 4);
    assert_eq!(size_of::<Unit<Metre>>(), 0);
}

#[test]
fn taking_the_value_out_drops_it_once() {
    let shared = std::rc::Rc::new(());
    let value = Metre.of(shared.clone()).value();
    assert_eq!(std::rc::Rc::strong_count(&shared), 2);
    drop(value);
    assert_eq!(std::rc::Rc::strong_count(&shared), 1);
}

#[test]
fn constants_are_built_and_converted_in_const() {
    const LIMIT: Speed = Kilometre.per(Hour).of(90.0).const_to(Metre.per(Second));
    const RULER: Quantity<Inch, f32> = Foot.of(1.0_f32).const_to_f32(Inch);
    const BOILING: Point<Fahrenheit> = Celsius.point(100.0).const_to(Fahrenheit);
    const FREEZING: Point<Celsius, f32> = Fahrenheit.point(32.0_f32).const_to_f32(Celsius);
    const WORK: Energy = Newton.times(Metre).of(4.0);
    const BARE: f64 = WORK.value() * conversion_factor(Foot, Inch);
    assert_eq!((LIMIT.value(), BOILING.value(), BARE), (25.0, 212.0, 48.0));
    assert_eq!((RULER.value(), FREEZING.value()), (12.0, 0.0));
}

#[test]
fn the_target_of_a_conversion_can_be_inferred() {
    let speed: Speed = (36.0 * Kilometre / Hour).convert();
    assert_eq!(speed.value(), 10.0);
    assert_eq!(work((2.0 * Kilonewton).convert(), (50.0 * Centimetre).convert()).value(), 1000.0);
    let boiling: Point<Kelvin> = Celsius.point(100.0).convert();
    assert_eq!(boiling.value(), 373.15);
}

#[test]
fn display_and_debug_show_the_symbol() {
    assert_eq!((3.0 * Watt * Hour).to_string(), "3 W·h");
    assert_eq!((3.0 * Newton / Metre).to_string(), "3 N/m");
    assert_eq!((3.0 * Newton / Millimetre.pow::<2>()).to_string(), "3 N/mm²");
    assert_eq!((3.0 * unit_system::cgs::Dyne).to_string(), "3 dyn");
    assert_eq!(format!("{:?}", 3.0 * Kilometre), "3.0 km");
}
