use unit_system::prelude::*;

unit_system! {
    pub system Shop: Si;

    dimension Money "$";
    unit Euro "EUR": Money;
    unit Dollar "USD": Money, runtime;
    unit Yen "JPY": Money, runtime;
}

fn main() {
    let _ = (5.0 * Dollar).to(Euro);
    let _ = 5.0 * Dollar + 5.0 * Yen;
    let _ = 5.0 * Dollar < 5.0 * Euro;
    let _ = (5.0 * Dollar / Hour).to(Euro / Minute);
    let _ = Dollar.of(5).checked_to(Euro);

    let mut rates = ShopRates::new();
    let _ = (5.0 * Dollar).to_with(Metre, &rates);
    let _ = rates.set(1.0 * Dollar, 1.0 * Second);
}
