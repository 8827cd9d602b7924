//! Offsets and origins that a user declares.

use crate::assert_same;
use unit_system::prelude::*;

unit_system! {
    pub system Field: Si;

    unit KilopascalGauge "kPag" = Kilopascal, offset 101325 * Pascal;
    unit Fever "fev" = Kelvin, offset 310.15 * Kelvin, prefixes Milli;
    unit Deficit "def" = Litre, offset -5 * Litre;

    origin SeaLevel: Length;
    origin Runway = SeaLevel + 120 * Metre;
    origin Tunnel = Runway - 150 * Metre;
    unit Altitude "mASL" = Metre, origin SeaLevel;
    unit Height "ftAGL" = Foot, origin Runway;
    unit Clearance "mTun" = Metre, origin Tunnel;
    unit Roof "mRoof" = Metre, origin Runway, offset 30 * Metre;
}

mod elsewhere {
    use unit_system::si::Metre;

    unit_system::unit_system! {
        pub system Tower: super::Field;

        origin Cab = super::Runway + 50 * Metre;
        unit AboveCab "mCab" = Metre, origin Cab;
    }
}

#[test]
fn gauge_pressure() {
    let tyre = KilopascalGauge.point(200.0);
    assert_same(tyre.absolute(Pascal), 301_325.0 * Pascal);
    assert_eq!(Pascal.point(101_325.0).to(KilopascalGauge).value(), 0.0);
    assert_eq!((tyre + 500.0 * Pascal).value(), 200.5);
    assert_eq!(KilopascalGauge.point(200).to(Pascal).value(), 301_325);
}

#[test]
fn an_offset_meets_the_offsets_of_the_parent() {
    assert_eq!(Fever.point(2.0).to(Celsius).value(), 39.0);
    assert_eq!(Millifever.point(500.0).to(Celsius).value(), 37.5);
    assert_eq!(Celsius.point(40).to(Fever).value(), 3);
}

#[test]
fn an_offset_can_be_negative() {
    assert_eq!(Deficit.point(7.0).to(Litre).value(), 2.0);
}

#[test]
fn related_origins_convert_along_their_chain() {
    assert_eq!(Height.point(0.0).to(Altitude).value(), 120.0);
    assert_eq!(Height.point(1250.0).to(Altitude).value(), 501.0);
    assert_eq!(Altitude.point(501.0).to(Height).value(), 1250.0);
    assert_eq!(Clearance.point(0).to(Altitude).value(), -30);
    assert_eq!(Roof.point(0).to(Clearance).value(), 180);
    assert_eq!(elsewhere::AboveCab.point(0).to(Altitude).value(), 170);
}

#[test]
fn points_from_related_origins_subtract_and_compare() {
    let climb = Altitude.point(200.0) - Height.point(0.0);
    assert_same(climb.to(Metre), 80.0 * Metre);
    assert!(Height.point(0) > Altitude.point(119) && Height.point(0) == Altitude.point(120));
}
