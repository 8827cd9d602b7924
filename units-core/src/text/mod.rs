//! Text in and out, with no allocation.

mod expression;
mod formats;
mod from_text;
mod numeral;
mod parse_error;
mod parser;
mod printed;
mod recover;
mod styled;
mod suggest;

pub use from_text::FromText;
pub use numeral::Numeral;
pub use parse_error::{ParseError, ParseErrorKind};
pub use parser::Parser;
pub(crate) use printed::{Notation, Printed, Word, write_product};
pub(crate) use recover::recover;
pub use styled::Styled;
