//! The tables of complete clusters, in the paper's terms.

use super::history::Path;
use super::items::AT_DEPOT;
use super::segment::SegmentId;
use super::tables::Tables;
use crate::Point;
use crate::scheme::{ClusterId, Hierarchy};
use serde::Serialize;

#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Table {
    pub cluster: ClusterId,
    pub kept: usize,
    /// The rows cut while this cluster's children were merged.
    pub cut: u64,
    /// The rows of an exact table that were dropped then as proved useless, which loses nothing.
    pub dominated: u64,
    /// The rows asked for, best first.
    pub rows: Vec<Cell>,
}

/// The cell (cluster, configuration).
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Cell {
    pub row: usize,
    /// The least inner cost found.
    pub cost: f64,
    /// How much dearer than the first row it is expected to end.
    pub estimate: f64,
    /// The configuration.
    pub segments: Vec<Segment>,
}

/// The paper's (p_in, p_out, Sup, Dep).
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Segment {
    #[serde(rename = "in")]
    pub portal_in: Point,
    #[serde(rename = "out")]
    pub portal_out: Point,
    pub load: f64,
    /// Whether it comes in from the depot.
    pub depot: bool,
}

/// What lies behind a cell.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct RowDetail {
    /// The sites along each segment, from end to end.
    pub paths: Vec<Vec<Point>>,
    /// The whole routes that it holds, from the depot to the depot.
    pub finished: Vec<Vec<Point>>,
    /// The children's cells that it was glued from.
    pub children: Vec<CellId>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct CellId {
    pub cluster: ClusterId,
    pub row: usize,
}

impl Tables {
    /// Up to `count` rows from `first` on, or none if the cluster is not complete.
    pub fn table(&self, cluster: ClusterId, first: usize, count: usize) -> Option<Table> {
        let table = self.of_cluster.get(cluster).filter(|table| !table.rows.is_empty())?;
        let itemized = &self.itemized;
        let segment = |&id: &SegmentId| {
            let segment = self.segments[id];
            let [portal_in, portal_out] = segment.ends().map(|end| itemized.point(end));
            Segment {
                portal_in,
                portal_out,
                load: itemized.instance.amount(segment.load),
                depot: segment.ends_at(AT_DEPOT),
            }
        };
        let rows = table.rows.iter().enumerate().skip(first).take(count).map(|(position, row)| Cell {
            row: position,
            cost: row.cost,
            estimate: row.estimate,
            segments: table.configuration(row).iter().map(segment).collect(),
        });
        Some(Table {
            cluster,
            kept: table.rows.len(),
            cut: table.cut,
            dominated: table.dominated,
            rows: rows.collect(),
        })
    }

    /// None if there is no such cell yet.
    pub fn row(&self, hierarchy: &Hierarchy, cluster: ClusterId, row: usize) -> Option<RowDetail> {
        let table = self.of_cluster.get(cluster)?;
        let configuration = table.configuration(table.rows.get(row)?);
        let mut replay = self.replay(table.rows[row].history);
        let sites = |path: &Path| {
            let mut sites: Vec<Point> =
                path.marks.iter().map(|mark| self.itemized.point(mark.endpoint)).collect();
            sites.dedup();
            sites
        };
        let paths = configuration
            .iter()
            .map(|&id| sites(&replay.take(self.segments[id], self.segments[id].ends()[1])));
        let paths = paths.collect();
        // A child that holds only the depot has one row, with nothing in it to replay.
        let row_of = |child| replay.cells.iter().find(|cell| cell.0 == child).map_or(0, |cell| cell.1);
        let children = hierarchy.clusters[cluster]
            .children
            .iter()
            .map(|&cluster| CellId { cluster, row: row_of(cluster) });
        Some(RowDetail {
            paths,
            finished: replay.finished.iter().map(sites).collect(),
            children: children.collect(),
        })
    }
}
