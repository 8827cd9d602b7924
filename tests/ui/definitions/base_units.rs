unit_system::unit_system! {
    pub system Lab;

    dimension Length "L";
    dimension Time "T";
    dimension Money "$";
    dimension Screen "S";

    unit Metre "m": Length;
    unit Foot "ft" = 0.3048 * Metre;
    base Metre, Foot;

    quantity Speed = Length / Time;

    unit Euro "EUR": Money, runtime;
    unit Dollar "USD": Money, runtime;

    unit Dot "dot": Screen;
    unit Pixel "px": Screen, runtime;
    base Pixel;
}

fn main() {}
