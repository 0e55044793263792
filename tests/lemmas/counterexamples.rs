//! Where a claim of the paper needs a reading or a hypothesis that it does not state. docs/why.md explains each case.

use crate::scenes::{distinct, lab, matrix};
use portal_routes::lemmas::{Lab, Verdict, patch, walk_length};
use portal_routes::metric::MetricSpec;

#[test]
fn with_the_whole_spaces_dimension_the_packing_lemma_needs_4_for_2() {
    // Four hubs with three leaves each. A leaf is 1/2 from its hub, and every other distance is 1.
    let (points, metric) = matrix(16, |a, b| if a / 4 == b / 4 && b % 4 == 0 { 0.5 } else { 1.0 });
    let lab = lab(points, metric, 0.1, 6);
    assert!(lab.metric().obeys_triangle_inequality());
    // The dimension is truly 2: a ball changes only at these radii, and four half balls always cover it.
    for (centre, radius) in (0..16).flat_map(|centre| [(centre, 0.5), (centre, 1.0)]) {
        assert!(lab.packing(centre, radius, 1.0).unwrap().cover.len() <= 4);
    }
    assert_eq!(lab.paper().dimension, 2.0);

    let leaves: Vec<usize> = (0..16).filter(|point| point % 4 > 0).collect();
    assert!(leaves.iter().all(|&a| leaves.iter().all(|&b| a == b || lab.metric().distance(a, b) == 1.0)));
    let bound = |factor: f64| factor.powf(lab.paper().dimension) as usize;
    assert!(bound(2.0) < leaves.len() && leaves.len() <= bound(4.0));
}

#[test]
fn the_packing_experiment_reports_the_printed_bound_as_failed() {
    // The same space with the leaves numbered first, so that the net takes them and not the hubs.
    let (points, metric) = matrix(16, |a, b| if a >= 12 && a - 12 == b / 3 { 0.5 } else { 1.0 });
    let found = lab(points, metric, 0.1, 6).packing(0, 1.0, 0.75).unwrap();
    assert_eq!((found.packed.len(), found.closest, found.farthest), (12, 1.0, 1.0));
    assert_eq!([found.printed.verdict, found.check.verdict], [Verdict::Fails, Verdict::Holds]);
}

/// Between the first `size` points, the shortest ways over edges that Definition 5 allows.
fn respecting_distances(lab: &Lab, size: usize) -> Vec<Vec<f64>> {
    let edge =
        |a, b| if lab.missed_net(a, b).is_some() { f64::INFINITY } else { lab.metric().distance(a, b) };
    let mut way: Vec<Vec<f64>> = (0..size).map(|a| (0..size).map(|b| edge(a, b)).collect()).collect();
    for via in 0..size {
        for (a, b) in (0..size).flat_map(|a| (0..size).map(move |b| (a, b))) {
            way[a][b] = way[a][b].min(way[a][via] + way[via][b]);
        }
    }
    way
}

#[test]
fn the_patching_lemma_needs_a_route_that_respects_the_nets_to_begin_with() {
    // A tight cluster (1 to 4) with two neighbours, and far away a net point (8) between two others.
    let mut points =
        vec![[0.0, 0.0], [30.0, 0.0], [31.5, 0.0], [30.0, 1.5], [31.5, 1.5], [30.0, 26.0], [30.0, -26.0]];
    points.extend([[2480.0, 200.0], [2500.0, 0.0], [2480.0, -200.0]]);
    // With 300 customers the scaled diameter is 2,500, so the coordinates are in scaled units.
    points.resize(301, [2500.0, 0.0]);
    let lab = lab(points, MetricSpec::Euclidean, 0.12, 6);
    assert_eq!(lab.rounded().sites, (0..10).collect::<Vec<_>>());
    assert!(lab.hierarchy(0).clusters.iter().any(|cluster| distinct(&cluster.members) == [1, 2, 3, 4]));

    let walk = [0, 1, 5, 3, 6, 2, 4, 7, 8, 9, 0];
    let patched = patch(lab.metric(), &walk, &|site| (1..=4).contains(&site));
    assert_eq!(patched.points, [1, 2, 3, 4]);
    let promised = walk_length(lab.metric(), &walk) + 4.0 * patched.tree.weight;
    let way = respecting_distances(&lab, 10);
    assert!(way[0][7] + way[7][9] + way[9][0] > promised + 200.0);
    assert!(walk_length(lab.metric(), &patched.after) <= promised);
}

#[test]
fn a_net_respecting_route_may_cross_a_border_away_from_the_portals() {
    let mut points = vec![[0.0, 0.0]];
    points.extend((0..299).map(|step| [1300.0 + 2.0 * f64::from(step), 0.0]));
    points.push([2500.0, 0.0]);
    let lab = lab(points, MetricSpec::Euclidean, 0.12, 6);
    let found = lab.structure(&[(1..=300).collect()], lab.paper().density, lab.paper().portals, 40).unwrap();
    let [climbed, _, through_portals] = found.means;
    assert_eq!((found.patches, found.check.verdict), (0.0, Verdict::Holds));
    assert!(through_portals > climbed + 1e-5, "{through_portals} against {climbed}");
}
