//! Distinct types for the numbers of different things, so that one cannot index another's list.

/// Declares a key for a `TiVec`. It takes 32 bits, because such keys fill most of the DP's memory.
macro_rules! index_type {
    ($(#[$doc:meta])* $name:ident) => {
        $(#[$doc])*
        #[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct $name(pub u32);

        impl $name {
            #[inline]
            pub fn index(self) -> usize {
                self.0 as usize
            }
        }

        impl From<usize> for $name {
            #[inline]
            fn from(index: usize) -> Self {
                Self(index as u32)
            }
        }

        impl From<$name> for usize {
            #[inline]
            fn from(key: $name) -> Self {
                key.index()
            }
        }
    };
}

pub(crate) use index_type;

index_type! {
    /// Demand that travels together, in the tables and in the relaxations that price them.
    ItemId
}
index_type! {
    /// Where a segment can end: the depot, or an end of an item. A site's first endpoint stands for the site.
    Endpoint
}

pub const AT_DEPOT: Endpoint = Endpoint(0);
