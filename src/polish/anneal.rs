//! The annealing: which steps are accepted, how the temperature falls, and what an overload costs.

use super::cross::Cross;
use super::recreate::{Terms, recreate};
use super::ruin::Ruin;
use super::tours::{NO_TOUR, Tours};
use crate::Instance;
use crate::random::{Random, Stream};
use crate::route::Route;

pub struct Annealer {
    tours: Tours,
    ruin: Ruin,
    cross: Cross,
    random: Random,
    customers: usize,
    single_route: bool,
    /// The price of one mean demand of overload, in typical edges.
    strictness: f64,
    mean_demand: f64,
    coolings: f64,
    cooling: f64,
}

impl Annealer {
    pub fn new(instance: &Instance, routes: &[Route], seed: u32) -> Self {
        let customers = instance.customers();
        let demand: f64 = (1..=customers).map(|customer| instance.demand(customer) as f64).sum();
        Self {
            tours: Tours::new(instance, routes),
            ruin: Ruin::default(),
            cross: Cross::default(),
            random: Random::new(seed, Stream::Polish, 0),
            customers,
            single_route: instance.is_single_route(),
            strictness: 20.0,
            mean_demand: demand.max(1.0) / customers as f64,
            coolings: 0.0,
            cooling: 0.0,
        }
    }

    pub fn best(&self) -> Vec<Route> {
        self.tours.saved_routes()
    }

    /// Takes `steps` steps at the temperature for `fraction` of a run of about `planned` steps.
    pub fn run(&mut self, steps: u64, fraction: f64, planned: f64) {
        let per_customer = planned / self.customers as f64;
        if self.coolings == 0.0 {
            self.coolings = (per_customer / 3000.0).floor().max(1.0);
        }
        let cooling = (fraction * self.coolings).floor();
        if cooling != self.cooling && cooling > 0.0 {
            self.tours.restore();
        }
        self.cooling = cooling;
        let edge = self.typical_edge();
        let hot = 1.0;
        let temperature = edge * hot * libm::pow(0.05 / hot, fraction * self.coolings - cooling);
        for step in 0..steps {
            if step % 50 == 0 {
                let factor = if self.tours.totals.excess > 0 { 1.2 } else { 1.0 / 1.06 };
                self.strictness = (self.strictness * factor).clamp(0.1, 1e6);
            }
            self.step(temperature, self.strictness * edge / self.mean_demand);
        }
    }

    fn step(&mut self, temperature: f64, penalty: f64) {
        let Self { tours, ruin, random, .. } = self;
        let ceiling = tours.totals.penalized(penalty) - temperature * libm::log(1.0 - random.unit());
        ruin.apply(tours, self.customers, random);
        if random.unit() < 0.5 {
            self.cross.apply(tours, &ruin.gaps, random);
        }
        if !recreate(tours, ruin, &Terms { penalty, ceiling, single_route: self.single_route }, random) {
            return tours.roll_back();
        }
        tours.commit();
        if tours.totals.excess == 0 && tours.totals.cost < tours.saved.cost * (1.0 - 1e-13) {
            tours.save();
        }
    }

    /// The unit of temperature.
    fn typical_edge(&self) -> f64 {
        let (mut sum, mut count) = (0.0, 0.0);
        for node in self.tours.visit_nodes().map(|node| self.tours.node(node)) {
            if node.tour != NO_TOUR && !self.tours.is_depot(node.next) {
                (sum, count) = (sum + node.edge, count + 1.0);
            }
        }
        let all = self.tours.totals.cost / (self.customers as f64 + self.tours.totals.tours as f64);
        if sum > 0.0 { sum / count } else { all }
    }
}
