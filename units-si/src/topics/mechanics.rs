units_core::unit_system! {
    /// The quantities of mechanics.
    topic mechanics;

    /// Area.
    quantity Area = Length^2;
    /// Volume.
    quantity Volume = Length^3;
    /// Distance covered in unit time.
    quantity Speed = Length / Time, alias Velocity;
    /// Change of velocity in unit time.
    quantity Acceleration = Speed / Time;
    /// Angle turned in unit time.
    quantity AngularVelocity = Angle / Time;
    /// Mass in unit volume.
    quantity Density = Mass / Volume;
    /// Linear momentum.
    quantity Momentum = Mass * Speed;
    /// Force.
    quantity Force = Mass * Acceleration;
    /// Force on unit area.
    quantity Pressure = Force / Area;
    /// Energy, work or heat.
    quantity Energy = Force * Length;
    /// Energy in unit time.
    quantity Power = Energy / Time;
    /// Energy for unit charge.
    quantity ElectricPotential = Power / ElectricCurrent;
    /// Force along unit length of a surface.
    quantity SurfaceTension = Force / Length;
    /// Work done in turning through unit angle.
    kind Torque = Energy / Angle, written Force * Length;
    /// The unit of torque.
    unit NewtonMetre: Torque = Joule / Radian, alias NewtonMeter;
}
