//! Declares scales of your own: one logarithmic, one by a formula, and one by a table.
//! The jansky needs the feature `extended`.

use unit_system::prelude::*;

unit_system! {
    /// SI and three scales.
    pub system Workshop: unit_system::si::Si;

    /// The brightness of a star: five magnitudes more are a hundred times fainter.
    level AbMagnitude "mag": base 10, multiplier -2.5, reference 3631 * unit_system::si::Jansky;

    /// American wire gauge: 39 steps lead from 0.46 in down to 0.005 in, which is gauge 36.
    scale WireGauge "AWG": reference 0.005 * Inch,
        forward |gauge| 92.0_f64.powf((36.0 - gauge) / 39.0),
        inverse |diameter| 36.0 - 39.0 * diameter.log(92.0),
        domain |gauge| (-3.0..=56.0).contains(&gauge);

    /// The marks on a tank's dipstick, as measured by filling it.
    scale Dipstick "marks": reference Litre,
        points { 0 = 0, 1 = 40, 2 = 110, 3 = 180, 4 = 220 },
        domain |mark| (0.0..=4.0).contains(&mark),
        bands 0..=4;
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let faintest = 6.0 * AbMagnitude;
    println!("a star of {faintest} gives {:.1}", faintest.linear());

    let wire = WireGauge.of(12.0)?;
    println!("{wire} is {:.3} across", wire.linear_in(Millimetre)?);
    // Text knows the new scales, in both directions.
    println!("1 mm is {:.1}", "1 mm".parse::<Reading<WireGauge>>()?);
    println!("24 AWG is {:.3}", Workshop::parse::<Quantity<Millimetre>>("24 AWG")?);
    if let Err(error) = (5.0 * Centimetre).to_reading(WireGauge) {
        println!("5 cm: {error}");
    }

    let fuel = (145.0 * Litre).to_reading(Dipstick)?;
    if let Some(mark) = fuel.category() {
        println!("145 L reads {fuel}, so mark {mark} is wet");
    }
    Ok(())
}
