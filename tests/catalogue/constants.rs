//! The constants of the default build, as quantities and as units.

use crate::assert_close;
use unit_system::si::*;
use unit_system::{Constant, Quantity, conversion_factor};

#[test]
fn the_defining_constants_have_the_values_of_the_si_brochure() {
    assert_eq!(CAESIUM_FREQUENCY, 9192631770.0 * Hertz);
    assert_eq!(SPEED_OF_LIGHT, 299792458.0 * Metre / Second);
    assert_eq!(PLANCK_CONSTANT, 6.62607015e-34 * Joule * Second);
    assert_eq!(ELEMENTARY_CHARGE, 1.602176634e-19 * Coulomb);
    assert_eq!(BOLTZMANN_CONSTANT, 1.380649e-23 * Joule / Kelvin);
    assert_eq!(AVOGADRO_CONSTANT, 6.02214076e23 / Mole);
    assert_eq!(LUMINOUS_EFFICACY, 683.0 * Lumen / Watt);
    assert_eq!(PLANCK_CONSTANT::UNCERTAINTY.value(), 0.0);
}

#[test]
fn derived_constants_are_computed_from_them() {
    assert_eq!(MOLAR_GAS_CONSTANT.to_string(), "8.31446261815324 J/(mol·K)");
    assert_close("ħ", REDUCED_PLANCK_CONSTANT.value(), 1.0545718176461565e-34, 2e-16);
    assert_eq!(STANDARD_GRAVITY, 9.80665 * Metre / Second / Second);
}

#[test]
fn as_units_they_cancel_exactly() {
    let c = SpeedOfLight;
    let mass = 938.27208943 * Megaelectronvolt / (c * c);
    let energy: Quantity<Megaelectronvolt> = mass * c * c;
    assert_eq!(energy.value(), 938.27208943);
    assert_eq!(mass.to_string(), "938.27208943 MeV/c²");

    assert_eq!(Planck.of(3.0).to(ReducedPlanck).value(), 3.0 * core::f64::consts::TAU);
    assert_eq!(conversion_factor(ReducedPlanck / AtomicTime, Hartree), 1.0);
    assert_eq!((ElementaryCharge.of(5_i32) * Kilovolt.of(2_i32)).to(Electronvolt).value(), 10_000);
    assert_eq!(Year.of(4_i64) * c, LightYear.of(4_i64));
}

#[test]
fn they_serve_in_f32() {
    assert_eq!(PLANCK_CONSTANT::F32.value(), 6.626_07e-34_f32);
    assert_eq!(SPEED_OF_LIGHT::F32.value(), 299_792_458_u32 as f32);
    let thermal: Energy<f32> = BOLTZMANN_CONSTANT::F32 * Kelvin.of(300.0_f32);
    assert_close("kT", thermal.value().into(), 4.141947e-21, 2e-7);
}
