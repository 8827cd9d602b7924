//! Text in and out, with no allocation.

mod among;
mod amount;
mod auto_prefix;
#[cfg(feature = "defined-units")]
mod defined;
#[cfg(feature = "dialects")]
mod dialect;
mod exponent;
mod expression;
mod factors;
mod fault;
mod formats;
mod from_text;
mod layout;
mod listing;
mod lookup;
mod money;
mod names;
mod near;
mod number;
mod options;
mod padding;
mod parse_error;
mod parser;
mod places;
mod plain;
mod point_read;
mod printed;
mod proofread;
mod quick;
mod reader;
#[cfg(any(feature = "std", feature = "libm"))]
mod scales;
mod sorted;
mod static_unit;
mod styled;
mod suggest;
mod symbols;
mod term;
mod uncertain_format;
mod uncertain_read;
mod words;

pub use among::Among;
#[cfg(feature = "defined-units")]
pub use defined::{DefinitionError, DefinitionErrorKind, ExtensibleParser};
#[cfg(feature = "dialects")]
pub use dialect::{Coded, CodedUnit, Dialect, DialectRules, NoCode};
pub use from_text::FromText;
use layout::Notation;
pub use listing::NamedUnit;
pub use money::{MONEY_GRAMMAR, MoneyStyle, MoneyText};
pub use options::ConfiguredParser;
#[cfg(feature = "serde")]
pub(crate) use padding::Written;
pub use parse_error::{ParseError, ParseErrorKind};
pub(crate) use printed::Printed;
pub(crate) use static_unit::{OfScale, OfUnit, StaticUnit};
pub use styled::Styled;
