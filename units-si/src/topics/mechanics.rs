units_core::unit_system! {
    /// Mechanics of solids and fluids, and the metric gravitational units.
    topic mechanics;

    /// Mass of unit length.
    quantity LinearDensity = Mass / Length;
    /// Mass of unit area.
    quantity ArealDensity = Mass / Area;
    /// Volume of unit mass.
    quantity SpecificVolume = Volume / Mass;
    /// Surface of unit mass.
    quantity SpecificArea = Area / Mass;
    /// Weight of unit volume.
    quantity SpecificWeight = Force / Volume;
    /// Energy of unit mass.
    quantity SpecificEnergy = Energy / Mass;
    /// Power for unit mass.
    quantity SpecificPower = Power / Mass;
    /// Energy in unit volume.
    quantity EnergyDensity = Energy / Volume;
    /// Power in unit volume.
    quantity PowerDensity = Power / Volume;
    /// Change of power in unit time.
    quantity PowerRate = Power / Time;
    /// Energy summed over time.
    quantity Action = Energy * Time;
    /// Force for unit extension.
    quantity Stiffness = Force / Length;
    /// Extension for unit force.
    quantity Compliance = Length / Force;
    /// Torque for unit twist.
    quantity TorsionalStiffness = Torque / Angle;
    /// Resisting force for unit speed.
    quantity DampingCoefficient = Force / Speed;
    /// Relative loss of volume for unit pressure.
    quantity Compressibility = 1 / Pressure;
    /// How a cross-section resists bending.
    quantity SecondMomentOfArea = Length^4;
    /// The constant of gravitation times a body's mass.
    quantity GravitationalParameter = Volume / Time^2;
    /// Dynamic viscosity over density.
    quantity KinematicViscosity = Area / Time;
    /// The reciprocal of dynamic viscosity.
    quantity Fluidity = 1 / DynamicViscosity;
    /// Mass passing through unit area in unit time.
    quantity MassFlux = Mass / (Area * Time);
    /// Mass flux through a layer for unit difference of pressure.
    quantity Permeance = Mass / (Pressure * Time * Area);
    /// Torque for unit angular acceleration.
    kind MomentOfInertia = Torque / AngularAcceleration, written Mass * Area;
    /// Moment of inertia times angular velocity.
    kind AngularMomentum = Torque * Time, written Mass * Area / Time;

    /// The unit of moment of inertia.
    unit KilogramSquareMetre: MomentOfInertia = Kilogram * Metre^2 / Radian^2,
        alias KilogramSquareMeter;
    /// The unit of angular momentum.
    unit NewtonMetreSecond: AngularMomentum = NewtonMetre * Second, alias NewtonMeterSecond;

    /// The metric carat, for gems.
    unit Carat "carat": Mass = 200 * Milligram;
    /// The fineness of yarn.
    unit Tex "tex": LinearDensity = Gram / Kilometre, prefixes Deci;
    /// The fineness of silk and nylon.
    unit Denier "den": LinearDensity = Gram / (9 * Kilometre);

    /// The weight of a gram under standard gravity.
    unit GramForce "gf": Force = Gram * StandardGravity, name "gram-force" "grams-force";
    /// The weight of a kilogram under standard gravity.
    unit KilogramForce "kgf" "kp": Force = Kilogram * StandardGravity,
        name "kilogram-force" "kilograms-force", alias Kilopond;
    /// The weight of a tonne under standard gravity.
    unit TonneForce "tf": Force = Tonne * StandardGravity, name "tonne-force" "tonnes-force";
    /// The horsepower of continental Europe: PS, CV.
    unit MetricHorsepower "hp_metric": Power = 75 * KilogramForce * Metre / Second,
        plural "metric horsepower";

    /// The permeability of porous rock.
    unit Darcy "darcy": Area = Millipascal * Centimetre^2 / Atmosphere, prefixes Milli,
        plural "darcys";
    /// The US perm for water vapour, with the mercury at 0 °C.
    unit Perm "perm" "perm_0C": Permeance = Grain / (Hour * Foot^2 * InchOfMercury32F);
    /// The US perm, with the mercury at 23 °C.
    unit Perm23C "perm_23C": Permeance =
        Grain / (Hour * Foot^2 * Inch * 13.5386 * GramForce / Centimetre^3),
        name "perm at 23 °C" "perms at 23 °C";
    /// The permeability of a material of which an inch has one perm.
    unit PermInch = Perm * Inch;
    /// The perm inch, with the mercury at 23 °C.
    unit PermInch23C = Perm23C * Inch;
}
