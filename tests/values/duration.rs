use std::time::Duration;
use unit_system::prelude::*;
use unit_system::{ConversionError, DurationError};

#[test]
fn any_unit_of_time_becomes_a_duration() {
    assert_eq!((1.5 * Hour).to_duration(), Ok(Duration::from_secs(5400)));
    assert_eq!(Duration::try_from(Millisecond.of(250_u8)), Ok(Duration::from_millis(250)));
    assert_eq!((0.1 * Second).to_duration(), Ok(Duration::from_millis(100)));
    assert_eq!((-0.0 * Second).to_duration(), Ok(Duration::ZERO));
    let journey = (90.0 * Kilometre) / (25.0 * Metre / Second);
    assert_eq!(journey.to_duration(), Ok(Duration::from_secs(3600)));
}

#[test]
fn each_refusal_names_its_cause() {
    assert_eq!((-1e-30 * Second).to_duration(), Err(DurationError::Negative));
    assert_eq!((-1 * Hour).to_duration_rounded(Rounding::Ceiling), Err(DurationError::Negative));
    assert_eq!((f64::NAN * Second).to_duration(), Err(DurationError::NotFinite));
    assert_eq!(Time::<f32>::INFINITY.to_duration(), Err(DurationError::NotFinite));
    assert_eq!((1e300 * Second).to_duration(), Err(DurationError::Overflow));
    assert_eq!(Minute.of(u64::MAX).to_duration(), Err(DurationError::Overflow));
    assert_eq!(Picosecond.of(1500).to_duration(), Err(DurationError::Inexact));
}

#[test]
fn rounding_is_as_told() {
    for (rounding, nanoseconds) in [
        (Rounding::Floor, 2),
        (Rounding::Ceiling, 3),
        (Rounding::Nearest, 3),
        (Rounding::NearestEven, 2),
    ] {
        let duration = Picosecond.of(2500).to_duration_rounded(rounding);
        assert_eq!(duration, Ok(Duration::from_nanos(nanoseconds)));
        let minutes = Quantity::from_duration_rounded(Duration::from_secs(150), rounding);
        assert_eq!(minutes, Ok(Minute.of(nanoseconds)));
    }
}

#[test]
fn a_duration_becomes_any_unit_of_time() {
    let duration = Duration::from_secs(90);
    assert_eq!(Quantity::try_from(duration), Ok(1.5 * Minute));
    assert_eq!(Quantity::<Minute, u32>::try_from(duration), Err(ConversionError::Inexact));
    assert_eq!(Quantity::<Millisecond, u16>::try_from(duration), Err(ConversionError::Overflow));
    assert_eq!(Time::from_duration(Duration::from_millis(300)), Ok(0.3 * Second));
}

#[test]
fn the_longest_duration_survives() {
    let longest = Quantity::<Nanosecond, u128>::from_duration(Duration::MAX).unwrap();
    assert_eq!(longest.value(), (1 << 64) * 1_000_000_000 - 1);
    assert_eq!(longest.to_duration(), Ok(Duration::MAX));
    assert_eq!((longest + Nanosecond.of(1)).to_duration(), Err(DurationError::Overflow));
}

#[test]
fn floats_agree_with_the_standard_library() {
    let mut rng = fastrand::Rng::with_seed(7);
    for _ in 0..2000 {
        let seconds = rng.f64() * 2_f64.powi(rng.i32(-35..70));
        let expected = Duration::try_from_secs_f64(seconds).ok();
        assert_eq!(Second.of(seconds).to_duration().ok(), expected, "{seconds}");
        let expected = Duration::try_from_secs_f32(seconds as f32).ok();
        assert_eq!(Second.of(seconds as f32).to_duration().ok(), expected, "{seconds}");
    }
}

mod music {
    unit_system::unit_system! {
        pub system Music;
        dimension Time "T";
        unit Beat "beat": Time;
        unit Second "s" = 2 * Beat, duration;
    }
}

#[test]
fn a_system_of_ones_own_names_its_second() {
    assert_eq!((3 * music::Beat).to_duration(), Ok(Duration::from_millis(1500)));
    assert_eq!(Quantity::from_duration(Duration::from_secs(2)), Ok(4 * music::Beat));
}
