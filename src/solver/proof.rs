//! The last step, which fills priced tables until the lower bound is within a gap of the cost. It is not in the
//! paper.

use super::parameters::MOST_GAP;
use super::{Progress, SolveError, Solver};
use crate::budget::Span;
use crate::prices::{NEARLY_DONE, meets};
use crate::route::{Route, orient, total_cost};
use crate::scheme::{Hierarchy, straighten};
use crate::tables::Itemized;
use crate::tables::priced::{Exhausted, ItemNetwork, Obstacle, PricedRound, Search, obstacle};
use crate::{Error, Instance, Point};
use serde::{Deserialize, Serialize};
use std::sync::Arc;

/// Each round compares this many clusterings, and takes the one whose tables are expected to be smallest.
const CLUSTERINGS: u32 = 16;
/// The bound aims this share above what a gap needs, so that the claim holds however its product is rounded.
const AIM_ABOVE: f64 = 1e-9;

/// The result of asking for a gap.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify), tsify(missing_as_null))]
#[non_exhaustive]
pub struct Proof {
    /// G, as it was asked for.
    pub gap: f64,
    pub outcome: ProofOutcome,
    /// The cost of the tables' routes, if they beat those of the other stages.
    pub cost: Option<f64>,
}

/// Whether a gap is proved, or else why not. The lower bound holds in every case.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum ProofOutcome {
    /// The cost is at most 1 + G times the lower bound.
    Reached,
    /// The tables have not ended: they were stopped, or are still at work.
    Stopped,
    OutOfTime,
    /// With no time limit, the tables have a limit on their work, which a greater effort raises.
    OutOfSteps,
    OutOfMemory,
    /// The tables have solved an easier problem, whose optimum is too low to prove the gap. In that problem each edge
    /// costs the cheaper of its two directions, and split deliveries travel by shortest paths.
    Relaxed,
    /// The tables were not tried.
    TooManyCustomers,
    /// The tables were not tried, because the demands split into too many units.
    SplitDelivery,
}

impl ProofOutcome {
    /// The outcome, if it is known before any table is filled.
    pub(super) fn foreseen(instance: &Instance) -> Option<Self> {
        match obstacle(instance) {
            Some(Obstacle::Customers { .. }) => Some(Self::TooManyCustomers),
            Some(Obstacle::Units { .. }) => Some(Self::SplitDelivery),
            // The tables visit each unit once, so their bound would not hold for routes that take such a shortcut.
            None => instance.keeps_shortcuts_for_bounds().then_some(Self::TooManyCustomers),
        }
    }
}

/// What priced tables are to prove. If it is set after a solve has ended, no time limit applies to it.
#[derive(Debug, Clone, Copy, Deserialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
pub struct ProofGoal {
    pub gap: f64,
    /// The proof ends when the solve's priced tables have taken this many steps in all. Steps are counted alike on
    /// every machine. By default the tables get as many as in a solve with no time limit.
    #[serde(default)]
    pub steps: Option<f64>,
}

/// What a picture of the proof needs.
#[derive(Debug, Clone, Serialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct ProofRecord {
    /// B, the bound that the prices prove alone.
    pub priced_bound: f64,
    /// The edges that the last round left live, including those at the depot. All others are struck out.
    pub edges: Vec<PricedEdge>,
    pub rounds: Vec<PricedRound>,
    pub steps: f64,
}

#[derive(Debug, Clone, Copy, Serialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct PricedEdge {
    pub from: Point,
    pub to: Point,
    /// A round strikes the edge out if this is above its limit.
    pub reduced_cost: f64,
}

pub(super) struct Proving {
    goal: ProofGoal,
    /// Whether the solve's time limit applies, and its span once the tables have begun.
    is_timed: bool,
    time: Option<Span>,
    /// The bound when the tables began on this goal.
    first_bound: Option<f64>,
    search: Option<Box<Search>>,
    rounds: Vec<PricedRound>,
    /// The tables' routes and their cost, if they were the best when they were found.
    routes: Option<(Vec<Route>, f64)>,
    /// Why the tables ended short of the goal.
    failure: Option<ProofOutcome>,
}

impl Proving {
    pub fn new(goal: ProofGoal) -> Self {
        Self {
            goal,
            is_timed: true,
            time: None,
            first_bound: None,
            search: None,
            rounds: Vec::new(),
            routes: None,
            failure: None,
        }
    }

    /// The least bound that proves the gap.
    fn wanted(&self, cost: f64) -> f64 {
        cost.min(cost / (1.0 + self.goal.gap) * (1.0 + AIM_ABOVE))
    }

    fn why_it_must_end(&self) -> Option<ProofOutcome> {
        let steps = self.search.as_ref().map_or(0.0, |search| search.steps as f64);
        match self.search.as_ref().and_then(|search| search.exhausted) {
            Some(Exhausted::Solved) => Some(ProofOutcome::Relaxed),
            Some(Exhausted::Memory) => Some(ProofOutcome::OutOfMemory),
            None if self.goal.steps.is_some_and(|most| steps >= most) => Some(ProofOutcome::OutOfSteps),
            None => self.time.is_some_and(|time| time.is_over()).then_some(ProofOutcome::OutOfTime),
        }
    }
}

impl Solver {
    /// Works for a few milliseconds on priced tables, if a gap is set. This step is not in the paper.
    pub fn prove(&mut self) -> Result<Progress, Error> {
        self.expect_trials_done("prove")?;
        let (cost, bound) = (self.driven_routes().2, self.lower_bound.value());
        let Some(proving) = &mut self.proving else { return Ok(self.progress(1.0)) };
        if proving.first_bound.is_none() && proving.is_timed {
            proving.time = self.schedule.proof();
        }
        let (first_bound, wanted) = (*proving.first_bound.get_or_insert(bound), proving.wanted(cost));
        proving.failure = self.plan.unprovable.or_else(|| proving.why_it_must_end());
        if proving.failure.is_some() || self.has_proved(wanted) {
            self.rest_proof();
            return Ok(self.progress(1.0));
        }
        self.fill_priced_tables(wanted, cost);
        // Only the next call can tell whether it is done.
        Ok(self.progress(((bound - first_bound) / (wanted - first_bound)).min(NEARLY_DONE)))
    }

    fn fill_priced_tables(&mut self, wanted: f64, cost: f64) {
        let search = self.proving.as_mut().and_then(|proving| proving.search.take());
        let mut search = search.unwrap_or_else(|| self.new_search().into());
        let round = search.advance(wanted);
        self.lower_bound.raise(search.bound);
        // Only the end of a round, or of the search, can bring new routes.
        let found = search.best.as_ref().filter(|_| round.is_some() || search.exhausted.is_some());
        let routes = found.and_then(|(routes, _)| self.if_better(search.network.visits(routes), cost));
        if let Some(proving) = &mut self.proving {
            proving.routes = routes.or(proving.routes.take());
            proving.rounds.extend(round);
            proving.search = Some(search);
        }
    }

    /// Returns the routes with their cost, if they beat the best so far. `driven` is the cost of the best so far,
    /// with each route in its cheaper direction.
    fn if_better(&self, routes: Vec<Route>, driven: f64) -> Option<(Vec<Route>, f64)> {
        let mut routes = straighten(&self.instance, routes);
        let is_shorter = !meets(orient(&self.instance, &mut routes).iter().sum(), driven);
        let cost = total_cost(&self.instance, &routes);
        (is_shorter && cost < self.best_cost()).then_some((routes, cost))
    }

    fn new_search(&mut self) -> Search {
        let instance = self.instance.for_bounds();
        let network = ItemNetwork::new(Itemized::indivisible(&instance, self.round(), false).into());
        Search::new(network.into(), self.clusterings_to_price())
    }

    /// The clusterings that the rounds choose among: the first ones of this solve, in order.
    pub(crate) fn clusterings_to_price(&mut self) -> Arc<[Hierarchy]> {
        (0..CLUSTERINGS).map_while(|index| self.hierarchy(index).ok()).collect()
    }

    fn has_proved(&self, wanted: f64) -> bool {
        let from_table = self.trials.best().map_or(0.0, |best| self.bound_from_table(best));
        meets(self.lower_bound.value().max(from_table), wanted)
    }

    /// Sets a new goal, and keeps what has been proved.
    pub(super) fn aim_at(&mut self, goal: ProofGoal) -> Result<(), Error> {
        self.expect_trials_done("prove")?;
        if !(0.0..=MOST_GAP).contains(&goal.gap) {
            return Err(SolveError::BadParameter {
                name: "gap",
                value: goal.gap,
                least: 0.0,
                most: MOST_GAP,
            }
            .into());
        }
        let goal = ProofGoal { steps: goal.steps.or(Some(self.schedule.untimed_priced_steps())), ..goal };
        let earlier = self.proving.take().unwrap_or_else(|| Proving::new(goal));
        self.proving =
            Some(Proving { goal, is_timed: false, time: None, first_bound: None, failure: None, ..earlier });
        Ok(())
    }

    /// Frees the tables of an unfinished round.
    pub(super) fn rest_proof(&mut self) {
        if let Some(Proving { search: Some(search), .. }) = &mut self.proving {
            search.rest();
        }
    }

    pub(super) fn proof_routes(&self) -> Option<&(Vec<Route>, f64)> {
        self.proving.as_ref()?.routes.as_ref()
    }

    pub(super) fn proof_rounds(&self) -> usize {
        self.proving.as_ref().map_or(0, |proving| proving.rounds.len())
    }

    /// The state of the proof, given the cost of the best routes.
    pub(super) fn proof(&self, cost: f64) -> Option<Proof> {
        let proving = self.proving.as_ref()?;
        let outcome = if self.has_proved(proving.wanted(cost)) {
            ProofOutcome::Reached
        } else {
            self.plan.unprovable.or(proving.failure).unwrap_or(ProofOutcome::Stopped)
        };
        Some(Proof { gap: proving.goal.gap, outcome, cost: proving.routes.as_ref().map(|routes| routes.1) })
    }

    /// None until there are prices.
    pub(super) fn proof_record(&self) -> Option<ProofRecord> {
        let Proving { search, rounds, .. } = self.proving.as_ref()?;
        let Search { network, prices, steps, .. } = &**search.as_ref()?;
        let (prices, limit) = (prices.as_ref()?, rounds.last().map_or(0.0, |round| round.limit));
        let point = |node: usize| network.itemized.point(node.into());
        let pairs = (1..=network.items()).flat_map(|to| (0..to).map(move |from| (from, to)));
        let edges = pairs.filter_map(|(from, to)| {
            let edge =
                PricedEdge { from: point(from), to: point(to), reduced_cost: prices.reduced_cost(from, to) };
            (edge.reduced_cost <= limit && edge.from != edge.to).then_some(edge)
        });
        Some(ProofRecord {
            priced_bound: prices.bound,
            edges: edges.collect(),
            rounds: rounds.clone(),
            steps: *steps as f64,
        })
    }
}
