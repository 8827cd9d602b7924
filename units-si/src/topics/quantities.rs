units_core::unit_system! {
    /// The quantities that most programs use.
    /// Where several share a product of units, the first of them says how it is printed.
    topic quantities;

    /// The extent of a surface.
    quantity Area = Length^2;
    /// The extent of a solid.
    quantity Volume = Length^3;
    /// Distance covered in unit time.
    quantity Speed = Length / Time, alias Velocity;
    /// Change of velocity in unit time.
    quantity Acceleration = Speed / Time;
    /// Angle turned in unit time.
    quantity AngularVelocity = Angle / Time, alias AngularFrequency;
    /// Change of angular velocity in unit time.
    quantity AngularAcceleration = AngularVelocity / Time;
    /// Volume passing in unit time.
    quantity VolumeFlowRate = Volume / Time;

    /// Mass in unit volume.
    quantity Density = Mass / Volume, alias MassDensity;
    /// Mass passing in unit time.
    quantity MassFlowRate = Mass / Time;
    /// Mass times velocity.
    quantity Momentum = Mass * Speed, alias Impulse;
    /// Change of momentum in unit time.
    quantity Force = Mass * Acceleration;
    /// Force on unit area.
    quantity Pressure = Force / Area, alias Stress;
    /// Energy, work or heat.
    quantity Energy = Force * Length;
    /// Energy transferred in unit time.
    quantity Power = Energy / Time;
    /// Force along unit length of a surface.
    quantity SurfaceTension = Force / Length;
    /// Shear stress for unit gradient of velocity.
    quantity DynamicViscosity = Pressure * Time;
    /// Work done in turning through unit angle.
    kind Torque = Energy / Angle, written Force * Length;

    /// Heat for unit rise of temperature.
    quantity HeatCapacity = Energy / Temperature;
    /// Heat capacity of unit mass.
    quantity SpecificHeatCapacity = Energy / (Mass * Temperature);
    /// Density of heat flow for unit gradient of temperature.
    quantity ThermalConductivity = Power / (Length * Temperature);

    /// What a current carries.
    quantity ElectricCharge = ElectricCurrent * Time;
    /// Energy for unit charge.
    quantity ElectricPotential = Power / ElectricCurrent, alias Voltage;
    /// Force on unit charge.
    quantity ElectricFieldStrength = ElectricPotential / Length, alias ElectricField;
    /// Charge stored for unit voltage.
    quantity Capacitance = ElectricCharge / ElectricPotential;
    /// Voltage for unit current.
    quantity ElectricResistance = ElectricPotential / ElectricCurrent, alias Resistance;
    /// Current for unit voltage.
    quantity ElectricConductance = ElectricCurrent / ElectricPotential, alias Conductance;
    /// The flux whose change induces a voltage.
    quantity MagneticFlux = ElectricPotential * Time;
    /// Magnetic flux through unit area: the field B.
    quantity MagneticFluxDensity = MagneticFlux / Area;
    /// Flux linked for unit current.
    quantity Inductance = MagneticFlux / ElectricCurrent;

    /// Radiant power, weighted by the eye's response.
    quantity LuminousFlux = LuminousIntensity * SolidAngle;
    /// Luminous flux falling on unit area.
    quantity Illuminance = LuminousFlux / Area;
    /// Mass of unit amount of substance.
    quantity MolarMass = Mass / AmountOfSubstance;
    /// Amount of substance converted in unit time.
    quantity CatalyticActivity = AmountOfSubstance / Time;

    /// The unit of area.
    unit SquareMetre: Area = Metre^2, alias SquareMeter;
    /// The unit of volume.
    unit CubicMetre: Volume = Metre^3, alias CubicMeter;
    /// The unit of speed.
    unit MetrePerSecond: Speed = Metre / Second, alias MeterPerSecond;
    /// The unit of torque.
    unit NewtonMetre: Torque = Joule / Radian, alias NewtonMeter;
}
