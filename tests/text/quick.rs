//! A product whose factor needs no planning has the value that planning gives.

use unit_system::prelude::*;

#[test]
fn everyday_products_have_their_value() {
    for (text, newtons) in [
        ("2 kg*m/s^2", 2.0),
        ("2 g·km/s²", 2.0),
        ("2 kJ/m", 2000.0),
        ("2 J·s/(km·s)", 0.002),
        ("2 kg/(s²/km)", 2000.0),
        ("2 kg/s/(s/m*m^0)", 2.0),
        ("2 Pa*km³/km", 2e6),
    ] {
        assert_eq!(text.parse(), Ok(newtons * Newton), "{text}");
    }
}

/// A leading space has a text planned in full.
#[test]
fn any_marks_between_symbols_are_read_alike() {
    const MARKS: [&str; 12] =
        ["*", "/", "·", "/(", "²/", "^2*", "³·", ")/", ")", "**", "^12/", "²²/"];
    let read = |text: &str| text.parse::<Length>().map_err(|error| *error.kind());
    let mut accepted = 0;
    for (first, second) in MARKS.iter().flat_map(|first| MARKS.map(|second| (first, second))) {
        for end in ["", ")", "²", "²)", ")²", "))"] {
            let text = format!("3 km{first}mm{second}m{end}");
            assert_eq!(read(&text), read(&format!(" {text}")), "{text}");
            accepted += usize::from(read(&text).is_ok());
        }
    }
    assert!(accepted > 10, "{accepted}");
}
