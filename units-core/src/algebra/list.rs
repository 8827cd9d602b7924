//! The working form of a product: a list of atoms with exponents, sorted by key.

use super::compatibility::{Gap, NoGap};
use super::exponent::{Exponent, Product};
use super::key::{KeyOps, Order};
use super::product::{Atom, ListOf, UnitType};
use super::role::Role;
use super::sameness::{Different, Same, Sameness};
use core::marker::PhantomData;

/// The empty product.
pub struct Nil;

/// The product `A^E · T`.
pub struct Cons<A, E, T>(PhantomData<(A, E, T)>);

/// A list, known to equal itself.
pub trait List: ListOps<Equals<Self> = Same> {}

impl List for Nil {}
impl<A: Atom, E: Exponent, T: List> List for Cons<A, E, T> {}

/// Arithmetic on lists.
pub trait ListOps: Sized {
    /// `Self · R`.
    type Merge<R: List>: List;
    /// `Self · A^E · T`.
    type MergeCons<A: Atom, E: Exponent, T: List>: List;
    /// `Self^K`.
    type Raised<K: Exponent>: List;
    /// `1 / Self`.
    type Inverse: List;
    /// Whether `Self` is `R`.
    type Equals<R: List>: Sameness;
    /// Whether `Self` is `A^E · T`.
    type EqualsCons<A: Atom, E: Exponent, T: List>: Sameness;
    /// Whether `Self` is empty.
    type IsEmpty: Sameness;
    /// The dimension of a list of units.
    type Dimension: List;
    /// A dimension without its kinds.
    type WithoutKinds: List;
    /// A dimension without its run-time rates.
    type WithoutRates: List;
    /// A dimension without the marks of unrelated base units.
    type WithoutUnrelated: List;
    /// Why a quotient of two dimensions is not empty.
    type Gap: Gap;
    /// The form users read.
    type Shown: UnitType;
}

impl ListOps for Nil {
    type Merge<R: List> = R;
    type MergeCons<A: Atom, E: Exponent, T: List> = Cons<A, E, T>;
    type Raised<K: Exponent> = Nil;
    type Inverse = Nil;
    type Equals<R: List> = R::IsEmpty;
    type EqualsCons<A: Atom, E: Exponent, T: List> = Different;
    type IsEmpty = Same;
    type Dimension = Nil;
    type WithoutKinds = Nil;
    type WithoutRates = Nil;
    type WithoutUnrelated = Nil;
    type Gap = NoGap;
    type Shown = ();
}

type Compare<A, B> = <<A as Atom>::Key as KeyOps>::Compare<<B as Atom>::Key>;

impl<B: Atom, F: Exponent, U: List> ListOps for Cons<B, F, U> {
    type Merge<R: List> = R::MergeCons<B, F, U>;
    type MergeCons<A: Atom, E: Exponent, T: List> =
        <Compare<A, B> as Order>::Merge<A, E, T, B, F, U>;
    type Raised<K: Exponent> = <Product<K, F> as Exponent>::Keep<B, U::Raised<K>>;
    type Inverse = Cons<B, F::Negated, U::Inverse>;
    type Equals<R: List> = R::EqualsCons<B, F, U>;
    type EqualsCons<A: Atom, E: Exponent, T: List> = <Compare<A, B> as Order>::Match<E, T, F, U>;
    type IsEmpty = Different;
    type Dimension = <<ListOf<B::Dim> as ListOps>::Raised<F> as ListOps>::Merge<U::Dimension>;
    type WithoutKinds = <B::Role as Role>::UnlessKind<Cons<B, F, U::WithoutKinds>, U::WithoutKinds>;
    type WithoutRates = <B::Role as Role>::UnlessRate<Cons<B, F, U::WithoutRates>, U::WithoutRates>;
    type WithoutUnrelated =
        <B::Role as Role>::UnlessUnrelated<Cons<B, F, U::WithoutUnrelated>, U::WithoutUnrelated>;
    type Gap = <U::Gap as Gap>::Or<<B::Role as Role>::Gap>;
    type Shown = <U::Shown as UnitType>::Prepend<F::Show<B>>;
}
