unit_system::unit_system! {
    pub system Lab;

    dimension Length "L";
    dimension Temperature "Θ";
    unit Metre "m": Length;
    unit Cubit "cubit": Length;
    unit Pixel "px": Length, runtime;
    unit Kelvin "K": Temperature;
    origin Sea: Length;

    unit Celsius "°C" = Kelvin, offset 273.15;
    unit Altitude "alt" = Kelvin, origin Sea;
    origin Runway = Sea + 120 * Kelvin;
    origin Temple = Sea + 40 * Cubit;
    origin Margin = Sea + 8 * Pixel;
}

fn main() {}
