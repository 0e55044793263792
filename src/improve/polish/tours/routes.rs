//! From routes to rings, and back.

use super::{Costs, Journal, NO_TOUR, Node, Totals, Tour, Tours};
use crate::route::{Route, Visit};
use crate::{DEPOT, Instance};
use std::sync::Arc;

/// How many more visits than it needs a customer may get under split delivery.
const SPARE_VISITS: u32 = 2;

impl Tours {
    pub fn new(instance: &Instance, costs: Arc<Costs>, routes: &[Route]) -> Self {
        let mut counts = vec![0; instance.customers() + 1];
        for visit in routes.iter().flatten() {
            counts[visit.customer] += 1;
        }
        let (mut nodes, mut first_node) = (Vec::new(), vec![0]);
        let unused = Node { point: 0, tour: NO_TOUR, previous: 0, next: 0, load: 0, edge: 0.0 };
        for (point, &count) in counts.iter().enumerate() {
            let needed = instance.demand(point).div_ceil(instance.capacity()) as u32;
            let spare =
                if instance.is_split() && needed > 0 && count > 0 { needed + SPARE_VISITS } else { 1 };
            nodes.extend((0..spare.max(count)).map(|_| Node { point: point as u32, ..unused }));
            first_node.push(nodes.len() as u32);
        }
        let first_depot = nodes.len() as u32;
        let ring = |tour| Node { tour, previous: first_depot + tour, next: first_depot + tour, ..unused };
        // A tour for each visit that these routes' customers may get, and one that stays empty.
        let most_tours = first_depot + 1 - counts.iter().filter(|&&count| count == 0).count() as u32;
        nodes.extend((0..most_tours).map(ring));
        let mut tours = Self {
            costs,
            capacity: instance.capacity(),
            is_split: instance.is_split(),
            totals: Totals::default(),
            committed: Totals::default(),
            saved: Totals::default(),
            first_node,
            first_depot,
            nodes: Journal::new(nodes),
            tours: Journal::new((0..most_tours).map(|rank| Tour { load: 0, visits: 0, rank }).collect()),
            roster: Journal::new((0..most_tours).collect()),
        };
        for route in routes {
            let mut last = tours.depot_of(tours.empty_tour());
            for visit in route {
                counts[visit.customer] -= 1;
                let node = tours.first_node[visit.customer] + counts[visit.customer];
                tours.insert(node, visit.load, last);
                last = node;
            }
            tours.commit();
        }
        tours.save();
        tours
    }

    pub fn saved_routes(&self) -> Vec<Route> {
        let nodes = self.nodes.snapshot();
        let route = |depot: &Node| {
            std::iter::successors(Some(&nodes[depot.next as usize]), |node| Some(&nodes[node.next as usize]))
                .map(|node| Visit { customer: node.point as usize, load: node.load })
                .take_while(|visit| visit.customer != DEPOT)
                .collect()
        };
        nodes[self.first_depot as usize..]
            .iter()
            .map(route)
            .filter(|route: &Route| !route.is_empty())
            .collect()
    }
}
