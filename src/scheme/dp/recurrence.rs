//! The recurrence of §3.3: a cell's value is the least, over the children's cells and the interfaces that
//! agree with them, of the children's inner costs and the edges that the interface lays.

use super::cells::{Cells, Row, add};
use super::edge_costs::EdgeCosts;
use super::history::{Event, EventId};
use super::interface::{End, Interface, Shape, exit, interfaces};
use super::items::{AT_DEPOT, Endpoint};
use super::segment::Segment;
use super::tables::Tables;
use crate::Load;
use crate::order::ascending;
use std::ops::Range;

/// The base level. An item's route goes on from it at both ends, at one, or at none: the others go to the depot.
pub fn base(tables: &mut Tables, item: usize) -> Vec<Row> {
    let ([at, _], load) = (tables.itemized.items[item].ends, tables.itemized.items[item].load);
    let mut segment = Segment::open(at, at, load);
    let history = tables.history.record(Event::Item(item as u32));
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
    /// Both by shape.
    left: Vec<Row>,
    right: Vec<Row>,
    done: usize,
    most_segments: usize,
    capacity: Load,
    edges: EdgeCosts,
    interfaces: Vec<Interface>,
    /// The right rows of each shape, and their interfaces with the left row in hand.
    blocks: Vec<(Range<usize>, Range<usize>)>,
    /// An offer comes from a left row, a right row and an interface.
    cells: Cells<[u32; 3]>,
}

impl Merge {
    pub fn new(tables: &Tables, a: Vec<Row>, b: Vec<Row>, most_segments: usize, depth: usize) -> Self {
        let edges = EdgeCosts::among(&tables.itemized, a.iter().chain(&b));
        // A step takes one left row, so the shorter table goes on the right.
        let [left, right] = if a.len() >= b.len() { [a, b] } else { [b, a] }.map(by_shape);
        let (capacity, cells) = (tables.itemized.capacity(), Cells::new(depth));
        let (interfaces, blocks) = (Vec::new(), Vec::new());
        Self { left, right, done: 0, most_segments, capacity, edges, interfaces, blocks, cells }
    }

    pub fn fraction(&self) -> f64 {
        self.done as f64 / self.left.len() as f64
    }

    pub fn is_done(&self) -> bool {
        self.done == self.left.len()
    }

    /// Glues the next left row to every right row, and tells how many gluings that took.
    pub fn step(&mut self) -> usize {
        if self.done == 0 || !same_shape(&self.left[self.done - 1], &self.left[self.done]) {
            self.list_interfaces();
        }
        let (left, mut gluings) = (&self.left[self.done], 0);
        let (mut children, mut configuration) = (Children::default(), Vec::new());
        for (rows, interfaces) in self.blocks.iter().filter(|block| !block.1.is_empty()) {
            children.set(left, &self.right[rows.start]);
            for (row, right) in rows.clone().zip(&self.right[rows.clone()]) {
                children.set_right(right);
                for (index, interface) in interfaces.clone().zip(&self.interfaces[interfaces.clone()]) {
                    if let Some(edges) = self.concatenate(&children, interface, &mut configuration) {
                        let origin = [self.done, row, index].map(|number| number as u32);
                        self.cells.offer(&configuration, left.cost + right.cost + edges, origin);
                    }
                }
            }
            gluings += rows.len() * interfaces.len();
        }
        self.done += 1;
        gluings
    }

    /// Makes the configuration that agrees with an interface, and gives the cost of its edges.
    #[inline]
    fn concatenate(
        &self,
        children: &Children,
        interface: &Interface,
        configuration: &mut Vec<Segment>,
    ) -> Option<f64> {
        let mut cost = 0.0;
        configuration.clear();
        for profile in interface {
            let (first, mut last, mut load) = (profile[0], exit(profile[0]), children.load(profile[0]));
            for &entry in &profile[1..] {
                cost += self.edges.between(children.at(last), children.at(entry));
                (last, load) = (exit(entry), load + children.load(entry));
            }
            // Condition 2: a profile fits one vehicle.
            if load > self.capacity {
                return None;
            }
            // Conditions 4 and 5: it becomes a segment, unless it runs from the depot to the depot.
            add(configuration, Segment::open(children.at(first), children.at(last), load));
        }
        Some(cost)
    }

    fn list_interfaces(&mut self) {
        self.blocks.clear();
        let (left, mut start) = (&self.left[self.done], 0);
        for rows in self.right.chunk_by(same_shape) {
            let first = self.interfaces.len();
            self.interfaces.extend(interfaces(
                &left.configuration,
                &rows[0].configuration,
                self.most_segments,
            ));
            self.blocks.push((start..start + rows.len(), first..self.interfaces.len()));
            start += rows.len();
        }
    }

    /// The merged table, with a back-pointer for each row.
    pub fn finish(self, tables: &mut Tables) -> Vec<Row> {
        let mut children = Children::default();
        self.cells.into_rows(|origin| {
            let [left, right, interface] = origin.map(|number| number as usize);
            let (left, right) = (&self.left[left], &self.right[right]);
            children.set(left, right);
            let pair = tables.history.record(Event::Pair(left.history, right.history));
            let profiles = self.interfaces[interface].iter();
            profiles.fold(pair, |history, profile| children.record(tables, history, profile))
        })
    }
}

/// Ends a cluster's table: each end that is not on one of its portals walks to every one of them. An end on a
/// portal stays, as a step aside could only lengthen its way.
pub fn walk_to_portals(
    tables: &mut Tables,
    mut rows: Vec<Row>,
    portals: &[Endpoint],
    depth: usize,
) -> Vec<Row> {
    let stray = |row: &Row| {
        let ends =
            row.configuration.iter().enumerate().flat_map(|(i, segment)| segment.ends().map(|end| (i, end)));
        ends.into_iter().find(|(_, end)| *end != AT_DEPOT && portals.binary_search(end).is_err())
    };
    // One end of each row walks in a round, so that equal rows collapse before they multiply.
    while rows.iter().any(|row| stray(row).is_some()) {
        let (mut cells, mut configuration) = (Cells::new(depth), Vec::new());
        for (index, row) in rows.iter().enumerate() {
            let Some((position, from)) = stray(row) else {
                cells.offer(&row.configuration, row.cost, [index as u32, 0, 0]);
                continue;
            };
            for &to in portals {
                row.configuration[..].clone_into(&mut configuration);
                let segment = configuration.remove(position);
                add(&mut configuration, Segment::open(segment.opposite(from), to, segment.load));
                let cost = row.cost + tables.itemized.cost(from, to);
                cells.offer(&configuration, cost, [index, position, to].map(|number| number as u32));
            }
        }
        rows = cells.into_rows(|[index, position, to]| {
            let row = &rows[index as usize];
            stray(row).map_or(row.history, |(_, from)| {
                tables.record_walk(row.history, row.configuration[position as usize], from, to as Endpoint)
            })
        });
    }
    rows
}

/// The segments of a left row and a right row, numbered as in an interface.
#[derive(Default)]
struct Children(Vec<Segment>);

impl Children {
    fn set(&mut self, left: &Row, right: &Row) {
        left.configuration[..].clone_into(&mut self.0);
        self.0.extend_from_slice(&right.configuration);
    }

    /// For a row of the same shape as the last.
    #[inline]
    fn set_right(&mut self, right: &Row) {
        self.0.iter_mut().rev().zip(right.configuration.iter().rev()).for_each(|(old, new)| *old = *new);
    }

    #[inline]
    fn at(&self, end: End) -> Endpoint {
        self.0[end / 2].end(end % 2)
    }

    #[inline]
    fn load(&self, end: End) -> Load {
        self.0[end / 2].load
    }

    fn record(&self, tables: &mut Tables, mut history: EventId, profile: &[End]) -> EventId {
        let mut glued = Some(self.0[profile[0] / 2]);
        for pair in profile.windows(2) {
            let (Some(first), second) = (glued, self.0[pair[1] / 2]) else { break };
            let ends = [self.at(exit(pair[0])), self.at(pair[1])];
            let segments = [first, second].map(|segment| tables.segments.id(segment));
            history = tables.history.record(Event::Glue {
                before: history,
                segments,
                ends: ends.map(|end| end as u32),
            });
            glued = Segment::open(self.at(profile[0]), self.at(exit(pair[1])), first.load + second.load);
        }
        history
    }
}

fn same_shape(a: &Row, b: &Row) -> bool {
    a.configuration.iter().map(Shape::of).eq(b.configuration.iter().map(Shape::of))
}

fn by_shape(mut rows: Vec<Row>) -> Vec<Row> {
    let digit = |number: f64, segment| 4.0 * number + f64::from(1 + Shape::of(segment) as u8);
    let order = ascending(rows.iter().map(|row| row.configuration.iter().fold(0.0, digit)));
    order.into_iter().map(|position| std::mem::take(&mut rows[position])).collect()
}
