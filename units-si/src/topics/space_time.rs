units_core::unit_system! {
    /// Space, time and motion.
    topic space_time;

    /// Waves in unit length.
    quantity Wavenumber = 1 / Length;
    /// Phase gained in unit length.
    quantity AngularWavenumber = Angle / Length;
    /// Angle turned in unit length of a path.
    quantity Curvature = Angle / Length;
    /// Change of acceleration in unit time.
    quantity Jerk = Acceleration / Time;
    /// Change of jerk in unit time.
    quantity Snap = Jerk / Time;
    /// Change of angular acceleration in unit time.
    quantity AngularJerk = AngularAcceleration / Time;
    /// Displacement summed over time.
    quantity Absement = Length * Time;
    /// Change of frequency in unit time.
    quantity FrequencyDrift = Frequency / Time;
    /// Things on unit area.
    quantity ArealNumberDensity = 1 / Area;
    /// Things in unit volume.
    quantity NumberDensity = 1 / Volume;

    /// The older name of the micrometre.
    unit Micron "micron": Length = Micrometre;
    /// A square of ten metres a side.
    unit Are "are": Area = Decametre^2;
    /// A cubic metre of firewood.
    unit Stere "stere": Volume = 1 * Metre^3;

    /// About one step of a nuclear chain reaction.
    unit Shake "shake": Time = 10 * Nanosecond;
    /// Fourteen days.
    unit Fortnight "fortnight" = 2 * Week;
    /// A calendar year with no leap day.
    unit CommonYear "yr_365" = 365 * Day;
    /// The mean year of the Gregorian calendar.
    unit GregorianYear "yr_greg" = 365.2425 * Day, name "Gregorian year";
    /// The Julian century.
    unit Century "century" = 100 * JulianYear;

    /// The mil of NATO gunnery, a little under a milliradian.
    unit AngularMil "mil_angle": Angle = Revolution / 6400;
    /// The unit of area on the sky.
    unit SquareDegree: SolidAngle = Degree^2;
    /// The whole sphere.
    unit Spat "sp": SolidAngle = 4 * pi * Steradian;
}
