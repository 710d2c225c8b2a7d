//! Indices with types of their own, so that a terminal's cannot be taken for a production's.

/// Declares a number that indexes one kind of thing, as the key of a `TiVec`.
#[macro_export]
macro_rules! index_type {
    ($(#[$attribute:meta])* $visibility:vis struct $name:ident($number:ty);) => {
        $(#[$attribute])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
        $visibility struct $name($number);

        impl From<usize> for $name {
            #[inline]
            fn from(index: usize) -> $name {
                $name(index.try_into().expect("the limits keep every index small"))
            }
        }

        impl From<$name> for usize {
            #[inline]
            fn from(index: $name) -> usize {
                index.0 as usize
            }
        }
    };
}
