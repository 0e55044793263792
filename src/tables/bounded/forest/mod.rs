//! The ranking for long routes, by Held and Karp's relaxation with capacity cuts.
//!
//! K routes without their depot are a forest of K trees, with 2K more edges to the depot. The cheapest such
//! forest has no subtour. Subgradient ascent prices what it ignores: that each customer has two edges, and that
//! enough edges leave each set of customers. The forests are not routes, and all that is kept of them is how
//! often each edge was in one. A row pays for its edges by how seldom they were.

mod ascent;
mod capacity_cuts;
mod graph;

use super::frontier::Frontier;
use super::task::{LinkId, Task};
use crate::budget::Span;
use crate::order::ascending;
use crate::tables::{AT_DEPOT, Endpoint, Segment};
use graph::ForestGraph;
use typed_index_collections::{TiVec, ti_vec};

/// An edge that was in no forest is charged this share of its length and of the spacing at its ends. It is small,
/// so that a way to the depot, which is charged in full, outweighs a doubtful edge.
const SELDOM: f64 = 0.1;
/// Which makes about this share of its length alone.
const RANKED_SHARE: f64 = 2.0 * SELDOM;
/// An end that waits is charged this share of its spacing. It is so little that an edge which the forests
/// disagree on is left to the root, where whole routes and their loads can be seen.
const WAITING: f64 = 0.045;
/// The root's work grows faster than the ends that it is left, so a large instance leaves it a smaller share: between
/// these numbers of items, the charge for waiting grows as their square root.
const WAITING_GROWS: [f64; 2] = [1000.0, 10_000.0];
/// Each endpoint keeps this many links, its best. The others were in next to no forest, and would only take time.
const LINKS_KEPT: usize = 5;

/// Gives the links their ranked costs, and drops the least promising. The ascent takes `steps` steps, or as
/// many as fit the span.
pub fn rank_links(task: &mut Task, steps: usize, span: Option<Span>) {
    let spacings = task.spacings();
    let graph = ForestGraph::new(task);
    let frequencies = ascent::frequencies(&graph, &spacings.raw, steps, span);
    for (link, frequency) in task.links.iter_mut().zip(&frequencies) {
        let spacing = (spacings[link.ends[0]] + spacings[link.ends[1]]) / 2.0;
        link.ranked_cost = (1.0 - frequency) * SELDOM * (link.cost + spacing);
    }
    let [small, large] = WAITING_GROWS;
    let charge = WAITING * ((task.items.len() as f64).clamp(small, large) / small).sqrt();
    let waiting = |(endpoint, frequency): (Endpoint, &f64)| {
        let spacing = spacings[endpoint];
        let to_depot = (1.0 - frequency) * SELDOM * (task.endpoints[endpoint].to_depot + spacing);
        to_depot.min(charge * spacing)
    };
    task.waiting = Some(task.endpoints.keys().zip(&frequencies[task.links.len()..]).map(waiting).collect());

    let mut kept: TiVec<LinkId, bool> = ti_vec![false; task.links.len()];
    let mut seen: TiVec<Endpoint, usize> = ti_vec![0; spacings.len()];
    for link in ascending(task.links.iter().map(|link| link.ranked_cost)).into_iter().map(LinkId::from) {
        for end in task.links[link].ends {
            seen[end] += 1;
            kept[link] |= seen[end] <= LINKS_KEPT;
        }
    }
    let mut kept = kept.into_iter();
    task.links.retain(|_| kept.next() == Some(true));
    task.ranked_share = RANKED_SHARE;
}

/// What a segment's ends will yet be charged: each its best link left, or else its wait.
pub fn estimate(task: &Task, frontier: &Frontier, segment: &Segment) -> f64 {
    // The fuller it is, the fewer customers can lie on its way to the depot, and the less that way achieves.
    let share = task.fullness(segment.load);
    let way_home = share * share * share;
    let charge = |end| {
        // Any end on a portal may take its links, so none can count on them.
        let links = if frontier.is_shared(end) { &[] } else { frontier.openings(end) };
        let charges = links.iter().map(|opening| task.links[opening.link].ranked_cost);
        charges.fold(frontier.waiting(end), f64::min) + way_home * task.endpoints[end].to_depot
    };
    segment.ends().into_iter().filter(|&end| end != AT_DEPOT).map(charge).sum()
}
