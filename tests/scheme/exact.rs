use crate::instances::{KINDS, Kind, RULES, optimum, optimum_in_units, plane, random_instance, uniform};
use crate::random::{Random, Stream};
use crate::support::{assert_close, assert_solves, parameters, run, until_portals};
use portal_routes::formats::{ReadOptions, read};
use portal_routes::metric::MetricSpec;
use portal_routes::problem::Distances;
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
                assert_close(run.trace.cost, optimum_in_units(&run.instance));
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
fn every_site_of_a_small_exact_run_is_a_portal_whatever_the_parameters() {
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
fn the_guarantee_is_in_force_on_an_ordinary_drawing() {
    let instance = uniform(35, 100.0, 12.0);
    let scheme = parameters(|it| (it.exact, it.polish, it.epsilon) = (true, false, 0.001));
    let solution = solve(&instance, &scheme).unwrap();
    assert!(solution.guarantee.holds && solution.optimal);
    assert_close(solution.cost, solve(&instance, &parameters(|it| it.gap = Some(0.0))).unwrap().lower_bound);
}

#[test]
fn twelve_items_are_solved_however_many_routes_tie() {
    let grid: Vec<[f64; 2]> = (0..13).map(|at| [f64::from(at % 4), f64::from(at / 4)]).collect();
    let line: Vec<[f64; 2]> = (0..13).map(|at| [f64::from(at) * 0.7, 0.0]).collect();
    let ones = [&[0.0][..], &[1.0; 12]].concat();
    let mixed = [0.0, 9.0, 8.0, 7.0, 7.0, 6.0, 5.0, 5.0, 4.0, 3.0, 3.0, 2.0, 1.0];
    let heap = [&[[0.0, 0.0]][..], &[[3.0, 5.0]; 12]].concat();
    for instance in [
        plane(&grid, &ones, 5.0, false),
        plane(&line, &ones, 5.0, false),
        plane(&line, &ones, 12.0, false),
        plane(&heap, &mixed, 20.0, false),
        plane(&[[1.0, 1.0]; 13], &mixed, 20.0, false),
        plane(&grid[..5], &[0.0, 3.0, 3.0, 3.0, 3.0], 5.0, true),
        plane(&grid[..7], &[0.0, 2.0, 2.0, 2.0, 2.0, 2.0, 2.0], 3.0, true),
    ] {
        let solution = solve(&instance, &parameters(|it| (it.exact, it.epsilon) = (true, 1e-6))).unwrap();
        assert!(solution.optimal && !solution.guarantee.unmet.contains(&Condition::BoundedTable));
        assert_close(solution.costs.lifted, solution.cost);
        assert_solves(&instance, &solution);
    }
}

#[test]
fn past_its_size_the_exact_mode_refuses_and_says_why() {
    let refusal = |instance| Solver::new(&instance, &exact()).err().unwrap().to_string();
    assert!(refusal(uniform(1001, 100.0, 4.0)).contains("at most 1000 customers, not 1001"));
    assert!(
        refusal(plane(&[[0.0, 0.0], [1.0, 0.0]], &[0.0, 54.0], 4.0, true))
            .contains("25 units of demand for these customers, not 27")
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
    (problem.split, problem.distances) = (true, Distances::Rounded);
    assert_eq!(unmet(&Instance::new(problem).unwrap(), |_| ()), [Condition::TriangleInequality]);
}

/// Customers in a few tight clumps, on maps so small that rounding a distance changes much.
fn clumps(seed: u32, kind: Kind) -> Instance {
    let mut problem = random_instance(seed, kind, 7).problem().clone();
    let demand = problem.capacity / (2 + seed % 5) as f64;
    let mut random = Random::new(seed, Stream::Experiment, 2);
    let (shrink, spread) = ([1.0, 0.1, 0.01, 1e-4][random.below(4)], [0.0, 1e-7, 1e-3][random.below(3)]);
    let centres = [1, 2, 3].map(|point| problem.points[point % problem.points.len()]);
    let clumps = 1 + random.below(3);
    for point in 0..problem.points.len() {
        let centre = if point == 0 { problem.points[0] } else { centres[random.below(clumps)] };
        problem.points[point] = centre.map(|at| shrink * (at + spread * random.unit()));
        if point > 0 && kind == Kind::Unsplit {
            problem.demands[point] = demand;
        }
    }
    if let MetricSpec::Matrix { lower } = &mut problem.metric {
        let pairs = problem
            .points
            .iter()
            .enumerate()
            .flat_map(|(a, p)| problem.points[..a].iter().map(move |q| (p, q)));
        *lower = pairs.map(|(p, q)| (p[0] - q[0]).abs() + (p[1] - q[1]).abs()).collect();
    }
    Instance::new(problem).unwrap()
}

#[test]
fn a_claimed_guarantee_is_true_under_every_rounding_and_metric() {
    let (mut claimed, mut far_off) = ([0; RULES as usize], 0);
    for (kind, seed) in KINDS.into_iter().flat_map(|kind| (0..12 * RULES).map(move |seed| (kind, seed))) {
        let (instance, epsilon) = (clumps(seed, kind), [0.12, 0.01][(seed / RULES) as usize % 2]);
        let solution = run(instance.clone(), parameters(|it| (it.exact, it.epsilon) = (true, epsilon)))
            .solver
            .solution()
            .unwrap();
        let optimum = optimum(&instance);
        // Rounding and lifting each add at most 2n units, which is 2ε times the diameter.
        let is_near = solution.cost <= (1.0 + 4.0 * epsilon) * optimum;
        assert!(is_near || !solution.guarantee.holds, "{kind:?} {seed}: {} against {optimum}", solution.cost);
        assert!(!solution.optimal || solution.cost <= optimum * (1.0 + 1e-9));
        claimed[(seed % RULES) as usize] += usize::from(solution.guarantee.holds);
        far_off += usize::from(!is_near && solution.guarantee.unmet == [Condition::Snapping]);
    }
    // Costs that are rounded to the nearest are never known to be a metric.
    assert!(claimed[..6].iter().chain(&claimed[16..22]).all(|&count| count > 0), "{claimed:?}");
    assert!(far_off > 5, "snapping must matter in the instances");
}

#[test]
fn snapping_that_changes_rounded_up_costs_voids_the_guarantee() {
    // Two heaps a hair apart, which rounding makes one site. Every step between them costs 1.
    let heaps = (0..12).map(|customer| [0.9, 1e-6 * f64::from(customer % 2)]);
    let mut problem = uniform(12, 1.0, 12.0).problem().clone();
    (problem.points, problem.distances) =
        ([[0.0, 0.0]].into_iter().chain(heaps).collect(), Distances::Ceiling);
    let instance = Instance::new(problem).unwrap();
    let solution = run(instance, parameters(|it| it.exact = true)).solver.solution().unwrap();
    assert!(solution.cost > 3.0 && !solution.optimal);
    assert_eq!(solution.guarantee.unmet, [Condition::Snapping]);
}

#[test]
fn rows_that_are_proved_useless_are_not_reported_as_cut() {
    let instance = uniform(10, 100.0, 4.0);
    let mut solver = until_portals(&instance, &exact());
    let completed = solver.run_dp(usize::MAX).unwrap().completed;
    solver.lift().unwrap();
    let cut = solver.solution().unwrap().cut;
    assert!(cut.rows == 0 && cut.dominated > 0);
    assert_eq!(completed.iter().map(|table| table.dominated).sum::<u64>(), cut.dominated);
    assert!(
        completed.iter().all(|table| table.cut == 0 && solver.table(table.cluster, 0, 0).unwrap().cut == 0)
    );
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
