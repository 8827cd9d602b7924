//! The constant expressions that describe sizes, dimensions and products.

use super::{Emitter, optional};
use crate::magnitude::Magnitude;
use crate::model::{Dim, Factor, Measure, Size, Spelling, UnitRef};
use crate::output::{join, literal};
use crate::product::Product;
use crate::syntax::Prefix;

/// A `&[Term]`.
fn terms(number: &Magnitude) -> String {
    format!("&{:?}", number.sorted().powers())
}

fn quick(number: &Magnitude) -> String {
    format!(
        "{:?}",
        number.fraction().filter(|(top, bottom)| (top | bottom) >> 64 == 0).unwrap_or((0, 0))
    )
}

fn spelling(Spelling { symbol, ascii, name, plural }: &Spelling) -> String {
    let (symbol, ascii, name, plural) =
        (literal(symbol), literal(ascii), literal(name), literal(plural));
    format!("§Spelling {{ symbol: {symbol}, ascii: {ascii}, name: {name}, plural: {plural} }}")
}

/// The `f64` nearest to a number. The compiler rounds a decimal faster than `const` code does.
pub fn float(number: &Magnitude) -> String {
    match number.to_decimal() {
        Some((digits, tens)) => format!("{digits}e{tens}"),
        None => format!("§nearest({})", terms(number)),
    }
}

impl<'e> Emitter<'e> {
    /// A `&[Term]`.
    pub fn size(&mut self, size: &Size) -> String {
        let (own, mut borrowed) = (terms(&size.number), String::new());
        if size.borrowed.is_empty() {
            return own;
        }
        for (part, exponent) in size.borrowed.powers() {
            let measure = if part.unit_only {
                self.external_unit(part.external, None)
            } else {
                self.external(part.external, None)
            };
            borrowed += &format!("§Borrowed::new::<{measure}>({exponent}),");
        }
        let name = self.fresh("SIZE");
        self.hidden +=
            &format!("static {name}: §DerivedSize = §DerivedSize::new({own}, &[{borrowed}]);");
        name + ".terms()"
    }

    /// The number of a dimension's type, `__Dimension{n}`, and of its terms, `__DIMENSION{n}`.
    pub fn dimension(&mut self, dimension: &Product<Dim>) -> usize {
        let (dimension, number) = (dimension.sorted(), self.dimensions.keys().len());
        if let Some(known) = self.dimensions.get(&dimension) {
            return *known;
        }
        let (mut own, mut borrowed) = (String::new(), String::new());
        for (dim, exponent) in dimension.powers() {
            match *dim {
                Dim::Own(index) => own += &format!("(&__MARK{index}, {exponent}),"),
                Dim::External(index) => {
                    borrowed += &format!(
                        "§Borrowed::new::<{}>({exponent}),",
                        self.external_unit(index, None)
                    )
                }
                // Only origins have these, and they need no terms.
                Dim::ExternalOrigin(_) => {}
            }
        }
        let mut terms = format!("&[{own}]");
        if !borrowed.is_empty() {
            let name = self.fresh("DERIVED");
            self.hidden += &format!(
                "static {name}: §DerivedDimension = §DerivedDimension::new({terms}, &[{borrowed}]);"
            );
            terms = name + ".terms()";
        }
        let product = self.dimension_type(&dimension);
        self.hidden += &format!(
            "type __Dimension{number} = {product}; static __DIMENSION{number}: &[§DimensionTerm] = {terms};"
        );
        self.dimensions.insert(dimension, number);
        number
    }

    /// The number of a prefix's type, `__Prefix{n}`, and of its description, `__PREFIX{n}`.
    pub fn prefix(&mut self, prefix: &'e Prefix) -> usize {
        let number = self
            .prefixes
            .iter()
            .position(|held| std::ptr::eq(*held, prefix))
            .unwrap_or(self.prefixes.len());
        if number == self.prefixes.len() {
            self.prefixes.push(prefix);
            let (symbol, name) = (prefix.symbols[0].value.clone(), prefix.name.words(' '));
            let (size, quick) = (terms(&prefix.size), quick(&prefix.size));
            let id = crate::identity::hash(&format!("{name} {size}"));
            let spelling = spelling(&Spelling {
                symbol,
                ascii: Spelling::ascii(&prefix.symbols),
                plural: name.clone(),
                name,
            });
            self.hidden += &format!(
                "static __PREFIX{number}: §Prefix = §Prefix {{ id: {id}, spelling: {spelling}, size: {size}, quick: {quick} }};
                 pub enum __Prefix{number} {{}}
                 impl §PrefixType for __Prefix{number} {{ const INFO: &'static §Prefix = &__PREFIX{number}; }}"
            );
        }
        number
    }

    /// A `Power`.
    pub fn power(&mut self, UnitRef { unit, prefix }: UnitRef, sixtieths: i64) -> String {
        let prefix =
            optional(prefix.map(|place| {
                format!("&__PREFIX{}", self.prefix(self.model.prefixed[&unit][place].0))
            }));
        format!("§Power {{ unit: &__UNIT{unit}, prefix: {prefix}, sixtieths: {sixtieths} }}")
    }

    /// A `&[Power]`.
    pub fn powers(&mut self, product: &Product<Factor>) -> String {
        let mut powers = Vec::new();
        for &(factor, sixtieths) in product.powers() {
            powers.push(match factor {
                Factor::Own(unit) => self.power(unit, sixtieths),
                Factor::External(index) => {
                    format!("§sole_power::<{}>({sixtieths})", self.external(index, None))
                }
            });
        }
        format!("&[{}]", join(&powers, ", "))
    }

    /// Describes a unit, or the reference of a scale, as `__UNIT{index}`.
    pub fn unit_info(&mut self, index: usize, measure: &Measure, default_kind: bool) {
        let (id, spelling) = (self.identity.id(index), spelling(&self.model.spellings[&index]));
        let (size, dimension) = (self.size(&measure.size), self.dimension(&measure.dimension));
        let quick = if measure.size.borrowed.is_empty() {
            quick(&measure.size.number)
        } else {
            format!("§quick_size({size})")
        };
        let origin = optional(self.model.origins.get(&index).map(|_| format!("&__ORIGIN{index}")));
        let mut prefixes = String::new();
        for (prefix, _) in self.model.prefixes_of(index) {
            prefixes += &format!("&__PREFIX{},", self.prefix(prefix));
        }
        self.hidden += &format!(
            "static __UNIT{index}: §UnitInfo = §UnitInfo {{
                id: {id}, spelling: {spelling}, size: {size}, quick: {quick}, dimension: __DIMENSION{dimension},
                origin: {origin}, prefixes: &[{prefixes}], default_kind: {default_kind}, naming: __naming,
            }};"
        );
    }
}
