use unit_system::prelude::*;

unit_system! {
    pub system Bridge: Si;

    unit Text "text" = 2 * String;
    unit Above "above" = Metre, origin Foot;
}

fn main() {}
