//! Constants: a quantity, and a type of the same name that knows its uncertainty.

use super::Emitter;
use super::values::float;
use crate::syntax::Body;

impl Emitter<'_> {
    pub fn constants(&mut self) {
        for (&index, constant) in &self.model.constants {
            let Body::Constant(declared) = &self.system.declarations[index].body else { continue };
            let (scope, negative) = (self.scope(index), declared.value.minus.is_some());
            let value = match constant.value.borrowed.is_empty() {
                true => float(&constant.value.number),
                false => format!("§nearest(<{} as §Measure>::SIZE)", declared.name.text),
            };
            let (name, docs, visibility) =
                (self.define(&declared.name), self.docs(index), self.visibility(scope));
            let (unit, sign) =
                (self.unit_type(&constant.unit, scope), if negative { "-" } else { "" });
            self.publish(scope, format!(
                "{docs} {visibility} const {name}: §Quantity<{unit}> = §Quantity::new({sign}{value});
                 #[doc(hidden)] {visibility} struct {name} {{}}"
            ));
            let (path, unit, size) = (
                self.item_path(index, None),
                self.unit_type(&constant.unit, None),
                self.size(&constant.value),
            );
            let uncertainty = declared
                .uncertainty
                .as_ref()
                .map_or("0.0".to_owned(), |uncertainty| float(&uncertainty.0));
            self.hidden += &format!(
                "impl §Measure for {path} {{
                    type Unit = {unit}; const SIZE: &'static [§Term] = {size}; const NEGATIVE: §bool = {negative};
                }}
                impl §Constant for {path} {{ const UNCERTAINTY: §Quantity<{unit}> = §Quantity::new({uncertainty}); }}"
            );
        }
    }
}
