//! Shows the tables of finished clusters, in the paper's terms.

use super::history::{EventId, LegKind, Mark, Path, Replay};
use super::items::{AT_DEPOT, Endpoint};
use super::segment;
use super::storage::Tables;
use crate::route::Visit;
use crate::scheme::{ClusterId, Hierarchy};
use crate::{Load, Point};
use serde::Serialize;

#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Table {
    pub cluster: ClusterId,
    pub kept: usize,
    /// The rows cut while this cluster's children were merged.
    pub cut: u64,
    /// The rows that an exact table dropped in those merges because they were proved useless. This loses nothing.
    pub dominated: u64,
    /// The rows asked for, best first.
    pub rows: Vec<Cell>,
}

/// The cell (cluster, configuration).
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Cell {
    pub row: usize,
    /// The least inner cost found.
    pub cost: f64,
    /// The final cost that the ranking expects of this row, minus that of the first row. It is 0 in complete and
    /// priced tables, which have no ranking.
    pub estimate: f64,
    /// The configuration.
    pub segments: Vec<Segment>,
}

/// The paper's (p_in, p_out, Sup, Dep).
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Segment {
    #[serde(rename = "in")]
    pub portal_in: Point,
    #[serde(rename = "out")]
    pub portal_out: Point,
    pub load: f64,
    /// Whether it has an end at the depot.
    pub depot: bool,
}

/// The paths that a cell stands for, and how they were made.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct RowDetail {
    /// The sites along each segment, from end to end.
    pub paths: Vec<Vec<Point>>,
    /// The whole routes that it holds, from the depot to the depot.
    pub finished: Vec<Vec<Point>>,
    /// The children's cells that it was glued from.
    pub children: Vec<CellId>,
    /// The inner cost: that of the interface's cells and edges.
    pub cost: f64,
    /// The customers that each of `paths`, and then each of `finished`, serves in turn.
    pub customers: Vec<Vec<Point>>,
    pub interface: Interface,
}

/// How the children's cells are glued into one.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Interface {
    pub cells: Vec<ChildCell>,
    /// The edges that the cluster adds, in the order of the profiles.
    pub edges: Vec<InterfaceEdge>,
    /// The children's segments that are strung together: for each of the row's segments, and then for each
    /// route that the cluster finishes.
    pub profiles: Vec<Vec<ChildSegment>>,
}

#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct ChildCell {
    pub cluster: ClusterId,
    pub row: usize,
    /// The inner cost of the paths taken through the child. It is the row's own cost, unless other inner paths than
    /// the cheapest are being shown.
    pub cost: f64,
}

#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct InterfaceEdge {
    pub from: Point,
    pub to: Point,
    pub cost: f64,
    pub kind: LegKind,
}

/// A child's segment, in the direction that a profile takes it.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct ChildSegment {
    pub cluster: ClusterId,
    pub segment: Segment,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct CellId {
    pub cluster: ClusterId,
    pub row: usize,
}

impl Tables {
    /// Returns up to `count` rows from `first` on, or none if the cluster's table is not finished.
    pub fn table(&self, cluster: ClusterId, first: usize, count: usize) -> Option<Table> {
        let table = self.of_cluster.get(cluster).filter(|table| !table.rows.is_empty())?;
        let rows = table.rows.iter().enumerate().skip(first).take(count).map(|(position, row)| {
            // Where the table leaves the loads out, they are those of the row's paths.
            let mut replay = self.itemized.weightless.then(|| self.replay(cluster, row.history));
            let segments = self.segments_of(cluster, position).into_iter().map(|segment| {
                let path = replay.as_mut().map(|replay| replay.take(segment, segment.end(1)));
                self.show(segment.ends(), path.map_or(segment.load, |path| self.load(&path.marks)))
            });
            Cell { row: position, cost: row.cost, estimate: row.estimate, segments: segments.collect() }
        });
        let (kept, cut, dominated) = (table.rows.len(), table.cut, table.dominated);
        Some(Table { cluster, kept, cut, dominated, rows: rows.collect() })
    }

    /// None if there is no such cell yet.
    pub fn row(&self, hierarchy: &Hierarchy, cluster: ClusterId, row: usize) -> Option<RowDetail> {
        let cell = self.of_cluster.get(cluster)?.rows.get(row)?;
        Some(self.detail(hierarchy, cluster, &self.segments_of(cluster, row), cell.cost, cell.history))
    }

    pub(super) fn detail(
        &self,
        hierarchy: &Hierarchy,
        cluster: ClusterId,
        configuration: &[segment::OpenSegment],
        cost: f64,
        history: EventId,
    ) -> RowDetail {
        let mut replay = self.replay(cluster, history);
        let open: Vec<Path> =
            configuration.iter().map(|&segment| replay.take(segment, segment.end(1))).collect();
        let interface = self.interface(hierarchy, cluster, &open, &replay);
        let sites = |path: &Path| {
            let mut sites: Vec<Point> =
                path.marks.iter().map(|mark| self.itemized.point(mark.endpoint)).collect();
            sites.dedup();
            sites
        };
        let customers = |path: &Path| self.visits(&path.marks).map(|visit| visit.customer).collect();
        RowDetail {
            paths: open.iter().map(sites).collect(),
            finished: replay.finished.iter().map(sites).collect(),
            children: interface
                .cells
                .iter()
                .map(|cell| CellId { cluster: cell.cluster, row: cell.row })
                .collect(),
            cost,
            customers: open.iter().chain(&replay.finished).map(customers).collect(),
            interface,
        }
    }

    fn interface(
        &self,
        hierarchy: &Hierarchy,
        cluster: ClusterId,
        open: &[Path],
        replay: &Replay,
    ) -> Interface {
        let (itemized, children) = (&self.itemized, &hierarchy.clusters[cluster].children);
        let cells = children.iter().map(|&cluster| {
            // A child that holds only the depot has one row, with nothing in it to replay.
            let row = replay.cells.iter().find(|cell| cell.0 == cluster).map_or(0, |cell| cell.1);
            ChildCell { cluster, row, cost: self.of_cluster[cluster].rows[row].cost }
        });
        let mut interface = Interface { cells: cells.collect(), edges: Vec::new(), profiles: Vec::new() };
        let finished_here = |path: &&Path| path.edges.iter().any(|edge| edge.cluster == cluster);
        for path in open.iter().chain(replay.finished.iter().filter(finished_here)) {
            let (mut profile, mut start) = (Vec::new(), 0);
            for end in 0..path.marks.len() {
                let edge = path.edges.get(end);
                if edge.is_some_and(|edge| edge.cluster != cluster) {
                    continue;
                }
                let marks = &path.marks[std::mem::replace(&mut start, end + 1)..=end];
                let site = marks.iter().find(|mark| mark.serves).map(|mark| itemized.point(mark.endpoint));
                let holds = |&&child: &&ClusterId| {
                    site.is_some_and(|site| hierarchy.clusters[child].members.contains(&site))
                };
                if let Some(&cluster) = children.iter().find(holds) {
                    let segment = self.show([marks[0].endpoint, path.marks[end].endpoint], self.load(marks));
                    profile.push(ChildSegment { cluster, segment });
                }
                interface.edges.extend(edge.and_then(|edge| {
                    let [from, to] = edge.ends.map(|end| itemized.point(end));
                    (from != to).then(|| InterfaceEdge {
                        from,
                        to,
                        cost: itemized.instance.cost(from, to),
                        kind: edge.kind(),
                    })
                }));
            }
            interface.profiles.push(profile);
        }
        interface
    }

    fn show(&self, ends: [Endpoint; 2], load: Load) -> Segment {
        let [portal_in, portal_out] = ends.map(|end| self.itemized.point(end));
        Segment {
            portal_in,
            portal_out,
            load: self.itemized.instance.amount(load),
            depot: ends.contains(&AT_DEPOT),
        }
    }

    fn visits<'a>(&'a self, marks: &'a [Mark]) -> impl Iterator<Item = &'a Visit> {
        let served = marks.iter().filter(|mark| mark.serves);
        served.flat_map(|mark| &self.itemized.items[self.itemized.endpoints[mark.endpoint].item].visits)
    }

    fn load(&self, marks: &[Mark]) -> Load {
        self.visits(marks).map(|visit| visit.load).sum()
    }
}
