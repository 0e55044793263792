//! A hash join that finds the groups of two tables that fit, because they name the same edges between the two parts.
//!
//! The edges that a group names to other parts are its *exits*. A group of the merged table combines a left set of
//! exits with a right one. The join takes the left sets one at a time, so each merged group is finished before the
//! next begins.

use super::outside::{NeighbourPart, fingerprint};
use super::plan::Part;
use super::slack::{EdgeId, LIMIT, LiveGraph, Slack};
use super::table::PricedTable;
use crate::tables::rows::{Configurations, RowKey, mix};

/// These stand in for a neighbour's number if an edge joins the two parts, or does not leave either of them.
pub const BETWEEN: u16 = u16::MAX;
const APART: u16 = u16::MAX - 1;
/// Groups of the right table are sorted by slack only to within this much, so that a counting sort can do it.
const SLACK_STEP: Slack = LIMIT / 64;
/// Indexing this many groups takes a few milliseconds.
const GROUPS_AT_ONCE: usize = 8192;
/// The steps that indexing takes: for each call, for each group of a neighbour, and for each group of the two parts.
const STEPS_PER_CALL: u64 = 100;
const STEPS_PER_NEIGHBOUR_GROUP: u64 = 8;
const STEPS_PER_SIDE_GROUP: u64 = 50;

impl RowKey for EdgeId {
    #[inline]
    fn hash_onto(&self, hash: u64) -> u64 {
        mix(hash, u64::from(*self) + 1)
    }
}

#[derive(Clone, Copy, Default)]
struct JoinEntry {
    group: u32,
    /// The numbers of its set of edges between the parts, and of its set of exits.
    between: u32,
    exits: u32,
    /// The group's least slack, plus that of the neighbours that touch only its side.
    slack: u32,
}

/// Entries sorted by a small whole key, with the place where each key starts.
#[derive(Default)]
struct SortedEntries {
    entries: Vec<JoinEntry>,
    starts: Vec<u32>,
}

impl SortedEntries {
    /// A counting sort, which keeps the order of the entries that share a key.
    fn new(entries: &[JoinEntry], keys: usize, key: fn(&JoinEntry) -> u32) -> Self {
        let mut starts = vec![0; keys + 2];
        entries.iter().for_each(|entry| starts[key(entry) as usize + 2] += 1);
        (2..starts.len()).for_each(|place| starts[place] += starts[place - 1]);
        let mut sorted = vec![JoinEntry::default(); entries.len()];
        for entry in entries {
            let next = &mut starts[key(entry) as usize + 1];
            sorted[*next as usize] = *entry;
            *next += 1;
        }
        Self { entries: sorted, starts }
    }

    fn with_key(&self, key: usize) -> &[JoinEntry] {
        &self.entries[self.starts[key] as usize..self.starts[key + 1] as usize]
    }
}

struct Side {
    /// The entries, until they move to `sorted`.
    entries: Vec<JoinEntry>,
    /// The left side is sorted by its exits, and the right side by its edges between the parts.
    sorted: SortedEntries,
    exits: Configurations<EdgeId>,
    /// For each set of exits, the least slack of the neighbours that touch only this side.
    outside: Vec<u32>,
    /// For each set of exits, its fingerprint at each neighbour that touches both sides.
    fingerprints: Vec<u32>,
}

impl Side {
    fn new() -> Self {
        let (entries, outside, fingerprints) = (Vec::new(), Vec::new(), Vec::new());
        Self {
            entries,
            sorted: SortedEntries::default(),
            exits: Configurations::new(),
            outside,
            fingerprints,
        }
    }
}

/// A group of the merged table that may have rows.
pub struct Match {
    pub exits: [usize; 2],
    /// The least slack of all other parts.
    pub outside: Slack,
    /// Its last pair in `Join::pairs`, or `NONE`.
    pub last_pair: u32,
}

pub const NONE: u32 = u32::MAX;

pub struct Join {
    /// For each edge, the neighbour that it leads to.
    pub leads_to: Vec<u16>,
    neighbours: Vec<NeighbourPart>,
    /// The numbers of the neighbours that touch both sides, and the sum of their least slacks.
    shared: Vec<usize>,
    shared_slack: Slack,
    /// The least slack of the parts that are no neighbours.
    far_slack: Slack,
    between: Configurations<EdgeId>,
    sides: [Side; 2],
    /// The table and the group to be indexed next: first the neighbours, then the right side, then the left.
    cursor: (usize, usize),
    next_exits: usize,
    /// For each right set of exits: the left set that it was last paired with, the least slack of the shared
    /// neighbours for that pair, and the pair's place in `matches`.
    met: Vec<(u32, u32, u32)>,
    pub matches: Vec<Match>,
    /// Each holds a left group, a right group, and the place of the previous pair of the same match.
    pub pairs: Vec<[u32; 3]>,
}

impl Join {
    /// `part_of` gives each node's part, and `tables` has a table for each such part.
    pub fn new(graph: &LiveGraph, parts: [Part; 2], part_of: &[Part], tables: &[PricedTable]) -> Self {
        let (mut leads_to, mut neighbours) = (vec![APART; graph.edges.len()], Vec::<NeighbourPart>::new());
        for (side, part) in parts.into_iter().enumerate() {
            for &edge in tables[part].members.iter().flat_map(|&node| &graph.incident[node]) {
                let ends = graph.edges[edge as usize].ends.map(|node| part_of[node]);
                let other = ends[0] + ends[1] - part;
                if other == parts[1 - side] {
                    leads_to[edge as usize] = BETWEEN;
                } else if other != part {
                    let number = neighbours.iter().take_while(|neighbour| neighbour.part != other).count();
                    if number == neighbours.len() {
                        neighbours.push(NeighbourPart::new(other, &tables[other]));
                    }
                    neighbours[number].touches[side] = true;
                    leads_to[edge as usize] = number as u16;
                }
            }
        }
        let least = |part: Part| tables[part].least_slack;
        let shared: Vec<usize> =
            (0..neighbours.len()).filter(|&it| neighbours[it].touches == [true; 2]).collect();
        let near = neighbours.iter().map(|neighbour| neighbour.part).chain(parts).map(least).sum::<Slack>();
        let open = tables.iter().filter(|table| !table.members.is_empty());
        Self {
            leads_to,
            shared_slack: shared.iter().map(|&it| least(neighbours[it].part)).sum(),
            shared,
            far_slack: open.map(|table| table.least_slack).sum::<Slack>() - near,
            neighbours,
            between: Configurations::new(),
            sides: [Side::new(), Side::new()],
            cursor: (0, 0),
            next_exits: 0,
            met: Vec::new(),
            matches: Vec::new(),
            pairs: Vec::new(),
        }
    }

    pub fn is_indexed(&self) -> bool {
        self.cursor.0 == self.neighbours.len() + 2
    }

    /// Indexes some more groups, and returns the steps taken.
    pub fn index(&mut self, parts: [Part; 2], tables: &[PricedTable]) -> u64 {
        let (number, first) = self.cursor;
        let side = (number >= self.neighbours.len()).then(|| self.neighbours.len() + 1 - number);
        let table = &tables[side.map_or_else(|| self.neighbours[number].part, |side| parts[side])];
        let groups = first..table.groups().min(first + GROUPS_AT_ONCE);
        self.cursor = if groups.end == table.groups() { (number + 1, 0) } else { (number, groups.end) };
        let count = groups.len() as u64;
        let Some(side) = side else {
            for group in groups {
                let named = table.edges(group).iter().filter(|&&edge| self.leads_to[edge as usize] != APART);
                let print = named.fold(0u32, |sum, &edge| sum.wrapping_add(fingerprint(edge)));
                self.neighbours[number].record(print, table.group_slack(group));
            }
            return STEPS_PER_CALL + STEPS_PER_NEIGHBOUR_GROUP * count;
        };
        self.index_side(side, table, groups, tables[parts[1 - side]].least_slack);
        if self.is_indexed() {
            self.sort();
        }
        STEPS_PER_CALL + STEPS_PER_SIDE_GROUP * count
    }

    fn index_side(&mut self, side: usize, table: &PricedTable, groups: std::ops::Range<usize>, other: Slack) {
        let (mut between, mut exits) = (Vec::new(), Vec::new());
        let mut prints = vec![0u32; self.neighbours.len()];
        let own = &mut self.sides[side];
        let spare = LIMIT.saturating_sub(self.far_slack + self.shared_slack + other);
        for group in groups {
            between.clear();
            exits.clear();
            for &edge in table.edges(group) {
                if self.leads_to[edge as usize] == BETWEEN { &mut between } else { &mut exits }.push(edge);
            }
            let found =
                if side == 1 { Some(self.between.number(&between)) } else { self.between.find(&between) };
            let Some(between) = found else { continue };
            let number = own.exits.number(&exits);
            if number == own.outside.len() {
                prints.fill(0);
                for &edge in &exits {
                    let print = &mut prints[usize::from(self.leads_to[edge as usize])];
                    *print = print.wrapping_add(fingerprint(edge));
                }
                let alone = self.neighbours.iter().zip(&prints).filter(|(it, _)| !it.touches[1 - side]);
                let outside: Slack = alone.map(|(neighbour, &print)| neighbour.least_slack(print)).sum();
                own.outside.push(outside.min(LIMIT + 1) as u32);
                own.fingerprints.extend(self.shared.iter().map(|&neighbour| prints[neighbour]));
            }
            let slack = table.group_slack(group) + Slack::from(own.outside[number]);
            if slack <= spare {
                let [group, between, exits] = [group, between, number].map(|number| number as u32);
                own.entries.push(JoinEntry { group, between, exits, slack: slack as u32 });
            }
        }
    }

    fn sort(&mut self) {
        let [left, right] = &mut self.sides;
        left.sorted =
            SortedEntries::new(&std::mem::take(&mut left.entries), left.outside.len(), |entry| entry.exits);
        let steps = (LIMIT / SLACK_STEP) as usize + 1;
        let by_slack =
            SortedEntries::new(&std::mem::take(&mut right.entries), steps, |it| it.slack / SLACK_STEP as u32);
        right.sorted = SortedEntries::new(&by_slack.entries, self.between.len(), |entry| entry.between);
        self.between = Configurations::new();
        self.met = vec![(NONE, 0, 0); right.outside.len()];
    }

    pub fn is_done(&self) -> bool {
        self.is_indexed() && self.next_exits == self.sides[0].outside.len()
    }

    /// Finds the `matches` of the next left set of exits, and returns the steps taken.
    pub fn match_next(&mut self) -> u64 {
        let ([left, right], exits, shared) = (&self.sides, self.next_exits, self.shared.len());
        self.next_exits += 1;
        self.pairs.clear();
        let (left_prints, mut steps) = (&left.fingerprints[exits * shared..][..shared], 5);
        for entry in left.sorted.with_key(exits) {
            let spent = Slack::from(entry.slack) + self.far_slack;
            for other in right.sorted.with_key(entry.between as usize) {
                let slack = spent + Slack::from(other.slack);
                if slack + self.shared_slack > LIMIT + SLACK_STEP {
                    break;
                }
                steps += 2;
                let (other_exits, met) = (other.exits as usize, &mut self.met[other.exits as usize]);
                if met.0 != exits as u32 {
                    let prints = left_prints.iter().zip(&right.fingerprints[other_exits * shared..]);
                    let least = self.shared.iter().zip(prints).map(|(&neighbour, (a, b))| {
                        self.neighbours[neighbour].least_slack(a.wrapping_add(*b))
                    });
                    *met = (exits as u32, least.sum::<Slack>().min(LIMIT + 1) as u32, NONE);
                    steps += 2 + shared as u64;
                }
                if slack + Slack::from(met.1) > LIMIT {
                    continue;
                }
                if met.2 == NONE {
                    met.2 = self.matches.len() as u32;
                    let outside = self.far_slack
                        + Slack::from(met.1 + left.outside[exits] + right.outside[other_exits]);
                    self.matches.push(Match { exits: [exits, other_exits], outside, last_pair: NONE });
                }
                let last_pair = &mut self.matches[met.2 as usize].last_pair;
                self.pairs.push([entry.group, other.group, *last_pair]);
                *last_pair = self.pairs.len() as u32 - 1;
            }
        }
        steps
    }

    pub fn exits(&self, side: usize, number: usize) -> &[EdgeId] {
        self.sides[side].exits.get(number)
    }

    /// An estimate, which allows for the hash tables and for the copies that sorting makes.
    pub fn bytes(&self) -> usize {
        let of_side = |side: &Side| {
            2 * size_of_val(&side.entries[..])
                + size_of_val(&side.sorted.entries[..])
                + 4 * side.fingerprints.len()
                + 64 * side.outside.len()
        };
        self.neighbours.iter().map(NeighbourPart::bytes).chain(self.sides.iter().map(of_side)).sum::<usize>()
            + 48 * self.between.len()
    }
}
