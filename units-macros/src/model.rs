//! A system after it has been resolved and checked. Items are known by the index of their
//! declaration, and names from other systems by their index in [`Model::externals`].

use crate::magnitude::Magnitude;
use crate::map::Map;
use crate::product::Product;
use crate::syntax::{Name, Path, Prefix, Text};
use proc_macro::Span;

/// A declared unit, or its form with the prefix at a place in its list.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct UnitRef {
    pub unit: usize,
    pub prefix: Option<usize>,
}

/// A factor of a unit's type, or a part of a recipe.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Factor {
    Own(UnitRef),
    External(usize),
}

/// A factor of a dimension.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Dim {
    /// A `dimension`, a marked `kind`, or the mark of a run-time or unrelated base unit.
    Own(usize),
    External(usize),
    ExternalOrigin(usize),
}

/// Something from another system whose size only the compiler knows.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Borrowed {
    pub external: usize,
    /// Leaves out the value of a constant.
    pub unit_only: bool,
}

#[derive(Clone, Default)]
pub struct Size {
    pub number: Magnitude,
    pub borrowed: Product<Borrowed>,
}

/// A size and a dimension.
#[derive(Clone, Default)]
pub struct Measure {
    pub size: Size,
    pub dimension: Product<Dim>,
}

#[derive(Clone, Copy)]
pub enum OriginRef {
    Own(usize),
    External(usize),
}

pub struct Origin {
    pub parent: Option<OriginRef>,
    /// The distance from the parent, and whether it is negative. A root has none.
    pub offset: Option<(Size, bool)>,
    pub dimension: Product<Dim>,
    /// The origin that it goes back to, or `None` for absolute zero.
    pub root: Option<OriginRef>,
}

pub struct Unit {
    pub measure: Measure,
    /// The product that it is an alias of, unless it is a factor of its own.
    pub product: Option<Product<Factor>>,
    pub default_kind: bool,
}

pub struct Constant {
    pub unit: Product<Factor>,
    pub value: Size,
}

pub struct Scale {
    pub reference: Measure,
    pub unit: Product<Factor>,
    pub step: Product<Factor>,
}

/// Pairs two dimensions: by a `correspondence`, or for a cast to a `written` kind.
pub struct Bridge {
    pub dimensions: [Product<Dim>; 2],
    /// The factors from the first to the second, and back.
    pub sizes: [Size; 2],
    pub is_cast: bool,
}

pub struct Recipe {
    pub parts: Product<Factor>,
    pub product: Product<Factor>,
    pub written_kind: bool,
}

/// How strictly two dimensions must agree.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Match {
    /// In everything, so that their units convert.
    Strict,
    /// Apart from run-time rates and unrelated base units.
    Declared,
}

/// A check that involves another system, and so is left to the compiler.
pub enum Deferred {
    Dimension {
        found: Product<Dim>,
        expected: Product<Dim>,
        how: Match,
        span: Span,
    },
    /// The quotient of the two sides of a redundant `conversion` must be one.
    One {
        size: Size,
        span: Span,
    },
    /// An external name must pass the core's `const fn` of this name.
    Require {
        check: &'static str,
        external: usize,
        span: Span,
    },
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Mark {
    Physical,
    Kind,
    Rate,
    Unrelated,
}

/// What a name is short for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Target {
    Unit(UnitRef),
    /// Any other declaration.
    Item(usize),
    External(usize),
}

/// An item that an alias adds.
#[derive(Clone)]
pub struct Alias {
    pub name: Name,
    pub target: Target,
    /// The declaration whose topic it belongs to.
    pub declared_by: usize,
}

/// How a unit or scale is written in text.
pub struct Spelling {
    pub symbol: String,
    pub ascii: String,
    pub name: String,
    pub plural: String,
}

impl Spelling {
    /// The first symbol that is all ASCII, or else nothing.
    pub fn ascii(symbols: &[Text]) -> String {
        symbols
            .iter()
            .find(|symbol| symbol.value.is_ascii())
            .map_or(String::new(), |symbol| symbol.value.clone())
    }
}

/// A row of the parser's table. The numbers are those that `units-core` reads.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Entry {
    Symbol = 0,
    Name = 1,
    Scale = 2,
}

#[derive(Default)]
pub struct Model<'a> {
    pub externals: Vec<Path>,
    /// The factors of dimensions, in the order of their keys.
    pub marks: Vec<(usize, Mark)>,
    /// The base unit of each dimension that has one.
    pub base_units: Map<usize, UnitRef>,
    /// The units that are factors of their own, in the order of their keys.
    pub atoms: Vec<UnitRef>,
    pub units: Map<usize, Unit>,
    /// The prefixes that each unit takes, and the names that they give it.
    pub prefixed: Map<usize, Vec<(&'a Prefix, Name)>>,
    /// The unit of each dimension, quantity and kind.
    pub quantities: Map<usize, Product<Factor>>,
    pub aliases: Vec<Alias>,
    /// Declared origins, and those of units with an offset.
    pub origins: Map<usize, Origin>,
    pub constants: Map<usize, Constant>,
    pub scales: Map<usize, Scale>,
    pub bridges: Vec<Bridge>,
    pub recipes: Vec<Recipe>,
    pub deferred: Vec<Deferred>,
    pub spellings: Map<usize, Spelling>,
    pub table: Vec<(String, Entry, UnitRef)>,
}

impl<'a> Model<'a> {
    pub fn prefixes_of(&self, unit: usize) -> &[(&'a Prefix, Name)] {
        self.prefixed.get(&unit).map_or(&[], Vec::as_slice)
    }
}
