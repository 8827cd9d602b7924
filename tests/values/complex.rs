use unit_system::interop::num_complex::{Complex, Complex64, c32, c64};
use unit_system::prelude::*;

#[test]
fn both_parts_change_unit() {
    assert_eq!(Kilometre.of(c64(3, 4)).to(Metre).value(), c64(3000, 4000));
    assert_eq!(Foot.of(c32(1.0_f32, -2.0)).to(Inch).value(), c32(12.0_f32, -24.0));
    assert_eq!(Kilometre.of(Complex::new(3, 4)).to(Metre).value(), Complex::new(3000, 4000));
    assert_eq!((Metre.of(c64(1, 1)) + Kilometre.of(c64(3, 4))).value(), c64(3001, 4001));
}

#[test]
fn comparison_across_units_is_symmetric() {
    assert_eq!(Kilometre.of(c64(3, 4)), Metre.of(c64(3000, 4000)));
    assert_eq!(Metre.of(c64(3000, 4000)), Kilometre.of(c64(3, 4)));
    assert_ne!(Metre.of(c64(3000, 4001)), Kilometre.of(c64(3, 4)));
    assert_ne!(Metre.of(Complex::new(0, 1)), Kilometre.of(Complex::new(0, i32::MAX)));
}

#[test]
fn parts_and_norms_have_units() {
    let impedance = Quantity::from_re_im(3000.0 * Ohm, 4.0 * Kiloohm);
    assert_eq!((impedance.re(), impedance.im()), (3000.0 * Ohm, 4000.0 * Ohm));
    assert_eq!(impedance.conj(), c64(3000, -4000) * Ohm);
    assert_eq!(impedance.norm(), 5000.0 * Ohm);
    assert_eq!(impedance.norm_squared(), 25e6 * Ohm * Ohm);
}

#[test]
fn real_and_complex_quantities_mix() {
    let (resistance, current) = (2.0 * Ohm, c64(3, 4) * Ampere);
    let voltage: Quantity<Volt, Complex64> = resistance * current;
    assert_eq!(voltage, current * resistance);
    assert_eq!((voltage + 500.0 * Millivolt).value(), c64(6.5, 8.0));
    assert_eq!((1.0 * Volt - voltage).value(), c64(-5, -8));
    assert_eq!((Complex64::I * resistance).value(), c64(0, 2));
    assert_eq!((Complex64::I * current).value(), c64(-4, 3));
    assert_eq!((2.0 * current / Complex64::I).value(), c64(8, -6));
    assert_eq!(1.0 / (c64(0, 2) * Ohm), c64(0.0, -0.5) * Siemens);
}

#[test]
fn roots_are_principal() {
    let root = |re: f64, im: f64| Metre.of(c64(re, im)).sqrt().value();
    assert_eq!(root(-4.0, 0.0), c64(0, 2));
    assert_eq!(root(-4.0, -0.0), c64(0, -2));
    assert_eq!(root(-3.0, -4.0), c64(1, -2));
    assert_eq!(root(0.0, 0.0), c64(0, 0));
    assert_eq!(Metre.of(c64(-7, 24)).root::<4>().value(), c64(2, 1));
    // (2+i)³ = 2+11i and (2+i)⁵ = −38+41i.
    assert!((Metre.of(c64(2, 11)).cbrt().value() - c64(2, 1)).norm() < 1e-15);
    assert!((Metre.of(c64(-38, 41)).root::<5>().value() - c64(2, 1)).norm() < 1e-15);
}

#[test]
fn negative_powers_do_not_overflow_on_the_way() {
    assert_eq!(Metre.of(c64(0, 2)).pow::<-2>().value(), c64(-0.25, 0.0));
    let huge = 2_f64.powi(600);
    assert_eq!(Metre.of(c64(huge, 0.0)).pow::<-1>().value(), c64(1.0 / huge, 0.0));
}
