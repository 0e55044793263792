//! The relaxations of the problem. They give the lower bound, and their prices rank and prune the tables' rows. None
//! of this is in the paper.
//!
//! The lower bound is the best of several. The [`quick`] bounds always run. A handful of customers is then solved by
//! enumerating [`subsets`]. A larger instance gets [`q_routes`], a linear [`relaxation`] with capacity cuts, or both.

mod cuts;
pub(crate) mod forest;
mod pricing;
mod program;
pub(crate) mod q_routes;
mod quick;
mod relaxation;
mod route_relaxation;
mod set_growth;
mod subsets;
mod tabu;

use crate::budget::Budget;
use crate::metric::Neighbour;
use crate::problem::{Distances, MAX_CUSTOMERS, MAX_FULL_LOADS};
use crate::{Instance, Load, Point};
use q_routes::QRouteBound;
pub use relaxation::{CutPrice, Relaxation};
pub use route_relaxation::RouteRelaxation;
pub use subsets::Subsets;

/// The steps, each a few arithmetic operations, of one call of [`Bound::advance`].
const BATCH: u64 = 1_000_000;
/// A rough speed, used only to choose a method and size its work under a time limit.
const NOMINAL_STEPS_PER_SECOND: f64 = 2e8;
/// From this many customers on, cuts are found too slowly to matter, unless the routes are long.
const FEW_CUSTOMERS: usize = 100;
/// From this many customers per route on, q-routes revisit customers so often that cuts are needed too.
const LONG_ROUTE: f64 = 30.0;
/// With more customers per route than this, q-routes are not tried.
const LONGEST_Q_ROUTE: f64 = 150.0;
/// Each relaxation starts with the edges to this many nearest neighbours, which hold most of its solution.
const NEIGHBOURS: usize = 5;
/// The share of the steps that q-routes get if the linear relaxation follows them.
const Q_ROUTE_SHARE: f64 = 0.3;
/// Costs that agree to this share differ only by the order of their summation.
const SAME_COST: f64 = 1e-12;
/// The rounding error in a sum of a few hundred thousand terms is below this share of the sum of their sizes.
const SUM_ERROR: f64 = 1e-10;
/// The most progress that work reports before its end. A fraction of 1 would tell the caller to stop it.
pub const NEARLY_DONE: f64 = 0.99;
/// An optimum times this is below the sum of its edges in any order, yet still [`meets`] that sum.
pub const BELOW_ANY_SUM: f64 = 1.0 - SAME_COST / 10.0;

/// A lower bound in progress.
pub struct Bound {
    instance: Instance,
    upper: f64,
    budget: Budget,
    method: Method,
    /// Each point's nearest customers, once a method is chosen.
    nearest: Vec<Vec<Neighbour>>,
    steps: u64,
    value: f64,
    fraction: f64,
    may_relax: bool,
}

enum Method {
    Unchosen,
    Subsets(Subsets),
    QRoutes(Box<QRouteBound>),
    Relaxation(Box<Relaxation>),
}

impl Bound {
    /// `upper` is the cost of any feasible routes: the work ends early if they are proved optimal.
    pub fn new(instance: &Instance, upper: f64, budget: Budget) -> Self {
        let (instance, method) = (instance.for_bounds(), Method::Unchosen);
        let mut bound = Self {
            instance,
            upper,
            budget,
            method,
            nearest: Vec::new(),
            steps: 0,
            value: 0.0,
            fraction: 0.0,
            may_relax: true,
        };
        bound.raise(quick::radial(&bound.instance).max(quick::fleet(&bound.instance)), false);
        bound
    }

    /// Whether a bound would leave most of these steps unused, because it keeps them for a relaxation that needs more.
    pub fn ends_early(instance: &Instance, steps: f64) -> bool {
        wants_cuts(instance) && !Relaxation::is_affordable(instance, steps)
    }

    /// Leaves out the linear relaxation. Use it when priced tables follow, because they solve it themselves.
    pub fn without_cuts(self) -> Self {
        Self { may_relax: false, ..self }
    }

    /// Works for a few milliseconds. Returns the fraction done, which is exactly 1 at the end.
    pub fn advance(&mut self) -> f64 {
        if self.fraction == 1.0 {
            return 1.0;
        }
        match &mut self.method {
            Method::Unchosen => self.choose(),
            Method::Subsets(subsets) => {
                self.steps += subsets.advance(BATCH);
                if let Some(optimum) = subsets.optimum() {
                    let whole = subsets.has_whole_costs();
                    self.raise(optimum * BELOW_ANY_SUM, whole);
                    self.fraction = 1.0;
                }
            }
            Method::QRoutes(q_routes) => {
                self.steps += q_routes.advance(BATCH);
                let (value, is_done) = (q_routes.value(), q_routes.is_done());
                self.raise(value, false);
                if is_done && self.fraction < 1.0 {
                    self.relax(wants_cuts(&self.instance));
                }
            }
            Method::Relaxation(relaxation) => {
                self.steps += relaxation.advance(&self.instance, BATCH);
                let (value, whole) = (relaxation.value(), relaxation.has_whole_costs());
                if relaxation.has_stalled() {
                    self.fraction = 1.0;
                }
                self.raise(value, whole);
            }
        }
        let used = match (&self.method, self.budget) {
            // An unfinished enumeration proves nothing. It was chosen to fit the budget, so it runs to its end.
            (Method::Subsets(subsets), _) => subsets.fraction().min(NEARLY_DONE),
            (Method::QRoutes(_), Budget::Steps(allowed)) => (self.steps as f64 / allowed).min(NEARLY_DONE),
            (_, Budget::Steps(allowed)) => (self.steps as f64 / allowed).min(1.0),
            (_, Budget::Time(span)) => span.used(),
        };
        self.fraction = self.fraction.max(used);
        self.fraction
    }

    /// No feasible routes cost less.
    pub fn value(&self) -> f64 {
        self.value
    }

    fn steps_left(&self) -> f64 {
        let steps = match self.budget {
            Budget::Steps(steps) => steps - self.steps as f64,
            Budget::Time(span) => span.seconds_left() * NOMINAL_STEPS_PER_SECOND,
        };
        steps.max(BATCH as f64)
    }

    fn choose(&mut self) {
        if let Some(subsets) = Subsets::new(&self.instance, self.steps_left()) {
            self.method = Method::Subsets(subsets);
            return;
        }
        self.nearest = self.instance.nearest_customers(NEIGHBOURS);
        self.raise(quick::nearest_edges(&self.instance, &self.nearest), false);
        let steps = self.steps_left() * if wants_cuts(&self.instance) { Q_ROUTE_SHARE } else { 1.0 };
        let is_short = self.instance.customers_per_route() <= LONGEST_Q_ROUTE;
        match is_short.then(|| QRouteBound::new(&self.instance, NEIGHBOURS, steps)).flatten() {
            Some(q_routes) => self.method = Method::QRoutes(q_routes.into()),
            None => self.relax(true),
        }
    }

    /// Goes on to the relaxation if it is wanted and affordable, and otherwise ends.
    fn relax(&mut self, is_wanted: bool) {
        if is_wanted && self.may_relax && Relaxation::is_affordable(&self.instance, self.steps_left()) {
            self.method = Method::Relaxation(Relaxation::new(&self.instance, &self.nearest).into());
        } else {
            self.fraction = 1.0;
        }
    }

    fn raise(&mut self, value: f64, whole_costs: bool) {
        let is_whole = whole_costs || self.instance.problem().distances != Distances::Exact;
        self.value = self.value.max(if is_whole { value.ceil() } else { value });
        if meets(self.value, self.upper) {
            self.fraction = 1.0;
        }
    }
}

/// Whether the relaxation's capacity cuts may prove more than the q-routes.
pub fn wants_cuts(instance: &Instance) -> bool {
    instance.customers() < FEW_CUSTOMERS
        || instance.customers_per_route() >= LONG_ROUTE
        || !has_single_visits(instance)
}

/// The quick bounds that need no search for neighbours.
pub fn at_once(instance: &Instance) -> f64 {
    Bound::new(instance, f64::INFINITY, Budget::Steps(0.0)).value()
}

/// Whether a bound proves a cost optimal.
pub fn meets(bound: f64, cost: f64) -> bool {
    bound >= cost * (1.0 - SAME_COST)
}

/// A limit on the visits to a customer that some optimum keeps to. If routes can take shortcuts through customers, it
/// limits the uses of each edge instead.
fn most_visits(instance: &Instance, customer: Point) -> Load {
    if instance.has_shortcuts_through_customers() {
        // Some optimum has at most two routes for each customer and one for each full load, and no route of it
        // travels an edge more than twice.
        return 2 * (2 * MAX_CUSTOMERS + MAX_FULL_LOADS) as Load;
    }
    if instance.is_split() && !instance.is_single_route() { instance.demand(customer).max(1) } else { 1 }
}

fn has_single_visits(instance: &Instance) -> bool {
    (1..=instance.customers()).all(|customer| most_visits(instance, customer) == 1)
}

/// Lowers a sum by the most that rounding can have added. `magnitude` is at least the sum of its terms' sizes.
fn safely(sum: f64, magnitude: f64) -> f64 {
    sum - SUM_ERROR * magnitude
}
