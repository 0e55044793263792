use crate::instances::{plane, uniform};
use crate::support::{Run, assert_close, parameters, run, runs};
use portal_routes::scheme::PaperValues;
use portal_routes::{Instance, Point};

fn sorted(points: &[Point]) -> Vec<Point> {
    let mut points = points.to_vec();
    points.sort_unstable();
    points
}

/// Asserts that `net` is a δ-net of `points`.
#[track_caller]
fn assert_net(instance: &Instance, net: &[Point], points: &[Point], delta: f64) {
    let distance = |a, b| instance.metric().distance(a, b);
    assert!(
        points
            .iter()
            .all(|&point| net.iter().any(|&centre| distance(point, centre) <= delta * (1.0 + 1e-12)))
    );
    assert!(net.iter().all(|&a| net.iter().all(|&b| a == b || distance(a, b) > delta)));
}

#[test]
fn rounding_scales_the_diameter_to_n_over_epsilon_and_snaps_to_a_one_net() {
    let mut snapped = 0;
    for Run { instance, parameters, rounded, .. } in runs() {
        let (n, metric) = (instance.customers(), instance.metric());
        let diameter = (0..=n).flat_map(|a| (0..a).map(move |b| metric.distance(a, b))).fold(0.0, f64::max);
        assert_eq!(rounded.diameter, diameter);
        if diameter > 0.0 {
            assert_close(diameter / rounded.unit, n as f64 / parameters.epsilon);
        }
        assert_net(&instance, &rounded.sites[1..], &(1..=n).collect::<Vec<_>>(), rounded.unit);
        for (&site, &demand) in rounded.sites.iter().zip(&rounded.demands) {
            let own = || (0..=n).filter(|&point| rounded.site_of[point] == site);
            assert!(own().all(|point| metric.distance(point, site) <= rounded.unit));
            assert_close(demand, own().map(|point| instance.problem().demands[point]).sum());
        }
        assert_close(rounded.demands.iter().sum(), instance.problem().demands.iter().sum());
        snapped += (1..=n).filter(|&point| metric.distance(point, rounded.site_of[point]) > 0.0).count();
    }
    assert!(snapped > 20, "the instances must exercise rounding");
}

#[test]
fn nets_cover_separate_and_nest() {
    for Run { instance, parameters, solver, rounded, nets, .. } in runs() {
        let last = nets.levels.len() - 1;
        assert_eq!(last, solver.plan().paper.levels as usize + 1);
        assert_eq!(nets.level(0), [0]);
        assert_eq!(sorted(nets.level(last)), sorted(&rounded.sites));
        for level in 0..last {
            let radius = nets.levels[level].radius;
            assert_close(radius, rounded.unit * f64::from(parameters.scale).powi((last - 1 - level) as i32));
            assert_net(&instance, nets.level(level), &rounded.sites, radius);
            assert!(nets.level(level).iter().all(|site| nets.level(level + 1).contains(site)));
        }
    }
}

#[test]
fn clusters_partition_every_level_and_refine_their_parents() {
    for Run { rounded, nets, hierarchy, .. } in runs() {
        assert!((1.0..2.0).contains(&hierarchy.mu));
        assert_eq!(sorted(&hierarchy.clusters[0].members), sorted(&rounded.sites));
        for (id, cluster) in hierarchy.clusters.iter().enumerate() {
            let children = || cluster.children.iter().map(|&child| &hierarchy.clusters[child]);
            assert!(children().all(|child| child.parent == Some(id) && child.level == cluster.level + 1));
            if cluster.level + 1 == nets.levels.len() {
                assert_eq!((cluster.members.len(), cluster.children.len()), (1, 0));
            } else {
                let parts: Vec<Point> = children().flat_map(|child| child.members.clone()).collect();
                assert_eq!(sorted(&parts), sorted(&cluster.members));
            }
        }
    }
}

#[test]
fn each_site_goes_to_the_first_ball_that_covers_it() {
    for Run { instance, nets, hierarchy, .. } in runs() {
        for cluster in hierarchy.clusters[1..].iter().filter(|cluster| !cluster.children.is_empty()) {
            assert_eq!(cluster.radius, hierarchy.mu * nets.levels[cluster.level].radius);
            for &site in &cluster.members {
                let mut centres =
                    hierarchy.order.iter().filter(|centre| nets.level(cluster.level).contains(centre));
                let first =
                    centres.find(|&&centre| instance.metric().distance(centre, site) <= cluster.radius);
                assert_eq!(first, Some(&cluster.centre));
            }
        }
    }
}

#[test]
fn portals_are_the_points_of_a_net_and_nest() {
    for Run { instance, rounded, nets, hierarchy, portals, .. } in runs() {
        for (cluster, own) in hierarchy.clusters.iter().zip(&portals.of_cluster).skip(1) {
            let spacing = nets.levels[cluster.level].radius / portals.density;
            let net = if spacing > rounded.unit * 1.000_001 { nets.net(spacing) } else { &nets.order };
            let inside: Vec<Point> =
                net.iter().copied().filter(|site| cluster.members.contains(site)).collect();
            assert_eq!(*own, if inside.is_empty() { vec![cluster.members[0]] } else { inside });
            assert_net(&instance, nets.net(spacing), &rounded.sites, spacing);
            for &child in &cluster.children {
                let held = own.iter().filter(|portal| hierarchy.clusters[child].members.contains(portal));
                assert!(held.into_iter().all(|portal| portals.of_cluster[child].contains(portal)));
            }
        }
    }
}

#[test]
fn the_papers_values_follow_its_formulas() {
    let line: Vec<[f64; 2]> = (0..=50).map(|step| [f64::from(step), 0.0]).collect();
    let paper = PaperValues::new(&plane(&line, &[0.0; 51], 1.0, false), 0.1, 6);
    assert_eq!(
        (paper.dimension, paper.levels, paper.density, paper.portals),
        (2.0, 4, 216.0, 1728.0 * 1728.0)
    );
}

#[test]
fn a_lower_density_leaves_fewer_portals() {
    let count = |density| {
        let portals =
            run(uniform(60, 100.0, 10.0), parameters(|parameters| parameters.density = density)).portals;
        portals.of_cluster.iter().map(Vec::len).sum::<usize>()
    };
    assert!(count(Some(1.0)) < count(Some(2.0)) && count(Some(2.0)) < count(None));
}
