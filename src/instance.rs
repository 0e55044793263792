//! A problem, validated once, in the form that the algorithms use.

use crate::metric::matrix::{Matrix, folded};
use crate::metric::subspace::Subspace;
use crate::metric::xy::{XY, length};
use crate::metric::{Metric, MetricSpec, Neighbour, NeighbourIndex, Space, doubling_dimension};
use crate::problem::loads::LoadUnit;
use crate::problem::{Distances, Problem};
use crate::{Error, Load, Point};
use std::sync::{Arc, OnceLock};

/// Shortest paths take cubic time, which for this many customers is some tens of milliseconds.
const MOST_FOR_SHORTEST_PATHS: usize = 300;

/// A valid problem. Clones share their data.
#[derive(Clone)]
pub struct Instance {
    problem: Arc<Problem>,
    metric: Arc<dyn Metric>,
    /// The points, if the metric is Euclidean: the usual case is inlined into the inner loops.
    plane: Option<Arc<[XY]>>,
    distances: Distances,
    dimension: Arc<OnceLock<f64>>,
    demands: Arc<[Load]>,
    capacity: Load,
    load_unit: LoadUnit,
}

impl Instance {
    pub fn new(problem: Problem) -> Result<Self, Error> {
        let loads = problem.check()?;
        Ok(Self {
            metric: problem.metric.space(&problem.points).into_metric()?,
            plane: matches!(problem.metric, MetricSpec::Euclidean).then(|| problem.points.as_slice().into()),
            distances: problem.distances,
            dimension: Arc::default(),
            demands: loads.demands.into(),
            capacity: loads.capacity,
            load_unit: loads.unit,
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

    /// What a route pays for an edge. Where the two ways differ, this is for their mean.
    #[inline]
    pub fn cost(&self, from: Point, to: Point) -> f64 {
        let distance = match &self.plane {
            Some(points) => length(points[from], points[to]),
            None => self.metric.distance(from, to),
        };
        self.rounded(distance, from, to)
    }

    /// What a route pays for an edge in this direction.
    pub(crate) fn directed_cost(&self, from: Point, to: Point) -> f64 {
        match &self.problem.metric {
            MetricSpec::Asymmetric { full } if from != to => {
                self.rounded(full[from * self.demands.len() + to], from, to)
            }
            _ => self.cost(from, to),
        }
    }

    #[inline]
    fn rounded(&self, distance: f64, from: Point, to: Point) -> f64 {
        match self.distances {
            Distances::Exact => distance,
            Distances::Rounded => (distance + 0.5).floor(),
            // TSPLIB's GEO adds 1 and truncates, so two points at one place are 1 apart.
            Distances::Ceiling if from != to && matches!(self.problem.metric, MetricSpec::Geo) => {
                distance.floor() + 1.0
            }
            Distances::Ceiling => distance.ceil(),
            Distances::Floor => distance.floor(),
        }
    }

    pub(crate) fn is_asymmetric(&self) -> bool {
        matches!(self.problem.metric, MetricSpec::Asymmetric { .. })
    }

    /// Whether a route may gain by passing through a customer for next to no delivery. If so, no optimum need
    /// deliver whole loads, and nothing limits the visits to a customer.
    pub(crate) fn has_shortcuts_through_customers(&self) -> bool {
        self.is_split() && !self.costs_are_metric()
    }

    /// The instance that bounds are taken on. Its optimum is no higher, its costs are symmetric, and unless it is
    /// large it has no shortcuts through customers.
    pub(crate) fn for_bounds(&self) -> Self {
        let symmetric = self.at_cheaper_ways();
        if self.customers() > MOST_FOR_SHORTEST_PATHS || !symmetric.has_shortcuts_through_customers() {
            return symmetric;
        }
        let paths = Matrix::closure(self.demands.len(), |from, to| symmetric.cost(from, to));
        Self { metric: Arc::new(paths), plane: None, distances: Distances::Exact, ..symmetric }
    }

    /// Whether [`for_bounds`](Self::for_bounds) is too large to be rid of its shortcuts.
    pub(crate) fn keeps_shortcuts_for_bounds(&self) -> bool {
        self.is_split()
            && self.customers() > MOST_FOR_SHORTEST_PATHS
            && self.for_bounds().has_shortcuts_through_customers()
    }

    /// The same with each edge at the cheaper of its two ways. That seldom leaves a metric, so it is not checked.
    fn at_cheaper_ways(&self) -> Self {
        let MetricSpec::Asymmetric { full } = &self.problem.metric else { return self.clone() };
        let cheaper = Matrix::new(&folded(full, self.demands.len(), f64::min));
        Self { metric: Arc::new(cheaper.unchecked()), ..self.clone() }
    }

    /// The same, except that a matrix with more triangles than this is not checked, and so counts as no metric.
    pub(crate) fn checking_at_most(&self, triangles: f64) -> Self {
        let Problem { metric, points, .. } = self.problem();
        if metric.is_listed()
            && libm::pow(points.len() as f64, 3.0) / 6.0 > triangles
            && let Space::Matrix(matrix) = metric.space(points)
        {
            return Self { metric: Arc::new(matrix.unchecked()), ..self.clone() };
        }
        self.clone()
    }

    pub(crate) fn subspace(&self, points: Vec<Point>) -> Subspace {
        Subspace { metric: self.metric.clone(), points }
    }

    /// For the polish: the costs among these points, the depot first, with other demands.
    pub(crate) fn among(&self, points: Vec<Point>, demands: Vec<Load>) -> Self {
        Self {
            plane: self.plane.as_ref().map(|plane| points.iter().map(|&point| plane[point]).collect()),
            metric: Arc::new(self.subspace(points)),
            dimension: Arc::default(),
            demands: demands.into(),
            ..self.clone()
        }
    }

    /// For priced tables: a problem whose customers are items, each to be visited once, at these very costs.
    pub(crate) fn of_items(&self, costs: Arc<dyn Metric>, demands: Vec<Load>) -> Self {
        Self {
            problem: Arc::new(Problem { single_route: self.is_single_route(), ..Problem::default() }),
            metric: costs,
            plane: None,
            distances: Distances::Exact,
            dimension: Arc::default(),
            demands: demands.into(),
            ..self.clone()
        }
    }

    /// Whether the costs are known to obey the triangle inequality.
    pub fn costs_are_metric(&self) -> bool {
        self.metric.obeys_triangle_inequality()
            && matches!(self.distances, Distances::Exact | Distances::Ceiling)
    }

    /// The paper's d: an estimate of the points' doubling dimension, from 2 to 6.
    pub fn dimension(&self) -> f64 {
        *self.dimension.get_or_init(|| doubling_dimension(self.metric(), self.demands.len()).max(2.0))
    }

    /// In loads. Whatever fits a vehicle in the problem's own numbers also fits it in loads.
    #[inline]
    pub fn demand(&self, point: Point) -> Load {
        self.demands[point]
    }

    /// In loads, from 1 to 2^53.
    pub fn capacity(&self) -> Load {
        self.capacity
    }

    /// The fewest routes that can bring `load` to a set of customers that is not empty.
    #[inline]
    pub(crate) fn routes_for(&self, load: Load) -> u64 {
        load.div_ceil(self.capacity).max(1)
    }

    /// On the fewest routes that carry all demand.
    pub(crate) fn customers_per_route(&self) -> f64 {
        self.customers() as f64 / self.routes_for(self.demands.iter().sum()) as f64
    }

    /// A load in the problem's own units.
    pub fn amount(&self, load: Load) -> f64 {
        self.load_unit.amount(load)
    }

    /// If not, each demand was rounded down to a whole load.
    pub(crate) fn has_exact_loads(&self) -> bool {
        self.load_unit.divides_demands
    }

    pub fn is_split(&self) -> bool {
        self.problem.split
    }

    /// If so, the total demand fits the capacity.
    pub fn is_single_route(&self) -> bool {
        self.problem.single_route
    }

    /// For each point, the `count` other customers nearest to it, nearest first.
    pub(crate) fn nearest_customers(&self, count: usize) -> Vec<Vec<Neighbour>> {
        let customers: Vec<Point> = (1..=self.customers()).collect();
        let index = NeighbourIndex::new(self.metric(), &customers);
        (0..=self.customers()).map(|point| index.nearest(point, count)).collect()
    }
}
