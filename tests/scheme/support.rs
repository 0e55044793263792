//! Running the stages, and checking a result without the solver's help.

use crate::instances::{KINDS, RULES, degenerate, random_instance, uniform};
use portal_routes::scheme::{Hierarchy, Lifted, Nets, Portals, Rounded, Trace};
use portal_routes::{Instance, Parameters, Point, Problem, Solution, Solver};

/// The scheme alone, with little effort, and then changed by `change`.
pub fn parameters(change: impl FnOnce(&mut Parameters)) -> Parameters {
    let mut parameters = Parameters::default();
    (parameters.polish, parameters.effort) = (false, 0.05);
    change(&mut parameters);
    parameters
}

/// A single route through uniform points.
pub fn tour(customers: usize) -> Instance {
    let problem = uniform(customers, 100.0, customers as f64).problem().clone();
    Instance::new(Problem { single_route: true, ..problem }).unwrap()
}

/// Complete tables with this M and T, and s = 2.
pub fn complete(density: f64, segments: u32) -> Parameters {
    parameters(|parameters| {
        (parameters.complete, parameters.scale) = (true, 2);
        (parameters.density, parameters.segments) = (Some(density), Some(segments));
    })
}

/// A solver whose next step is the DP.
pub fn until_portals(instance: &Instance, parameters: &Parameters) -> Solver {
    let mut solver = Solver::new(instance, parameters).unwrap();
    solver.round();
    solver.build_nets().unwrap();
    solver.cluster(0).unwrap();
    solver.list_portals().unwrap();
    solver
}

pub struct Run {
    pub instance: Instance,
    pub parameters: Parameters,
    pub solver: Solver,
    pub rounded: Rounded,
    pub nets: Nets,
    pub hierarchy: Hierarchy,
    pub portals: Portals,
    pub trace: Trace,
    pub lifted: Lifted,
}

pub fn run(instance: Instance, parameters: Parameters) -> Run {
    let mut solver = Solver::new(&instance, &parameters).unwrap();
    let rounded = solver.round().clone();
    let nets = solver.build_nets().unwrap().clone();
    let hierarchy = solver.cluster(0).unwrap().clone();
    let portals = solver.list_portals().unwrap().clone();
    assert!(solver.run_dp(usize::MAX).unwrap().done);
    let (trace, lifted) = (solver.trace_back().unwrap(), solver.lift().unwrap());
    Run { instance, parameters, solver, rounded, nets, hierarchy, portals, trace, lifted }
}

/// Every kind of instance under every distance rule, with varied parameters.
pub fn runs() -> impl Iterator<Item = Run> {
    let random = (0..3 * RULES)
        .map(|seed| random_instance(seed, KINDS[(seed / RULES) as usize], 2 + seed as usize * 7 % 60));
    random.chain(degenerate()).zip(0..).map(|(instance, seed): (_, usize)| {
        let parameters = parameters(|parameters| {
            parameters.epsilon = [0.1, 1.0, 0.001, 0.5, 0.9][seed % 5];
            parameters.scale = [6, 2, 3][seed % 3];
            parameters.density =
                [None, Some(1.0), Some(2.0), Some(2.5), Some(4.0), Some(1.5), None][seed % 7];
            parameters.seed = seed as u32;
        });
        run(instance, parameters)
    })
}

#[track_caller]
pub fn assert_close(found: f64, expected: f64) {
    assert!((found - expected).abs() <= 1e-9 * expected.abs(), "{found}, expected {expected}");
}

pub fn length(instance: &Instance, walk: &[Point]) -> f64 {
    walk.windows(2).map(|edge| instance.cost(edge[0], edge[1])).sum()
}

pub fn closed(route: &[Point]) -> Vec<Point> {
    [&[0], route, &[0]].concat()
}

#[track_caller]
pub fn assert_solves(instance: &Instance, solution: &Solution) {
    let problem = instance.problem();
    let mut delivered = vec![Vec::new(); problem.points.len()];
    for (index, route) in solution.routes.iter().enumerate() {
        let whole = || route.iter().map(|&customer| problem.demands[customer]).collect();
        let amounts: Vec<f64> = solution.deliveries.as_ref().map_or_else(whole, |all| all[index].clone());
        assert!(!route.is_empty() && amounts.len() == route.len());
        assert!(amounts.iter().sum::<f64>() <= problem.capacity * (1.0 + 1e-12));
        route.iter().zip(amounts).for_each(|(&customer, amount)| delivered[customer].push(amount));
    }
    assert!(delivered[0].is_empty());
    for (amounts, &demand) in delivered.iter().zip(&problem.demands).skip(1) {
        assert!(amounts.len() == 1 || amounts.len() > 1 && problem.split);
        assert_close(amounts.iter().sum(), demand);
    }
    assert!(solution.routes.len() <= 1 || !problem.single_route);
    assert_close(solution.cost, solution.routes.iter().map(|route| length(instance, &closed(route))).sum());
    assert!(solution.lower_bound <= solution.cost);
}
