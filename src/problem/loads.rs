//! Demands as whole numbers, so that loads add up and compare without rounding.

use super::{MAX_FULL_LOADS, MAX_MAGNITUDE, MIN_EXTENT, Problem, ProblemError};
use crate::Load;

/// With this many loads to a vehicle, the total of a problem fits a signed word many times over.
const MAX_CAPACITY: f64 = 1e12;

pub struct Loads {
    pub demands: Vec<Load>,
    pub capacity: Load,
    /// The loads in one of the problem's own units.
    pub per_amount: f64,
}

impl Loads {
    pub fn of(problem: &Problem) -> Result<Self, ProblemError> {
        let Problem { ref demands, capacity, .. } = *problem;
        if !(MIN_EXTENT..=MAX_MAGNITUDE).contains(&capacity) {
            return Err(ProblemError::BadCapacity { capacity });
        }
        if demands[0] != 0.0 {
            return Err(ProblemError::DepotDemand { demand: demands[0] });
        }
        for (customer, &demand) in demands.iter().enumerate() {
            if !(demand.is_finite() && demand >= 0.0) {
                return Err(ProblemError::BadDemand { customer, demand });
            }
            if demand > capacity && !problem.split {
                return Err(ProblemError::DemandAboveCapacity { customer, demand, capacity });
            }
        }
        let total: f64 = demands.iter().sum();
        // The margin forgives the rounding in the sum.
        if total / capacity > MAX_FULL_LOADS as f64 + 1e-6 {
            return Err(ProblemError::TooManyLoads {
                loads: (total / capacity).ceil(),
                limit: MAX_FULL_LOADS,
            });
        }
        // A capacity that stands for "no limit" must not make the unit coarser than the demands.
        let ample = (2.0 * total).ceil().max(1.0);
        let usable = if capacity > MAX_CAPACITY { capacity.min(ample) } else { capacity };
        let loads = Self::decimal(demands, usable).unwrap_or_else(|| Self::cautious(demands, usable));
        if problem.single_route && loads.demands.iter().sum::<Load>() > loads.capacity {
            return Err(ProblemError::SingleRouteOverCapacity { total, capacity });
        }
        Ok(loads)
    }

    /// Counts in the last decimal place that is used, so that 0.1 and 0.2 fill a capacity of 0.3.
    fn decimal(demands: &[f64], capacity: f64) -> Option<Self> {
        // Powers of ten are exact up to 1e22.
        let scales = std::iter::successors(Some(1.0), |scale| Some(scale * 10.0)).take(23);
        let per_amount = scales.take_while(|scale| capacity * scale <= MAX_CAPACITY).find(|scale| {
            demands.iter().chain([&capacity]).all(|amount| (amount * scale).round() / scale == *amount)
        })?;
        let load = |amount: &f64| (amount * per_amount).round() as Load;
        Some(Self { demands: demands.iter().map(load).collect(), capacity: load(&capacity), per_amount })
    }

    /// Rounds demands up and the capacity down, so whatever fits in loads also fits in fact.
    fn cautious(demands: &[f64], capacity: f64) -> Self {
        // A power of two scales without error.
        let per_amount = libm::scalbn(1.0, libm::ilogb(MAX_CAPACITY / capacity));
        let full = (capacity * per_amount) as Load;
        let load = |&demand: &f64| {
            let load = ((demand * per_amount).ceil() as Load).max(Load::from(demand > 0.0));
            // A demand that fits by itself still does. It then leaves room for nothing but zeros.
            if demand <= capacity { load.min(full) } else { load }
        };
        Self { demands: demands.iter().map(load).collect(), capacity: full, per_amount }
    }
}
