//! Constants: a quantity, and a type of the same name that knows its uncertainty.

use super::Emitter;
use crate::syntax::Body;
use quote::quote;

impl Emitter<'_> {
    pub fn constants(&mut self) {
        let core = self.core;
        for (&index, constant) in &self.model.constants {
            let Body::Constant(declared) = &self.system.declarations[index].body else { continue };
            let (scope, name, path) =
                (self.scope(index), self.name(index).ident(), self.item_path(index, None));
            let negative = declared.value.minus.is_some();
            let value = match constant.value.borrowed.is_empty() {
                true => self.float(&constant.value.number),
                false => quote!(#core::__private::nearest(<#name as #core::Measure>::SIZE)),
            };
            let (docs, prelude, sign) =
                (self.docs(index), self.prelude(scope), negative.then(|| quote!(-)));
            let unit = self.unit_type(&constant.unit, scope);
            self.publish(scope, quote! {
                #docs #prelude const #name: #core::Quantity<#unit> = #core::Quantity::new(#sign #value);
                #[doc(hidden)]
                #prelude struct #name {}
            });
            let (unit, size) = (self.unit_type(&constant.unit, None), self.size(&constant.value));
            let uncertainty = declared
                .uncertainty
                .as_ref()
                .map_or(quote!(0.0), |uncertainty| self.float(&uncertainty.0));
            self.hidden.extend(quote! {
                impl #core::Measure for #path {
                    type Unit = #unit;
                    const SIZE: &'static [__p::Term] = #size;
                    const NEGATIVE: __p::bool = #negative;
                }
                impl #core::Constant for #path {
                    const UNCERTAINTY: #core::Quantity<#unit> = #core::Quantity::new(#uncertainty);
                }
            });
        }
    }
}
