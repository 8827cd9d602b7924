mod parent {
    unit_system::unit_system! {
        pub system Lab;

        dimension Length "L";
        unit Metre "m": Length;
        unit SquareMetre = Metre^2;
        constant HEIGHT = 3 * Metre;
        constant DEPTH = -3 * Metre;
    }
}

unit_system::unit_system! {
    pub system Pool: parent::Lab;

    unit Dive "dive" = 2 * parent::DEPTH;
    quantity Tall = parent::HEIGHT * parent::Length;
}

fn main() {
    let _ = (1.0 * Dive).to(parent::Metre);
}
