use crate::instances::{KINDS, RULES, degenerate, optimum, plane, random_instance, uniform};
use crate::support::{assert_close, assert_solves, parameters};
use portal_routes::metric::MetricSpec;
use portal_routes::solver::ProofOutcome;
use portal_routes::{Instance, Parameters, Problem, Solver, solve};

/// The other stages get so little that the tables have all to do.
fn poor(gap: f64) -> Parameters {
    parameters(|it| {
        (it.gap, it.polish, it.reruns, it.effort) = (Some(gap), false, Some(0), 0.001);
        (it.width, it.density) = (Some(1), Some(1.0));
    })
}

#[test]
fn a_gap_that_is_reached_is_true_under_every_rule() {
    let mut improved = 0;
    for (kind, seed) in KINDS.into_iter().flat_map(|kind| (0..RULES).map(move |seed| (kind, seed))) {
        let instance = random_instance(seed, kind, 7);
        let optimum = optimum(&instance);
        for gap in [0.0, 0.02, 0.3] {
            let solution = solve(&instance, &poor(gap)).unwrap();
            let proof = solution.proof.unwrap();
            assert_solves(&instance, &solution);
            assert!(solution.lower_bound <= optimum * (1.0 + 1e-12), "{kind:?} {seed} {gap}");
            if proof.outcome == ProofOutcome::Reached {
                assert!(solution.cost <= (1.0 + gap) * solution.lower_bound, "{kind:?} {seed} {gap}");
            } else {
                assert_eq!(proof.outcome, ProofOutcome::Relaxed, "{kind:?} {seed} {gap}");
                assert!(instance.is_split() && !instance.costs_are_metric() && !solution.optimal);
            }
            improved += usize::from(proof.cost.is_some());
        }
    }
    assert!(improved > 30, "the tables must have routes to improve, and had {improved}");
}

#[test]
fn a_wider_gap_proves_less_and_none_proves_the_optimum() {
    let instance = uniform(40, 100.0, 14.0);
    let [tight, loose] = [0.0, 1.0].map(|gap| solve(&instance, &poor(gap)).unwrap());
    assert!(tight.optimal && !loose.optimal && loose.lower_bound < tight.cost && tight.cost < loose.cost);
    assert_eq!(tight.proof.unwrap().cost.map(|cost| (cost / tight.cost - 1.0).abs() < 1e-12), Some(true));
    assert_close(solve(&instance, &parameters(|it| it.gap = Some(0.0))).unwrap().cost, tight.cost);
}

#[test]
fn degenerate_maps_get_a_gap() {
    for instance in degenerate() {
        let solution = solve(&instance, &parameters(|it| it.gap = Some(0.05))).unwrap();
        assert_solves(&instance, &solution);
        assert_eq!(solution.proof.unwrap().outcome, ProofOutcome::Reached);
    }
}

#[test]
fn where_the_tables_cannot_help_the_plan_says_so() {
    let mut split = uniform(20, 100.0, 17.0).problem().clone();
    split.split = true;
    split.demands[1..].fill(10.0);
    let cases = [
        (Instance::new(split).unwrap(), ProofOutcome::SplitDelivery),
        (uniform(1001, 100.0, 9.0), ProofOutcome::TooManyCustomers),
    ];
    for (instance, outcome) in cases {
        let mut solver = Solver::new(&instance, &poor(0.0)).unwrap();
        assert_eq!(solver.plan().unprovable, Some(outcome));
        assert_eq!(solver.finish().unwrap().proof.unwrap().outcome, outcome);
    }
}

#[test]
fn distances_that_differ_by_direction_get_only_the_bound_of_the_cheaper_ways() {
    // Every edge is cheap one way, but no tour goes the cheap way throughout.
    let full = vec![0.0, 10.0, 10.0, 12.0, 0.0, 10.0, 12.0, 12.0, 0.0];
    let symmetric = plane(&[[0.0; 2]; 3], &[0.0, 1.0, 1.0], 2.0, false).problem().clone();
    let instance = Instance::new(Problem { metric: MetricSpec::Asymmetric { full }, ..symmetric }).unwrap();
    let solution = solve(&instance, &poor(0.0)).unwrap();
    assert_eq!((solution.cost, solution.lower_bound), (32.0, 30.0));
    assert_eq!(solution.proof.unwrap().outcome, ProofOutcome::Relaxed);
}
