units_core::unit_system! {
    /// The quantities of a physics course, beyond those that most programs use.
    topic physics;

    /// Mass of unit length.
    quantity LinearDensity = Mass / Length;
    /// Energy of unit mass.
    quantity SpecificEnergy = Energy / Mass;
    /// Energy summed over time.
    quantity Action = Energy * Time;
    /// Dynamic viscosity over density.
    quantity KinematicViscosity = Area / Time;
    /// Torque for unit angular acceleration.
    kind MomentOfInertia = Torque / AngularAcceleration, written Mass * Area;
    /// Moment of inertia times angular velocity.
    kind AngularMomentum = Torque * Time, written Mass * Area / Time;

    /// Heat exchanged reversibly, over the temperature.
    quantity Entropy = Energy / Temperature;
    /// The resistance of a unit cube of a material.
    quantity Resistivity = ElectricResistance * Length;
    /// The reciprocal of resistivity.
    quantity Conductivity = ElectricConductance / Length;
    /// Radiant power falling on unit area.
    quantity Irradiance = Power / Area;
    /// Luminous intensity of unit projected area.
    quantity Luminance = LuminousIntensity / Area;
    /// Luminous flux for unit power.
    quantity LuminousEfficacy = LuminousFlux / Power;
    /// Amount of substance in unit volume.
    quantity MolarConcentration = AmountOfSubstance / Volume, alias Molarity;

    /// The unit of moment of inertia.
    unit KilogramSquareMetre: MomentOfInertia = Kilogram * Metre^2 / Radian^2,
        alias KilogramSquareMeter;
    /// The unit of angular momentum.
    unit NewtonMetreSecond: AngularMomentum = NewtonMetre * Second, alias NewtonMeterSecond;
}
