use unit_system::prelude::*;

#[test]
fn powers_and_quotients_of_units() {
    assert_eq!(Newton.pow_ratio::<4, 3>().to_string(), "kg^(4/3)·m^(4/3)/s^(8/3)");
    assert_eq!(Newton.pow_ratio::<3, 4>().to_string(), "kg^(3/4)·m^(3/4)/s^(3/2)");
    assert_eq!((Newton / Joule).to_string(), "m⁻¹");
}

#[test]
fn a_symbol_follows_the_declared_recipe() {
    let momentum: unit_system::si::Momentum = (2.0 * Kilogram) * (3.0 * Metre / Second);
    assert_eq!(momentum.to_string(), "6 kg·m/s");
    let tension: unit_system::si::SurfaceTension = 0.07 * Kilogram / Second.pow::<2>();
    assert_eq!(tension.to_string(), "0.07 N/m");
}
