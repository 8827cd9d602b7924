use unit_system::interop::bytemuck::{self, TransparentWrapper, Zeroable};
use unit_system::prelude::*;
use unit_system::si::Dbm;

#[test]
fn a_slice_gains_and_loses_its_unit_in_place() {
    let mut samples = [1.0, 2.0, 3.0];
    let address = samples.as_ptr().addr();
    let lengths = Length::wrap_slice_mut(&mut samples);
    assert_eq!(lengths.as_ptr().addr(), address);
    lengths[1] += 50.0 * Centimetre;
    assert_eq!(Length::peel_slice(lengths), [1.0, 2.5, 3.0]);
    assert_eq!(samples, [1.0, 2.5, 3.0]);
}

#[test]
fn quantities_points_and_levels_are_plain_bytes() {
    let points = [Celsius.point(-2_i16), Celsius.point(300)];
    let bytes: &[u8] = bytemuck::cast_slice(&points);
    assert_eq!(bytes, [(-2_i16).to_ne_bytes(), 300_i16.to_ne_bytes()].concat());
    assert_eq!(bytemuck::cast::<u8, Level<Dbm, i8>>(0xb0), Dbm.of(-80));
    assert_eq!(Speed::zeroed(), 0.0 * Metre / Second);
}
