//! Logarithmic scales. The expected values were computed to 40 digits from each definition.
#![allow(clippy::approx_constant, reason = "e and √2 turn up among the expected values")]

use crate::assert_close;
use unit_system::si::*;
use unit_system::{ConversionError, ConvertsTo, LevelScale, LogScale, One, Unit, UnitType};

/// Checks `(level, linear)` pairs both ways, that the directions are inverses, and the domain.
#[track_caller]
fn check<S: LogScale, U>(scale: LevelScale<S>, unit: Unit<U>, pairs: &[(f64, f64)])
where
    U: UnitType + ConvertsTo<S::Unit>,
    S::Unit: ConvertsTo<U>,
{
    let assert_reads = |linear: f64, level: f64| {
        let found = unit.of(linear).to_level(scale).unwrap().value();
        assert!((found - level).abs() < 1e-12, "{scale}: {linear} reads {found}, not {level}");
    };
    for &(level, linear) in pairs {
        assert_close(scale, scale.of(level).linear_in(unit).value(), linear, 1e-12);
        assert_reads(linear, level);
    }
    let mut random = fastrand::Rng::with_seed(811);
    for _ in 0..500 {
        let level = 100.0 * random.f64() - 50.0;
        assert_reads(scale.of(level).linear_in(unit).value(), level);
        let linear = 10_f64.powf(60.0 * random.f64() - 30.0);
        let back = unit.of(linear).to_level(scale).unwrap().linear_in(unit);
        assert_close(scale, back.value(), linear, 1e-12);
    }
    for linear in [0.0, -1.0, f64::INFINITY, f64::NAN] {
        let refused = unit.of(linear).to_level(scale);
        assert!(matches!(refused, Err(ConversionError::OutsideDomain(_))), "{scale}: {linear}");
    }
}

#[test]
fn plain_ratios() {
    check(
        CommonLogarithm,
        One,
        &[(-3.0, 0.001), (0.0, 1.0), (0.5, 3.1622776601683795), (1.0, 10.0), (6.0, 1000000.0)],
    );
    check(
        RootPowerNeper,
        One,
        &[
            (-3.0, 0.049787068367863944),
            (0.0, 1.0),
            (0.5, 1.6487212707001282),
            (1.0, 2.718281828459045),
            (6.0, 403.4287934927351),
        ],
    );
    check(
        PowerNeper,
        One,
        &[
            (-3.0, 0.0024787521766663585),
            (0.0, 1.0),
            (0.5, 2.718281828459045),
            (1.0, 7.38905609893065),
            (6.0, 162754.79141900392),
        ],
    );
    check(
        PowerBel,
        One,
        &[(-3.0, 0.001), (0.0, 1.0), (0.5, 3.1622776601683795), (1.0, 10.0), (6.0, 1000000.0)],
    );
    check(
        RootPowerBel,
        One,
        &[
            (-3.0, 0.03162277660168379),
            (0.0, 1.0),
            (0.5, 1.7782794100389228),
            (1.0, 3.1622776601683795),
            (6.0, 1000.0),
        ],
    );
    check(
        PowerDecibel,
        One,
        &[
            (-30.0, 0.001),
            (0.0, 1.0),
            (3.0, 1.9952623149688795),
            (10.0, 10.0),
            (20.0, 100.0),
            (46.0, 39810.71705534973),
        ],
    );
    check(
        RootPowerDecibel,
        One,
        &[
            (-30.0, 0.03162277660168379),
            (0.0, 1.0),
            (3.0, 1.4125375446227544),
            (10.0, 3.1622776601683795),
            (20.0, 10.0),
            (46.0, 199.52623149688796),
        ],
    );
    check(DecimalDilution, One, &[(0.0, 1.0), (1.0, 0.1), (2.0, 0.01), (6.0, 1e-6), (12.0, 1e-12)]);
    check(
        CentesimalDilution,
        One,
        &[(0.0, 1.0), (1.0, 0.01), (2.0, 0.0001), (6.0, 1e-12), (12.0, 1e-24)],
    );
    check(
        MillesimalDilution,
        One,
        &[(0.0, 1.0), (1.0, 0.001), (2.0, 1e-6), (6.0, 1e-18), (12.0, 1e-36)],
    );
    check(
        QuinquagintamillesimalDilution,
        One,
        &[(0.0, 1.0), (1.0, 2e-5), (2.0, 4e-10), (6.0, 6.4e-29), (12.0, 4.096e-57)],
    );
    check(
        BinaryLogarithm,
        One,
        &[(-1.0, 0.5), (0.0, 1.0), (0.5, 1.4142135623730951), (1.0, 2.0), (10.0, 1024.0)],
    );
    check(
        NaturalLogarithm,
        One,
        &[
            (-3.0, 0.049787068367863944),
            (0.0, 1.0),
            (0.5, 1.6487212707001282),
            (1.0, 2.718281828459045),
            (6.0, 403.4287934927351),
        ],
    );
    check(
        TernaryLogarithm,
        One,
        &[
            (-1.0, 0.3333333333333333),
            (0.0, 1.0),
            (0.5, 1.7320508075688772),
            (1.0, 3.0),
            (6.0, 729.0),
        ],
    );
    check(
        OctaveRatio,
        One,
        &[(-1.0, 0.5), (0.0, 1.0), (0.5, 1.4142135623730951), (1.0, 2.0), (10.0, 1024.0)],
    );
    check(
        DecadeRatio,
        One,
        &[(-3.0, 0.001), (0.0, 1.0), (0.5, 3.1622776601683795), (1.0, 10.0), (6.0, 1000000.0)],
    );
}

#[test]
fn levels_with_a_reference() {
    check(
        Dbm,
        Watt,
        &[
            (-30.0, 1e-6),
            (0.0, 0.001),
            (3.0, 0.00199526231496888),
            (10.0, 0.01),
            (20.0, 0.1),
            (46.0, 39.81071705534973),
        ],
    );
    check(
        Dbw,
        Watt,
        &[
            (-30.0, 0.001),
            (0.0, 1.0),
            (3.0, 1.9952623149688795),
            (10.0, 10.0),
            (20.0, 100.0),
            (46.0, 39810.71705534973),
        ],
    );
    check(
        Dbk,
        Watt,
        &[
            (-30.0, 1.0),
            (0.0, 1000.0),
            (3.0, 1995.2623149688795),
            (10.0, 10000.0),
            (20.0, 100000.0),
            (46.0, 39810717.05534972),
        ],
    );
    check(
        Dbv,
        Volt,
        &[
            (-30.0, 0.03162277660168379),
            (0.0, 1.0),
            (3.0, 1.4125375446227544),
            (10.0, 3.1622776601683795),
            (20.0, 10.0),
            (46.0, 199.52623149688796),
        ],
    );
    check(
        Dbmv,
        Volt,
        &[
            (-30.0, 3.1622776601683795e-5),
            (0.0, 0.001),
            (3.0, 0.0014125375446227544),
            (10.0, 0.0031622776601683794),
            (20.0, 0.01),
            (46.0, 0.19952623149688797),
        ],
    );
    check(
        Dbuv,
        Volt,
        &[
            (-30.0, 3.162277660168379e-8),
            (0.0, 1e-6),
            (3.0, 1.4125375446227544e-6),
            (10.0, 3.162277660168379e-6),
            (20.0, 1e-5),
            (46.0, 0.00019952623149688796),
        ],
    );
    check(
        Dbu,
        Volt,
        &[
            (-30.0, 0.024494897427831782),
            (0.0, 0.7745966692414834),
            (3.0, 1.0941468772433287),
            (10.0, 2.449489742783178),
            (20.0, 7.745966692414834),
            (46.0, 154.55235434379458),
        ],
    );
    check(
        DecibelTenNanovolt,
        Volt,
        &[
            (-30.0, 3.1622776601683795e-10),
            (0.0, 1e-8),
            (3.0, 1.4125375446227542e-8),
            (10.0, 3.162277660168379e-8),
            (20.0, 1e-7),
            (46.0, 1.9952623149688796e-6),
        ],
    );
    check(
        DbSpl,
        Pascal,
        &[(0.0, 2e-5), (20.0, 0.0002), (60.0, 0.02), (94.0, 1.0023744672545445), (120.0, 20.0)],
    );
    check(
        DbSil,
        Watt / SquareMetre,
        &[(0.0, 1e-12), (20.0, 1e-10), (60.0, 1e-6), (94.0, 0.0025118864315095803), (120.0, 1.0)],
    );
    check(
        DbSwl,
        Watt,
        &[(0.0, 1e-12), (20.0, 1e-10), (60.0, 1e-6), (94.0, 0.0025118864315095803), (120.0, 1.0)],
    );
    check(
        Dbz,
        Millimetre.pow::<6>() / CubicMetre,
        &[
            (-10.0, 0.1),
            (0.0, 1.0),
            (20.0, 100.0),
            (35.0, 3162.2776601683795),
            (55.0, 316227.7660168379),
        ],
    );
    check(
        Ph,
        Mole / Litre,
        &[
            (-1.0, 10.0),
            (0.0, 1.0),
            (2.5, 0.0031622776601683794),
            (7.0, 1e-7),
            (7.4, 3.981071705534972e-8),
            (14.0, 1e-14),
        ],
    );
}

#[test]
fn gains_and_intervals_are_linear_units() {
    assert_eq!((3.0 * Bel).to(Decibel).value(), 30.0);
    assert_close("Np", (1.0 * Neper).to(Decibel).value(), 8.685889638, 1e-10);
    assert_eq!((3.0 * Decibel / Kilometre * (2.0 * Kilometre)).to_string(), "6 dB");
    assert_close("dec", (1.0 * Decade).to(Octave).value(), 10_f64.log2(), 1e-15);
    assert_eq!((1.0 * Octave).to(MusicalCent).value(), 1200.0);
    assert_eq!((24.0 * Semitone).to_ratio(OctaveRatio), 4.0);

    let first_order_filter = (20.0 * Decibel / Decade).to(Decibel / Octave);
    assert_close("roll-off", first_order_filter.value(), 20.0 * 2_f64.log10(), 1e-15);
}

#[test]
fn a_gain_moves_a_level_by_the_same_ratio_whatever_its_step() {
    assert_eq!((1.0 * PowerBel + 10.0 * Decibel).value(), 2.0);
    assert_close("Np", (1.0 * Neper).to_ratio(PowerDecibel), 2_f64.exp(), 1e-14);
    assert_close("Np", (1.0 * Neper).to_ratio(RootPowerDecibel), 1_f64.exp(), 1e-14);
    assert_eq!((0.0 * Dbv).to(Dbuv).value(), 120.0);
    assert_eq!((0.0 * Dbk).to(Dbm).value(), 60.0);
}
