//! The optimum of a tiny instance: the best tour of each subset (Held and Karp), then the best partition.
//!
//! Under split delivery each unit of load is a customer of its own.

use super::most_visits;
use crate::order::ascending;
use crate::{DEPOT, Instance, Load, Point};

/// Partitioning n items takes about 3ⁿ steps. For this many, that is about the whole budget of a bound.
const MOST_ITEMS: usize = 17;

pub struct Subsets {
    loads: Vec<Load>,
    capacity: Load,
    single_route: bool,
    /// The costs between the items, with the depot last.
    costs: Vec<Vec<f64>>,
    /// The cheapest path from the depot through a subset, for each last item.
    paths: Vec<f64>,
    /// The cheapest single route for each subset so far.
    tours: Vec<f64>,
    /// The cheapest routes for each subset so far.
    partitions: Vec<f64>,
}

impl Subsets {
    /// None if the enumeration would take more than `steps`.
    pub fn new(instance: &Instance, steps: f64) -> Option<Self> {
        let (mut points, mut loads): (Vec<Point>, Vec<Load>) = (Vec::new(), Vec::new());
        for customer in 1..=instance.customers() {
            let visits = most_visits(instance, customer);
            if points.len() as Load + visits > MOST_ITEMS as Load {
                return None;
            }
            points.extend((0..visits).map(|_| customer));
            loads.resize(points.len(), instance.demand(customer) / visits);
        }
        let (items, single_route) = (points.len(), instance.is_single_route());
        let partitioning = if single_route { 0 } else { 3u64.pow(items as u32) / 2 };
        if (partitioning + ((items * items) << items) as u64 / 2) as f64 > steps {
            return None;
        }
        points.push(DEPOT);
        Some(Self {
            loads,
            capacity: instance.capacity(),
            single_route,
            costs: points
                .iter()
                .map(|&from| points.iter().map(|&to| instance.cost(from, to)).collect())
                .collect(),
            paths: vec![f64::INFINITY; items << items],
            tours: vec![0.0],
            partitions: vec![0.0],
        })
    }

    /// Takes about `steps` steps, and returns how many.
    pub fn advance(&mut self, steps: u64) -> u64 {
        let mut taken = 0;
        while taken < steps && self.optimum().is_none() {
            let set = self.tours.len();
            let tour = self.best_tour(set);
            self.tours.push(tour);
            let (mut best, rest) = (tour, set & (set - 1));
            // Try every route for the lowest item. `others` is the set that it leaves to the remaining routes.
            let mut others = if self.single_route { 0 } else { rest };
            while others > 0 {
                let cost = self.tours[set ^ others] + self.partitions[others];
                best = if cost < best { cost } else { best };
                (others, taken) = ((others - 1) & rest, taken + 1);
            }
            self.partitions.push(best);
            taken += u64::from(set.count_ones()) * self.loads.len() as u64;
        }
        taken
    }

    fn best_tour(&mut self, set: usize) -> f64 {
        let items = self.loads.len();
        let members = (0..items).filter(|item| set >> item & 1 == 1);
        let mut best = f64::INFINITY;
        if members.clone().map(|item| self.loads[item]).sum::<Load>() > self.capacity {
            return best;
        }
        for last in members {
            let (before, costs) = (set ^ 1 << last, &self.costs[last]);
            let direct = if before == 0 { costs[items] } else { f64::INFINITY };
            let paths =
                self.paths[before * items..][..items].iter().zip(costs).map(|(path, cost)| path + cost);
            let path = paths.fold(direct, |least, path| if path < least { path } else { least });
            self.paths[set * items + last] = path;
            best = best.min(path + costs[items]);
        }
        best
    }

    pub fn fraction(&self) -> f64 {
        self.tours.len() as f64 / f64::from(1 << self.loads.len())
    }

    pub fn optimum(&self) -> Option<f64> {
        self.partitions.get((1 << self.loads.len()) - 1).copied()
    }

    /// The items of each route of the optimum, once that is known. They are numbered from 0.
    pub fn routes(&self) -> Vec<Vec<usize>> {
        let (mut routes, mut set) = (Vec::new(), self.tours.len() - 1);
        while set > 0 {
            let mut others = if self.single_route { 0 } else { set & (set - 1) };
            while others > 0 && self.tours[set ^ others] + self.partitions[others] != self.partitions[set] {
                others = (others - 1) & set & (set - 1);
            }
            routes.push(self.tour(set ^ others));
            set = others;
        }
        routes
    }

    fn tour(&self, mut set: usize) -> Vec<usize> {
        let items = self.loads.len();
        let (mut tour, mut next) = (Vec::new(), items);
        while set > 0 {
            // The paths that end outside the set are infinite.
            next =
                ascending((0..items).map(|last| self.paths[set * items + last] + self.costs[last][next]))[0];
            tour.push(next);
            set ^= 1 << next;
        }
        tour
    }

    pub fn has_whole_costs(&self) -> bool {
        self.costs.iter().flatten().all(|cost| cost.fract() == 0.0)
    }
}
