//! The experiments that give no verdict still measure what they say.

use crate::random::{Random, Stream};
use crate::scenes::{Scene, clumps, distinct, lab, scenes};
use portal_routes::lemmas::{Throws, walk_length};
use portal_routes::metric::MetricSpec;

fn mean_cut(throws: &Throws) -> f64 {
    throws.cuts.iter().map(Vec::len).sum::<usize>() as f64 / throws.cuts.len() as f64
}

#[test]
fn a_fixed_cross_cuts_every_hop_over_a_street_and_random_borders_cut_few() {
    let houses = (0..20).map(|house| [49.0 + 2.0 * f64::from(house % 2), 10.0 + 4.0 * f64::from(house)]);
    let points: Vec<_> = [[0.0, 0.0]].into_iter().chain(houses).chain([[100.0, 100.0]]).collect();
    let lab = lab(points.clone(), MetricSpec::Euclidean, 0.1, 3);
    let found = lab.borders(&[(1..=20).collect()], &points, 200).unwrap();
    assert_eq!((found.fixed.crosses[0], found.fixed.cuts[0].len()), ([50.0, 50.0], 19));
    assert!(mean_cut(&found.shifted) < 3.0 && mean_cut(&found.balls) < 6.0, "{found:?}");
    assert!(mean_cut(&found.shifted) > 0.0 && mean_cut(&found.balls) > 0.0);

    assert!(lab.borders(&[vec![22]], &points, 1).is_err());
    assert!(lab.borders(&[], &points[1..], 1).is_err());
}

#[test]
fn each_link_of_the_chain_keeps_its_lemmas_bound() {
    for Scene { lab, epsilon, size, routes, .. } in scenes(14) {
        let chain = lab.chain(&routes, 2.0).unwrap();
        let rounding = 2.0 * size as f64 * lab.rounded().unit;
        assert!((chain.snapped - chain.given).abs() <= rounding);
        assert!(chain.net_respecting <= (1.0 + 16.0 * epsilon) * chain.snapped);
        assert!(chain.through_portals >= chain.patched * (1.0 - 1e-9));
        assert!(chain.lifted <= chain.found + rounding);
        assert_eq!(distinct(&chain.routes.concat()), (1..size).collect::<Vec<_>>());
    }
}

#[test]
fn turning_the_dial_up_never_lengthens_the_tour_or_shrinks_the_tables() {
    let mut improved = 0;
    for seed in 0..8 {
        let lab =
            lab(clumps(&mut Random::new(seed, Stream::Experiment, 0), 14), MetricSpec::Euclidean, 0.1, 6);
        let best = lab.best_tour().unwrap();
        let tours = [1.0, 2.0, 4.0, 8.0].map(|density| lab.portal_tour(density).unwrap().unwrap());
        for tour in &tours {
            let walk = [&[0], &tour.stops[..], &[0]].concat();
            assert!((walk_length(lab.metric(), &walk) - tour.cost).abs() < 1e-6);
            assert!(best.optimal && tour.cost >= 0.98 * best.cost);
        }
        assert!(tours.is_sorted_by(|few, more| few.rows <= more.rows && few.cost >= more.cost - 1e-9));
        improved += usize::from(tours[3].cost < tours[0].cost - 1e-6);
    }
    assert!(improved >= 4, "more portals helped on only {improved} maps");
}
