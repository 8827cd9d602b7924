units_core::unit_system! {
    /// Radiometry, photometry and optics.
    topic light;

    /// Radiant energy received by unit area.
    quantity RadiantExposure = Energy / Area;
    /// Radiant power in unit solid angle.
    quantity RadiantIntensity = Power / SolidAngle;
    /// Radiant intensity of unit projected area.
    quantity Radiance = Power / (Area * SolidAngle);
    /// Radiant power in unit range of wavelength.
    quantity SpectralPower = Power / Length;
    /// Irradiance in unit range of wavelength.
    quantity SpectralIrradiance = Power / Volume;
    /// Radiance in unit range of wavelength.
    quantity SpectralRadiance = Power / (Volume * SolidAngle);
    /// Irradiance in unit range of frequency.
    quantity SpectralFluxDensity = Power / (Area * Frequency);
    /// Luminous flux summed over time.
    quantity LuminousEnergy = LuminousFlux * Time;
    /// Illuminance summed over time.
    quantity LuminousExposure = Illuminance * Time;
    /// The reciprocal of a focal length.
    quantity OpticalPower = 1 / Length;

    /// The power of a lens that focuses at a metre.
    unit Dioptre "dpt": OpticalPower = 1 * Metre^-1, alias Diopter;
    /// The unit of the brightness of screens.
    unit Nit "nt": Luminance = 1 * Candela / Metre^2;
    /// A lumen on a square foot.
    unit Footcandle "fc": Illuminance = Lumen / Foot^2;
    /// The luminance of a perfect diffuser under a footcandle.
    unit Footlambert "ftL": Luminance = Candela / (pi * Foot^2);
}
