//! The least slack that the other parts must add to a row of a merge.
//!
//! The parts' own slacks add up. A neighbouring part must use a row that names the same edges between itself and the
//! merged part, so it adds at least the least slack of those rows. Any other part adds at least the least of all its
//! rows.

use super::plan::Part;
use super::slack::{EdgeId, LIMIT, Slack};
use super::table::PricedTable;

/// A slack is stored without this many of its lowest bits, so that it fits 16 bits.
const DROPPED_BITS: u32 = 5;
/// With this many places in the hash table for each group, few sets of edges share a place.
const PLACES_PER_GROUP: usize = 8;
const LEAST_PLACES: usize = 1 << 10;

/// A part that live edges join to the merged one.
pub struct NeighbourPart {
    pub part: Part,
    /// Whether it has an edge to the merge's left part, and to its right one.
    pub touches: [bool; 2],
    /// The least slack for each set of edges, hashed by its fingerprint. A collision only weakens the bound.
    least: Vec<u16>,
}

/// A set's fingerprint is the sum of its edges' fingerprints.
#[inline]
pub fn fingerprint(edge: EdgeId) -> u32 {
    let mixed = u64::from(edge + 1).wrapping_mul(0x9E37_79B9_7F4A_7C15);
    ((mixed ^ mixed >> 29).wrapping_mul(0xBF58_476D_1CE4_E5B9) >> 32) as u32
}

impl NeighbourPart {
    pub fn new(part: Part, table: &PricedTable) -> Self {
        let places = (PLACES_PER_GROUP * table.groups()).next_power_of_two().max(LEAST_PLACES);
        Self { part, touches: [false; 2], least: vec![u16::MAX; places] }
    }

    pub fn record(&mut self, fingerprint: u32, slack: Slack) {
        let place = fingerprint as usize & (self.least.len() - 1);
        self.least[place] = self.least[place].min((slack.min(LIMIT) >> DROPPED_BITS) as u16);
    }

    /// A lower bound on the slack of the rows that name these edges. An unused place gives more than the limit.
    #[inline]
    pub fn least_slack(&self, fingerprint: u32) -> Slack {
        Slack::from(self.least[fingerprint as usize & (self.least.len() - 1)]) << DROPPED_BITS
    }

    pub fn bytes(&self) -> usize {
        size_of_val(&self.least[..])
    }
}
