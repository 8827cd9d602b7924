use unit_system::prelude::*;

unit_system! {
    pub system Flight: Si;

    origin SeaLevel: Length;
    origin Runway: Length;
    unit Altitude "m_ASL" = Metre, origin SeaLevel;
    unit Height "m_AGL" = Metre, origin Runway;
}

fn main() {
    let (altitude, height) = (Altitude.point(900.0), Height.point(300.0));
    let _ = altitude.to(Height);
    let _ = altitude - height;
    let _ = altitude < height;
    let _ = altitude.absolute(Metre);
}
