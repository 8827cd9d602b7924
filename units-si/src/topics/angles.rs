units_core::unit_system! {
    /// Units of angle besides the radian.
    topic angles;

    /// A full turn.
    unit Revolution "rev" "r": Angle = 2 * pi * Radian, name "revolution", name "turn",
        name "cycle";
    /// The degree of arc.
    unit Degree "°" "deg" = Revolution / 360;
    /// The minute of arc.
    unit Arcminute "′" "arcmin" = Degree / 60;
    /// The second of arc.
    unit Arcsecond "″" "′′" "arcsec" = Arcminute / 60;
    /// A hundredth of a right angle, also called the grade.
    unit Gradian "gon" "grad" = Revolution / 400, alias Gon;
    /// An angular velocity: divide it by a revolution for a frequency.
    unit RevolutionPerMinute "rpm": AngularVelocity = Revolution / Minute, alias Rpm;
}
