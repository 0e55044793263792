//! The recurrence of §3.3: a table is made from the children's by pairing rows, gluing segments, and walking
//! the open ends to portals.

use super::frontier::Frontier;
use super::pruning::{Pruning, Ranking, Rates};
use super::table::{Row, Table};
use super::task::{LinkId, Task};
use crate::Load;
use crate::order::{nth_least, sorted_by};
use crate::scheme::ClusterId;
use crate::tables::{AT_DEPOT, Endpoint, Event, ItemId, SegmentId, Tables};
use std::sync::Arc;

/// What finishing a segment is estimated to cost.
#[derive(Clone, Copy, Default)]
struct Estimate {
    cost: f32,
    /// The frontier's moment.
    as_of: u32,
    /// An end that is to go to the depot now, or else `AT_DEPOT`.
    spent_end: Endpoint,
}

/// An edge on offer.
#[derive(Clone, Copy)]
struct Edge {
    ends: [Endpoint; 2],
    cost: f64,
    ranked_cost: f64,
    in_guide: bool,
}

pub struct Recurrence {
    pub task: Arc<Task>,
    pub frontier: Frontier,
    pub tables: Tables,
    /// By segment.
    estimates: Vec<Estimate>,
    pub pruning: Pruning,
    /// A segment with more load than this has no room for any item.
    fullest_open: Load,
    /// Those of the fewest routes. Further edges to the depot earn no price.
    needed_depot_edges: u32,
}

impl Recurrence {
    pub fn new(task: Arc<Task>, pruning: Pruning) -> Self {
        let fullest_open = task.capacity() - task.lightest;
        let (frontier, tables) = (Frontier::new(&task), Tables::new(task.itemized.clone()));
        let needed_depot_edges = 2 * task.routes_for(task.total_load()) as u32;
        Self { task, frontier, tables, estimates: Vec::new(), pruning, fullest_open, needed_depot_edges }
    }

    /// The table of one item: a single row with a single segment.
    pub fn start(&mut self, item: ItemId) -> Table {
        let ([a, b], load) = (self.task.items[item].ends, self.task.items[item].load);
        let mut row = Row::default();
        (row.history, row.guided) = (self.tables.history.record(Event::Item(item)), self.task.guided);
        let mut table = Table::default();
        table.push(row, self.tables.segments.intern(a, b, load).as_slice(), &[]);
        table
    }

    /// The rows of two tables side by side. Of a bounded table's pairs only those are made that can be among
    /// the best: the i-th row with the j-th is beaten by i·j − 1 others.
    pub fn pair(&mut self, mut left: Table, mut right: Table) -> Table {
        self.rank(&mut left);
        self.rank(&mut right);
        let width = self.pruning.width;
        let (left_order, right_order) = (left.ranking(), right.ranking());
        let mut pairs = Vec::new();
        for (rank, &i) in left_order.iter().enumerate() {
            let partners = if left.rows[i].guided { usize::MAX } else { width / (rank + 1) };
            pairs.extend(right_order.iter().take(partners).map(|&j| (i, j)));
        }
        if pairs.len() > width {
            let score = |&(i, j): &(usize, usize)| left.rows[i].score + right.rows[j].score;
            let mut scores: Vec<f64> = pairs.iter().map(score).collect();
            let border = nth_least(&mut scores, width - 1);
            pairs.retain(|pair| {
                score(pair) <= border || left.rows[pair.0].guided && right.rows[pair.1].guided
            });
        }
        self.pruning.cut += left.rows.len() as u64 * right.rows.len() as u64 - pairs.len() as u64;

        let mut table = Table::default();
        for (a, b) in pairs.into_iter().map(|(i, j)| (&left.rows[i], &right.rows[j])) {
            let mut row = Row::default();
            (row.cost, row.depot_edges, row.guided) =
                (a.cost + b.cost, a.depot_edges + b.depot_edges, a.guided && b.guided);
            row.ranked_cost = a.ranked_cost + b.ranked_cost;
            row.history = self.tables.history.record(Event::Pair(a.history, b.history));
            table.push(row, left.configuration(a), right.configuration(b));
        }
        table
    }

    /// Decides links that have come to lie between the same two endpoints: each row glues there, or does not.
    pub fn decide(&mut self, table: &mut Table, ends: [Endpoint; 2], links: &[LinkId]) {
        let in_guide = links.iter().any(|&link| self.task.links[link].guide);
        // Where several ends meet, a row may glue several times, and the guide could have done so in any way.
        let shared = ends.iter().any(|&end| self.frontier.is_shared(end));
        let mut edge = Edge { ends, cost: self.task.cost(ends[0], ends[1]), ranked_cost: 0.0, in_guide };
        for round in 0.. {
            edge.ranked_cost = self.ranked_cost(ends, links, round);
            let rows = table.rows.len();
            for row in 0..rows {
                if std::mem::take(&mut table.rows[row].fresh) || round == 0 {
                    self.glue_every_way(table, row, edge);
                    table.rows[row].guided &= shared || !in_guide;
                }
            }
            if !shared || table.rows.len() == rows {
                break;
            }
            self.settle(table);
        }
        links.iter().for_each(|&link| self.frontier.decide(link));
        self.settle(table);
    }

    /// What a row is charged for an edge between two endpoints, if it has so many there already. The forest
    /// charges for the links that the edges stand for, best first, and not for their detours.
    pub fn ranked_cost(&self, [a, b]: [Endpoint; 2], links: &[LinkId], earlier: usize) -> f64 {
        if !matches!(self.pruning.ranking, Ranking::Forest) {
            return self.task.cost(a, b);
        }
        let links: Vec<f64> = links.iter().map(|&link| self.task.links[link].ranked_cost).collect();
        let ranked = sorted_by(&links, |cost| cost).get(earlier).copied();
        ranked.unwrap_or_else(|| self.task.ranked_share * self.task.cost(a, b))
    }

    #[inline]
    fn glue_every_way(&mut self, table: &mut Table, row: usize, edge: Edge) {
        let Edge { ends, cost, ranked_cost, in_guide } = edge;
        let span = table.rows[row].span();
        for i in span.clone() {
            let first = self.tables.segments[table.pool[i]];
            if !first.ends_at(ends[0]) || i > span.start && table.pool[i - 1] == table.pool[i] {
                continue;
            }
            let mut tried = None;
            for j in span.clone() {
                let (ids, second) = ([table.pool[i], table.pool[j]], self.tables.segments[table.pool[j]]);
                let load = first.load + second.load;
                if !second.ends_at(ends[1]) || i == j || load > self.task.capacity() || tried == Some(ids) {
                    continue;
                }
                tried = Some(ids);
                let glued = table.copy(row);
                table.replace(glued, ids[0], None);
                table.replace(
                    glued,
                    ids[1],
                    self.tables.segments.intern(first.opposite(ends[0]), second.opposite(ends[1]), load),
                );
                let glued = &mut table.rows[glued];
                let event = Event::Glue { before: glued.history, segments: ids, ends };
                glued.history = self.tables.history.record(event);
                glued.cost += cost;
                glued.ranked_cost += ranked_cost;
                glued.guided &= in_guide;
                glued.fresh = true;
            }
        }
    }

    /// Every end at `from` walks to one of `exits`, in every way. The links follow to the first of them.
    pub fn evacuate(&mut self, table: &mut Table, from: Endpoint, exits: &[Endpoint]) {
        exits.iter().for_each(|&exit| self.frontier.share(exit));
        self.frontier.copy_links(from, exits[0]);
        loop {
            let rows = table.rows.len();
            for row in 0..rows {
                if let Some(id) = self.segment_at(table, row, from) {
                    for &exit in exits {
                        let walked = table.copy(row);
                        self.walk(table, walked, id, from, exit);
                    }
                    table.rows[row].dropped = true;
                }
            }
            if table.rows.len() == rows {
                break;
            }
            self.settle(table);
        }
        self.frontier.abandon(from);
    }

    fn segment_at(&self, table: &Table, row: usize, endpoint: Endpoint) -> Option<SegmentId> {
        table
            .configuration(&table.rows[row])
            .iter()
            .copied()
            .find(|&id| self.tables.segments[id].ends_at(endpoint))
    }

    /// Finishes segments at the depot until no configuration is longer than `most`, and tells how many.
    pub fn lighten(&mut self, table: &mut Table, most: usize) -> u64 {
        let mut finished = 0;
        for row in 0..table.rows.len() {
            while table.rows[row].span().len() > most {
                // The fullest has the least to gain from going on.
                let configuration = table.configuration(&table.rows[row]).iter().copied();
                let Some(id) = configuration.max_by_key(|&id| self.tables.segments[id].load) else { break };
                let [a, b] = self.tables.segments[id].ends();
                if let Some(id) = self.walk(table, row, id, b, AT_DEPOT) {
                    self.walk(table, row, id, a, AT_DEPOT);
                }
                finished += 1;
            }
        }
        if finished > 0 {
            self.settle(table);
        }
        finished
    }

    /// Moves one end of a row's segment, and gives what the segment becomes.
    #[inline]
    fn walk(
        &mut self,
        table: &mut Table,
        row: usize,
        id: SegmentId,
        from: Endpoint,
        to: Endpoint,
    ) -> Option<SegmentId> {
        let segment = self.tables.segments[id];
        let walked = self.tables.segments.intern(segment.opposite(from), to, segment.load);
        table.replace(row, id, walked);
        let row = &mut table.rows[row];
        let cost = self.task.cost(from, to);
        row.cost += cost;
        if to == AT_DEPOT || !matches!(self.pruning.ranking, Ranking::Forest) {
            row.ranked_cost += cost;
        }
        row.depot_edges += u32::from(to == AT_DEPOT);
        row.history = self.tables.history.record(Event::Walk { before: row.history, segment: id, from, to });
        walked
    }

    /// Copies a cluster's table to where it can be inspected and traced back.
    pub fn keep(&mut self, cluster: ClusterId, table: &mut Table) {
        let (ranking, per_cost) = (table.ranking(), self.pruning.rates().per_cost);
        let best = table.rows[ranking[0]].score;
        for index in ranking {
            let row = &mut table.rows[index];
            let estimate = (row.score - best) / per_cost;
            row.history =
                self.tables.add_row(cluster, &table.pool[row.span()], row.cost, estimate, row.history);
        }
    }

    /// Brings a table up to date, keeps one row for each configuration, and prunes.
    pub fn settle(&mut self, table: &mut Table) {
        self.rank(table);
        self.pruning.prune(table);
    }

    /// Sends the ends that have no link left, and do not wait, to the depot. Then scores the rows.
    fn rank(&mut self, table: &mut Table) {
        let Rates { per_cost, depot_price } = self.pruning.rates();
        for row in 0..table.rows.len() {
            if table.rows[row].dropped {
                continue;
            }
            let (mut estimate, mut span) = (0.0, table.rows[row].span());
            while let Some(index) = span.next() {
                let id = table.pool[index];
                if id as usize >= self.estimates.len() {
                    self.estimates.resize(self.tables.segments.count(), Estimate::default());
                }
                let (segment, known) = (&self.tables.segments[id], &mut self.estimates[id as usize]);
                let [a, b] = segment.ends();
                let changed = self.frontier.changed(a).max(self.frontier.changed(b));
                if known.as_of != changed {
                    known.as_of = changed;
                    let full = segment.load > self.fullest_open;
                    let leaves = |end| {
                        self.frontier.is_spent(end)
                            && self.pruning.goes_home(&self.task, &self.frontier, segment, end)
                    };
                    let spent = if full || leaves(b) {
                        b
                    } else if leaves(a) {
                        a
                    } else {
                        AT_DEPOT
                    };
                    known.spent_end = spent;
                    if spent == AT_DEPOT {
                        known.cost = self.pruning.estimate(&self.task, &self.frontier, segment);
                    }
                }
                estimate += f64::from(known.cost);
                let spent = known.spent_end;
                if spent != AT_DEPOT {
                    self.walk(table, row, id, spent, AT_DEPOT);
                    (estimate, span) = (0.0, table.rows[row].span());
                }
            }
            let row = &mut table.rows[row];
            row.score = row.ranked_cost * per_cost
                - depot_price * f64::from(row.depot_edges.min(self.needed_depot_edges))
                + estimate;
        }
    }
}
