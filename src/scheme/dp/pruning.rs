//! Which rows a table keeps. The paper keeps all; see `estimate` and `dominance` for the two ways taken here.

use super::dominance::Dominance;
use super::estimate::Estimator;
use super::frontier::Frontier;
use super::prices::Prices;
use super::segment::{Segment, Segments};
use super::table::Table;
use super::task::{Place, Task};
use std::sync::Arc;

/// An exact table this small is left whole, which leaves something to inspect.
const HARMLESS_ROWS: usize = 200;

enum Rule {
    Bounded { width: usize, estimator: Estimator },
    Exact { dominance: Dominance, inside: Vec<bool> },
}

pub struct Pruning {
    rule: Rule,
    /// The rows removed so far, other than by a cheaper row of the same configuration.
    pub cut: u64,
    slots: Vec<u32>,
    scores: Vec<f64>,
}

impl Pruning {
    /// Keeps the `width` most promising rows.
    pub fn bounded(task: &Task, prices: Arc<Prices>, width: usize) -> Self {
        Self::by(Rule::Bounded { width, estimator: Estimator::new(task, prices) })
    }

    /// Keeps every row that might lead below the cost of the task's guide.
    pub fn exact(task: &Task, guide_cost: f64) -> Self {
        Self::by(Rule::Exact {
            dominance: Dominance::new(task, guide_cost),
            inside: vec![false; task.items.len()],
        })
    }

    fn by(rule: Rule) -> Self {
        Self { rule, cut: 0, slots: Vec::new(), scores: Vec::new() }
    }

    pub fn width(&self) -> Option<usize> {
        match self.rule {
            Rule::Bounded { width, .. } => Some(width),
            Rule::Exact { .. } => None,
        }
    }

    /// Leaves a bounded table one row, to finish at once.
    pub fn hurry(&mut self) {
        if let Rule::Bounded { width, .. } = &mut self.rule {
            *width = 1;
        }
    }

    /// Names the items of the part whose table comes next.
    pub fn turn_to(&mut self, items: &[usize]) {
        if let Rule::Exact { inside, .. } = &mut self.rule {
            inside.fill(false);
            items.iter().for_each(|&item| inside[item] = true);
        }
    }

    pub fn forget(&mut self, place: Place) {
        if let Rule::Bounded { estimator, .. } = &mut self.rule {
            estimator.forget(place);
        }
    }

    /// What a unit of cost adds to a score, and what an edge to the depot takes off.
    pub fn exchange_rates(&self) -> (f64, f64) {
        match &self.rule {
            Rule::Bounded { estimator, .. } => {
                (estimator.prices().per_cost, f64::from(estimator.prices().rebate))
            }
            Rule::Exact { .. } => (1.0, 0.0),
        }
    }

    #[inline]
    pub fn estimate(&mut self, task: &Task, frontier: &Frontier, segment: &Segment) -> f32 {
        match &mut self.rule {
            Rule::Bounded { estimator, .. } => estimator.estimate(task, frontier, segment),
            Rule::Exact { .. } => 0.0,
        }
    }

    pub fn prune(&mut self, table: &mut Table, task: &Task, frontier: &Frontier, segments: &Segments) {
        table.collapse(&mut self.slots);
        match &mut self.rule {
            Rule::Bounded { width, .. } => self.cut += table.keep_best(*width, &mut self.scores) as u64,
            Rule::Exact { dominance, inside } => {
                table.retain(|_| true);
                dominance.survey(task, frontier, inside);
                for row in &mut table.rows {
                    row.score = row.cost
                        + dominance.bound(task, table.pool[row.span()].iter().map(|&id| segments[id]));
                }
                let before = table.rows.len();
                table.retain(|row| before <= HARMLESS_ROWS || row.guided || !dominance.is_beaten(row.score));
                self.cut += (before - table.rows.len()) as u64;
            }
        }
    }
}
