//! Fills the complete tables from the bottom up, a bounded slice of work at a time.

use super::cells::{Row, sorted};
use super::class::{Class, Part};
use super::recurrence::{Merge, base};
use super::size::Size;
use super::walk::walk_to_portals;
use crate::scheme::ClusterId;
use crate::tables::Tables;
use std::mem::take;
use std::sync::Arc;

/// The gluings of one step: some milliseconds.
const SLICE: usize = 400_000;

pub struct Fill {
    pub(super) class: Arc<Class>,
    pub tables: Tables,
    /// How many of the cheapest ways to a configuration are kept.
    depth: usize,
    /// The clusters left, the next one last, each with the share of the expected work that it takes.
    pending: Vec<(ClusterId, f64)>,
    fraction_before: f64,
    in_hand: Option<ClusterFill>,
    /// By cluster, until its parent takes them.
    pub(super) rows: Vec<Vec<Row>>,
}

impl Fill {
    pub fn new(class: Class) -> Self {
        Self::below(Arc::new(class), 0, 1)
    }

    /// For one cluster and all below it.
    pub(super) fn below(class: Arc<Class>, top: ClusterId, depth: usize) -> Self {
        let sizes = Size::by_cluster(&class, top, Size::ANY);
        let total: f64 = sizes.iter().map(|(_, size)| size.gluings).sum();
        let pending = sizes.iter().rev().map(|(cluster, size)| (*cluster, size.gluings / total)).collect();
        let (tables, rows) = (Tables::new(class.itemized.clone()), vec![Vec::new(); class.clusters.len()]);
        Self { class, tables, depth, pending, fraction_before: 0.0, in_hand: None, rows }
    }

    /// Keeps every cluster's table. Call it before the first step.
    pub fn inspect(&mut self) {
        self.tables.keep_all(self.class.clusters.len());
    }

    pub fn is_done(&self) -> bool {
        self.pending.is_empty()
    }

    pub fn fraction(&self) -> f64 {
        let Some((_, share)) = self.pending.last() else { return 1.0 };
        let in_hand = self.in_hand.as_ref().map_or(0.0, |fill| fill.fraction(&self.class));
        (self.fraction_before + share * in_hand).min(1.0 - 1e-9)
    }

    /// Makes one merge, or a slice of a long one. Gives the clusters that it completed on the way.
    pub fn advance(&mut self) -> Vec<ClusterId> {
        let (mut completed, mut merged) = (Vec::new(), false);
        while let Some(&(cluster, share)) = self.pending.last() {
            let (class, tables) = (&*self.class, &mut self.tables);
            let mut fill = self.in_hand.take().unwrap_or_else(|| {
                ClusterFill::new(class, tables, cluster, |child| take(&mut self.rows[child]))
            });
            if fill.merges_left(class) > 0 && !merged {
                fill.glue(class, tables, self.depth);
                merged = true;
            }
            if fill.merges_left(class) > 0 {
                self.in_hand = Some(fill);
                break;
            }
            let rows = fill.finish(class, tables, self.depth);
            self.rows[cluster] = self.keep(cluster, rows);
            self.fraction_before += share;
            self.pending.pop();
            completed.push(cluster);
        }
        completed
    }

    pub(super) fn finished(mut self) -> Self {
        while !self.is_done() {
            self.advance();
        }
        self
    }

    /// Orders a cluster's rows by cost, and copies them to where they can be inspected and traced back.
    fn keep(&mut self, cluster: ClusterId, rows: Vec<Row>) -> Vec<Row> {
        let mut rows = sorted(rows, |row| row.cost);
        if self.tables.keeps(cluster) {
            for row in &mut rows {
                let ids: Vec<_> =
                    row.configuration.iter().map(|&segment| self.tables.segments.id(segment)).collect();
                row.history = self.tables.add_row(cluster, &ids, row.cost, 0.0, row.history);
            }
        }
        rows
    }
}

/// One cluster's table in the making.
pub(super) struct ClusterFill {
    cluster: ClusterId,
    parts: Vec<Vec<Row>>,
    merges_done: usize,
    merge: Option<Merge>,
}

impl ClusterFill {
    pub fn new(
        class: &Class,
        tables: &mut Tables,
        cluster: ClusterId,
        mut rows_of: impl FnMut(ClusterId) -> Vec<Row>,
    ) -> Self {
        let parts = class.clusters[cluster].parts.iter().map(|&part| match part {
            Part::Child(child) => rows_of(child),
            Part::Item(item) => base(tables, item),
        });
        Self { cluster, parts: parts.collect(), merges_done: 0, merge: None }
    }

    pub fn merges_left(&self, class: &Class) -> usize {
        class.clusters[self.cluster].merges.len() - self.merges_done
    }

    fn fraction(&self, class: &Class) -> f64 {
        let done = self.merges_done as f64 + self.merge.as_ref().map_or(0.0, Merge::fraction);
        done / class.clusters[self.cluster].merges.len() as f64
    }

    /// A slice of the next merge.
    pub fn glue(&mut self, class: &Class, tables: &mut Tables, depth: usize) {
        let [left, right] = class.clusters[self.cluster].merges[self.merges_done];
        let mut merge = self.merge.take().unwrap_or_else(|| {
            let most_segments = class.most_segments_after(self.cluster, self.merges_done);
            Merge::new(
                tables,
                take(&mut self.parts[left]),
                take(&mut self.parts[right]),
                most_segments,
                depth,
            )
        });
        let mut gluings = 0;
        while gluings < SLICE && !merge.is_done() {
            gluings += merge.step();
        }
        if merge.is_done() {
            self.parts[left] = merge.finish(tables);
            self.merges_done += 1;
        } else {
            self.merge = Some(merge);
        }
    }

    pub fn finish(self, class: &Class, tables: &mut Tables, depth: usize) -> Vec<Row> {
        // A cluster that holds only the depot has the empty configuration alone.
        let rows = self.parts.into_iter().next().unwrap_or_else(|| vec![Row::default()]);
        walk_to_portals(tables, rows, &class.clusters[self.cluster].portals, depth)
    }
}
