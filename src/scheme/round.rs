//! Rounding (§3.1): scale the diameter to n/ε, and snap each customer to a 1-net.

use super::paper::scaled_diameter;
use crate::metric::{Metric, NeighbourIndex};
use crate::order::ascending;
use crate::{DEPOT, Instance, Point};
use serde::Serialize;

/// The rounded instance. A *site* is one of its points: the depot or a point of the 1-net.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Rounded {
    /// The length that scales to 1. No customer moves farther.
    pub unit: f64,
    pub diameter: f64,
    /// Δ = n/ε.
    pub scaled_diameter: f64,
    /// N₁: the depot, then the 1-net in the order chosen.
    pub sites: Vec<Point>,
    /// ξ: where each point is snapped to.
    pub site_of: Vec<Point>,
    /// D: the demand at each of `sites`.
    pub demands: Vec<f64>,
}

/// For ε > 0.
pub fn round(instance: &Instance, epsilon: f64) -> Rounded {
    let customers: Vec<Point> = (1..=instance.customers()).collect();
    let diameter = diameter(instance.metric(), customers.len() + 1);
    let scaled_diameter = scaled_diameter(customers.len(), epsilon);
    // When all points coincide there is no scale, and any unit will do.
    let unit = Some(diameter / scaled_diameter).filter(|unit| unit.is_normal()).unwrap_or(1.0);

    // The depot joins the net without separation, so it takes no customer.
    let mut sites = vec![DEPOT];
    let mut site_of = vec![DEPOT; customers.len() + 1];
    let mut moved = vec![f64::INFINITY; site_of.len()];
    let index = NeighbourIndex::new(instance.metric(), &customers);
    for &customer in &customers {
        if moved[customer] <= unit {
            continue;
        }
        sites.push(customer);
        index.within(customer, unit, |near| {
            if near.distance < moved[near.point] {
                (site_of[near.point], moved[near.point]) = (customer, near.distance);
            }
        });
    }

    let mut loads = vec![0; site_of.len()];
    for &customer in &customers {
        loads[site_of[customer]] += instance.demand(customer);
    }
    let demands = sites.iter().map(|&site| instance.amount(loads[site])).collect();
    Rounded { unit, diameter, scaled_diameter, sites, site_of, demands }
}

/// The largest distance. A pair is at most as far apart as its way through a central point, which rules
/// out nearly all pairs.
fn diameter(metric: &dyn Metric, points: usize) -> f64 {
    let mut eccentricity = vec![0.0f64; points];
    let (mut centre, mut diameter) = (DEPOT, 0.0f64);
    for _ in 0..8 {
        let far =
            (0..points).max_by(|&a, &b| metric.distance(centre, a).total_cmp(&metric.distance(centre, b)));
        for (point, known) in eccentricity.iter_mut().enumerate() {
            *known = known.max(metric.distance(far.unwrap_or(DEPOT), point));
            diameter = diameter.max(*known);
        }
        centre = (0..points).min_by(|&a, &b| eccentricity[a].total_cmp(&eccentricity[b])).unwrap_or(DEPOT);
    }
    if diameter == 0.0 && metric.obeys_triangle_inequality() {
        return 0.0;
    }

    let radius = |point| metric.taut(metric.distance(centre, point));
    let outward = ascending((0..points).map(|point| -radius(point)));
    let radii: Vec<f64> = outward.iter().map(|&point| radius(point)).collect();
    for (rank, &point) in outward.iter().enumerate() {
        let needed =
            if metric.obeys_triangle_inequality() { metric.taut(diameter) * (1.0 - 1e-9) } else { 0.0 };
        for other in (0..rank).take_while(|&other| radii[rank] + radii[other] >= needed) {
            diameter = diameter.max(metric.distance(point, outward[other]));
        }
    }
    diameter
}
