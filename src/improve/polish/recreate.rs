//! Recreate: puts each removed customer where it costs least, now and then overlooking a place.

use super::ruin::{Removed, Ruin};
use super::tours::{NO_TOUR, Tours};
use crate::Load;
use crate::random::Random;

/// The chance of overlooking a place, so that one ruin can end in several ways. It is Christiaens and Vanden Berghe's.
const BLINK: f64 = 0.01;
/// A customer is tried beside this many neighbours. Its best place is seldom beside a further one.
const NEIGHBOURS: usize = 16;
/// The most tours whose two ends are tried for a customer near the depot, which keeps a step's work bounded.
const DEPOT_TOURS: usize = 48;
/// A customer is near the depot within this many times the way to its last neighbour, whose own edge may lead there.
const DEPOT_REACH: f64 = 2.0;
/// A step draws one of these, with Christiaens and Vanden Berghe's weights.
const INSERTION_ORDERS: [InsertionOrder; 11] = {
    use InsertionOrder::{Farthest, Heaviest, Nearest, Shuffled};
    [
        Shuffled, Shuffled, Shuffled, Shuffled, Heaviest, Heaviest, Heaviest, Heaviest, Farthest, Farthest,
        Nearest,
    ]
};

/// Which customers go back first. Distances are from the depot.
#[derive(Clone, Copy)]
enum InsertionOrder {
    Shuffled,
    Heaviest,
    Farthest,
    Nearest,
}

/// The terms on which one step inserts.
pub struct Terms {
    /// The price of a unit of load above the capacity.
    pub penalty: f64,
    /// The most that cost and penalties may come to.
    pub ceiling: f64,
    pub single_route: bool,
    /// Whether an insertion can lower the cost by much, so that no step is hopeless before its end.
    pub has_shortcuts: bool,
}

/// Tells whether all customers were served within the ceiling.
pub fn recreate(tours: &mut Tours, ruin: &mut Ruin, terms: &Terms, random: &mut Random) -> bool {
    order(tours, &mut ruin.removed, random);
    let thrift = if tours.is_split { random.unit() } else { 0.0 };
    for &Removed { customer, load, .. } in &ruin.removed {
        if tours.is_split {
            share_out(tours, customer, load, &ruin.gaps, terms, thrift, random);
        } else {
            let (penalty, capacity) = (terms.penalty, tours.capacity);
            let surcharge =
                |carried: Load| penalty * (carried + load).saturating_sub(capacity).min(load) as i64 as f64;
            let after = cheapest::<false>(tours, customer, &ruin.gaps, terms, surcharge, random);
            tours.insert(customer, load, after);
        }
        if !terms.has_shortcuts && tours.totals.penalized(terms.penalty) > terms.ceiling {
            return false;
        }
    }
    tours.totals.penalized(terms.penalty) <= terms.ceiling
}

fn order(tours: &Tours, removed: &mut [Removed], random: &mut Random) {
    let rule = INSERTION_ORDERS[random.below(INSERTION_ORDERS.len())];
    for index in 0..removed.len() {
        let mut entry = removed[index];
        entry.key = match rule {
            InsertionOrder::Shuffled => return random.shuffle(removed),
            InsertionOrder::Heaviest => -(entry.load as f64),
            InsertionOrder::Farthest => -tours.costs.between(0, entry.customer),
            InsertionOrder::Nearest => tours.costs.between(0, entry.customer),
        };
        // An insertion sort: the list is short, and its ties must fall alike on every platform.
        let mut place = index;
        while place > 0 && removed[place - 1].key > entry.key {
            removed[place] = removed[place - 1];
            place -= 1;
        }
        removed[place] = entry;
    }
}

/// Serves `load` under split delivery: first by the customer's other visits, then by new ones.
fn share_out(
    tours: &mut Tours,
    customer: u32,
    mut load: Load,
    gaps: &[u32],
    terms: &Terms,
    thrift: f64,
    random: &mut Random,
) {
    let (capacity, mut unused, mut visited) = (tours.capacity, 0, false);
    for node in tours.nodes_of(customer) {
        match tours.node(node).tour {
            NO_TOUR => unused += 1,
            tour => {
                // This fills the tour or serves the customer, so no tour gets a second visit below.
                let share = load.min(capacity - tours.tour(tour).load);
                tours.top_up(node, share);
                (load, visited) = (load - share, true);
            }
        }
    }
    let round_trip = 2.0 * tours.costs.between(0, customer);
    for node in tours.nodes_of(customer) {
        if tours.node(node).tour != NO_TOUR || (visited && load == 0) {
            continue;
        }
        unused -= 1;
        // The customer's remaining nodes must be able to carry the rest.
        let least = load.saturating_sub(capacity.saturating_mul(unused)).max(load.min(1));
        let surcharge = |carried: Load| match capacity - carried {
            room if room < least => f64::INFINITY,
            room if room < load.min(capacity) => {
                thrift * thrift * round_trip * (1.0 - room as f64 / load.min(capacity) as f64)
            }
            _ => 0.0,
        };
        let after = cheapest::<true>(tours, customer, gaps, terms, surcharge, random);
        let share = load.min(capacity - tours.tour(tours.node(after).tour).load);
        tours.insert(node, share, after);
        (load, visited) = (load - share, true);
    }
}

/// The node after which a visit costs least: beside a neighbour, in a gap, or next to the depot.
/// `surcharge` prices a tour by the load that it carries.
#[inline]
fn cheapest<const SPLIT: bool>(
    tours: &Tours,
    customer: u32,
    gaps: &[u32],
    terms: &Terms,
    surcharge: impl Fn(Load) -> f64,
    random: &mut Random,
) -> u32 {
    let to_depot = tours.costs.between(0, customer);
    let mut best = match tours.in_use().first() {
        Some(&tour) if terms.single_route => (f64::INFINITY, tours.depot_of(tour)),
        _ => (2.0 * to_depot, tours.depot_of(tours.empty_tour())),
    };
    // `least` is a lower bound on both edges to the customer together, for the places not yet tried.
    let mut try_beside = |node: u32, cost: f64, least: f64| {
        let here = tours.node(node);
        let previous = tours.node(here.previous);
        if here.tour == NO_TOUR || least - larger(here.edge, previous.edge) >= best.0 {
            return;
        }
        let extra = surcharge(tours.tour(here.tour).load);
        if extra >= best.0 {
            return;
        }
        let ahead = extra + cost + tours.costs.between(customer, tours.node(here.next).point) - here.edge;
        let behind = extra + cost + tours.costs.between(customer, previous.point) - previous.edge;
        let place = if ahead < behind { (ahead, node) } else { (behind, here.previous) };
        if place.0 < best.0 && random.unit() >= BLINK {
            best = place;
        }
    };
    let near = tours.costs.near(customer);
    let near = &near[..near.len().min(NEIGHBOURS)];
    for near in near {
        // An edge whose other end is a nearer customer has been tried from there.
        let least = near.cost + if near.cost < to_depot { near.cost } else { to_depot };
        if SPLIT {
            tours.nodes_of(near.customer).for_each(|node| try_beside(node, near.cost, least));
        } else {
            try_beside(near.customer, near.cost, least);
        }
    }
    for &gap in gaps {
        let cost = tours.costs.between(customer, tours.node(gap).point);
        try_beside(gap, cost, cost);
    }
    let in_use = tours.in_use();
    if near.last().is_none_or(|last| to_depot <= DEPOT_REACH * last.cost) {
        let skipped = (customer as usize + gaps[0] as usize) % (in_use.len().saturating_sub(DEPOT_TOURS) + 1);
        for &tour in in_use[skipped..].iter().take(DEPOT_TOURS) {
            try_beside(tours.depot_of(tour), to_depot, to_depot);
        }
    }
    best.1
}

/// No cost is NaN, so this does without the care that `f64::max` takes.
#[inline]
fn larger(a: f64, b: f64) -> f64 {
    if a > b { a } else { b }
}
