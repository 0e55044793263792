//! What a complete table leaves unsaid: the ways that lost to a row, and what portals save. It is found on
//! request, by filling some tables again.

use super::cells::Row;
use super::class::Class;
use super::fill::{ClusterFill, Fill};
use super::size::{Size, most_rows};
use crate::scheme::{ClusterId, Hierarchy};
use crate::tables::Tables;
use crate::tables::inspect::{Interface, InterfaceEdge, RowDetail};
use crate::tables::segment::Segment;
use crate::{DEPOT, Point};
use serde::Serialize;
use std::sync::Arc;

const RIVALS: usize = 3;
/// Several ways may make the same picture, so more are kept than are shown.
const RIVAL_DEPTH: usize = 8;
const INNER_PATHS: usize = 8;
const INNER_PATH_DEPTH: usize = 24;
/// The most items of a cluster whose inner paths are listed.
pub const SMALL_CLUSTER: usize = 6;
/// What is filled only to be looked at: a fraction of a second.
const SMALL_TABLES: Size = Size { rows: 5e5, gluings: 1e7 };

/// Ways to one configuration, cheapest first.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Alternatives {
    pub ways: Vec<RowDetail>,
}

/// A cluster's complete table, with its portals and without.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct TableSizes {
    /// T.
    pub segments: u32,
    pub with_portals: TableSize,
    pub every_point: TableSize,
}

#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct TableSize {
    /// Without the depot, which is a portal of every cluster. One that holds every customer uses none of them.
    pub portals: usize,
    pub rows: f64,
    /// If not, `rows` is counted from the portals and loads, and the table has at most that many.
    pub filled: bool,
}

impl TableSize {
    /// `sites` are the cluster's portals, and `known` is the size if the table has been filled already.
    pub(crate) fn of(class: Class, cluster: ClusterId, sites: &[Point], known: Option<usize>) -> Self {
        let (class, portals) = (Arc::new(class), sites.iter().filter(|&&site| site != DEPOT).count());
        let fill = || Fill::below(class.clone(), cluster, 1).finished().rows[cluster].len();
        match known.or_else(|| SMALL_TABLES.admits(&class, cluster).then(fill)) {
            Some(rows) => Self { portals, rows: rows as f64, filled: true },
            None => Self { portals, rows: most_rows(&class, cluster).round(), filled: false },
        }
    }
}

impl Fill {
    /// The next cheapest choices of children's rows and interface that make a row's configuration. They part
    /// from the winner in the cluster's last merge, or in the walks to its portals.
    pub fn rivals(&mut self, hierarchy: &Hierarchy, cluster: ClusterId, row: usize) -> Option<Alternatives> {
        let (class, tables) = (&*self.class, &mut self.tables);
        let (winner, target) = (tables.row(hierarchy, cluster, row)?, tables.segments_of(cluster, row));
        let mut children: Vec<_> =
            class.clusters[cluster].children.iter().map(|&child| (child, kept_rows(tables, child))).collect();
        let events = tables.history.len();

        let rows_of = |child| {
            children
                .iter_mut()
                .find(|(id, _)| *id == child)
                .map(|(_, rows)| std::mem::take(rows))
                .unwrap_or_default()
        };
        let mut fill = ClusterFill::new(class, tables, cluster, rows_of);
        while fill.merges_left(class) > 0 {
            fill.glue(class, tables, if fill.merges_left(class) == 1 { RIVAL_DEPTH } else { 1 });
        }
        let rows = fill.finish(class, tables, RIVAL_DEPTH);
        let mut ways = vec![winner];
        for way in ways_to(&target, &rows, tables, hierarchy, cluster) {
            if ways.len() <= RIVALS && !ways.iter().any(|known| glues_alike(&known.interface, &way.interface))
            {
                ways.push(way);
            }
        }
        tables.history.truncate(events);
        Some(Alternatives { ways: ways.split_off(1) })
    }

    /// Whether [`Fill::inner_paths`] takes this cluster.
    pub fn is_small(&self, hierarchy: &Hierarchy, cluster: ClusterId) -> bool {
        is_small(&self.class, hierarchy, cluster)
    }

    /// The tables of such a cluster and all below it.
    pub fn if_small(class: Class, hierarchy: &Hierarchy, cluster: ClusterId) -> Option<Self> {
        is_small(&class, hierarchy, cluster).then(|| {
            let mut fill = Self::below(Arc::new(class), cluster, 1);
            fill.inspect();
            fill.finished()
        })
    }

    /// The cheapest ways to a row that serve the cluster's customers in different orders, its own first.
    pub fn inner_paths(&self, hierarchy: &Hierarchy, cluster: ClusterId, row: usize) -> Option<Alternatives> {
        let mut ways = vec![self.tables.row(hierarchy, cluster, row)?];
        let target = self.tables.segments_of(cluster, row);
        let mut again = Self::below(self.class.clone(), cluster, INNER_PATH_DEPTH);
        again.inspect();
        let again = again.finished();
        for mut way in ways_to(&target, &again.rows[cluster], &again.tables, hierarchy, cluster) {
            if ways.len() < INNER_PATHS && !ways.iter().any(|known| serves_alike(known, &way)) {
                // The second fill has several rows for a configuration, and the first has one.
                for (id, cell) in way.children.iter_mut().zip(&mut way.interface.cells) {
                    id.row = self.tables.find_row(id.cluster, &again.tables.segments_of(id.cluster, id.row));
                    cell.row = id.row;
                }
                ways.push(way);
            }
        }
        Some(Alternatives { ways })
    }
}

fn is_small(class: &Class, hierarchy: &Hierarchy, cluster: ClusterId) -> bool {
    let items = |&site: &Point| class.itemized.leaves[site].len();
    hierarchy.clusters[cluster].members.iter().map(items).sum::<usize>() <= SMALL_CLUSTER
        && SMALL_TABLES.admits(class, cluster)
}

fn kept_rows(tables: &Tables, cluster: ClusterId) -> Vec<Row> {
    let rows = tables.of_cluster[cluster].rows.iter().enumerate();
    rows.map(|(position, row)| Row {
        configuration: tables.segments_of(cluster, position).into(),
        cost: row.cost,
        history: row.history,
    })
    .collect()
}

fn ways_to<'a>(
    target: &'a [Segment],
    rows: &'a [Row],
    tables: &'a Tables,
    hierarchy: &'a Hierarchy,
    cluster: ClusterId,
) -> impl Iterator<Item = RowDetail> {
    let same = rows.iter().filter(move |row| *row.configuration == *target);
    same.map(move |row| tables.detail(hierarchy, cluster, &row.configuration, row.cost, row.history))
}

fn glues_alike(a: &Interface, b: &Interface) -> bool {
    let alike =
        |x: &InterfaceEdge, y: &InterfaceEdge| [[y.from, y.to], [y.to, y.from]].contains(&[x.from, x.to]);
    a.cells == b.cells && same_sets(&a.edges, &b.edges, alike)
}

fn serves_alike(a: &RowDetail, b: &RowDetail) -> bool {
    let alike = |x: &Vec<Point>, y: &Vec<Point>| x == y || x.iter().eq(y.iter().rev());
    let open = a.paths.len();
    same_sets(&a.customers[..open], &b.customers[..open], alike)
        && same_sets(&a.customers[open..], &b.customers[open..], alike)
}

fn same_sets<T>(a: &[T], b: &[T], alike: impl Fn(&T, &T) -> bool) -> bool {
    let within = |a: &[T], b: &[T]| a.iter().all(|x| b.iter().any(|y| alike(x, y)));
    within(a, b) && within(b, a)
}
