//! One run of the dynamic program over one clustering, a step at a time.

use super::merge_order::{Part, Step, merge_order};
use super::pruning::Pruning;
use super::recurrence::Recurrence;
use super::table::{Row, Table};
use super::task::{LinkId, Task};
use super::walks::{walk_to_portals, walks_to_root};
use crate::DEPOT;
use crate::order::{ascending, sorted_by};
use crate::scheme::{ClusterId, Hierarchy, Portals};
use crate::tables::{AT_DEPOT, Cut, Endpoint, History, Tables};
use std::sync::Arc;
use typed_index_collections::TiVec;

/// So many of the root's last decisions take about as long as a merge.
const ROOT_SLICE: usize = 32;

#[derive(Default)]
struct Work {
    table: Table,
    /// The endpoints where its ends may still lie.
    endpoints: Vec<Endpoint>,
}

/// A run in progress.
pub struct Run {
    recurrence: Recurrence,
    steps: std::vec::IntoIter<Step>,
    parts: TiVec<Part, Work>,
    /// For each cluster, the endpoints of its portals, or none if no end ever has to move.
    exits: Vec<Option<Vec<Endpoint>>>,
    /// The most segments that a configuration may have.
    longest: usize,
    merges: [usize; 2],
    /// The rows that had been cut when the last cluster was done.
    reported: u64,
    finished_early: u64,
    narrowed: bool,
}

impl Run {
    /// Without `portals`, every point is one. `lightness` is r.
    pub(super) fn new(
        task: Arc<Task>,
        hierarchy: &Hierarchy,
        portals: Option<&Portals>,
        lightness: f64,
        pruning: Pruning,
    ) -> Self {
        let exits = hierarchy.clusters.iter().enumerate().map(|(id, cluster)| {
            let portals = &portals.filter(|_| id > 0)?.of_cluster[id];
            let several_items = cluster.children.is_empty() && task.leaves[cluster.members[0]].len() > 1;
            (portals.len() < cluster.members.len() || several_items).then(|| {
                portals.iter().filter(|&&site| site != DEPOT).map(|&site| task.endpoint_of(site)).collect()
            })
        });
        let (exits, steps): (Vec<_>, _) = (exits.collect(), merge_order(&task, hierarchy).into_iter());
        let longest = (task.routes_for(task.total_load()) as f64 * lightness) as usize;
        let merges = [0, task.items.len().saturating_sub(1)];
        let mut recurrence = Recurrence::new(task.clone(), pruning);
        if let Some(waiting) = &task.waiting {
            let share = task.ranked_share;
            let walks = walks_to_root(&task, hierarchy, &exits);
            recurrence
                .frontier
                .set_waiting(waiting.iter().zip(walks).map(|(own, walk)| own + share * walk).collect());
        }
        let parts = task
            .items
            .iter_enumerated()
            .map(|(id, item)| Work { table: recurrence.start(id), endpoints: item.distinct_ends().to_vec() });
        let (parts, reported) = (parts.collect(), 0);
        Self {
            recurrence,
            steps,
            parts,
            exits,
            longest,
            merges,
            reported,
            finished_early: 0,
            narrowed: false,
        }
    }

    /// Keeps every cluster's table. Call it before the first step.
    pub fn inspect(&mut self) {
        self.recurrence.tables.keep_all(self.exits.len());
    }

    pub fn tables(&self) -> &Tables {
        &self.recurrence.tables
    }

    pub fn cut(&self) -> Cut {
        let rows = self.recurrence.pruning.cut;
        let edges = self.recurrence.task.pairs_left_out();
        Cut { rows, segments: self.finished_early, edges, dominated: 0, hurried: self.narrowed }
    }

    pub fn is_done(&self) -> bool {
        self.steps.len() == 0
    }

    pub fn fraction(&self) -> f64 {
        if self.is_done() { 1.0 } else { self.merges[0] as f64 / (self.merges[1] + 1) as f64 }
    }

    /// Narrows the table to one row for the rest of the run.
    pub(crate) fn narrow(&mut self) {
        self.narrowed = true;
        self.recurrence.pruning.narrow();
    }

    /// Makes one merge, or some of the root's last decisions, and completes every cluster that needs no more.
    /// Gives those clusters.
    pub fn advance(&mut self) -> Vec<ClusterId> {
        let (mut completed, mut merged) = (Vec::new(), false);
        while !(merged && matches!(self.steps.as_slice().first(), Some(Step::Merge { .. }))) {
            // After the last merge no other part is left to wait for, though this cluster may lie below the root.
            if let Some(&Step::Complete { part: Some(whole), .. }) = self.steps.as_slice().first()
                && self.merges[0] == self.merges[1]
                && self.recurrence.frontier.ends_wait()
            {
                let (recurrence, table) = (&mut self.recurrence, &mut self.parts[whole].table);
                if merged || (0..ROOT_SLICE).all(|_| recurrence.glue_at_root(table)) {
                    break;
                }
                recurrence.frontier.set_waiting(TiVec::new());
                recurrence.settle(table);
            }
            match self.steps.next() {
                None => break,
                Some(Step::Merge { left, right, links }) => {
                    self.merge(left, right, &links);
                    merged = true;
                }
                Some(Step::Complete { cluster, part }) => {
                    self.complete(cluster, part);
                    completed.push(cluster);
                }
            }
        }
        completed
    }

    pub fn finish(&mut self) {
        while !self.is_done() {
            self.advance();
        }
    }

    fn merge(&mut self, left: Part, right: Part, links: &[LinkId]) {
        let (right, left) = (std::mem::take(&mut self.parts[right]), &mut self.parts[left]);
        let recurrence = &mut self.recurrence;
        left.endpoints.extend(right.endpoints);
        left.table = recurrence.pair(std::mem::take(&mut left.table), right.table);

        // Links whose ends have walked to the same two portals are one decision.
        let between = |link: LinkId| {
            let [a, b] = recurrence.frontier.ends(link);
            [a.min(b), a.max(b)]
        };
        let links: Vec<LinkId> = links.iter().copied().filter(|&link| between(link)[0] != AT_DEPOT).collect();
        let links = sorted_by(&links, |link| recurrence.task.pair_key(between(link)));
        let edges: Vec<_> =
            links.chunk_by(|&a, &b| between(a) == between(b)).map(|same| (between(same[0]), same)).collect();
        for edge in ascending(edges.iter().map(|(ends, links)| recurrence.ranked_cost(*ends, links, 0))) {
            recurrence.decide(&mut left.table, edges[edge].0, edges[edge].1);
        }
        if edges.is_empty() {
            recurrence.settle(&mut left.table);
        }

        if recurrence.frontier.ends_wait() {
            recurrence.survey(&left.table);
        }
        left.endpoints.retain(|&endpoint| {
            let waits = recurrence.frontier.ends_wait() && recurrence.frontier.is_occupied(endpoint);
            let spent = recurrence.frontier.is_spent(endpoint) && !waits;
            if spent {
                recurrence.pruning.forget(endpoint);
            }
            !spent
        });
        self.merges[0] += 1;
    }

    fn complete(&mut self, cluster: ClusterId, part: Option<Part>) {
        let mut empty = Work::default();
        let work = part.map_or(&mut empty, |part| &mut self.parts[part]);
        let recurrence = &mut self.recurrence;
        if part.is_none() {
            let mut row = Row::default();
            row.history = History::NOTHING;
            work.table.push(row, &[], &[]);
        }
        if let Some(portals) = self.exits[cluster].take() {
            walk_to_portals(recurrence, &mut work.table, &mut work.endpoints, &portals);
        }
        if cluster == 0 {
            recurrence.settle(&mut work.table);
        }
        self.finished_early += recurrence.lighten(&mut work.table, self.longest);

        if recurrence.tables.keeps(cluster) {
            recurrence.keep(cluster, &mut work.table);
            // A cluster's merges follow one another, so whatever was removed since the last cluster is its own.
            let cut = recurrence.pruning.cut;
            recurrence.tables.of_cluster[cluster].cut = cut - std::mem::replace(&mut self.reported, cut);
        }
    }
}
