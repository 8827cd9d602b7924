//! What each name and expression stands for, before conversions relate the base units.

use super::Names;
use super::bases::{Bases, marked_kind, own_dimension};
use crate::diagnostics::{Diagnostics, Error, Result};
use crate::magnitude::Magnitude;
use crate::map::Map;
use crate::model::{Borrowed, Deferred, Dim, Factor, Target, UnitRef};
use crate::product::{ONE, Product};
use crate::syntax::{Body, Expression, Leaf, Path, Unit};

const MAX_FACTORS: usize = 12;
const MAX_PRIMES: usize = 32;

/// What every definition comes down to.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Root {
    /// An independently declared base unit.
    Base(usize),
    Kind(usize),
    Borrowed(Borrowed),
}

/// A number times a product of roots.
#[derive(Clone, Default)]
pub struct Flat {
    pub number: Magnitude,
    pub roots: Product<Root>,
}

impl Flat {
    fn of(root: Root) -> Self {
        Self { number: Magnitude::default(), roots: Product::of(root, ONE) }
    }

    #[must_use]
    pub fn multiply(&mut self, other: &Self, top: i64, bottom: i64) -> Option<()> {
        self.number.multiply_by_root(&other.number, top, bottom)?;
        self.roots.multiply_by_root(&other.roots, top, bottom)
    }

    pub fn over(&self, other: &Self) -> Self {
        Self { number: self.number.over(&other.number), roots: self.roots.over(&other.roots) }
    }
}

#[derive(Clone, Default)]
pub struct Meaning {
    pub flat: Flat,
    /// The unit's type, without any number in front.
    pub factors: Product<Factor>,
    /// Whether a number or a constant was written.
    pub has_number: bool,
}

/// What the names in an expression may be.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Context {
    /// Numbers, units and constants.
    Amount,
    /// Dimensions, quantities and units, with no number.
    Recipe,
}

pub struct Meanings<'n, 'a> {
    pub names: &'n Names<'a>,
    pub bases: &'n Bases,
    pub of: Map<usize, Meaning>,
    /// The declared dimension of each independent base unit.
    pub base_dimensions: Map<usize, Product<Dim>>,
    pub deferred: Vec<Deferred>,
}

/// The cure wherever an amount is measured from absolute zero.
pub fn without_offset(_: &str) -> String {
    "write this in a unit without one".to_owned()
}

impl<'n, 'a> Meanings<'n, 'a> {
    pub fn evaluate(
        names: &'n Names<'a>,
        bases: &'n Bases,
        order: &[usize],
        diagnostics: &mut Diagnostics,
    ) -> Self {
        let mut meanings = Self {
            names,
            bases,
            of: Map::default(),
            base_dimensions: Map::default(),
            deferred: Vec::new(),
        };
        for factor in &bases.coherent {
            if let Factor::External(external) = *factor {
                let span = names.externals()[external].last.span;
                meanings.deferred.push(Deferred::Require { check: "require_unit", external, span });
            }
        }
        for &index in order {
            if let Some(meaning) = meanings.declaration(index, diagnostics) {
                meanings.of.insert(index, meaning);
            }
        }
        meanings
    }

    fn declaration(&mut self, index: usize, diagnostics: &mut Diagnostics) -> Option<Meaning> {
        match &self.names.declarations[index].body {
            Body::Unit(unit) => self.unit(index, unit, diagnostics),
            Body::Kind(kind) if !kind.is_marked() => {
                self.expression(&kind.quantity.recipe, Context::Recipe, diagnostics)
            }
            Body::Dimension(..) | Body::Kind(_) => self.of_unit(*self.bases.unit_of.get(&index)?),
            Body::Quantity(quantity) => {
                self.expression(&quantity.recipe, Context::Recipe, diagnostics)
            }
            Body::Constant(constant) => {
                let unit = constant
                    .unit
                    .as_ref()
                    .map(|unit| self.expression(unit, Context::Recipe, diagnostics));
                let value = self.expression(&constant.value, Context::Amount, diagnostics)?;
                diagnostics.keep(self.forbid_lone_offset(&constant.value, &without_offset))?;
                let factors = unit.map_or(Some(value.factors), |unit| Some(unit?.factors))?;
                Some(Meaning { flat: value.flat, factors, has_number: true })
            }
            _ => None,
        }
    }

    fn unit(
        &mut self,
        index: usize,
        unit: &Unit,
        diagnostics: &mut Diagnostics,
    ) -> Option<Meaning> {
        let own = Factor::Own(UnitRef { unit: index, prefix: None });
        let atom = |flat| Some(Meaning { flat, factors: Product::of(own, ONE), has_number: false });
        let Some(definition) = &unit.definition else {
            let dimension = match own_dimension(self.names, unit) {
                Some(dimension) => Product::of(Dim::Own(dimension), ONE),
                None => self.dimension_of(unit.dimension.as_ref()?, diagnostics)?,
            };
            self.base_dimensions.insert(index, dimension);
            return atom(Flat::of(Root::Base(index)));
        };
        let mut meaning = self.expression(definition, Context::Amount, diagnostics)?;
        if !unit.has_origin() {
            let cure = |other: &str| match unit.spellings.symbols.is_empty() {
                true => format!(
                    "for another name, write `alias {} = {other};`",
                    unit.spellings.name.text
                ),
                false => format!(
                    "add `, origin {other}` to share its zero, or use a unit without an offset"
                ),
            };
            diagnostics.keep(self.forbid_lone_offset(definition, &cure))?;
        }
        let kind = marked_kind(self.names, unit);
        if let Some(kind) = kind
            && !meaning.flat.roots.any(&|root| root == Root::Kind(kind))
        {
            meaning.flat.roots.push(Root::Kind(kind), ONE);
        }
        if unit.spellings.symbols.is_empty() {
            if meaning.has_number || kind.is_some() {
                let name = &unit.spellings.name;
                let what =
                    if kind.is_some() { "of a kind" } else { "with a number in its definition" };
                diagnostics.at(
                    name.span,
                    format!("a unit {what} needs a symbol: `unit {} \"…\" = …`", name.text),
                );
                return None;
            }
            self.require("require_unit", definition);
            return Some(meaning);
        }
        let factors = &meaning.factors;
        let coherent = !factors.any(&|factor| !self.bases.coherent.contains(&factor))
            // Printing finds a product's name through a factor that this system declares.
            && factors.any(&|factor| matches!(factor, Factor::Own(_)))
            && !matches!(factors.powers(), [(_, ONE)])
            && !self.bases.coherent.contains(&own);
        if coherent && !meaning.has_number && kind.is_none() && !unit.has_origin() {
            Some(meaning)
        } else {
            atom(meaning.flat)
        }
    }

    pub fn of_unit(&self, unit: UnitRef) -> Option<Meaning> {
        let mut meaning = self.of.get(&unit.unit)?.clone();
        if let Some(place) = unit.prefix {
            meaning.flat.number.multiply(&self.names.prefixed[&unit.unit][place].0.size, ONE)?;
            meaning.factors = Product::of(Factor::Own(unit), ONE);
        }
        Some(meaning)
    }

    /// The size of a unit's type, which leaves out the value of any constant.
    pub fn flatten(&self, factors: &Product<Factor>) -> Option<Flat> {
        let mut flat = Flat::default();
        for &(factor, exponent) in factors.powers() {
            let part = match factor {
                Factor::Own(unit) => self.of_unit(unit)?.flat,
                Factor::External(external) => {
                    Flat::of(Root::Borrowed(Borrowed { external, unit_only: true }))
                }
            };
            flat.multiply(&part, exponent, ONE)?;
        }
        Some(flat)
    }

    /// Leaves it to the compiler to check each name from another system.
    fn require(&mut self, check: &'static str, expression: &Expression) {
        for path in expression.paths() {
            if let Ok(Target::External(external)) = self.names.find(path) {
                self.deferred.push(Deferred::Require { check, external, span: path.last.span });
            }
        }
    }

    /// Refuses a multiple of one unit with an offset, which could mean a point or a difference.
    pub fn forbid_lone_offset(
        &mut self,
        expression: &Expression,
        cure: &dyn Fn(&str) -> String,
    ) -> Result<()> {
        let Some(path) = expression.sole_name() else { return Ok(()) };
        self.require("require_no_offset", expression);
        match self.names.own(path) {
            Some(Target::Unit(unit))
                if self.names.declarations[unit.unit].unit().is_some_and(Unit::has_origin) =>
            {
                let cure = cure(self.names.of(unit.unit));
                Err(path.error(format!(
                    "`{}` has an offset, which would be lost here; {cure}",
                    path.text
                )))
            }
            _ => Ok(()),
        }
    }

    fn path(&self, path: &Path, context: Context) -> Result<Meaning, Option<Error>> {
        let index = match self.names.find(path)? {
            Target::Unit(unit) => return self.of_unit(unit).ok_or(None),
            Target::External(external) => {
                let flat = Flat::of(Root::Borrowed(Borrowed { external, unit_only: false }));
                return Ok(Meaning {
                    flat,
                    factors: Product::of(Factor::External(external), ONE),
                    has_number: false,
                });
            }
            Target::Item(index) => index,
        };
        let name = &path.text;
        let mistake = match (&self.names.declarations[index].body, context) {
            (Body::Dimension(..) | Body::Quantity(_) | Body::Kind(_), Context::Amount) => {
                format!("`{name}` is a quantity, but a unit is needed here; name one of its units")
            }
            (Body::Constant(_), Context::Recipe) => {
                format!("`{name}` is a constant, but a quantity or a unit is needed here")
            }
            (Body::Constant(constant), _) if constant.value.minus.is_some() => {
                format!("`{name}` is negative, so it cannot be part of a definition")
            }
            (Body::Origin(_), _) => format!(
                "`{name}` is an origin, not a unit; attach it to a unit with `, origin {name}`"
            ),
            (Body::Scale(_), _) => {
                format!("`{name}` is not linear, so it cannot be multiplied or divided")
            }
            (Body::Dimension(..), _)
                if !self.bases.unit_of.contains_key(&index) && !self.has_any_unit(index) =>
            {
                format!("`{name}` has no base unit; declare one: `unit Name \"…\": {name};`")
            }
            _ => return self.of.get(&index).cloned().ok_or(None),
        };
        Err(Some(Error::new(path.last.span, mistake)))
    }

    /// Whether a unit may have been meant for the dimension, whose own mistake is reported.
    fn has_any_unit(&self, dimension: usize) -> bool {
        let meant = |unit: &Unit| {
            let named = unit
                .dimension
                .as_ref()
                .filter(|_| unit.definition.is_none())
                .and_then(Expression::sole_path);
            named.is_some_and(|path| {
                self.names.find(path).map_or(true, |target| target == Target::Item(dimension))
            })
        };
        self.names.has_broken_unit()
            || self.names.live.iter().any(|(_, declaration)| declaration.unit().is_some_and(meant))
    }

    pub fn expression(
        &mut self,
        expression: &Expression,
        context: Context,
        diagnostics: &mut Diagnostics,
    ) -> Option<Meaning> {
        let (mut meaning, mut known, mut exact) = (Meaning::default(), true, true);
        for (leaf, exponent) in &expression.powers {
            let part = match leaf {
                Leaf::Number(number) => {
                    let flat = Flat { number: number.clone(), roots: Product::default() };
                    Ok(Meaning { flat, factors: Product::default(), has_number: true })
                }
                Leaf::Name(path) => self.path(path, context),
            };
            match part {
                Ok(part) => {
                    exact &= meaning.flat.multiply(&part.flat, *exponent, ONE).is_some()
                        && meaning.factors.multiply(&part.factors, *exponent).is_some();
                    meaning.has_number |= part.has_number;
                }
                Err(error) => {
                    known = false;
                    diagnostics.push_any(error);
                }
            }
        }
        if context == Context::Amount && known {
            self.require("require_amount", expression);
        } else if known {
            self.require("require_unit", expression);
            if !meaning.flat.number.over(&self.flatten(&meaning.factors)?.number).is_empty()
                && exact
            {
                diagnostics.push(
                    expression.error(
                        "a number cannot stand here; declare a `unit` with it, and name that",
                    ),
                );
                return None;
            }
            meaning.has_number = false;
        }
        let checked = if exact {
            self.check_limits(expression, &meaning)
        } else {
            Err(expression.too_fine())
        };
        known.then(|| diagnostics.keep(checked))?.map(|()| meaning)
    }

    fn check_limits(&self, expression: &Expression, meaning: &Meaning) -> Result<()> {
        expression.check_range(&meaning.flat.number)?;
        let dimension = self.dimension(&meaning.flat).ok_or_else(|| expression.too_fine())?;
        let limit =
            if meaning.factors.largest_exponent().max(dimension.largest_exponent()) > 32 * ONE {
                "an exponent outside the limit of -32..=32".to_owned()
            } else if meaning.factors.powers().len().max(dimension.powers().len()) > MAX_FACTORS {
                format!("more than the limit of {MAX_FACTORS} different units or dimensions")
            } else if meaning.flat.number.powers().len() > MAX_PRIMES {
                format!("a size with more than the limit of {MAX_PRIMES} different prime factors")
            } else if meaning.flat.number.largest_exponent() > i32::MAX.into() {
                "a size whose factors have exponents too large to hold".to_owned()
            } else {
                return Ok(());
            };
        Err(expression.error(format!(
            "this gives {limit}; simplify it, or declare a part of it as a unit with its own symbol"
        )))
    }

    /// The dimension as declared: with kinds, but without rates or unrelated base units.
    pub fn dimension(&self, flat: &Flat) -> Option<Product<Dim>> {
        let mut dimension = Product::default();
        for &(root, exponent) in flat.roots.powers() {
            match root {
                Root::Base(unit) => dimension.multiply(&self.base_dimensions[&unit], exponent)?,
                Root::Kind(kind) => dimension.push(Dim::Own(kind), exponent),
                Root::Borrowed(borrowed) => {
                    dimension.push(Dim::External(borrowed.external), exponent)
                }
            }
        }
        Some(dimension)
    }

    /// The dimension that follows a `:`.
    pub fn dimension_of(
        &mut self,
        expression: &Expression,
        diagnostics: &mut Diagnostics,
    ) -> Option<Product<Dim>> {
        let meaning = self.expression(expression, Context::Recipe, diagnostics)?;
        self.dimension(&meaning.flat)
    }
}
