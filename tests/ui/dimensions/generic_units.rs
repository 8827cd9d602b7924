use unit_system::prelude::*;

fn sum<U: UnitType, V: UnitType>(a: Quantity<U>, b: Quantity<V>) -> Quantity<U> {
    a + b
}

fn in_metres<U: UnitType>(length: Quantity<U>) -> Length {
    length.to(Metre)
}

fn main() {}
