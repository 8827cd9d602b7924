//! Text in and out, with no allocation.

mod auto_prefix;
mod exponent;
mod expression;
mod formats;
mod from_text;
mod names;
mod numeral;
mod parse_error;
mod parser;
mod printed;
mod reader;
mod recover;
#[cfg(any(feature = "std", feature = "libm"))]
mod scales;
mod shortcut;
mod styled;
mod suggest;
mod words;

pub use from_text::FromText;
pub use numeral::Numeral;
pub use parse_error::{ParseError, ParseErrorKind};
pub use parser::Parser;
pub(crate) use printed::{Notation, Printed, Word, write_product};
pub(crate) use recover::recover;
pub use styled::Styled;
