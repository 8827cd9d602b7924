use unit_system::interop::num_complex::{Complex64, c64};
use unit_system::prelude::*;

#[test]
fn ohms_law() {
    let voltage: Quantity<Volt, Complex64> = Ampere.of(c64(3, 4)) * Ohm.of(c64(1.5, -2.0));
    assert_eq!(voltage.to_string(), "12.5+0i V");
}

#[test]
fn powers_of_a_complex_length() {
    let length = Metre.of(c64(3, 4));
    assert_eq!(length.pow::<2>().to_string(), "-7+24i m²");
    assert_eq!(length.pow::<3>().to_string(), "-117+44i m³");
    assert_eq!(length.pow_ratio::<3, 2>().to_string(), "2+11i m^(3/2)");
    assert_eq!(length.sqrt().to_string(), "2+1i m^(1/2)");
}
