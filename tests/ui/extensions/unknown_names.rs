use unit_system::si::{Inch, Si};

unit_system::unit_system! {
    pub system Bridge: Si;

    unit Smoot "smoot" = 67 * Inhc;
    unit Span "span" = 364.4 * Smoot;
    unit Ear "ear" = 2 * Inch;
}

fn main() {
    let _ = (1.0 * Span).to(Smoot);
}
