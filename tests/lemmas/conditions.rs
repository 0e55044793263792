//! What the experiments say outside the paper's conditions, and on degenerate or bad input.

use crate::random::{Random, Stream};
use crate::scenes::{clumps, instance, lab, matrix};
use portal_routes::lemmas::{Assumption, Check, Lab, Verdict};
use portal_routes::metric::MetricSpec;

/// Packing, spanning tree, rounding, cut, net-respecting, patching, structure.
fn checks(lab: &Lab) -> [Check; 7] {
    let last = lab.rounded().site_of.len() - 1;
    let customers: Vec<usize> = (1..=last).collect();
    let routes: Vec<_> = customers.chunks(500).map(<[usize]>::to_vec).collect();
    let (hierarchy, radius) = (lab.hierarchy(0), lab.rounded().diameter / 2.0);
    lab.structure(&routes, 1.0, 2.0, 1).unwrap();
    assert!(
        lab.sweep().digits.is_finite() && (last > 100 || lab.price(1.0, 4, 3).unwrap().lifted.is_finite())
    );
    assert!(lab.sweep().widths.contains(&lab.sweep().width));
    let checks = [
        lab.packing(last, radius, radius / 4.0).unwrap().check,
        lab.spanning_tree(&hierarchy, None).unwrap().check,
        lab.rounding(&routes).unwrap().lifting,
        lab.cut([0, last], 20).unwrap().check,
        lab.net_respecting(&routes).unwrap().check,
        lab.patching(&routes, &hierarchy, None, true).unwrap().check,
        lab.structure(&routes, lab.paper().density, lab.paper().portals, 2).unwrap().check,
    ];
    assert!(checks.iter().all(|check| check.measured.is_finite() && check.bound.is_finite()), "{checks:?}");
    checks
}

fn points(size: usize) -> Vec<[f64; 2]> {
    clumps(&mut Random::new(1, Stream::Experiment, 0), size)
}

fn silenced_by(lab: &Lab, condition: Assumption) -> [bool; 7] {
    checks(lab).map(|check| check.verdict == Verdict::Silent && check.unmet == [condition])
}

#[test]
fn an_epsilon_of_one_eighth_silences_the_claims_that_assume_less() {
    let silenced = silenced_by(&lab(points(30), MetricSpec::Euclidean, 0.125, 6), Assumption::Epsilon);
    assert_eq!(silenced, [false, false, false, false, true, false, true]);
}

#[test]
fn a_scale_below_six_silences_the_claims_about_levels() {
    let silenced = silenced_by(&lab(points(30), MetricSpec::Euclidean, 0.1, 5), Assumption::Scale);
    assert_eq!(silenced, [false, false, false, true, true, false, true]);
}

#[test]
fn without_the_triangle_inequality_every_claim_is_silent() {
    let (points, metric) = matrix(30, |a, b| ((a * 7 + b * 13) % 11).pow(3) as f64);
    assert_eq!(silenced_by(&lab(points, metric, 0.1, 6), Assumption::TriangleInequality), [true; 7]);
}

#[test]
fn fewer_portals_or_crossings_than_the_papers_silence_the_structure_theorem() {
    let lab = lab(points(30), MetricSpec::Euclidean, 0.1, 6);
    let check = lab.structure(&[vec![1, 2, 3]], 2.0, 4.0, 1).unwrap().check;
    assert_eq!(
        (check.verdict, check.unmet),
        (Verdict::Silent, vec![Assumption::Density, Assumption::Lightness])
    );
}

#[test]
fn degenerate_scenes_break_no_claim() {
    let line = (0..20).map(|step| [f64::from(1 << step), 0.0]).collect();
    let on_depot = vec![[0.0; 2], [0.0; 2], [1.0, 0.0]];
    for points in [vec![[0.0; 2]], vec![[0.0; 2], [1.0; 2]], vec![[3.0; 2]; 9], on_depot, line] {
        for (epsilon, scale) in [(0.1, 6), (1.0, 2), (1e-6, 2), (1.0, 64)] {
            let checks = checks(&lab(points.clone(), MetricSpec::Euclidean, epsilon, scale));
            assert!(checks.iter().all(|check| check.verdict != Verdict::Fails), "{checks:?}");
        }
    }
}

#[test]
fn every_claim_holds_for_ten_thousand_customers() {
    let checks = checks(&lab(points(10_001), MetricSpec::Euclidean, 0.1, 6));
    assert_eq!(checks.map(|check| check.verdict), [Verdict::Holds; 7]);
}

#[test]
fn a_value_out_of_range_is_named() {
    let lab = lab(points(5), MetricSpec::Euclidean, 0.1, 6);
    let messages = [
        lab.cut([0, 5], 10).unwrap_err(),
        lab.rounding(&[vec![9]]).unwrap_err(),
        lab.packing(0, f64::NAN, 1.0).unwrap_err(),
        lab.spanning_tree(&lab.hierarchy(0), Some(999)).unwrap_err(),
        lab.structure(&[], 1.0, 2.0, 0).unwrap_err(),
        Lab::new(instance(points(5), MetricSpec::Euclidean), 0.0, 6, 1).err().unwrap(),
    ];
    for (error, name) in messages.iter().zip(["point", "point", "radius", "cluster", "samples", "epsilon"]) {
        assert!(error.to_string().contains(name), "{error}");
    }
}
