//! The order in which a clustering's tables are merged, and a guess at how large they get.
//!
//! A table grows exponentially with the number of live edges that cross its part's border. Two parts may be merged if
//! both are made of children of one cluster, and the pair whose union has the least border goes first. So small parts
//! are finished everywhere before large ones begin, which gives each row a good bound on the slack of the rest.

use super::network::ItemNetwork;
use super::slack::{LIMIT, LiveGraph};
use crate::scheme::{ClusterId, Hierarchy};

/// A set of items with a table. Part v − 1 is node v alone, and each merge makes the next part.
pub type Part = usize;

/// The least weight of an edge with a negative reduced cost. Even if it is sure to be used, rows differ in its mate.
const CERTAIN_EDGE: f32 = 0.15;
/// The least weight of any other live edge.
const LIVE_EDGE: f32 = 0.02;
/// This is about ln 2, because an edge that is as likely to be used as not doubles a table.
const LOG_ROWS_PER_EDGE: f64 = 0.7;
/// Borders are capped at this weight, so that a plan's size stays finite.
const WIDEST_BORDER: f64 = 500.0;
/// Each merge chooses among this many of a cluster's parts. Comparing all would take cubic time where hundreds of
/// customers share a site.
const MOST_COMPARED: usize = 128;
/// The steps that it takes to set up and update the matrix of weights, for each pair of items.
const STEPS_PER_PAIR: u64 = 3;

pub struct MergePlan {
    /// The two parts of each merge, and the cluster that it belongs to.
    pub merges: Vec<([Part; 2], ClusterId)>,
    /// For each cluster, the part with all its items. None if it holds only the depot.
    pub part_of: Vec<Option<Part>>,
    /// A number that grows with the rows to be expected.
    pub size: f64,
    /// The steps that the planning took.
    pub steps: u64,
}

/// A part that has yet to be merged.
#[derive(Clone, Copy)]
struct UnmergedPart {
    part: Part,
    /// Its row and column in the matrix of weights.
    slot: usize,
    border: f32,
}

impl MergePlan {
    pub fn new(network: &ItemNetwork, graph: &LiveGraph, hierarchy: &Hierarchy) -> Self {
        let (items, clusters) = (network.items(), &hierarchy.clusters);
        let mut between = vec![0.0f32; items * items];
        for edge in &graph.edges {
            let [a, b] = edge.ends.map(|node| node - 1);
            between[a * items + b] = weight(edge.reduced);
            between[b * items + a] = weight(edge.reduced);
        }
        let alone = |slot: usize| UnmergedPart {
            part: slot,
            slot,
            border: between[slot * items..][..items].iter().sum(),
        };
        let mut open: Vec<Vec<UnmergedPart>> = vec![Vec::new(); clusters.len()];
        let mut awaited: Vec<usize> = clusters.iter().map(|cluster| cluster.children.len()).collect();
        let mut ready: Vec<ClusterId> = (0..clusters.len()).filter(|&id| awaited[id] == 0).collect();
        for &id in &ready {
            open[id] = network.nodes_at(clusters[id].members[0]).iter().map(|node| alone(node - 1)).collect();
        }

        let steps = STEPS_PER_PAIR * (items as u64).pow(2);
        let mut plan = Self { merges: Vec::new(), part_of: vec![None; clusters.len()], size: 0.0, steps };
        let mut active: Vec<ClusterId> = Vec::new();
        loop {
            while let Some(id) = ready.pop() {
                if open[id].len() > 1 {
                    active.extend((!active.contains(&id)).then_some(id));
                } else if awaited[id] == 0 {
                    let whole = open[id].pop();
                    plan.part_of[id] = whole.map(|open| open.part);
                    if let Some(parent) = clusters[id].parent {
                        open[parent].extend(whole);
                        awaited[parent] -= 1;
                        ready.push(parent);
                        // It must not be handed to its parent twice.
                        awaited[id] = usize::MAX;
                    } else {
                        return plan;
                    }
                }
            }
            let mut best = (f32::INFINITY, 0, [0, 0]);
            for &id in &active {
                for (second, b) in open[id].iter().take(MOST_COMPARED).enumerate() {
                    plan.steps += second as u64;
                    for (first, a) in open[id][..second].iter().enumerate() {
                        let border = a.border + b.border - 2.0 * between[a.slot * items + b.slot];
                        if border < best.0 {
                            best = (border, id, [first, second]);
                        }
                    }
                }
            }
            let (border, id, [first, second]) = best;
            let (b, a) = (open[id].remove(second), &mut open[id][first]);
            for other in 0..items {
                between[a.slot * items + other] += between[b.slot * items + other];
                between[other * items + a.slot] = between[a.slot * items + other];
            }
            plan.merges.push(([a.part, b.part], id));
            plan.size += libm::exp(f64::from(border).min(WIDEST_BORDER) * LOG_ROWS_PER_EDGE);
            *a = UnmergedPart { part: items + plan.merges.len() - 1, slot: a.slot, border };
            active.retain(|&other| open[other].len() > 1);
            ready.push(id);
        }
    }
}

/// An edge's weight in a border. The nearer its reduced cost is to 0, the more rows there are both with it and
/// without.
fn weight(reduced: i64) -> f32 {
    let spare = (1.0 - reduced.abs() as f32 / LIMIT as f32).max(0.0);
    let doubt = spare * spare * spare;
    if reduced < 0 { doubt.max(CERTAIN_EDGE) } else { doubt + LIVE_EDGE }
}
