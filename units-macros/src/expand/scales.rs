//! Logarithmic and general scales.

use super::{Emitter, numbered};
use crate::syntax::{Body, Functions, Scale, ScaleForm};
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

impl Emitter<'_> {
    pub fn scale_value_type(&self, scale: &Scale, name: &Ident) -> TokenStream {
        let core = self.core;
        match scale.form {
            ScaleForm::Logarithm { .. } => quote!(#core::LevelScale<#name>),
            ScaleForm::Formula { .. } => quote!(#core::ReadingScale<#name>),
        }
    }

    pub fn scales(&mut self) {
        let (core, system) = (self.core, &self.system.header.name);
        for (&index, scale) in &self.model.scales {
            let Body::Scale(declared) = &self.system.declarations[index].body else { continue };
            let (scope, name, path) =
                (self.scope(index), self.name(index).ident(), self.item_path(index, None));
            let (docs, prelude, value) =
                (self.docs(index), self.prelude(scope), self.scale_value_type(declared, &name));
            self.publish(scope, quote!(#docs #prelude struct #name {} #docs #prelude const #name: #value = <#value>::new();));
            self.unit_info(index, &scale.reference, false);
            let (info, reference, form) =
                (numbered("SCALE", index), numbered("UNIT", index), self.form(&declared.form));
            let (unit, step) =
                (self.unit_type(&scale.unit, None), self.unit_type(&scale.step, None));
            self.hidden.extend(quote! {
                static #info: __p::ScaleInfo = __p::ScaleInfo { reference: &#reference, form: #form };
                impl #core::EquationScale for #path {
                    type Unit = #unit;
                    const INFO: &'static __p::ScaleInfo = &#info;
                    const PARSER: #core::Parser = <#system as #core::System>::PARSER.and(<#unit as #core::UnitType>::PARSER);
                }
            });
            self.hidden.extend(match declared.form {
                ScaleForm::Logarithm { squares, .. } => {
                    let power = (squares > 0).then(|| quote!(impl #core::PowerScale for #path {}));
                    Some(quote!(impl #core::LogScale for #path { type Step = #step; } #power))
                }
                ScaleForm::Formula { ref bands, .. } => {
                    bands.as_ref().map(|_| quote!(impl #core::BandedScale for #path {}))
                }
            });
        }
    }

    fn form(&self, form: &ScaleForm) -> TokenStream {
        let optional = |value: Option<TokenStream>| {
            value.map_or(quote!(__p::None), |value| quote!(__p::Some(#value)))
        };
        match form {
            ScaleForm::Logarithm { base, multiplier, squares, .. } => {
                let base = base
                    .as_ref()
                    .map_or(quote!(::core::f64::consts::E), |base| self.float(&base.0));
                let (sign, multiplier) =
                    (multiplier.1.minus.map(|_| quote!(-)), self.float(&multiplier.0));
                let squares =
                    format_ident!("{}", ["Unstated", "Power", "RootPower"][usize::from(*squares)]);
                quote!(__p::Form::Logarithm(__p::Logarithm { base: #base, multiplier: #sign #multiplier, squares: __p::Squares::#squares }))
            }
            ScaleForm::Formula { functions, domain, range, bands } => {
                let [forward, inverse] = match functions {
                    Functions::Given { forward, inverse } => [forward.clone(), inverse.clone()],
                    Functions::Points(points) => [true, false].map(|forward| {
                        let points =
                            points.iter().map(|(reading, linear)| quote!((#reading, #linear)));
                        quote!(|__value| __p::interpolate(&[#(#points),*], __value, #forward))
                    }),
                };
                let bands = bands.as_ref().map(|(first, last, starts)| {
                    quote!(__p::Bands { first: #first, last: #last, starts: &[#(#starts),*] })
                });
                let (core, range, bands) = (self.core, optional(range.clone()), optional(bands));
                quote!({
                    // Without `std`, this is where the closures' `powf` and the like come from.
                    #[allow(unused_imports)]
                    use #core::Float as _;
                    __p::Form::Formula(__p::Formula { forward: #forward, inverse: #inverse, domain: #domain, range: #range, bands: #bands })
                })
            }
        }
    }
}
