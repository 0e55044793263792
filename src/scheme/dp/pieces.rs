//! The rounded instance as items.
//!
//! Customers snapped to one net point stay separate items at one place. With unit demands that is §3.1's
//! split delivery: the net point's demand can be shared among routes in every way.

use super::items::Itemized;
use crate::route::Visit;
use crate::scheme::Rounded;
use crate::{Instance, Load, Point};

/// With split delivery and this few units in all, each unit is an item, so the DP sees every split.
const ALL_UNITS: u64 = 16;
/// Otherwise a demand is offered in pieces of at most this share of the capacity. Reruns cut finer.
const PIECES_PER_LOAD: Load = 4;

impl Itemized {
    /// The items of a rounded instance.
    pub fn of_rounded(instance: &Instance, rounded: &Rounded) -> Self {
        let mut snapped: Vec<Vec<Point>> = vec![Vec::new(); rounded.site_of.len()];
        for customer in 1..snapped.len() {
            snapped[rounded.site_of[customer]].push(customer);
        }
        let unit = (instance.is_split() && indivisible_items(instance) <= ALL_UNITS).then(|| unit(instance));
        let mut itemized = Self::new(instance);
        for (site, customers) in snapped.into_iter().enumerate() {
            let first = itemized.items.len();
            for customer in customers {
                for load in pieces(instance, instance.demand(customer), unit) {
                    itemized.add_item([site; 2], vec![Visit { customer, load }]);
                }
            }
            itemized.leaves.push(first..itemized.items.len());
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
    (1..=instance.customers()).fold(instance.capacity(), |mut unit, customer| {
        let mut rest = instance.demand(customer);
        while rest > 0 {
            (unit, rest) = (rest, unit % rest);
        }
        unit
    })
}

fn pieces(instance: &Instance, demand: Load, unit: Option<Load>) -> Vec<Load> {
    if !instance.is_split() || demand == 0 {
        return vec![demand];
    }
    if let Some(unit) = unit {
        return vec![unit; (demand / unit) as usize];
    }
    let (capacity, rest) = (instance.capacity(), demand % instance.capacity());
    let count = (rest * PIECES_PER_LOAD).div_ceil(capacity).min(rest);
    let small = (0..count).map(|piece| (rest + piece) / count);
    small.chain(std::iter::repeat_n(capacity, (demand / capacity) as usize)).collect()
}
