units_core::unit_system! {
    /// The base dimensions and their units.
    topic base;

    prefixes Metric {
        Quecto "q" = 1e-30, Ronto "r" = 1e-27, Yocto "y" = 1e-24, Zepto "z" = 1e-21,
        Atto "a" = 1e-18, Femto "f" = 1e-15, Pico "p" = 1e-12, Nano "n" = 1e-9,
        Micro "µ" "μ" "u" = 1e-6, Milli "m" = 1e-3, Centi "c" = 1e-2, Deci "d" = 1e-1,
        Deca "da" = 1e1, Hecto "h" = 1e2, Kilo "k" = 1e3, Mega "M" = 1e6,
        Giga "G" = 1e9, Tera "T" = 1e12, Peta "P" = 1e15, Exa "E" = 1e18,
        Zetta "Z" = 1e21, Yotta "Y" = 1e24, Ronna "R" = 1e27, Quetta "Q" = 1e30,
    }

    /// Mass.
    dimension Mass "M";
    /// Length.
    dimension Length "L";
    /// Time.
    dimension Time "T";
    /// Electric current.
    dimension ElectricCurrent "I";
    /// Thermodynamic temperature, or a difference of temperatures.
    dimension Temperature "Θ";
    /// Amount of substance.
    dimension AmountOfSubstance "N";
    /// Luminous intensity.
    dimension LuminousIntensity "J";
    /// Plane angle. It is a dimension here, so that rad/s is not Hz.
    dimension Angle "A";

    /// A thousandth of the kilogram, the base unit of mass.
    unit Gram "g": Mass, prefixes Metric;
    base Kilogram;
    /// The distance light travels in vacuum in 1/299 792 458 of a second.
    unit Metre "m": Length, prefixes Metric, alias Meter;
    /// 9 192 631 770 periods of the caesium-133 hyperfine transition.
    unit Second "s" "sec": Time, prefixes Metric, duration;
    /// The current that carries 1/1.602176634e-19 elementary charges in a second.
    unit Ampere "A": ElectricCurrent, prefixes Metric;
    /// The change of temperature that changes kT by 1.380649e-23 J.
    unit Kelvin "K" "\u{212a}": Temperature, prefixes Metric;
    /// 6.02214076e23 elementary entities.
    unit Mole "mol": AmountOfSubstance, prefixes Metric;
    /// The intensity of 1/683 W/sr of light at 540 THz.
    unit Candela "cd": LuminousIntensity, prefixes Metric;
    /// The angle whose arc is as long as its radius.
    unit Radian "rad": Angle, prefixes Metric, trigonometry;
}
