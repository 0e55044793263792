//! Segments (§3.3), and a register that numbers them.
//!
//! Routes are cut at the depot, which is a portal of every cluster. An end at the depot is the paper's depot
//! flag, and a segment with both ends there is a finished route, which leaves the configuration.

use super::items::{AT_DEPOT, Endpoint};
use crate::Load;
use rustc_hash::FxHashMap;
use std::hash::{Hash, Hasher};

pub type SegmentId = u32;

/// The paper's (p_in, p_out, Sup, Dep).
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Segment {
    /// In ascending order, as costs are symmetric.
    ends: [u32; 2],
    pub load: Load,
}

impl Segment {
    /// None for a finished route.
    #[inline]
    pub fn open(a: Endpoint, b: Endpoint, load: Load) -> Option<Self> {
        (a != AT_DEPOT || b != AT_DEPOT).then_some(Self { ends: [a.min(b) as u32, a.max(b) as u32], load })
    }

    #[inline]
    pub fn ends(&self) -> [Endpoint; 2] {
        self.ends.map(|end| end as Endpoint)
    }

    /// The lesser end, or for `side` 1 the greater.
    #[inline]
    pub fn end(&self, side: usize) -> Endpoint {
        self.ends[side] as Endpoint
    }

    #[inline]
    pub fn ends_at(&self, endpoint: Endpoint) -> bool {
        self.ends().contains(&endpoint)
    }

    /// The other end, given one.
    #[inline]
    pub fn opposite(&self, end: Endpoint) -> Endpoint {
        (self.ends[0] + self.ends[1]) as Endpoint - end
    }
}

/// Two words, where the derived hash would go through the ends byte by byte.
impl Hash for Segment {
    #[inline]
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_u32(self.ends[0].rotate_left(16) ^ self.ends[1]);
        state.write_u32(self.load as u32 ^ (self.load >> 32) as u32);
    }
}

/// Each segment stored once, so that a configuration can be a list of numbers.
#[derive(Default)]
pub struct Segments {
    all: Vec<Segment>,
    ids: FxHashMap<Segment, SegmentId>,
}

impl Segments {
    #[inline]
    pub fn id(&mut self, segment: Segment) -> SegmentId {
        *self.ids.entry(segment).or_insert_with(|| {
            self.all.push(segment);
            self.all.len() as SegmentId - 1
        })
    }

    /// The segment's number, or none for a finished route.
    #[inline]
    pub fn intern(&mut self, a: Endpoint, b: Endpoint, load: Load) -> Option<SegmentId> {
        Segment::open(a, b, load).map(|segment| self.id(segment))
    }

    pub fn count(&self) -> usize {
        self.all.len()
    }
}

impl std::ops::Index<SegmentId> for Segments {
    type Output = Segment;

    #[inline]
    fn index(&self, id: SegmentId) -> &Segment {
        &self.all[id as usize]
    }
}
