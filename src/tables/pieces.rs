//! The rounded instance as items.
//!
//! Customers snapped to one net point stay separate items at one place. With unit demands that is §3.1's
//! split delivery: the net point's demand can be shared among routes in every way.

use super::items::Itemized;
use crate::problem::loads::greatest_common_divisor;
use crate::route::Visit;
use crate::scheme::Rounded;
use crate::{Instance, Load, Point};

/// With split delivery and this few units in all, each unit is an item, so the DP sees every split.
const ALL_UNITS: u64 = 16;
/// Complete tables also take up to this many units, if a vehicle holds no more than `ALL_UNITS`.
const MOST_UNITS: u64 = 10_000;
/// Otherwise a demand is offered in pieces of at most this share of the capacity, as more would swell the tables.
/// Reruns cut finer.
pub const PIECES_PER_LOAD: Load = 4;

/// How split demands are cut into items.
#[derive(Clone, Copy)]
enum Pieces {
    /// Each item is this unit of demand, so the DP sees every split.
    Units(Load),
    /// A vehicle holds at least so many items.
    PerLoad(Load),
}

impl Itemized {
    /// The items of a rounded instance. With split delivery, a vehicle holds at least `pieces_per_load` of them.
    pub fn of_rounded(instance: &Instance, rounded: &Rounded, pieces_per_load: Load) -> Self {
        let by_unit = indivisible_items(instance) <= ALL_UNITS;
        let pieces = if by_unit { Pieces::Units(unit(instance)) } else { Pieces::PerLoad(pieces_per_load) };
        Self::in_pieces(instance, rounded, pieces)
    }

    /// The same for complete tables, whose size goes by the loads that a segment can have.
    pub fn for_complete_tables(instance: &Instance, rounded: &Rounded) -> Self {
        let units = indivisible_items(instance);
        let few_loads = instance.capacity() / unit(instance) <= ALL_UNITS && units <= MOST_UNITS;
        let mut itemized = if few_loads {
            Self::indivisible(instance, rounded, true)
        } else {
            Self::of_rounded(instance, rounded, PIECES_PER_LOAD)
        };
        itemized.weightless = itemized.total_load() <= itemized.capacity();
        if itemized.weightless {
            itemized.items.iter_mut().for_each(|item| item.load = 0);
            itemized.lightest = 0;
        }
        itemized
    }

    /// Items that need no further splitting, at their sites if `snapped`, and otherwise where their customers are.
    pub fn indivisible(instance: &Instance, rounded: &Rounded, snapped: bool) -> Self {
        let mut itemized = Self::in_pieces(instance, rounded, Pieces::Units(unit(instance)));
        if !snapped {
            for location in itemized.endpoints.iter_mut().skip(1) {
                location.point = itemized.items[location.item].visits[0].customer;
                location.to_depot = instance.cost(crate::DEPOT, location.point);
            }
        }
        itemized
    }

    fn in_pieces(instance: &Instance, rounded: &Rounded, pieces: Pieces) -> Self {
        let mut snapped: Vec<Vec<Point>> = vec![Vec::new(); rounded.site_of.len()];
        for customer in 1..snapped.len() {
            snapped[rounded.site_of[customer]].push(customer);
        }
        let mut itemized = Self::new(instance);
        for (site, customers) in snapped.into_iter().enumerate() {
            let mut items = Vec::new();
            for customer in customers {
                for load in loads(instance, instance.demand(customer), pieces) {
                    items.push(itemized.add_item([site; 2], vec![Visit { customer, load }]));
                }
            }
            itemized.leaves.push(items);
        }
        itemized
    }
}

/// How many items an exact solution needs: the customers, or with split delivery their units of demand.
pub fn indivisible_items(instance: &Instance) -> u64 {
    if !instance.is_split() {
        return instance.customers() as u64;
    }
    let unit = unit(instance);
    (1..=instance.customers()).map(|customer| (instance.demand(customer) / unit).max(1)).sum()
}

/// Given the routes, the amounts solve a transport problem, so some optimum delivers multiples of this.
fn unit(instance: &Instance) -> Load {
    (1..=instance.customers())
        .map(|customer| instance.demand(customer))
        .fold(instance.capacity(), greatest_common_divisor)
}

fn loads(instance: &Instance, demand: Load, pieces: Pieces) -> Vec<Load> {
    if !instance.is_split() || demand == 0 {
        return vec![demand];
    }
    let pieces_per_load = match pieces {
        Pieces::Units(unit) => return vec![unit; (demand / unit) as usize],
        Pieces::PerLoad(count) => count,
    };
    let (capacity, rest) = (instance.capacity(), demand % instance.capacity());
    let count = (rest * pieces_per_load).div_ceil(capacity).min(rest);
    let small = (0..count).map(|piece| (rest + piece) / count);
    small.chain(std::iter::repeat_n(capacity, (demand / capacity) as usize)).collect()
}
