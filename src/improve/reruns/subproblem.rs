//! A few routes near a focus, cut into items for the DP.

use crate::order::ascending;
use crate::random::Random;
use crate::route::{Route, Visit, route_load};
use crate::tables::bounded::task::Task;
use crate::tables::{Endpoint, Itemized};
use crate::{DEPOT, Instance, Load, Point};

/// The number of routes varies: few are cut finely, and many can pass load round in a circle.
const ROUTES: std::ops::Range<usize> = 3..10;
/// The routes are cut into this many items, which a narrow table still solves well.
const ITEMS: usize = 24;
/// The links from each end of an item. Each is one more decision for every row.
const NEAREST: usize = 8;

pub struct Subproblem {
    /// The routes' positions.
    pub members: Vec<usize>,
    pub task: Task,
    /// The depot, then for each item the point that it is clustered by.
    pub anchors: Vec<Point>,
}

impl Subproblem {
    /// Distances are blurred, so that one focus gives many groups.
    pub fn around(instance: &Instance, routes: &[Route], focus: Point, random: &mut Random) -> Self {
        let from = |centre: Point, visit: &Visit| instance.metric().distance(centre, visit.customer);
        let nearness =
            |route: &Route| route.iter().map(|visit| from(focus, visit)).fold(f64::INFINITY, f64::min);
        let mut members = ascending(routes.iter().map(|route| nearness(route) * (1.0 + random.unit())));
        members.truncate(ROUTES.start + random.below(ROUTES.len()));

        // Full routes can often trade load in one place only if they trade it back in another.
        let other = &routes[members[random.below(members.len())]];
        let second = if random.below(2) == 0 { other[random.below(other.len())].customer } else { focus };
        let away = |visit: &Visit| from(focus, visit).min(from(second, visit));
        // Cutting the long edges too lets whole clumps of customers change routes.
        let by_length = random.below(2) == 0;
        let edges = members.iter().flat_map(|&route| routes[route].windows(2));
        let order = ascending(edges.map(|edge| {
            let length = if by_length { from(edge[0].customer, &edge[1]) } else { 1.0 };
            let distance = (away(&edge[0]) + away(&edge[1])) * (1.0 + random.unit());
            if distance == 0.0 { 0.0 } else { distance / length }
        }));
        let mut cut = vec![false; order.len()];
        order.iter().take(ITEMS - members.len()).for_each(|&edge| cut[edge] = true);

        let rooms: Vec<Load> =
            members.iter().map(|&route| instance.capacity() - route_load(&routes[route])).collect();
        let (mut itemized, mut anchors, mut guide) =
            (Itemized::new(instance), vec![DEPOT], Vec::<[Endpoint; 2]>::new());
        itemized.leaves.push(Vec::new());
        let mut cut = cut.into_iter();
        for &route in &members {
            let mut previous = None;
            let mut stretch = Vec::new();
            for (position, &visit) in routes[route].iter().enumerate() {
                stretch.push(visit);
                if position + 1 < routes[route].len() && cut.next() == Some(false) {
                    continue;
                }
                for visits in pieces(instance, std::mem::take(&mut stretch), &rooms, random) {
                    let ends = [visits[0], visits[visits.len() - 1]];
                    anchors.push(ends[usize::from(away(&ends[1]) < away(&ends[0]))].customer);
                    let item = itemized.add_item(ends.map(|end| end.customer), visits);
                    itemized.leaves.push(vec![item]);
                    let endpoints = itemized.items[item].ends;
                    guide.extend(previous.replace(endpoints[1]).map(|previous| [previous, endpoints[0]]));
                }
            }
        }
        let pairs = near_pairs(&itemized);
        Self { members, task: Task::new(itemized, pairs, Some(&guide)), anchors }
    }
}

/// With split delivery, a lone visit may be offered in two pieces, one of which would just fill a route.
fn pieces(instance: &Instance, stretch: Vec<Visit>, rooms: &[Load], random: &mut Random) -> Vec<Vec<Visit>> {
    match stretch[..] {
        [visit] if instance.is_split() && visit.load > 1 && random.below(2) == 0 => {
            let room = rooms[random.below(rooms.len())];
            let load = if (1..visit.load).contains(&room) {
                room
            } else {
                1 + (random.unit() * (visit.load - 1) as f64) as Load
            };
            vec![vec![Visit { load, ..visit }], vec![Visit { load: visit.load - load, ..visit }]]
        }
        _ => vec![stretch],
    }
}

/// Each endpoint with the nearest endpoints whose items could share a vehicle with its own.
fn near_pairs(itemized: &Itemized) -> Vec<[Endpoint; 2]> {
    let load = |endpoint: Endpoint| itemized.items[itemized.endpoints[endpoint].item].load;
    let (mut pairs, mut nearest) = (Vec::new(), Vec::<(f64, Endpoint)>::new());
    for from in itemized.item_ends() {
        nearest.clear();
        for to in itemized.item_ends() {
            if itemized.endpoints[from].item != itemized.endpoints[to].item
                && load(from) + load(to) <= itemized.capacity()
            {
                let cost = itemized.cost(from, to);
                if nearest.get(NEAREST - 1).is_none_or(|last| cost < last.0) {
                    nearest.truncate(NEAREST - 1);
                    nearest.insert(nearest.partition_point(|kept| kept.0 <= cost), (cost, to));
                }
            }
        }
        pairs.extend(nearest.iter().map(|&(_, to)| [from, to]));
    }
    pairs
}
