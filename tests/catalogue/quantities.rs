//! The quantities of SI, and the symbols that their recipes give.

use std::collections::BTreeSet;
use unit_system::si::*;

/// Checks that each quantity reads what it prints, and lists the name and the symbol.
macro_rules! symbols {
    ($($name:ident)*) => {
        [$({
            let text = $name::<f64>::new(2.5).to_string();
            assert_eq!(text.parse::<$name>().unwrap().value(), 2.5, "{text}");
            (stringify!($name), $name::<f64>::default().unit().to_string())
        }),*]
    };
}

macro_rules! assert_symbols {
    ($($name:ident $symbol:literal),*) => {
        $(assert_eq!($name::<f64>::default().unit().to_string(), $symbol, stringify!($name));)*
    };
}

#[test]
fn recipes_give_the_customary_symbols() {
    assert_symbols! {
        Area "m²", Volume "m³", Speed "m/s", Acceleration "m/s²", Jerk "m/s³",
        AngularVelocity "rad/s", AngularAcceleration "rad/s²", SolidAngle "sr", Frequency "Hz",
        Wavenumber "m⁻¹", VolumeFlowRate "m³/s", Density "kg/m³", LinearDensity "kg/m",
        ArealDensity "kg/m²", SpecificVolume "m³/kg", MassFlowRate "kg/s", Momentum "kg·m/s",
        Force "N", Pressure "Pa", Energy "J", Power "W", Torque "N·m", MomentOfInertia "kg·m²",
        AngularMomentum "kg·m²/s", SurfaceTension "N/m", DynamicViscosity "Pa·s",
        KinematicViscosity "m²/s", Action "J·s", SpecificEnergy "J/kg", SecondMomentOfArea "m⁴",
        HeatCapacity "J/K", SpecificHeatCapacity "J/(kg·K)", ThermalConductivity "W/(m·K)",
        HeatFluxDensity "W/m²", HeatTransferCoefficient "W/(m²·K)", ThermalInsulance "m²·K/W",
        ThermalResistance "K/W", ThermalResistivity "m·K/W", TemperatureGradient "K/m",
        ElectricCharge "C", ElectricPotential "V", ElectricFieldStrength "V/m", Capacitance "F",
        ElectricResistance "Ω", ElectricConductance "S", Resistivity "Ω·m", Conductivity "S/m",
        Permittivity "F/m", MagneticPermeability "H/m", MagneticFlux "Wb", MagneticFluxDensity "T",
        Inductance "H", MagneticFieldStrength "A/m", MagneticMoment "A·m²", CurrentDensity "A/m²",
        ChargeDensity "C/m³", ElectricDipoleMoment "C·m", ElectricalMobility "m²/(V·s)",
        Reluctance "H⁻¹", LuminousFlux "lm", Illuminance "lx", Luminance "cd/m²",
        LuminousEfficacy "lm/W", LuminousExposure "lx·s", RadiantIntensity "W/sr",
        Radiance "W/(m²·sr)", SoundExposure "Pa²·s", AcousticImpedance "Pa·s/m³",
        MolarMass "kg/mol", MolarConcentration "mol/m³", Molality "mol/kg", MolarEnergy "J/mol",
        MolarHeatCapacity "J/(mol·K)", MolarConductivity "S·m²/mol", CatalyticActivity "kat",
        CatalyticConcentration "kat/m³", Activity "Bq", SpecificActivity "Bq/kg", AbsorbedDose "Gy",
        AbsorbedDoseRate "Gy/s", EquivalentDose "Sv", EquivalentDoseRate "Sv/s",
        RadiationExposure "C/kg", DataRate "bit/s", Attenuation "dB/m"
    }
}

#[test]
fn more_than_117_quantities_differ_in_their_symbols() {
    let quantities = symbols! {
        Mass Length Time ElectricCurrent Temperature AmountOfSubstance LuminousIntensity Angle
        MolarConcentration MassConcentration Molality MolarVolume MolarEnergy ChemicalPotential
        MolarHeatCapacity MolarEntropy MolarCharge MolarAction MolarConductivity MolarAbsorptivity
        MolarFlux SurfaceConcentration CatalyticConcentration SecondOrderRateConstant
        DiffusionCoefficient LinearDataDensity ArealDataDensity VolumetricDataDensity EnergyPerBit
        SolidAngle Frequency Activity AbsorbedDose EquivalentDose LinearChargeDensity
        SurfaceChargeDensity ChargeDensity CurrentDensity ElectricFlux ElectricFluxDensity
        ElectricFieldGradient ElectricDipoleMoment ElectricQuadrupoleMoment ElectricPolarisability
        Permittivity Elastance Impedance Admittance Resistivity Conductivity LinearResistance
        ElectricalMobility SlewRate SeebeckCoefficient HallCoefficient MagneticFieldStrength
        Magnetisation MagneticMoment MagneticVectorPotential MagneticPermeability Reluctance Entropy
        SpecificEntropy VolumetricHeatCapacity HeatFluxDensity HeatTransferCoefficient
        ThermalInsulance ThermalConductance ThermalResistance ThermalResistivity ThermalDiffusivity
        TemperatureGradient HeatingRate TemperatureCoefficient PressureCoefficient
        RadiationCoefficient Information DataRate Gain Attenuation Irradiance RadiantExposure
        RadiantIntensity Radiance SpectralPower SpectralIrradiance SpectralRadiance
        SpectralFluxDensity Luminance LuminousEnergy LuminousExposure LuminousEfficacy OpticalPower
        LinearDensity ArealDensity SpecificVolume SpecificArea SpecificWeight SpecificEnergy
        SpecificPower EnergyDensity PowerDensity PowerRate Action Stiffness Compliance
        TorsionalStiffness DampingCoefficient Compressibility SecondMomentOfArea
        GravitationalParameter KinematicViscosity Fluidity MassFlux Permeance MomentOfInertia
        AngularMomentum Area Volume Speed Acceleration AngularVelocity AngularAcceleration
        VolumeFlowRate Density MassFlowRate Momentum Force Pressure Energy Power SurfaceTension
        DynamicViscosity Torque HeatCapacity SpecificHeatCapacity ThermalConductivity ElectricCharge
        ElectricPotential ElectricFieldStrength Capacitance ElectricResistance ElectricConductance
        MagneticFlux MagneticFluxDensity Inductance LuminousFlux Illuminance MolarMass
        CatalyticActivity SpecificActivity ActivityConcentration SurfaceActivity AbsorbedDoseRate
        EquivalentDoseRate RadiationExposure ExposureRate ParticleFluence ParticleFluenceRate
        MassAttenuationCoefficient LinearEnergyTransfer SoundPressure SoundIntensity SoundExposure
        AcousticImpedance SpecificAcousticImpedance FrequencyInterval Wavenumber AngularWavenumber
        Curvature Jerk Snap AngularJerk Absement FrequencyDrift ArealNumberDensity NumberDensity
        FuelEconomy
    };
    let distinct: BTreeSet<_> = quantities.iter().map(|(_, symbol)| symbol).collect();
    assert!(distinct.len() > 117, "{quantities:?}");
}

#[test]
fn rotation_is_consistent_in_angle() {
    let (mass, radius) = (2.0 * Kilogram, 3.0 * Metre);
    let inertia: MomentOfInertia = (mass * radius * radius).cast(KilogramSquareMetre);
    let spin: AngularVelocity = 10.0 * Radian / Second;

    let energy: Energy = 0.5 * inertia * spin * spin;
    let momentum: AngularMomentum = inertia * spin;
    let braking: Torque = momentum / (4.0 * Second);
    assert_eq!(format!("{energy}, {momentum}, {braking}"), "900 J, 180 kg·m²/s, 45 N·m");
}
