//! A temperature sensor's driver in integers alone, from ADC counts to an alarm.

use std::error::Error;
use std::time::Duration;

use unit_system::prelude::*;

unit_system! {
    pub system Board: Si;

    /// One step of a 12-bit converter with a 3.3 V reference.
    unit Count "LSB" = 3.3 * Volt / 4096;
}

type Sample = Point<Millicelsius, i32>;

// The sensor gives 500 mV at 0 °C, and 10 mV more for each degree.
const OUTPUT_AT_ZERO: Quantity<Millivolt, i32> = Millivolt.of(500);
const SLOPE: Quantity<Per<Millivolt, Celsius>, i32> = Millivolt.per(Celsius).of(10);

const ALARM_AT: Point<Celsius, i32> = Celsius.point(60);
const HYSTERESIS: Quantity<Celsius, i32> = Celsius.delta(5);
const SAMPLE_RATE: Quantity<Hertz, u32> = Hertz.of(250);
const BURST: usize = 4;

fn mean_output(
    burst: [Quantity<Count, u16>; BURST],
) -> Result<Quantity<Microvolt, i32>, ConversionError> {
    // A `u16` holds only 16 full-scale samples, so widen before adding.
    let total: Quantity<Count, i32> = burst.iter().map(|sample| sample.value_into()).sum();
    // Dividing last keeps the fraction of a count that averaging gains.
    Ok(total.to_rounded(Microvolt, Rounding::Nearest)? / BURST as i32)
}

fn temperature(output: Quantity<Microvolt, i32>) -> Result<Sample, ConversionError> {
    // `/` would truncate, as it does for bare integers.
    let above_zero = output.checked_sub(OUTPUT_AT_ZERO)?;
    Ok(above_zero.div_rounded(SLOPE, Millicelsius, Rounding::Nearest)?.to_point())
}

fn alarm(was_on: bool, reading: Sample) -> bool {
    let threshold = if was_on { ALARM_AT - HYSTERESIS } else { ALARM_AT };
    reading >= threshold
}

fn main() -> Result<(), Box<dyn Error>> {
    let period = SAMPLE_RATE.recip_rounded(Microsecond, Rounding::Nearest)?.to_duration()?;
    assert_eq!(period, Duration::from_millis(4));
    println!("one sample every {period:?}");

    let bursts = [
        [1023, 1025, 1022, 1026],
        [1407, 1409, 1408, 1409],
        [1343, 1345, 1346, 1342],
        [1279, 1281, 1280, 1280],
    ];
    let mut on = false;
    let (mut alarms, mut readings) = (Vec::new(), Vec::new());
    for burst in bursts {
        let output = mean_output(burst.map(|raw| Count.of(raw)))?;
        let reading = temperature(output)?;
        on = alarm(on, reading);
        alarms.push(on);
        readings.push(reading);

        let output = output.to_rounded(Millivolt, Rounding::Nearest)?;
        println!("{output:>8} {reading:>10}  {}", if on { "ALARM" } else { "ok" });
    }

    let mean = Point::mean_rounded(readings, Rounding::Nearest).ok_or("no readings")?;
    println!("the mean is {}", mean.to_rounded(Celsius, Rounding::Nearest)?);

    // A quarter of full scale is 825 mV, which is 325 mV above the output at 0 °C.
    assert_eq!(temperature(mean_output([Count.of(1024); BURST])?)?, Millicelsius.point(32_500));
    // The third burst, at 58 °C, is within the hysteresis.
    assert_eq!(alarms, [false, true, true, false]);
    Ok(())
}
