//! M as a dial: more portals give a cheaper answer and larger tables.
//!
//! Complete tables explode with the number of routes, so the map is served by one tour, whatever its demands.

use super::Lab;
use crate::solver::{SolveError, Solver};
use crate::{Error, Instance, Parameters, Point, Problem, solve};
use serde::Serialize;

/// So small that rounding changes no cost by more than the chart can show.
const FINE_EPSILON: f64 = 0.01;
/// Up to this many customers, tables with two segments fill in about a second. At 40 they can take minutes.
const FEW_CUSTOMERS: usize = 24;
/// Priced tables prove a tour of this many customers within a second.
const QUICKLY_PROVED: usize = 60;

/// The cheapest tour that enters each cluster seldom, and only at portals.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct PortalTour {
    /// T, the most times that it may pass through a cluster.
    pub segments: u32,
    /// In all the clusters' tables.
    pub rows: usize,
    /// With its detours.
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
    /// From complete tables with M = `density` and s = 2. None if they are too large to fill.
    pub fn portal_tour(&self, density: f64) -> Result<Option<PortalTour>, Error> {
        let segments = if self.size() <= FEW_CUSTOMERS + 1 { 2 } else { 1 };
        let parameters = Parameters {
            complete: true,
            epsilon: FINE_EPSILON,
            scale: 2,
            segments: Some(segments),
            density: Some(density),
            clusterings: Some(1),
            seed: self.seed,
            ..Parameters::default()
        };
        let fill = || -> Result<PortalTour, Error> {
            let mut solver = Solver::new(&self.as_one_tour()?, &parameters)?;
            solver.round();
            solver.build_nets()?;
            solver.cluster(0)?;
            solver.list_portals()?;
            let rows = solver.run_dp(usize::MAX)?.completed.iter().map(|table| table.kept).sum();
            let trace = solver.trace_back()?;
            let stops = || trace.routes.iter().flatten();
            Ok(PortalTour {
                segments,
                rows,
                cost: trace.cost,
                stops: stops().map(|stop| stop.at).collect(),
                detours: stops().filter(|stop| stop.customer.is_none()).map(|stop| stop.at).collect(),
            })
        };
        match fill() {
            Err(Error::Solve(SolveError::TablesTooLarge { .. })) => Ok(None),
            filled => filled.map(Some),
        }
    }

    /// What the dial's tours are compared with.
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
