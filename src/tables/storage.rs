//! The tables that a run of the dynamic program stores, in one form for all three kinds of table.

use super::history::{EventId, History, Replay, RowEvent};
use super::items::{Endpoint, Itemized};
use super::segment::{OpenSegment, SegmentId, Segments};
use crate::scheme::ClusterId;
use serde::{Deserialize, Serialize};
use std::ops::Range;
use std::sync::Arc;

/// What a run left out of the paper's search.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Cut {
    /// Rows cut by the table's width.
    pub rows: u64,
    /// Segments that were sent to the depot to keep a row within the lightness r, counted over all rows.
    pub segments: u64,
    /// Pairs of customers that were not candidate edges.
    pub edges: u64,
    /// Rows that an exact table dropped because they were proved useless. This loses nothing.
    pub dominated: u64,
    /// Whether the time limit narrowed the table on the way.
    pub hurried: bool,
}

pub struct Tables {
    pub itemized: Arc<Itemized>,
    pub segments: Segments,
    pub history: History,
    /// A table for each cluster if the run is to be inspected, and otherwise only the root's.
    pub of_cluster: Vec<ClusterTable>,
}

/// A cluster's rows, the best first. It is empty until the cluster is done.
#[derive(Default)]
pub struct ClusterTable {
    pub rows: Vec<ClusterRow>,
    configurations: Vec<SegmentId>,
    /// The rows cut, and those dropped as useless, while the cluster's children were merged.
    pub cut: u64,
    pub dominated: u64,
}

pub struct ClusterRow {
    pub cost: f64,
    /// The expected final cost of this row, minus that of the first row.
    pub estimate: f64,
    pub history: EventId,
    span: Range<usize>,
}

impl Tables {
    pub fn new(itemized: Arc<Itemized>) -> Self {
        let of_cluster = vec![ClusterTable::default()];
        Self { itemized, segments: Segments::default(), history: History::new(), of_cluster }
    }

    /// Keeps every cluster's table. Call it before the first is filled.
    pub fn keep_all(&mut self, clusters: usize) {
        self.of_cluster.resize_with(clusters, ClusterTable::default);
    }

    pub fn keeps(&self, cluster: ClusterId) -> bool {
        cluster < self.of_cluster.len()
    }

    /// Appends a row to a cluster's table. Returns the event that the parent's rows use to refer to it.
    pub fn add_row(
        &mut self,
        cluster: ClusterId,
        configuration: &[SegmentId],
        cost: f64,
        estimate: f64,
        before: EventId,
    ) -> EventId {
        let table = &mut self.of_cluster[cluster];
        let cell = RowEvent::Cell { before, cluster: cluster as u32, row: table.rows.len() as u32 };
        let history = self.history.record(cell);
        let start = table.configurations.len();
        table.configurations.extend(configuration);
        table.rows.push(ClusterRow { cost, estimate, history, span: start..table.configurations.len() });
        history
    }

    /// A row's configuration.
    pub fn segments_of(&self, cluster: ClusterId, row: usize) -> Vec<OpenSegment> {
        let table = &self.of_cluster[cluster];
        table.configurations[table.rows[row].span.clone()].iter().map(|&id| self.segments[id]).collect()
    }

    /// The row of a configuration that the cluster's table is known to have.
    pub fn find_row(&self, cluster: ClusterId, configuration: &[OpenSegment]) -> usize {
        (0..self.of_cluster[cluster].rows.len())
            .take_while(|&row| self.segments_of(cluster, row) != configuration)
            .count()
    }

    pub fn record_glue(
        &mut self,
        before: EventId,
        segments: [OpenSegment; 2],
        ends: [Endpoint; 2],
    ) -> EventId {
        let segments = segments.map(|segment| self.segments.id(segment));
        self.history.record(RowEvent::Glue { before, segments, ends })
    }

    pub fn record_walk(
        &mut self,
        before: EventId,
        segment: OpenSegment,
        from: Endpoint,
        to: Endpoint,
    ) -> EventId {
        let segment = self.segments.id(segment);
        self.history.record(RowEvent::Walk { before, segment, from, to })
    }

    /// Rebuilds the paths of a row of `cluster` from its history.
    pub fn replay(&self, cluster: ClusterId, history: EventId) -> Replay {
        self.history.replay(history, cluster, &self.itemized, &self.segments)
    }
}
