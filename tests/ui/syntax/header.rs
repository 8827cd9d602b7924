mod empty {
    unit_system::unit_system! {}
}

mod no_header {
    unit_system::unit_system! {
        dimension Length "L";
    }
}

mod no_name {
    unit_system::unit_system! {
        pub system;
    }
}

mod two_systems {
    unit_system::unit_system! {
        pub system First;
        pub system Second;
    }
}

fn main() {}
