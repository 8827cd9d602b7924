//! CGS: its mechanical units convert to SI, and its electromagnetic ones correspond.

use crate::assert_close;
use core::f64::consts::PI;
use unit_system::cgs::*;
use unit_system::si::{self, Ampere, Coulomb, Joule, Metre, Newton, Tesla, Volt, Weber};

#[test]
fn mechanical_units_convert_both_ways() {
    let work: Energy = 250.0 * Dyne * (4.0 * Centimetre);
    assert_eq!(work.to_string(), "1000 erg");
    assert_eq!(work.to(Joule).value(), 1e-4);
    assert_eq!((1.0 * Newton).to(Dyne).value(), 1e5);
    assert_eq!((1.0 * si::StandardGravity).to(Gal).value(), 980.665);
    assert_eq!("1 mPa·s".parse::<DynamicViscosity>().unwrap().to_string(), "0.01 P");
    assert_eq!(SurfaceTension::new(72.0).to_string(), "72 dyn/cm");
}

#[test]
fn coulombs_law_needs_no_constant() {
    let (charge, distance) = (6.0 * Statcoulomb, 2.0 * Centimetre);
    let force: Force = charge * charge / (distance * distance);
    let potential: ElectricPotential = charge / distance;
    let energy: Energy = charge * potential;
    assert_eq!(format!("{force}, {potential}, {energy}"), "9 dyn, 3 statV, 18 erg");

    // In SI the same law has the constant c² × 1e-7 H/m.
    let coulomb = (1.0 * Coulomb).corresponding(Statcoulomb);
    let force = (coulomb / (1.0 * Metre)).pow::<2>().to(Newton);
    assert_close("force", force.value(), 8987551787.368176, 1e-15);
}

#[test]
fn amperes_force_law_gives_the_old_definition_of_the_ampere() {
    let current = (1.0 * Ampere).corresponding(Biot);
    let pull = (2.0 * current * current / (1.0 * Metre)).to(Newton / Metre);
    assert_close("pull", pull.value(), 2e-7, 1e-15);
}

#[test]
fn the_defining_correspondences_are_exact() {
    assert_eq!((1.0 * Coulomb).corresponding(Statcoulomb).value(), 2997924580.0);
    assert_eq!((1.0 * Tesla).corresponding(Gauss).value(), 1e4);
    assert_eq!((1.0 * Biot).corresponding(Ampere).value(), 10.0);
    assert_eq!((1.0 * Statvolt).corresponding(Volt).value(), 299.792458);
    assert_eq!((5.0 * Kilogauss).corresponding(si::Millitesla).value(), 500.0);
    assert_close("Oe", (1.0 * Oersted).corresponding(Ampere / Metre).value(), 250.0 / PI, 1e-15);
}

#[test]
fn the_unit_asked_for_decides_which_quantity_is_meant() {
    let field = 1.0 * Statvolt / Centimetre;
    assert_eq!(field.corresponding(Volt / Metre).value(), 29979.2458);
    assert_eq!(field.corresponding(Tesla).value(), 1e-4);
    assert_close("H", field.corresponding(Ampere / Metre).value(), 250.0 / PI, 1e-15);
    assert_eq!((1.0 * Oersted).to(Gauss).value(), 1.0);

    assert_eq!((1.0 * Maxwell).corresponding(Weber).value(), 1e-8);
    assert_eq!((1.0 * Erg / Gauss).corresponding(Joule / Tesla).value(), 1e-3);
    let debye = (1e-18 * Statcoulomb * Centimetre).corresponding(si::Debye);
    assert_close("D", debye.value(), 1.0, 1e-15);
}

#[test]
fn the_gilbert_keeps_its_4_pi_apart_from_the_biot() {
    let drop = (2.0 * Oersted * (3.0 * Centimetre)).cast(Gilbert);
    assert_close("Gi", drop.corresponding(Ampere).value(), 15.0 / PI, 1e-15);
}

/// The laws without a constant in either system must give the same answer through each.
#[test]
fn correspondences_commute_with_the_laws() {
    macro_rules! commute {
        ($($a:expr => $x:expr, $op:tt $b:expr => $y:expr, $result:expr => $z:expr;)*) => {$(
            let (a, b) = ((3.0 * $a).corresponding($x), (7.0 * $b).corresponding($y));
            let in_si = ((3.0 * $a) $op (7.0 * $b)).to($result).corresponding($z);
            assert_close(stringify!($z), (a $op b).to($z).value(), in_si.value(), 1e-15);
        )*};
    }
    commute! {
        Volt => Statvolt, / Ampere => Statampere, si::Ohm => Statohm;
        Volt => Abvolt, / Ampere => Biot, si::Ohm => Abohm;
        Coulomb => Statcoulomb, / Volt => Statvolt, si::Farad => Statfarad;
        Coulomb => Abcoulomb, / Volt => Abvolt, si::Farad => Abfarad;
        Weber => Statweber, / Ampere => Statampere, si::Henry => Stathenry;
        Weber => Maxwell, / Ampere => Biot, si::Henry => Abhenry;
        Volt / Metre => Statvolt / Centimetre,
            / Ampere / Metre.pow::<2>() => Statampere / Centimetre.pow::<2>(),
            si::Ohm * Metre => Second;
        Ampere / Metre.pow::<2>() => Statampere / Centimetre.pow::<2>(),
            / Volt / Metre => Statvolt / Centimetre,
            si::Siemens / Metre => Second.recip();
    }
}

#[test]
fn densities_scale_with_their_lengths() {
    let (square, cube) = (Centimetre.pow::<2>(), Centimetre.pow::<3>());
    let on_surface = (1.0 * Coulomb / si::SquareMetre).corresponding(Statcoulomb / square);
    let in_volume = (1.0 * Coulomb / si::CubicMetre).corresponding(Statcoulomb / cube);
    assert_eq!((on_surface.value(), in_volume.value()), (299792.458, 2997.92458));
    assert_eq!((1.0 * Stattesla).corresponding(Tesla).value(), 2997924.58);
    assert_eq!((1.0 * Volt / Metre).corresponding(Abvolt / Centimetre).value(), 1e6);
}

#[test]
fn units_that_share_a_dimension_print_by_their_own_names() {
    let names = format!("{Gauss} {Oersted} {Statvolt} {Biot} {Gilbert} {Statcoulomb} {Maxwell}");
    assert_eq!(names, "G Oe statV Bi Gi statC Mx");
}
