//! Exact positive numbers, as products of primes, π and logarithms.

use crate::product::Product;

/// Exponents are in 3600ths. The bases are encoded as `units-core` reads them.
pub type Magnitude = Product<u128>;

pub const WHOLE: i64 = 3600;
const PI: u128 = 0;
const LN: u128 = 1 << 127;

/// The most significant digits that a literal may have.
pub const MAX_DIGITS: usize = 38;

impl Magnitude {
    pub fn pi() -> Self {
        Self::of(PI, WHOLE)
    }

    pub fn ln(number: u32) -> Self {
        Self::of(LN + u128::from(number), WHOLE)
    }

    /// `digits × 10^tens`, for digits that are not zero.
    pub fn decimal(digits: u128, tens: i64) -> Self {
        let mut magnitude = Self::default();
        let mut rest = digits;
        let mut divisor = 2;
        while divisor < 1000 && divisor * divisor <= rest {
            if rest.is_multiple_of(divisor) {
                magnitude.push(divisor, WHOLE);
                rest /= divisor;
            } else {
                divisor += 1 + divisor % 2;
            }
        }
        match u64::try_from(rest) {
            Ok(rest) => magnitude.push_factors(rest),
            // Too slow to split. Kept whole it has the same value, but cancels only with itself.
            Err(_) => magnitude.push(rest, WHOLE),
        }
        magnitude.push(2, tens * WHOLE);
        magnitude.push(5, tens * WHOLE);
        magnitude
    }

    /// Splits a number that is prime or has no factor below 1000.
    fn push_factors(&mut self, number: u64) {
        if number == 1 {
            return;
        }
        if number < 1_000_000 || is_prime(number) {
            self.push(number.into(), WHOLE);
        } else {
            let factor = find_factor(number);
            self.push_factors(factor);
            self.push_factors(number / factor);
        }
    }

    /// The decimal logarithm, roughly.
    pub fn log10(&self) -> f64 {
        let mut sum = 0.0;
        for &(base, exponent) in self.powers() {
            let value = match base {
                PI => std::f64::consts::PI,
                LN.. => ((base - LN) as f64).ln(),
                _ => base as f64,
            };
            sum += value.log10() * exponent as f64 / WHOLE as f64;
        }
        sum
    }

    /// Whether an `f64` holds it as a normal number.
    pub fn is_in_range(&self) -> bool {
        (f64::MIN_POSITIVE.log10()..=f64::MAX.log10()).contains(&self.log10())
    }

    /// The numerator and denominator, if it is rational and they fit.
    pub fn fraction(&self) -> Option<(u128, u128)> {
        let (mut top, mut bottom) = (1_u128, 1_u128);
        for &(base, exponent) in self.powers() {
            if base == PI || base >= LN || exponent % WHOLE != 0 {
                return None;
            }
            let side = if exponent > 0 { &mut top } else { &mut bottom };
            *side = side.checked_mul(
                base.checked_pow((exponent / WHOLE).unsigned_abs().try_into().ok()?)?,
            )?;
        }
        Some((top, bottom))
    }

    /// The digits and the power of ten, if it is a decimal that ends.
    pub fn to_decimal(&self) -> Option<(u128, i64)> {
        let exponent =
            |prime| self.powers().iter().find(|power| power.0 == prime).map_or(0, |power| power.1);
        let tens = exponent(2).min(exponent(5)) / WHOLE;
        let (digits, divisor) = self.over(&Self::decimal(1, tens)).fraction()?;
        (divisor == 1).then_some((digits, tens))
    }

    /// The number for a message: exact if that is short, otherwise rounded.
    pub fn describe(&self) -> String {
        let plain = |text: String| match text.parse::<f64>() {
            Ok(value) if (1e-5..1e16).contains(&value) => format!("{value}"),
            Ok(value) => format!("{value:e}"),
            Err(_) => text,
        };
        match (self.to_decimal(), self.fraction()) {
            (Some((digits, tens)), _) if digits < 10_u128.pow(15) => {
                plain(format!("{digits}e{tens}"))
            }
            (Some((digits, tens)), _) => format!("{digits}e{tens}"),
            (_, Some((top, bottom))) if top.max(bottom) < 1_000_000_000_000 => {
                format!("{top}/{bottom}")
            }
            _ => format!("about {}", plain(format!("{:.11e}", 10_f64.powf(self.log10())))),
        }
    }
}

pub fn gcd(mut a: u64, mut b: u64) -> u64 {
    while b != 0 {
        (a, b) = (b, a % b);
    }
    a
}

fn multiply_mod(a: u64, b: u64, modulus: u64) -> u64 {
    (u128::from(a) * u128::from(b) % u128::from(modulus)) as u64
}

/// The Miller–Rabin test, which these witnesses make certain below 2^64.
fn is_prime(number: u64) -> bool {
    let twos = (number - 1).trailing_zeros();
    for &witness in &[2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37] {
        let (mut power, mut square, mut rest) = (1, witness, (number - 1) >> twos);
        while rest > 0 {
            if rest % 2 == 1 {
                power = multiply_mod(power, square, number);
            }
            (square, rest) = (multiply_mod(square, square, number), rest / 2);
        }
        let mut passes = power == 1;
        for _ in 0..twos {
            passes |= power == number - 1;
            power = multiply_mod(power, power, number);
        }
        if !passes {
            return false;
        }
    }
    true
}

/// A proper factor of a composite number, by Pollard's rho method.
fn find_factor(number: u64) -> u64 {
    let mut increment = 0;
    loop {
        increment += 1;
        let step =
            |x: u64| ((u128::from(x) * u128::from(x) + increment) % u128::from(number)) as u64;
        let (mut slow, mut fast, mut factor) = (2, 2, 1);
        while factor == 1 {
            (slow, fast) = (step(slow), step(step(fast)));
            factor = gcd(slow.abs_diff(fast), number);
        }
        if factor != number {
            return factor;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn factors(number: u128) -> Vec<(u128, i64)> {
        let magnitude = Magnitude::decimal(number, 0).sorted();
        magnitude.powers().iter().map(|&(base, exponent)| (base, exponent / WHOLE)).collect()
    }

    #[test]
    fn literals_split_into_primes() {
        assert_eq!(factors(1), []);
        assert_eq!(factors(299_792_458), [(2, 1), (7, 1), (73, 1), (293_339, 1)]);
        assert_eq!(factors((1 << 32) + 1), [(641, 1), (6_700_417, 1)]);
        assert_eq!(factors((1 << 61) - 1), [((1 << 61) - 1, 1)]);
        assert_eq!(factors(1009 * 1009), [(1009, 2)]);
        assert_eq!(factors(((1 << 31) - 1) * 65_537), [(65_537, 1), ((1 << 31) - 1, 1)]);
    }

    #[test]
    fn messages_show_numbers_as_they_were_written() {
        assert_eq!(Magnitude::decimal(3048, -4).describe(), "0.3048");
        assert_eq!(Magnitude::decimal(12, 0).describe(), "12");
        assert_eq!(Magnitude::decimal(1, 30).describe(), "1e30");
        assert_eq!(Magnitude::default().over(&Magnitude::decimal(3, 0)).describe(), "1/3");
    }
}
