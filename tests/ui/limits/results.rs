use unit_system::prelude::*;

fn main() {
    let high = (2.0 * Metre).pow::<32>();
    let _ = high * (2.0 * Metre);
    let _ = Kelvin.pow::<32>() * Kelvin.sqrt();

    let fine = (2.0 * Second).root::<60>();
    let _ = fine.sqrt();

    // The unit is within the limit, but its dimension is not.
    let _ = Litre.pow::<11>().of(1.0).to(Millilitre.pow::<11>());
}
