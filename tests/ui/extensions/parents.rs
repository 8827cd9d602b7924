mod missing {
    unit_system::unit_system! {
        pub system Shop: unit_system::si::SI;
    }
}

mod not_a_system {
    unit_system::unit_system! {
        pub system Shop: unit_system::si::Metre;
    }
}

mod prefixes {
    unit_system::unit_system! {
        pub system Shop: unit_system::si::Si;

        dimension Money "$";
        unit Euro "EUR": Money, prefixes Metrik;
    }
}

fn main() {}
