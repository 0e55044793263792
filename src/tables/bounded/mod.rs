//! The dynamic program made practical. None of this is the paper's, whose tables are in `complete`.
//!
//! A cluster's table is made from its children's, two at a time: pair their rows, then decide the candidate
//! edges between them (`links`) one by one. An end that they leave open is glued higher up (`waiting`). After
//! each decision only some rows stay (`pruning`). A bounded table keeps the most promising, by `q_routes` where
//! routes are short and by the `forest` where they are long.

mod forest;
mod frontier;
mod links;
mod merge_order;
mod pairs;
mod pruning;
mod q_routes;
mod recurrence;
mod run;
mod table;
pub(crate) mod task;
mod waiting;
mod walks;

pub use run::BoundedRun;

use crate::budget::Span;
use crate::scheme::{Hierarchy, Portals, Rounded};
use crate::tables::Itemized;
use crate::tables::pieces::PIECES_PER_LOAD;
use crate::{Instance, Load};
use pruning::Pruning;
use q_routes::Completions;
use std::sync::Arc;
use task::Task;

/// With this many items to a route, subtours mislead the q-routes.
const LONG_ROUTE: u64 = 30;
/// The forest leaves the root a few ends for each route, and with more routes than this that takes too long.
const MOST_LONG_ROUTES: u64 = 50;
/// Up to this many items on short routes, some row finds a link for every end, and waiting gains nothing.
const FEW_ITEMS: usize = 100;
/// Among this many nearest sites, one in a clump usually finds the next clump.
const USUAL_NEIGHBOURS: usize = 32;
/// An estimate takes time in proportion to the buckets, and finer ones hardly change a ranking.
const USUAL_BUCKETS: usize = 128;
/// About the steps in which each ascent settles.
const USUAL_Q_ROUTE_STEPS: usize = 50;
const USUAL_FOREST_STEPS: usize = 300;

/// What may be spent on a bounded table's items, links and prices. No narrow table saves any of it.
#[derive(Clone, Copy)]
pub struct Allowance {
    /// With split delivery, a demand is cut into pieces of which a vehicle holds at least this many.
    pub pieces_per_load: Load,
    /// The nearest sites among which each site's links are chosen.
    pub neighbours: usize,
    /// The most buckets that the q-routes cut the capacity into.
    pub most_buckets: usize,
    /// The steps of either ascent, of which it takes as many as fit the time.
    pub q_route_steps: usize,
    pub forest_steps: usize,
    pub time: Option<Span>,
}

impl Default for Allowance {
    fn default() -> Self {
        Self {
            pieces_per_load: PIECES_PER_LOAD,
            neighbours: USUAL_NEIGHBOURS,
            most_buckets: USUAL_BUCKETS,
            q_route_steps: USUAL_Q_ROUTE_STEPS,
            forest_steps: USUAL_FOREST_STEPS,
            time: None,
        }
    }
}

/// What the runs over all clusterings share.
pub(crate) struct BoundedProgram {
    task: Arc<Task>,
    keep: Keep,
    width: usize,
}

/// Which rows a table keeps.
enum Keep {
    ByQRoutes(Arc<Completions>),
    ByForest,
}

impl BoundedProgram {
    pub fn bounded(instance: &Instance, rounded: &Rounded, width: usize, allowance: Allowance) -> Self {
        let itemized = Itemized::of_rounded(instance, rounded, allowance.pieces_per_load);
        let pairs = links::near_pairs(&itemized, rounded, allowance.neighbours);
        let mut task = Task::new(itemized, pairs, None);
        let routes = task.routes_for(task.total_load());
        if task.items.len() as u64 >= LONG_ROUTE * routes && routes <= MOST_LONG_ROUTES {
            forest::rank_links(&mut task, allowance.forest_steps, allowance.time);
            return Self { task: Arc::new(task), keep: Keep::ByForest, width };
        }
        if task.items.len() > FEW_ITEMS {
            task.waiting = Some(q_routes::waiting_charges(&task));
        }
        Self::priced(task, width, allowance)
    }

    pub fn priced(task: Task, width: usize, allowance: Allowance) -> Self {
        let completions = Arc::new(Completions::new(&task, allowance));
        Self { task: Arc::new(task), keep: Keep::ByQRoutes(completions), width }
    }

    /// Without `portals`, every point is one. `lightness` is r.
    pub fn run(&self, hierarchy: &Hierarchy, portals: Option<&Portals>, lightness: f64) -> BoundedRun {
        let pruning = match &self.keep {
            Keep::ByQRoutes(completions) => Pruning::by_q_routes(&self.task, completions.clone(), self.width),
            Keep::ByForest => Pruning::by_forest(&self.task, self.width),
        };
        BoundedRun::new(self.task.clone(), hierarchy, portals, lightness, pruning)
    }
}
