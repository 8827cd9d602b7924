//! Checks each declaration against the final sizes and dimensions, and puts it in the model.

use super::bases::{declared_item, marked_kind};
use super::meaning::{Context, Flat, Meanings, without_offset};
use super::recipes;
use super::relate::Relations;
use crate::diagnostics::{Diagnostics, Error};
use crate::map::Map;
use crate::model::{self, Dim, Factor, Mark, Match, Measure, Model, Target, UnitRef};
use crate::product::{ONE, Product};
use crate::syntax::{self, Body, Expression, ScaleForm};
use proc_macro::Span;

pub struct Builder<'b, 'n, 'a> {
    pub meanings: &'b mut Meanings<'n, 'a>,
    relations: &'b Relations,
    pub diagnostics: &'b mut Diagnostics,
    pub model: Model<'a>,
    pub kind_recipes: Map<usize, Product<Dim>>,
}

pub fn build<'a>(
    meanings: &mut Meanings<'_, 'a>,
    relations: &Relations,
    order: &[usize],
    diagnostics: &mut Diagnostics,
) -> Model<'a> {
    let (names, bases) = (meanings.names, meanings.bases);
    let mut builder = Builder {
        meanings,
        relations,
        diagnostics,
        model: Model::default(),
        kind_recipes: Default::default(),
    };
    // Units refer to kinds, so those go first. Units and origins can refer to each other.
    for &index in order {
        if let Body::Kind(kind) = &names.declarations[index].body {
            builder.kind(index, kind);
        }
    }
    for &index in order {
        match &names.declarations[index].body {
            Body::Origin(origin) => builder.declared_origin(index, origin),
            Body::Unit(unit) => builder.unit(index, unit),
            Body::Dimension(..) | Body::Quantity(_) | Body::Kind(_) => builder.quantity(index),
            Body::Constant(constant) => builder.constant(index, constant),
            Body::Scale(scale) => builder.scale(index, scale),
            Body::Correspondence(equation) => builder.correspondence(equation),
            _ => None,
        };
    }
    let Builder { meanings, mut model, .. } = builder;
    model.marks = marks(meanings, relations);
    for dimension in bases.root_of.keys() {
        model.base_units.insert(*dimension, bases.unit_of[dimension]);
    }
    model.prefixed = names.prefixed.clone();
    model.atoms = atoms(&model, &bases.coherent);
    model.recipes = recipes::collect(meanings, &model, order);
    model.aliases = names.aliases.clone();
    model.externals = names.externals();
    model.deferred = std::mem::take(&mut meanings.deferred);
    model
}

/// Dimensions come first, so that they get the shortest keys.
fn marks(meanings: &Meanings<'_, '_>, relations: &Relations) -> Vec<(usize, Mark)> {
    let (mut marks, mut others) = (Vec::new(), Vec::new());
    for &(index, declaration) in &meanings.names.live {
        match &declaration.body {
            Body::Dimension(..) => marks.push((index, Mark::Physical)),
            Body::Kind(kind) if kind.is_marked() => others.push((index, Mark::Kind)),
            Body::Unit(unit) if unit.definition.is_none() => {
                if let Some(mark) = relations.mark(index, meanings) {
                    others.push((index, mark));
                }
            }
            _ => {}
        }
    }
    marks.append(&mut others);
    marks
}

/// Base units come first: they get the shortest keys, and lead when a product is printed.
fn atoms(model: &Model<'_>, bases: &[Factor]) -> Vec<UnitRef> {
    let mut atoms = Vec::new();
    for base in bases {
        if let Factor::Own(unit) = base {
            atoms.push(*unit);
        }
    }
    for (&unit, resolved) in &model.units {
        for place in usize::from(resolved.product.is_some())..=model.prefixes_of(unit).len() {
            let atom = UnitRef { unit, prefix: place.checked_sub(1) };
            if !bases.contains(&Factor::Own(atom)) {
                atoms.push(atom);
            }
        }
    }
    atoms
}

impl Builder<'_, '_, '_> {
    pub fn measure(&mut self, flat: &Flat, span: Span) -> Option<Measure> {
        let measure = self.relations.measure(flat, self.meanings);
        let holds = |measure: &Measure| {
            measure.dimension.powers().len() <= 12
                && measure.dimension.largest_exponent() <= 32 * ONE
        };
        let error = || {
            let limits = "12 dimensions, with exponents in -32..=32 whose denominators divide 60";
            Error::new(
                span,
                format!("with the declared conversions, this passes the limit of {limits}"),
            )
        };
        self.diagnostics.keep(measure.filter(holds).ok_or_else(error))
    }

    pub fn evaluate(
        &mut self,
        expression: &Expression,
        context: Context,
    ) -> Option<(Measure, Product<Factor>)> {
        let meaning = self.meanings.expression(expression, context, self.diagnostics)?;
        Some((self.measure(&meaning.flat, expression.first)?, meaning.factors))
    }

    pub fn agree(
        &mut self,
        expression: &Expression,
        dimensions: (&Product<Dim>, &Product<Dim>),
        how: Match,
        wanted: &dyn Fn(String) -> String,
    ) -> Option<()> {
        // After a refused conversion, units that it would have related must not be blamed.
        if how == Match::Strict && self.relations.incomplete {
            return None;
        }
        self.diagnostics.keep(self.meanings.agree(expression, dimensions, how, wanted))
    }

    fn quantity(&mut self, index: usize) -> Option<()> {
        self.model.quantities.insert(index, self.meanings.of.get(&index)?.factors.clone());
        Some(())
    }

    fn unit(&mut self, index: usize, unit: &syntax::Unit) -> Option<()> {
        let (names, name) = (self.meanings.names, &unit.spellings.name);
        let meaning = self.meanings.of.get(&index)?.clone();
        if let (Some(declared), Some(definition)) = (&unit.dimension, &unit.definition) {
            let mut found = self.meanings.dimension(&meaning.flat)?;
            let expected = match marked_kind(names, unit) {
                Some(kind) => {
                    // The declaration itself gives the unit its kind, unless it has another.
                    let mut recipe = self.kind_recipes.get(&kind)?.clone();
                    match found.powers().contains(&(Dim::Own(kind), ONE)) {
                        true => found.push(Dim::Own(kind), -ONE),
                        false => recipe.push(Dim::Own(kind), ONE),
                    }
                    recipe
                }
                None => self.meanings.dimension_of(declared, self.diagnostics)?,
            };
            self.agree(
                definition,
                (&found, &expected),
                Match::Declared,
                &|expected| match expected == format!("`{}`", declared.text) {
                    true => {
                        format!("`{}` is declared as {expected}; correct one of them", name.text)
                    }
                    false => format!(
                        "`{}` is declared as `{}`, which is {expected}; correct one of them",
                        name.text, declared.text
                    ),
                },
            )?;
        }
        let measure = self.measure(&meaning.flat, name.span)?;
        if unit.has_origin() {
            self.origin(
                index,
                unit.origin.as_ref(),
                unit.offset.as_ref(),
                Some(&measure.dimension),
            )?;
        }
        self.check_anchors(unit, &measure);
        let is_atom =
            meaning.factors == Product::of(Factor::Own(UnitRef { unit: index, prefix: None }), ONE);
        let kind = declared_item(names, unit).map(|item| &names.declarations[item].body);
        let default_kind = matches!(kind, Some(Body::Kind(kind)) if kind.default)
            || self.is_multiple_of_default_kind(unit);
        self.model.units.insert(
            index,
            model::Unit { measure, product: (!is_atom).then_some(meaning.factors), default_kind },
        );
        Some(())
    }

    /// Whether a unit is defined as a multiple of one that names a default kind.
    fn is_multiple_of_default_kind(&self, unit: &syntax::Unit) -> bool {
        let names = self.meanings.names;
        let Some(path) = unit.definition.as_ref().and_then(Expression::sole_name) else {
            return false;
        };
        let Some(Target::Unit(only)) = names.own(path) else {
            return false;
        };
        let kind = names.declarations[only.unit].unit().and_then(|unit| declared_item(names, unit));
        kind.is_some_and(
            |kind| matches!(&names.declarations[kind].body, Body::Kind(kind) if kind.default),
        )
    }

    /// `trigonometry` and `duration` each belong on one unit of one of the system's dimensions.
    fn check_anchors(&mut self, unit: &syntax::Unit, measure: &Measure) {
        type Anchor = fn(&syntax::Unit) -> Option<Span>;
        let anchors: [(&str, Anchor); 2] =
            [("trigonometry", |unit| unit.trigonometry), ("duration", |unit| unit.duration)];
        for (option, anchor) in anchors {
            let Some(span) = anchor(unit) else { continue };
            let declarations = self.meanings.names.declarations;
            let repeated = (&self.model.units).into_iter().any(|(other, resolved)| {
                declarations[*other].unit().and_then(anchor).is_some()
                    && resolved.measure.dimension == measure.dimension
            });
            if repeated || !matches!(measure.dimension.powers(), [(Dim::Own(_), ONE)]) {
                let message = format!(
                    "`{option}` belongs on just one unit of a `dimension` that this system declares"
                );
                self.diagnostics.at(span, message);
            }
        }
    }

    fn constant(&mut self, index: usize, constant: &syntax::Constant) -> Option<()> {
        let meaning = self.meanings.of.get(&index)?.clone();
        let (name, unit) = (&constant.name, self.meanings.flatten(&meaning.factors)?);
        let (found, expected) =
            (self.measure(&meaning.flat, name.span)?, self.measure(&unit, name.span)?);
        let wanted = |expected: String| {
            format!("`{}` is declared as {expected}; correct one of them", name.text)
        };
        self.agree(
            &constant.value,
            (&found.dimension, &expected.dimension),
            Match::Strict,
            &wanted,
        )?;
        let value = self.measure(&meaning.flat.over(&unit), name.span)?.size;
        self.diagnostics.keep(constant.value.check_range(&value.number))?;
        self.model.constants.insert(index, model::Constant { unit: meaning.factors, value });
        Some(())
    }

    fn scale(&mut self, index: usize, scale: &syntax::Scale) -> Option<()> {
        let step = match &scale.form {
            ScaleForm::Logarithm { step: Some(step), .. } => {
                self.evaluate(step, Context::Recipe).map(|step| step.1)
            }
            _ => Some(Product::default()),
        };
        let (reference, unit) = self.evaluate(&scale.reference, Context::Amount)?;
        self.diagnostics
            .keep(self.meanings.forbid_lone_offset(&scale.reference, &without_offset))?;
        self.model.scales.insert(index, model::Scale { reference, unit, step: step? });
        Some(())
    }
}
