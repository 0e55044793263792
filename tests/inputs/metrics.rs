use crate::scenes::{KINDS, XY, detail, each_scene, problem, random, scene, unreachable};
use portal_routes::metric::MetricSpec;
use portal_routes::{Instance, Parameters, solve};
use serde_json::json;

fn distance(a: XY, b: XY, metric: MetricSpec) -> f64 {
    Instance::new(problem(&[a, b], metric)).unwrap().cost(0, 1)
}

#[track_caller]
fn assert_near(found: f64, expected: f64) {
    assert!((found - expected).abs() <= 1e-6 * expected.max(1.0), "{found} is not {expected}");
}

#[test]
fn every_metric_obeys_the_axioms() {
    each_scene(12, 25, |name, problem| {
        let instance = Instance::new(problem).unwrap();
        let distance = |a, b| instance.metric().distance(a, b);
        assert!(instance.metric().obeys_triangle_inequality(), "{name}");
        for (a, b) in (0..25).flat_map(|a| (0..25).map(move |b| (a, b))) {
            assert!(distance(a, b).is_finite() && distance(a, b) >= 0.0 && distance(a, a) == 0.0, "{name}");
            assert_eq!(distance(a, b), distance(b, a), "{name}");
            assert_eq!(distance(a, b), instance.cost(a, b), "{name}");
            let is_shortest =
                |by| distance(a, b) <= (distance(a, by) + distance(by, b)) * (1.0 + 1e-9) + 1e-11;
            assert!((0..25).all(is_shortest), "{name}: from {a} to {b}");
        }
    });
}

#[test]
fn every_metric_is_solved_through_the_same_stages() {
    each_scene(2, 14, |name, problem| {
        let instance = Instance::new(problem).unwrap();
        let mut parameters = Parameters::default();
        parameters.effort = 0.05;
        let mut served = solve(&instance, &parameters).unwrap().routes.concat();
        served.sort_unstable();
        assert_eq!(served, (1..14).collect::<Vec<_>>(), "{name}");
    });
}

#[test]
fn the_formulas_give_their_known_values() {
    assert_near(distance([1.0, 1.0], [4.0, -3.0], MetricSpec::Manhattan), 7.0);
    assert_near(distance([1.0, 1.0], [4.0, -3.0], MetricSpec::Chebyshev), 4.0);
    assert_near(distance([0.0, 0.0], [15.0, 20.0], MetricSpec::Snowflake { alpha: 0.5 }), 5.0);
    let degree = 6371.0088 * std::f64::consts::PI / 180.0;
    assert_near(distance([179.0, 0.0], [-179.0, 0.0], MetricSpec::GreatCircle), 2.0 * degree);
    assert_near(distance([10.0, 80.0], [-170.0, 80.0], MetricSpec::GreatCircle), 20.0 * degree);
    assert_near(distance([0.0, 30.0], [180.0, -30.0], MetricSpec::GreatCircle), 180.0 * degree);
    assert_eq!(distance([180.0, 5.0], [-180.0, 5.0], MetricSpec::GreatCircle), 0.0);
}

#[test]
fn a_path_goes_round_the_nearer_end_of_a_wall() {
    // The bar spans x from -1 to 1, and y up to 4.
    let wall = MetricSpec::Walls { thickness: 2.0, walls: vec![[0.0, -50.0, 0.0, 3.0]] };
    assert_near(distance([-4.0, 0.0], [4.0, 0.0], wall.clone()), 12.0);
    assert_near(distance([-4.0, 0.0], [1e12, 0.0], wall.clone()), 1e12);
    assert_near(distance([-4.0, 5.0], [4.0, 5.0], wall), 8.0);
}

#[test]
fn points_in_a_pen_or_in_a_wall_are_all_reported() {
    let walls = vec![[0.0, 0.0, 10.0, 0.0], [10.0, 0.0, 5.0, 10.0], [5.0, 10.0, 0.0, 0.0]];
    let points = [[20.0, 0.0], [5.0, 3.0], [-9.0, 3.0], [4.0, 0.0], [5.0, 5.0]];
    let penned = problem(&points, MetricSpec::Walls { thickness: 0.01, walls });
    let error = Instance::new(penned).err().unwrap();
    assert_eq!(detail(&error), json!({"code": "unreachable", "customers": [1, 3, 4]}));
    assert_eq!(error.to_string(), "customers 1, 3, 4 cannot be reached from the depot");
}

#[test]
fn closing_bridges_makes_a_detour_and_then_cuts_the_far_bank_off() {
    let town = |closed| MetricSpec::Streets { origin: [0.0; 2], block: 1.0, columns: 8, rows: 6, closed };
    let points = [[0.0, 1.0], [8.0, 1.0]];
    assert_near(distance(points[0], points[1], town(vec![])), 8.0);
    assert_near(distance(points[0], points[1], town(vec![0])), 14.0);
    assert_eq!(unreachable(problem(&points, town(vec![0, 1]))), [1]);
}

#[test]
fn a_path_in_the_gasket_goes_round_its_hole() {
    let gasket = MetricSpec::Sierpinski { origin: [0.0; 2], side: 8.0, depth: 3 };
    assert_near(distance([4.0, 0.0], [4.0, 48f64.sqrt()], gasket), 8.0);
}

#[test]
fn the_triangle_check_agrees_with_trying_every_triple() {
    let (mut random, mut verdicts) = (random(3), [0; 2]);
    for _ in 0..300 {
        let lower = (0..15).map(|_| 4.0 + random.below(6) as f64).collect();
        let instance = Instance::new(problem(&[[0.0; 2]; 6], MetricSpec::Matrix { lower })).unwrap();
        let cost = |a, b| instance.cost(a, b);
        let holds = (0..216).all(|n| cost(n % 6, n / 36) <= cost(n % 6, n / 6 % 6) + cost(n / 6 % 6, n / 36));
        assert_eq!(instance.costs_are_metric(), holds);
        verdicts[usize::from(holds)] += 1;
    }
    assert!(verdicts.iter().all(|&count| count > 30), "{verdicts:?}");
}

#[test]
fn the_triangle_check_finds_one_wrong_distance_wherever_it_is() {
    // Points on a line, where every triangle is tight.
    let line: Vec<f64> =
        (0..12).flat_map(|from| (0..from).map(move |to| 0.1 * f64::from(from - to))).collect();
    let is_metric = |lower| {
        Instance::new(problem(&[[0.0; 2]; 12], MetricSpec::Matrix { lower })).unwrap().costs_are_metric()
    };
    assert!(is_metric(line.clone()));
    for (entry, &distance) in line.iter().enumerate() {
        let mut wrong = line.clone();
        // Only neighbours have no point between them.
        wrong[entry] += if distance > 0.1 { 1e-9 } else { -1e-9 };
        assert!(!is_metric(wrong), "{entry}");
    }
}

#[test]
fn the_dimension_grows_as_the_snowflake_exponent_falls() {
    let points = scene("euclidean", 0, 2000).points;
    let dimension = |points: &[XY], metric| Instance::new(problem(points, metric)).unwrap().dimension();
    let [plane, mild, rough] =
        [1.0, 0.6, 0.3].map(|alpha| dimension(&points, MetricSpec::Snowflake { alpha }));
    assert!(plane < mild && mild < rough, "{plane} {mild} {rough}");
    // Seven discs of half the radius cover a disc.
    assert!((plane - 7f64.log2()).abs() < 0.7, "{plane}");
    let line: Vec<XY> = points.iter().map(|point| [point[0], 0.0]).collect();
    assert_eq!(dimension(&line, MetricSpec::Euclidean), 2.0);
    assert_eq!(dimension(&[[0.0; 2]; 16], MetricSpec::Matrix { lower: vec![1.0; 120] }), 4.0);
}

/// The paper's M depends on the dimension, and a shared link's portals on M.
#[test]
fn the_dimension_estimate_never_changes() {
    let cover = |kind, count| Instance::new(scene(kind, 2, count)).unwrap().dimension().exp2().round() as u32;
    assert_eq!(KINDS.map(|kind| cover(kind, 50)), [7, 6, 7, 12, 7, 7, 7, 5, 6, 6, 6]);
    assert_eq!([1, 2, 12, 200, 10_000].map(|count| cover("euclidean", count)), [4, 4, 4, 8, 8]);
}
