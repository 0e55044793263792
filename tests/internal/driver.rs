use super::instances::{plane, uniform};
use crate::problem::Distances;
use crate::route::{from_units, is_feasible};
use crate::solver::driver::{Driver, Driving};
use crate::solver::events::{Event, Output, Stage};
use crate::solver::jobs::Job;
use crate::solver::proof::ProofGoal;
use crate::solver::usual_work::draft;
use crate::solver::{Condition, ProofOutcome};
use crate::{Instance, Parameters, Problem, Solution, Solver, solve};

fn parameters() -> Parameters {
    Parameters { clusterings: Some(6), effort: 0.1, ..Parameters::default() }
}

/// Every event. A delegated job comes back only when the driver waits, the latest first.
fn drive(instance: &Instance, parameters: &Parameters, driving: Driving) -> Vec<Event> {
    let [mut solver, mut helper] = [(); 2].map(|()| Solver::new(instance, parameters).unwrap());
    let (mut driver, mut events, mut delegated) = (Driver::new(driving), Vec::new(), Vec::new());
    while !matches!(events.last(), Some(Event::Done)) {
        for event in driver.advance(&mut solver, || 0.0).unwrap() {
            match event {
                Event::Delegate { ref job } => delegated.push(serde_json::to_string(job).unwrap()),
                Event::Waiting => {
                    let job = serde_json::from_str(&delegated.pop().unwrap()).unwrap();
                    driver.accept(&mut solver, helper.run_job(job).unwrap()).unwrap();
                }
                _ => {}
            }
            // Only a group may wait for its helper, and only behind another.
            let each = if delegated.iter().all(|job| job.starts_with(r#"{"group""#)) { 2 } else { 1 };
            assert!(delegated.len() <= each * driving.helpers as usize);
            events.push(event);
        }
    }
    events
}

fn outputs(events: &[Event]) -> impl Iterator<Item = &Output> {
    events
        .iter()
        .filter_map(|event| if let Event::Output { output } = event { Some(&**output) } else { None })
}

fn result(events: &[Event]) -> Solution {
    let Some(Output::Solution(solution)) = outputs(events).last() else { panic!("no solution came last") };
    *solution.clone()
}

fn stages(events: &[Event]) -> Vec<Stage> {
    let stage = |event: &Event| if let Event::Progress { stage, .. } = event { Some(*stage) } else { None };
    let mut stages: Vec<Stage> = events.iter().filter_map(stage).collect();
    stages.dedup();
    stages
}

#[test]
fn any_number_of_helpers_gives_one_solution_with_outputs_or_without() {
    let instance = uniform(40, 100.0, 7.0);
    let expected = solve(&instance, &parameters()).unwrap();
    for (helpers, outputs) in [(0, false), (0, true), (1, true), (3, false), (9, true)] {
        let events = drive(&instance, &parameters(), Driving { helpers, outputs, draft: false, shown: 0 });
        assert_eq!(result(&events), expected, "{helpers} helpers");
        assert_eq!(
            stages(&events),
            [Stage::Dp, Stage::Derandomize, Stage::Rerun, Stage::Polish, Stage::Bound]
        );
        let delegated = events.iter().filter(|event| matches!(event, Event::Delegate { .. })).count();
        assert_eq!(delegated, if helpers == 0 { 0 } else { 5 });
    }
}

#[test]
fn the_outputs_come_in_the_papers_order() {
    let events =
        drive(&uniform(40, 100.0, 7.0), &parameters(), Driving { outputs: true, ..Driving::default() });
    let name =
        |output| serde_json::to_value(output).unwrap().as_object().unwrap().keys().next().unwrap().clone();
    let mut names: Vec<String> = outputs(&events).map(name).filter(|name| name != "solution").collect();
    names.dedup();
    assert_eq!(
        names.join(" "),
        "plan rounded nets hierarchy portals completed trace lifted trial reruns polishing"
    );
}

#[test]
fn a_draft_has_the_same_clusters_and_portals_and_no_bound() {
    let (instance, driving) = (uniform(12, 100.0, 4.0), Driving { outputs: true, ..Driving::default() });
    let full = Parameters { complete: true, segments: Some(1), density: Some(2.0), scale: 2, ..parameters() };
    let [rough, fine] = [
        drive(&instance, &draft(&full), Driving { draft: true, ..driving }),
        drive(&instance, &full, driving),
    ];
    let shapes =
        |events: &[Event]| serde_json::to_value(outputs(events).skip(1).take(4).collect::<Vec<_>>()).unwrap();
    assert_eq!(shapes(&rough), shapes(&fine));
    assert_eq!((stages(&rough).last(), result(&rough).lower_bound), (Some(&Stage::Polish), 0.0));
}

#[test]
fn a_draft_has_reruns_only_where_they_are_wanted_and_no_polish_follows() {
    let instance = uniform(200, 100.0, 7.0);
    let has_reruns = |(polish, reruns)| {
        let parameters = draft(&Parameters { polish, reruns, ..Parameters::default() });
        crate::solve(&instance, &parameters).unwrap().reruns.tried > 0
    };
    assert_eq!([(true, None), (false, None), (false, Some(0))].map(has_reruns), [false, true, false]);
}

#[test]
fn a_stop_gives_the_routes_so_far_if_there_are_any() {
    let instance = uniform(40, 100.0, 7.0);
    let stopped_at = |wanted: Stage| {
        let (mut solver, mut driver) =
            (Solver::new(&instance, &parameters()).unwrap(), Driver::new(Driving::default()));
        while stages(&driver.advance(&mut solver, || 0.0).unwrap()) != [wanted] {}
        driver.stop(&mut solver).unwrap()
    };
    assert!(matches!(stopped_at(Stage::Dp)[..], [Event::Done]));
    let costs = result(&stopped_at(Stage::Polish)).costs;
    assert!(costs.rerun.is_some() && costs.polished.is_none());
}

#[test]
fn any_clustering_can_be_shown_and_the_result_stays() {
    let instance = uniform(40, 100.0, 7.0);
    let expected = solve(&instance, &parameters()).unwrap();
    for (shown, index) in [(3, 3), (99, 0)] {
        let events =
            drive(&instance, &parameters(), Driving { helpers: 1, outputs: true, draft: false, shown });
        let hierarchy =
            |output: &Output| if let Output::Hierarchy(own) = output { Some(own.index) } else { None };
        assert_eq!((outputs(&events).find_map(hierarchy), result(&events)), (Some(index), expected.clone()));
    }
}

#[test]
fn a_large_instance_is_improved_in_groups_to_the_same_routes_by_any_number_of_helpers() {
    let changed = |customers, capacity, change: fn(&mut Problem)| {
        let mut problem = uniform(customers, 1000.0, capacity).problem().clone();
        change(&mut problem);
        Instance::new(problem).unwrap()
    };
    let split = |problem: &mut Problem| {
        problem.split = true;
        problem.demands[1..]
            .iter_mut()
            .enumerate()
            .for_each(|(index, demand)| *demand = 1.0 + (index % 13) as f64);
    };
    let instances = [
        uniform(2900, 1000.0, 15.0),
        uniform(1500, 1000.0, 380.0),
        changed(1500, 11.0, split),
        changed(2900, 2900.0, |problem| problem.single_route = true),
    ];
    let parameters = Parameters { effort: 0.03, reruns: Some(9), ..Parameters::default() };
    // At this effort all but the first have too few steps for their relaxation, so no helper gets their bound.
    for (instance, bound_jobs) in instances.into_iter().zip([1, 0, 0, 0]) {
        let expected = solve(&instance, &parameters).unwrap();
        let whole = |route: &Vec<usize>| route.iter().map(|&customer| instance.demand(customer)).collect();
        let units: Vec<Vec<u64>> = match &expected.deliveries {
            Some(amounts) => {
                amounts.iter().map(|route| route.iter().map(|&it| it as u64).collect()).collect()
            }
            None => expected.routes.iter().map(whole).collect(),
        };
        assert!(is_feasible(&instance, &from_units(&expected.routes, &units)));
        assert!(expected.costs.polished < expected.costs.rerun && expected.reruns.tried == 9);
        for helpers in [1, 3] {
            let events = drive(&instance, &parameters, Driving { helpers, ..Driving::default() });
            assert_eq!(result(&events), expected, "{helpers} helpers");
            let count = |test: fn(&Job) -> bool| {
                events.iter().filter(|event| matches!(event, Event::Delegate { job } if test(job))).count()
            };
            assert!(count(|job| matches!(job, Job::Group(_))) >= 40);
            assert_eq!(count(|job| matches!(job, Job::Bound)), bound_jobs);
        }
    }
}

#[test]
fn a_helper_finds_the_same_bound_on_long_routes_with_split_delivery_and_on_a_tour() {
    let long = uniform(200, 1000.0, 50.0).problem().clone();
    let split = Problem { split: true, demands: [vec![0.0], vec![7.0; 200]].concat(), ..long.clone() };
    let tour = Problem { single_route: true, capacity: 200.0, ..long.clone() };
    for problem in [long, split, tour] {
        let instance = Instance::new(problem).unwrap();
        let events = drive(&instance, &parameters(), Driving { helpers: 2, ..Driving::default() });
        let is_bound = |event: &&Event| matches!(event, Event::Delegate { job: Job::Bound });
        assert_eq!(events.iter().filter(is_bound).count(), 1);
        assert_eq!(result(&events), solve(&instance, &parameters()).unwrap());
    }
}

#[test]
fn a_helper_starts_on_the_bound_unless_the_effort_is_too_small_for_its_relaxation() {
    let instance = uniform(1500, 1000.0, 380.0);
    let starts_on_bound = |effort| {
        let mut solver = Solver::new(&instance, &Parameters { effort, ..Parameters::default() }).unwrap();
        let mut driver = Driver::new(Driving { helpers: 2, ..Driving::default() });
        let mut events = std::iter::repeat_with(|| driver.advance(&mut solver, || 0.0).unwrap()).flatten();
        matches!(
            events.find(|event| matches!(event, Event::Delegate { .. })),
            Some(Event::Delegate { job: Job::Bound })
        )
    };
    assert_eq!([1.0, 0.01].map(starts_on_bound), [true, false]);
}

#[test]
fn long_routes_stay_feasible_through_their_contraction() {
    let mut even = uniform(1400, 1000.0, 400.0).problem().clone();
    even.demands[1..].iter_mut().enumerate().for_each(|(index, demand)| *demand = (index % 7) as f64);
    // Three customers fill a vehicle each, so a group may be a single customer.
    let mut uneven = uniform(1400, 1000.0, 1400.0).problem().clone();
    uneven.demands[1..4].fill(1400.0);
    let parameters = Parameters { effort: 0.15, reruns: Some(0), ..Parameters::default() };
    for problem in [even, uneven] {
        let instance = Instance::new(problem).unwrap();
        let solution = result(&drive(&instance, &parameters, Driving { helpers: 2, ..Driving::default() }));
        let loads = |route: &Vec<usize>| route.iter().map(|&customer| instance.demand(customer)).collect();
        let units: Vec<Vec<u64>> = solution.routes.iter().map(loads).collect();
        assert!(is_feasible(&instance, &from_units(&solution.routes, &units)));
        assert!(solution.cost < solution.costs.lifted, "{:?}", solution.costs);
    }
}

#[test]
fn groups_keep_to_a_time_limit() {
    use std::sync::atomic::{AtomicU32, Ordering};
    static TICKS: AtomicU32 = AtomicU32::new(0);
    let clock = || f64::from(TICKS.fetch_add(1, Ordering::Relaxed)) / 20_000.0;
    let parameters = Parameters { time_limit: Some(1.0), reruns: Some(4), ..Parameters::default() };
    let mut solver = Solver::with_clock(&uniform(1500, 1000.0, 15.0), &parameters, Some(clock)).unwrap();
    let (mut driver, mut groups) = (Driver::new(Driving::default()), 0);
    while stages(&driver.advance(&mut solver, clock).unwrap()) != [Stage::Polish] {}
    while !solver.polish().unwrap().done {
        // Each group takes a fiftieth of the limit, however few its steps.
        groups += 1;
        TICKS.fetch_add(400, Ordering::Relaxed);
    }
    let costs = solver.solution().unwrap().costs;
    assert!((20..50).contains(&groups) && clock() < 1.05 && costs.polished < costs.rerun, "{groups} groups");
}

#[test]
fn polishing_again_after_the_end_gives_what_one_more_extra_polish_does() {
    let (instance, parameters) = (uniform(150, 100.0, 9.0), Parameters { effort: 0.005, ..parameters() });
    let (mut solver, mut driver) =
        (Solver::new(&instance, &parameters).unwrap(), Driver::new(Driving::default()));
    let mut costs = Vec::new();
    for extra_polishes in 0..3 {
        while !matches!(driver.advance(&mut solver, || 0.0).unwrap().last(), Some(Event::Done)) {}
        let fresh = solve(&instance, &Parameters { extra_polishes, ..parameters.clone() }).unwrap();
        assert_eq!(solver.solution().unwrap(), fresh);
        costs.push(fresh.cost);
        driver.polish_again(&mut solver);
    }
    assert!(costs[0] > costs[1] && costs[1] >= costs[2], "{costs:?}");
}

#[test]
fn routes_that_meet_the_bound_get_no_more_work() {
    let points: Vec<[f64; 2]> =
        (0..=1000).map(|point| if point == 0 { [0.0; 2] } else { [30.0, 50.0] }).collect();
    let demands: Vec<f64> = (0..=1000).map(|point| f64::from(point > 0)).collect();
    for distances in [Distances::Exact, Distances::Rounded] {
        let problem = Problem { distances, ..plane(&points, &demands, 7.0, false).problem().clone() };
        let mut solver = Solver::new(&Instance::new(problem).unwrap(), &Parameters::default()).unwrap();
        let mut driver = Driver::new(Driving::default());
        while stages(&driver.advance(&mut solver, || 0.0).unwrap()) != [Stage::Rerun] {}
        let done = [solver.rerun(), solver.polish(), solver.bound()].map(|progress| progress.unwrap().done);
        let solution = solver.solution().unwrap();
        assert_eq!(
            (done, solution.optimal, solution.routes.len(), solution.reruns.tried),
            ([true; 3], true, 143, 0)
        );
    }
}

fn events_to_the_end(driver: &mut Driver, solver: &mut Solver) -> Vec<Event> {
    let mut events = Vec::new();
    while !matches!(events.last(), Some(Event::Done)) {
        events.extend(driver.advance(solver, || 0.0).unwrap());
    }
    events
}

#[test]
fn a_proof_follows_a_finished_solve_and_goes_on_when_it_gets_more_steps() {
    let instance = uniform(40, 100.0, 14.0);
    let parameters = Parameters { polish: false, effort: 0.01, density: Some(1.0), ..parameters() };
    let mut solver = Solver::new(&instance, &parameters).unwrap();
    let mut driver = Driver::new(Driving { outputs: true, ..Driving::default() });
    let before = result(&events_to_the_end(&mut driver, &mut solver));
    assert!(before.proof.is_none() && !before.optimal);

    driver.prove(&mut solver, ProofGoal { gap: 0.0, steps: Some(1e6) }).unwrap();
    let short = result(&events_to_the_end(&mut driver, &mut solver));
    assert_eq!((short.proof.unwrap().outcome, short.optimal), (ProofOutcome::OutOfSteps, false));

    driver.prove(&mut solver, ProofGoal { gap: 0.0, steps: None }).unwrap();
    assert_eq!(result(&driver.stop(&mut solver).unwrap()).proof.unwrap().outcome, ProofOutcome::Stopped);

    driver.prove(&mut solver, ProofGoal { gap: 0.0, steps: None }).unwrap();
    let events = events_to_the_end(&mut driver, &mut solver);
    let after = result(&events);
    assert_eq!((stages(&events), after.proof.unwrap().outcome), (vec![Stage::Proof], ProofOutcome::Reached));
    assert!(after.optimal && after.cost < before.cost && after.costs == before.costs);

    let records =
        outputs(&events).filter_map(|it| if let Output::Proof(record) = it { Some(record) } else { None });
    let record = records.last().unwrap();
    assert!(record.rounds.is_sorted_by(|a, b| a.limit < b.limit && a.bound <= b.bound));
    assert!(crate::prices::meets(record.rounds.last().unwrap().bound, after.cost));
    assert!(record.edges.len() < 40 * 41 / 4, "most edges are struck out");
    for route in &after.routes {
        for pair in [&[0], &route[..], &[0]].concat().windows(2) {
            assert!(
                record.edges.iter().any(|edge| [edge.from, edge.to] == pair || [edge.to, edge.from] == pair)
            );
        }
    }
}

#[test]
fn tables_that_run_out_of_time_give_routes_and_claim_nothing() {
    use std::sync::atomic::{AtomicU32, Ordering};
    static TICKS: AtomicU32 = AtomicU32::new(0);
    let clock = || f64::from(TICKS.fetch_add(1, Ordering::Relaxed)) / 200.0;
    let (instance, timed) = (uniform(150, 100.0, 9.0), Parameters { time_limit: Some(1.0), ..parameters() });
    let solved = |parameters: Parameters| {
        Solver::with_clock(&instance, &parameters, Some(clock)).unwrap().finish().unwrap()
    };
    let exact = solved(Parameters { exact: true, clusterings: Some(1), ..timed.clone() });
    assert!(exact.cut.hurried && !exact.optimal && exact.guarantee.unmet == [Condition::BoundedTable]);

    let priced = solved(Parameters { gap: Some(0.0), ..timed });
    assert_eq!((priced.proof.unwrap().outcome, priced.optimal), (ProofOutcome::OutOfTime, false));
    assert!(0.0 < priced.lower_bound && priced.lower_bound < priced.cost);
}

#[test]
fn exact_tables_that_give_up_claim_nothing_even_if_the_bounded_table_cuts_no_row() {
    let parameters = Parameters { exact: true, ..Parameters::default() };
    let mut solver = Solver::new(&uniform(1, 100.0, 9.0), &parameters).unwrap();
    let mut driver = Driver::new(Driving::default());
    driver.hurry(&mut solver);
    let solution = result(&events_to_the_end(&mut driver, &mut solver));
    assert_eq!((solution.cut.rows, solution.guarantee.unmet), (0, vec![Condition::BoundedTable]));
}

#[test]
fn a_hurried_exact_solve_gives_routes_without_the_guarantee() {
    let parameters = Parameters { exact: true, effort: 0.01, ..Parameters::default() };
    let mut solver = Solver::new(&uniform(150, 100.0, 9.0), &parameters).unwrap();
    let mut driver = Driver::new(Driving::default());
    driver.hurry(&mut solver);
    let solution = result(&events_to_the_end(&mut driver, &mut solver));
    assert!(solution.cut.hurried && solution.guarantee.unmet == [Condition::BoundedTable]);
}
