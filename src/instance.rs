//! A problem, validated once, in the form that the algorithms use.

use crate::Error;
use crate::metric::{Metric, Neighbour, NeighbourIndex};
use crate::problem::{Distances, Problem, ProblemError};
use std::sync::Arc;

/// A point's number: 0 is the depot, and 1 to n are the customers.
pub type Point = usize;
/// The paper's y.
pub const DEPOT: Point = 0;
/// An amount of goods in whole units, so that loads add up and compare without rounding.
pub type Load = u64;

/// A valid problem. Clones share their data.
#[derive(Clone)]
pub struct Instance {
    problem: Arc<Problem>,
    metric: Arc<dyn Metric>,
    demands: Arc<[Load]>,
    capacity: Load,
    loads_per_amount: f64,
}

impl Instance {
    pub fn new(problem: Problem) -> Result<Self, Error> {
        let (points, demands, capacity) = (problem.points.len(), problem.demands.len(), problem.capacity);
        if points == 0 {
            return Err(ProblemError::NoDepot.into());
        }
        if points != demands {
            return Err(ProblemError::DemandCount { points, demands }.into());
        }
        if !(capacity.is_finite() && capacity > 0.0) {
            return Err(ProblemError::BadCapacity { capacity }.into());
        }
        if let Some(customer) = problem.demands.iter().position(|&demand| demand > capacity && !problem.split)
        {
            let demand = problem.demands[customer];
            return Err(ProblemError::DemandAboveCapacity { customer, demand, capacity }.into());
        }
        Ok(Self {
            metric: problem.metric.build(&problem.points),
            demands: problem.demands.iter().map(|&demand| demand as Load).collect(),
            capacity: capacity as Load,
            loads_per_amount: 1.0,
            problem: Arc::new(problem),
        })
    }

    pub fn problem(&self) -> &Problem {
        &self.problem
    }

    /// The paper's n.
    pub fn customers(&self) -> usize {
        self.demands.len() - 1
    }

    /// The paper's ρ, before any rounding. Nets, clusters and portals are built in it.
    pub fn metric(&self) -> &dyn Metric {
        &*self.metric
    }

    /// What a route pays for an edge.
    #[inline]
    pub fn cost(&self, from: Point, to: Point) -> f64 {
        let distance = self.metric.distance(from, to);
        match self.problem.distances {
            Distances::Exact => distance,
            Distances::Rounded => (distance + 0.5).floor(),
            Distances::Ceiling => distance.ceil(),
        }
    }

    /// Whether the costs are known to obey the triangle inequality.
    pub fn costs_are_metric(&self) -> bool {
        self.metric.obeys_triangle_inequality() && self.problem.distances != Distances::Rounded
    }

    /// The paper's d, at least 2.
    pub fn dimension(&self) -> f64 {
        2.0
    }

    #[inline]
    pub fn demand(&self, point: Point) -> Load {
        self.demands[point]
    }

    pub fn capacity(&self) -> Load {
        self.capacity
    }

    /// A load in the problem's own units.
    pub fn amount(&self, load: Load) -> f64 {
        load as f64 / self.loads_per_amount
    }

    pub fn is_split(&self) -> bool {
        self.problem.split
    }

    /// If so, the total demand fits the capacity.
    pub fn is_single_route(&self) -> bool {
        self.problem.single_route
    }

    /// For each point, the `count` other customers nearest to it, nearest first.
    pub fn nearest_customers(&self, count: usize) -> Vec<Vec<Neighbour>> {
        let customers: Vec<Point> = (1..=self.customers()).collect();
        let index = NeighbourIndex::new(self.metric(), &customers);
        (0..=self.customers()).map(|point| index.nearest(point, count)).collect()
    }
}
