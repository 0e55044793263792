//! Which rows a table keeps. The paper keeps all.

use super::forest;
use super::frontier::Frontier;
use super::pairs::Pairs;
use super::q_routes::{Completions, Estimator};
use super::table::Table;
use super::task::Task;
use crate::tables::rows::RowIndex;
use crate::tables::{Endpoint, Segment};
use std::sync::Arc;

pub enum Ranking {
    QRoutes(Estimator),
    Forest,
    /// For the ends that have waited until the root.
    Savings(Pairs),
}

/// How a row's cost enters its score.
#[derive(Clone, Copy)]
pub struct Rates {
    pub per_cost: f64,
    /// What an edge to the depot takes off.
    pub depot_price: f64,
}

pub struct Pruning {
    pub ranking: Ranking,
    pub width: usize,
    per_cost: f64,
    /// The rows cut so far by the width.
    pub cut: u64,
    seen: RowIndex,
    scores: Vec<f64>,
}

impl Pruning {
    /// Keeps the `width` most promising rows.
    pub fn by_q_routes(task: &Task, completions: Arc<Completions>, width: usize) -> Self {
        Self::new(Ranking::QRoutes(Estimator::new(task, completions)), width, task.per_cost())
    }

    /// Likewise, for a task whose links the forest has ranked.
    pub fn by_forest(task: &Task, width: usize) -> Self {
        Self::new(Ranking::Forest, width, task.per_cost())
    }

    fn new(ranking: Ranking, width: usize, per_cost: f64) -> Self {
        Self { ranking, width, per_cost, cut: 0, seen: RowIndex::default(), scores: Vec::new() }
    }

    /// Leaves the table one row, to finish at once.
    pub fn narrow(&mut self) {
        self.width = 1;
    }

    pub fn forget(&mut self, endpoint: Endpoint) {
        if let Ranking::QRoutes(estimator) = &mut self.ranking {
            estimator.forget(endpoint);
        }
    }

    pub fn rates(&self) -> Rates {
        let depot_price = match &self.ranking {
            Ranking::QRoutes(estimator) => f64::from(estimator.units().depot_price),
            _ => 0.0,
        };
        Rates { per_cost: self.per_cost, depot_price }
    }

    /// Whether an end with no link left goes to the depot now.
    pub fn goes_home(&self, task: &Task, frontier: &Frontier, segment: &Segment, end: Endpoint) -> bool {
        !frontier.ends_wait()
            || matches!(&self.ranking, Ranking::QRoutes(estimator) if estimator.goes_home(task, frontier, segment, end))
    }

    #[inline]
    pub fn estimate(&mut self, task: &Task, frontier: &Frontier, segment: &Segment) -> f32 {
        match &mut self.ranking {
            Ranking::QRoutes(estimator) => estimator.estimate(task, frontier, segment),
            Ranking::Forest => (forest::estimate(task, frontier, segment) * self.per_cost) as f32,
            Ranking::Savings(pairs) => (pairs.estimate(task, segment) * self.per_cost) as f32,
        }
    }

    pub fn prune(&mut self, table: &mut Table) {
        table.collapse(&mut self.seen);
        self.cut += table.keep_best(self.width, &mut self.scores) as u64;
    }
}
