//! The price of the guarantee: what the dynamic program finds and stores as M and the table's width grow,
//! beside the paper's bound on the table (§4).

use super::Lab;
use super::lab::in_range;
use crate::solver::Solver;
use crate::{Error, Parameters, Point};
use serde::Serialize;
use std::ops::RangeInclusive;

/// The widest table has about this many rows for all the customers together, so a sweep takes seconds.
const ROWS: usize = 60_000;
/// The widest table stays in this range, so that a plot has at least three widths and a small map is still quick.
const WIDEST: RangeInclusive<usize> = 4..=1024;
/// M is varied at this width, if the size allows it. If not, the widths double instead of growing fourfold.
const USUAL_WIDTH: u32 = 64;
/// A small map depends most on its clustering, so it is averaged over more: this many points in all, up to a limit.
const SAMPLED_POINTS: usize = 400;
const MOST_SAMPLES: usize = 4;

/// The values of M and of the width that an experiment can afford at an instance's size.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Sweep {
    /// Values of M up to the paper's, each to be run at `width`, which is one of `widths`.
    pub densities: Vec<f64>,
    pub width: u32,
    /// Widths, each to be run with the paper's M.
    pub widths: Vec<u32>,
    /// How many clusterings to average.
    pub samples: u16,
    /// The decimal logarithm of the paper's (n+1)(L+1)·(2m²q)^(K·r), for the fewest routes K that carry the demand.
    pub digits: f64,
}

/// The result of one M and one width. Its costs and rows are means over the clusterings.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Price {
    pub density: f64,
    pub width: u32,
    pub through_portals: f64,
    pub lifted: f64,
    /// The rows kept in all the clusters' tables.
    pub rows: f64,
    /// The last clustering's lifted routes.
    pub routes: Vec<Vec<Point>>,
}

impl Lab {
    pub fn sweep(&self) -> Sweep {
        let (instance, paper) = (&self.instance, &self.paper);
        let widest = (ROWS / self.size()).clamp(*WIDEST.start(), *WIDEST.end()) as u32;
        let growth = if widest < USUAL_WIDTH { 1 } else { 2 };
        let widths: Vec<u32> =
            (0..=10).step_by(growth).map(|power| 1 << power).filter(|&width| width <= widest).collect();
        let fewer = [1.0, 2.0, 4.0, 8.0, 16.0].into_iter().filter(|&density| density < paper.density);

        let demand: f64 = (1..self.size()).map(|customer| instance.demand(customer) as f64).sum();
        let capacity = (instance.capacity() as f64).min(demand).max(1.0);
        let segments = 2.0 * paper.portals * paper.portals * capacity;
        let clusters = self.size() as f64 * f64::from(paper.levels + 1);
        Sweep {
            densities: fewer.chain([paper.density]).collect(),
            width: widths[widths.len() - 1].min(USUAL_WIDTH),
            widths,
            samples: (SAMPLED_POINTS / self.size()).clamp(1, MOST_SAMPLES) as u16,
            digits: libm::log10(clusters)
                + (demand / capacity).ceil() * paper.portals * libm::log10(segments),
        }
    }

    /// Runs the dynamic program alone, with M = `density`, on up to `samples` clusterings.
    pub fn price(&self, density: f64, width: u32, samples: u16) -> Result<Price, Error> {
        in_range("samples", samples.into(), 1.0, 1000.0)?;
        let parameters = Parameters {
            epsilon: self.epsilon,
            scale: self.scale,
            seed: self.seed,
            density: Some(density),
            width: Some(width),
            clusterings: Some(samples.into()),
            ..Parameters::default()
        };
        let mut solver = Solver::new(&self.instance, &parameters)?;
        solver.round();
        solver.build_nets()?;
        let (mut sums, mut runs, mut routes) = ([0.0; 3], 0.0, Vec::new());
        for index in 0..samples {
            // A tiny instance has fewer distinct clusterings than were asked for.
            if solver.cluster(index.into()).is_err() {
                break;
            }
            solver.list_portals()?;
            let rows: usize = solver.run_dp(usize::MAX)?.completed.iter().map(|table| table.kept).sum();
            let lifted = solver.lift()?;
            sums = [sums[0] + lifted.through_portals, sums[1] + lifted.cost, sums[2] + rows as f64];
            (runs, routes) = (runs + 1.0, lifted.routes);
        }
        let [through_portals, lifted, rows] = sums.map(|sum| sum / runs);
        Ok(Price { density, width, through_portals, lifted, rows, routes })
    }
}
