//! The constant expressions that describe sizes, dimensions and products.

use super::{Emitter, numbered};
use crate::magnitude::Magnitude;
use crate::model::{Dim, Factor, Measure, Size, Spelling, UnitRef};
use crate::product::Product;
use crate::syntax::Prefix;
use proc_macro2::{Ident, Literal, TokenStream};
use quote::quote;

pub fn terms(number: &Magnitude) -> TokenStream {
    let terms = number.sorted();
    let bases = terms.bases().map(Literal::u128_unsuffixed);
    let exponents = terms.powers().iter().map(|term| Literal::i64_unsuffixed(term.1));
    quote!(&[#((#bases, #exponents)),*])
}

fn quick(number: &Magnitude) -> TokenStream {
    let small =
        number.fraction().filter(|(top, bottom)| (top | bottom) >> 64 == 0).unwrap_or((0, 0));
    let [top, bottom] = [small.0, small.1].map(Literal::u128_unsuffixed);
    quote!((#top, #bottom))
}

fn spelling(Spelling { symbol, ascii, name, plural }: &Spelling) -> TokenStream {
    quote!(__p::Spelling { symbol: #symbol, ascii: #ascii, name: #name, plural: #plural })
}

impl<'e> Emitter<'e> {
    /// The `f64` nearest to a number. The compiler rounds a decimal faster than `const` code does.
    pub fn float(&self, number: &Magnitude) -> TokenStream {
        let decimal = number
            .to_decimal()
            .and_then(|(digits, tens)| format!("{digits}e{tens}").parse::<f64>().ok());
        let (core, terms) = (self.core, terms(number));
        match decimal.filter(|value| value.is_normal()) {
            Some(value) => format!("{value:e}_f64").parse().unwrap_or_default(),
            None => quote!(#core::__private::nearest(#terms)),
        }
    }

    /// A `&[Term]`.
    pub fn size(&mut self, size: &Size) -> TokenStream {
        let own = terms(&size.number);
        if size.borrowed.is_empty() {
            return own;
        }
        let borrowed = size.borrowed.powers().iter().map(|&(borrowed, exponent)| {
            let index = borrowed.external;
            let measure = if borrowed.unit_only {
                self.external_unit(index, None)
            } else {
                self.external(index, None)
            };
            let exponent = Literal::i64_unsuffixed(exponent);
            quote!(__p::Borrowed::new::<#measure>(#exponent))
        });
        let name = numbered("SIZE", self.borrowed_sizes);
        let item = quote!(static #name: __p::DerivedSize = __p::DerivedSize::new(#own, &[#(#borrowed),*]););
        self.hidden.extend(item);
        self.borrowed_sizes += 1;
        quote!(#name.terms())
    }

    /// The names of a dimension's type, and of its `&[DimensionTerm]`.
    pub fn dimension(&mut self, dimension: &Product<Dim>) -> (Ident, Ident) {
        let count = self.dimensions.len();
        let number = *self.dimensions.entry(dimension.sorted()).or_insert(count);
        let (alias, table) = (numbered("Dimension", number), numbered("DIMENSION", number));
        if number == count {
            let (mut own, mut borrowed) = (Vec::new(), Vec::new());
            for &(dim, exponent) in dimension.sorted().powers() {
                let exponent = Literal::i64_unsuffixed(exponent);
                if let Dim::Own(index) = dim {
                    let mark = numbered("MARK", index);
                    own.push(quote!((&#mark, #exponent)));
                } else if let Dim::External(index) = dim {
                    let measure = self.external_unit(index, None);
                    borrowed.push(quote!(__p::Borrowed::new::<#measure>(#exponent)));
                }
            }
            let terms = match borrowed.is_empty() {
                true => quote!(&[#(#own),*]),
                false => quote!({
                    static __DERIVED: __p::DerivedDimension = __p::DerivedDimension::new(&[#(#own),*], &[#(#borrowed),*]);
                    __DERIVED.terms()
                }),
            };
            let product = self.dimension_type(dimension);
            self.hidden.extend(
                quote!(type #alias = #product; static #table: &[__p::DimensionTerm] = #terms;),
            );
        }
        (alias, table)
    }

    /// The name of a prefix's description.
    pub fn prefix(&mut self, prefix: &'e Prefix) -> Ident {
        if let Some(number) = self.prefixes.iter().position(|held| std::ptr::eq(*held, prefix)) {
            return numbered("PREFIX", number);
        }
        let item = numbered("PREFIX", self.prefixes.len());
        self.prefixes.push(prefix);
        let mut symbols = prefix.symbols.iter().map(|symbol| symbol.value.clone());
        let (symbol, name) = (prefix.symbols[0].value.clone(), prefix.name.words(' '));
        let ascii = symbols.find(|symbol| symbol.is_ascii()).unwrap_or_default();
        let id = crate::identity::hash((&name, prefix.size.sorted().powers()));
        let spelling = spelling(&Spelling { symbol, ascii, plural: name.clone(), name });
        let (size, quick) = (terms(&prefix.size), quick(&prefix.size));
        self.hidden.extend(quote! {
            static #item: __p::Prefix = __p::Prefix { id: #id, spelling: #spelling, size: #size, quick: #quick };
        });
        item
    }

    /// A `Power`.
    pub fn power(&mut self, unit: UnitRef, sixtieths: i64) -> TokenStream {
        let (info, sixtieths) = (numbered("UNIT", unit.unit), Literal::i64_unsuffixed(sixtieths));
        let prefix = match unit.prefix {
            Some(place) => {
                let prefix = self.prefix(self.model.prefixed[&unit.unit][place].0);
                quote!(__p::Some(&#prefix))
            }
            None => quote!(__p::None),
        };
        quote!(__p::Power { unit: &#info, prefix: #prefix, sixtieths: #sixtieths })
    }

    /// A `&[Power]`.
    pub fn powers(&mut self, product: &Product<Factor>) -> TokenStream {
        let powers: Vec<_> = (product.powers().iter())
            .map(|&(factor, sixtieths)| match factor {
                Factor::Own(unit) => self.power(unit, sixtieths),
                Factor::External(index) => {
                    let (measure, sixtieths) =
                        (self.external(index, None), Literal::i64_unsuffixed(sixtieths));
                    quote!(__p::sole_power::<#measure>(#sixtieths))
                }
            })
            .collect();
        quote!(&[#(#powers),*])
    }

    /// Describes a unit, or the reference of a scale.
    pub fn unit_info(&mut self, index: usize, measure: &Measure, default_kind: bool) {
        let (info, id) = (numbered("UNIT", index), self.identity.id(index));
        let spelling = spelling(&self.model.spellings[&index]);
        let (size, dimension) = (self.size(&measure.size), self.dimension(&measure.dimension).1);
        let quick = if measure.size.borrowed.is_empty() {
            quick(&measure.size.number)
        } else {
            quote!(__p::quick_size(#size))
        };
        let origin =
            match self.model.origins.contains_key(&index).then(|| numbered("ORIGIN", index)) {
                Some(origin) => quote!(__p::Some(&#origin)),
                None => quote!(__p::None),
            };
        let taken = self.model.prefixed.get(&index).into_iter().flatten();
        let prefixes: Vec<_> = taken.map(|(prefix, _)| self.prefix(prefix)).collect();
        self.hidden.extend(quote! {
            static #info: __p::UnitInfo = __p::UnitInfo {
                id: #id, spelling: #spelling, size: #size, quick: #quick, dimension: #dimension,
                origin: #origin, prefixes: &[#(&#prefixes),*], default_kind: #default_kind, naming: __naming,
            };
        });
    }
}
