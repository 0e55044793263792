//! The dynamic program (§3.3) as the paper states it, with nothing done for speed.
//!
//! It can fill the tables of only a handful of customers. So the solver runs the programs in `tables` instead, and
//! the tests check them against this one. It computes only the cells' values, and has no trace-back.

use super::{ClusterId, Hierarchy, Portals};
use crate::{DEPOT, Load, Point};
use std::collections::BTreeMap;

/// (p_in, p_out, Sup, Dep): all that the levels above need to know of a route's piece (9) inside a cluster.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct CrossingSegment {
    pub portal_in: Point,
    pub portal_out: Point,
    pub supply: Load,
    pub visits_depot: bool,
}

impl CrossingSegment {
    pub fn reversed(self) -> Self {
        Self { portal_in: self.portal_out, portal_out: self.portal_in, ..self }
    }
}

/// The segments that cross a cluster (10).
pub type Configuration = Vec<CrossingSegment>;

/// The cells of one cluster: each admissible configuration, with its least inner cost.
pub type CellValues = BTreeMap<Configuration, f64>;

/// A concatenation profile: the segments that one route strings together, each with the number of its child.
type Profile = Vec<(usize, CrossingSegment)>;

pub struct DynamicProgram<'a> {
    /// ρ.
    pub distance: &'a dyn Fn(Point, Point) -> f64,
    /// q.
    pub capacity: Load,
    /// The most segments in a configuration: r times the number of routes.
    pub most_segments: usize,
}

impl DynamicProgram<'_> {
    /// The least cost of light routes, if there are any. `demands` is D, for each point.
    pub fn least_cost(&self, hierarchy: &Hierarchy, portals: &Portals, demands: &[Load]) -> Option<f64> {
        let mut filled: BTreeMap<ClusterId, CellValues> = BTreeMap::new();
        for (id, cluster) in hierarchy.clusters.iter().enumerate().rev() {
            let cells = if cluster.children.is_empty() {
                self.base_cells(cluster.members[0], demands[cluster.members[0]])
            } else {
                let children: Vec<&CellValues> =
                    cluster.children.iter().map(|child| &filled[child]).collect();
                self.cells_from(&children, &portals.of_cluster[id])
            };
            filled.insert(id, cells);
        }
        filled[&0].values().copied().reduce(f64::min)
    }

    /// Level L + 1. The segments through a site share its demand in any way, and may serve none of it.
    fn base_cells(&self, site: Point, demand: Load) -> CellValues {
        let visits_depot = site == DEPOT;
        let visit = |supply| CrossingSegment { portal_in: site, portal_out: site, supply, visits_depot };
        let visits: Vec<CrossingSegment> = (0..=demand.min(self.capacity)).map(visit).collect();
        let mut cells = CellValues::new();
        for length in 0..=self.most_segments {
            for configuration in one_of_each(&vec![visits.clone(); length]) {
                if configuration.iter().map(|segment| segment.supply).sum::<Load>() == demand {
                    keep_cheapest(&mut cells, configuration, 0.0);
                }
            }
        }
        cells
    }

    /// The recurrence: a cell's value is the least cost w of an interface that agrees with it and with a choice
    /// of the children's cells (11).
    ///
    /// Condition 3, that all of the cluster's demand is served, needs no check. Each child's cell serves all of that
    /// child's demand, and condition 1 uses every segment of the children.
    pub fn cells_from(&self, children: &[&CellValues], portals: &[Point]) -> CellValues {
        let mut cells = CellValues::new();
        let cells_of_children: Vec<Vec<_>> = children.iter().map(|cells| cells.iter().collect()).collect();
        for chosen in one_of_each(&cells_of_children) {
            let (configurations, inner_costs): (Vec<&Configuration>, Vec<f64>) = chosen.into_iter().unzip();
            for interface in interfaces(&configurations) {
                let gluings: Vec<_> = interface.iter().map(|profile| self.glue(profile, portals)).collect();
                for glued in one_of_each(&gluings) {
                    let configuration: Configuration =
                        glued.iter().filter_map(|(segment, _)| *segment).collect();
                    let cost: f64 = inner_costs.iter().chain(glued.iter().map(|(_, cost)| cost)).sum();
                    if configuration.len() <= self.most_segments {
                        keep_cheapest(&mut cells, configuration, cost);
                    }
                }
            }
        }
        cells
    }

    /// The ways to use a profile, each with the cost of its new edges: as a segment, or as a route inside the
    /// cluster.
    fn glue(&self, profile: &Profile, portals: &[Point]) -> Vec<(Option<CrossingSegment>, f64)> {
        let (first, last) = (profile[0], profile[profile.len() - 1]);
        let glued = CrossingSegment {
            portal_in: first.1.portal_in,
            portal_out: last.1.portal_out,
            supply: profile.iter().map(|(_, segment)| segment.supply).sum(),
            visits_depot: profile.iter().any(|(_, segment)| segment.visits_depot),
        };
        let cost: f64 = profile.windows(2).map(|pair| self.edge(pair[0], pair[1])).sum();

        let mut outcomes = Vec::new();
        // Condition 2: one vehicle carries it all.
        if glued.supply <= self.capacity {
            // Condition 4: it is a segment of the cell's configuration, and so ends at the cluster's portals.
            if portals.contains(&glued.portal_in) && portals.contains(&glued.portal_out) {
                outcomes.push((Some(glued), cost));
            }
            // Condition 5: or else it closes into a route, which must visit the depot.
            if glued.visits_depot {
                outcomes.push((None, cost + self.edge(last, first)));
            }
        }
        outcomes.retain(|(_, cost)| cost.is_finite());
        outcomes
    }

    /// A segment is a maximal piece, so no edge joins two of one child.
    fn edge(&self, from: (usize, CrossingSegment), to: (usize, CrossingSegment)) -> f64 {
        if from.0 == to.0 { f64::INFINITY } else { (self.distance)(from.1.portal_out, to.1.portal_in) }
    }
}

/// Condition 1: every collection of profiles that has each segment of the children's configurations exactly once.
fn interfaces(configurations: &[&Configuration]) -> Vec<Vec<Profile>> {
    let mut interfaces: Vec<Vec<Profile>> = vec![Vec::new()];
    for (child, configuration) in configurations.iter().enumerate() {
        for &segment in *configuration {
            interfaces =
                interfaces.iter().flat_map(|interface| extensions(interface, child, segment)).collect();
        }
    }
    interfaces
}

/// One more segment starts a profile, or goes anywhere in one, in either direction.
fn extensions(interface: &[Profile], child: usize, segment: CrossingSegment) -> Vec<Vec<Profile>> {
    let mut directions = vec![segment, segment.reversed()];
    directions.dedup();
    let mut extensions = vec![[interface, &[vec![(child, segment)]]].concat()];
    for (index, profile) in interface.iter().enumerate() {
        for position in 0..=profile.len() {
            for &directed in &directions {
                let mut extended = interface.to_vec();
                extended[index].insert(position, (child, directed));
                extensions.push(extended);
            }
        }
    }
    extensions
}

/// ρ is symmetric, so neither the segments' directions nor their order tell two cells apart.
pub fn keep_cheapest(cells: &mut CellValues, configuration: Configuration, cost: f64) {
    let mut sorted: Configuration =
        configuration.iter().map(|&segment| segment.min(segment.reversed())).collect();
    sorted.sort();
    let least = cells.entry(sorted).or_insert(cost);
    *least = least.min(cost);
}

/// Every way to take one element from each list.
pub fn one_of_each<T: Clone>(lists: &[Vec<T>]) -> Vec<Vec<T>> {
    let Some((last, earlier)) = lists.split_last() else { return vec![Vec::new()] };
    let mut choices = Vec::new();
    for choice in one_of_each(earlier) {
        choices.extend(last.iter().map(|element| [&choice[..], std::slice::from_ref(element)].concat()));
    }
    choices
}
