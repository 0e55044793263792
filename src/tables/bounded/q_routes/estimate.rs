//! What a bounded table ranks by: a segment's cheapest priced completion, within its spare capacity and
//! starting with links that are still undecided. Not the paper's.

use super::prices::{QUnits, priced_paths};
use crate::tables::bounded::Allowance;
use crate::tables::bounded::frontier::Frontier;
use crate::tables::bounded::task::Task;
use crate::tables::{AT_DEPOT, Endpoint, Segment};
use std::sync::Arc;
use typed_index_collections::{TiVec, ti_vec};

/// The least sum is sought in this many lanes of buckets, so that no comparison waits for the one before it.
const LANES: usize = 4;
/// Other segments may take a completion's items first, and leave the segment a long way home. This is charged
/// for that, as a share of the longest edge.
const RISK: f32 = 0.015;
/// An end that waits has lost its near partners, so it is charged this many usual edges.
const WAITING_EDGES: f64 = 3.0;
/// It is also charged this share of the way to the depot, which it must take after all if it finds no partner.
const WAITING_WAY_HOME: f64 = 0.2;

/// For each endpoint, what an end that waits there is charged.
pub fn waiting_charges(task: &Task) -> TiVec<Endpoint, f64> {
    task.spacings()
        .iter()
        .zip(&task.endpoints)
        .map(|(spacing, at)| WAITING_EDGES * spacing + WAITING_WAY_HOME * at.to_depot)
        .collect()
}

/// For each number of buckets, the two cheapest ways to the depot that differ in their first step.
#[derive(Default, Clone)]
struct Ways {
    best: Vec<f32>,
    second: Vec<f32>,
    via: Vec<Endpoint>,
}

#[derive(Default, Clone)]
struct Outlook {
    as_of: u32,
    ascending: Ways,
    /// The same backwards, so that the ways of two ends that share the spare capacity line up.
    descending: Ways,
}

/// The priced ways to the depot, laid out endpoint by endpoint for the estimator's loops.
pub struct Completions {
    units: QUnits,
    onward: Ways,
}

impl Completions {
    pub fn new(task: &Task, allowance: Allowance) -> Self {
        let (paths, units) = priced_paths(task, allowance);
        let mut onward = Ways::default();
        for endpoint in task.endpoints.keys() {
            let ways = || (0..=units.buckets).map(|buckets| paths.label(endpoint, buckets));
            onward.best.extend(ways().map(|way| way.cost[0]));
            onward.second.extend(ways().map(|way| way.cost[1]));
            onward.via.extend(ways().map(|way| way.next[0]));
        }
        Self { units, onward }
    }
}

pub struct Estimator {
    completions: Arc<Completions>,
    outlooks: TiVec<Endpoint, Outlook>,
}

impl Estimator {
    pub fn new(task: &Task, completions: Arc<Completions>) -> Self {
        Self { completions, outlooks: ti_vec![Outlook::default(); task.endpoints.len()] }
    }

    pub fn units(&self) -> QUnits {
        self.completions.units
    }

    /// Frees the memory of an endpoint that no segment ends at any more.
    pub fn forget(&mut self, endpoint: Endpoint) {
        self.outlooks[endpoint] = Outlook::default();
    }

    /// Whether an end with no link left does better to go to the depot than to wait.
    pub fn goes_home(&self, task: &Task, frontier: &Frontier, segment: &Segment, end: Endpoint) -> bool {
        let units = self.units();
        let onward = self.completions.onward.best
            [end.index() * (units.buckets + 1) + units.spare(task.capacity(), segment.load)];
        units.to_depot(task, end) < (frontier.waiting(end) * units.per_cost) as f32 + onward
    }

    pub fn estimate(&mut self, task: &Task, frontier: &Frontier, segment: &Segment) -> f32 {
        self.completion(task, frontier, segment) + RISK
    }

    fn completion(&mut self, task: &Task, frontier: &Frontier, segment: &Segment) -> f32 {
        let [a, b] = segment.ends();
        let spare = self.units().spare(task.capacity(), segment.load);
        self.look_out(task, frontier, b);
        if a == AT_DEPOT {
            return self.outlooks[b].ascending.best[spare];
        }
        self.look_out(task, frontier, a);

        let (a, b) = (&self.outlooks[a].ascending, &self.outlooks[b].descending);
        let (from, length) = (self.units().buckets - spare, (spare + 1).next_multiple_of(LANES));
        let (a_best, a_second, a_via) = (&a.best[..length], &a.second[..length], &a.via[..length]);
        let (b_best, b_second, b_via) =
            (&b.best[from..][..length], &b.second[from..][..length], &b.via[from..][..length]);
        let mut least = [f32::INFINITY; LANES];
        for chunk in 0..length / LANES {
            for (lane, least) in least.iter_mut().enumerate() {
                let i = chunk * LANES + lane;
                let apart = min(a_best[i] + b_second[i], a_second[i] + b_best[i]);
                *least = min(*least, if a_via[i] == b_via[i] { apart } else { a_best[i] + b_best[i] });
            }
        }
        least.into_iter().fold(f32::INFINITY, min)
    }

    fn look_out(&mut self, task: &Task, frontier: &Frontier, endpoint: Endpoint) {
        let (units, outlook) = (self.completions.units, &mut self.outlooks[endpoint]);
        if outlook.as_of == frontier.changed(endpoint) {
            return;
        }
        outlook.as_of = frontier.changed(endpoint);
        let (ways, size) = (&mut outlook.ascending, units.buckets + 1);
        ways.reset(size, units.to_depot(task, endpoint));
        if frontier.ends_wait() {
            // After its wait, an end is taken to go on as well as it could have from the start.
            let waiting = (frontier.waiting(endpoint) * units.per_cost) as f32;
            for (buckets, onward) in
                self.completions.onward.best[endpoint.index() * size..][..size].iter().enumerate()
            {
                ways.best[buckets] = min(ways.best[buckets], waiting + onward);
                ways.second[buckets] = ways.best[buckets];
            }
        }
        for opening in frontier.openings(endpoint) {
            let link = &task.links[opening.link];
            let (start, next) = (link.ends[opening.side], link.ends[1 - opening.side]);
            let cost = if start == endpoint { link.cost } else { task.cost(endpoint, next) };
            let (cost, own) = ((cost * units.per_cost) as f32, [start, task.endpoints[start].opposite]);
            let (best, second, via) =
                (&mut ways.best[..size], &mut ways.second[..size], &mut ways.via[..size]);
            let (onward, range) = (&self.completions.onward, next.index() * size..(next.index() + 1) * size);
            let (first, other, step) =
                (&onward.best[range.clone()], &onward.second[range.clone()], &onward.via[range]);
            for buckets in 0..size {
                let returns = (step[buckets] == own[0]) | (step[buckets] == own[1]);
                let cost = cost + if returns { other[buckets] } else { first[buckets] };
                let better = cost < best[buckets];
                second[buckets] = min(second[buckets], if better { best[buckets] } else { cost });
                via[buckets] = if better { next } else { via[buckets] };
                best[buckets] = min(best[buckets], cost);
            }
        }
        outlook.descending.mirror(ways, size);
    }
}

impl Ways {
    /// Only the way straight to the depot, then padding that no sum can win with.
    fn reset(&mut self, size: usize, home: f32) {
        for costs in [&mut self.best, &mut self.second] {
            costs.clear();
            costs.resize(size + LANES, f32::INFINITY);
            costs[..size].fill(home);
        }
        self.via.clear();
        self.via.resize(size + LANES, AT_DEPOT);
    }

    fn mirror(&mut self, ways: &Self, size: usize) {
        self.best.clone_from(&ways.best);
        self.second.clone_from(&ways.second);
        self.via.clone_from(&ways.via);
        self.best[..size].reverse();
        self.second[..size].reverse();
        self.via[..size].reverse();
    }
}

/// No cost is NaN, so this does without the care that `f32::min` takes.
#[inline]
fn min(a: f32, b: f32) -> f32 {
    if b < a { b } else { a }
}
