//! `20 * Celsius` is no clearer in a declaration than in code.

unit_system::unit_system! {
    pub system Oven;

    dimension Temperature "Θ";
    unit Kelvin "K": Temperature;
    unit Celsius "°C" = Kelvin, offset 273.15 * Kelvin;

    unit Decidegree "d°C" = Celsius / 10;
    unit Centigrade = Celsius;
    unit AboveRoom "°room" = Kelvin, offset 20 * Celsius;
    constant ROOM: Kelvin = 20 * Celsius;
    scale GasMark "GM": reference Celsius, points { 1 = 140, 4 = 180 }, domain |mark| mark > 0.0;
}

fn main() {}
