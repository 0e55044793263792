//! A table in the making: for each configuration, the least inner cost offered so far.

use crate::order::ascending;
use crate::tables::history::EventId;
use crate::tables::items::Endpoint;
use crate::tables::rows::Configurations;
use crate::tables::segment::Segment;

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

pub struct Cells {
    /// How many offers each cell keeps: one, except to show the rivals of the cheapest.
    depth: usize,
    configurations: Configurations<Segment>,
    /// For each cell in turn, cheapest first.
    offers: Vec<(f64, Origin)>,
}

impl Cells {
    pub fn new(depth: usize) -> Self {
        Self { depth, configurations: Configurations::new(), offers: Vec::new() }
    }

    /// Gives the cost that the configuration's next offer has to beat.
    pub fn offer(&mut self, configuration: &[Segment], cost: f64, origin: Origin) -> f64 {
        let first = self.configurations.number(configuration) * self.depth;
        let last = first + self.depth - 1;
        if first == self.offers.len() {
            self.offers.resize(last + 1, (f64::INFINITY, origin));
        }
        if cost < self.offers[last].0 {
            let place = first + self.offers[first..last].iter().take_while(|offer| offer.0 <= cost).count();
            self.offers.copy_within(place..last, place + 1);
            self.offers[place] = (cost, origin);
        }
        self.offers[last].0
    }

    pub fn into_rows(self, record: &mut dyn FnMut(Origin) -> EventId) -> Vec<Row> {
        let mut rows = Vec::with_capacity(self.configurations.len());
        for (cell, offers) in self.offers.chunks(self.depth).enumerate() {
            for &(cost, origin) in offers.iter().filter(|offer| offer.0.is_finite()) {
                let configuration = self.configurations.get(cell).into();
                rows.push(Row { configuration, cost, history: record(origin) });
            }
        }
        rows
    }
}
