unit_system::unit_system! {
    pub system Lab;

    dimension Length "L"
    unit Metre "m": Length;
    unti Foot "ft" = 0.3048 * Metre;
    struct Yard;
    dimension Time T;
    dimension "M";
    unit Inch "in";
    unit Mile: Length;
    quantity Area Length^2;
    origin Sea;
    base Metre Foot;
    #[derive(Debug)]
    unit Chain "ch" = 20.1168 * Metre;
    /// Nothing follows.
}

fn main() {}
