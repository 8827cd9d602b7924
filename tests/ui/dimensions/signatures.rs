use unit_system::prelude::*;

fn work(force: Force, distance: Length) -> Energy {
    force / distance
}

fn double<U: UnitOf<Length>>(length: Quantity<U>) -> Quantity<U> {
    2.0 * length
}

fn main() {
    work(2.0 * Newton, 3.0 * Second);
    work(2.0 * Newton, 3.0 * Foot);
    work(2.0 * Newton, 3.0);
    double(3.0 * Second);
}
