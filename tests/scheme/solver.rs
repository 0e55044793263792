use crate::instances::{degenerate, plane, uniform};
use crate::support::{Run, assert_close, assert_solves, parameters, runs};
use portal_routes::{Error, Parameters, Solver, solve};

#[test]
fn the_steps_give_what_the_one_call_gives_and_no_stage_loses() {
    let mut gains = 0;
    for Run { instance, parameters, mut solver, .. } in runs() {
        while !solver.derandomize().unwrap().done {}
        while !solver.rerun().unwrap().done {}
        while !solver.polish().unwrap().done {}
        while !solver.bound().unwrap().done {}
        let solution = solver.solution().unwrap();
        assert_solves(&instance, &solution);
        assert_eq!(solution, solve(&instance, &parameters).unwrap());
        assert_eq!(
            (solution.costs.rerun.unwrap_or(solution.costs.lifted), solution.costs.polished),
            (solution.cost, None)
        );

        let costs = solver.reruns().improvements.into_iter().map(|gain| gain.cost);
        let costs: Vec<f64> = [solution.costs.lifted].into_iter().chain(costs).collect();
        assert!(costs.windows(2).all(|pair| pair[1] < pair[0]) && costs.last() == Some(&solution.cost));
        gains += solution.reruns.improved;
    }
    assert!(gains > 50, "the instances must exercise reruns");
}

#[test]
fn degenerate_instances_get_their_known_optima() {
    let optima = [0.0, 2.0, 668.0, 600.0, 168.0, 48.0, 50.0, 0.0];
    let instances = degenerate();
    for polish in [false, true] {
        let parameters = parameters(|parameters| (parameters.polish, parameters.effort) = (polish, 0.5));
        let solutions: Vec<_> =
            instances.iter().map(|instance| solve(instance, &parameters).unwrap()).collect();
        instances.iter().zip(&solutions).for_each(|(instance, solution)| assert_solves(instance, solution));
        solutions.iter().zip(optima).for_each(|(solution, optimum)| assert_close(solution.cost, optimum));
        // The last two are one drawing at the scales 1e-9 and 1e12.
        assert!((solutions[9].cost / solutions[8].cost / 1e21 - 1.0).abs() < 0.02);
    }
}

#[test]
fn a_customer_on_the_depot_costs_nothing() {
    let instance = plane(&[[5.0, 5.0], [5.0, 5.0], [8.0, 9.0]], &[0.0, 1.0, 1.0], 1.0, false);
    for exact in [false, true] {
        assert_eq!(solve(&instance, &parameters(|parameters| parameters.exact = exact)).unwrap().cost, 10.0);
    }
}

#[test]
fn thousands_of_customers_at_one_place_fill_their_vehicles() {
    let (mut points, mut demands) = (vec![[3.0, 4.0]; 2001], vec![1.0; 2001]);
    (points[0], demands[0]) = ([0.0, 0.0], 0.0);
    let instance = plane(&points, &demands, 10.0, false);
    let solution = solve(&instance, &parameters(|parameters| parameters.reruns = Some(0))).unwrap();
    assert_solves(&instance, &solution);
    assert!(solution.routes.len() < 260, "{}", solution.routes.len());
}

#[test]
fn the_dp_splits_deliveries_that_leave_vehicles_part_empty() {
    // Unsplit, each of these 30 far customers needs a vehicle of its own. Split, 18 can do.
    let near = uniform(30, 10.0, 1.0);
    let (mut points, mut demands) = (near.problem().points.clone(), vec![61.0; 31]);
    (points[0], demands[0]) = ([-500.0, 0.0], 0.0);
    let instance = plane(&points, &demands, 103.0, true);
    let solution = solve(&instance, &parameters(|parameters| parameters.effort = 1.0)).unwrap();
    assert_solves(&instance, &solution);
    assert!(solution.routes.len() <= 19, "{}", solution.routes.len());
}

#[test]
fn a_step_out_of_order_names_the_step_that_it_needs() {
    fn needs<T>(outcome: Result<T, Error>) -> String {
        outcome.err().unwrap().to_string().split_once("out of order: ").unwrap().1.to_string()
    }
    let mut solver = Solver::new(&uniform(20, 100.0, 5.0), &parameters(|p| p.clusterings = Some(3))).unwrap();
    assert_eq!(needs(solver.build_nets()), "finish round first");
    solver.round();
    assert_eq!(needs(solver.cluster(0)), "finish buildNets first");
    solver.build_nets().unwrap();
    assert_eq!(needs(solver.list_portals()), "finish cluster first");
    solver.cluster(0).unwrap();
    assert_eq!(needs(solver.run_dp(1)), "finish listPortals first");
    solver.list_portals().unwrap();
    assert_eq!(needs(solver.table(0, 0, 1)), "finish runDp first");
    solver.run_dp(1).unwrap();
    assert_eq!([needs(solver.trace_back()), needs(solver.lift())], ["finish runDp first"; 2]);
    solver.run_dp(usize::MAX).unwrap();
    assert_eq!([needs(solver.derandomize()), needs(solver.solution())], ["finish lift first"; 2]);
    assert!(solver.table(9999, 0, 1).is_err() && solver.row(0, 1).is_err() && solver.row(9999, 0).is_err());
    solver.lift().unwrap();
    solver.derandomize().unwrap();
    assert_eq!(
        [needs(solver.rerun()), needs(solver.polish()), needs(solver.bound())],
        ["finish derandomize first"; 3]
    );
    solver.finish().unwrap();
}

#[test]
fn a_bad_parameter_is_named_with_its_range() {
    let message = |change: fn(&mut Parameters)| {
        solve(&uniform(1000, 1.0, 2.0), &parameters(change)).unwrap_err().to_string()
    };
    assert_eq!(message(|p| p.epsilon = 0.0), "epsilon must be from 0.000001 to 1, not 0");
    assert_eq!(message(|p| p.epsilon = f64::NAN), "epsilon must be from 0.000001 to 1, not NaN");
    assert_eq!(message(|p| p.scale = 1), "scale must be from 2 to 64, not 1");
    assert_eq!(message(|p| p.width = Some(5000)), "width must be from 1 to 2000, not 5000");
    assert!(message(|p| p.density = Some(0.5)).starts_with("density must be from 1"));
    assert!(message(|p| p.lightness = Some(0)).starts_with("lightness must be from 1"));
    assert!(message(|p| p.clusterings = Some(0)).starts_with("clusterings must be from 1"));
    assert!(message(|p| p.time_limit = Some(-1.0)).starts_with("timeLimit must be from"));
}

#[test]
fn a_time_limit_too_short_for_anything_still_gives_routes() {
    let instance = uniform(3000, 1000.0, 30.0);
    let solution = solve(&instance, &parameters(|p| (p.time_limit, p.polish) = (Some(0.001), true))).unwrap();
    assert_solves(&instance, &solution);
    // The demand fills 100 vehicles.
    assert!(solution.routes.len() < 200, "{}", solution.routes.len());
    assert!(solution.cut.hurried && solution.derandomization.tried == 1);
}

#[test]
fn a_short_time_limit_leaves_split_demands_whole_in_the_tables() {
    let points: Vec<_> = (0..=40).map(|point| [f64::from(point % 7), f64::from(point / 7)]).collect();
    let demands: Vec<_> = (0..=40).map(|point| if point == 0 { 0.0 } else { 160.0 }).collect();
    let instance = plane(&points, &demands, 100.0, true);
    let visits = |limit| {
        let parameters = parameters(|p| (p.time_limit, p.polish, p.reruns) = (limit, false, Some(0)));
        let solution = solve(&instance, &parameters).unwrap();
        assert_solves(&instance, &solution);
        (solution.routes.len(), solution.routes.iter().map(Vec::len).sum::<usize>())
    };
    // No two rests of 60 share a vehicle unless one of them is cut.
    assert_eq!(visits(Some(0.001)), (80, 80));
    assert!(visits(None).0 < 80);
}
