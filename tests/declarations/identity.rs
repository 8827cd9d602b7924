//! Two different units never merge, however alike their declarations.

use unit_system::{DynQuantity, DynUnit, One, Per, Quantity, Squared, Times, UnitType};

mod first {
    unit_system::unit_system! { pub system Site; dimension Length "L"; unit Metre "m": Length; }
}

mod second {
    unit_system::unit_system! { pub system Site; dimension Length "L"; unit Metre "m": Length; }
}

macro_rules! declare {
    ($($module:ident)*) => {$(
        mod $module {
            unit_system::unit_system! { pub system Site; dimension Length "L"; unit Metre "m": Length; }
        }
    )*};
}

declare!(third fourth);

fn is_same<A: 'static, B: 'static>() -> bool {
    std::any::TypeId::of::<A>() == std::any::TypeId::of::<B>()
}

fn assert_apart<A: UnitType + 'static, B: UnitType + 'static>() {
    assert!(!is_same::<Per<A, B>, One>());
    assert!(!is_same::<Times<A, B>, Squared<A>>() && !is_same::<Times<A, B>, Squared<B>>());
    assert!(is_same::<Times<A, B>, Times<B, A>>() && is_same::<Per<Times<A, B>, B>, A>());
    assert!(!is_same::<Per<A::Dimension, B::Dimension>, One>());

    let (a, b) = (Quantity::<A>::new(1.0), Quantity::<B>::new(1.0));
    assert_ne!(DynUnit::from(a.unit()), DynUnit::from(b.unit()));
    assert!(DynQuantity::from(a).to(b.unit()).is_err());
}

#[test]
fn in_two_modules() {
    assert_apart::<first::Metre, second::Metre>();
    assert_apart::<first::Metre, unit_system::si::Metre>();
}

#[test]
fn from_one_macro() {
    assert_apart::<third::Metre, fourth::Metre>();
    assert_apart::<first::Metre, third::Metre>();
}

#[test]
fn units_of_one_name_keep_their_own_sizes() {
    macro_rules! cubit {
        ($module:ident $inches:literal) => {
            mod $module {
                unit_system::unit_system! {
                    pub system Ancient: unit_system::si::Si;
                    unit Cubit "cubit" = $inches * unit_system::si::Inch;
                }
            }
        };
    }
    cubit!(common 18);
    cubit!(royal 27);
    assert_eq!((1.0 * royal::Cubit / common::Cubit).number(), 1.5);
    assert_eq!((2.0 * common::Cubit + 2.0 * royal::Cubit).value(), 5.0);
}
