use unit_system::prelude::*;

fn main() {
    let room = Celsius.point(20.0);
    let _: Temperature = room.to(Kelvin);
    let _ = room < Celsius.delta(25.0);
    let _ = room.absolute(Fahrenheit);
}
