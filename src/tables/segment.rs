//! Segments (§3.3), and a register that numbers them.
//!
//! Routes are cut at the depot, which is a portal of every cluster. An end at the depot is the paper's depot
//! flag, and a segment with both ends there is a finished route, which leaves the configuration.

use super::items::{AT_DEPOT, Endpoint};
use super::rows::{RowKey, mix};
use crate::Load;
use rustc_hash::FxHashMap;

pub type SegmentId = u32;

/// The paper's (p_in, p_out, Sup, Dep).
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct OpenSegment {
    /// Both ends, with the lesser in the upper 32 bits. Costs are symmetric, so a segment has no direction.
    ends: u64,
    pub load: Load,
}

impl OpenSegment {
    /// None for a finished route.
    #[inline]
    pub fn open(a: Endpoint, b: Endpoint, load: Load) -> Option<Self> {
        (a != AT_DEPOT || b != AT_DEPOT)
            .then_some(Self { ends: u64::from(a.min(b).0) << 32 | u64::from(a.max(b).0), load })
    }

    #[inline]
    pub fn ends(&self) -> [Endpoint; 2] {
        [self.end(0), self.end(1)]
    }

    /// The lesser end, or for `side` 1 the greater.
    #[inline]
    pub fn end(&self, side: usize) -> Endpoint {
        Endpoint((self.ends >> (32 - 32 * side)) as u32)
    }

    #[inline]
    pub fn ends_at(&self, endpoint: Endpoint) -> bool {
        self.ends().contains(&endpoint)
    }

    /// The other end, given one.
    #[inline]
    pub fn opposite(&self, end: Endpoint) -> Endpoint {
        Endpoint(self.end(0).0 ^ self.end(1).0 ^ end.0)
    }
}

impl RowKey for OpenSegment {
    #[inline]
    fn hash_onto(&self, hash: u64) -> u64 {
        mix(hash, self.ends ^ self.load.rotate_left(48))
    }
}

/// Stores each segment once, so that a configuration can be a list of numbers.
#[derive(Default)]
pub struct Segments {
    all: Vec<OpenSegment>,
    ids: FxHashMap<OpenSegment, SegmentId>,
}

impl Segments {
    #[inline]
    pub fn id(&mut self, segment: OpenSegment) -> SegmentId {
        *self.ids.entry(segment).or_insert_with(|| {
            self.all.push(segment);
            self.all.len() as SegmentId - 1
        })
    }

    /// The segment's number, or none for a finished route.
    #[inline]
    pub fn intern(&mut self, a: Endpoint, b: Endpoint, load: Load) -> Option<SegmentId> {
        OpenSegment::open(a, b, load).map(|segment| self.id(segment))
    }

    pub fn count(&self) -> usize {
        self.all.len()
    }
}

impl std::ops::Index<SegmentId> for Segments {
    type Output = OpenSegment;

    #[inline]
    fn index(&self, id: SegmentId) -> &OpenSegment {
        &self.all[id as usize]
    }
}
