units_core::unit_system! {
    /// Physical chemistry.
    topic chemistry;

    /// Mass of a component in unit volume of a mixture.
    quantity MassConcentration = Mass / Volume;
    /// Amount of solute in unit mass of solvent.
    quantity Molality = AmountOfSubstance / Mass;
    /// Volume of unit amount of substance.
    quantity MolarVolume = Volume / AmountOfSubstance;
    /// Energy of unit amount of substance.
    quantity MolarEnergy = Energy / AmountOfSubstance;
    /// Gibbs energy gained with unit amount of a component.
    quantity ChemicalPotential = Energy / AmountOfSubstance;
    /// Heat capacity of unit amount of substance.
    quantity MolarHeatCapacity = Energy / (AmountOfSubstance * Temperature);
    /// Entropy of unit amount of substance.
    quantity MolarEntropy = Energy / (AmountOfSubstance * Temperature);
    /// Charge of unit amount of substance.
    quantity MolarCharge = ElectricCharge / AmountOfSubstance;
    /// Action of unit amount of substance.
    quantity MolarAction = Energy * Time / AmountOfSubstance;
    /// Conductivity for unit concentration.
    quantity MolarConductivity = ElectricConductance * Area / AmountOfSubstance;
    /// Absorbance for unit concentration and unit path.
    quantity MolarAbsorptivity = Area / AmountOfSubstance;
    /// Amount passing through unit area in unit time.
    quantity MolarFlux = AmountOfSubstance / (Area * Time);
    /// Amount of substance on unit area.
    quantity SurfaceConcentration = AmountOfSubstance / Area;
    /// Catalytic activity in unit volume.
    quantity CatalyticConcentration = CatalyticActivity / Volume;
    /// Rate of reaction over the product of two concentrations.
    quantity SecondOrderRateConstant = Volume / (AmountOfSubstance * Time);
    /// Flux for unit gradient of concentration.
    quantity DiffusionCoefficient = Area / Time;

    /// The enzyme that converts a micromole in a minute.
    unit EnzymeUnit "U": CatalyticActivity = Micromole / Minute;
}
