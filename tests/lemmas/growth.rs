//! §3.4's few random bits, the growth of complete tables, and the bounded table without a hierarchy.

use crate::scenes::{lab, scenes};
use portal_routes::lemmas::{Lab, walk_length};
use portal_routes::metric::MetricSpec;

fn grid(side: usize) -> Lab {
    let points = (0..side * side).map(|i| [(i % side) as f64, (i / side) as f64]).collect();
    lab(points, MetricSpec::Euclidean, 0.1, 6)
}

#[test]
fn centres_within_five_radii_differ_in_colour() {
    for scene in scenes(28) {
        let found = scene.lab.few_bits(1).unwrap();
        let (centres, radius) =
            (scene.lab.nets().level(found.level), scene.lab.nets().levels[found.level].radius);
        for (a, b) in (0..centres.len()).flat_map(|a| (0..a).map(move |b| (a, b))) {
            let is_near = scene.lab.metric().distance(centres[a], centres[b]) < 5.0 * radius;
            assert!(!is_near || found.colours[a] != found.colours[b]);
        }
    }
}

#[test]
fn shuffling_colours_cuts_edges_as_often_as_shuffling_points() {
    let found = grid(80).few_bits(1000).unwrap();
    assert!(found.colours.iter().max().unwrap() * 3 < found.colours.len(), "colours must be shared");
    assert!(found.edges > 100 && found.cut_shuffling_points > 0.1);
    assert!((found.cut_shuffling_colours - found.cut_shuffling_points).abs() < 0.02, "{found:?}");
}

#[test]
fn the_bits_for_colours_hardly_grow_with_the_customers() {
    let [few, many] = [300, 6000].map(|customers| grid(2).bits_for(customers).unwrap());
    assert!(many.shuffling_points > 20.0 * few.shuffling_points);
    assert!(many.shuffling_colours < 3.0 * few.shuffling_colours, "{few:?} {many:?}");
}

#[test]
fn complete_tables_grow_with_the_portals_the_customers_and_the_routes() {
    let rows = |customers, routes, density| grid(2).complete_run(customers, routes, density).unwrap().rows;
    let base = rows(12, 1, 2.0).unwrap();
    for larger in [rows(12, 1, 8.0), rows(50, 1, 2.0), rows(12, 2, 2.0)] {
        assert!(larger.unwrap() > base);
    }
    assert_eq!(rows(200, 4, 1e15), None);
    assert!(grid(2).complete_run(3, 4, 2.0).is_err());
}

#[test]
fn the_run_without_a_hierarchy_serves_everyone_at_its_stated_cost() {
    for scene in scenes(7) {
        let found = scene.lab.flattening(8, 2).unwrap();
        let mut served = found.routes.concat();
        served.sort_unstable();
        assert_eq!((served, found.clustered.len()), ((1..scene.size).collect(), 2));
        let length = |route: &Vec<usize>| walk_length(scene.lab.metric(), &[&[0], &route[..], &[0]].concat());
        assert!((found.routes.iter().map(length).sum::<f64>() / found.flat - 1.0).abs() < 1e-9);
    }
}
