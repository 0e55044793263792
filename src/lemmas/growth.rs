//! Measures how the work grows with the number of customers, on random points in a square.

use super::lab::in_range;
use super::{Bits, Lab};
use crate::limits::MAX_CUSTOMERS;
use crate::random::{Random, Stream};
use crate::solver::{SolveError, Solver};
use crate::{Error, Instance, Parameters, Problem};
use serde::Serialize;

/// One run of the complete tables.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify), tsify(missing_as_null))]
#[non_exhaustive]
pub struct CompleteRun {
    /// The rows in all the clusters' tables. None if the tables are too large to fill.
    pub rows: Option<usize>,
    /// The cost of the routes through portals.
    pub cost: Option<f64>,
}

impl Lab {
    /// Counts the random bits for this many customers, with this lab's ε and s.
    pub fn bits_for(&self, customers: usize) -> Result<Bits, Error> {
        Ok(Self::new(self.square(customers, 1)?, self.epsilon, self.scale, self.seed)?.bits())
    }

    /// Fills complete tables with one segment for each route. It uses s = 2, which gives each cluster few children.
    pub fn complete_run(&self, customers: usize, routes: u32, density: f64) -> Result<CompleteRun, Error> {
        let (segments, density) = (Some(routes), Some(density));
        let parameters = Parameters { complete: true, scale: 2, segments, density, ..Parameters::default() };
        let mut solver = match Solver::new(&self.square(customers, routes)?, &parameters) {
            Err(Error::Solve(SolveError::TablesTooLarge { .. })) => {
                return Ok(CompleteRun { rows: None, cost: None });
            }
            solver => solver?,
        };
        solver.round();
        solver.build_nets()?;
        solver.cluster(0)?;
        solver.list_portals()?;
        let rows = solver.run_dp(usize::MAX)?.completed.iter().map(|table| table.kept).sum();
        Ok(CompleteRun { rows: Some(rows), cost: Some(solver.trace_back()?.cost) })
    }

    /// An instance with unit demands, sized for this many routes. Every lab gets the same points, so that plots can
    /// be compared.
    fn square(&self, customers: usize, routes: u32) -> Result<Instance, Error> {
        in_range("customers", customers as f64, 1.0, MAX_CUSTOMERS as f64)?;
        in_range("routes", routes.into(), 1.0, customers as f64)?;
        let mut random = Random::new(1, Stream::Experiment, 0);
        Instance::new(Problem {
            points: (0..=customers).map(|_| [1000.0 * random.unit(), 1000.0 * random.unit()]).collect(),
            demands: (0..=customers).map(|point| point.min(1) as f64).collect(),
            capacity: (customers as f64 / f64::from(routes)).ceil(),
            ..Problem::default()
        })
    }
}
