//! Quantities that share a dimension but not a meaning. What they refuse is in `tests/ui/kinds`.

use crate::{assert_close, assert_same};
use unit_system::prelude::*;
use unit_system::si::{
    AngularVelocity, Becquerel, Gray, Kilobecquerel, Milligray, Millisievert, NewtonMetre, Sievert,
    Torque,
};

#[test]
fn a_cast_crosses_kinds_and_converts() {
    assert_same((5.0 * Becquerel).cast(Hertz), 5.0 * Hertz);
    assert_same((5000.0 * Hertz).cast(Kilobecquerel), 5.0 * Kilobecquerel);
    assert_same((2.0 * Gray).cast(Millisievert), 2000.0 * Millisievert);
    assert_same(Gray.of(2).cast(Millisievert), Millisievert.of(2000));
    assert_same(((6.0 * Joule) / (2.0 * Kilogram)).cast(Gray), 3.0 * Gray);
    assert_same((1.0 * Gray / Minute).cast(Sievert / Hour), 60.0 * Sievert / Hour);
}

#[test]
fn a_kind_is_kept_through_arithmetic() {
    let dose = (2.0 * Millisievert / Hour) * (30.0 * Minute);
    assert_same(dose.to(Millisievert), 1.0 * Millisievert);
    assert_same(1.0 * Gray + 500.0 * Milligray, 1.5 * Gray);
    assert_eq!(((1.0 * Gray) / (250.0 * Milligray)).number(), 4.0);

    let weighting = 20.0 * Sievert / Gray;
    assert_same((weighting * (1.0 * Milligray)).to(Millisievert), 20.0 * Millisievert);
}

#[test]
fn rotation() {
    let spin: AngularVelocity = 3.0 * Radian / Second;
    let angle: Angle = spin * (2.0 * Second);
    let torque: Torque = ((10.0 * Newton) * (50.0 * Centimetre)).cast(NewtonMetre);
    let (power, work): (Power, Energy) = (torque * spin, torque * angle);
    assert_eq!(
        [angle.value(), torque.value(), power.value(), work.value()],
        [6.0, 5.0, 15.0, 30.0]
    );
    assert_same(torque.cast(Joule), 5.0 * Joule);
    assert_same((torque / (2.0 * Metre) * Radian).to(Newton), 2.5 * Newton);
}

#[test]
fn revolutions_reach_hertz_only_by_dividing_by_a_revolution() {
    let engine = 3000.0 * Revolution / Minute;
    assert_same((engine / Revolution).to(Hertz), 50.0 * Hertz);
    assert_close(engine.to(Radian / Second).value(), 100.0 * std::f64::consts::PI);
}

mod own {
    unit_system::unit_system! {
        pub system Network;

        dimension Time "T";
        unit Second "s": Time;
        unit Minute "min" = 60 * Second;

        kind Requests = 1 / Time;
        kind Faults = 1 / Time;
        unit Request "rps": Requests = 1 / Second;
        unit RequestPerMinute "rpm": Requests = 1 / Minute;
        unit Burst "burst": Requests = 100 * Request;
        unit Fault "fps": Faults = 1 / Second;
    }
}

#[test]
fn kinds_of_ones_own() {
    use own::{Burst, Fault, Request, RequestPerMinute, Requests};
    let load: Requests = (1.0 * Burst + 600.0 * RequestPerMinute).to(Request).round();
    assert_eq!(load.value(), 110.0);
    assert_same((120.0 * RequestPerMinute).cast(Fault), 2.0 * Fault);
}
