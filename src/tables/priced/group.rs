//! Collects the rows of one group, and drops those that are dominated.
//!
//! A row dominates another if their segments have the same ends, none of its segments is heavier, and it costs no
//! more. Any routes that use the other row can then use this one instead.

use super::join::NONE;
use super::slack::EdgeId;
use super::table::{Ends, PricedRow, PricedTable};
use crate::Load;
use crate::order::sort_keyed;

/// The rows are hashed into this many linked lists by how their ends are paired, so that few need comparing.
const CHAINS: usize = 128;

struct Candidate {
    row: PricedRow,
    from: [u32; 2],
    pairing: u32,
    next: u32,
    is_dominated: bool,
}

#[derive(Default)]
pub struct RowGroup {
    candidates: Vec<Candidate>,
    first: Vec<u32>,
    mates: Vec<u16>,
    loads: Vec<Load>,
    crossings: Vec<u8>,
    order: Vec<(f64, usize)>,
}

impl RowGroup {
    /// Adds a row unless another dominates it. Returns the steps taken.
    pub fn offer(&mut self, row: PricedRow, from: [u32; 2], ends: Ends, crossings: &[u8]) -> u64 {
        self.first.resize(CHAINS, NONE);
        let pairing =
            ends.mates.iter().fold(0u32, |hash, &mate| (hash ^ u32::from(mate)).wrapping_mul(0x9E37_79B9));
        let (chain, count) = (chain_of(pairing), ends.mates.len());
        let (mut previous, mut at, mut steps) = (NONE, self.first[chain], 10);
        while at != NONE {
            let (other, start) = (&mut self.candidates[at as usize], at as usize * count);
            let next = other.next;
            steps += 2;
            if other.pairing == pairing {
                let loads = || self.loads[start..][..count].iter().zip(ends.loads);
                let is_alike = || self.mates[start..][..count] == *ends.mates;
                if other.row.cost <= row.cost && loads().all(|(other, own)| other <= own) && is_alike() {
                    return steps;
                }
                other.is_dominated =
                    row.cost <= other.row.cost && loads().all(|(other, own)| own <= other) && is_alike();
            }
            match (other.is_dominated, previous) {
                (false, _) => previous = at,
                (true, NONE) => self.first[chain] = next,
                (true, _) => self.candidates[previous as usize].next = next,
            }
            at = next;
        }
        let next = std::mem::replace(&mut self.first[chain], self.candidates.len() as u32);
        self.candidates.push(Candidate { row, from, pairing, next, is_dominated: false });
        self.mates.extend_from_slice(ends.mates);
        self.loads.extend_from_slice(ends.loads);
        self.crossings.extend_from_slice(crossings);
        steps
    }

    /// Moves the rows to a table, as the group that names these edges.
    pub fn close(&mut self, edges: &[EdgeId], table: &mut PricedTable) {
        if self.candidates.is_empty() {
            return;
        }
        let kept = self.candidates.iter().enumerate().filter(|(_, candidate)| !candidate.is_dominated);
        self.order.extend(kept.map(|(number, candidate)| (f64::from(candidate.row.slack), number)));
        sort_keyed(&mut self.order);
        let (count, cuts) = (edges.len(), table.cuts.len());
        for (_, number) in self.order.drain(..) {
            let Candidate { row, from, .. } = self.candidates[number];
            let ends = Ends {
                mates: &self.mates[number * count..][..count],
                loads: &self.loads[number * count..][..count],
            };
            table.push_row(row, from, ends, &self.crossings[number * cuts..][..cuts]);
        }
        table.close_group(edges);
        self.candidates.drain(..).for_each(|candidate| self.first[chain_of(candidate.pairing)] = NONE);
        self.mates.clear();
        self.loads.clear();
        self.crossings.clear();
    }

    pub fn bytes(&self) -> usize {
        size_of_val(&self.candidates[..])
            + size_of_val(&self.mates[..])
            + size_of_val(&self.loads[..])
            + self.crossings.len()
    }
}

fn chain_of(pairing: u32) -> usize {
    (pairing >> (32 - CHAINS.ilog2())) as usize
}
