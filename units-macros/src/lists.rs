//! Containers that are quick to compile.
//!
//! Every user builds this crate, and most of its machine code is the standard library's, made again
//! for each type. `collect` brings a dozen functions for each iterator, and a `BTreeMap` a hundred.

use crate::ids::ItemId;
use std::ops::Index;

/// `collect` into a `Vec`, as one loop.
pub trait Listed: Iterator + Sized {
    fn listed(self) -> Vec<Self::Item> {
        let mut list = Vec::new();
        for item in self {
            list.push(item);
        }
        list
    }
}

impl<I: Iterator> Listed for I {}

/// A value for some of the declarations, in their order.
pub struct ByItem<T>(Vec<(ItemId, T)>);

impl<T> Default for ByItem<T> {
    fn default() -> Self {
        Self(Vec::new())
    }
}

impl<T> ByItem<T> {
    /// Where the entry of an item is, or else where it belongs.
    fn place(&self, id: ItemId) -> Result<usize, usize> {
        self.0.binary_search_by(|entry| entry.0.cmp(&id))
    }

    pub fn has(&self, id: ItemId) -> bool {
        self.place(id).is_ok()
    }

    pub fn get(&self, id: ItemId) -> Option<&T> {
        if let Ok(place) = self.place(id) { Some(&self.0[place].1) } else { None }
    }

    pub fn get_mut(&mut self, id: ItemId) -> Option<&mut T> {
        if let Ok(place) = self.place(id) { Some(&mut self.0[place].1) } else { None }
    }

    /// Gives the value that the item had, if any.
    pub fn insert(&mut self, id: ItemId, value: T) -> Option<T> {
        match self.place(id) {
            Ok(place) => return Some(std::mem::replace(&mut self.0[place].1, value)),
            Err(place) => self.0.insert(place, (id, value)),
        }
        None
    }

    pub fn entries(&self) -> &[(ItemId, T)] {
        &self.0
    }

    pub fn values_mut(&mut self) -> impl Iterator<Item = &mut T> {
        self.0.iter_mut().map(|entry| &mut entry.1)
    }
}

impl<T> Index<ItemId> for ByItem<T> {
    type Output = T;

    fn index(&self, id: ItemId) -> &T {
        self.get(id).expect("the model has an entry for each item that it refers to")
    }
}
