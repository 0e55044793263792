//! Demands as whole numbers, so that loads add up and compare without rounding.
//!
//! Whatever fits a vehicle in the problem's own numbers also fits it in loads. So a bound or a proof that holds
//! for the loads holds for the problem.

use super::{MAX_FULL_LOADS, MAX_MAGNITUDE, MIN_EXTENT, Problem, ProblemError};
use crate::Load;

/// The share of the capacity that counts as floating-point error. It covers a spreadsheet's 15 digits, and sums of
/// a thousand terms.
const MARGIN: f64 = 1e-13;
/// A decimal of up to 12 digits is meant as written, because its last digit is well above the margin.
const MAX_DECIMAL: f64 = 1e12;
/// Up to here, floating-point numbers hold every whole number.
const MAX_WHOLE: f64 = (1u64 << 53) as f64;
/// Loads sum to at most this, which fits an `i64` with room to spare.
const MAX_TOTAL: f64 = (1u64 << 61) as f64;
/// The largest common denominator that `fractions` tries. Its search takes up to this many steps.
const MAX_PARTS: u32 = 100_000;
/// Rounding in the sum of the demands adds less than this share of one full load.
const TOTAL_ERROR: f64 = 1e-6;

pub struct Loads {
    pub demands: Vec<Load>,
    pub capacity: Load,
    pub unit: LoadUnit,
}

/// The size of a load: this many `loads` make this `amount` in the problem's own units. Both numbers are kept,
/// because their quotient may not be exact.
#[derive(Clone, Copy)]
pub struct LoadUnit {
    loads: f64,
    amount: f64,
    /// Whether every demand is a whole number of loads. If not, each was rounded down by less than one load.
    pub divides_demands: bool,
}

impl LoadUnit {
    pub fn amount(&self, load: Load) -> f64 {
        load as f64 * self.amount / self.loads
    }
}

impl Loads {
    pub fn of(problem: &Problem) -> Result<Self, ProblemError> {
        let Problem { ref demands, capacity, .. } = *problem;
        let too_heavy =
            |customer| ProblemError::DemandAboveCapacity { customer, demand: demands[customer], capacity };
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
            if demand > capacity * (1.0 + MARGIN) && !problem.split {
                return Err(too_heavy(customer));
            }
        }
        let total: f64 = demands.iter().sum();
        if total / capacity > MAX_FULL_LOADS as f64 + TOTAL_ERROR {
            return Err(ProblemError::TooManyLoads {
                loads: (total / capacity).ceil(),
                limit: MAX_FULL_LOADS,
            });
        }
        // A capacity that stands for "no limit" must not make the unit coarser than the demands.
        let ample = (2.0 * total).ceil().max(1.0);
        let usable = if capacity > MAX_DECIMAL { capacity.min(ample) } else { capacity };
        let loads = Self::decimals(demands, usable)
            .or_else(|| Self::large_whole_numbers(demands, usable, total))
            .or_else(|| Self::fractions(demands, usable))
            .unwrap_or_else(|| Self::rounded_down(demands, usable, total));
        // Whole numbers have no margin, however large they are.
        match loads.demands.iter().position(|&load| load > loads.capacity) {
            Some(customer) if !problem.split => return Err(too_heavy(customer)),
            _ => {}
        }
        if problem.single_route && loads.demands.iter().sum::<Load>() > loads.capacity {
            return Err(ProblemError::SingleRouteOverCapacity { total, capacity });
        }
        Ok(loads)
    }

    /// Counts in the last decimal place that is used, so that 0.1 and 0.2 fill a capacity of 0.3.
    fn decimals(demands: &[f64], capacity: f64) -> Option<Self> {
        let largest = demands.iter().copied().fold(capacity, f64::max);
        // Powers of ten are exact up to 1e22.
        let scales = std::iter::successors(Some(1.0), |scale| Some(scale * 10.0)).take(23);
        let scale = scales.take_while(|scale| largest * scale <= MAX_DECIMAL).find(|scale| {
            demands.iter().chain([&capacity]).all(|amount| (amount * scale).round() / scale == *amount)
        })?;
        Some(Self::in_multiples(demands, capacity, scale, 1.0))
    }

    /// Counts in the greatest common divisor.
    fn large_whole_numbers(demands: &[f64], capacity: f64, total: f64) -> Option<Self> {
        let mut divisor = 0;
        for &amount in demands.iter().chain([&capacity]) {
            if amount.fract() != 0.0 || amount > MAX_WHOLE {
                return None;
            }
            divisor = greatest_common_divisor(divisor, amount as Load);
        }
        let divisor = divisor as f64;
        (total / divisor <= MAX_TOTAL).then(|| Self::in_multiples(demands, capacity, 1.0, divisor))
    }

    /// Counts in equal parts of the capacity, so that three thirds fill it.
    fn fractions(demands: &[f64], capacity: f64) -> Option<Self> {
        let mut parts = 1;
        for demand in demands {
            let is_whole = |parts: &u32| {
                let load = demand / capacity * f64::from(*parts);
                (load - load.round()).abs() <= MARGIN * load && (load > 0.0 || *demand == 0.0)
            };
            parts = (parts..=MAX_PARTS).step_by(parts as usize).find(is_whole)?;
        }
        Some(Self::in_multiples(demands, capacity, parts.into(), capacity))
    }

    fn in_multiples(demands: &[f64], capacity: f64, loads: f64, amount: f64) -> Self {
        let load = |value: &f64| (value * loads / amount).round() as Load;
        let unit = LoadUnit { loads, amount, divides_demands: true };
        Self { demands: demands.iter().map(load).collect(), capacity: load(&capacity), unit }
    }

    /// Counts in the finest unit that cannot overflow. It rounds the demands down, and adds the margin to the
    /// capacity.
    fn rounded_down(demands: &[f64], capacity: f64, total: f64) -> Self {
        let capacity = capacity * (1.0 + MARGIN);
        // A power of two scales without error.
        let scale = libm::scalbn(1.0, libm::ilogb((MAX_WHOLE / capacity).min(MAX_TOTAL / total)));
        Self {
            demands: demands.iter().map(|demand| (demand * scale) as Load).collect(),
            capacity: (capacity * scale).ceil() as Load,
            unit: LoadUnit { loads: scale, amount: 1.0, divides_demands: false },
        }
    }
}

pub fn greatest_common_divisor(a: Load, b: Load) -> Load {
    if b == 0 { a } else { greatest_common_divisor(b, a % b) }
}
