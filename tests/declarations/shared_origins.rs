//! A unit with an offset serves as the origin of others.

use unit_system::prelude::*;

unit_system! {
    system Sensor: Si;

    unit Hundredth "c°C" = Decidegree / 10, origin Decidegree;
    unit Decidegree "d°C" = Celsius / 10, origin Celsius;
    origin Room = Celsius + 20 * Celsius;
    unit AboveRoom "°room" = Kelvin, origin Room;
}

#[test]
fn a_unit_shares_the_zero_of_another_systems() {
    assert_eq!(Decidegree.point(215.0).to(Celsius).value(), 21.5);
    assert_eq!(Celsius.point(21).to(Decidegree).value(), 210);
}

#[test]
fn a_unit_shares_the_zero_of_one_declared_later() {
    assert_eq!(Hundredth.point(10_000.0).to(Fahrenheit).value(), 212.0);
}

#[test]
fn an_origin_is_measured_from_a_units_zero() {
    assert_eq!(AboveRoom.point(2.0).to(Celsius).value(), 22.0);
}
