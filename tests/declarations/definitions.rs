//! Units defined from others, prefixes, aliases and numbers.

use unit_system::{Cubed, Per, Quantity, System, conversion_factor, unit_system};

// Every declaration comes before what it depends on.
unit_system! {
    system Backwards;

    alias Pace = Speed;
    alias Klick = Kilometer;
    unit Kph = Kilometre / Hour, alias KilometresPerHour;
    unit Knot "kn": Speed = 1852 * Metre / Hour;
    quantity SurfaceTension = Force / Length;
    unit Joule "J" = Newton * Metre, prefixes Kilo;
    unit Newton "N": Force = Kilogram * Metre / Second^2, prefixes Metric, except Milli;
    quantity Force = Mass * Speed / Time;
    quantity Speed = Length / Time, alias Velocity;
    unit Stere "st" = 1 * Metre^3;
    unit Foot "ft" "′" = 12 * Inch, plural "feet";
    unit Inch "in" = 2_5.4 * Millimetre;
    unit Hour "h" = (2 * 3 * 10)^2 * Second;
    unit Turn "turn" = 2 * pi;
    unit Long "long" = 1.0000000000000000000000000000000000001 * Metre;
    unit RootFoot "rft" = Foot^(1/2);
    constant LIGHT: Metre / Second = 299_792_458 * Metre / Second;
    unit LightSecond "ls": Length = LIGHT * Second;

    unit Byte "B" = 8 * Bit, prefixes Binary, Kilo;
    unit Bit "bit": Information;
    unit Second "s": Time;
    unit Metre "m": Length, prefixes Metric, alias Meter;
    unit Kilogram "kg": Mass;

    prefixes Binary { Kibi "Ki" = 2^10, Exbi "Ei" = 2^60 }
    prefixes Metric { Micro "µ" "u" = 1e-6, Milli "m" = 1 / 1000, Kilo "k" = 1e3, }

    dimension Information "I";
    dimension Mass "M";
    dimension Length "L";
    dimension Time "T";
}

#[test]
fn a_coherent_unit_is_its_product_and_names_it() {
    assert_eq!(Newton * Metre, Joule);
    let force: Force = 2.0 * Kilogram * Metre / Second / Second;
    assert_eq!(force.to_string(), "2 N");
    assert_eq!((force * (3.0 * Metre)).to(Kilojoule).to_string(), "0.006 kJ");
}

#[test]
fn a_number_makes_a_unit_a_factor_of_its_own() {
    let pile: Quantity<Cubed<Metre>> = (2.0 * Stere).convert();
    assert_eq!([(2.0 * Stere).to_string(), pile.to_string()], ["2 st", "2 m³"]);
}

#[test]
fn a_quantity_prints_by_its_recipe() {
    let tension: SurfaceTension = 2.0 * Kilogram / Second / Second;
    assert_eq!(tension.to_string(), "2 N/m");
}

#[test]
fn a_unit_without_a_symbol_is_deduced_from_its_parts() {
    let pace: Quantity<Per<Kilometre, Hour>> = 90.0 * Kph;
    assert_eq!(pace.to_string(), "90 km/h");
    assert_eq!(conversion_factor(KilometresPerHour, Metre / Second), 5.0 / 18.0);
    assert_eq!(conversion_factor(Knot, Kph), 1.852);
}

#[test]
fn aliases_are_the_same_type() {
    assert_eq!((Meter, Millimeter, Klick), (Metre, Millimetre, Kilometre));
    let pace: Pace<u8> = Velocity::new(3);
    assert_eq!(pace, Speed::new(3));
    assert_eq!(Backwards::parse("2 kilometers"), Ok(2.0 * Klick));
}

#[test]
fn prefixes_are_taken_by_family_or_singly() {
    assert_eq!(Exbibyte.of(1_u64).to(Byte).value(), 1 << 60);
    assert_eq!(Kibibyte.of(1).to(Bit).value(), 8192);
    assert_eq!(Kilobyte.of(1).to(Byte).value(), 1000);
    assert_eq!((1.0 * Micronewton).to_string(), "1 µN");

    let symbols: Vec<_> = Backwards::units().map(|unit| unit.symbol().to_string()).collect();
    let has = |symbol: &str| symbols.iter().any(|held| held == symbol);
    assert_eq!(["kN", "kB", "EiB"].map(has), [true; 3]);
    assert_eq!(["mN", "mB", "kh", "Kim", "kbit"].map(has), [false; 5]);
}

#[test]
fn numbers_are_exact() {
    assert_eq!(Foot.of(1).to(Micrometre).value(), 304_800);
    assert_eq!(Hour.of(1).to(Second).value(), 3600);
    assert_eq!(Long.of(10_u128.pow(37)).checked_to(Metre), Ok(Metre.of(10_u128.pow(37) + 1)));
    assert_eq!((1.0 * Turn).number(), std::f64::consts::TAU);
    assert_eq!((RootFoot * RootFoot).of(1).to(Inch).value(), 12);
    assert_eq!(LightSecond.of(1).to(Metre).value(), 299_792_458);
    assert_eq!(LIGHT.value(), 299_792_458.0);
}

macro_rules! currency {
    ($visibility:vis $system:ident, $unit:ident $symbol:literal, $coin:ident = $size:expr) => {
        unit_system! {
            $visibility system $system;
            dimension Money "$";
            unit $unit $symbol: Money;
            unit $coin "c" = $unit / $size;
        }
    };
}

#[test]
fn declarations_can_come_from_another_macro() {
    currency!(pub(crate) Sterling, Pound "£", Penny = 20 * 12);
    assert_eq!(Pound.of(2).to(Penny).to_string(), "480 c");
}

#[test]
fn a_kind_can_be_built_on_another() {
    unit_system::unit_system! {
        system Beam;
        dimension Time "T";
        dimension Dose "D";
        unit Second "s": Time;
        unit Plain "p": Dose;
        kind Absorbed = Dose;
        unit Gray "Gy": Absorbed = Plain;
        kind KermaRate = Absorbed / Time;
        unit Kerma "kr": KermaRate = Gray / Second;
    }
    let rate: KermaRate = (6.0 * Gray / (2.0 * Second)).cast(Kerma);
    assert_eq!(rate.to_string(), "3 kr");
}
