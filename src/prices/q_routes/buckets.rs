//! Loads in a few whole buckets, such that every feasible route still fits.

use crate::order::ascending;
use crate::{Instance, Load};

/// Of two roundings that lose about the same, the coarser is quicker. This is what a bucket may lose.
const LOSS_PER_BUCKET: f64 = 2e-5;

pub struct Buckets {
    /// For each point. No customer's is 0, or a q-route could circle for ever.
    pub weights: Vec<usize>,
    /// No feasible route weighs more.
    pub capacity: usize,
}

impl Buckets {
    /// The tightest of a few roundings that cut the capacity into at most about `most` buckets.
    pub fn new(instance: &Instance, most: usize) -> Self {
        let finest = most as f64 / instance.capacity() as f64;
        let demands = (1..=instance.customers()).map(|customer| instance.demand(customer));
        let least = demands.filter(|&demand| demand > 0).min().unwrap_or(1) as f64;
        let mut best = Self::scaled(instance, finest);
        for per_load in [1.0, 1.0 / least, (finest * least).floor() / least] {
            if per_load <= finest {
                let other = Self::scaled(instance, per_load);
                if other.routes() > best.routes() {
                    best = other;
                }
            }
        }
        best
    }

    fn scaled(instance: &Instance, per_load: f64) -> Self {
        let demand = |point| instance.demand(point) as f64;
        let points = 0..=instance.customers();
        let weight = |point| ((demand(point) * per_load + 1e-9) as usize).max(usize::from(point > 0));
        let weights: Vec<usize> = points.clone().map(weight).collect();
        // The fractional knapsack: the customers that weigh most for their demand come first.
        let (mut room, mut capacity): (Load, f64) = (instance.capacity(), 0.0);
        for point in ascending(points.map(|point| demand(point) / weights[point].max(1) as f64)) {
            let taken = room.min(instance.demand(point));
            let share = if taken == instance.demand(point) { 1.0 } else { taken as f64 / demand(point) };
            (room, capacity) = (room - taken, capacity + share * weights[point] as f64);
        }
        Self { weights, capacity: (capacity + 1e-6) as usize }
    }

    /// How many routes the weights fill, less a charge for the work.
    fn routes(&self) -> f64 {
        let capacity = self.capacity as f64;
        self.weights.iter().sum::<usize>() as f64 / capacity * (1.0 - LOSS_PER_BUCKET * capacity)
    }
}
