use super::instances::uniform;
use crate::solver::driver::{Driver, Driving, Event, Output, Stage};
use crate::solver::schedule::draft;
use crate::{Instance, Parameters, Solution, Solver, solve};

fn parameters() -> Parameters {
    Parameters { clusterings: Some(6), effort: 0.1, ..Parameters::default() }
}

/// Every event. A delegated trial comes back only when the driver waits, the latest first.
fn drive(instance: &Instance, parameters: &Parameters, driving: Driving) -> Vec<Event> {
    let [mut solver, mut helper] = [(); 2].map(|()| Solver::new(instance, parameters).unwrap());
    let (mut driver, mut events, mut delegated) = (Driver::new(driving), Vec::new(), Vec::new());
    while !matches!(events.last(), Some(Event::Done)) {
        for event in driver.advance(&mut solver, || 0.0).unwrap() {
            match event {
                Event::Delegate { index } => delegated.push(index),
                Event::Waiting => {
                    let trial = helper.run_trial(delegated.pop().unwrap()).unwrap();
                    driver.accept(&mut solver, trial).unwrap();
                }
                _ => {}
            }
            assert!(delegated.len() <= driving.helpers as usize);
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
fn a_stop_gives_the_routes_so_far_if_there_are_any() {
    let instance = uniform(40, 100.0, 7.0);
    let stopped_at = |wanted: Stage| {
        let (mut solver, mut driver) =
            (Solver::new(&instance, &parameters()).unwrap(), Driver::new(Driving::default()));
        while stages(&driver.advance(&mut solver, || 0.0).unwrap()) != [wanted] {}
        driver.stop(&solver).unwrap()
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
