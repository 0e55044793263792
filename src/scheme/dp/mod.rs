//! The dynamic program (§3.3).
//!
//! A cell is (cluster, configuration) and holds the least inner cost. A cluster's table is made from its
//! children's, two at a time: pair their rows, then decide the edges between them one by one, shortest
//! first. When the cluster is complete, its open ends walk to portals. The root's one cell is traced back.
//!
//! The paper's table cannot be filled beyond a dozen customers, so a bounded run limits the rows of a
//! table (`pruning`) and the edges tried (`links`).

mod ascent;
mod dominance;
mod estimate;
mod frontier;
mod goods;
mod history;
mod inspect;
mod links;
mod prices;
mod pruning;
mod recurrence;
mod run;
mod schedule;
mod segment;
mod table;
mod task;
mod trace;

pub(crate) use goods::indivisible_items;
pub use inspect::{Cell, CellId, RowDetail, Segment, Table};
pub(crate) use run::Dp;
pub(super) use task::{Place, Task};
pub use trace::{Leg, LegKind, Stop, Trace};

use super::{Hierarchy, Portals, Rounded};
use crate::Instance;
use crate::budget::Span;
use estimate::Completions;
use pruning::Pruning;
use serde::{Deserialize, Serialize};
use std::sync::Arc;

/// The widths of the two runs that give the exact one a cost to beat: by estimate, then by valid bound.
const GUIDE_WIDTHS: [usize; 2] = [200, 3000];
/// What the memory of a browser tab holds. An exact table that gets this far is cut, and the result says so.
const MOST_EXACT_ROWS: usize = 1_000_000;

/// What a run left out of the paper's search.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Cut {
    /// Rows cut by the table's width.
    pub rows: u64,
    /// Segments that the lightness r sent to the depot, over all rows.
    pub segments: u64,
    /// Pairs of customers that were not candidate edges.
    pub edges: u64,
    /// Rows of an exact table dropped as proved useless, which loses nothing.
    pub dominated: u64,
    /// Whether the time limit narrowed the table on the way.
    pub hurried: bool,
}

/// What the runs over all clusterings share.
pub(crate) struct Program {
    task: Arc<Task>,
    keep: Keep,
    width: usize,
}

enum Keep {
    Promising(Arc<Completions>),
    Below { guide_cost: f64 },
}

impl Program {
    /// The prices get `iterations` steps, or as many as fit the span.
    pub fn bounded(
        instance: &Instance,
        rounded: &Rounded,
        width: usize,
        iterations: usize,
        span: Option<Span>,
        hasty: bool,
    ) -> Self {
        let mut task = Task { hasty, ..Task::of_rounded(instance, rounded) };
        task.set_links(task.near_pairs(rounded), None);
        Self::priced(task, width, iterations, span)
    }

    pub(super) fn priced(task: Task, width: usize, iterations: usize, span: Option<Span>) -> Self {
        let completions = Arc::new(Completions::new(&task, ascent::find_prices(&task, iterations, span)));
        Self { task: Arc::new(task), keep: Keep::Promising(completions), width }
    }

    /// For an instance so small that every site is a portal. Any clustering serves to find the guide.
    pub fn exact(instance: &Instance, rounded: &Rounded, hierarchy: &Hierarchy) -> Self {
        let task = |guide: Option<&[[Place; 2]]>| {
            let mut task = Task::of_rounded(instance, rounded);
            task.set_links(task.all_pairs(), guide);
            if instance.is_single_route() {
                // Joining two routes into one costs at most the longest edge, and saves two tolls.
                task.set_toll(task.links.iter().map(|link| link.cost).fold(0.0, f64::max));
            }
            task
        };
        let guided_by = |program: Self, width| {
            let mut dp = program.run(hierarchy, None, f64::INFINITY);
            dp.finish();
            let guide_cost = dp.cells[0].table.rows[0].cost;
            Self { task: Arc::new(task(Some(&dp.neighbours()))), keep: Keep::Below { guide_cost }, width }
        };
        let first = Self::priced(task(None), GUIDE_WIDTHS[0], 50, None);
        guided_by(guided_by(first, GUIDE_WIDTHS[1]), MOST_EXACT_ROWS)
    }

    /// Without `portals`, every point is one. `lightness` is r.
    pub fn run(&self, hierarchy: &Hierarchy, portals: Option<&Portals>, lightness: f64) -> Dp {
        let pruning = match &self.keep {
            Keep::Promising(completions) => Pruning::by_estimate(&self.task, completions.clone(), self.width),
            Keep::Below { guide_cost } => Pruning::by_dominance(&self.task, *guide_cost, self.width),
        };
        Dp::new(self.task.clone(), hierarchy, portals, lightness, pruning)
    }
}

impl Dp {
    pub fn cut(&self) -> Cut {
        let pruning = &self.recurrence.pruning;
        let (rows, dominated) = (pruning.cut, pruning.dominated);
        let edges = self.recurrence.task.pairs_left_out();
        Cut { rows, segments: self.finished_early, edges, dominated, hurried: self.hurried }
    }
}
