//! Reads a number and its unit into each type that can hold them.

use super::expression::{Reader, skip_space};
use super::{Numeral, ParseError, ParseErrorKind, Parser};
use crate::describe::Power;
use crate::dynamic::{Leniency, plan, plan_points, quick_plan};
use crate::{
    Conversion, ConversionError, DynQuantity, DynUnit, Exact, Number, Point, Quantity, UnitError,
    UnitType,
};
use core::str::FromStr;

/// A type that a [`Parser`] can read: quantities, points, levels, readings, units and scales.
#[diagnostic::on_unimplemented(message = "`{Self}` cannot be read by a parser of units")]
pub trait FromText: Sized {
    /// Reads text that is within the limit on length.
    #[doc(hidden)]
    fn from_text(parser: &Parser, text: &str) -> Result<Self, ParseError>;
}

/// A number and its unit, with the text of each.
struct Part<'a> {
    numeral: Numeral<'a>,
    number_text: &'a str,
    unit: DynUnit,
    unit_text: &'a str,
}

impl<'a> Reader<'a> {
    #[inline]
    fn new(parser: &'a Parser, text: &'a str) -> Self {
        let rest = skip_space(text);
        let rest =
            if let Some(b'!'..=b'~') = rest.as_bytes().last() { rest } else { rest.trim_end() };
        Self { parser, text, rest }
    }

    /// Reads a number and the space after it.
    #[inline]
    fn number(&mut self) -> Result<(Numeral<'a>, &'a str), ParseError> {
        let start = self.rest;
        let Some((numeral, after)) = Numeral::scan(start) else {
            return Err(self.error(start, ParseErrorKind::MissingNumber));
        };
        self.rest = skip_space(after);
        let goes_on = match (after.as_bytes(), self.rest.as_bytes()) {
            ([b',' | b'.' | b'_', ..], _) => true,
            // `5 1/s` has a unit after its number; `5 100 m` has not.
            (_, [b'1', ..]) => !skip_space(&self.rest[1..]).starts_with('/'),
            (_, [b'0'..=b'9', ..]) => true,
            _ => false,
        };
        if goes_on {
            let end = start.trim_start_matches(|c: char| {
                c.is_ascii_digit() || c.is_whitespace() || "+-−,._".contains(c)
            });
            let digits = start[..start.len() - end.len()].trim_end();
            return Err(self.error(digits, ParseErrorKind::AmbiguousNumber));
        }
        Ok((numeral, &start[..start.len() - after.len()]))
    }

    #[inline]
    fn part(&mut self, numeral: Numeral<'a>, number_text: &'a str) -> Result<Part<'a>, ParseError> {
        let start = self.rest;
        let mut part = Part { numeral, number_text, unit: DynUnit::ONE, unit_text: start };
        if !start.is_empty() {
            self.unit(&mut part.unit)?;
            part.unit_text = self.since(start);
        }
        Ok(part)
    }

    /// Reads the rest of `5 ft 11 in`. The total is exact, and in the last part's unit.
    fn sum(&mut self, mut last: Part<'a>) -> Result<(Exact, Part<'a>), ParseError> {
        let negative = last.numeral.is_negative();
        let size = |reader: &Self, part: &Part<'_>| {
            if part.unit.is_point() {
                return Err(reader.error(part.unit_text, UnitError::Point));
            }
            part.numeral
                .to_exact()
                .ok_or_else(|| reader.error(part.number_text, ConversionError::NotFinite))
        };
        let mut total = None;
        while !self.rest.is_empty() {
            if Numeral::scan(self.rest).is_none_or(|(numeral, _)| numeral.signed) {
                return Err(self.expected("an operator, or a number with no sign"));
            }
            let (numeral, number_text) = self.number()?;
            let part = self.part(numeral, number_text)?;
            if part.unit_text.is_empty() {
                return Err(self.error(number_text, ParseErrorKind::MissingUnit));
            }
            let step = plan(last.unit.powers(), part.unit.powers(), Leniency::Written, None);
            let step = step.map_err(|error| self.error(part.unit_text, swapped(error)))?.factor();
            if step.compare(&Exact::ONE).is_le() {
                return Err(self.error(part.unit_text, ParseErrorKind::PartsOutOfOrder));
            }
            let so_far = total.map_or_else(|| size(self, &last), Ok)?.times(&step);
            let added = size(self, &part)?;
            total = Some(so_far.plus(&if negative { added.negated() } else { added }));
            last = part;
        }
        Ok((total.unwrap_or(Exact::ZERO), last))
    }

    /// Reads the whole text, and converts it as `conversion` says for the unit found.
    #[inline]
    fn value<T: Number>(
        &mut self,
        (numeral, number_text): (Numeral<'a>, &'a str),
        conversion: impl FnOnce(&DynUnit) -> Result<Conversion, UnitError>,
    ) -> Result<T, ParseError> {
        let first = self.part(numeral, number_text)?;
        let conversion = |reader: &Self, part: &Part<'_>| {
            conversion(&part.unit).map_err(|error| match error {
                UnitError::Dimension { .. } if part.unit_text.is_empty() => {
                    reader.error(part.number_text, ParseErrorKind::MissingUnit)
                }
                _ => reader.error(part.unit_text, error),
            })
        };
        if self.rest.is_empty() {
            let conversion = conversion(self, &first)?;
            return T::from_numeral(&numeral, &conversion)
                .map_err(|error| self.error(number_text, error));
        }
        let (total, last) = self.sum(first)?;
        let total = conversion(self, &last)?.apply(&total);
        T::from_exact(&total, None).map_err(|error| self.error(self.text.trim(), error))
    }
}

/// In a sum the earlier part sets the dimension, though it is the one converted.
fn swapped(error: UnitError) -> UnitError {
    match error {
        UnitError::Dimension { expected, found } => {
            UnitError::Dimension { expected: found, found: expected }
        }
        other => other,
    }
}

#[inline]
fn quantity<T: Number>(parser: &Parser, text: &str, target: &[Power]) -> Result<T, ParseError> {
    let mut reader = Reader::new(parser, text);
    let (numeral, number_text) = reader.number()?;
    if let Ok(Some(power)) = parser.find_exact(reader.rest)
        && power.unit.origin.is_none()
        && let Some((multiply, divide)) = quick_plan(&[power], target)
    {
        let conversion = Conversion::of_fraction(multiply.into(), divide.into());
        return T::from_numeral(&numeral, &conversion)
            .map_err(|error| reader.error(number_text, error));
    }
    any_quantity(reader, (numeral, number_text), target)
}

#[inline(never)]
fn any_quantity<'a, T: Number>(
    mut reader: Reader<'a>,
    number: (Numeral<'a>, &'a str),
    target: &[Power],
) -> Result<T, ParseError> {
    let linear = reader.value(number, |unit| {
        let conversion = plan(unit.powers(), target, Leniency::IntoType, None)?;
        unit.check_difference(target).map(|()| conversion)
    });
    #[cfg(any(feature = "std", feature = "libm"))]
    if linear.is_err()
        && let Some((reading, symbol)) = scales::reading(reader.parser, reader.text)?
    {
        return match reading.linear_value(target, Leniency::IntoType) {
            // The symbol may be a unit too, as `pH` is, and then the unit's error is the better one.
            Err(UnitError::Dimension { .. })
                if matches!(reader.parser.find_exact(symbol), Ok(Some(_))) =>
            {
                linear
            }
            value => value.map_err(|error| reader.error(symbol, error)),
        };
    }
    linear
}

impl<U: UnitType, T: Number> FromText for Quantity<U, T> {
    #[inline]
    fn from_text(parser: &Parser, text: &str) -> Result<Self, ParseError> {
        quantity(parser, text, U::POWERS).map(Self::new)
    }
}

impl<U: UnitType, T: Number> FromText for Point<U, T> {
    fn from_text(parser: &Parser, text: &str) -> Result<Self, ParseError> {
        let mut reader = Reader::new(parser, text);
        let number = reader.number()?;
        let conversion = |unit: &DynUnit| {
            let conversion = plan_points(unit.powers(), U::POWERS, Leniency::IntoType)?;
            unit.check_point(U::POWERS).map(|()| conversion)
        };
        reader.value(number, conversion).map(Self::new)
    }
}

impl<T: Number> FromText for DynQuantity<T> {
    fn from_text(parser: &Parser, text: &str) -> Result<Self, ParseError> {
        let mut reader = Reader::new(parser, text);
        let (number, mut found) = (reader.number()?, DynUnit::ONE);
        let value = reader.value(number, |unit| {
            found = unit.checked()?;
            Ok(Conversion::IDENTITY)
        })?;
        Ok(Self::new(value, found))
    }
}

impl FromText for DynUnit {
    fn from_text(parser: &Parser, text: &str) -> Result<Self, ParseError> {
        let (mut reader, mut unit) = (Reader::new(parser, text), Self::ONE);
        reader.unit(&mut unit)?;
        if !reader.rest.is_empty() {
            return Err(reader.expected("an operator or the end of the unit"));
        }
        unit.checked().map_err(|error| reader.error(text.trim(), error))
    }
}

macro_rules! from_str {
    ($($name:ident<$marker:ident: $bound:ident, $value:ident>)*) => {$(
        /// Knows the systems that declare its own unit, and their parents. To read the units of an
        /// extension too, use that system's [`parse`](crate::System::parse).
        impl<$marker: $bound, T: $value> FromStr for $name<$marker, T> {
            type Err = ParseError;

            #[inline]
            fn from_str(text: &str) -> Result<Self, ParseError> {
                const { &$marker::PARSER }.parse(text)
            }
        }
    )*};
}

from_str!(Quantity<U: UnitType, Number> Point<U: UnitType, Number>);

#[cfg(any(feature = "std", feature = "libm"))]
mod scales {
    use super::{FromStr, FromText, Number, ParseError, ParseErrorKind, Parser, Reader};
    use crate::text::suggest::unknown_unit;
    use crate::{
        Conversion, DynQuantity, DynReading, DynScale, EquationScale, Float, Level, LogScale,
        Numeral, Reading,
    };

    /// The reading that the text is, if it ends in a scale, and that scale's text.
    pub fn reading<'a>(
        parser: &'a Parser,
        text: &'a str,
    ) -> Result<Option<(DynReading, &'a str)>, ParseError> {
        let mut reader = Reader::new(parser, text);
        let (numeral, number_text) = reader.number()?;
        let Some(scale) =
            parser.find_scale(reader.rest).map_err(|error| reader.error(reader.rest, error))?
        else {
            return Ok(None);
        };
        let value = f64::from_numeral(&numeral, &Conversion::IDENTITY)
            .map_err(|error| reader.error(number_text, error))?;
        Ok(Some((scale.of(value).map_err(|error| reader.error(number_text, error))?, reader.rest)))
    }

    /// Reads a value on `target`, from any scale or linear unit that converts to it.
    fn on_scale<T: Number>(parser: &Parser, text: &str, target: DynScale) -> Result<T, ParseError> {
        let mut reader = Reader::new(parser, text);
        let (numeral, number_text) = reader.number()?;
        let converted = match reading(parser, text)? {
            Some((reading, _)) if reading.scale() == target => Ok(numeral),
            Some((reading, _)) => {
                reading.to(target).map(|reading| Numeral::of_float(reading.value()))
            }
            // A bare number could be the reading or the linear value.
            None if reader.rest.is_empty() => {
                return Err(reader.error(number_text, ParseErrorKind::MissingUnit));
            }
            None => {
                let linear: DynQuantity = parser.parse(text)?;
                linear.to_reading(target).map(|reading| Numeral::of_float(reading.value()))
            }
        };
        let numeral = converted.map_err(|error| reader.error(text.trim(), error))?;
        T::from_numeral(&numeral, &Conversion::IDENTITY)
            .map_err(|error| reader.error(number_text, error))
    }

    impl<S: LogScale, T: Number> FromText for Level<S, T> {
        fn from_text(parser: &Parser, text: &str) -> Result<Self, ParseError> {
            on_scale(parser, text, DynScale(S::INFO)).map(Self::new)
        }
    }

    impl<S: EquationScale, T: Float> FromText for Reading<S, T> {
        fn from_text(parser: &Parser, text: &str) -> Result<Self, ParseError> {
            on_scale(parser, text, DynScale(S::INFO)).map(Self::new)
        }
    }

    impl FromText for DynScale {
        fn from_text(parser: &Parser, text: &str) -> Result<Self, ParseError> {
            let reader = Reader::new(parser, text);
            scale(&reader)
        }
    }

    impl FromText for DynReading {
        fn from_text(parser: &Parser, text: &str) -> Result<Self, ParseError> {
            let mut reader = Reader::new(parser, text);
            reader.number()?;
            scale(&reader)?;
            reading(parser, text)?.map(|found| found.0).ok_or_else(|| reader.expected("a scale"))
        }
    }

    fn scale(reader: &Reader<'_>) -> Result<DynScale, ParseError> {
        let found = reader
            .parser
            .find_scale(reader.rest)
            .map_err(|error| reader.error(reader.rest, error))?;
        found.ok_or_else(|| match reader.parser.parse::<crate::DynUnit>(reader.rest) {
            Err(_) if !reader.rest.is_empty() => {
                reader.error(reader.rest, unknown_unit(reader.parser, reader.rest))
            }
            _ => reader.error(reader.rest, ParseErrorKind::Expected("a scale, not a linear unit")),
        })
    }

    from_str!(Level<S: LogScale, Number> Reading<S: EquationScale, Float>);
}
