use unit_system::prelude::*;

fn main() {
    let room = Celsius.point(20.0);
    let _ = room + room;
    let _ = room * 2.0;
    let _ = 2.0 * room;
    let _ = room / 2.0;
    let _ = (1.0 * Joule) / room;
    let _ = 1.0 * Kelvin - room;
    let _ = room + 1.0 * Metre;
}
