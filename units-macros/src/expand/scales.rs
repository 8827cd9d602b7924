//! Logarithmic and general scales.

use super::values::float;
use super::{Emitter, optional};
use crate::syntax::{Body, Functions, Scale, ScaleForm};
use proc_macro::TokenStream;

/// The type of the constant that a scale's name means in an expression.
pub fn value_type(scale: &Scale, path: &str) -> String {
    match scale.form {
        ScaleForm::Logarithm { .. } => format!("§LevelScale<{path}>"),
        ScaleForm::Formula { .. } => format!("§ReadingScale<{path}>"),
    }
}

impl Emitter<'_> {
    pub fn scales(&mut self) {
        let system = &self.system.header.name.text;
        // Without `std`, this is where the closures' `powf` and the like come from.
        self.hidden += "#[allow(unused_imports)] use §Float as _;";
        for (&index, scale) in &self.model.scales {
            let Body::Scale(declared) = &self.system.declarations[index].body else { continue };
            let (scope, name, docs) =
                (self.scope(index), self.define(self.name(index)), self.docs(index));
            let (before, value) = (
                format!("{docs} {}", self.visibility(scope)),
                value_type(declared, &self.name(index).text),
            );
            self.publish(
                scope,
                format!(
                    "{before} struct {name} {{}} {before} const {name}: {value} = <{value}>::new();"
                ),
            );
            self.unit_info(index, &scale.reference, false);
            let (path, form) = (self.item_path(index, None), self.form(&declared.form));
            let (unit, step) =
                (self.unit_type(&scale.unit, None), self.unit_type(&scale.step, None));
            self.hidden += &format!(
                "static __SCALE{index}: §ScaleInfo = §ScaleInfo {{ reference: &__UNIT{index}, form: {form} }};
                impl §EquationScale for {path} {{
                    type Unit = {unit};
                    const INFO: &'static §ScaleInfo = &__SCALE{index};
                    const PARSER: §Parser = <{system} as §System>::PARSER.and(<{unit} as §UnitType>::PARSER);
                }}"
            );
            if let ScaleForm::Logarithm { .. } = declared.form {
                self.hidden += &format!("impl §LogScale for {path} {{ type Step = {step}; }}");
            }
            match declared.form {
                ScaleForm::Logarithm { squares: 1.., .. } => {
                    self.hidden += &format!("impl §PowerScale for {path} {{}}")
                }
                ScaleForm::Formula { bands: Some(_), .. } => {
                    self.hidden += &format!("impl §BandedScale for {path} {{}}")
                }
                _ => {}
            }
        }
    }

    /// Names one of the user's closures.
    fn function(&mut self, closure: &TokenStream, result: &str) -> String {
        let (name, closure) = (self.fresh("FUNCTION"), self.splices.add(closure.clone()));
        self.hidden += &format!("const {name}: fn(§f64) -> §{result} = {closure};");
        name
    }

    fn form(&mut self, form: &ScaleForm) -> String {
        match form {
            ScaleForm::Logarithm { base, multiplier, squares, .. } => {
                let base = base
                    .as_ref()
                    .map_or("::core::f64::consts::E".to_owned(), |base| float(&base.0));
                let (sign, multiplier) =
                    (if multiplier.1.minus.is_some() { "-" } else { "" }, float(&multiplier.0));
                let squares = ["Unstated", "Power", "RootPower"][usize::from(*squares)];
                format!(
                    "§Form::Logarithm(§Logarithm {{ base: {base}, multiplier: {sign}{multiplier}, squares: §Squares::{squares} }})"
                )
            }
            ScaleForm::Formula { functions, domain, range, bands } => {
                let (forward, inverse) = match functions {
                    Functions::Given { forward, inverse } => {
                        (self.function(forward, "f64"), self.function(inverse, "f64"))
                    }
                    Functions::Points(points) => {
                        let along = |forward| {
                            format!("|__value| §interpolate(&{points:?}, __value, {forward})")
                        };
                        (along(true), along(false))
                    }
                };
                let (domain, range) = (
                    self.function(domain, "bool"),
                    optional(range.as_ref().map(|range| self.function(range, "bool"))),
                );
                let bands = optional(bands.as_ref().map(|(first, last, starts)| {
                    format!("§Bands {{ first: {first}, last: {last}, starts: &{starts:?} }}")
                }));
                format!(
                    "§Form::Formula(§Formula {{ forward: {forward}, inverse: {inverse}, domain: {domain}, range: {range}, bands: {bands} }})"
                )
            }
        }
    }
}
