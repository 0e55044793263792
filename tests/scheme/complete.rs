use crate::class::cheapest_of_class;
use crate::instances::{KINDS, Kind, RULES, degenerate, optimum, optimum_in_units, random_instance, uniform};
use crate::support::{Run, assert_close, assert_solves, complete, run, tour, until_portals};
use portal_routes::solver::{Condition, Mode, SolveError};
use portal_routes::{Error, Instance, Parameters, Solver, solve};

#[test]
fn complete_tables_agree_with_brute_force_over_their_class() {
    let (mut compared, mut dearer) = (0, 0);
    for (kind, seed) in KINDS.into_iter().flat_map(|kind| (0..6 * RULES).map(move |seed| (kind, seed))) {
        let turn = (seed + seed / RULES) as usize;
        let mut parameters = complete([1.0, 1.0, 2.0, 1.5, 100.0][turn % 5], [1, 2, 1, 3][turn / 2 % 4]);
        (parameters.scale, parameters.epsilon) =
            ([2, 3, 6][turn % 3], [0.01, 0.1, 1.0][seed as usize / 5 % 3]);
        parameters.seed = seed;
        // With T = 3 the estimate refuses some instances of seven.
        let most = if parameters.segments == Some(3) { 6 } else { 7 };
        let run = run(random_instance(seed, kind, most.min(4 + turn % 4)), parameters);
        assert_solves(&run.instance, &run.solver.solution().unwrap());
        if let Some(cheapest) = cheapest_of_class(&run) {
            assert_close(run.trace.cost, cheapest);
            compared += 1;
            dearer +=
                usize::from(run.parameters.epsilon == 0.01 && cheapest > 1.001 * optimum(&run.instance));
        }
    }
    assert!(compared > 380 && dearer > 20, "M and T must matter in the instances: {compared}, {dearer}");
}

#[test]
fn with_every_point_a_portal_and_segments_enough_they_give_the_optimum() {
    for (kind, seed) in
        [Kind::Unsplit, Kind::Split].into_iter().flat_map(|kind| (0..RULES).map(move |seed| (kind, seed)))
    {
        let mut parameters = complete(1e15, 6);
        parameters.epsilon = 1e-6;
        let Run { instance, rounded, trace, .. } = run(random_instance(seed, kind, 6), parameters);
        if rounded.sites.len() == rounded.site_of.len() {
            assert_close(trace.cost, optimum_in_units(&instance));
        }
    }
}

#[test]
fn a_larger_m_or_t_never_costs_more() {
    let mut gains = [0, 0];
    for (kind, seed) in KINDS.into_iter().flat_map(|kind| (0..RULES).map(move |seed| (kind, seed))) {
        let instance = random_instance(seed, kind, 6);
        let cost = |density, segments| run(instance.clone(), complete(density, segments)).trace.cost;
        let costs =
            [1, 2, 3].map(|segments| [1.0, 1.5, 2.0, 4.0, 1e6].map(|density| cost(density, segments)));
        let mut compare = |axis: usize, smaller: f64, larger: f64| {
            assert!(larger <= smaller * (1.0 + 1e-12), "{kind:?} {seed}: {costs:?}");
            gains[axis] += usize::from(larger < smaller * 0.999);
        };
        costs.windows(2).flat_map(|pair| pair[0].iter().zip(pair[1])).for_each(|(&a, b)| compare(0, a, b));
        // Without the triangle inequality, a detour to a portal may be a short cut.
        if instance.costs_are_metric() {
            costs.iter().flat_map(|row| row.windows(2)).for_each(|pair| compare(1, pair[0], pair[1]));
        }
    }
    assert!(gains.iter().all(|&gains| gains > 20), "{gains:?}");
}

#[test]
fn the_result_says_that_nothing_was_cut_and_claims_no_guarantee() {
    let mut parameters = complete(2.0, 1);
    parameters.segments = None;
    for instance in
        degenerate().into_iter().filter(|instance| instance.customers() < 25).chain([uniform(12, 100.0, 4.0)])
    {
        let solution = solve(&instance, &parameters);
        let Ok(solution) = solution else {
            assert!(matches!(solution, Err(Error::Solve(SolveError::TablesTooLarge { .. }))));
            continue;
        };
        assert_solves(&instance, &solution);
        let used = solution.used;
        assert_eq!(
            (solution.mode, used.complete, used.segments, used.width),
            (Mode::Bounded, true, Some(2), None)
        );
        assert_eq!((solution.cut, solution.reruns.tried), (Default::default(), 0));
        assert!(solution.guarantee.unmet.contains(&Condition::BoundedTable));
    }
}

fn refusal(instance: &Instance, parameters: &Parameters) -> Option<SolveError> {
    Solver::new(instance, parameters).err().map(|error| match error {
        Error::Solve(error) => error,
        other => panic!("{other}"),
    })
}

#[test]
fn tables_that_are_too_large_are_refused_with_values_that_fit() {
    let cases = [(tour(1000), 1e6, 1, 1), (tour(300), 4.0, 2, 2), (uniform(100, 100.0, 10.0), 1e6, 1000, 1)];
    for (instance, density, segments, ways) in cases {
        let error = refusal(&instance, &complete(density, segments)).unwrap();
        let SolveError::TablesTooLarge { fits, .. } = &error else { panic!("{error}") };
        assert_eq!(fits.len(), ways, "{error}");
        for fit in fits {
            assert!(error.to_string().contains(&format!("M = {} and T = {}", fit.density, fit.segments)));
            assert_eq!(refusal(&instance, &complete(fit.density, fit.segments)), None);
        }
    }
    let mut wide = complete(1.0, 1);
    wide.scale = 64;
    let error = refusal(&uniform(3000, 100.0, 500.0), &wide).unwrap();
    assert!(error.to_string().contains("not even M = 1 and T = 1"), "{error}");
}

#[test]
fn parameters_that_do_not_go_with_complete_tables_are_named() {
    let refused = |change: fn(&mut Parameters)| {
        let mut parameters = complete(2.0, 1);
        change(&mut parameters);
        refusal(&uniform(5, 100.0, 2.0), &parameters).unwrap()
    };
    assert_eq!(refused(|it| it.width = Some(9)), SolveError::FixedByComplete { name: "width" });
    assert_eq!(refused(|it| it.lightness = Some(9)), SolveError::FixedByComplete { name: "lightness" });
    assert_eq!(refused(|it| it.exact = true), SolveError::FixedByComplete { name: "exact" });
    assert_eq!(refused(|it| it.complete = false), SolveError::NeedsComplete { name: "segments" });
    assert!(matches!(refused(|it| it.segments = Some(0)), SolveError::BadParameter { name: "segments", .. }));
}

#[test]
fn a_long_merge_is_made_in_slices_that_give_what_one_call_gives() {
    let whole = run(tour(100), complete(1e6, 1));
    let mut solver = until_portals(&whole.instance, &whole.parameters);
    let (mut steps, mut fraction, mut complete) = (0, 0.0, vec![false; whole.hierarchy.clusters.len()]);
    while fraction < 1.0 {
        let progress = solver.run_dp(1).unwrap();
        assert!(progress.fraction >= fraction && progress.done == (progress.fraction == 1.0));
        for table in progress.completed {
            assert!(whole.hierarchy.clusters[table.cluster].children.iter().all(|&child| complete[child]));
            assert!(!std::mem::replace(&mut complete[table.cluster], true));
        }
        (steps, fraction) = (steps + 1, progress.fraction);
    }
    assert!(steps > 99 && !complete.contains(&false), "{steps}");
    assert_eq!(solver.trace_back().unwrap(), whole.trace);
}

#[test]
fn a_time_limit_that_is_over_stops_the_tables_and_says_so() {
    let mut parameters = complete(4.0, 1);
    parameters.time_limit = Some(0.001);
    let mut solver = until_portals(&tour(50), &parameters);
    std::thread::sleep(std::time::Duration::from_millis(2));
    let out_of_time = Error::Solve(SolveError::OutOfTime { seconds: 0.001 });
    assert_eq!(solver.run_dp(1), Err(out_of_time.clone()));
    assert_eq!(solver.finish(), Err(out_of_time));
}
