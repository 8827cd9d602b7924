mod nested {
    unit_system::unit_system! {
        topic outer;
        include inner;
    }
}

mod from_a_topic {
    unit_system::unit_system! {
        pub system Lab;
        include crate::nested;
    }
}

mod with_an_attribute {
    unit_system::unit_system! {
        pub system Lab;
        #[allow(unused)]
        include crate::nested;
    }
}

mod missing {
    unit_system::unit_system! {
        pub system Lab;
        include crate::nowhere;
    }
}

fn main() {}
