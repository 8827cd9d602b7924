unit_system::unit_system! {
    pub system Radio;

    level Power "dBp": power, base 10, multiplier 10, reference 1;
    level Amplitude "dBa": root_power, base 10, multiplier 20, reference 1;
}

fn main() {
    let _ = (3.0 * Power).to(Amplitude);
}
