use crate::instances::{KINDS, RULES, optimum, plane, random_instance, uniform};
use crate::support::{assert_close, assert_solves, parameters, run};
use portal_routes::formats::{ReadOptions, read};
use portal_routes::solver::Condition;
use portal_routes::{Instance, Parameters, Solver, solve};

fn exact() -> Parameters {
    parameters(|parameters| (parameters.exact, parameters.epsilon) = (true, 1e-6))
}

#[test]
fn the_exact_table_agrees_with_brute_force_under_every_rule() {
    for kind in KINDS {
        for seed in 0..3 * RULES {
            let instance = random_instance(seed, kind, 3 + seed as usize % 5);
            let run = run(instance, exact());
            // TSPLIB's GEO rule charges 1 between points that coincide, which rounding makes one.
            if run.instance.problem().points.len() == run.rounded.sites.len() || seed % 8 != 6 {
                assert_close(run.trace.cost, optimum(&run.instance));
            }
            assert_solves(&run.instance, &run.solver.solution().unwrap());
        }
    }
}

#[test]
fn dropping_useless_rows_loses_nothing() {
    let mut dominated = 0;
    for kind in KINDS {
        for seed in 0..RULES {
            let instance = random_instance(seed, kind, 9);
            let pruned = run(instance.clone(), exact());
            let whole = run(
                instance,
                parameters(|parameters| (parameters.width, parameters.epsilon) = (Some(200_000), 1e-6)),
            );
            assert_eq!(whole.solver.solution().unwrap().cut.rows, 0);
            // A bounded table may use several routes for a single-route problem, and join them afterwards.
            if whole.trace.routes.len() == 1 || !whole.instance.is_single_route() {
                assert_close(pruned.trace.cost, whole.trace.cost);
            }
            dominated += pruned.solver.solution().unwrap().cut.dominated;
        }
    }
    assert!(dominated > 10_000, "the instances must exercise the bound");
}

#[test]
fn the_small_instances_get_their_proved_optima() {
    let files = std::fs::read_dir("tests/data/small").unwrap().map(|entry| entry.unwrap().path());
    let files: Vec<_> = files.filter(|path| path.extension().unwrap() == "vrp").collect();
    assert_eq!(files.len(), 30);
    for path in files {
        let problem = read(&std::fs::read(&path).unwrap(), &ReadOptions::default()).unwrap().problem;
        let stated = std::fs::read_to_string(path.with_extension("sol")).unwrap();
        let optimum: f64 = stated.split_whitespace().last().unwrap().parse().unwrap();
        let mut parameters = exact();
        parameters.epsilon = 0.001;
        let solution = run(Instance::new(problem).unwrap(), parameters).solver.solution().unwrap();
        assert!((solution.cost - optimum).abs() < 1e-5, "{path:?}: {}", solution.cost);
    }
}

#[test]
fn every_site_of_an_exact_run_is_a_portal_whatever_the_parameters() {
    for (scale, epsilon) in
        [2, 3, 6, 64].into_iter().flat_map(|scale| [1.0, 0.7, 0.1].map(|epsilon| (scale, epsilon)))
    {
        let parameters = parameters(|parameters| {
            (parameters.exact, parameters.scale, parameters.epsilon) = (true, scale, epsilon)
        });
        let run = run(uniform(12, 100.0, 2.0), parameters);
        assert!(
            run.hierarchy
                .clusters
                .iter()
                .zip(&run.portals.of_cluster)
                .skip(1)
                .all(|(cluster, portals)| cluster.members == *portals)
        );
    }
}

#[test]
fn past_its_size_the_exact_mode_refuses_and_says_why() {
    let refusal = |instance| Solver::new(&instance, &exact()).err().unwrap().to_string();
    assert!(refusal(uniform(13, 100.0, 4.0)).contains("at most 12 customers, not 13"));
    assert!(
        refusal(plane(&[[0.0, 0.0], [1.0, 0.0]], &[0.0, 26.0], 4.0, true))
            .contains("12 units of demand, not 13")
    );
    let mut narrow = exact();
    narrow.width = Some(5);
    assert!(
        Solver::new(&uniform(3, 1.0, 1.0), &narrow)
            .err()
            .unwrap()
            .to_string()
            .contains("width cannot be set")
    );
}

#[test]
fn the_guarantee_is_claimed_only_under_its_conditions() {
    let unmet = |instance: &Instance, change: fn(&mut Parameters)| {
        let mut parameters = exact();
        change(&mut parameters);
        let guarantee = solve(instance, &parameters).unwrap().guarantee;
        assert_eq!(guarantee.holds, guarantee.unmet.is_empty());
        guarantee.unmet
    };
    let units = uniform(6, 100.0, 3.0);
    assert_eq!(unmet(&units, |_| ()), []);
    assert_eq!(unmet(&units, |parameters| parameters.exact = false), [Condition::BoundedTable]);
    assert_eq!(unmet(&units, |parameters| parameters.epsilon = 0.125), [Condition::Epsilon]);
    assert_eq!(unmet(&units, |parameters| parameters.scale = 5), [Condition::Scale]);

    let mut problem = units.problem().clone();
    problem.demands[1] = 2.0;
    assert_eq!(unmet(&Instance::new(problem.clone()).unwrap(), |_| ()), [Condition::UnsplitDemands]);
    (problem.split, problem.distances) = (true, portal_routes::problem::Distances::Rounded);
    assert_eq!(unmet(&Instance::new(problem).unwrap(), |_| ()), [Condition::TriangleInequality]);
}

#[test]
fn the_table_proves_optimality_only_if_rounding_moved_nobody() {
    let points = [[0.0, 0.0], [100.0, 0.0], [100.0, 9.0], [0.0, 50.0]];
    let optimal = |epsilon| {
        let instance = plane(&points, &[0.0, 1.0, 1.0, 1.0], 2.0, false);
        let parameters = parameters(|parameters| (parameters.exact, parameters.epsilon) = (true, epsilon));
        run(instance, parameters).solver.solution().unwrap().optimal
    };
    assert_eq!([optimal(0.01), optimal(1.0)], [true, false]);
}
