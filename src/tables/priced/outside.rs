//! What the other parts' tables say of the rows of a merge: the least slack that they must add.
//!
//! The parts' own slacks add up. So each neighbouring part adds at least the least slack of its rows that name the
//! same edges to the merged part, and every other part the least of all its rows.

use super::plan::Part;
use super::slack::{EdgeId, LIMIT, Slack};
use super::table::PricedTable;

/// A slack is stored without this many of its lowest bits, which makes it fit 16.
const DROPPED_BITS: u32 = 5;
/// With this many places for each group, few sets of edges share one.
const PLACES_PER_GROUP: usize = 8;
const LEAST_PLACES: usize = 1 << 10;

/// A part that live edges join to the merged one.
pub struct Neighbour {
    pub part: Part,
    /// Whether it has an edge to the merge's left part, and to its right one.
    pub touches: [bool; 2],
    /// The least slack by the fingerprint of a set of edges. Sets that share a place only weaken the bound.
    least: Vec<u16>,
}

/// A set's fingerprint is the sum of its edges' fingerprints.
#[inline]
pub fn fingerprint(edge: EdgeId) -> u32 {
    let mixed = u64::from(edge + 1).wrapping_mul(0x9E37_79B9_7F4A_7C15);
    ((mixed ^ mixed >> 29).wrapping_mul(0xBF58_476D_1CE4_E5B9) >> 32) as u32
}

impl Neighbour {
    pub fn new(part: Part, table: &PricedTable) -> Self {
        let places = (PLACES_PER_GROUP * table.groups()).next_power_of_two().max(LEAST_PLACES);
        Self { part, touches: [false; 2], least: vec![u16::MAX; places] }
    }

    pub fn record(&mut self, fingerprint: u32, slack: Slack) {
        let place = fingerprint as usize & (self.least.len() - 1);
        self.least[place] = self.least[place].min((slack.min(LIMIT) >> DROPPED_BITS) as u16);
    }

    /// It is above the limit if no row names these edges.
    #[inline]
    pub fn least_slack(&self, fingerprint: u32) -> Slack {
        Slack::from(self.least[fingerprint as usize & (self.least.len() - 1)]) << DROPPED_BITS
    }

    pub fn bytes(&self) -> usize {
        size_of_val(&self.least[..])
    }
}
