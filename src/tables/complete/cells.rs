//! A table in the making: for each configuration, the least inner cost offered so far.

use crate::order::ascending;
use crate::tables::history::EventId;
use crate::tables::items::Endpoint;
use crate::tables::segment::Segment;
use std::ops::Range;

/// The segments that cross a cluster, in ascending order, so that equal configurations look the same.
pub type Configuration = Box<[Segment]>;

/// A cell of a table.
#[derive(Clone, Default)]
pub struct Row {
    pub configuration: Configuration,
    pub cost: f64,
    pub history: EventId,
}

impl Row {
    /// Segment i has the ends 2i and 2i + 1.
    #[inline]
    pub fn portal(&self, end: usize) -> Endpoint {
        self.configuration[end / 2].end(end % 2)
    }

    /// Where these rows' segments end, with repeats.
    pub fn portals(rows: &[Self]) -> impl Iterator<Item = Endpoint> {
        rows.iter().flat_map(|row| &row.configuration).flat_map(Segment::ends)
    }
}

/// From least key to greatest, rows with equal keys in their given order.
pub fn sorted(mut rows: Vec<Row>, key: fn(&Row) -> f64) -> Vec<Row> {
    let order = ascending(rows.iter().map(key));
    order.into_iter().map(|position| std::mem::take(&mut rows[position])).collect()
}

/// Adds a segment to a configuration. A finished route is none, and leaves no trace in it.
#[inline]
pub fn add(configuration: &mut Vec<Segment>, segment: Option<Segment>) {
    let Some(segment) = segment else { return };
    configuration.push(segment);
    for position in (1..configuration.len()).rev() {
        if configuration[position - 1] <= segment {
            break;
        }
        configuration.swap(position - 1, position);
    }
}

/// Tells how an offer was made. It becomes history only if the offer stands to the end.
type Origin = [usize; 3];

/// Most offers lose, and much of a fill's time goes into them, so the cells lie flat in memory, behind an index
/// with open addressing.
pub struct Cells {
    /// How many offers each cell keeps: one, except to show the rivals of the cheapest.
    depth: usize,
    /// A power of two of them, at most a quarter in use. Each holds a cell's number or `EMPTY`.
    slots: Vec<u32>,
    cells: Vec<Cell>,
    /// The cells' configurations, one after another.
    segments: Vec<Segment>,
    /// For each cell in turn, cheapest first.
    offers: Vec<(f64, Origin)>,
}

const EMPTY: u32 = u32::MAX;

struct Cell {
    /// The cost of the last offer that it keeps.
    to_beat: f64,
    segments: Range<u32>,
}

impl Cells {
    pub fn new(depth: usize) -> Self {
        Self { depth, slots: vec![EMPTY; 64], cells: Vec::new(), segments: Vec::new(), offers: Vec::new() }
    }

    /// Gives the cost that the configuration's next offer has to beat.
    pub fn offer(&mut self, configuration: &[Segment], cost: f64, origin: Origin) -> f64 {
        let slot = self.slot_of(configuration);
        match self.cells.get(self.slots[slot] as usize) {
            Some(cell) if cell.to_beat <= cost => cell.to_beat,
            _ => self.accept(slot, configuration, cost, origin),
        }
    }

    /// The slot that holds a configuration's cell, or is to.
    #[inline]
    fn slot_of(&self, configuration: &[Segment]) -> usize {
        let hash = configuration.iter().fold(0, |hash, segment| segment.hash_onto(hash));
        let mut slot = (hash >> (64 - self.slots.len().trailing_zeros())) as usize;
        while self
            .cells
            .get(self.slots[slot] as usize)
            .is_some_and(|cell| self.configuration(cell) != configuration)
        {
            slot = (slot + 1) & (self.slots.len() - 1);
        }
        slot
    }

    #[inline]
    fn configuration(&self, cell: &Cell) -> &[Segment] {
        &self.segments[cell.segments.start as usize..cell.segments.end as usize]
    }

    fn accept(&mut self, slot: usize, configuration: &[Segment], cost: f64, origin: Origin) -> f64 {
        if self.slots[slot] == EMPTY {
            self.slots[slot] = self.cells.len() as u32;
            let start = self.segments.len() as u32;
            self.segments.extend_from_slice(configuration);
            self.cells.push(Cell { to_beat: f64::INFINITY, segments: start..self.segments.len() as u32 });
            self.offers.resize(self.cells.len() * self.depth, (f64::INFINITY, origin));
        }
        let cell = self.slots[slot] as usize;
        let offers = &mut self.offers[cell * self.depth..][..self.depth];
        let rank = offers[..self.depth - 1].iter().take_while(|offer| offer.0 <= cost).count();
        offers.copy_within(rank..self.depth - 1, rank + 1);
        offers[rank] = (cost, origin);
        self.cells[cell].to_beat = offers[self.depth - 1].0;

        if 4 * self.cells.len() > self.slots.len() {
            self.slots = vec![EMPTY; 4 * self.slots.len()];
            for cell in 0..self.cells.len() {
                let slot = self.slot_of(self.configuration(&self.cells[cell]));
                self.slots[slot] = cell as u32;
            }
        }
        self.cells[cell].to_beat
    }

    pub fn into_rows(self, record: &mut dyn FnMut(Origin) -> EventId) -> Vec<Row> {
        let mut rows = Vec::with_capacity(self.cells.len());
        for (cell, offers) in self.cells.iter().zip(self.offers.chunks(self.depth)) {
            for &(cost, origin) in offers.iter().filter(|offer| offer.0.is_finite()) {
                rows.push(Row {
                    configuration: self.configuration(cell).into(),
                    cost,
                    history: record(origin),
                });
            }
        }
        rows
    }
}
