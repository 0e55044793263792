//! Segments (§3.3), each stored once, so that a configuration is a sorted list of numbers.
//!
//! Routes are cut at the depot, which is a portal of every cluster. An end at the depot is the paper's depot
//! flag, and a segment with both ends there is a finished route, which leaves the configuration.

use super::task::{HOME, Place};
use crate::Load;
use rustc_hash::FxHashMap;

pub type SegmentId = u32;

#[derive(Debug, Clone, Copy)]
pub struct Segment {
    /// In ascending order, as costs are symmetric.
    ends: [u32; 2],
    pub load: Load,
    /// What finishing it is estimated to cost, as of the frontier's moment `estimated_at`.
    pub estimate: f32,
    pub estimated_at: u32,
    /// An end that can only go to the depot, or else `HOME`.
    pub spent_end: u32,
}

impl Segment {
    #[inline]
    pub fn ends(&self) -> [Place; 2] {
        self.ends.map(|end| end as Place)
    }

    #[inline]
    pub fn ends_at(&self, place: Place) -> bool {
        self.ends().contains(&place)
    }

    /// The other end, given one.
    #[inline]
    pub fn opposite(&self, end: Place) -> Place {
        (self.ends[0] + self.ends[1]) as Place - end
    }
}

#[derive(Default)]
pub struct Segments {
    all: Vec<Segment>,
    ids: FxHashMap<([u32; 2], Load), SegmentId>,
}

impl Segments {
    /// The segment's number, or none for a finished route.
    #[inline]
    pub fn intern(&mut self, a: Place, b: Place, load: Load) -> Option<SegmentId> {
        let ends = key(a, b)?;
        Some(*self.ids.entry((ends, load)).or_insert_with(|| {
            self.all.push(Segment { ends, load, estimate: 0.0, estimated_at: 0, spent_end: 0 });
            self.all.len() as SegmentId - 1
        }))
    }

    /// As `intern`, for a segment that has been made before.
    pub fn find(&self, a: Place, b: Place, load: Load) -> Option<SegmentId> {
        Some(self.ids[&(key(a, b)?, load)])
    }
}

#[inline]
fn key(a: Place, b: Place) -> Option<[u32; 2]> {
    (a != HOME || b != HOME).then_some([a.min(b) as u32, a.max(b) as u32])
}

impl std::ops::Index<SegmentId> for Segments {
    type Output = Segment;

    #[inline]
    fn index(&self, id: SegmentId) -> &Segment {
        &self.all[id as usize]
    }
}

impl std::ops::IndexMut<SegmentId> for Segments {
    #[inline]
    fn index_mut(&mut self, id: SegmentId) -> &mut Segment {
        &mut self.all[id as usize]
    }
}
