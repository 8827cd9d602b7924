unit_system::unit_system! {
    pub system Site;

    dimension Length "L";
    unit Metre "m": Length;
    unit Cubit "cubit": Length;
    unit Palm "palm" = Cubit / 7;
}

fn main() {
    let _ = (1.0 * Cubit).to(Metre);
    let _ = 1.0 * Metre + 1.0 * Palm;
}
