//! Items share the visibility of their system.
#![deny(warnings)]

mod outer {
    pub mod private {
        unit_system::unit_system! {
            system Private;
            dimension Count "N";
            prefixes Metric { Kilo "k" = 1e3 }
            unit Item "item": Count, prefixes Metric;
        }

        unit_system::unit_system! {
            system Extended: Private;
            unit Gross "gr" = 144 * Item, prefixes Metric;
        }

        #[test]
        fn a_private_system_and_its_private_extension() {
            assert_eq!(Kilogross.of(1).to(Kiloitem).value(), 144);
        }
    }

    pub mod to_parent {
        unit_system::unit_system! {
            pub(super) system ToParent;
            dimension Count "N";
            unit Item "piece": Count;
        }
    }

    pub mod to_crate {
        unit_system::unit_system! {
            pub(crate) system ToCrate: unit_system::si::Si;
            dimension Count "N";
            unit Item "head": Count, prefixes Kilo;
            unit Herd "herd": Count, runtime;
        }
    }

    #[test]
    fn a_system_visible_to_its_parent_module() {
        #[allow(unused_imports, reason = "nothing in `private` is visible")]
        use self::{private::*, to_parent::*};
        // Were the private `Item` exported, this name would be ambiguous.
        assert_eq!(Item.of(2).to_string(), "2 piece");
    }
}

#[test]
fn a_system_visible_to_the_crate_can_be_extended_there() {
    use outer::to_crate::{Item, Kiloitem, ToCrate};
    unit_system::unit_system! {
        pub(crate) system Farm: ToCrate;
        unit Score "score" = 20 * Item;
    }
    assert_eq!(Kiloitem.of(1).to(Score).value(), 50);
}

mod building {
    pub mod floor {
        pub mod room {
            unit_system::unit_system! {
                pub(in super::super) system Shelves;
                dimension Width "W";
                unit Span "span": Width;
            }
        }
    }

    #[test]
    fn a_relative_visibility_reaches_where_it_says() {
        assert_eq!((2.0 * floor::room::Span).to_string(), "2 span");
    }
}
