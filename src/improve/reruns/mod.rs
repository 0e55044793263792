//! The DP again, on groups of its own routes. Not the paper's.
//!
//! A bounded table thins out as the routes grow many, while the paper's own regime is few routes. So take a
//! few neighbouring routes, and solve them as an instance of their own, with new nets, clusters and tables.
//! Long stretches of the routes stay whole, every point is a portal, and the row that the present
//! routes induce is never cut, so a rerun cannot lose.

mod subproblem;

use crate::metric::Metric;
use crate::random::Random;
use crate::route::{Route, total_cost, visited};
use crate::scheme::{Draw, Hierarchy, Nets, cluster, levels, scaled_diameter, straighten};
use crate::tables::bounded::{Allowance, Program};
use crate::{DEPOT, Instance, Point};
use subproblem::Subproblem;

/// Many small reruns gain more than a few wide ones in the same time.
const WIDTH: usize = 24;
/// The steps of the ascent on the prices. More would take longer than so narrow a table does.
const PRICING_STEPS: usize = 6;
/// A smaller share of the cost comes from the order of a sum, and is not reported as a gain.
const LEAST_GAIN: f64 = 1e-12;

pub struct Reruns {
    instance: Instance,
    routes: Vec<Route>,
    epsilon: f64,
    scale: u32,
    random: Random,
    /// The customers yet to be a focus in this pass.
    foci: Vec<Point>,
}

impl Reruns {
    /// For all routes or some of them, but at least one.
    pub fn new(instance: &Instance, routes: Vec<Route>, epsilon: f64, scale: u32, random: Random) -> Self {
        Self { instance: instance.clone(), routes, epsilon, scale, random, foci: Vec::new() }
    }

    pub fn routes(&self) -> &[Route] {
        &self.routes
    }

    /// Solves one group. If that gained, gives the group's new routes.
    pub fn step(&mut self) -> Option<&[Route]> {
        if self.foci.is_empty() {
            self.foci = visited(&self.instance, &self.routes);
            self.random.shuffle(&mut self.foci);
        }
        let focus = self.foci.pop()?;
        let Subproblem { members, task, anchors } =
            Subproblem::around(&self.instance, &self.routes, focus, &mut self.random);
        let allowance = Allowance { q_route_steps: PRICING_STEPS, ..Allowance::default() };
        let mut dp =
            Program::priced(task, WIDTH, allowance).run(&self.cluster(&anchors), None, f64::INFINITY);
        dp.finish();
        let solved = straighten(&self.instance, dp.tables().routes());

        let present: Vec<Route> = members.iter().map(|&route| self.routes[route].clone()).collect();
        let (before, after) = (total_cost(&self.instance, &present), total_cost(&self.instance, &solved));
        if after > before {
            return None;
        }
        // An equal cost is taken too, which lets the routes drift across plateaus.
        members.iter().for_each(|&route| self.routes[route].clear());
        self.routes.retain(|route| !route.is_empty());
        let first = self.routes.len();
        self.routes.extend(solved);
        (after < before * (1.0 - LEAST_GAIN)).then(|| &self.routes[first..])
    }

    fn cluster(&mut self, anchors: &[Point]) -> Hierarchy {
        let metric = self.instance.subspace(anchors.to_vec());
        let sites: Vec<Point> = (0..anchors.len()).collect();
        let diameter = 2.0 * sites.iter().map(|&site| metric.distance(DEPOT, site)).fold(0.0, f64::max);
        let scaled = scaled_diameter(anchors.len() - 1, self.epsilon);
        let nets = Nets::over(&metric, &sites, diameter / scaled, levels(scaled, self.scale), self.scale);
        cluster(&metric, &nets, &Draw::random(&nets, &mut self.random))
    }
}
