//! Every named unit of NIST SP 811, Appendix B.8, against the factor printed there.

use crate::assert_close;
use unit_system::{cgs, conversion_factor, si::*};

/// The factor is printed in full, so ours must be the `f64` nearest to it.
const EXACT: f64 = 0.0;
/// The factor is rounded to seven digits.
const ROUNDED: f64 = 5e-7;
/// The factor is cut to six digits, and rests on measured values.
const COARSE: f64 = 5e-6;

macro_rules! factors {
    ($($from:expr => $to:expr, $factor:literal, $tolerance:ident;)*) => {
        $(assert_close(stringify!($from), conversion_factor($from, $to), $factor, $tolerance);)*
    };
}

macro_rules! correspondences {
    ($($from:expr => $to:expr, $factor:literal, $tolerance:ident;)*) => {$(
        let (there, back) = ($from.of(1.0).corresponding($to), $to.of($factor).corresponding($from));
        assert_close(stringify!($from), there.value(), $factor, $tolerance);
        assert_close(stringify!($from), back.value(), 1.0, $tolerance + f64::EPSILON);
    )*};
}

#[test]
fn length() {
    factors! {
        Angstrom => Metre, 1.0e-10, EXACT;
        AstronomicalUnit => Metre, 1.495979e11, ROUNDED;
        SurveyChain => Metre, 2.011684e1, ROUNDED;
        SurveyFathom => Metre, 1.828804, ROUNDED;
        Fermi => Metre, 1.0e-15, EXACT;
        Foot => Metre, 3.048e-1, EXACT;
        SurveyFoot => Metre, 3.048006e-1, ROUNDED;
        Inch => Metre, 2.54e-2, EXACT;
        LightYear => Metre, 9.46073e15, ROUNDED;
        Microinch => Metre, 2.54e-8, EXACT;
        Micron => Metre, 1.0e-6, EXACT;
        Thou => Metre, 2.54e-5, EXACT;
        Mile => Metre, 1.609344e3, EXACT;
        SurveyMile => Metre, 1.609347e3, ROUNDED;
        NauticalMile => Metre, 1.852e3, EXACT;
        Parsec => Metre, 3.085678e16, ROUNDED;
        ComputerPica => Metre, 4.233333e-3, ROUNDED;
        PrinterPica => Metre, 4.217518e-3, ROUNDED;
        ComputerPoint => Metre, 3.527778e-4, ROUNDED;
        PrinterPoint => Metre, 3.514598e-4, ROUNDED;
        SurveyRod => Metre, 5.02921, ROUNDED;
        Yard => Metre, 9.144e-1, EXACT;
    }
}

#[test]
fn area() {
    factors! {
        SurveyAcre => SquareMetre, 4.046873e3, ROUNDED;
        Are => SquareMetre, 1.0e2, EXACT;
        Barn => SquareMetre, 1.0e-28, EXACT;
        CircularMil => SquareMetre, 5.067075e-10, ROUNDED;
        Darcy => SquareMetre, 9.869233e-13, ROUNDED;
        Hectare => SquareMetre, 1.0e4, EXACT;
        SquareFoot => SquareMetre, 9.290304e-2, EXACT;
        SquareInch => SquareMetre, 6.4516e-4, EXACT;
        SquareMile => SquareMetre, 2.589988e6, ROUNDED;
        SurveyMile * SurveyMile => SquareMetre, 2.589998e6, ROUNDED;
        SquareYard => SquareMetre, 8.361274e-1, ROUNDED;
    }
}

#[test]
fn volume() {
    factors! {
        SurveyAcreFoot => CubicMetre, 1.233489e3, ROUNDED;
        OilBarrel => CubicMetre, 1.589873e-1, ROUNDED;
        UsBushel => CubicMetre, 3.523907e-2, ROUNDED;
        Cord => CubicMetre, 3.624556, ROUNDED;
        CubicFoot => CubicMetre, 2.831685e-2, ROUNDED;
        CubicInch => CubicMetre, 1.638706e-5, ROUNDED;
        CubicYard => CubicMetre, 7.645549e-1, ROUNDED;
        UsCup => CubicMetre, 2.365882e-4, ROUNDED;
        UsFluidOunce => CubicMetre, 2.957353e-5, ROUNDED;
        ImperialGallon => CubicMetre, 4.54609e-3, EXACT;
        UsGallon => CubicMetre, 3.785412e-3, ROUNDED;
        ImperialGill => CubicMetre, 1.420653e-4, ROUNDED;
        UsGill => CubicMetre, 1.182941e-4, ROUNDED;
        Litre => CubicMetre, 1.0e-3, EXACT;
        ImperialFluidOunce => CubicMetre, 2.841306e-5, ROUNDED;
        UsPeck => CubicMetre, 8.809768e-3, ROUNDED;
        UsDryPint => CubicMetre, 5.506105e-4, ROUNDED;
        UsPint => CubicMetre, 4.731765e-4, ROUNDED;
        UsDryQuart => CubicMetre, 1.101221e-3, ROUNDED;
        UsQuart => CubicMetre, 9.463529e-4, ROUNDED;
        Stere => CubicMetre, 1.0, EXACT;
        UsTablespoon => CubicMetre, 1.478676e-5, ROUNDED;
        UsTeaspoon => CubicMetre, 4.928922e-6, ROUNDED;
        RegisterTon => CubicMetre, 2.831685, ROUNDED;
    }
}

#[test]
fn time() {
    factors! {
        Day => Second, 8.64e4, EXACT;
        SiderealDay => Second, 8.616409e4, ROUNDED;
        Hour => Second, 3.6e3, EXACT;
        SiderealHour => Second, 3.59017e3, ROUNDED;
        Minute => Second, 6.0e1, EXACT;
        SiderealMinute => Second, 5.983617e1, ROUNDED;
        SiderealSecond => Second, 9.972696e-1, ROUNDED;
        Shake => Second, 1.0e-8, EXACT;
        CommonYear => Second, 3.1536e7, EXACT;
        SiderealYear => Second, 3.155815e7, ROUNDED;
        TropicalYear => Second, 3.155693e7, ROUNDED;
    }
}

#[test]
#[allow(clippy::approx_constant, reason = "the table prints 2π to seven digits")]
fn angle() {
    factors! {
        Degree => Radian, 1.745329e-2, ROUNDED;
        Gradian => Radian, 1.570796e-2, ROUNDED;
        AngularMil => Radian, 9.817477e-4, ROUNDED;
        Arcminute => Radian, 2.908882e-4, ROUNDED;
        Revolution => Radian, 6.283185, ROUNDED;
        Arcsecond => Radian, 4.848137e-6, ROUNDED;
    }
}

#[test]
fn mass() {
    factors! {
        Carat => Kilogram, 2.0e-4, EXACT;
        Grain => Kilogram, 6.479891e-5, EXACT;
        LongHundredweight => Kilogram, 5.080235e1, ROUNDED;
        ShortHundredweight => Kilogram, 4.535924e1, ROUNDED;
        Ounce => Kilogram, 2.834952e-2, ROUNDED;
        TroyOunce => Kilogram, 3.110348e-2, ROUNDED;
        Pennyweight => Kilogram, 1.555174e-3, ROUNDED;
        Pound => Kilogram, 4.535924e-1, ROUNDED;
        TroyPound => Kilogram, 3.732417e-1, ROUNDED;
        Slug => Kilogram, 1.45939e1, ROUNDED;
        AssayTon => Kilogram, 2.916667e-2, ROUNDED;
        LongTon => Kilogram, 1.016047e3, ROUNDED;
        Tonne => Kilogram, 1.0e3, EXACT;
        ShortTon => Kilogram, 9.071847e2, ROUNDED;
    }
}

#[test]
fn force() {
    factors! {
        cgs::Dyne => Newton, 1.0e-5, EXACT;
        KilogramForce => Newton, 9.80665, EXACT;
        Kilopond => Newton, 9.80665, EXACT;
        Kip => Newton, 4.448222e3, ROUNDED;
        OunceForce => Newton, 2.780139e-1, ROUNDED;
        Poundal => Newton, 1.38255e-1, ROUNDED;
        PoundForce => Newton, 4.448222, ROUNDED;
        ShortTonForce => Newton, 8.896443e3, ROUNDED;
    }
}

#[test]
fn pressure() {
    factors! {
        Atmosphere => Pascal, 1.01325e5, EXACT;
        TechnicalAtmosphere => Pascal, 9.80665e4, EXACT;
        Bar => Pascal, 1.0e5, EXACT;
        CentimetreOfMercury0C => Pascal, 1.33322e3, ROUNDED;
        CentimetreOfMercury => Pascal, 1.333224e3, ROUNDED;
        CentimetreOfWater4C => Pascal, 9.80638e1, ROUNDED;
        CentimetreOfWater => Pascal, 9.80665e1, EXACT;
        cgs::Barye => Pascal, 1.0e-1, EXACT;
        FootOfMercury => Pascal, 4.063666e4, ROUNDED;
        FootOfWater39F => Pascal, 2.98898e3, ROUNDED;
        FootOfWater => Pascal, 2.989067e3, ROUNDED;
        GramForce / (Centimetre * Centimetre) => Pascal, 9.80665e1, EXACT;
        InchOfMercury32F => Pascal, 3.38638e3, ROUNDED;
        InchOfMercury60F => Pascal, 3.37685e3, ROUNDED;
        InchOfMercury => Pascal, 3.386389e3, ROUNDED;
        InchOfWater39F => Pascal, 2.49082e2, ROUNDED;
        InchOfWater60F => Pascal, 2.4884e2, ROUNDED;
        InchOfWater => Pascal, 2.490889e2, ROUNDED;
        Ksi => Pascal, 6.894757e6, ROUNDED;
        Millibar => Pascal, 1.0e2, EXACT;
        MillimetreOfMercury => Pascal, 1.333224e2, ROUNDED;
        MillimetreOfWater => Pascal, 9.80665, EXACT;
        PoundPerSquareFoot => Pascal, 4.788026e1, ROUNDED;
        Psi => Pascal, 6.894757e3, ROUNDED;
        Torr => Pascal, 1.333224e2, ROUNDED;
    }
}

#[test]
fn energy() {
    factors! {
        InternationalBtu => Joule, 1.055056e3, ROUNDED;
        ThermochemicalBtu => Joule, 1.05435e3, ROUNDED;
        MeanBtu => Joule, 1.05587e3, COARSE;
        Btu39F => Joule, 1.05967e3, ROUNDED;
        Btu59F => Joule, 1.0548e3, ROUNDED;
        Btu60F => Joule, 1.05468e3, ROUNDED;
        InternationalCalorie => Joule, 4.1868, EXACT;
        ThermochemicalCalorie => Joule, 4.184, EXACT;
        MeanCalorie => Joule, 4.19002, ROUNDED;
        Calorie15C => Joule, 4.1858, ROUNDED;
        Calorie20C => Joule, 4.1819, ROUNDED;
        Electronvolt => Joule, 1.602177e-19, ROUNDED;
        cgs::Erg => Joule, 1.0e-7, EXACT;
        FootPoundal => Joule, 4.214011e-2, ROUNDED;
        FootPoundForce => Joule, 1.355818, ROUNDED;
        InternationalKilocalorie => Joule, 4.1868e3, EXACT;
        Kilocalorie => Joule, 4.184e3, EXACT;
        MeanKilocalorie => Joule, 4.19002e3, ROUNDED;
        KilowattHour => Joule, 3.6e6, EXACT;
        Quad => Joule, 1.055056e18, ROUNDED;
        EcTherm => Joule, 1.05506e8, EXACT;
        UsTherm => Joule, 1.054804e8, EXACT;
        TonOfTnt => Joule, 4.184e9, EXACT;
        WattHour => Joule, 3.6e3, EXACT;
    }
}

#[test]
fn power() {
    factors! {
        MechanicalHorsepower => Watt, 7.456999e2, ROUNDED;
        BoilerHorsepower => Watt, 9.8095e3, ROUNDED;
        ElectricHorsepower => Watt, 7.46e2, EXACT;
        MetricHorsepower => Watt, 7.354988e2, ROUNDED;
        UkHorsepower => Watt, 7.457e2, ROUNDED;
        WaterHorsepower => Watt, 7.46043e2, ROUNDED;
        TonOfRefrigeration => Watt, 3.516853e3, ROUNDED;
    }
}

#[test]
fn motion_and_flow() {
    factors! {
        StandardGravity => Metre / Second / Second, 9.80665, EXACT;
        cgs::Gal => Metre / Second / Second, 1.0e-2, EXACT;
        KilometrePerHour => Metre / Second, 2.777778e-1, ROUNDED;
        Knot => Metre / Second, 5.144444e-1, ROUNDED;
        MilePerHour => Metre / Second, 4.4704e-1, EXACT;
        Rpm => Radian / Second, 1.047198e-1, ROUNDED;
        CubicFootPerMinute => CubicMetre / Second, 4.719474e-4, ROUNDED;
        UsGallonPerMinute => CubicMetre / Second, 6.30902e-5, ROUNDED;
        MilePerUsGallon => Metre / CubicMetre, 4.251437e5, ROUNDED;
        cgs::Poise => Pascal * Second, 1.0e-1, EXACT;
        cgs::Centipoise => Pascal * Second, 1.0e-3, EXACT;
        cgs::Stokes => SquareMetre / Second, 1.0e-4, EXACT;
        cgs::Centistokes => SquareMetre / Second, 1.0e-6, EXACT;
        cgs::Rhe => (Pascal * Second).recip(), 1.0e1, EXACT;
    }
}

#[test]
fn mechanics_and_materials() {
    factors! {
        PoundForceFoot => NewtonMetre, 1.355818, ROUNDED;
        PoundForceInch => NewtonMetre, 1.129848e-1, ROUNDED;
        Denier => Kilogram / Metre, 1.111111e-7, ROUNDED;
        Tex => Kilogram / Metre, 1.0e-6, EXACT;
        Perm => Second / Metre, 5.72135e-11, COARSE;
        Perm23C => Second / Metre, 5.74525e-11, COARSE;
        PermInch => Second, 1.45322e-12, COARSE;
        PermInch23C => Second, 1.45929e-12, COARSE;
    }
}

#[test]
fn heat() {
    factors! {
        Celsius => Kelvin, 1.0, EXACT;
        Fahrenheit => Kelvin, 5.555556e-1, ROUNDED;
        Rankine => Kelvin, 5.555556e-1, ROUNDED;
        Clo => SquareMetre * Kelvin / Watt, 1.55e-1, ROUNDED;
        Langley => Joule / SquareMetre, 4.184e4, EXACT;
        Btu / (Pound * Fahrenheit) => Joule / (Kilogram * Kelvin), 4.1868e3, EXACT;
        ThermochemicalBtu / Hour => Watt, 2.928751e-1, ROUNDED;
    }
}

#[test]
fn light_and_radiation() {
    factors! {
        Footcandle => Lux, 1.076391e1, ROUNDED;
        cgs::Phot => Lux, 1.0e4, EXACT;
        Footlambert => Nit, 3.426259, ROUNDED;
        cgs::Lambert => Nit, 3.183099e3, ROUNDED;
        cgs::Stilb => Candela / SquareMetre, 1.0e4, EXACT;
        cgs::Kayser => Metre.recip(), 1.0e2, EXACT;
        Curie => Becquerel, 3.7e10, EXACT;
        Rad => Gray, 1.0e-2, EXACT;
        Rem => Sievert, 1.0e-2, EXACT;
        Roentgen => Coulomb / Kilogram, 2.58e-4, EXACT;
    }
}

#[test]
fn electricity() {
    factors! {
        AmpereHour => Coulomb, 3.6e3, EXACT;
        Debye => Coulomb * Metre, 3.335641e-30, ROUNDED;
        Faraday => Coulomb, 9.648531e4, ROUNDED;
        Gamma => Tesla, 1.0e-9, EXACT;
        Mho => Siemens, 1.0, EXACT;
        Ohm * CircularMil / Foot => Ohm * Metre, 1.662426e-9, ROUNDED;
    }
}

#[test]
fn cgs_electromagnetism() {
    correspondences! {
        cgs::Abampere => Ampere, 1.0e1, EXACT;
        cgs::Abcoulomb => Coulomb, 1.0e1, EXACT;
        cgs::Abfarad => Farad, 1.0e9, EXACT;
        cgs::Abhenry => Henry, 1.0e-9, EXACT;
        cgs::Abmho => Siemens, 1.0e9, EXACT;
        cgs::Abohm => Ohm, 1.0e-9, EXACT;
        cgs::Abvolt => Volt, 1.0e-8, EXACT;
        cgs::Biot => Ampere, 1.0e1, EXACT;
        cgs::Franklin => Coulomb, 3.335641e-10, ROUNDED;
        cgs::Gauss => Tesla, 1.0e-4, EXACT;
        cgs::Gilbert => Ampere, 7.957747e-1, ROUNDED;
        cgs::Maxwell => Weber, 1.0e-8, EXACT;
        cgs::Oersted => Ampere / Metre, 7.957747e1, ROUNDED;
        cgs::Statampere => Ampere, 3.335641e-10, ROUNDED;
        cgs::Statcoulomb => Coulomb, 3.335641e-10, ROUNDED;
        cgs::Statfarad => Farad, 1.11265e-12, ROUNDED;
        cgs::Stathenry => Henry, 8.987552e11, ROUNDED;
        cgs::Statmho => Siemens, 1.11265e-12, ROUNDED;
        cgs::Statohm => Ohm, 8.987552e11, ROUNDED;
        cgs::Statvolt => Volt, 2.997925e2, ROUNDED;
        cgs::UnitPole => Weber, 1.256637e-7, ROUNDED;
    }
}
