//! The dynamic program made practical. None of this is the paper's, whose tables are in `scheme::dp`.
//!
//! A cluster's table is made from its children's, two at a time: pair their rows, then decide the candidate
//! edges between them (`links`) one by one. An end that they leave open is glued higher up (`waiting`). After
//! each decision only some rows stay (`pruning`). A bounded table keeps the most promising, by `q_routes` where
//! routes are short and by the `forest` where they are long. An exact one keeps all that might beat a solution
//! already found (`dominance`).

mod dominance;
mod forest;
mod frontier;
mod links;
mod pruning;
mod q_routes;
mod recurrence;
mod rerun;
mod run;
mod schedule;
mod table;
mod task;
mod waiting;
mod walks;

pub use rerun::Reruns;
pub use run::Run;

use crate::Instance;
use crate::budget::Span;
use crate::scheme::dp::{Endpoint, Itemized};
use crate::scheme::{Hierarchy, Portals, Rounded};
use pruning::Pruning;
use q_routes::Completions;
use std::sync::Arc;
use task::Task;

/// The widths of the two runs that give the exact one a cost to beat: by estimate, then by valid bound.
const GUIDE_WIDTHS: [usize; 2] = [200, 3000];
/// What the memory of a browser tab holds. An exact table that gets this far is cut, and the result says so.
const MOST_EXACT_ROWS: usize = 1_000_000;
/// With this many items to a route, subtours mislead the q-routes.
const LONG_ROUTE: u64 = 30;
/// The forest leaves the root a few ends for each route, and with more routes than this that takes too long.
const MOST_LONG_ROUTES: u64 = 50;
/// Up to this many items on short routes, some row finds a link for every end, and waiting gains nothing.
const FEW_ITEMS: usize = 100;

/// What the runs over all clusterings share.
pub(crate) struct Program {
    task: Arc<Task>,
    keep: Keep,
    width: usize,
}

enum Keep {
    /// By the q-routes' completions, or without them by the forest.
    Promising(Option<Arc<Completions>>),
    Below {
        guide_cost: f64,
    },
}

impl Program {
    /// `effort` multiplies the steps that the prices get, of which they take as many as fit the span.
    pub fn bounded(
        instance: &Instance,
        rounded: &Rounded,
        width: usize,
        effort: f64,
        span: Option<Span>,
        hasty: bool,
    ) -> Self {
        let itemized = Itemized::of_rounded(instance, rounded);
        let pairs = links::near_pairs(&itemized, rounded, hasty);
        let mut task = Task { hasty, ..Task::new(itemized, pairs, None) };
        // Up to some size an ascent takes its usual steps, and then fewer, down to a share of them.
        let steps = |usual: f64, up_to: f64, least_share: f64| {
            let by_size = (up_to / instance.customers().max(1) as f64).clamp(least_share, 1.0);
            (usual * by_size * effort.sqrt().min(4.0)).ceil() as usize
        };
        let routes = task.routes_for(task.total_load());
        if task.items.len() as u64 >= LONG_ROUTE * routes && routes <= MOST_LONG_ROUTES {
            forest::rank_links(&mut task, steps(300.0, 2000.0, 0.3), span);
            return Self { task: Arc::new(task), keep: Keep::Promising(None), width };
        }
        if task.items.len() > FEW_ITEMS {
            task.waiting = Some(q_routes::waiting_charges(&task));
        }
        Self::priced(task, width, steps(50.0, 200.0, 0.08), span)
    }

    fn priced(task: Task, width: usize, steps: usize, span: Option<Span>) -> Self {
        let completions = Arc::new(Completions::new(&task, q_routes::find_prices(&task, steps, span)));
        Self { task: Arc::new(task), keep: Keep::Promising(Some(completions)), width }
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
