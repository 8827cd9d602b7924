//! Finds the name of a product: `Joule` among units, `Energy` among dimensions.
//!
//! A named product is filed with the first of its factors that its own system declares. Each atom's
//! names form a tree that branches on exponents. The tree only narrows the search, so it may be as
//! coarse as it likes: a name that it leads to is then compared with the whole product.

use super::key::{X0, X1, X2, X3, X4, X5, X6, X7};
use super::list::{List, ListOps};
use super::product::{ListOf, Shown, UnitType};
use super::sameness::Sameness;
use core::marker::PhantomData;

/// Named products, as a tree.
pub trait Names {
    /// Those that the exponents of `L` lead to, followed by `Rest`.
    type Narrow<L: List, Rest: Candidates>: Candidates;
    /// The same, where other factors come before `L`.
    type NarrowInside<L: List, Rest: Candidates>: Candidates;
}

/// Named products that are left to be compared.
pub trait Candidates {
    /// The first that is the product `L`, or `Else`.
    type Find<L: List, Else: Found>: Found;
}

/// The result of a search for the product `L`.
pub trait Found {
    /// The type of a unit that is `L`.
    type Unit<L: List>: UnitType;
    /// What a message calls `L`.
    type Label<L: List>;
}

/// No names: an empty tree, no candidate, or nothing found.
pub struct Nameless;

impl Names for Nameless {
    type Narrow<L: List, Rest: Candidates> = Rest;
    type NarrowInside<L: List, Rest: Candidates> = Rest;
}

impl Candidates for Nameless {
    type Find<L: List, Else: Found> = Else;
}

impl Found for Nameless {
    type Unit<L: List> = Shown<L>;
    type Label<L: List> = Shown<L>;
}

/// The product `U`, which messages call `N`. For a unit the two are one type.
pub struct Name<U, N = U>(PhantomData<(U, N)>);

impl<U: UnitType, N> Names for Name<U, N> {
    type Narrow<L: List, Rest: Candidates> = Either<Self, Rest>;
    type NarrowInside<L: List, Rest: Candidates> = Either<Self, Rest>;
}

impl<U: UnitType, N> Candidates for Name<U, N> {
    type Find<L: List, Else: Found> = <L::Equals<ListOf<U>> as Sameness>::Pick<Self, Else>;
}

impl<U: UnitType, N> Found for Name<U, N> {
    type Unit<L: List> = U;
    type Label<L: List> = N;
}

/// The names in `A` and those in `B`.
pub struct Either<A, B>(PhantomData<(A, B)>);

impl<A: Names, B: Names> Names for Either<A, B> {
    type Narrow<L: List, Rest: Candidates> = A::Narrow<L, B::Narrow<L, Rest>>;
    type NarrowInside<L: List, Rest: Candidates> = Self::Narrow<L, Rest>;
}

impl<A: Candidates, B: Candidates> Candidates for Either<A, B> {
    type Find<L: List, Else: Found> = A::Find<L, B::Find<L, Else>>;
}

/// The whole part of an exponent, modulo 8.
pub trait Slot {
    /// The subtree of `F` in this slot.
    type Of<F: Branches>: Names;
}

/// A tree that branches on the next exponent, as `K` says.
pub struct Fork<K>(PhantomData<K>);

impl<K: Branches> Names for Fork<K> {
    type Narrow<L: List, Rest: Candidates> = L::Follow<K, Rest>;
    type NarrowInside<L: List, Rest: Candidates> = L::Follow<K, Rest>;
}

/// A [`Fork`] whose names all start with the atom that holds it, as those with no borrowed factor do.
pub struct LeadingFork<K>(PhantomData<K>);

impl<K: Branches> Names for LeadingFork<K> {
    type Narrow<L: List, Rest: Candidates> = L::Follow<K, Rest>;
    type NarrowInside<L: List, Rest: Candidates> = Rest;
}

macro_rules! slots {
    ($($digit:ident $branch:ident)*) => {
        /// The subtrees of a [`Fork`]. The macro writes a type for each fork, since one with a
        /// parameter for each subtree would have the compiler check them all at every step.
        pub trait Branches {
            /// The products that end here.
            type End: Names;
            $(type $branch: Names;)*
        }

        $(impl Slot for $digit {
            type Of<F: Branches> = F::$branch;
        })*
    };
}

slots!(X0 S0 X1 S1 X2 S2 X3 S3 X4 S4 X5 S5 X6 S6 X7 S7);

/// The name of the product `L`, or `Else`.
pub type Search<L, Else> = <<L as ListOps>::Candidates as Candidates>::Find<L, Else>;

/// The type of the unit `L`: its name if it has one, or else the product as users read it.
pub type Named<L> = <L as ListOps>::Named;
