//! The walks to a cluster's portals, of which a bounded table tries only the shortest.

use super::pruning::Ranking;
use super::recurrence::Recurrence;
use super::table::Table;
use super::task::Task;
use crate::order::sorted_by;
use crate::scheme::Hierarchy;
use crate::tables::{AT_DEPOT, Endpoint};
use rustc_hash::FxHashSet;
use typed_index_collections::{TiVec, ti_vec};

/// An end may choose among this many nearest portals, or among all where every pair of items is linked.
const NEAREST_PORTALS: usize = 2;

/// `endpoints` are where the table's ends may lie. Portals nest, so an end that is already on one never moves.
pub fn walk_to_portals(
    recurrence: &mut Recurrence,
    table: &mut Table,
    endpoints: &mut Vec<Endpoint>,
    portals: &[Endpoint],
) {
    let task = recurrence.task.clone();
    let choices = match (task.pairs_left_out(), &recurrence.pruning.ranking) {
        (0, _) => portals.len(),
        // The forest does not charge for walks, so it could not tell the choices apart.
        (_, Ranking::Forest) => 1,
        _ => NEAREST_PORTALS,
    };
    let (mut stay, leave): (Vec<Endpoint>, Vec<Endpoint>) =
        endpoints.iter().partition(|endpoint| portals.contains(endpoint));
    if recurrence.frontier.ends_wait() && !leave.is_empty() {
        recurrence.glue_waiting(table, endpoints);
    }
    for from in leave {
        let mut exits = sorted_by(portals, |portal| task.cost(from, portal));
        exits.truncate(choices);
        if exits.first().is_some_and(|&exit| task.point(exit) == task.point(from)) {
            exits.truncate(1);
        } else {
            exits.push(AT_DEPOT);
        }
        recurrence.evacuate(table, from, &exits);
        recurrence.pruning.forget(from);
        if exits[0] != AT_DEPOT && !stay.contains(&exits[0]) {
            stay.push(exits[0]);
        }
    }
    *endpoints = stay;
}

/// For each endpoint, how far an end walks from portal to nearest portal if it waits until the root.
pub fn walks_to_root(
    task: &Task,
    hierarchy: &Hierarchy,
    exits: &[Option<Vec<Endpoint>>],
) -> TiVec<Endpoint, f64> {
    let mut walks: TiVec<Endpoint, f64> = ti_vec![0.0; task.endpoints.len()];
    // From the top down, so a portal's own walk is known before an end walks to it.
    for (cluster, portals) in hierarchy.clusters.iter().zip(exits) {
        let Some(portals) = portals else { continue };
        let is_portal: FxHashSet<Endpoint> = portals.iter().copied().collect();
        // Above its own cluster, a site's first item stands for all of them.
        let per_site = if cluster.children.is_empty() { usize::MAX } else { 1 };
        for &item in cluster.members.iter().flat_map(|&site| task.leaves[site].iter().take(per_site)) {
            let from = task.items[item].ends[0];
            if !is_portal.contains(&from) {
                let ways = portals.iter().map(|&portal| task.cost(from, portal) + walks[portal]);
                walks[from] = ways.fold(task.cost(from, AT_DEPOT), f64::min);
            }
        }
    }
    walks
}
