//! Turns the program's prices into a bound by looking at every edge, and picks the next core on the way.
//!
//! For any prices, a solution's cost is at least the rows' priced right-hand sides plus the reduced costs of
//! its edges. So the bound holds however far the program is from solved, and whatever its core left out.

use super::program::{CoreEdge, LinearProgram, most_flow};
use super::{has_single_visits, safely};
use crate::{DEPOT, Instance, Point};

/// Each customer adds this many edges of least reduced cost to the core: the two that it needs, and two to spare.
const CORE_EDGES: usize = 4;
/// The steps that it takes to price one edge.
pub const STEPS_PER_PAIR: u64 = 6;
/// Under split delivery an edge may be travelled very often, so it can pay to shrink all prices a little
/// and leave no reduced cost negative. These are the factors tried.
const SHRINKAGES: [f64; 8] = [1.0, 0.999, 0.997, 0.99, 0.97, 0.93, 0.85, 0.6];

pub struct Pricing {
    /// Pricing continues with the edges from this point to all lower points.
    point: Point,
    /// For each point, the priced cuts that hold it, and the sum of their prices.
    cuts_of: Vec<Vec<u32>>,
    enclosure: Vec<f64>,
    /// For each customer, the least reduced costs to other customers, in order.
    least: Vec<[(f64, u32); CORE_EDGES]>,
    to_depot: Vec<f64>,
    /// For each shrinkage, the most that negative reduced costs can take off the bound.
    losses: [f64; SHRINKAGES.len()],
    pub has_whole_costs: bool,
}

impl Pricing {
    pub fn new(program: &LinearProgram) -> Self {
        let points = program.height.len();
        let (mut cuts_of, mut enclosure) = (vec![Vec::new(); points], vec![0.0; points]);
        for (index, cut) in program.cuts.iter().enumerate().filter(|(_, cut)| cut.price != 0.0) {
            for &member in &cut.members {
                cuts_of[member as usize].push(index as u32);
                enclosure[member as usize] += cut.price;
            }
        }
        let (least, to_depot) = (vec![[(f64::INFINITY, 0); CORE_EDGES]; points], vec![0.0; points]);
        Self {
            point: 1,
            cuts_of,
            enclosure,
            least,
            to_depot,
            losses: [0.0; SHRINKAGES.len()],
            has_whole_costs: true,
        }
    }

    pub fn is_done(&self) -> bool {
        self.point == self.least.len()
    }

    /// Takes about `steps` steps, and returns how many.
    pub fn advance(&mut self, instance: &Instance, program: &LinearProgram, steps: u64) -> u64 {
        let (mut taken, mut prices) = (0, Vec::new());
        while taken < steps && !self.is_done() {
            let point = self.point;
            prices.clear();
            prices.extend((0..point).map(|other| {
                let climb = (program.height[point] - program.height[other]).abs();
                self.enclosure[point] + self.enclosure[other] + program.climb_price * climb
            }));
            // An edge with both ends in a set does not cross its cut.
            for cut in self.cuts_of[point].iter().map(|&cut| &program.cuts[cut as usize]) {
                for &other in cut.members.iter().take_while(|&&other| (other as Point) < point) {
                    prices[other as usize] -= 2.0 * cut.price;
                    taken += 1;
                }
            }
            for (other, &price) in prices.iter().enumerate() {
                self.record(instance, other, price);
            }
            (self.point, taken) = (point + 1, taken + STEPS_PER_PAIR * point as u64);
        }
        taken
    }

    #[inline]
    fn record(&mut self, instance: &Instance, other: Point, price: f64) {
        let (point, cost) = (self.point, instance.cost(other, self.point));
        self.has_whole_costs &= cost.floor() == cost;
        let reduced = cost - price;
        if reduced < 0.0 {
            let most = most_flow(instance, other, point);
            for (loss, shrinkage) in self.losses.iter_mut().zip(SHRINKAGES) {
                *loss += most * (shrinkage * price - cost).max(0.0);
            }
        }
        if other == DEPOT {
            self.to_depot[point] = reduced;
            return;
        }
        for (from, to) in [(point, other), (other, point)] {
            let least = &mut self.least[from];
            if reduced < least[CORE_EDGES - 1].0 {
                let place = least.partition_point(|kept| kept.0 <= reduced);
                least.copy_within(place..CORE_EDGES - 1, place + 1);
                least[place] = (reduced, to as u32);
            }
        }
    }

    /// The bound, once all edges are priced.
    pub fn value(&self, instance: &Instance, program: &LinearProgram) -> f64 {
        let terms = program
            .cuts
            .iter()
            .map(|cut| cut.price * cut.least)
            .chain([program.climb_price * program.least_climb]);
        let (sides, magnitude) =
            terms.fold((0.0, 0.0), |(sum, size), term: f64| (sum + term, size + term.abs()));
        let shrunk = SHRINKAGES
            .iter()
            .zip(self.losses)
            .map(|(shrinkage, loss)| safely(shrinkage * sides - loss, magnitude + loss));
        let best = shrunk.fold(0.0, f64::max);
        if !has_single_visits(instance) {
            return best;
        }
        // Each customer pays for half of two edges to other customers, or for the whole of an edge to the depot.
        let ends = self.least.iter().zip(&self.to_depot).skip(1);
        let paid = ends.map(|(least, &home)| home.min(least[0].0 / 2.0) + home.min(least[1].0 / 2.0));
        let (sum, magnitude) =
            paid.fold((sides, magnitude), |(sum, size), term| (sum + term, size + term.abs()));
        best.max(safely(sum, magnitude))
    }

    /// The edges between customers that look most useful at these prices.
    pub fn promising(&self) -> impl Iterator<Item = CoreEdge> {
        self.least.iter().enumerate().flat_map(|(point, least)| {
            least
                .iter()
                .filter(|kept| kept.0.is_finite())
                .map(move |kept| CoreEdge::between(point, kept.1 as Point))
        })
    }
}
