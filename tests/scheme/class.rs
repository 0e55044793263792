//! The cheapest routes of the complete tables' class, by trying every order of the customers. It follows the
//! description in docs/algorithm.md, and uses only the stages' public outputs.

use crate::support::Run;
use portal_routes::{Load, Point};

struct Item {
    site: Point,
    load: Load,
}

struct Class {
    items: Vec<Item>,
    /// Between two items, through the portals of every cluster that parts them.
    edges: Vec<Vec<f64>>,
    to_depot: Vec<f64>,
    /// Each cluster, and each union on the way to one, as a set of items.
    parts: Vec<u32>,
    most_segments: usize,
    capacity: Load,
}

/// None where children are equally close, as the class then depends on how ties are broken.
pub fn cheapest_of_class(run: &Run) -> Option<f64> {
    let items = items(run);
    let class = Class {
        edges: items.iter().map(|a| items.iter().map(|b| edge(run, a.site, b.site)).collect()).collect(),
        to_depot: items.iter().map(|item| run.instance.cost(0, item.site)).collect(),
        parts: parts(run, &items)?,
        most_segments: run.solver.plan().used.segments.unwrap() as usize,
        capacity: run.instance.capacity(),
        items,
    };
    Some(class.cheapest(&mut Vec::new(), 0))
}

/// The customers, or under split delivery the largest units that all amounts are multiples of.
fn items(run: &Run) -> Vec<Item> {
    let (instance, customers) = (&run.instance, 1..=run.instance.customers());
    let divides = |unit: &Load| customers.clone().all(|customer| instance.demand(customer) % unit == 0);
    let unit =
        (1..=instance.capacity()).filter(|unit| instance.capacity() % unit == 0).rfind(divides).unwrap();
    let pieces = |customer: Point| {
        let (site, demand) = (run.rounded.site_of[customer], instance.demand(customer));
        let count = if instance.is_split() { (demand / unit).max(1) } else { 1 };
        (0..count).map(move |_| Item { site, load: demand / count })
    };
    customers.clone().flat_map(pieces).collect()
}

fn edge(run: &Run, a: Point, b: Point) -> f64 {
    let ways = |from: Point, other: Point| {
        let mut ways = vec![(from, 0.0)];
        for (cluster, portals) in run.hierarchy.clusters.iter().zip(&run.portals.of_cluster).rev() {
            if cluster.members.contains(&from) && !cluster.members.contains(&other) {
                let onward = |&(at, cost): &(Point, f64)| {
                    let exits =
                        portals.iter().filter(move |&&to| to != 0 && (to == at || !portals.contains(&at)));
                    exits.map(move |&to| (to, cost + run.instance.cost(at, to)))
                };
                ways = ways.iter().flat_map(onward).collect();
            }
        }
        ways
    };
    let (left, right) = (ways(a, b), ways(b, a));
    let costs = left.iter().flat_map(|x| right.iter().map(|y| x.1 + run.instance.cost(x.0, y.0) + y.1));
    costs.fold(f64::INFINITY, f64::min)
}

fn parts(run: &Run, items: &[Item]) -> Option<Vec<u32>> {
    let set =
        |sites: &[Point]| (0..items.len()).filter(|&i| sites.contains(&items[i].site)).map(|i| 1 << i).sum();
    let mut parts: Vec<u32> = Vec::new();
    for cluster in &run.hierarchy.clusters {
        let whole: u32 = set(&cluster.members);
        if cluster.children.is_empty() {
            parts.extend((1..=items.len()).map(|first| whole & ((1 << first) - 1)));
        }
        let children = cluster.children.iter().map(|&child| &run.hierarchy.clusters[child].members);
        let mut unions: Vec<(Point, u32)> = children.map(|members| (members[0], set(members))).collect();
        unions.retain(|union| union.1 != 0);
        let pairs = (0..unions.len()).flat_map(|a| (0..a).map(move |b| (a, b)));
        let mut pairs: Vec<_> =
            pairs.map(|(a, b)| (run.instance.metric().distance(unions[a].0, unions[b].0), a, b)).collect();
        pairs.sort_by(|x, y| x.0.total_cmp(&y.0));
        if pairs.windows(2).any(|pair| pair[0].0 == pair[1].0) {
            return None;
        }
        for (_, a, b) in pairs {
            let union = unions[a].1 | unions[b].1;
            unions.iter_mut().filter(|part| part.1 & union != 0).for_each(|part| part.1 = union);
            parts.push(union);
        }
    }
    parts.sort_unstable();
    parts.dedup();
    Some(parts)
}

impl Class {
    /// Over all ways to serve the items not in `served`: each goes on the last route, or starts a new one.
    fn cheapest(&self, routes: &mut Vec<Vec<usize>>, served: u32) -> f64 {
        if served.count_ones() as usize == self.items.len() {
            return self.cost(routes);
        }
        let mut least = f64::INFINITY;
        for item in (0..self.items.len()).filter(|item| served >> item & 1 == 0) {
            // Routes come in the order of their first items, so that no set of them is tried twice.
            if routes.last().is_none_or(|last| last[0] < item) {
                routes.push(vec![item]);
                least = least.min(self.cheapest(routes, served | 1 << item));
                routes.pop();
            }
            if let Some(last) = routes.len().checked_sub(1) {
                routes[last].push(item);
                least = least.min(self.cheapest(routes, served | 1 << item));
                routes[last].pop();
            }
        }
        least
    }

    fn cost(&self, routes: &[Vec<usize>]) -> f64 {
        let overloaded = |route: &Vec<usize>| {
            route.iter().map(|&item| self.items[item].load).sum::<Load>() > self.capacity
        };
        let segments = |part: u32, route: &Vec<usize>| {
            let inside = |item: &usize| part >> item & 1 == 1;
            if route.iter().all(inside) {
                0
            } else {
                route.split(|item| !inside(item)).filter(|run| !run.is_empty()).count()
            }
        };
        let crowded = |&part: &u32| {
            routes.iter().map(|route| segments(part, route)).sum::<usize>() > self.most_segments
        };
        if routes.iter().any(overloaded) || self.parts.iter().any(crowded) {
            return f64::INFINITY;
        }
        let length = |route: &Vec<usize>| {
            let inner: f64 = route.windows(2).map(|pair| self.edges[pair[0]][pair[1]]).sum();
            self.to_depot[route[0]] + inner + self.to_depot[route[route.len() - 1]]
        };
        routes.iter().map(length).sum()
    }
}
