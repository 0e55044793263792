//! What the dynamic program routes: items, and the endpoints where segments can end.

pub use crate::index::{AT_DEPOT, Endpoint, ItemId};
use crate::route::{Visit, route_load};
use crate::{DEPOT, Instance, Load, Point};
use typed_index_collections::{TiVec, ti_vec};

/// Demand that travels together: a customer's, a piece of it, or in a rerun a stretch of a route.
#[derive(Debug)]
pub struct Item {
    /// The same endpoint twice, except for a stretch.
    pub ends: [Endpoint; 2],
    pub load: Load,
    /// From the first end to the second.
    pub visits: Vec<Visit>,
}

impl Item {
    /// Its ends without the repeat.
    pub fn distinct_ends(&self) -> &[Endpoint] {
        &self.ends[usize::from(self.ends[0] == self.ends[1])..]
    }
}

#[derive(Debug, Clone, Copy)]
pub struct Location {
    pub point: Point,
    /// No item, for the depot.
    pub item: ItemId,
    /// The item's other end.
    pub opposite: Endpoint,
    /// The cost of the edge to the depot.
    pub to_depot: f64,
}

/// An instance as items.
pub struct Itemized {
    pub instance: Instance,
    pub items: TiVec<ItemId, Item>,
    pub endpoints: TiVec<Endpoint, Location>,
    /// The items at each point of the hierarchy.
    pub leaves: Vec<Vec<ItemId>>,
    /// The least load of an item.
    pub lightest: Load,
    /// Whether the items' loads are taken as 0, because one vehicle can carry them all.
    pub weightless: bool,
}

impl Itemized {
    pub fn new(instance: &Instance) -> Self {
        Self {
            instance: instance.clone(),
            items: TiVec::new(),
            endpoints: ti_vec![Location {
                point: DEPOT,
                item: ItemId(u32::MAX),
                opposite: AT_DEPOT,
                to_depot: 0.0
            }],
            leaves: Vec::new(),
            lightest: instance.capacity(),
            weightless: false,
        }
    }

    /// Adds an item with its ends at these points, and gives its number.
    pub fn add_item(&mut self, points: [Point; 2], visits: Vec<Visit>) -> ItemId {
        let (first, item) = (self.endpoints.len(), self.items.next_key());
        let last_side = usize::from(visits.len() > 1);
        let ends = [first, first + last_side].map(Endpoint::from);
        for side in 0..=last_side {
            let (point, opposite) = (points[side], ends[1 - side]);
            let to_depot = self.instance.cost(DEPOT, point);
            self.endpoints.push(Location { point, item, opposite, to_depot });
        }
        let load = route_load(&visits);
        self.lightest = self.lightest.min(load);
        self.items.push_and_get_key(Item { ends, load, visits })
    }

    /// Every endpoint but the depot.
    pub fn item_ends(&self) -> impl Iterator<Item = Endpoint> + use<> {
        (1..self.endpoints.len()).map(Endpoint::from)
    }

    #[inline]
    pub fn cost(&self, from: Endpoint, to: Endpoint) -> f64 {
        if to == AT_DEPOT {
            self.endpoints[from].to_depot
        } else {
            self.instance.cost(self.point(from), self.point(to))
        }
    }

    #[inline]
    pub fn point(&self, endpoint: Endpoint) -> Point {
        self.endpoints[endpoint].point
    }

    /// The endpoint that stands for a point of the hierarchy.
    pub fn endpoint_of(&self, site: Point) -> Endpoint {
        if site == DEPOT { AT_DEPOT } else { self.items[self.leaves[site][0]].ends[0] }
    }

    pub fn capacity(&self) -> Load {
        self.instance.capacity()
    }

    pub fn total_load(&self) -> Load {
        self.items.iter().map(|item| item.load).sum()
    }

    /// The fewest routes that can carry a load.
    pub fn routes_for(&self, load: Load) -> u64 {
        self.instance.routes_for(load)
    }
}
