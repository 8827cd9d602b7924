use unit_system::prelude::*;

fn main() {
    let (mut length, time) = (5.0 * Metre, 2.0 * Second);
    let _ = length + time;
    let _ = length / time - length;
    let _ = length < time;
    let _ = length + 1.0;
    length += time;
    length *= time;
}
