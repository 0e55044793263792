//! A bound, and the word "optimal", must hold for the problem's own numbers.

use crate::instances::{KINDS, RULES, awkward_instance, optimum, plane, random_instance, uniform};
use crate::support::{assert_close, assert_solves, parameters, run};
use portal_routes::formats::{Routes, read_solution, write_sol};
use portal_routes::metric::MetricSpec;
use portal_routes::solver::{Condition, ProofOutcome};
use portal_routes::{Instance, Parameters, Problem, Solution, solve};

fn usual_and_exact() -> [Parameters; 2] {
    [parameters(|it| it.polish = true), parameters(|it| (it.exact, it.epsilon) = (true, 1e-3))]
}

/// All customers are at one place, 5 from the depot, so each route costs 10.
fn heap(demands: &[f64], capacity: f64, split: bool) -> Instance {
    let points: Vec<_> = [[0.0, 0.0]].into_iter().chain(demands.iter().map(|_| [3.0, 4.0])).collect();
    plane(&points, &[&[0.0], demands].concat(), capacity, split)
}

/// Solves, and checks the routes and the claims against the true optimum.
#[track_caller]
fn checked(instance: &Instance, parameters: &Parameters, optimum: f64) -> Solution {
    let solution = solve(instance, parameters).unwrap();
    assert_solves(instance, &solution);
    assert!(solution.lower_bound <= optimum * (1.0 + 1e-12), "{} > {optimum}", solution.lower_bound);
    assert!(solution.cost >= optimum * (1.0 - 1e-12), "{} < {optimum}", solution.cost);
    assert!(!solution.optimal || solution.lower_bound == solution.cost);
    solution
}

#[test]
fn demands_that_fill_a_vehicle_go_in_one() {
    let (root, tiny) = (2f64.sqrt(), 1e-40 / 7.0);
    let cases: [(&[f64], f64); 7] = [
        (&[1.0 / 7.0; 7], 1.0),
        (&[5.0 / 3.0; 2], 10.0 / 3.0),
        (&[0.666666666666667; 3], 2.0),
        (&[3e12 + 1.0, 3e12 + 4.0], 6e12 + 5.0),
        (&[1e17 / 3.0; 3], 1e17),
        (&[root, 1.0, 0.1], root + 1.0 + 0.1),
        (&[tiny, tiny * root], tiny + tiny * root),
    ];
    for (demands, capacity) in cases {
        let instance = heap(demands, capacity, false);
        let tour = Instance::new(Problem { single_route: true, ..instance.problem().clone() }).unwrap();
        for parameters in usual_and_exact() {
            for instance in [&instance, &tour] {
                let solution = checked(instance, &parameters, 10.0);
                assert!(solution.optimal, "{demands:?}");
                assert_close(solution.loads[0], capacity);
            }
        }
    }
}

#[test]
fn split_delivery_adds_no_route_for_a_rounding_residue() {
    let root = 2f64.sqrt();
    let cases: [(&[f64], f64, f64); 5] = [
        (&[3.0 / 7.0], 1.0 / 7.0, 3.0),
        (&[0.1 * 3.0], 0.1, 3.0),
        (&[(0.1234567f64 * 5000.0).next_up()], 0.1234567, 5000.0),
        (&[root, 3.0 - root], 1.0, 3.0),
        (&[2.0, 1e-30], 1.0, 2.0),
    ];
    for (demands, capacity, routes) in cases {
        let instance = heap(demands, capacity, true);
        let solution = checked(&instance, &parameters(|it| it.polish = true), 10.0 * routes);
        assert!(solution.optimal, "{demands:?}");
        let Solution { routes, cost, deliveries, .. } = solution;
        let written = write_sol(&Routes { routes, cost, deliveries });
        assert_eq!(read_solution(written.as_bytes(), instance.problem()).unwrap().cost, cost);
    }
}

#[test]
fn split_delivery_past_a_short_cut_is_not_called_optimal() {
    // Customer 1 is a cheap way to the others. A route may take it for any small delivery, even a part of one unit.
    let metric = MetricSpec::Matrix { lower: vec![2.0, 30.0, 1.0, 30.0, 3.0, 2.0] };
    let routes = "Route #1: 1 2 1\nRoute #2: 1 3 1\nRoute #3: 1\n";
    for demand in [1.0, 2.0, 4.0, 1.0 / 3.0] {
        let problem =
            Problem { metric: metric.clone(), ..heap(&[demand; 3], demand, true).problem().clone() };
        let shares =
            format!("Deliveries #1: 0 {demand} 0\nDeliveries #2: 0 {demand} 0\nDeliveries #3: {demand}");
        let feasible = read_solution(format!("{routes}{shares}").as_bytes(), &problem).unwrap().cost;
        assert_eq!(feasible, 20.0);
        for parameters in usual_and_exact() {
            let solution = checked(&Instance::new(problem.clone()).unwrap(), &parameters, feasible);
            assert!(!solution.guarantee.holds);
        }
    }
}

#[test]
fn a_short_cut_on_a_map_too_large_for_shortest_paths_leaves_the_bound_valid() {
    // Every edge at customer 1 costs 1.
    let customers = 301;
    let pairs = (0..=customers).flat_map(|from| (0..from).map(move |to| [from, to]));
    let lower = pairs.map(|ends| if ends.contains(&1) { 1.0 } else { 100.0 }).collect();
    let problem = Problem {
        metric: MetricSpec::Matrix { lower },
        ..heap(&vec![1.0; customers], 2.0, true).problem().clone()
    };
    let solution = solve(&Instance::new(problem).unwrap(), &parameters(|it| it.gap = Some(0.0))).unwrap();
    // A round trip through customer 1 to each of the others is feasible.
    assert!(solution.lower_bound <= 4.0 * customers as f64, "{}", solution.lower_bound);
    assert_eq!(solution.proof.unwrap().outcome, ProofOutcome::TooManyCustomers);
}

#[test]
fn no_claim_contradicts_brute_force_under_any_rule_or_unit() {
    for seed in 0..2 * RULES {
        let regular = KINDS.map(|kind| random_instance(seed, kind, 6));
        for instance in regular.into_iter().chain([awkward_instance(seed, 6)]) {
            let optimum = optimum(&instance);
            for mut parameters in usual_and_exact() {
                parameters.effort = 0.5;
                let solution = checked(&instance, &parameters, optimum);
                // At this size the bound is an enumeration.
                assert_close(solution.lower_bound, optimum);
            }
        }
    }
}

#[test]
fn a_bound_for_many_customers_allows_for_short_cuts_too() {
    // Too many customers to find the shortest paths between, and customer 1 is again the cheap way to all.
    let customers = 400;
    let cost = |from, to| if from == 1 || to == 1 { 1.0 } else { 100.0 };
    let lower = (0..=customers).flat_map(|from| (0..from).map(move |to| cost(from, to))).collect();
    let problem = heap(&vec![1.0; customers], 1.0, true).problem().clone();
    let instance = Instance::new(Problem { metric: MetricSpec::Matrix { lower }, ..problem }).unwrap();
    checked(&instance, &parameters(|_| ()), 2.0 + 4.0 * (customers - 1) as f64);
}

#[test]
fn a_matrix_that_a_time_limit_leaves_unchecked_keeps_its_clusters_and_a_bound_but_is_not_called_a_metric() {
    let points = uniform(200, 100.0, 2.0);
    let cost = |from, to| points.cost(from, to);
    let lower = (0..=200).flat_map(|from| (0..from).map(move |to| cost(from, to))).collect();
    let problem = Problem { metric: MetricSpec::Matrix { lower }, ..points.problem().clone() };
    let [mut checked, mut unchecked] = [None, Some(0.01)]
        .map(|limit| run(Instance::new(problem.clone()).unwrap(), parameters(|it| it.time_limit = limit)));
    assert_eq!((&checked.hierarchy, &checked.portals), (&unchecked.hierarchy, &unchecked.portals));
    let [checked, unchecked] = [&mut checked, &mut unchecked].map(|run| run.solver.finish().unwrap());
    assert!(!checked.guarantee.unmet.contains(&Condition::TriangleInequality));
    assert!(unchecked.guarantee.unmet.contains(&Condition::TriangleInequality));
    assert!((0.9 * checked.cost..=checked.cost).contains(&unchecked.lower_bound));
}

#[test]
fn a_time_limit_spares_a_large_split_matrix_its_check_and_so_its_tables() {
    let customers = 301;
    let problem = Problem {
        metric: MetricSpec::Matrix { lower: vec![1.0; customers * (customers + 1) / 2] },
        ..heap(&vec![1.0; customers], 2.0, true).problem().clone()
    };
    let instance = Instance::new(problem).unwrap();
    let unprovable = |time_limit| {
        let parameters = parameters(|it| (it.gap, it.time_limit) = (Some(0.0), time_limit));
        portal_routes::Solver::new(&instance, &parameters).unwrap().plan().unprovable
    };
    assert_eq!([Some(0.01), None].map(unprovable), [Some(ProofOutcome::TooManyCustomers), None]);
}
