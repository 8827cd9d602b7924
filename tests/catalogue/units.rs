//! The units that NIST's table leaves out, and the prelude.

use crate::assert_close;
use core::f64::consts::{LN_2, LOG2_10, PI};
use unit_system::prelude::*;
use unit_system::si;

#[test]
fn chains_of_definitions_stay_exact() {
    assert_eq!(conversion_factor(Mile, Foot), 5280.0);
    assert_eq!(conversion_factor(si::SquareMile, si::Acre), 640.0);
    assert_eq!(conversion_factor(si::SurveyMile, si::SurveyFoot), 5280.0);
    assert_eq!(conversion_factor(si::SurveyFoot, Foot), 1e6 / 999998.0);
    assert_eq!(conversion_factor(Gallon, si::Teaspoon), 768.0);
    assert_eq!(conversion_factor(si::ImperialBushel, si::ImperialFluidOunce), 1280.0);
    assert_eq!(conversion_factor(si::TroyPound, si::Grain), 5760.0);
    assert_eq!(conversion_factor(si::LongTon, Pound), 2240.0);
    assert_eq!(conversion_factor(Horsepower * Minute, si::FootPoundForce), 33000.0);
    assert_eq!(conversion_factor(si::LightYear, Metre), 9460730472580800.0);
    assert_eq!(conversion_factor(si::Fortnight, Hour), 336.0);
    assert_eq!(conversion_factor(Kiloelectronvolt, Joule), 1.602176634e-16);
}

#[test]
fn angles_and_ratios() {
    assert_eq!(conversion_factor(Revolution, Arcsecond), 1296000.0);
    assert_eq!(conversion_factor(Degree, si::Microarcsecond), 3.6e9);
    assert_eq!(conversion_factor(Gradian, Degree), 0.9);
    assert_eq!(conversion_factor(Revolution, Radian), 2.0 * PI);
    assert_eq!((3000.0 * Rpm / Revolution).to(Hertz).value(), 50.0);
    assert_close("sky", conversion_factor(si::Spat, si::SquareDegree), 129600.0 / PI, 1e-15);
    assert_eq!(conversion_factor(Percent, PerMille), 10.0);
    assert_eq!(conversion_factor(Percent, Ppm), 1e4);
    assert_eq!(conversion_factor(Ppm, Ppb), 1e3);
}

#[test]
fn information_takes_decimal_and_binary_multiples() {
    assert_eq!(Kilobyte.of(1_u32).to(Bit).value(), 8000);
    assert_eq!(Exbibyte.of(1_u64).to(Byte).value(), 1 << 60);
    assert_eq!(Yobibit.of(1_u128).to(Bit).value(), 1 << 80);
    assert_eq!((100.0 * si::MegabitPerSecond).to(Megabyte / Second).value(), 12.5);
    assert_eq!(conversion_factor(si::Hartley, si::Shannon), LOG2_10);
    assert_eq!(conversion_factor(si::Shannon, si::Nat), LN_2);
    assert_close("trit", conversion_factor(si::Trit, Bit), 1.584963, 5e-7);
}

#[test]
fn temperature_scales_agree_on_boiling_water() {
    let boiling = Celsius.point(100.0);
    assert_eq!(boiling.to(Fahrenheit).value(), 212.0);
    assert_eq!(boiling.to(Reaumur).value(), 80.0);
    assert_close("°R", boiling.to(Rankine).value(), 671.67, 1e-15);
}

#[test]
fn gauge_pressures_count_from_one_atmosphere() {
    assert_eq!(si::Psig.point(0.0).absolute(Pascal).value(), 101325.0);
    assert_eq!(si::Barg.point(2.0).to(si::KilopascalGauge).value(), 200.0);
    assert_eq!(si::KilopascalGauge.point(100.0).absolute(Pascal).value(), 201325.0);
}

#[test]
fn a_special_name_for_a_coherent_unit_does_not_take_over_its_product() {
    assert_eq!((si::Dioptre.to_string(), Metre.recip().to_string()), ("dpt".into(), "m⁻¹".into()));
    assert_eq!((si::Baud.to_string(), Second.recip().to_string()), ("Bd".into(), "Hz".into()));
    assert_eq!((si::Stere.to_string(), CubicMetre.to_string()), ("stere".into(), "m³".into()));
    assert_eq!(
        (si::VoltAmpere.to_string(), (Volt * Ampere).to_string()),
        ("VA".into(), "W".into())
    );
}

#[test]
fn the_prelude_has_american_spellings() {
    let trip: Quantity<Kilometre> = 5.0 * Kilometer;
    let dose: Quantity<Millilitre> = 5.0 * Milliliter;
    assert_eq!(format!("{trip}, {dose}, {KilometerPerHour}"), "5 km, 5 mL, km/h");
}
