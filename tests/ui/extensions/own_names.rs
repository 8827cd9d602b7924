unit_system::unit_system! {
    pub system Shop: unit_system::si::Si;

    dimension Money "$";
    unit Euro "EUR": Money;
    unit Cent "ct" = Eruo / 100;
}

fn main() {}
