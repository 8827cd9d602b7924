//! The formatting traits of quantities, points, levels, readings and units.

use super::Printed;
use crate::{DynQuantity, EquationScale, Level, Point, Quantity, Reading, Unit, UnitType};
use core::fmt::{self, Formatter};

macro_rules! formats {
    ($($format:ident)*) => {$(
        formats!(@one $format, [U: UnitType] Quantity<U, T>, |_| Printed::of::<U>());
        formats!(@one $format, [U: UnitType] Point<U, T>, |_| Printed::of::<U>());
        formats!(@one $format, [S: EquationScale] Level<S, T>, |_| Printed::scale(S::INFO));
        formats!(@one $format, [S: EquationScale] Reading<S, T>, |_| Printed::scale(S::INFO));
        formats!(@one $format, [] DynQuantity<T>, |this: &Self| Printed::dynamic(&this.unit));
    )*};
    (@one $format:ident, [$($parameter:tt)*] $type:ty, $printed:expr) => {
        impl<T: fmt::$format, $($parameter)*> fmt::$format for $type {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                ($printed)(self).write(f, &|f| fmt::$format::fmt(&self.value, f))
            }
        }
    };
}

formats!(Display Debug LowerExp UpperExp);

impl<U: UnitType, Z> fmt::Display for Unit<U, Z> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Printed::of::<U>().pad(f)
    }
}

impl<U: UnitType, Z> fmt::Debug for Unit<U, Z> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
