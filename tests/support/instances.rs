//! Seeded instances of every kind, and their optimum by brute force.

use crate::random::{Random, Stream};
use portal_routes::metric::MetricSpec;
use portal_routes::problem::Distances;
use portal_routes::{Instance, Point, Problem};

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Kind {
    Unsplit,
    Split,
    SingleRoute,
}

pub const KINDS: [Kind; 3] = [Kind::Unsplit, Kind::Split, Kind::SingleRoute];
/// Consecutive seeds go through this many combinations of metric and distance rule.
pub const RULES: u32 = 32;
const ROUNDINGS: [Distances; 4] =
    [Distances::Exact, Distances::Rounded, Distances::Ceiling, Distances::Floor];
/// Consecutive seeds count their demands in these in turn, so every way of making loads meets every rule.
const UNITS: [f64; 7] = [1.0, 1.0 / 3.0, 1.0, 0.1, 1e12 + 1.0, 1.0, std::f64::consts::PI * 1e-20];
/// The oracle's floating-point error, as a share of the capacity.
const ERROR: f64 = 1e-14;

/// Some points coincide and some demands are zero. Under split delivery, `items` counts units of load.
pub fn random_instance(seed: u32, kind: Kind, items: usize) -> Instance {
    let mut random = Random::new(seed, Stream::Experiment, 0);
    let (mut demands, mut left) = (vec![0.0], items);
    while left > 0 {
        let demand = if kind == Kind::Split { random.below(5).min(left) } else { random.below(6) };
        left -= if kind == Kind::Split { demand.max(1) } else { 1 };
        demands.push(demand as f64);
    }
    // On a small map, rounding breaks the triangle inequality often.
    let side = [3.0, 10.0, 60.0][random.below(3)];
    let mut points: Vec<[f64; 2]> = Vec::new();
    for index in 0..demands.len() {
        let is_twin = index > 0 && random.below(8) == 0;
        points.push(if is_twin {
            points[random.below(index)]
        } else {
            [side * random.unit(), side * random.unit()]
        });
    }
    let pairs = points.len() * (points.len() - 1) / 2;
    let metric = match seed % 8 {
        0 => MetricSpec::Euclidean,
        1 => MetricSpec::Manhattan,
        2 => MetricSpec::Chebyshev,
        3 => MetricSpec::Snowflake { alpha: 0.5 },
        4 => MetricSpec::GreatCircle,
        5 => MetricSpec::Att,
        6 => MetricSpec::Geo,
        _ => MetricSpec::Matrix { lower: (0..pairs).map(|_| 50.0 * random.unit() * random.unit()).collect() },
    };
    let capacity = match kind {
        Kind::Unsplit => 5 + random.below(12),
        Kind::Split => 2 + random.below(5),
        Kind::SingleRoute => 5 * items + 1,
    };
    let unit = UNITS[seed as usize % UNITS.len()];
    let problem = Problem {
        points,
        demands: demands.iter().map(|demand| demand * unit).collect(),
        capacity: capacity as f64 * unit,
        metric,
        distances: ROUNDINGS[seed as usize / 8 % ROUNDINGS.len()],
        split: kind == Kind::Split,
        single_route: kind == Kind::SingleRoute,
        ..Problem::default()
    };
    Instance::new(problem).unwrap()
}

/// An instance without split delivery whose demands have no common unit. Some of them fill a vehicle to the brim.
pub fn awkward_instance(seed: u32, customers: usize) -> Instance {
    let mut problem = random_instance(seed, Kind::Unsplit, customers).problem().clone();
    let mut random = Random::new(seed, Stream::Experiment, 3);
    let size = [1.0, 1e-30, 1e30, 1e14][random.below(4)];
    for demand in &mut problem.demands[1..] {
        let amount = size * (0.5 + random.unit());
        *demand = if size == 1e14 { amount.round() } else { amount };
    }
    problem.capacity = problem.demands.iter().take(4 + random.below(2)).sum();
    Instance::new(problem).unwrap()
}

pub fn plane(points: &[[f64; 2]], demands: &[f64], capacity: f64, split: bool) -> Instance {
    let (points, demands) = (points.to_vec(), demands.to_vec());
    Instance::new(Problem { points, demands, capacity, split, ..Problem::default() }).unwrap()
}

/// Unit demands, scattered over a square of this side.
pub fn uniform(customers: usize, side: f64, capacity: f64) -> Instance {
    let mut random = Random::new(1, Stream::Experiment, 1);
    let points: Vec<_> = (0..=customers).map(|_| [side * random.unit(), side * random.unit()]).collect();
    let demands: Vec<_> = (0..=customers).map(|point| point.min(1) as f64).collect();
    plane(&points, &demands, capacity, false)
}

pub fn degenerate() -> Vec<Instance> {
    let line: Vec<[f64; 2]> = (0..25).map(|step| [f64::from(step), 0.0]).collect();
    let ones: Vec<f64> = (0..25).map(|point| f64::from(point.min(1))).collect();
    let mut heap = vec![[3.0, 4.0]; 25];
    heap[0] = [0.0, 0.0];
    vec![
        plane(&line[..1], &ones[..1], 1.0, false),
        plane(&line[..2], &ones[..2], 1.0, false),
        plane(&line[..2], &[0.0, 1000.0], 3.0, true),
        plane(&line, &ones, 1.0, false),
        plane(&line, &ones, 4.0, false),
        plane(&line, &[0.0; 25], 4.0, true),
        plane(&heap, &ones, 5.0, false),
        plane(&[[1.0, 1.0]; 25], &ones, 5.0, false),
        uniform(25, 1e-9, 4.0),
        uniform(25, 1e12, 4.0),
    ]
}

/// The least cost of any routes, from the problem's own numbers and not from the solver's loads. Under split
/// delivery a route may pass through a customer and deliver nothing, so it goes by shortest paths.
pub fn optimum(instance: &Instance) -> f64 {
    let mut costs = costs(instance);
    if instance.is_split() {
        let points = 0..costs.len();
        for via in points.clone() {
            for (from, to) in points.clone().flat_map(|from| points.clone().map(move |to| (from, to))) {
                costs[from][to] = costs[from][to].min(costs[from][via] + costs[via][to]);
            }
        }
    }
    BruteForce { problem: instance.problem(), costs }.optimum()
}

/// The least cost of routes that deliver at least one common unit at each visit, as the tables' routes do. It is
/// above the [`optimum`] only under split delivery without the triangle inequality.
#[allow(dead_code, reason = "only the tests of the tables use it")]
pub fn optimum_in_units(instance: &Instance) -> f64 {
    BruteForce { problem: instance.problem(), costs: costs(instance) }.optimum()
}

fn costs(instance: &Instance) -> Vec<Vec<f64>> {
    let points = 0..=instance.customers();
    points.clone().map(|from| points.clone().map(|to| instance.cost(from, to)).collect()).collect()
}

/// A customer, and an amount of its demand that travels together.
type Item = (Point, f64);

/// Tries every order of the items and every way to cut it into routes.
struct BruteForce<'a> {
    problem: &'a Problem,
    costs: Vec<Vec<f64>>,
}

impl BruteForce<'_> {
    fn optimum(&self) -> f64 {
        let mut items: Vec<Item> = Vec::new();
        for (customer, &demand) in self.problem.demands.iter().enumerate().skip(1) {
            let count = if self.problem.split { (demand / self.common_unit()).round().max(1.0) } else { 1.0 };
            items.extend(vec![(customer, demand / count); count as usize]);
        }
        self.best_order(&mut items, 0)
    }

    /// The largest amount that the capacity and all demands are multiples of.
    fn common_unit(&self) -> f64 {
        let Problem { demands, capacity, .. } = self.problem;
        let divides =
            |unit: &f64| demands.iter().all(|demand| (demand / unit - (demand / unit).round()).abs() < 1e-9);
        (1..100).map(|parts| capacity / f64::from(parts)).find(divides).unwrap()
    }

    fn best_order(&self, items: &mut [Item], fixed: usize) -> f64 {
        if fixed == items.len() {
            return self.best_cuts(items);
        }
        let mut best = f64::INFINITY;
        for next in fixed..items.len() {
            items.swap(fixed, next);
            best = best.min(self.best_order(items, fixed + 1));
            items.swap(fixed, next);
        }
        best
    }

    fn best_cuts(&self, items: &[Item]) -> f64 {
        if items.is_empty() {
            return 0.0;
        }
        let shortest = if self.problem.single_route { items.len() } else { 1 };
        (shortest..=items.len())
            .map(|length| items.split_at(length))
            .filter(|(route, _)| self.fits(route))
            .map(|(route, rest)| self.length(route) + self.best_cuts(rest))
            .fold(f64::INFINITY, f64::min)
    }

    fn fits(&self, route: &[Item]) -> bool {
        route.iter().map(|item| item.1).sum::<f64>() <= self.problem.capacity * (1.0 + ERROR)
    }

    fn length(&self, route: &[Item]) -> f64 {
        let walk: Vec<Point> = [0].into_iter().chain(route.iter().map(|item| item.0)).chain([0]).collect();
        walk.windows(2).map(|edge| self.costs[edge[0]][edge[1]]).sum()
    }
}
