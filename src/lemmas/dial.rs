//! The effect of M: more portals give a cheaper answer and larger tables.
//!
//! Complete tables grow very fast with the number of routes, so one tour serves the map, whatever its demands.

use super::Lab;
use crate::solver::{SolveError, Solver};
use crate::{DEPOT, Error, Instance, Parameters, Point, Problem, solve};
use serde::Serialize;

/// This ε is so small that rounding changes no cost by more than the chart can show.
const FINE_EPSILON: f64 = 0.01;
/// Up to this many customers, tables with two segments fill in about a second. At 40 they can take minutes.
const FEW_CUSTOMERS: usize = 24;
/// With one segment, the cost depends much on where the borders fall. So the best of several clusterings is kept, and
/// their number is this divided by the number of points.
const CLUSTERED_POINTS: usize = 800;
/// Priced tables prove a tour of this many customers within a second.
const QUICKLY_PROVED: usize = 60;

/// The cheapest tour that enters each cluster at most `segments` times, and only at portals.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct PortalTour {
    /// T, the most times that it may pass through a cluster.
    pub segments: u32,
    /// The rows in the tables of all the clusterings that were tried.
    pub rows: usize,
    /// The cost, including the detours to portals.
    pub cost: f64,
    /// The sites that it visits, without the depot at its ends.
    pub stops: Vec<Point>,
    /// Those of its stops that it makes only because they are portals.
    pub detours: Vec<Point>,
}

#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct BestTour {
    pub cost: f64,
    /// Whether that cost is proved to be the least.
    pub optimal: bool,
}

impl Lab {
    /// Finds the tour by complete tables with M = `density` and s = 2. None if they are too large to fill.
    pub fn portal_tour(&self, density: f64) -> Result<Option<PortalTour>, Error> {
        let (segments, clusterings) = if self.size() <= FEW_CUSTOMERS + 1 {
            (2, 1)
        } else {
            (1, (CLUSTERED_POINTS / self.size()).max(1))
        };
        let parameters = Parameters {
            complete: true,
            epsilon: FINE_EPSILON,
            scale: 2,
            segments: Some(segments),
            density: Some(density),
            clusterings: Some(clusterings as u32),
            seed: self.seed,
            ..Parameters::default()
        };
        let fill = || -> Result<Option<PortalTour>, Error> {
            let mut solver = Solver::new(&self.as_one_tour()?, &parameters)?;
            solver.round();
            solver.build_nets()?;
            let tours = (0..clusterings as u32).map(|index| tour_in(&mut solver, index, segments));
            let tours: Vec<PortalTour> = tours.collect::<Result<_, _>>()?;
            let rows = tours.iter().map(|tour| tour.rows).sum();
            Ok(tours
                .into_iter()
                .min_by(|a, b| a.cost.total_cmp(&b.cost))
                .map(|best| PortalTour { rows, ..best }))
        };
        match fill() {
            Err(Error::Solve(SolveError::TablesTooLarge { .. })) => Ok(None),
            filled => filled,
        }
    }

    /// The best tour that the solver finds, for comparison with the tours through portals.
    pub fn best_tour(&self) -> Result<BestTour, Error> {
        let gap = (self.size() <= QUICKLY_PROVED + 1).then_some(0.0);
        let solution = solve(&self.as_one_tour()?, &Parameters { gap, ..Parameters::default() })?;
        Ok(BestTour { cost: solution.cost, optimal: solution.optimal })
    }

    fn as_one_tour(&self) -> Result<Instance, Error> {
        Instance::new(Problem {
            demands: (0..self.size()).map(|point| point.min(1) as f64).collect(),
            capacity: self.size() as f64,
            split: false,
            single_route: true,
            ..self.instance.problem().clone()
        })
    }
}

fn tour_in(solver: &mut Solver, clustering: u32, segments: u32) -> Result<PortalTour, Error> {
    solver.cluster(clustering)?;
    solver.list_portals()?;
    let rows = solver.run_dp(usize::MAX)?.completed.iter().map(|table| table.kept).sum();
    let trace = solver.trace_back()?;
    // The tables end a route wherever the tour passes the depot.
    let routes: Vec<Vec<Point>> =
        trace.routes.iter().map(|route| route.iter().map(|stop| stop.at).collect()).collect();
    let detours = trace.routes.iter().flatten().filter(|stop| stop.customer.is_none());
    Ok(PortalTour {
        segments,
        rows,
        cost: trace.cost,
        stops: routes.join(&DEPOT),
        detours: detours.map(|stop| stop.at).collect(),
    })
}
