//! The last step to a cluster's table: its segments must end at its portals.

use super::cells::{Cells, Row, add};
use super::edge_costs::EdgeCosts;
use super::interface::End;
use super::runs::{Run, arranged};
use crate::tables::Tables;
use crate::tables::items::{AT_DEPOT, Endpoint};
use crate::tables::segment::Segment;

/// Each end that is not on one of the portals walks to every one of them. An end on a portal stays, as a step
/// aside could only lengthen its way.
pub fn walk_to_portals(
    tables: &mut Tables,
    mut rows: Vec<Row>,
    portals: &[Endpoint],
    depth: usize,
) -> Vec<Row> {
    let is_astray = |at: Endpoint| at != AT_DEPOT && portals.binary_search(&at).is_err();
    let first_astray = |row: &Row| (0..2 * row.configuration.len()).find(|&end| is_astray(row.portal(end)));
    // One end of each row walks in a round, so that equal rows collapse before they multiply.
    while rows.iter().any(|row| first_astray(row).is_some()) {
        let before = arranged(rows);
        let walks = EdgeCosts::new(
            &tables.itemized,
            &mut Row::portals(&before).filter(|&at| is_astray(at)),
            &mut portals.iter().copied(),
        );
        let walkers: Vec<Option<End>> = before.iter().map(first_astray).collect();
        let (mut cells, mut configuration) = (Cells::new(depth), Vec::new());
        for mut run in Run::all(&before) {
            for row in run.rows.clone().filter(|&row| walkers[row].is_none()) {
                cells.offer(&before[row].configuration, before[row].cost, [row, 0, 0]);
            }
            let ends = 0..2 * before[run.rows.start].configuration.len();
            for end in ends.clone() {
                // Rows that differ only in the end that walks all make the same configurations.
                let others: Vec<End> = ends.clone().filter(|&other| other != end).collect();
                for group in run.groups(&before, &others) {
                    let group: Vec<usize> =
                        group.iter().copied().filter(|&row| walkers[row] == Some(end)).collect();
                    let Some(first) = group.first().map(|&row| &before[row]) else { continue };
                    for &to in portals {
                        first.configuration[..].clone_into(&mut configuration);
                        let segment = configuration.remove(end / 2);
                        add(
                            &mut configuration,
                            Segment::open(segment.opposite(first.portal(end)), to, segment.load),
                        );
                        let mut to_beat = f64::INFINITY;
                        for &row in &group {
                            let cost = before[row].cost + walks.cost(before[row].portal(end), to);
                            if cost < to_beat {
                                to_beat = cells.offer(&configuration, cost, [row, end, to.index()]);
                            }
                        }
                    }
                }
            }
        }
        rows = cells.into_rows(&mut |[row, end, to]| match (&before[row], Endpoint::from(to)) {
            (row, AT_DEPOT) => row.history,
            (row, to) => tables.record_walk(row.history, row.configuration[end / 2], row.portal(end), to),
        });
    }
    rows
}
