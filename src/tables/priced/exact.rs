//! The exact mode's run over one clustering.
//!
//! The rounded instance has one optimum, whatever the clustering, so a search finds it once with the clusterings
//! that suit it best. A run then fills its own clustering's tables, with the prices and the limit that are now known.

use super::cells::write_cells;
use super::fill::PricedFill;
use super::network::{ItemNetwork, Node};
use super::plan::MergePlan;
use super::search::{Exhausted, Search};
use super::slack::{LiveGraph, Prices};
use crate::scheme::{ClusterId, Hierarchy};
use crate::tables::Tables;
use std::sync::{Arc, OnceLock};

/// At the optimum's own limit, a table holds little but the winning row, which leaves nothing to inspect. So the
/// limit is raised by the first of these shares of the optimum whose tables take at most `MOST_STEPS_PER_FILL`.
const MARGINS: [f64; 3] = [0.1, 0.01, 0.0];
const MOST_STEPS_PER_FILL: u64 = 1_000_000;
/// A search cannot know how long it will take. Its progress is shown as half after this many steps.
const HALFWAY_STEPS: f64 = 3e8;

/// What the runs over all clusterings share.
pub struct ExactProgram {
    network: Arc<ItemNetwork>,
    clusterings: Arc<[Hierarchy]>,
    most_steps: Option<f64>,
    /// This is set when a search ends. It holds none if the search was given up, or ran out of memory or steps.
    optimum: OnceLock<Option<Optimum>>,
}

struct Optimum {
    routes: Vec<Vec<Node>>,
    cost: f64,
    prices: Prices,
}

impl ExactProgram {
    /// The network must have at least one item.
    pub fn new(network: ItemNetwork, clusterings: Arc<[Hierarchy]>, most_steps: Option<f64>) -> Self {
        Self { network: network.into(), clusterings, most_steps, optimum: OnceLock::new() }
    }

    pub fn run(self: &Arc<Self>, hierarchy: &Hierarchy) -> ExactRun {
        ExactRun {
            program: self.clone(),
            hierarchy: hierarchy.clone(),
            search: Search::new(self.network.clone(), self.clusterings.clone()),
            tables: Tables::new(self.network.itemized.clone()),
            dominated: 0,
        }
    }
}

pub struct ExactRun {
    program: Arc<ExactProgram>,
    hierarchy: Hierarchy,
    search: Search,
    pub tables: Tables,
    /// The rows that were tried and proved useless.
    pub dominated: u64,
}

impl ExactRun {
    /// Keeps every cluster's table. Call it before the first step.
    pub fn inspect(&mut self) {
        self.tables.keep_all(self.hierarchy.clusters.len());
    }

    /// Gives up, unless the optimum is known already. This applies to all clusterings, so that none searches again.
    pub fn give_up(&self) {
        self.program.optimum.get_or_init(|| None);
    }

    pub fn has_given_up(&self) -> bool {
        matches!(self.program.optimum.get(), Some(None))
    }

    /// The fraction done, which is 1 only at the end.
    pub fn fraction(&self) -> f64 {
        let steps = self.search.steps as f64;
        if self.tables.of_cluster[0].rows.is_empty() { steps / (steps + HALFWAY_STEPS) } else { 1.0 }
    }

    /// Works for a few milliseconds. Only the last call completes clusters, and it returns all, each after its
    /// children.
    pub fn advance(&mut self) -> Vec<ClusterId> {
        let Self { program, hierarchy, search, tables, .. } = self;
        let network = &*program.network;
        let Some(Some(optimum)) = program.optimum.get() else {
            search.advance(f64::INFINITY);
            if search.exhausted.is_some() || program.most_steps.is_some_and(|most| search.steps as f64 > most)
            {
                let found = search
                    .best
                    .take()
                    .zip(search.prices.take())
                    .filter(|_| search.exhausted == Some(Exhausted::Solved));
                program
                    .optimum
                    .get_or_init(|| found.map(|((routes, cost), prices)| Optimum { routes, cost, prices }));
            }
            return Vec::new();
        };
        let fill = |graph: LiveGraph, steps: u64| {
            let plan = MergePlan::new(network, &graph, hierarchy);
            let mut fill = PricedFill::new(network, graph, plan);
            fill.advance(network, steps);
            fill
        };
        let fill = MARGINS
            .iter()
            .map(|margin| {
                fill(optimum.prices.live(network, optimum.cost * (1.0 + margin)), MOST_STEPS_PER_FILL)
            })
            .find(|fill| fill.is_done() && fill.routes().is_some())
            // The optimum is known, so every row but its own can be left out.
            .unwrap_or_else(|| fill(Prices::only(network, &optimum.routes), u64::MAX));
        self.dominated = fill.dropped.iter().sum();
        write_cells(network, &fill, hierarchy, tables)
    }
}
