//! One merge of two priced tables, a slice at a time.

use super::cuts::MergedCuts;
use super::glue::Glue;
use super::group::RowGroup;
use super::join::{Join, NONE};
use super::network::{ItemNetwork, Node};
use super::plan::Part;
use super::slack::{EdgeId, LIMIT, LiveGraph, Slack};
use super::table::{Ends, PricedRow, PricedTable, TO_DEPOT};
use crate::Load;

/// The steps that it takes to look at a pair of groups, to set up their gluing, and to glue two of their rows.
const STEPS_PER_PAIR: u64 = 5;
const STEPS_TO_SET_UP_GLUE: u64 = 20;
const STEPS_PER_GLUE: u64 = 15;

/// What a merge reads.
#[derive(Clone, Copy)]
pub struct MergeContext<'a> {
    pub network: &'a ItemNetwork,
    pub graph: &'a LiveGraph,
    pub tables: &'a [PricedTable],
    /// For each edge and each of its ends, the least load of a segment that arrives there.
    pub lightest: &'a [[Load; 2]],
}

pub struct PricedMerge {
    parts: [Part; 2],
    is_inside: Vec<bool>,
    /// The load of the items outside the part. None if there are no such items.
    load_outside: Option<Load>,
    join: Join,
    cuts: MergedCuts,
    glue: Glue,
    group: RowGroup,
    /// The current group's edges. For each, `nodes` has (inner end, outer end), and `beyond` has the least load of a
    /// segment that can continue it outside the part.
    edges: Vec<EdgeId>,
    nodes: Vec<[Node; 2]>,
    beyond: Vec<Load>,
    /// For the current group, the least slack that the other parts add, and the least that its open cuts add.
    outside: Slack,
    least_of_cuts: Slack,
    /// The next pair of groups, and how many of its left rows are done.
    pair: u32,
    rows_done: usize,
    between: Vec<[Node; 2]>,
    tried: u64,
    table: PricedTable,
}

impl PricedMerge {
    pub fn new(context: MergeContext, parts: [Part; 2], part_of: &[Part]) -> Self {
        let MergeContext { network, graph, tables, .. } = context;
        let members = [&tables[parts[0]].members[..], &tables[parts[1]].members].concat();
        let mut is_inside = vec![false; part_of.len()];
        members.iter().for_each(|&node| is_inside[node] = true);
        let cuts = MergedCuts::new(network, graph, parts.map(|part| &tables[part]), &is_inside);
        let loads_outside =
            (1..is_inside.len()).filter(|&node| !is_inside[node]).map(|node| network.loads[node]);
        Self {
            parts,
            load_outside: loads_outside.reduce(|a, b| a + b),
            is_inside,
            join: Join::new(graph, parts, part_of, tables),
            table: PricedTable::new(members, cuts.open.clone()),
            cuts,
            glue: Glue::default(),
            group: RowGroup::default(),
            edges: Vec::new(),
            nodes: Vec::new(),
            beyond: Vec::new(),
            outside: 0,
            least_of_cuts: 0,
            pair: NONE,
            rows_done: 0,
            between: Vec::new(),
            tried: 0,
        }
    }

    pub fn is_done(&self) -> bool {
        self.pair == NONE && self.join.matches.is_empty() && self.join.is_done()
    }

    /// Takes about `steps` steps, and returns how many.
    pub fn advance(&mut self, context: MergeContext, steps: u64) -> u64 {
        let mut taken = 0;
        while taken < steps && !self.is_done() {
            taken += if !self.join.is_indexed() {
                self.join.index(self.parts, context.tables)
            } else if self.pair != NONE {
                self.glue_pair(context, steps)
            } else if self.join.matches.is_empty() {
                self.join.match_next()
            } else {
                self.open_group(context)
            };
        }
        taken
    }

    fn open_group(&mut self, MergeContext { graph, lightest, .. }: MergeContext) -> u64 {
        let Some(found) = self.join.matches.pop() else { return 0 };
        self.edges.clear();
        self.edges.extend_from_slice(self.join.exits(0, found.exits[0]));
        for &edge in self.join.exits(1, found.exits[1]) {
            self.edges.insert(self.edges.partition_point(|&other| other < edge), edge);
        }
        self.nodes.clear();
        self.beyond.clear();
        for &edge in &self.edges {
            let ends = graph.edges[edge as usize].ends;
            let outer = usize::from(self.is_inside[ends[0]]);
            self.nodes.push([ends[1 - outer], ends[outer]]);
            self.beyond.push(lightest[edge as usize][outer]);
        }
        self.outside = found.outside;
        self.least_of_cuts = self.cuts.select_group(&self.nodes);
        self.pair = found.last_pair;
        20 + (self.edges.len() * (4 + self.cuts.len() / 16)) as u64
    }

    /// Glues the rows of the current pair of groups, or as many of them as `steps` allow.
    fn glue_pair(&mut self, context: MergeContext, steps: u64) -> u64 {
        let [left, right] = self.parts.map(|part| &context.tables[part]);
        let [left_group, right_group, next_pair] = self.join.pairs[self.pair as usize];
        let (left_group, right_group) = (left_group as usize, right_group as usize);
        let (spent, mut taken) = (self.outside + self.least_of_cuts, STEPS_PER_PAIR);
        let mut between_cost = None;
        for left_row in left.rows_of(left_group).skip(self.rows_done) {
            let spent = spent + Slack::from(left.rows[left_row].slack);
            if spent + right.group_slack(right_group) > LIMIT {
                break;
            }
            if taken > steps {
                return taken;
            }
            self.rows_done += 1;
            // Only the first left row of this call has to set up the gluing.
            if taken == STEPS_PER_PAIR {
                self.glue.select_groups([left.edges(left_group), right.edges(right_group)]);
                taken += STEPS_TO_SET_UP_GLUE;
            }
            let fitting = right
                .rows_of(right_group)
                .take_while(|&row| spent + Slack::from(right.rows[row].slack) <= LIMIT);
            for right_row in fitting {
                self.tried += 1;
                taken += STEPS_PER_GLUE;
                let (a, b) = (left.rows[left_row], right.rows[right_row]);
                let ends = [left.ends(left_group, left_row), right.ends(right_group, right_row)];
                let Some(finished) = self.glue.join(ends, context.network.capacity()) else { continue };
                let routes = a.routes + b.routes + finished;
                let Some(of_fleet) = self.fleet_slack(context, self.glue.ends(), routes) else { continue };
                let cost = a.cost
                    + b.cost
                    + *between_cost.get_or_insert_with(|| self.select_edges_between(context.graph));
                let [of_open, of_closed] =
                    self.cuts.select_rows([left.crossings(left_row), right.crossings(right_row)]);
                taken += 5 + self.cuts.len() as u64 / 2;
                let slack = Slack::from(a.slack + b.slack) + of_closed;
                if slack + of_open + of_fleet + self.outside <= LIMIT {
                    let (row, from) = (
                        PricedRow { cost, slack: slack as u32, routes },
                        [left_row as u32, right_row as u32],
                    );
                    taken += self.group.offer(row, from, self.glue.ends(), self.cuts.crossings());
                }
            }
        }
        (self.pair, self.rows_done) = (next_pair, 0);
        if self.pair == NONE {
            self.group.close(&self.edges, &mut self.table);
        }
        taken
    }

    /// Counts how the edges between the current pair of groups cross the cuts, and returns the cost of those edges.
    fn select_edges_between(&mut self, graph: &LiveGraph) -> f64 {
        let edges = self.glue.between.iter().map(|&edge| &graph.edges[edge as usize]);
        self.between.clear();
        self.between.extend(edges.clone().map(|edge| edge.ends));
        self.cuts.select_pair(&self.between);
        edges.fold(0.0, |sum, edge| sum + edge.cost)
    }

    /// The slack of the routes that a row needs beyond the fewest possible, given that its `finished` routes can take
    /// no more load. None if a segment has no room for what must follow it, if both its ends lead to one item, or if
    /// a single tour would need a second route.
    fn fleet_slack(
        &self,
        MergeContext { network, graph, .. }: MergeContext,
        ends: Ends,
        finished: u32,
    ) -> Option<Slack> {
        let (mut open_load, mut depot_ends, mut heavy) = (0, 0u32, 0);
        for (end, (&mate, &load)) in ends.mates.iter().zip(ends.loads).enumerate() {
            let mut least_load = load + self.beyond[end];
            if mate == TO_DEPOT {
                depot_ends += 1;
            } else if usize::from(mate) < end {
                continue;
            } else if self.nodes[end][1] == self.nodes[usize::from(mate)][1] {
                return None;
            } else {
                least_load += self.beyond[usize::from(mate)];
            }
            if least_load > network.capacity() {
                return None;
            }
            open_load += load;
            heavy += u32::from(2 * load > network.capacity());
        }
        let open = self.load_outside.map_or(0, |outside| network.routes_for(outside + open_load));
        let extra =
            (finished + open.max(heavy).max(depot_ends.div_ceil(2))).saturating_sub(graph.least_routes);
        (extra == 0 || !network.instance.is_single_route()).then_some(Slack::from(extra) * graph.route_slack)
    }

    pub fn bytes(&self) -> usize {
        self.table.bytes() + self.join.bytes() + self.group.bytes()
    }

    pub fn finish(mut self) -> PricedTable {
        self.table.dropped = self.tried - self.table.rows.len() as u64;
        self.table
    }
}
