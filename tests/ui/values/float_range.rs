use unit_system::si::{Quectometre, Quettametre};

fn main() {
    let _ = Quettametre.of(1.0_f32).to(Quectometre);
    let _ = Quettametre.pow::<6>().of(1.0).to(Quectometre.pow::<6>());
}
