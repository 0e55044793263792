//! Cutting planes for the two-index formulation, in rounds: improve the prices, price all edges, renew the
//! core, add cuts.

use super::cuts::{separate, separate_thoroughly};
use super::pricing::Pricing;
use super::program::{Edge, Program};
use super::route_relaxation::RouteRelaxation;
use crate::metric::Neighbour;
use crate::order::sorted_by;
use crate::random::{Random, Stream};
use crate::{DEPOT, Instance};

/// The work ends after so many rounds, none of which gains this share.
struct Patience {
    rounds: u32,
    gain: f64,
}

/// The bound has a budget that ends it too. Priced tables have none, and soon gain more than better prices would.
const FOR_BOUND: Patience = Patience { rounds: 60, gain: 1e-5 };
const FOR_TABLES: Patience = Patience { rounds: 25, gain: 1e-4 };
/// The fewest iterations in a round.
const ITERATIONS: u64 = 30;

/// The price of the cut around a set of customers.
#[derive(Debug, Clone)]
pub struct CutPrice {
    /// In rising order.
    pub members: Vec<u32>,
    pub price: f64,
}

pub struct Relaxation {
    /// Those of the round that proved the most, if they are wanted.
    best_prices: Option<Vec<CutPrice>>,
    program: Program,
    phase: Phase,
    random: Random,
    value: f64,
    has_whole_costs: bool,
    idle_rounds: u32,
}

enum Phase {
    Iterating { done: u64 },
    Pricing(Pricing),
}

impl Relaxation {
    pub fn new(instance: &Instance, nearest: &[Vec<Neighbour>]) -> Self {
        let near = nearest
            .iter()
            .enumerate()
            .skip(1)
            .flat_map(|(from, near)| near.iter().map(move |to| Edge::between(from, to.point)));
        let edges = core(instance, near);
        let mean_cost = |to_depot: bool| {
            let chosen = edges.iter().filter(|edge| (edge.ends[0] == 0) == to_depot);
            let costs = chosen.map(|edge| instance.cost(edge.ends[0] as usize, edge.ends[1] as usize));
            let (sum, count) = costs.fold((0.0, 0.0), |(sum, count), cost| (sum + cost, count + 1.0));
            sum / f64::max(count, 1.0)
        };
        // Where the customers coincide in groups, only the edges to the depot have a length.
        let unit = mean_cost(false).max(mean_cost(true) / 100.0);
        Self {
            best_prices: None,
            program: Program::new(instance, edges, if unit > 0.0 { unit } else { 1.0 }),
            phase: Phase::Iterating { done: 0 },
            // The bound does not depend on the user's seed.
            random: Random::new(0, Stream::Polish, 1),
            value: 0.0,
            has_whole_costs: false,
            idle_rounds: 0,
        }
    }

    /// For priced tables, which need the prices themselves, and have no use for the climb's.
    pub fn for_tables(instance: &Instance) -> Self {
        let mut relaxation = Self::new(instance, &instance.nearest_customers(5));
        relaxation.program.drop_climb(instance);
        Self { best_prices: Some(Vec::new()), ..relaxation }
    }

    fn is_for_tables(&self) -> bool {
        self.best_prices.is_some()
    }

    fn patience(&self) -> Patience {
        if self.is_for_tables() { FOR_TABLES } else { FOR_BOUND }
    }

    /// Goes on with the stronger relaxation, where that is worth trying.
    pub fn over_routes(self, instance: &Instance) -> Option<RouteRelaxation> {
        RouteRelaxation::new(instance, self.program)
    }

    pub fn best_prices(&self) -> &[CutPrice] {
        self.best_prices.as_deref().unwrap_or_default()
    }

    /// Two rounds. With fewer, it does not beat the quick bounds.
    pub fn least_steps(customers: usize) -> f64 {
        12.0 * customers as f64 * customers as f64
    }

    /// Takes about `steps` steps, and returns how many.
    pub fn advance(&mut self, instance: &Instance, steps: u64) -> u64 {
        let (mut taken, pairs) = (0, (instance.customers() as u64).pow(2) / 2);
        let least_gain = self.patience().gain;
        while taken < steps && !self.has_stalled() {
            match &mut self.phase {
                Phase::Iterating { done } => {
                    // A round iterates for at least as long as it will price.
                    let each = self.program.steps_per_iteration();
                    let wanted = ITERATIONS.max(6 * pairs / each);
                    let iterations = (wanted - *done).min(1 + steps / each);
                    self.program.iterate(iterations);
                    (*done, taken) = (*done + iterations, taken + iterations * each);
                    if *done == wanted {
                        self.phase = Phase::Pricing(Pricing::new(&self.program));
                    }
                }
                Phase::Pricing(pricing) if !pricing.is_done() => {
                    taken += pricing.advance(instance, &self.program, steps)
                }
                Phase::Pricing(pricing) => {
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
                    self.phase = Phase::Iterating { done: 0 };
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
            + 50 * program.edges.len() as u64
    }

    pub fn value(&self) -> f64 {
        self.value
    }

    /// Known once all edges were priced.
    pub fn has_whole_costs(&self) -> bool {
        self.has_whole_costs
    }

    pub fn has_stalled(&self) -> bool {
        self.idle_rounds >= self.patience().rounds
    }
}

/// These edges and all those at the depot, each once and with the flow of its first mention.
fn core(instance: &Instance, edges: impl Iterator<Item = Edge>) -> Vec<Edge> {
    let edges: Vec<Edge> =
        edges.chain((1..=instance.customers()).map(|customer| Edge::between(DEPOT, customer))).collect();
    let mut edges = sorted_by(&edges, |Edge { ends: [from, to], .. }| f64::from(from) * 1e6 + f64::from(to));
    edges.dedup_by_key(|edge| edge.ends);
    edges
}
