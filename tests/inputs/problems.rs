use crate::scenes::{detail, problem, random};
use portal_routes::metric::MetricSpec;
use portal_routes::{Instance, Problem};

fn with_demands(demands: &[f64], capacity: f64) -> Problem {
    let demands = [&[0.0], demands].concat();
    Problem { points: vec![[0.0; 2]; demands.len()], demands, capacity, ..Problem::default() }
}

fn all_fit(demands: &[f64], capacity: f64) -> bool {
    let instance = Instance::new(with_demands(demands, capacity)).unwrap();
    (1..=demands.len()).map(|customer| instance.demand(customer)).sum::<u64>() <= instance.capacity()
}

fn code(problem: Problem) -> String {
    Instance::new(problem)
        .err()
        .map_or("accepted".into(), |error| detail(&error)["code"].as_str().unwrap().into())
}

#[test]
fn decimal_demands_add_up_as_written() {
    assert!(all_fit(&[0.1, 0.2, 0.0], 0.3));
    assert!(all_fit(&[1e-9, 2e-9], 3e-9));
    assert!(!all_fit(&[0.1, 0.2, 1e-9], 0.3));
    assert_eq!(Instance::new(with_demands(&[2.5], 7.0)).unwrap().amount(25), 2.5);
}

#[test]
fn whole_numbers_are_exact_however_large() {
    for capacity in [1e12, 2e12 + 3.0, 1e15, 9e15] {
        assert!(all_fit(&[capacity - 7.0, 7.0], capacity));
        assert!(!all_fit(&[capacity - 7.0, 8.0], capacity));
        assert_eq!(code(with_demands(&[capacity + 1.0], capacity)), "demandAboveCapacity");
    }
}

#[test]
fn simple_fractions_are_counted_in_their_common_denominator() {
    let instance = Instance::new(with_demands(&[1.0 / 3.0, 2.0 / 7.0, 0.666666666666667], 2.0)).unwrap();
    assert_eq!(([1, 2, 3].map(|customer| instance.demand(customer)), instance.capacity()), ([7, 6, 14], 42));
    assert_eq!(instance.amount(7), 1.0 / 3.0);
}

#[test]
fn an_excess_fits_only_if_it_is_floating_point_error() {
    assert!(all_fit(&[0.5, 0.5f64.next_up()], 1.0));
    assert!(all_fit(&[0.1 + 0.2], 0.3));
    assert!(all_fit(&[1.0, 5e-324], 1.0));
    let mut random = random(1);
    for _ in 0..500 {
        let size = 10f64.powi(random.below(60) as i32 - 30);
        let demands: Vec<f64> = (0..2 + random.below(300)).map(|_| size * random.unit()).collect();
        let total: f64 = demands.iter().sum();
        assert!(all_fit(&demands, total));
        assert!(!all_fit(&demands, total * (1.0 - 3e-13)));
    }
}

#[test]
fn an_enormous_capacity_keeps_small_demands_exact() {
    let instance = Instance::new(with_demands(&[3.0, 0.5], 1e30)).unwrap();
    assert_eq!([1, 2].map(|customer| instance.amount(instance.demand(customer))), [3.0, 0.5]);
    assert!(all_fit(&[3.0, 0.5], 1e30));
}

#[test]
fn bad_amounts_are_refused_by_their_cause() {
    for demand in [-1.0, f64::NAN, f64::INFINITY] {
        assert_eq!(code(with_demands(&[demand], 5.0)), "badDemand");
    }
    for capacity in [0.0, -1.0, f64::NAN, f64::INFINITY] {
        assert_eq!(code(with_demands(&[], capacity)), "badCapacity");
    }
    assert_eq!(code(with_demands(&[6.0], 5.0)), "demandAboveCapacity");
    assert_eq!(code(Problem { demands: vec![1.0], ..with_demands(&[], 5.0) }), "depotDemand");
    assert_eq!(code(Problem { demands: vec![], ..with_demands(&[], 5.0) }), "demandCount");
    assert_eq!(code(Problem { labels: vec![String::new()], ..with_demands(&[1.0], 5.0) }), "labelCount");
    assert_eq!(
        code(Problem { single_route: true, ..with_demands(&[3.0, 3.0], 5.0) }),
        "singleRouteOverCapacity"
    );
    assert_eq!(code(Problem::default()), "noDepot");
}

#[test]
fn split_delivery_allows_up_to_thirty_thousand_full_loads() {
    assert_eq!(code(Problem { split: true, ..with_demands(&[150_000.0], 5.0) }), "accepted");
    assert_eq!(code(Problem { split: true, ..with_demands(&[150_001.0], 5.0) }), "tooManyLoads");
    assert_eq!(code(Problem { split: true, ..with_demands(&[1e308, 1e308], 5.0) }), "tooManyLoads");
    assert_eq!(code(with_demands(&[0.1; 30_000], 0.1)), "accepted");
    assert_eq!(code(with_demands(&[0.1; 30_001], 1.0)), "tooManyCustomers");
}

#[test]
fn tiny_and_huge_coordinates_work_until_their_squares_would_not() {
    let triangle = |unit: f64| problem(&[[0.0; 2], [3.0 * unit, 4.0 * unit]], MetricSpec::Euclidean);
    for unit in [1e-90, 1e-9, 1e12, 1e90] {
        assert!((Instance::new(triangle(unit)).unwrap().cost(0, 1) / unit - 5.0).abs() < 1e-14);
    }
    assert_eq!(
        [1e200, f64::NAN, 1e-200].map(|unit| code(triangle(unit))),
        ["badCoordinate", "badCoordinate", "tooClose"]
    );
}

#[test]
fn a_metric_with_bad_numbers_is_refused() {
    let streets =
        |columns, closed| MetricSpec::Streets { origin: [0.0; 2], block: 1.0, columns, rows: 3, closed };
    for (metric, expected) in [
        (MetricSpec::Snowflake { alpha: 1.5 }, "badMetric"),
        (MetricSpec::Snowflake { alpha: f64::NAN }, "badMetric"),
        (MetricSpec::Walls { thickness: 0.0, walls: vec![] }, "badMetric"),
        (MetricSpec::Walls { thickness: 1.0, walls: vec![[f64::NAN; 4]] }, "badMetric"),
        (MetricSpec::Walls { thickness: 1.0, walls: vec![[9.0; 4]; 101] }, "badMetric"),
        (streets(41, vec![]), "badMetric"),
        (streets(3, vec![1]), "badMetric"),
        (MetricSpec::Sierpinski { origin: [0.0; 2], side: 1.0, depth: 7 }, "badMetric"),
        (MetricSpec::Sierpinski { origin: [1e30; 2], side: 1.0, depth: 2 }, "badMetric"),
        (MetricSpec::Matrix { lower: vec![] }, "matrixSize"),
        (MetricSpec::Matrix { lower: vec![-1.0] }, "badDistance"),
        (MetricSpec::GreatCircle, "badLatitude"),
    ] {
        assert_eq!(code(problem(&[[0.0; 2], [1.0, 91.0]], metric.clone())), expected, "{metric:?}");
    }
}
