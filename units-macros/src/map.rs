//! An ordered map and a sort that are cheap to compile.
//!
//! `BTreeMap`, `HashMap` and `slice::sort`, instantiated for each key type, were half of this crate's
//! generated code, and every user's cold build waits for it.

#[derive(Clone)]
pub struct Map<K, V> {
    keys: Vec<K>,
    values: Vec<V>,
}

impl<K, V> Default for Map<K, V> {
    fn default() -> Self {
        Self { keys: Vec::new(), values: Vec::new() }
    }
}

/// Where a key is, or else where it belongs.
fn locate<K: Ord>(keys: &[K], key: &K) -> Result<usize, usize> {
    let (mut low, mut high) = (0, keys.len());
    while low < high {
        let middle = (low + high) / 2;
        match keys[middle].cmp(key) {
            std::cmp::Ordering::Less => low = middle + 1,
            std::cmp::Ordering::Equal => return Ok(middle),
            std::cmp::Ordering::Greater => high = middle,
        }
    }
    Err(low)
}

impl<K: Ord, V> Map<K, V> {
    pub fn get(&self, key: &K) -> Option<&V> {
        match locate(&self.keys, key) {
            Ok(place) => Some(&self.values[place]),
            Err(_) => None,
        }
    }

    pub fn contains_key(&self, key: &K) -> bool {
        locate(&self.keys, key).is_ok()
    }

    /// Gives the value that it replaces.
    pub fn insert(&mut self, key: K, value: V) -> Option<V> {
        match locate(&self.keys, &key) {
            Ok(place) => Some(std::mem::replace(&mut self.values[place], value)),
            Err(place) => {
                self.keys.insert(place, key);
                self.values.insert(place, value);
                None
            }
        }
    }

    /// Inserts only if the key is new, and says whether it was.
    pub fn insert_new(&mut self, key: K, value: V) -> bool {
        !self.contains_key(&key) && self.insert(key, value).is_none()
    }

    pub fn keys(&self) -> &[K] {
        &self.keys
    }
}

impl<K: Ord, V> std::ops::Index<&K> for Map<K, V> {
    type Output = V;

    fn index(&self, key: &K) -> &V {
        self.get(key).expect("only keys that were inserted are indexed")
    }
}

impl<'m, K, V> IntoIterator for &'m Map<K, V> {
    type Item = (&'m K, &'m V);
    type IntoIter = Entries<'m, K, V>;

    fn into_iter(self) -> Self::IntoIter {
        Entries { map: self, next: 0 }
    }
}

pub struct Entries<'m, K, V> {
    map: &'m Map<K, V>,
    next: usize,
}

impl<'m, K, V> Iterator for Entries<'m, K, V> {
    type Item = (&'m K, &'m V);

    fn next(&mut self) -> Option<Self::Item> {
        let (map, place) = (self.map, self.next);
        self.next += 1;
        if place < map.keys.len() { Some((&map.keys[place], &map.values[place])) } else { None }
    }
}

/// A stable insertion sort, for short lists.
pub fn sort<T>(items: &mut [T], before: fn(&T, &T) -> bool) {
    for mut place in 1..items.len() {
        while place > 0 && before(&items[place], &items[place - 1]) {
            items.swap(place, place - 1);
            place -= 1;
        }
    }
}
