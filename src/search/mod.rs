//! The dynamic program made practical. None of this is the paper's, whose tables are in `scheme::dp`.
//!
//! A cluster's table is made from its children's, two at a time: pair their rows, then decide the candidate
//! edges between them (`links`) one by one. After each decision only some rows stay (`pruning`): the most
//! promising in a bounded table, and in an exact one all that might beat a solution already found.

mod ascent;
mod dominance;
mod estimate;
mod frontier;
mod links;
mod prices;
mod pruning;
mod recurrence;
mod rerun;
mod run;
mod schedule;
mod table;
mod task;

pub use rerun::Reruns;
pub use run::Run;

use crate::Instance;
use crate::budget::Span;
use crate::scheme::dp::{Endpoint, Itemized};
use crate::scheme::{Hierarchy, Portals, Rounded};
use estimate::Completions;
use pruning::Pruning;
use std::sync::Arc;
use task::Task;

/// The widths of the two runs that give the exact one a cost to beat: by estimate, then by valid bound.
const GUIDE_WIDTHS: [usize; 2] = [200, 3000];
/// What the memory of a browser tab holds. An exact table that gets this far is cut, and the result says so.
const MOST_EXACT_ROWS: usize = 1_000_000;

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
        let itemized = Itemized::of_rounded(instance, rounded);
        let pairs = links::near_pairs(&itemized, rounded, hasty);
        let task = Task { hasty, ..Task::new(itemized, pairs, None) };
        Self::priced(task, width, iterations, span)
    }

    fn priced(task: Task, width: usize, iterations: usize, span: Option<Span>) -> Self {
        let completions = Arc::new(Completions::new(&task, ascent::find_prices(&task, iterations, span)));
        Self { task: Arc::new(task), keep: Keep::Promising(completions), width }
    }

    /// For an instance so small that every site is a portal. Any clustering serves to find the guide.
    pub fn exact(instance: &Instance, rounded: &Rounded, hierarchy: &Hierarchy) -> Self {
        let task = |guide: Option<&[[Endpoint; 2]]>| {
            let mut itemized = Itemized::of_rounded(instance, rounded);
            let pairs = links::all_pairs(&itemized);
            if instance.is_single_route() {
                // Joining two routes into one costs at most the longest edge, and saves two surcharges.
                let longest = pairs.iter().map(|&[a, b]| itemized.cost(a, b)).fold(0.0, f64::max);
                itemized.set_depot_surcharge(longest);
            }
            Task::new(itemized, pairs, guide)
        };
        let guided_by = |program: Self, width| {
            let mut run = program.run(hierarchy, None, f64::INFINITY);
            run.finish();
            let guide_cost = run.root_cost;
            Self {
                task: Arc::new(task(Some(&run.tables().neighbours()))),
                keep: Keep::Below { guide_cost },
                width,
            }
        };
        let first = Self::priced(task(None), GUIDE_WIDTHS[0], 50, None);
        guided_by(guided_by(first, GUIDE_WIDTHS[1]), MOST_EXACT_ROWS)
    }

    /// Without `portals`, every point is one. `lightness` is r.
    pub fn run(&self, hierarchy: &Hierarchy, portals: Option<&Portals>, lightness: f64) -> Run {
        let pruning = match &self.keep {
            Keep::Promising(completions) => Pruning::by_estimate(&self.task, completions.clone(), self.width),
            Keep::Below { guide_cost } => Pruning::by_dominance(&self.task, *guide_cost, self.width),
        };
        Run::new(self.task.clone(), hierarchy, portals, lightness, pruning)
    }
}
