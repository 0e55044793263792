//! Seeded instances of every kind, and their optimum by brute force.

use crate::random::{Random, Stream};
use portal_routes::metric::MetricSpec;
use portal_routes::problem::Distances;
use portal_routes::{Instance, Load, Point, Problem};

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Kind {
    Unsplit,
    Split,
    SingleRoute,
}

pub const KINDS: [Kind; 3] = [Kind::Unsplit, Kind::Split, Kind::SingleRoute];
/// Consecutive seeds go through this many combinations of metric and distance rule.
pub const RULES: u32 = 24;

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
    let problem = Problem {
        points,
        demands,
        capacity: capacity as f64,
        metric,
        distances: [Distances::Exact, Distances::Rounded, Distances::Ceiling][seed as usize / 8 % 3],
        split: kind == Kind::Split,
        single_route: kind == Kind::SingleRoute,
        ..Problem::default()
    };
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

/// Tries every order of the customers (of the units of load, under split delivery) and every way to cut it.
pub fn optimum(instance: &Instance) -> f64 {
    let mut items: Vec<(Point, Load)> = Vec::new();
    for customer in 1..=instance.customers() {
        match instance.demand(customer) {
            demand if demand > 0 && instance.is_split() => items.extend((0..demand).map(|_| (customer, 1))),
            demand => items.push((customer, demand)),
        }
    }
    best_order(instance, &mut items, 0)
}

fn best_order(instance: &Instance, items: &mut [(Point, Load)], fixed: usize) -> f64 {
    if fixed == items.len() {
        return best_cuts(instance, items);
    }
    let mut best = f64::INFINITY;
    for next in fixed..items.len() {
        items.swap(fixed, next);
        best = best.min(best_order(instance, items, fixed + 1));
        items.swap(fixed, next);
    }
    best
}

fn best_cuts(instance: &Instance, items: &[(Point, Load)]) -> f64 {
    if items.is_empty() {
        return 0.0;
    }
    let shortest = if instance.is_single_route() { items.len() } else { 1 };
    (shortest..=items.len())
        .map(|length| items.split_at(length))
        .filter(|(route, _)| route.iter().map(|item| item.1).sum::<Load>() <= instance.capacity())
        .map(|(route, rest)| tour_cost(instance, route.iter().map(|item| item.0)) + best_cuts(instance, rest))
        .fold(f64::INFINITY, f64::min)
}

fn tour_cost(instance: &Instance, customers: impl Iterator<Item = Point>) -> f64 {
    let walk: Vec<Point> = [0].into_iter().chain(customers).chain([0]).collect();
    walk.windows(2).map(|edge| instance.cost(edge[0], edge[1])).sum()
}
