//! Each construction does what it says, and keeps its inequality.

use crate::scenes::{Scene, distinct, scenes};
use portal_routes::lemmas::{Verdict, crossings, make_light, patch, walk_length};
use portal_routes::scheme::Hierarchy;

fn homes(hierarchy: &Hierarchy, size: usize) -> Vec<Vec<usize>> {
    let mut homes = vec![vec![0; size]; hierarchy.clusters.last().unwrap().level + 1];
    for (id, cluster) in hierarchy.clusters.iter().enumerate() {
        cluster.members.iter().for_each(|&site| homes[cluster.level][site] = id);
    }
    homes
}

#[test]
fn half_balls_cover_a_ball_and_its_net_points_obey_the_packing_bound() {
    for Scene { lab, size, mut random, .. } in scenes(200) {
        let (centre, radius) = (random.below(size), lab.rounded().diameter * random.unit());
        let spacing = radius / (1.0 + 7.0 * random.unit());
        let found = lab.packing(centre, radius, spacing).unwrap();
        for point in (0..size).filter(|&point| lab.metric().distance(centre, point) <= radius) {
            assert!(found.cover.iter().any(|&half| lab.metric().distance(half, point) <= radius / 2.0));
        }
        assert!(found.packed.len() < 2 || found.closest > spacing && found.farthest <= 2.0 * radius + 1e-9);
        assert_eq!(found.check.verdict, Verdict::Holds, "{found:?}");
    }
}

#[test]
fn a_clusters_tree_is_minimal_and_within_its_bound() {
    for Scene { lab, size, .. } in scenes(100) {
        let (hierarchy, metric) = (lab.hierarchy(0), lab.metric());
        for (id, cluster) in hierarchy.clusters.iter().enumerate().take(12) {
            let found = lab.spanning_tree(&hierarchy, Some(id)).unwrap();
            let members = &cluster.members;
            let mut pairs: Vec<_> =
                members.iter().flat_map(|&a| members.iter().map(move |&b| (a, b))).collect();
            pairs.sort_by(|x, y| metric.distance(x.0, x.1).total_cmp(&metric.distance(y.0, y.1)));
            let (mut part, mut kruskal): (Vec<usize>, f64) = ((0..size).collect(), 0.0);
            for (a, b) in pairs {
                let (from, to) = (part[a], part[b]);
                if from != to {
                    kruskal += metric.distance(a, b);
                    part.iter_mut().filter(|label| **label == from).for_each(|label| *label = to);
                }
            }
            assert!((found.tree.weight - kruskal).abs() <= 1e-9 * kruskal);
            let reach =
                |centre| members.iter().map(|&site| metric.distance(centre, site)).fold(0.0, f64::max);
            assert_eq!(found.radius, (0..size).map(reach).fold(f64::MAX, f64::min));
            assert_eq!(found.check.verdict, Verdict::Holds);
        }
    }
}

#[test]
fn snapping_and_lifting_each_add_at_most_2n() {
    let mut moved = 0;
    for Scene { lab, size, routes, .. } in scenes(200) {
        let found = lab.rounding(&routes).unwrap();
        let [given, snapped, lifted] = &found.walks;
        assert!(snapped.iter().flatten().all(|site| lab.rounded().sites.contains(site)));
        assert!(given.iter().zip(lifted).all(|(given, lifted)| distinct(given) == distinct(lifted)));
        for check in [&found.snapping, &found.lifting] {
            assert_eq!((check.bound, check.verdict), (2.0 * (size - 1) as f64, Verdict::Holds));
        }
        moved += usize::from(given != snapped);
    }
    assert!(moved > 100, "rounding moved a customer in only {moved} scenes");
}

#[test]
fn a_pair_is_cut_exactly_when_the_real_clustering_separates_it() {
    for Scene { lab, size, mut random, .. } in scenes(40) {
        let found = lab.cut([random.below(size), random.below(size)], 12).unwrap();
        let [u, v] = found.pair.sites;
        for (index, &split) in (0..).zip(&found.splits) {
            let homes = homes(&lab.hierarchy(index), size);
            let last = homes.len() - 1;
            assert_eq!(split, homes.iter().position(|home| home[u] != home[v]).unwrap_or(last));
        }
    }
}

#[test]
fn a_level_cuts_a_pair_no_more_often_than_its_distance_allows() {
    let mut telling = 0;
    for Scene { lab, size, mut random, .. } in scenes(28) {
        let found = lab.cut([random.below(size), random.below(size)], 1000).unwrap();
        assert_eq!(found.check.verdict, Verdict::Holds);
        for pair in &found.others {
            for (share, level) in pair.shares.iter().zip(&lab.nets().levels) {
                let bound = found.constant * pair.distance / level.radius;
                assert!(*share <= bound + 0.005, "{share} > {bound}");
                telling += usize::from(*share > 0.0 && bound < 1.0);
            }
        }
    }
    assert!(telling > 50, "only {telling} cuts had a bound below 1");
}

#[test]
fn a_climbed_route_respects_the_nets_for_a_factor_of_1_plus_16_epsilon() {
    let mut climbed = 0;
    for Scene { lab, epsilon, routes, .. } in scenes(300) {
        let (metric, nets) = (lab.metric(), lab.nets());
        for walk in lab.snap(&routes).unwrap() {
            let last = lab.climb(&walk).pop().unwrap().walk;
            for edge in last.windows(2) {
                let reach = epsilon * metric.distance(edge[0], edge[1]);
                for level in (0..nets.levels.len()).filter(|&level| nets.levels[level].radius <= reach) {
                    assert!(edge.iter().all(|end| nets.level(level).contains(end)));
                }
            }
            let mut rest = last.iter();
            assert!(walk.iter().all(|stop| rest.any(|other| other == stop)), "the stops keep their order");
            assert!(walk_length(metric, &last) <= (1.0 + 16.0 * epsilon) * walk_length(metric, &walk));
            climbed += usize::from(last != walk);
        }
        assert_eq!(lab.net_respecting(&routes).unwrap().check.verdict, Verdict::Holds);
    }
    assert!(climbed > 200, "only {climbed} routes had to climb");
}

#[test]
fn a_patch_leaves_two_crossings_for_at_most_four_spanning_trees() {
    let mut heavy = 0;
    for Scene { lab, routes, .. } in scenes(100) {
        let (hierarchy, metric) = (lab.hierarchy(0), lab.metric());
        let walk = lab.climb(&lab.snap(&routes).unwrap()[0]).pop().unwrap().walk;
        for cluster in &hierarchy.clusters {
            let inside = |site| cluster.members.contains(&site);
            let patched = patch(metric, &walk, &inside);
            assert_eq!(crossings(&patched.after, &inside), crossings(&walk, &inside).min(2));
            assert_eq!(distinct(&patched.after), distinct(&walk));
            assert_eq!([patched.after[0], patched.after[patched.after.len() - 1]], [0, 0]);
            let [before, along, after] =
                [&walk, &patched.along, &patched.after].map(|w| walk_length(metric, w));
            assert!(after <= along + 1e-6 && along <= before + 4.0 * patched.tree.weight + 1e-6);
            heavy += usize::from(crossings(&walk, &inside) > 2);
        }
        for woven in [false, true] {
            assert_eq!(lab.patching(&routes, &hierarchy, None, woven).unwrap().check.verdict, Verdict::Holds);
        }
    }
    assert!(heavy > 200, "only {heavy} borders were crossed more than twice");
}

#[test]
fn a_light_route_crosses_no_border_more_than_r_times() {
    for Scene { lab, size, routes, mut random, .. } in scenes(100) {
        let (hierarchy, lightness) = (lab.hierarchy(0), 2 + random.below(4));
        for given in lab.snap(&routes).unwrap() {
            let mut walk = given.clone();
            make_light(lab.metric(), &mut walk, &homes(&hierarchy, size), lightness as f64);
            assert_eq!(distinct(&walk), distinct(&given));
            for cluster in &hierarchy.clusters {
                assert!(crossings(&walk, &|site| cluster.members.contains(&site)) <= lightness);
            }
        }
    }
}

#[test]
fn rebuilt_routes_cost_little_more_on_average_with_the_papers_constants() {
    for Scene { lab, routes, .. } in scenes(60) {
        let found = lab.structure(&routes, lab.paper().density, lab.paper().portals, 20).unwrap();
        assert_eq!((found.ratios.len(), found.check.verdict), (20, Verdict::Holds));
        assert!(found.ratios.iter().all(|&ratio| ratio >= 1.0 - 1e-9));
    }
}

#[test]
fn rebuilt_routes_cross_borders_only_at_portals() {
    for Scene { lab, routes, .. } in scenes(60) {
        let hierarchy = lab.hierarchy(0);
        let portals = portal_routes::scheme::list_portals(lab.nets(), &hierarchy, 2.0);
        let found = lab.structure(&routes, 2.0, 2.0, 1).unwrap();
        for (cluster, portals) in hierarchy.clusters.iter().zip(&portals.of_cluster) {
            for edge in found.walks.iter().flat_map(|walk| walk.windows(2)) {
                let inner: Vec<_> = edge.iter().filter(|end| cluster.members.contains(end)).collect();
                assert!(inner.len() != 1 || portals.contains(inner[0]));
            }
        }
    }
}

#[test]
fn tables_grow_with_their_width_and_stay_below_the_papers_bound() {
    for Scene { lab, size, .. } in scenes(14) {
        let sweep = lab.sweep();
        assert_eq!(sweep.densities.last(), Some(&lab.paper().density));
        let [narrow, wide] = [1, sweep.width].map(|width| lab.price(lab.paper().density, width, 2).unwrap());
        assert!(narrow.rows < wide.rows && wide.rows.log10() < sweep.digits);
        assert_eq!(distinct(&wide.routes.concat()), (1..size).collect::<Vec<_>>());
    }
}

#[test]
fn more_portals_make_the_table_cheaper_on_the_whole() {
    let cost = |density| {
        scenes(14).map(|scene| scene.lab.price(density, 16, 2).unwrap().through_portals.ln()).sum::<f64>()
    };
    assert!(cost(16.0) < cost(1.0));
}
