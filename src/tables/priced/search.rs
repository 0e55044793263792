//! Rounds of priced tables with a rising limit τ on the slack.
//!
//! A round keeps every row that routes of cost at most B + τ can have. So a row at its root is an optimum, and an
//! empty root proves that no routes are that cheap.

use super::fill::PricedFill;
use super::limits::RisingLimits;
use super::network::{ItemNetwork, Node};
use super::plan::MergePlan;
use super::slack::{LiveGraph, Prices};
use crate::prices::{BELOW_ANY_SUM, CutPrice, Relaxation, RouteRelaxation, Subsets, meets};
use crate::scheme::Hierarchy;
use serde::Serialize;
use std::sync::Arc;

/// The steps, each a few arithmetic operations, of one call of [`Search::advance`].
const BATCH: u64 = 500_000;
/// The memory for the rows of one round. Growing lists take up to as much again, and WebAssembly never frees memory.
const MOST_BYTES: usize = 150_000_000;
/// Where many routes tie, rows multiply however good the prices are. So once the rounds have taken this many steps,
/// the search enumerates the subsets of the items instead, if that takes at most `MOST_SUBSET_STEPS`.
const STEPS_BEFORE_SUBSETS: u64 = 3_000_000;
const MOST_SUBSET_STEPS: f64 = 1e8;
/// On short routes the relaxation over q-routes proves more than the tables can. It takes about this many steps, so
/// it starts only after the rounds have taken as many.
const STEPS_BEFORE_ROUTES: u64 = 200_000_000;

/// Why more rounds would prove no more.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Exhausted {
    /// The bound is the network's optimum.
    Solved,
    Memory,
}

/// A round that was finished.
#[derive(Debug, Clone, Serialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify), tsify(missing_as_null))]
#[serde(rename_all = "camelCase")]
pub struct PricedRound {
    /// τ, the limit on the slack.
    pub limit: f64,
    /// The lower bound at the end of the round.
    pub bound: f64,
    /// The number of live edges, without those at the depot.
    pub live_edges: usize,
    pub rows: usize,
    /// The index of the clustering that the round used.
    pub clustering: usize,
    /// For each cluster, the number of its rows. None if an empty table ended the round before that cluster.
    pub tables: Vec<Option<usize>>,
}

enum Phase {
    Pricing(Box<Relaxation>),
    Between,
    /// The clusterings are compared one at a time. `ceiling` is B + τ, the highest cost that the round allows.
    Planning {
        ceiling: f64,
        graph: LiveGraph,
        next: usize,
        best: Option<(usize, MergePlan)>,
    },
    Filling {
        ceiling: f64,
        clustering: usize,
        fill: Box<PricedFill>,
    },
    Enumerating(Box<Subsets>),
}

pub struct Search {
    pub network: Arc<ItemNetwork>,
    pub clusterings: Arc<[Hierarchy]>,
    pub prices: Option<Prices>,
    phase: Phase,
    /// The relaxation over q-routes, from the end of the first relaxation until it stalls itself.
    over_routes: Option<Box<RouteRelaxation>>,
    limits: RisingLimits,
    pub most_bytes: usize,
    /// After this many steps of rounds, the search enumerates subsets if it can. None once that has been decided.
    pub enumerate_after: Option<u64>,
    /// No routes of the network cost less.
    pub bound: f64,
    /// The cheapest routes that a root has had, and their cost.
    pub best: Option<(Vec<Vec<Node>>, f64)>,
    pub exhausted: Option<Exhausted>,
    pub steps: u64,
    steps_to_price: u64,
}

impl Search {
    /// There must be at least one item and one clustering.
    pub fn new(network: Arc<ItemNetwork>, clusterings: Arc<[Hierarchy]>) -> Self {
        Self {
            phase: Phase::Pricing(Relaxation::for_tables(&network.instance).into()),
            network,
            clusterings,
            prices: None,
            over_routes: None,
            limits: RisingLimits::default(),
            most_bytes: MOST_BYTES,
            enumerate_after: Some(STEPS_BEFORE_SUBSETS),
            bound: 0.0,
            best: None,
            exhausted: None,
            steps: 0,
            steps_to_price: 0,
        }
    }

    /// Makes the rounds use these prices.
    pub fn set_prices(&mut self, cuts: &[CutPrice]) {
        let prices = Prices::new(&self.network, cuts);
        self.raise(prices.bound - prices.tolerance);
        self.steps_to_price = self.steps;
        (self.prices, self.phase) = (Some(prices), Phase::Between);
    }

    /// Works for a few milliseconds towards a bound of `wanted`. Returns the round that it finished, if any.
    pub fn advance(&mut self, wanted: f64) -> Option<PricedRound> {
        let network = &*self.network.clone();
        if self.prices.is_some()
            && self.enumerate_after.take_if(|steps| self.steps >= self.steps_to_price + *steps).is_some()
            && let Some(subsets) = Subsets::new(&network.instance, MOST_SUBSET_STEPS)
        {
            self.phase = Phase::Enumerating(subsets.into());
        }
        // This relaxation finds no routes, so it is of no use to the exact mode, whose `wanted` is infinite.
        if wanted.is_finite()
            && self.steps >= self.steps_to_price + STEPS_BEFORE_ROUTES
            && let Some(relaxation) = self.over_routes.take()
        {
            self.relax_over_routes(relaxation);
            return None;
        }
        match std::mem::replace(&mut self.phase, Phase::Between) {
            Phase::Pricing(mut relaxation) => {
                self.steps += relaxation.advance(&network.instance, BATCH);
                self.raise(relaxation.value());
                if relaxation.has_stalled() || meets(self.bound, wanted) {
                    self.set_prices(relaxation.best_prices());
                }
                if relaxation.has_stalled() {
                    self.over_routes = relaxation.over_routes(&network.instance).map(Box::new);
                } else {
                    self.phase = Phase::Pricing(relaxation);
                }
            }
            Phase::Between => self.start_round(wanted),
            Phase::Planning { ceiling, graph, next, best } => {
                let plan = MergePlan::new(network, &graph, &self.clusterings[next]);
                self.steps += plan.steps;
                let best = best.filter(|(_, best)| best.size <= plan.size).unwrap_or((next, plan));
                self.phase = if next + 1 < self.clusterings.len() {
                    Phase::Planning { ceiling, graph, next: next + 1, best: Some(best) }
                } else {
                    Phase::Filling {
                        ceiling,
                        clustering: best.0,
                        fill: PricedFill::new(network, graph, best.1).into(),
                    }
                };
            }
            Phase::Filling { ceiling, clustering, mut fill } => {
                let before = fill.steps;
                fill.advance(network, BATCH);
                self.steps += fill.steps - before;
                if fill.is_done() {
                    return Some(self.finish_round(ceiling, clustering, &fill));
                } else if fill.bytes() > self.most_bytes {
                    self.limits.overflowed(self.limit_of(ceiling));
                } else {
                    self.phase = Phase::Filling { ceiling, clustering, fill };
                }
            }
            Phase::Enumerating(mut subsets) => {
                self.steps += subsets.advance(BATCH);
                if subsets.optimum().is_some() {
                    let mut routes = subsets.routes();
                    routes.iter_mut().flatten().for_each(|item| *item += 1);
                    self.conclude(Some(routes), f64::INFINITY);
                } else {
                    self.phase = Phase::Enumerating(subsets);
                }
            }
        }
        None
    }

    fn relax_over_routes(&mut self, mut relaxation: Box<RouteRelaxation>) {
        self.steps += relaxation.advance(&self.network.instance);
        self.raise(relaxation.value());
        self.over_routes = (!relaxation.has_stalled()).then_some(relaxation);
        if matches!(self.phase, Phase::Planning { ceiling, .. } | Phase::Filling { ceiling, .. } if ceiling < self.bound)
        {
            self.phase = Phase::Between;
        }
    }

    /// Frees the tables of the current round. That round starts again if the search continues.
    pub fn rest(&mut self) {
        if matches!(self.phase, Phase::Filling { .. }) {
            self.phase = Phase::Between;
        }
    }

    fn limit_of(&self, ceiling: f64) -> f64 {
        ceiling - self.prices.as_ref().map_or(0.0, |prices| prices.bound)
    }

    fn start_round(&mut self, wanted: f64) {
        let Some(prices) = &self.prices else { return };
        let is_whole = self.network.has_whole_costs;
        // With whole costs, it is enough to rule out every cost up to the last whole number below `wanted`.
        let enough = if is_whole { (wanted * BELOW_ANY_SUM).ceil() - 1.0 } else { wanted };
        let Some(limit) =
            self.limits.next(prices.bound.max(self.network.longest_trip), enough - prices.bound)
        else {
            self.exhausted = Some(Exhausted::Memory);
            return;
        };
        let ceiling = if limit == enough - prices.bound { enough } else { prices.bound + limit };
        let ceiling = self.bound.max(if is_whole { ceiling.floor() } else { ceiling });
        self.steps += (self.network.items() as u64).pow(2);
        self.phase =
            Phase::Planning { ceiling, graph: prices.live(&self.network, ceiling), next: 0, best: None };
    }

    fn finish_round(&mut self, ceiling: f64, clustering: usize, fill: &PricedFill) -> PricedRound {
        self.limits.finished(self.limit_of(ceiling), fill.steps);
        let beyond = if self.network.has_whole_costs { ceiling + 1.0 } else { ceiling };
        self.conclude(fill.routes(), beyond);
        let rows_of =
            |part: &Option<usize>| part.map_or(Some(1), |part| fill.origins.get(part).map(Vec::len));
        PricedRound {
            limit: self.limit_of(ceiling),
            bound: self.bound,
            live_edges: fill.live_edges(),
            rows: fill.rows(),
            clustering,
            tables: fill.plan.part_of.iter().map(rows_of).collect(),
        }
    }

    /// Records a result: either `routes` are an optimum, or every optimum costs at least `beyond`.
    fn conclude(&mut self, routes: Option<Vec<Vec<Node>>>, beyond: f64) {
        if let Some(routes) = routes {
            let cost = self.network.total_cost(&routes);
            if self.best.as_ref().is_none_or(|best| cost < best.1) {
                self.best = Some((routes, cost));
            }
        }
        // Slack is rounded down, so a root may have routes that cost more than the ceiling. Those need not be
        // optimal.
        let least = self.best.as_ref().map_or(f64::INFINITY, |best| best.1);
        self.raise(least.min(beyond) * BELOW_ANY_SUM);
        self.exhausted = (least <= beyond).then_some(Exhausted::Solved);
    }

    fn raise(&mut self, bound: f64) {
        self.bound = self.bound.max(if self.network.has_whole_costs { bound.ceil() } else { bound });
    }
}
