//! Products of powers, in the order their bases first appeared.

use crate::map::sort;

/// Exponents are whole numbers of some fraction, which each use chooses. None is zero.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Product<K>(Vec<(K, i64)>);

/// One, in the sixtieths that exponents of units and dimensions are counted in.
pub const ONE: i64 = 60;

impl<K> Default for Product<K> {
    fn default() -> Self {
        Self(Vec::new())
    }
}

impl<K: Copy + Ord> Product<K> {
    pub fn of(base: K, exponent: i64) -> Self {
        let mut product = Self::default();
        product.push(base, exponent);
        product
    }

    pub fn powers(&self) -> &[(K, i64)] {
        &self.0
    }

    /// Whether any base passes a test.
    pub fn any(&self, test: &dyn Fn(K) -> bool) -> bool {
        self.0.iter().any(|power| test(power.0))
    }

    /// The greatest size of an exponent.
    pub fn largest_exponent(&self) -> i64 {
        let mut largest = 0;
        for power in &self.0 {
            largest = power.1.saturating_abs().max(largest);
        }
        largest
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn push(&mut self, base: K, exponent: i64) {
        let mut place = 0;
        while place < self.0.len() && self.0[place].0 != base {
            place += 1;
        }
        if place == self.0.len() {
            self.0.push((base, 0));
        }
        self.0[place].1 = self.0[place].1.saturating_add(exponent);
        if self.0[place].1 == 0 {
            self.0.remove(place);
        }
    }

    /// Multiplies by `other^(top / bottom)`, or gives `None` if an exponent would be too fine.
    #[must_use]
    pub fn multiply_by_root(&mut self, other: &Self, top: i64, bottom: i64) -> Option<()> {
        for &(base, exponent) in &other.0 {
            let scaled = exponent.checked_mul(top).filter(|scaled| scaled % bottom == 0)?;
            self.push(base, scaled / bottom);
        }
        Some(())
    }

    /// Multiplies by `other^(sixtieths / 60)`.
    #[must_use]
    pub fn multiply(&mut self, other: &Self, sixtieths: i64) -> Option<()> {
        self.multiply_by_root(other, sixtieths, ONE)
    }

    pub fn over(&self, other: &Self) -> Self {
        let mut quotient = self.clone();
        for &(base, exponent) in &other.0 {
            quotient.push(base, -exponent);
        }
        quotient
    }

    /// The form in which equal products compare equal.
    pub fn sorted(&self) -> Self {
        let mut powers = self.0.clone();
        sort(&mut powers, |a, b| a.0 < b.0);
        Self(powers)
    }
}

/// An exponent in sixtieths, in lowest terms.
pub fn lowest_terms(sixtieths: i64) -> (i64, i64) {
    let common = crate::magnitude::gcd(sixtieths.unsigned_abs(), ONE as u64) as i64;
    (sixtieths / common, ONE / common)
}
