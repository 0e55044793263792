//! The recurrence of §3.3: a cell's value is the least, over the children's cells and the interfaces that
//! agree with them, of the children's inner costs and the edges that the interface lays.

use super::cells::{Cells, Row, add};
use super::edge_costs::EdgeCosts;
use super::interface::{End, Interface, exit, interfaces};
use super::runs::{Run, arranged, same_shapes};
use crate::Load;
use crate::tables::Tables;
use crate::tables::history::Event;
use crate::tables::items::{AT_DEPOT, Endpoint, ItemId};
use crate::tables::segment::Segment;
use std::ops::Range;

/// The base level. An item's route goes on from it at both ends, at one, or at none: the others go to the depot.
pub fn base(tables: &mut Tables, item: ItemId) -> Vec<Row> {
    let ([at, _], load) = (tables.itemized.items[item].ends, tables.itemized.items[item].load);
    let mut segment = Segment::open(at, at, load);
    let history = tables.history.record(Event::Item(item));
    let mut rows = vec![Row { configuration: segment.as_slice().into(), cost: 0.0, history }];
    while let Some(before) = segment {
        let last = &rows[rows.len() - 1];
        let cost = last.cost + tables.itemized.cost(at, AT_DEPOT);
        let history = tables.record_walk(last.history, before, at, AT_DEPOT);
        segment = Segment::open(before.opposite(at), AT_DEPOT, load);
        rows.push(Row { configuration: segment.as_slice().into(), cost, history });
    }
    rows
}

/// Two tables on their way to one: every left row meets every right row through every interface.
pub struct Merge {
    left: Vec<Row>,
    right: Vec<Row>,
    right_runs: Vec<Run>,
    done: usize,
    most_segments: usize,
    capacity: Load,
    lightest: Load,
    edges: EdgeCosts,
    interfaces: Vec<Interface>,
    /// For each run of right rows, its interfaces with the left row in hand.
    interfaces_of_run: Vec<Range<usize>>,
    /// An offer comes from a left row, a right row and an interface.
    cells: Cells,
}

impl Merge {
    pub fn new(tables: &Tables, a: Vec<Row>, b: Vec<Row>, most_segments: usize, depth: usize) -> Self {
        // The longer table has the longer runs.
        let (left, right) = if a.len() <= b.len() { (a, b) } else { (b, a) };
        let (left, right) = (arranged(left), arranged(right));
        let edges = EdgeCosts::new(&tables.itemized, &mut Row::portals(&left), &mut Row::portals(&right));
        Self {
            edges,
            right_runs: Run::all(&right),
            left,
            right,
            done: 0,
            most_segments,
            capacity: tables.itemized.capacity(),
            lightest: tables.itemized.lightest,
            interfaces: Vec::new(),
            interfaces_of_run: Vec::new(),
            cells: Cells::new(depth),
        }
    }

    pub fn fraction(&self) -> f64 {
        self.done as f64 / self.left.len() as f64
    }

    pub fn is_done(&self) -> bool {
        self.done == self.left.len()
    }

    /// Glues the next left row to every right row, and tells how many gluings that took.
    pub fn step(&mut self) -> usize {
        if self.done == 0 || !same_shapes(&self.left[self.done - 1], &self.left[self.done]) {
            self.list_interfaces();
        }
        let (left, mut gluings) = (&self.left[self.done], 0);
        let (mut glued, mut configuration) = (Concatenation::default(), Vec::new());
        for (run, interfaces) in self.right_runs.iter_mut().zip(&self.interfaces_of_run) {
            gluings += run.rows.len() * interfaces.len();
            for index in interfaces.clone() {
                let first_right = &self.right[run.rows.start];
                glued.set(&self.interfaces[index], left, first_right);
                // Condition 2: each profile fits one vehicle. It is admissible only with room for an item
                // beyond each open end.
                let fits = |&(ends, load): &([End; 2], Load)| {
                    let open = ends.iter().filter(|&&end| portal(left, first_right, end) != AT_DEPOT).count();
                    load + open as Load * self.lightest <= self.capacity
                };
                if !glued.segments.iter().all(fits) {
                    continue;
                }
                // Rows that differ only in the ends that are glued all make the same configuration.
                for group in run.groups(&self.right, &glued.open_right_ends) {
                    let at = |end| portal(left, &self.right[group[0]], end);
                    configuration.clear();
                    for &([first, last], load) in &glued.segments {
                        add(&mut configuration, Segment::open(at(first), at(last), load));
                    }
                    let mut to_beat = f64::INFINITY;
                    for &row in group {
                        let right = &self.right[row];
                        let edges =
                            glued.edges.iter().map(|&(from, to)| self.edges.cost(from, right.portal(to)));
                        let cost = edges.fold(left.cost + right.cost, |sum, edge| sum + edge);
                        if cost < to_beat {
                            to_beat = self.cells.offer(&configuration, cost, [self.done, row, index]);
                        }
                    }
                }
            }
        }
        self.done += 1;
        gluings
    }

    fn list_interfaces(&mut self) {
        self.interfaces_of_run.clear();
        let (left, first_row) = (&self.left[self.done], |run: &Run| &self.right[run.rows.start]);
        for runs in self.right_runs.chunk_by(|a, b| same_shapes(first_row(a), first_row(b))) {
            let (first, right) = (self.interfaces.len(), first_row(&runs[0]));
            self.interfaces.extend(interfaces(&left.configuration, &right.configuration, self.most_segments));
            self.interfaces_of_run.extend(runs.iter().map(|_| first..self.interfaces.len()));
        }
    }

    /// The merged table, with a back-pointer for each row.
    pub fn finish(self, tables: &mut Tables) -> Vec<Row> {
        self.cells.into_rows(&mut |[left, right, interface]| {
            let (left, right) = (&self.left[left], &self.right[right]);
            let mut history = tables.history.record(Event::Pair(left.history, right.history));
            for profile in &self.interfaces[interface] {
                let (at, mut glued) =
                    (|end| portal(left, right, end), Some(segment(left, right, profile[0])));
                for pair in profile.windows(2) {
                    let (Some(first), second) = (glued, segment(left, right, pair[1])) else { break };
                    history = tables.record_glue(history, [first, second], [at(exit(pair[0])), at(pair[1])]);
                    glued = Segment::open(at(profile[0]), at(exit(pair[1])), first.load + second.load);
                }
            }
            history
        })
    }
}

/// What an interface makes of two rows, whichever portals the right one's ends lie on.
#[derive(Default)]
struct Concatenation {
    /// From a portal of the left row to an end of the right row, which counts its ends from 0 here.
    edges: Vec<(Endpoint, End)>,
    /// The right row's other ends.
    open_right_ends: Vec<End>,
    /// Conditions 4 and 5: each profile becomes a segment, unless it runs from the depot to the depot.
    segments: Vec<([End; 2], Load)>,
}

impl Concatenation {
    fn set(&mut self, interface: &Interface, left: &Row, right: &Row) {
        let left_ends = 2 * left.configuration.len();
        self.edges.clear();
        self.segments.clear();
        for profile in interface {
            let edges = profile.windows(2).map(|pair| (exit(pair[0]), pair[1]));
            self.edges.extend(edges.map(|(a, b)| (left.portal(a.min(b)), a.max(b) - left_ends)));
            let load = profile.iter().map(|&entry| segment(left, right, entry).load).sum();
            self.segments.push(([profile[0], exit(profile[profile.len() - 1])], load));
        }
        let is_open = |end: &End| self.edges.iter().all(|edge| edge.1 != *end);
        self.open_right_ends.clear();
        self.open_right_ends.extend((0..2 * right.configuration.len()).filter(is_open));
    }
}

/// The segment that has this end, where two rows' ends are numbered as in an interface.
#[inline]
fn segment(left: &Row, right: &Row, end: End) -> Segment {
    let on_left = left.configuration.get(end / 2).copied();
    on_left.unwrap_or_else(|| right.configuration[end / 2 - left.configuration.len()])
}

#[inline]
fn portal(left: &Row, right: &Row, end: End) -> Endpoint {
    segment(left, right, end).end(end % 2)
}
