//! Collections that number their members, with a fast hash.

/// A set that numbers its members in the order in which they came.
pub(crate) type IndexSet<T> = indexmap::IndexSet<T, foldhash::fast::RandomState>;
/// The same for the keys of a map.
pub(crate) type IndexMap<K, V> = indexmap::IndexMap<K, V, foldhash::fast::RandomState>;
