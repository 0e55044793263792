//! The annealing: which steps are accepted, and what an overload costs.

use super::cooling::{Cooling, Level};
use super::costs::Costs;
use super::cross::Cross;
use super::recreate::{Terms, recreate};
use super::ruin::Ruin;
use super::tours::{NO_TOUR, Tours};
use crate::random::Random;
use crate::route::{Route, visited};
use crate::{Instance, Point};
use std::sync::Arc;

/// The share of steps that try to reconnect the tours across the gaps. The rest can gain where a crossing would lose.
const CROSSING: f64 = 0.7;
/// With more customers, some tour would nearly always be overloaded, and few steps could be kept as the best.
const MOST_CUSTOMERS_TO_OVERLOAD: usize = 150;
/// A penalty that nothing outweighs. It is finite, as it is multiplied by zero.
const PROHIBITIVE: f64 = 1e250;
/// At first an overload costs more than a step can gain, so the run starts among feasible routes.
const FIRST_STRICTNESS: f64 = 20.0;
/// The strictness changes after this many steps, which lets the routes answer the last change.
const STEPS_PER_STRICTNESS: u64 = 50;
/// These two factors balance when the routes are feasible five sixths of the time.
const STRICTER: f64 = 1.2;
const MILDER: f64 = 0.964;
/// Within these limits, a long spell on one side of the capacity is soon undone.
const LEAST_STRICTNESS: f64 = 0.1;
const MOST_STRICTNESS: f64 = 1e9;
/// A smaller share of the cost is the running sum's rounding, and no gain.
const LEAST_GAIN: f64 = 1e-13;

pub struct Annealer {
    tours: Tours,
    ruin: Ruin,
    cross: Cross,
    random: Random,
    cooling: Cooling,
    is_finishing: bool,
    may_overload: bool,
    /// The customers on these routes.
    members: Vec<Point>,
    /// Split delivery slows a step by this much.
    pub visits_per_customer: f64,
    terms: Terms,
    /// The price of one mean demand of overload, in typical edges.
    strictness: f64,
    mean_demand: f64,
}

impl Annealer {
    /// For all routes or some of them, in a run of about `steps` steps over all.
    pub fn new(
        instance: &Instance,
        costs: Arc<Costs>,
        routes: &[Route],
        random: Random,
        steps: f64,
        level: Level,
    ) -> Self {
        let customers = instance.customers();
        let demand: f64 = (1..=customers).map(|customer| instance.demand(customer) as f64).sum();
        let members = visited(instance, routes);
        let visits_per_customer = routes.iter().map(Vec::len).sum::<usize>() as f64 / members.len() as f64;
        let routes_needed = (demand / instance.capacity() as f64).ceil();
        Self {
            tours: Tours::new(instance, costs, routes),
            ruin: Ruin::default(),
            cross: Cross::default(),
            random,
            cooling: Cooling::new(customers, routes_needed, steps / visits_per_customer, level),
            is_finishing: false,
            may_overload: level == Level::Single && customers <= MOST_CUSTOMERS_TO_OVERLOAD,
            members,
            visits_per_customer,
            terms: Terms {
                penalty: PROHIBITIVE,
                ceiling: 0.0,
                single_route: instance.is_single_route(),
                has_shortcuts: !instance.metric().obeys_triangle_inequality(),
            },
            strictness: FIRST_STRICTNESS,
            mean_demand: demand.max(1.0) / customers as f64,
        }
    }

    pub fn best(&self) -> Vec<Route> {
        self.tours.saved_routes()
    }

    pub fn keep_present(&mut self) {
        self.tours.save();
    }

    /// Takes `steps` steps at the temperature for this fraction of the run.
    pub fn run(&mut self, steps: u64, fraction: f64) {
        let heat = self.cooling.at(fraction);
        if heat.is_finish && !self.is_finishing {
            self.is_finishing = true;
            self.tours.restore();
        }
        let edge = self.typical_edge();
        for step in 0..steps {
            if step % STEPS_PER_STRICTNESS == 0 && self.may_overload {
                let factor = if self.tours.totals.excess > 0 { STRICTER } else { MILDER };
                self.strictness = (self.strictness * factor).clamp(LEAST_STRICTNESS, MOST_STRICTNESS);
                self.terms.penalty = self.strictness * edge / self.mean_demand;
            }
            self.step(heat.temperature * edge);
        }
    }

    fn step(&mut self, temperature: f64) {
        let Self { tours, ruin, random, terms, .. } = self;
        // Drawing the verdict first lets a hopeless step stop early.
        terms.ceiling = tours.totals.penalized(terms.penalty) - temperature * libm::log(1.0 - random.unit());
        ruin.apply(tours, &self.members, random);
        if random.unit() < CROSSING {
            self.cross.apply(tours, &ruin.gaps, random);
        }
        if !recreate(tours, ruin, terms, random) {
            return tours.roll_back();
        }
        tours.commit();
        if tours.totals.excess == 0 && tours.totals.cost < tours.saved.cost * (1.0 - LEAST_GAIN) {
            tours.save();
        }
    }

    /// The mean edge between two customers, as a far depot says little about what a step can gain.
    fn typical_edge(&self) -> f64 {
        let (mut sum, mut count) = (0.0, 0.0);
        for node in self.tours.visit_nodes().map(|node| self.tours.node(node)) {
            if node.tour != NO_TOUR && !self.tours.is_depot(node.next) {
                (sum, count) = (sum + node.edge, count + 1.0);
            }
        }
        if sum > 0.0 { sum / count } else { self.tours.totals.cost / self.tours.visit_nodes().len() as f64 }
    }
}
