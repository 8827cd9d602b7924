unit_system::unit_system! {
    pub system Lab;

    dimension Mass "M";
    dimension Length "L";
    dimension Time "T";
    unit Kilogram "kg": Mass;
    unit Metre "m": Length;
    unit Second "s": Time;
    quantity Force = Mass * Length / Time^2;

    unit Newton "N": Force = Kilogram * Metre / Second;
    unit Minute "min": Time = 60 * Metre;
    constant GRAVITY: Metre / Second^2 = 9.80665 * Metre / Second;
}

fn main() {}
