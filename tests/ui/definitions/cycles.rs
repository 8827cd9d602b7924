unit_system::unit_system! {
    pub system Lab;

    dimension Length "L";
    unit Metre "m": Length;

    unit Inch "in" = Foot / 12;
    unit Foot "ft" = Yard / 3;
    unit Yard "yd" = 36 * Inch;
    unit Mile "mi" = 1760 * Yard;

    unit Ouroboros "o" = 2 * Ouroboros;

    quantity Area = Volume / Length;
    quantity Volume = Area * Length;

    alias Here = There;
    alias There = Here;

    origin Floor = Ceiling - 3 * Metre;
    origin Ceiling = Floor + 3 * Metre;
}

fn main() {}
