//! The trace-back (§3.3): the routes that the root's cell stands for.

use super::history::{LegKind, Path, Replay};
use super::items::{AT_DEPOT, Itemized};
use super::storage::Tables;
use crate::Point;
use crate::route::{Route, Visit};
use crate::scheme::ClusterId;
use serde::Serialize;

/// Routes through portals in the rounded instance.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Trace {
    /// The value of the root's cell.
    pub cost: f64,
    /// Each route's stops, without the depot.
    pub routes: Vec<Vec<Stop>>,
    /// For each cluster, the row of its table that the routes use.
    pub winners: Vec<usize>,
    /// Every edge of the routes.
    pub legs: Vec<Leg>,
    #[serde(skip)]
    pub(crate) visits: Vec<Route>,
}

#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify), tsify(missing_as_null))]
#[non_exhaustive]
pub struct Stop {
    /// The site of the stop.
    pub at: Point,
    /// None where the route only passes through a portal.
    pub customer: Option<Point>,
    pub amount: f64,
}

#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Leg {
    pub from: Point,
    pub to: Point,
    /// The cluster whose table added this edge.
    pub cluster: ClusterId,
    pub route: usize,
    pub kind: LegKind,
}

impl Tables {
    /// Traces the routes back from the root's cell. The run must be done.
    pub fn trace_back(&self) -> Trace {
        let itemized = &*self.itemized;
        let replay = self.replay_root();
        let mut winners = vec![0; self.of_cluster.len()];
        replay.cells.iter().for_each(|&(cluster, row)| winners[cluster] = row);

        let mut legs = Vec::new();
        for (route, path) in replay.finished.iter().enumerate() {
            legs.extend(path.edges.iter().filter_map(|edge| {
                let [from, to] = edge.ends.map(|endpoint| itemized.point(endpoint));
                (from != to).then_some(Leg { from, to, cluster: edge.cluster, route, kind: edge.kind() })
            }));
        }
        Trace {
            cost: self.of_cluster[0].rows[0].cost,
            routes: replay.finished.iter().map(|path| stops(itemized, path)).collect(),
            winners,
            legs,
            visits: replay.finished.iter().map(|path| visits(itemized, path)).collect(),
        }
    }

    /// The routes of a run that is done, without the details that only pictures need.
    pub(crate) fn routes(&self) -> Vec<Route> {
        self.replay_root().finished.iter().map(|path| visits(&self.itemized, path)).collect()
    }

    fn replay_root(&self) -> Replay {
        self.replay(0, self.of_cluster[0].rows[0].history)
    }
}

fn stops(itemized: &Itemized, path: &Path) -> Vec<Stop> {
    let mut stops: Vec<Stop> = Vec::new();
    for mark in path.marks.iter().filter(|mark| mark.endpoint != AT_DEPOT) {
        let at = itemized.point(mark.endpoint);
        // A pass through a site is left out if the route also stops there just before or after.
        if stops.last().is_some_and(|last| last.at == at && last.customer.is_none()) {
            stops.pop();
        }
        if mark.serves {
            let Visit { customer, load } = itemized.items[itemized.endpoints[mark.endpoint].item].visits[0];
            stops.push(Stop { at, customer: Some(customer), amount: itemized.instance.amount(load) });
        } else if stops.last().is_none_or(|last| last.at != at) {
            stops.push(Stop { at, customer: None, amount: 0.0 });
        }
    }
    stops
}

fn visits(itemized: &Itemized, path: &Path) -> Route {
    let mut route = Route::new();
    let mut served = path.marks.iter().filter(|mark| mark.serves);
    while let Some(mark) = served.next() {
        let item = &itemized.items[itemized.endpoints[mark.endpoint].item];
        if mark.endpoint == item.ends[0] {
            route.extend(&item.visits);
        } else {
            route.extend(item.visits.iter().rev());
        }
        if item.ends[0] != item.ends[1] {
            served.next();
        }
    }
    route
}
