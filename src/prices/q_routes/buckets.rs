//! Rounds loads to a small number of whole units, called *buckets*, so that every feasible route still fits.

use crate::order::ascending;
use crate::{DEPOT, Instance, Load, Point};

/// Each bucket of the capacity lowers a rounding's worth by this share. So of two roundings that lose about the same
/// load, the coarser and quicker one wins.
const LOSS_PER_BUCKET: f64 = 2e-5;
/// Keeps a demand or a capacity that fills whole buckets from losing one to floating-point error.
const DEMAND_ERROR: f64 = 1e-9;
const CAPACITY_ERROR: f64 = 1e-6;

pub struct Buckets {
    /// Each point's load in buckets. A customer's is never 0, or a q-route could circle for ever.
    pub weights: Vec<usize>,
    /// No feasible route weighs more.
    pub capacity: usize,
}

impl Buckets {
    /// A customer that is lighter than a bucket still takes a whole one, so many such customers inflate the capacity.
    /// This leaves them out if that seems to give a better bound. Under the triangle inequality, doing so cannot
    /// raise the optimum.
    pub fn of_heavy_enough(instance: &Instance, most: usize) -> (Instance, Self) {
        let is_heavy = |point| instance.demand(point) as f64 * most as f64 >= instance.capacity() as f64;
        let kept: Vec<Point> =
            (0..=instance.customers()).filter(|&point| point == DEPOT || is_heavy(point)).collect();
        let (of_all, heavy_customers) = (Self::new(instance, most), kept.len() - 1);
        if (1..instance.customers()).contains(&heavy_customers)
            && instance.metric().obeys_triangle_inequality()
        {
            let demands = kept.iter().map(|&point| instance.demand(point)).collect();
            let heavy = instance.among(kept, demands);
            let of_heavy = Self::new(&heavy, most);
            // In the plane, the total length of the edges between customers grows as the square root of their number.
            let kept_edges = (heavy_customers as f64 / instance.customers() as f64).sqrt();
            if of_heavy.worth() * kept_edges > of_all.worth() {
                return (heavy, of_heavy);
            }
        }
        (instance.clone(), of_all)
    }

    /// The tightest of a few roundings that cut the capacity into at most about `most` buckets.
    pub fn new(instance: &Instance, most: usize) -> Self {
        let finest = most as f64 / instance.capacity() as f64;
        let demands = (1..=instance.customers()).map(|customer| instance.demand(customer));
        let least = demands.filter(|&demand| demand > 0).min().unwrap_or(1) as f64;
        let mut best = Self::scaled(instance, finest);
        for per_load in [1.0, 1.0 / least, (finest * least).floor() / least] {
            if per_load <= finest {
                let other = Self::scaled(instance, per_load);
                if other.worth() > best.worth() {
                    best = other;
                }
            }
        }
        best
    }

    fn scaled(instance: &Instance, per_load: f64) -> Self {
        let demand = |point| instance.demand(point) as f64;
        let points = 0..=instance.customers();
        let weight = |point| ((demand(point) * per_load + DEMAND_ERROR) as usize).max(usize::from(point > 0));
        let weights: Vec<usize> = points.clone().map(weight).collect();
        // The capacity is that of a fractional knapsack, which takes first the customers that weigh most for their
        // demand.
        let (mut room, mut capacity): (Load, f64) = (instance.capacity(), 0.0);
        for point in ascending(points.map(|point| demand(point) / weights[point].max(1) as f64)) {
            let taken = room.min(instance.demand(point));
            let share = if taken == instance.demand(point) { 1.0 } else { taken as f64 / demand(point) };
            (room, capacity) = (room - taken, capacity + share * weights[point] as f64);
        }
        Self { weights, capacity: (capacity + CAPACITY_ERROR) as usize }
    }

    /// How many routes the weights fill.
    pub fn routes(&self) -> f64 {
        self.weights.iter().sum::<usize>() as f64 / self.capacity as f64
    }

    /// The routes that the weights fill, less a charge for the work that more buckets take.
    fn worth(&self) -> f64 {
        self.routes() * (1.0 - LOSS_PER_BUCKET * self.capacity as f64)
    }
}

/// How many routes the demands fill.
pub fn fractional_routes(instance: &Instance) -> f64 {
    (1..=instance.customers()).map(|customer| instance.demand(customer) as f64).sum::<f64>()
        / instance.capacity() as f64
}
