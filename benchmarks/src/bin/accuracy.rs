//! How often a conversion gives the nearest `f64`, for unit-system and for uom.
//!
//! The truth comes from each unit's definition, written here and worked out in big fractions.
//! Every ordered pair of units within a quantity is converted.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{Signed, ToPrimitive};
use unit_system::{DynQuantity, DynUnit, si};

struct Entry {
    /// In SI units.
    size: BigRational,
    /// A run-time unit gives the same bits as the static one, and needs no code for each pair.
    ours: DynUnit,
    peer_store: fn(f64) -> f64,
    peer_read: fn(f64) -> f64,
}

/// Reads `a * b / c` of decimal numbers.
fn exactly(definition: &str) -> BigRational {
    let decimal = |text: &str| {
        let (digits, exponent) = text.split_once('e').unwrap_or((text, "0"));
        let places = digits.split_once('.').map_or(0, |(_, fraction)| fraction.len() as i32);
        let tens = exponent.parse::<i32>().expect("an exponent") - places;
        let digits: BigInt = digits.replace('.', "").parse().expect("digits");
        BigRational::from(digits) * BigRational::from(BigInt::from(10)).pow(tens)
    };
    let words: Vec<_> = definition.split(' ').collect();
    words[1..].chunks(2).fold(decimal(words[0]), |so_far, step| match step[0] {
        "*" => so_far * decimal(step[1]),
        _ => so_far / decimal(step[1]),
    })
}

macro_rules! units {
    ($($module:ident::$quantity:ident { $($ours:ident $peer:ident $definition:literal,)* })*) => {
        vec![$(vec![$(Entry {
            size: exactly($definition),
            ours: si::$ours.into(),
            peer_store: |value| uom::si::f64::$quantity::new::<uom::si::$module::$peer>(value).value,
            peer_read: |value| {
                uom::si::f64::$quantity { value, ..Default::default() }.get::<uom::si::$module::$peer>()
            },
        }),*]),*]
    };
}

/// The units that both libraries have, with the same exact definition.
fn quantities() -> Vec<Vec<Entry>> {
    units! {
        length::Length {
            Metre meter "1", Kilometre kilometer "1e3", Centimetre centimeter "1e-2",
            Millimetre millimeter "1e-3", Micrometre micrometer "1e-6", Nanometre nanometer "1e-9",
            Angstrom angstrom "1e-10", Inch inch "0.0254", Thou mil "0.0254e-3", Foot foot "0.3048",
            Yard yard "0.9144", Mile mile "1609.344", NauticalMile nautical_mile "1852",
            SurveyFoot foot_survey "1200 / 3937", SurveyMile mile_survey "5280 * 1200 / 3937",
            ComputerPoint point_computer "0.0254 / 72", AstronomicalUnit astronomical_unit "149597870700",
            LightYear light_year "299792458 * 365.25 * 86400",
        }
        mass::Mass {
            Kilogram kilogram "1", Gram gram "1e-3", Milligram milligram "1e-6", Tonne ton "1e3",
            Carat carat "2e-4", Pound pound "0.45359237", Ounce ounce "0.45359237 / 16",
            Grain grain "0.45359237 / 7000", TroyOunce ounce_troy "0.45359237 / 7000 * 480",
            Slug slug "0.45359237 * 9.80665 / 0.3048", ShortTon ton_short "0.45359237 * 2000",
            LongTon ton_long "0.45359237 * 2240",
        }
        time::Time {
            Second second "1", Millisecond millisecond "1e-3", Microsecond microsecond "1e-6",
            Nanosecond nanosecond "1e-9", Minute minute "60", Hour hour "3600", Day day "86400",
        }
        area::Area {
            SquareMetre square_meter "1", Hectare hectare "1e4", Are are "100", Barn barn "1e-28",
            SquareInch square_inch "0.0254 * 0.0254", SquareFoot square_foot "0.3048 * 0.3048",
            SquareYard square_yard "0.9144 * 0.9144", SquareMile square_mile "1609.344 * 1609.344",
        }
        volume::Volume {
            CubicMetre cubic_meter "1", Litre liter "1e-3", Millilitre milliliter "1e-6",
            CubicInch cubic_inch "16.387064e-6", CubicFoot cubic_foot "1728 * 16.387064e-6",
            UsGallon gallon "3.785411784e-3", UsQuart quart_liquid "3.785411784e-3 / 4",
            UsCup cup "3.785411784e-3 / 16", UsFluidOunce fluid_ounce "3.785411784e-3 / 128",
            UsTeaspoon teaspoon "3.785411784e-3 / 768", OilBarrel barrel "3.785411784e-3 * 42",
            ImperialGallon gallon_imperial "4.54609e-3",
        }
        velocity::Velocity {
            MetrePerSecond meter_per_second "1", KilometrePerHour kilometer_per_hour "1000 / 3600",
            MilePerHour mile_per_hour "1609.344 / 3600", Knot knot "1852 / 3600",
        }
        force::Force {
            Newton newton "1", Kilonewton kilonewton "1e3", KilogramForce kilogram_force "9.80665",
            PoundForce pound_force "0.45359237 * 9.80665", Kip kip "453.59237 * 9.80665",
            Poundal poundal "0.45359237 * 0.3048",
        }
        energy::Energy {
            Joule joule "1", Kilojoule kilojoule "1e3", WattHour watt_hour "3600",
            KilowattHour kilowatt_hour "3.6e6", Electronvolt electronvolt "1.602176634e-19",
            Calorie calorie "4.184", Kilocalorie kilocalorie "4184", InternationalBtu btu_it "1055.05585262",
            FootPoundForce foot_pound "0.3048 * 0.45359237 * 9.80665",
        }
        power::Power {
            Watt watt "1", Kilowatt kilowatt "1e3", Milliwatt milliwatt "1e-3",
            Horsepower horsepower "550 * 0.3048 * 0.45359237 * 9.80665",
            MetricHorsepower horsepower_metric "75 * 9.80665",
        }
        pressure::Pressure {
            Pascal pascal "1", Kilopascal kilopascal "1e3", Bar bar "1e5", Millibar millibar "100",
            Atmosphere atmosphere "101325", Torr torr "101325 / 760",
            Psi psi "0.45359237 * 9.80665 / 0.0254 / 0.0254",
        }
    }
}

#[derive(Default)]
struct Score {
    nearest: u32,
    total: u32,
    worst: f64,
}

impl Score {
    fn add(&mut self, result: f64, truth: &BigRational) {
        let error =
            |value: f64| (BigRational::from_float(value).expect("a finite value") - truth).abs();
        let is_nearest = error(result) <= error(result.next_up()).min(error(result.next_down()));
        self.nearest += u32::from(is_nearest);
        self.total += 1;
        self.worst = self.worst.max((error(result) / truth).to_f64().expect("a finite error"));
    }
}

fn main() {
    let (quantities, mut random) = (quantities(), fastrand::Rng::with_seed(7));
    let random_values: Vec<f64> = (0..20).map(|_| 10_f64.powf(random.f64() * 12.0 - 6.0)).collect();
    println!("{} units", quantities.iter().map(Vec::len).sum::<usize>());
    for (what, values) in [("the value 1", &[1.0][..]), ("random values", &random_values)] {
        let (mut ours, mut peer) = (Score::default(), Score::default());
        for units in &quantities {
            let pairs = units.iter().flat_map(|from| units.iter().map(move |to| (from, to)));
            for (from, to) in pairs.filter(|(from, to)| from.ours != to.ours) {
                for &value in values {
                    let truth = BigRational::from_float(value).expect("a finite value")
                        * &from.size
                        / &to.size;
                    let converted =
                        DynQuantity::new(value, from.ours).to(to.ours).expect("one dimension");
                    ours.add(converted.value(), &truth);
                    peer.add((to.peer_read)((from.peer_store)(value)), &truth);
                }
            }
        }
        for (library, Score { nearest, total, worst }) in [("unit-system", ours), ("uom", peer)] {
            let share = 100.0 * f64::from(nearest) / f64::from(total);
            println!(
                "{what:<14}{library:<12}{share:5.1} % of {total} nearest, worst relative error {worst:.1e}"
            );
        }
    }
}
