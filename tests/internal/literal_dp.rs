//! The complete tables against §3.3 as the paper states it. Whatever this file adds to `scheme::dp` is one of the
//! Departures of docs/algorithm.md.

use super::instances::{KINDS, Kind, RULES, optimum, random_instance};
use crate::scheme::dp::{
    CellValues, Configuration, CrossingSegment, DynamicProgram, keep_cheapest, one_of_each,
};
use crate::scheme::{ClusterId, Draw, Hierarchy, Portals, Rounded, build_nets, cluster, list_portals, round};
use crate::tables::complete::{Class, Fill};
use crate::tables::{ItemId, Itemized, Tables};
use crate::{DEPOT, Instance, Load, Point, Problem};
use std::sync::Arc;

/// A density at which every site is a portal.
const EVERY_SITE: f64 = 1e15;

/// An instance, and the stages that come before the DP.
struct Clustered {
    instance: Instance,
    rounded: Rounded,
    hierarchy: Hierarchy,
    portals: Portals,
}

impl Clustered {
    fn new(instance: Instance, epsilon: f64, scale: u32, density: f64, seed: u32) -> Self {
        let rounded = round(&instance, epsilon);
        let nets = build_nets(instance.metric(), &rounded, scale);
        let hierarchy = cluster(instance.metric(), &nets, &Draw::seeded(&nets, seed, 0));
        let portals = list_portals(&nets, &hierarchy, density);
        Self { instance, rounded, hierarchy, portals }
    }

    fn complete_tables(&self, most_segments: usize) -> Tables {
        let itemized = Arc::new(Itemized::for_complete_tables(&self.instance, &self.rounded));
        let mut fill =
            Fill::new(Class::new(itemized, &self.hierarchy, Some(&self.portals), most_segments as u32));
        fill.inspect();
        while !fill.is_done() {
            fill.advance();
        }
        fill.tables
    }

    /// For unit demands.
    fn literal_cost(&self, most_segments: usize) -> Option<f64> {
        let mut demands: Vec<Load> = vec![0; self.rounded.site_of.len()];
        self.rounded.site_of[1..].iter().for_each(|&site| demands[site] += 1);
        let distance = |from, to| self.instance.cost(from, to);
        let program =
            DynamicProgram { distance: &distance, capacity: self.instance.capacity(), most_segments };
        program.least_cost(&self.hierarchy, &self.portals, &demands)
    }

    fn items(&self, tables: &Tables, cluster: ClusterId) -> Vec<ItemId> {
        let sites = self.hierarchy.clusters[cluster].members.iter();
        sites.flat_map(|&site| tables.itemized.leaves[site].clone()).collect()
    }

    /// The cells that a cluster's are made from: its children's, or at a site its items'.
    fn parts(&self, tables: &Tables, cluster: ClusterId) -> Vec<CellValues> {
        let children = &self.hierarchy.clusters[cluster].children;
        if children.is_empty() {
            self.items(tables, cluster).into_iter().map(|item| item_cells(&tables.itemized, item)).collect()
        } else {
            children.iter().map(|&child| cells_of(tables, child)).collect()
        }
    }

    /// The paper's recurrence, and then the walks to the cluster's portals.
    fn expected_cells(&self, tables: &Tables, cluster: ClusterId, most_segments: usize) -> CellValues {
        // An edge to the depot is laid at its customer, so no interface lays one.
        let distance = |from, to| {
            if from == DEPOT || to == DEPOT { f64::INFINITY } else { self.instance.cost(from, to) }
        };
        let capacity = self.instance.capacity();
        let program = DynamicProgram { distance: &distance, capacity, most_segments: usize::MAX };
        let parts = self.parts(tables, cluster);
        let glued = program.cells_from(&parts.iter().collect::<Vec<_>>(), &self.rounded.sites);

        let holds_all = self.items(tables, cluster).len() == tables.itemized.items.len();
        let portals = if holds_all { &[][..] } else { &self.portals.of_cluster[cluster] };
        let mut cells = CellValues::new();
        for (mut configuration, cost) in glued {
            // A finished route leaves the configuration.
            configuration.retain(|segment| open_ends(segment) > 0);
            if configuration.len() <= most_segments {
                for (walked, length) in self.walks(&configuration, portals) {
                    keep_cheapest(&mut cells, walked, cost + length);
                }
            }
        }
        cells
    }

    /// Every way for the ends that are on no portal to walk to one, with the length of the walks.
    fn walks(&self, configuration: &Configuration, portals: &[Point]) -> Vec<(Configuration, f64)> {
        let ends: Vec<Point> = configuration.iter().flat_map(|it| [it.portal_in, it.portal_out]).collect();
        let targets = |&end: &Point| {
            let stays = end == DEPOT || portals.contains(&end);
            if stays {
                vec![end]
            } else {
                portals.iter().copied().filter(|&portal| portal != DEPOT).collect()
            }
        };
        let walk = |to: Vec<Point>| {
            let moved =
                configuration.iter().zip(to.chunks(2)).map(|(it, to)| segment(to[0], to[1], it.supply));
            (moved.collect(), ends.iter().zip(&to).map(|(&from, &to)| self.instance.cost(from, to)).sum())
        };
        one_of_each(&ends.iter().map(targets).collect::<Vec<_>>()).into_iter().map(walk).collect()
    }
}

/// Routes are cut at the depot, so a segment visits it only at an end.
fn segment(portal_in: Point, portal_out: Point, supply: Load) -> CrossingSegment {
    CrossingSegment { portal_in, portal_out, supply, visits_depot: portal_in == DEPOT || portal_out == DEPOT }
}

fn open_ends(segment: &CrossingSegment) -> Load {
    Load::from(segment.portal_in != DEPOT) + Load::from(segment.portal_out != DEPOT)
}

fn item_cells(itemized: &Itemized, item: ItemId) -> CellValues {
    let (site, load) = (itemized.point(itemized.items[item].ends[0]), itemized.items[item].load);
    let to_depot = itemized.instance.cost(DEPOT, site);
    CellValues::from([
        (vec![segment(site, site, load)], 0.0),
        (vec![segment(DEPOT, site, load)], to_depot),
        (vec![], 2.0 * to_depot),
    ])
}

fn cells_of(tables: &Tables, cluster: ClusterId) -> CellValues {
    let (mut cells, rows) = (CellValues::new(), &tables.of_cluster[cluster].rows);
    for (position, row) in rows.iter().enumerate() {
        let configuration = tables.segments_of(cluster, position).into_iter().map(|stored| {
            let [portal_in, portal_out] = stored.ends().map(|end| tables.itemized.point(end));
            segment(portal_in, portal_out, stored.load)
        });
        keep_cheapest(&mut cells, configuration.collect(), row.cost);
    }
    assert_eq!(cells.len(), rows.len(), "each configuration has one row");
    cells
}

/// Without the cells in which a segment has no room for an item beyond each open end.
fn usable(mut cells: CellValues, itemized: &Itemized) -> CellValues {
    let has_room =
        |it: &CrossingSegment| it.supply + open_ends(it) * itemized.lightest <= itemized.capacity();
    cells.retain(|configuration, _| configuration.iter().all(has_room));
    cells
}

fn is_close(a: f64, b: f64) -> bool {
    (a - b).abs() <= 1e-9 * b
}

/// Unit demands in a true metric, as the paper has them. Two segments to a cluster are enough for an optimum.
fn three_customers(seed: u32) -> Instance {
    let problem = random_instance(seed / 4 * RULES + seed % 4, Kind::Unsplit, 3).problem().clone();
    let capacity = f64::from(2 + seed / 4 % 2);
    Instance::new(Problem { demands: vec![0.0, 1.0, 1.0, 1.0], capacity, ..problem }).unwrap()
}

#[test]
fn every_cell_of_a_complete_table_is_what_the_papers_recurrence_makes_of_the_childrens_cells() {
    let (mut equal, mut merged_in_turns) = (0, 0);
    for (kind, seed) in KINDS.into_iter().flat_map(|kind| (0..2 * RULES).map(move |seed| (kind, seed))) {
        let turn = (seed + seed / RULES) as usize;
        let (epsilon, scale) = ([0.01, 0.1, 1.0][turn / 5 % 3], [2, 3, 6][turn % 3]);
        let (density, most_segments) =
            ([1.0, 1.0, 2.0, 1.5, EVERY_SITE][turn % 5], [1, 2, 5, 3][turn / 2 % 4]);
        let clustered = Clustered::new(random_instance(seed, kind, 5), epsilon, scale, density, seed);
        let tables = clustered.complete_tables(most_segments);
        for cluster in 0..clustered.hierarchy.clusters.len() {
            let place = format!("{kind:?} {seed}, cluster {cluster}");
            let found = usable(cells_of(&tables, cluster), &tables.itemized);
            let expected =
                usable(clustered.expected_cells(&tables, cluster, most_segments), &tables.itemized);
            let in_turns = clustered.parts(&tables, cluster).len() > 2;
            if in_turns && most_segments < clustered.items(&tables, cluster).len() {
                // T also limits the unions of children, so a cell may be dearer or missing.
                assert!(found.iter().all(|(cell, cost)| expected[cell] <= cost * (1.0 + 1e-9)), "{place}");
                continue;
            }
            assert_eq!(found.keys().collect::<Vec<_>>(), expected.keys().collect::<Vec<_>>(), "{place}");
            assert!(found.iter().all(|(cell, &cost)| is_close(cost, expected[cell])), "{place}");
            equal += found.len();
            merged_in_turns += usize::from(in_turns);
        }
    }
    assert!(equal > 10_000 && merged_in_turns > 30, "too little was compared: {equal}, {merged_in_turns}");
}

#[test]
fn with_every_site_a_portal_the_papers_program_and_complete_tables_give_the_optimum() {
    for seed in 0..16 {
        let clustered = Clustered::new(three_customers(seed), 1e-4, 2, EVERY_SITE, seed);
        let literal = clustered.literal_cost(2).unwrap();
        assert!(is_close(literal, optimum(&clustered.instance)), "{seed}");
        assert!(is_close(clustered.complete_tables(2).of_cluster[0].rows[0].cost, literal), "{seed}");
    }
}

#[test]
fn with_few_portals_the_departures_only_widen_the_search() {
    let mut cheaper = 0;
    for seed in 0..16 {
        let clustered = Clustered::new(three_customers(seed), 1e-4, 2, 1.0, seed);
        // Each pass through a portal is a segment in the paper, so two may allow no routes at all.
        let Some(literal) = clustered.literal_cost(2) else { continue };
        // Cut at the depot, the routes have more segments, but no more than customers.
        let complete = clustered.complete_tables(3).of_cluster[0].rows[0].cost;
        assert!(complete <= literal * (1.0 + 1e-9), "{seed}: {complete} against {literal}");
        cheaper += usize::from(!is_close(complete, literal));
    }
    assert!(cheaper > 0, "the portals must matter in the instances");
}
