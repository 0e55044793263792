//! Which rows a table keeps. The paper keeps all; see `estimate` and `dominance` for the two ways taken here.

use super::dominance::Dominance;
use super::estimate::{Completions, Estimator};
use super::frontier::Frontier;
use super::table::Table;
use super::task::Task;
use crate::scheme::dp::Endpoint;
use crate::scheme::dp::{Segment, Segments};
use std::sync::Arc;

/// An exact table this small is left whole, which leaves something to inspect.
const HARMLESS_ROWS: usize = 200;

enum Ranking {
    Estimated(Estimator),
    Valid(Dominance),
}

/// How a row's cost enters its score.
#[derive(Clone, Copy)]
pub struct Rates {
    pub per_cost: f64,
    /// What an edge to the depot takes off.
    pub depot_price: f64,
}

pub struct Pruning {
    ranking: Ranking,
    width: usize,
    /// The rows cut so far by the width.
    pub cut: u64,
    /// The rows dropped so far as useless.
    pub dominated: u64,
    slots: Vec<u32>,
    scores: Vec<f64>,
}

impl Pruning {
    /// Keeps the `width` most promising rows.
    pub fn by_estimate(task: &Task, completions: Arc<Completions>, width: usize) -> Self {
        Self::new(Ranking::Estimated(Estimator::new(task, completions)), width)
    }

    /// Keeps the rows that might lead below the cost of the task's guide, up to `width`.
    pub fn by_dominance(task: &Task, guide_cost: f64, width: usize) -> Self {
        Self::new(Ranking::Valid(Dominance::new(task, guide_cost)), width)
    }

    fn new(ranking: Ranking, width: usize) -> Self {
        Self { ranking, width, cut: 0, dominated: 0, slots: Vec::new(), scores: Vec::new() }
    }

    /// How many pairs of two tables' rows are worth making. Estimates add up over a pair, and bounds do not.
    pub fn pair_width(&self) -> usize {
        if matches!(self.ranking, Ranking::Estimated(_)) { self.width } else { usize::MAX }
    }

    /// Leaves the table one row, to finish at once.
    pub fn hurry(&mut self) {
        self.width = 1;
    }

    /// Names the items of the part whose table comes next.
    pub fn turn_to(&mut self, items: &[usize]) {
        if let Ranking::Valid(dominance) = &mut self.ranking {
            dominance.turn_to(items);
        }
    }

    pub fn forget(&mut self, endpoint: Endpoint) {
        if let Ranking::Estimated(estimator) = &mut self.ranking {
            estimator.forget(endpoint);
        }
    }

    pub fn rates(&self) -> Rates {
        match &self.ranking {
            Ranking::Estimated(estimator) => Rates {
                per_cost: estimator.prices().per_cost,
                depot_price: f64::from(estimator.prices().depot_price),
            },
            Ranking::Valid(_) => Rates { per_cost: 1.0, depot_price: 0.0 },
        }
    }

    #[inline]
    pub fn estimate(&mut self, task: &Task, frontier: &Frontier, segment: &Segment) -> f32 {
        match &mut self.ranking {
            Ranking::Estimated(estimator) => estimator.estimate(task, frontier, segment),
            Ranking::Valid(_) => 0.0,
        }
    }

    pub fn prune(&mut self, table: &mut Table, task: &Task, frontier: &Frontier, segments: &Segments) {
        table.collapse(&mut self.slots);
        if let Ranking::Valid(dominance) = &mut self.ranking {
            table.retain(|_| true);
            dominance.survey(task, frontier);
            for row in &mut table.rows {
                row.score =
                    row.cost + dominance.bound(task, table.pool[row.span()].iter().map(|&id| segments[id]));
            }
            let before = table.rows.len();
            table.retain(|row| before <= HARMLESS_ROWS || row.guided || !dominance.is_beaten(row.score));
            self.dominated += (before - table.rows.len()) as u64;
        }
        self.cut += table.keep_best(self.width, &mut self.scores) as u64;
    }
}
