macro_rules! declare {
    ($module:ident) => {
        mod $module {
            unit_system::unit_system! {
                pub system Site;
                dimension Length "L";
                unit Metre "m": Length;
            }
        }
    };
}

declare!(here);
declare!(there);

fn main() {
    let _ = 1.0 * here::Metre + 1.0 * there::Metre;
    let _ = (1.0 * here::Metre / there::Metre).number();
}
