//! What the dynamic program routes: items, the places where their ends lie, and the edges it may lay.

use crate::order::sorted_by;
use crate::route::{Visit, route_load};
use crate::{DEPOT, Instance, Load, Point};
use std::ops::Range;

/// Where a segment can end: the depot, or an end of an item. A site's first place stands for the site.
pub type Place = usize;
pub const HOME: Place = 0;

/// Goods that travel together: a customer's demand, a piece of it, or in a rerun a stretch of a route.
#[derive(Debug)]
pub struct Item {
    /// The same place twice, except for a stretch.
    pub ends: [Place; 2],
    pub load: Load,
    /// From the first end to the second.
    pub visits: Vec<Visit>,
}

#[derive(Debug, Clone, Copy)]
pub struct Location {
    pub point: Point,
    pub item: usize,
    /// The item's other end.
    pub opposite: Place,
    /// The cost of the edge to the depot.
    pub home: f64,
}

/// A candidate edge.
#[derive(Debug, Clone, Copy)]
pub struct Link {
    pub ends: [Place; 2],
    pub cost: f64,
    /// Whether the guide, an earlier result of the DP, uses it.
    pub guide: bool,
}

pub struct Task {
    pub instance: Instance,
    pub items: Vec<Item>,
    pub places: Vec<Location>,
    /// The items at each point of the hierarchy.
    pub leaves: Vec<Range<usize>>,
    pub links: Vec<Link>,
    /// Whether the links marked `guide` make a solution, whose row is then never cut.
    pub guided: bool,
    /// What every edge to the depot costs on top, to leave no gain in a second route.
    pub toll: f64,
    /// Whether time is too short for the usual links and prices, whose work no narrow table saves.
    pub hasty: bool,
}

impl Task {
    pub fn new(instance: &Instance) -> Self {
        Self {
            instance: instance.clone(),
            items: Vec::new(),
            places: vec![Location { point: DEPOT, item: usize::MAX, opposite: HOME, home: 0.0 }],
            leaves: Vec::new(),
            links: Vec::new(),
            guided: false,
            toll: 0.0,
            hasty: false,
        }
    }

    /// Adds an item with its ends at these points, and gives its places.
    pub fn add_item(&mut self, points: [Point; 2], visits: Vec<Visit>) -> [Place; 2] {
        let (first, item) = (self.places.len(), self.items.len());
        let ends = [first, first + usize::from(visits.len() > 1)];
        for side in 0..=ends[1] - first {
            let (point, opposite) = (points[side], ends[1 - side]);
            self.places.push(Location { point, item, opposite, home: self.instance.cost(DEPOT, point) });
        }
        self.items.push(Item { ends, load: route_load(&visits), visits });
        ends
    }

    pub fn set_toll(&mut self, toll: f64) {
        self.toll = toll;
        self.places[1..].iter_mut().for_each(|place| place.home += toll);
    }

    /// Sets the links from pairs of places, in any order and with repeats. The guide's are always among them.
    pub fn set_links(&mut self, pairs: Vec<[Place; 2]>, guide: Option<&[[Place; 2]]>) {
        self.guided = guide.is_some();
        // The guide's come first, so of equal pairs theirs is the one kept.
        let pairs = guide
            .into_iter()
            .flatten()
            .map(|&pair| (pair, true))
            .chain(pairs.into_iter().map(|pair| (pair, false)));
        let pairs: Vec<_> = pairs.map(|([a, b], guide)| ([a.min(b), a.max(b)], guide)).collect();
        let mut pairs = sorted_by(&pairs, |(ends, _)| self.pair_key(ends));
        pairs.dedup_by_key(|(ends, _)| *ends);
        self.links = pairs
            .into_iter()
            .map(|(ends, guide)| Link { ends, cost: self.cost(ends[0], ends[1]), guide })
            .collect();
    }

    /// A number that orders pairs of places as a dictionary does.
    pub fn pair_key(&self, [a, b]: [Place; 2]) -> f64 {
        a as f64 * self.places.len() as f64 + b as f64
    }

    pub fn cost(&self, from: Place, to: Place) -> f64 {
        if to == HOME { self.places[from].home } else { self.instance.cost(self.point(from), self.point(to)) }
    }

    pub fn point(&self, place: Place) -> Point {
        self.places[place].point
    }

    /// The place that stands for a point of the hierarchy.
    pub fn place_of(&self, site: Point) -> Place {
        if site == DEPOT { HOME } else { self.items[self.leaves[site].start].ends[0] }
    }

    pub fn capacity(&self) -> Load {
        self.instance.capacity()
    }

    pub fn total_load(&self) -> Load {
        self.items.iter().map(|item| item.load).sum()
    }

    /// The fewest routes that can carry a load.
    pub fn routes_for(&self, load: Load) -> u64 {
        load.div_ceil(self.capacity()).max(1)
    }
}
