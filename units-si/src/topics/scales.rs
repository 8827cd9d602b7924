units_core::unit_system! {
    /// Scales that a general formula relates to a linear unit.
    topic scales;

    /// Wind force, by the formula of WMO code 1100.
    scale Beaufort "Bft": reference Metre / Second,
        forward |force| 0.836 * force.powf(1.5),
        inverse |speed| (speed / 0.836).powf(2.0 / 3.0),
        domain |force| force >= 0.0,
        bands 0..=12 at [0.0, 0.3, 1.6, 3.4, 5.5, 8.0, 10.8, 13.9, 17.2, 20.8, 24.5, 28.5, 32.7];
}
