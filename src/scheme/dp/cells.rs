//! A table in the making: for each configuration, the least inner cost offered so far.

use super::history::EventId;
use super::segment::Segment;
use rustc_hash::FxHashMap;

/// The segments that cross a cluster, in ascending order, so that equal configurations look the same.
pub type Configuration = Box<[Segment]>;

/// A cell of a table.
#[derive(Clone, Default)]
pub struct Row {
    pub configuration: Configuration,
    pub cost: f64,
    pub history: EventId,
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

/// `Origin` tells how an offer was made. It becomes history only if the offer stands to the end.
pub struct Cells<Origin> {
    /// How many offers each cell keeps: one, except to show the rivals of the cheapest.
    depth: usize,
    first_offer: FxHashMap<Configuration, usize>,
    /// For each cell in turn, cheapest first.
    offers: Vec<(f64, Origin)>,
}

impl<Origin: Copy> Cells<Origin> {
    pub fn new(depth: usize) -> Self {
        Self { depth, first_offer: FxHashMap::default(), offers: Vec::new() }
    }

    #[inline]
    pub fn offer(&mut self, configuration: &[Segment], cost: f64, origin: Origin) {
        let first = match self.first_offer.get(configuration) {
            Some(&first) => first,
            None => {
                let first = self.offers.len();
                self.first_offer.insert(configuration.into(), first);
                self.offers.resize(first + self.depth, (f64::INFINITY, origin));
                first
            }
        };
        let offers = &mut self.offers[first..first + self.depth];
        if let Some(rank) = offers.iter().position(|offer| cost < offer.0) {
            offers.copy_within(rank..self.depth - 1, rank + 1);
            offers[rank] = (cost, origin);
        }
    }

    /// In the order of the first offers, which does not depend on the platform's hashes.
    pub fn into_rows(self, mut record: impl FnMut(Origin) -> EventId) -> Vec<Row> {
        let mut configurations = vec![Configuration::default(); self.first_offer.len()];
        for (configuration, first) in self.first_offer {
            configurations[first / self.depth] = configuration;
        }
        let mut rows = Vec::with_capacity(configurations.len());
        for (configuration, offers) in configurations.into_iter().zip(self.offers.chunks(self.depth)) {
            for &(cost, origin) in offers.iter().filter(|offer| offer.0.is_finite()) {
                rows.push(Row { configuration: configuration.clone(), cost, history: record(origin) });
            }
        }
        rows
    }
}
