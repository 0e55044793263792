//! A part's table: for each configuration, the least inner cost. Rows and configurations lie flat in memory.

use crate::order::{among_least, ascending};
use crate::tables::rows::RowIndex;
use crate::tables::{EventId, SegmentId};
use std::ops::Range;

/// A cell of the table.
#[derive(Debug, Clone, Copy, Default)]
pub struct Row {
    /// The inner cost.
    pub cost: f64,
    /// What the ranking charges for the same edges.
    pub ranked_cost: f64,
    /// What the row is ranked by: the ranked cost, plus the estimate of finishing.
    pub score: f64,
    pub history: EventId,
    /// How many of its edges end at the depot.
    pub depot_edges: u32,
    /// Whether it agrees with the guide, and so is never cut.
    pub guided: bool,
    /// Whether it is yet to be tried on the link in hand.
    pub fresh: bool,
    pub dropped: bool,
    start: u32,
    length: u32,
    /// The sum of its segments' hashes.
    hash: u32,
}

impl Row {
    #[inline]
    pub fn span(&self) -> Range<usize> {
        self.start as usize..(self.start + self.length) as usize
    }
}

#[derive(Clone, Default)]
pub struct Table {
    pub rows: Vec<Row>,
    /// The rows' configurations, in the rows' order.
    pub pool: Vec<SegmentId>,
}

#[inline]
fn hash(id: SegmentId) -> u32 {
    let mixed = (id + 1).wrapping_mul(0x9E37_79B1);
    (mixed ^ mixed >> 15).wrapping_mul(0x85EB_CA6B)
}

impl Table {
    #[inline]
    pub fn configuration(&self, row: &Row) -> &[SegmentId] {
        &self.pool[row.span()]
    }

    /// Adds a row whose configuration is these segments together.
    pub fn push(&mut self, row: Row, first: &[SegmentId], second: &[SegmentId]) {
        let start = self.pool.len();
        self.pool.extend_from_slice(first);
        self.pool.extend_from_slice(second);
        let configuration = &mut self.pool[start..];
        // Both halves are sorted already, and short.
        for unsorted in first.len()..configuration.len() {
            let position = configuration[..unsorted].partition_point(|&id| id <= configuration[unsorted]);
            configuration[position..=unsorted].rotate_right(1);
        }
        let hash = configuration.iter().fold(0u32, |sum, &id| sum.wrapping_add(hash(id)));
        self.rows.push(Row { start: start as u32, length: configuration.len() as u32, hash, ..row });
    }

    /// Adds a copy of a row, and gives its position.
    #[inline]
    pub fn copy(&mut self, row: usize) -> usize {
        let copy = Row { start: self.pool.len() as u32, ..self.rows[row] };
        self.pool.extend_from_within(self.rows[row].span());
        self.rows.push(copy);
        self.rows.len() - 1
    }

    /// Puts `new`, or nothing, in the place of one of a row's segments.
    #[inline]
    pub fn replace(&mut self, row: usize, old: SegmentId, new: Option<SegmentId>) {
        let row = &mut self.rows[row];
        let segments = &mut self.pool[row.span()];
        let mut hole = segments.iter().take_while(|&&id| id != old).count();
        let id = new.unwrap_or(SegmentId::MAX);
        while hole + 1 < segments.len() && segments[hole + 1] < id {
            segments[hole] = segments[hole + 1];
            hole += 1;
        }
        while hole > 0 && segments[hole - 1] > id {
            segments[hole] = segments[hole - 1];
            hole -= 1;
        }
        segments[hole] = id;
        row.hash = row.hash.wrapping_sub(hash(old)).wrapping_add(new.map_or(0, hash));
        row.length -= u32::from(new.is_none());
    }

    /// Of rows with equal configurations, drops all but the cheapest. `seen` is scratch space.
    pub fn collapse(&mut self, seen: &mut RowIndex) {
        seen.reset(2 * self.rows.len());
        for index in 0..self.rows.len() {
            let row = self.rows[index];
            if row.dropped {
                continue;
            }
            let (slot, earlier) = seen.probe(row.hash, |other| {
                let other = &self.rows[other];
                other.hash == row.hash && self.configuration(other) == self.configuration(&row)
            });
            let Some(earlier) = earlier else {
                seen.set(slot, index);
                continue;
            };
            let (winner, loser) =
                if row.cost < self.rows[earlier].cost { (index, earlier) } else { (earlier, index) };
            // Equal configurations have the same completions, the guide's among them.
            self.rows[winner].guided |= self.rows[loser].guided;
            self.rows[loser].dropped = true;
            // The cheaper row is at least as good as the other, however the ranking sees them.
            let Row { ranked_cost, score, .. } = self.rows[loser];
            if ranked_cost < self.rows[winner].ranked_cost {
                (self.rows[winner].ranked_cost, self.rows[winner].score) = (ranked_cost, score);
            }
            seen.set(slot, winner);
        }
    }

    /// Keeps the `width` best rows and the guided ones, and tells how many it cut. `scores` is scratch space.
    pub fn keep_best(&mut self, width: usize, scores: &mut Vec<f64>) -> usize {
        scores.clear();
        scores.extend(self.rows.iter().filter(|row| !row.dropped).map(|row| row.score));
        let before = scores.len();
        let mut is_best = among_least(scores, width);
        self.retain(|row| is_best(row.score) || row.guided);
        before - self.rows.len()
    }

    /// Keeps the rows that are not dropped and pass the test.
    pub fn retain(&mut self, mut keep: impl FnMut(&Row) -> bool) {
        let mut used = 0;
        self.rows.retain(|row| {
            let kept = !row.dropped && keep(row);
            used += if kept { row.length as usize } else { 0 };
            kept
        });
        if self.pool.len() > 4 * used + 64 {
            let mut end = 0;
            for row in &mut self.rows {
                self.pool.copy_within(row.span(), end as usize);
                row.start = end;
                end += row.length;
            }
            self.pool.truncate(end as usize);
        }
    }

    /// The rows' positions, best first.
    pub fn ranking(&self) -> Vec<usize> {
        ascending(self.rows.iter().map(|row| row.score))
    }
}
