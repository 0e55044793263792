//! The values that the paper prescribes for an instance (§3.2).

use crate::Instance;
use serde::Serialize;

#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct PaperValues {
    /// d, the doubling dimension, as estimated.
    pub dimension: f64,
    /// L = ⌈log_s Δ⌉.
    pub levels: u32,
    /// M, the power of s with M/s ≤ dL/ε < M.
    pub density: f64,
    /// m = (8M)^d, the bound on a cluster's portals, which is also the paper's r.
    pub portals: f64,
}

impl PaperValues {
    /// For ε > 0 and s ≥ 2.
    pub fn new(instance: &Instance, epsilon: f64, scale: u32) -> Self {
        let dimension = instance.dimension();
        let levels = levels(scaled_diameter(instance.customers(), epsilon), scale);
        let mut density = 1.0;
        while density <= dimension * f64::from(levels) / epsilon {
            density *= f64::from(scale);
        }
        Self { dimension, levels, density, portals: libm::pow(8.0 * density, dimension).ceil() }
    }
}

/// Δ = n/ε.
pub(crate) fn scaled_diameter(customers: usize, epsilon: f64) -> f64 {
    customers.max(1) as f64 / epsilon
}

/// L, by multiplication, as a logarithm may land on either side of an exact power.
pub(crate) fn levels(scaled_diameter: f64, scale: u32) -> u32 {
    let (mut levels, mut power) = (0, 1.0);
    while power < scaled_diameter {
        levels += 1;
        power *= f64::from(scale);
    }
    levels
}
