mod lengths {
    unit_system::unit_system! {
        topic lengths;

        dimension Length "L";
        unit Metre "m": Length;
        unit Foot "ft" = 0.3048 * Meter;
    }
}

mod lab {
    unit_system::unit_system! {
        pub system Lab;

        include crate::lengths;
        unit Yard "yd" = 3 * Foot;
        unit Mile "m" = 1609.344 * Metre;
    }
}

fn main() {
    let _ = 3.0 * lab::lengths::Foot + 1.0 * lab::Yard;
}
