//! Origins, correspondences, and the checks that are left to the compiler.

use super::{Emitter, optional};
use crate::map::Map;
use crate::model::{Deferred, Match, OriginRef};
use crate::output::respanned;
use crate::syntax::Body;

impl Emitter<'_> {
    pub fn root_type(&self, root: Option<OriginRef>) -> String {
        match root {
            None => "§AbsoluteZero".to_owned(),
            Some(OriginRef::Own(index)) => self.item_path(index, None),
            Some(OriginRef::External(index)) => {
                format!("<{} as §Origin>::Root", self.external(index, None))
            }
        }
    }

    /// A `&OriginInfo`.
    fn origin_info(&self, origin: OriginRef) -> String {
        match origin {
            OriginRef::Own(index) => format!("&__ORIGIN{index}"),
            OriginRef::External(index) => {
                format!("<{} as §Origin>::INFO", self.external(index, None))
            }
        }
    }

    pub fn origins(&mut self) {
        for (&index, origin) in &self.model.origins {
            let root = match origin.root {
                None => "0".to_owned(),
                Some(OriginRef::Own(root)) => self.identity.id(root).to_string(),
                Some(external) => self.origin_info(external) + ".root",
            };
            let (id, parent) = (
                self.identity.id(index),
                optional(origin.parent.map(|parent| self.origin_info(parent))),
            );
            let offset = optional(origin.offset.as_ref().map(|offset| self.size(&offset.0)));
            let negative = matches!(origin.offset, Some((_, true)));
            self.hidden += &format!(
                "static __ORIGIN{index}: §OriginInfo =
                     §OriginInfo {{ id: {id}, root: {root}, parent: {parent}, offset: {offset}, negative: {negative} }};"
            );
            if let Body::Origin(_) = self.system.declarations[index].body {
                let (scope, name, docs) =
                    (self.scope(index), self.define(self.name(index)), self.docs(index));
                self.publish(
                    scope,
                    format!("{docs} {} struct {name} {{}}", self.visibility(scope)),
                );
            }
            // A unit with an offset serves as an origin too.
            let (path, root) = (self.item_path(index, None), self.root_type(origin.root));
            let dimension = self.dimension_type(&origin.dimension);
            self.hidden += &format!(
                "impl §Origin for {path} {{
                    type Root = {root}; type Dimension = {dimension}; const INFO: &'static §OriginInfo = &__ORIGIN{index};
                }}"
            );
        }
    }

    pub fn bridges(&mut self) {
        for bridge in &self.model.bridges {
            let kind = if bridge.is_cast { "KindBridge" } else { "Correspondence" };
            let (a, b) =
                (self.dimension(&bridge.dimensions[0]), self.dimension(&bridge.dimensions[1]));
            for (from, to, size) in [(a, b, &bridge.sizes[0]), (b, a, &bridge.sizes[1])] {
                // A type for each, since the compiler cannot see that borrowed dimensions differ.
                let (size, via) = (self.size(size), self.fresh("Bridge"));
                self.hidden += &format!(
                    "pub struct {via};
                     impl §declared::{kind}<{via}, __Dimension{from}, __Dimension{to}> for () {{ const SIZE: &'static [§Term] = {size}; }}"
                );
            }
        }
    }

    pub fn deferred_checks(&mut self) {
        let mut required = Map::default();
        for check in &self.model.deferred {
            let (span, check) = match check {
                Deferred::Dimension { found, expected, how, span } => {
                    let (found, expected) =
                        (self.dimension_type(found), self.dimension_type(expected));
                    match how {
                        Match::Strict => {
                            (span, format!("§check_dimension::<{found}, {expected}>()"))
                        }
                        Match::Declared => (
                            span,
                            format!(
                                "§check_dimension::<§Declared<{found}>, §Declared<{expected}>>()"
                            ),
                        ),
                    }
                }
                Deferred::One { size, span } => {
                    (span, format!("§require_one({})", self.size(size)))
                }
                Deferred::Require { check, external, span } => {
                    let call = format!("§{check}::<{}>()", self.external(*external, None));
                    if !required.insert_new(call.clone(), ()) {
                        continue;
                    }
                    (span, call)
                }
            };
            let check = respanned(self.tokens(&format!("const _: () = {check};")), *span);
            self.hidden += &self.splices.add(check);
        }
    }
}
