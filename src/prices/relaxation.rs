//! Solves the two-index relaxation by cutting planes. The program holds only the *core*, a small set of promising
//! edges. Each round improves the prices, prices all edges, chooses a new core, and adds cuts.

use super::NEIGHBOURS;
use super::cuts::{separate, separate_thoroughly};
use super::pricing::{Pricing, STEPS_PER_PAIR};
use super::program::{CoreEdge, LinearProgram};
use super::route_relaxation::RouteRelaxation;
use crate::metric::Neighbour;
use crate::order::sorted_by;
use crate::random::{Random, Stream};
use crate::{DEPOT, Instance};

/// The work ends after this many `rounds` in a row that each raise the bound by less than the share `gain`.
struct Patience {
    rounds: u32,
    gain: f64,
}

/// The lower bound can be patient, because its budget also ends it. Priced tables stop sooner, because their rounds
/// soon gain more than better prices would.
const FOR_BOUND: Patience = Patience { rounds: 60, gain: 1e-5 };
const FOR_TABLES: Patience = Patience { rounds: 25, gain: 1e-4 };
/// The fewest iterations in a round. The prices need about this many to adapt to the last round's cuts.
const ITERATIONS: u64 = 30;
/// The steps that it takes to put an edge into a new core.
const STEPS_PER_CORE_EDGE: u64 = 50;
/// The unit of the prices is at least the mean edge to the depot divided by this. That matters where customers
/// coincide in groups, so that the other edges of the core have no length.
const UNITS_PER_DEPOT_EDGE: f64 = 100.0;
/// No point has a number this high, so the two ends of an edge make one key for sorting.
const ABOVE_ANY_POINT: f64 = 1e6;

/// The price of the cut around a set of customers.
#[derive(Debug, Clone)]
pub struct CutPrice {
    /// The set's customers, in rising order.
    pub members: Vec<u32>,
    pub price: f64,
}

pub struct Relaxation {
    /// The prices of the round with the best bound. They are kept only for priced tables.
    best_prices: Option<Vec<CutPrice>>,
    program: LinearProgram,
    phase: RelaxationPhase,
    random: Random,
    value: f64,
    has_whole_costs: bool,
    idle_rounds: u32,
}

enum RelaxationPhase {
    Iterating { done: u64 },
    Pricing(Pricing),
}

impl Relaxation {
    pub fn new(instance: &Instance, nearest: &[Vec<Neighbour>]) -> Self {
        let near = nearest
            .iter()
            .enumerate()
            .skip(1)
            .flat_map(|(from, near)| near.iter().map(move |to| CoreEdge::between(from, to.point)));
        let edges = core(instance, near);
        let mean_cost = |to_depot: bool| {
            let chosen = edges.iter().filter(|edge| (edge.ends[0] == 0) == to_depot);
            let costs = chosen.map(|edge| instance.cost(edge.ends[0] as usize, edge.ends[1] as usize));
            let (sum, count) = costs.fold((0.0, 0.0), |(sum, count), cost| (sum + cost, count + 1.0));
            sum / f64::max(count, 1.0)
        };
        let unit = mean_cost(false).max(mean_cost(true) / UNITS_PER_DEPOT_EDGE);
        Self {
            best_prices: None,
            program: LinearProgram::new(instance, edges, if unit > 0.0 { unit } else { 1.0 }),
            phase: RelaxationPhase::Iterating { done: 0 },
            // The bound does not depend on the user's seed.
            random: Random::new(0, Stream::Polish, 1),
            value: 0.0,
            has_whole_costs: false,
            idle_rounds: 0,
        }
    }

    /// A relaxation for priced tables. It keeps its best prices, and omits the climb, whose price the tables cannot
    /// use.
    pub fn for_tables(instance: &Instance) -> Self {
        let mut relaxation = Self::new(instance, &instance.nearest_customers(NEIGHBOURS));
        relaxation.program.drop_climb(instance);
        Self { best_prices: Some(Vec::new()), ..relaxation }
    }

    fn is_for_tables(&self) -> bool {
        self.best_prices.is_some()
    }

    fn patience(&self) -> Patience {
        if self.is_for_tables() { FOR_TABLES } else { FOR_BOUND }
    }

    /// Continues with the stronger relaxation over q-routes, where that is worth trying.
    pub fn over_routes(self, instance: &Instance) -> Option<RouteRelaxation> {
        RouteRelaxation::new(instance, self.program)
    }

    pub fn best_prices(&self) -> &[CutPrice] {
        self.best_prices.as_deref().unwrap_or_default()
    }

    /// Whether the steps are enough for two rounds. With fewer, the relaxation does not beat the quick bounds.
    pub fn is_affordable(instance: &Instance, steps: f64) -> bool {
        steps >= (2 * STEPS_PER_PAIR * (instance.customers() as u64).pow(2)) as f64
    }

    /// Takes about `steps` steps, and returns how many.
    pub fn advance(&mut self, instance: &Instance, steps: u64) -> u64 {
        let (mut taken, pairs) = (0, (instance.customers() as u64).pow(2) / 2);
        let least_gain = self.patience().gain;
        while taken < steps && !self.has_stalled() {
            match &mut self.phase {
                RelaxationPhase::Iterating { done } => {
                    // A round iterates for at least as long as it will price.
                    let each = self.program.steps_per_iteration();
                    let wanted = ITERATIONS.max(STEPS_PER_PAIR * pairs / each);
                    let iterations = (wanted - *done).min(1 + steps / each);
                    self.program.iterate(iterations);
                    (*done, taken) = (*done + iterations, taken + iterations * each);
                    if *done == wanted {
                        self.phase = RelaxationPhase::Pricing(Pricing::new(&self.program));
                    }
                }
                RelaxationPhase::Pricing(pricing) if !pricing.is_done() => {
                    taken += pricing.advance(instance, &self.program, steps)
                }
                RelaxationPhase::Pricing(pricing) => {
                    let value = pricing.value(instance, &self.program);
                    if let Some(best) = self.best_prices.as_mut().filter(|_| value > self.value) {
                        let priced = self.program.cuts.iter().filter(|cut| cut.price != 0.0);
                        *best = priced
                            .map(|cut| CutPrice { members: cut.members.clone(), price: cut.price })
                            .collect();
                    }
                    self.idle_rounds =
                        if value > self.value * (1.0 + least_gain) { 0 } else { self.idle_rounds + 1 };
                    (self.value, self.has_whole_costs) = (self.value.max(value), pricing.has_whole_costs);
                    let flowing = self.program.edges.iter().copied().filter(|edge| edge.flow > 0.0);
                    self.program.edges = core(instance, flowing.chain(pricing.promising()));
                    taken += self.renew_cuts(instance, steps);
                    self.phase = RelaxationPhase::Iterating { done: 0 };
                }
            }
        }
        taken
    }

    fn renew_cuts(&mut self, instance: &Instance, steps: u64) -> u64 {
        let (is_for_tables, program) = (self.is_for_tables(), &mut self.program);
        program.drop_unpriced_cuts(instance);
        program.index_edges();
        separate(instance, program, &mut self.random, 2 * steps)
            + if is_for_tables { separate_thoroughly(instance, program, &mut self.random) } else { 0 }
            + program.index_cuts(instance)
            + STEPS_PER_CORE_EDGE * program.edges.len() as u64
    }

    pub fn value(&self) -> f64 {
        self.value
    }

    /// Whether every edge has a whole cost. It is false until all edges have been priced.
    pub fn has_whole_costs(&self) -> bool {
        self.has_whole_costs
    }

    pub fn has_stalled(&self) -> bool {
        self.idle_rounds >= self.patience().rounds
    }
}

/// A core of these edges and all those at the depot. An edge that is listed twice keeps its first flow.
fn core(instance: &Instance, edges: impl Iterator<Item = CoreEdge>) -> Vec<CoreEdge> {
    let edges: Vec<CoreEdge> =
        edges.chain((1..=instance.customers()).map(|customer| CoreEdge::between(DEPOT, customer))).collect();
    let mut edges = sorted_by(&edges, |CoreEdge { ends: [from, to], .. }| {
        f64::from(from) * ABOVE_ANY_POINT + f64::from(to)
    });
    edges.dedup_by_key(|edge| edge.ends);
    edges
}
