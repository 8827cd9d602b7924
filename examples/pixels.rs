//! Pixels as a unit of length whose size depends on the device.

use unit_system::prelude::*;

unit_system! {
    /// SI and pixels.
    pub system Screen: unit_system::si::Si;

    unit Pixel "px": Length, runtime;
    unit TypePoint "pt" = unit_system::si::Inch / 72;
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let (button, text, photo) = (9 * Millimetre, 11 * TypePoint, 1800.0 * Pixel);
    let scrolling = 1200.0 * Pixel / Second;

    for (device, dots_per_inch) in [("monitor", 96), ("printer", 300), ("phone", 460)] {
        // Each device has a table of its own; nothing is global.
        let mut density = ScreenRates::new();
        density.set(dots_per_inch * Pixel, 1 * Inch)?;

        println!("{device}, {dots_per_inch} dpi");
        // Whole pixels need a rounding: a button must be at least its size.
        let side = button.to_rounded_with(Pixel, &density, Rounding::Ceiling)?;
        println!("  a {button} button takes {side}");
        let height = text.to_rounded_with(Pixel, &density, Rounding::Nearest)?;
        println!("  {text} type is {height} high");
        println!("  a {photo} photo is {:.1} wide", photo.to_with(Centimetre, &density)?);
        println!("  {scrolling} is {:.1}", scrolling.to_with(Centimetre / Second, &density)?);
    }

    if let Err(error) = photo.to_with(Centimetre, &ScreenRates::new()) {
        println!("with no device: {error}");
    }
    Ok(())
}
