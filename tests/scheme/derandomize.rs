use crate::instances::{Kind, plane, random_instance, uniform};
use crate::support::{parameters, run};
use portal_routes::scheme::{Draw, FamilyKind, Hierarchy, cluster};
use portal_routes::{Point, Solver};
use std::collections::BTreeSet;

fn partitions(hierarchy: &Hierarchy) -> BTreeSet<(usize, Vec<Point>)> {
    hierarchy.clusters.iter().map(|cluster| (cluster.level, cluster.members.clone())).collect()
}

#[test]
fn a_family_of_all_clusterings_has_each_outcome_once() {
    let mut sizes = Vec::new();
    for seed in 0..40 {
        let mut run = run(
            random_instance(seed, Kind::Unsplit, 2 + seed as usize % 4),
            parameters(|p| p.scale = 2 + seed % 5),
        );
        let outcome = run.solver.finish().unwrap().derandomization;
        if outcome.family == FamilyKind::All {
            let family: BTreeSet<_> =
                (0..outcome.size).map(|index| partitions(run.solver.cluster(index).unwrap())).collect();
            assert_eq!([family.len() as u32, outcome.tried], [outcome.size; 2]);
            assert!(run.solver.cluster(outcome.size).is_err());
            for index in 0..300 {
                let random = cluster(run.instance.metric(), &run.nets, &Draw::seeded(&run.nets, 7, index));
                assert!(family.contains(&partitions(&random)));
            }
            sizes.push(outcome.size);
        }
    }
    assert!(sizes.len() > 20 && sizes.iter().any(|&size| size > 5), "{sizes:?}");
}

#[test]
fn a_seeded_family_keeps_its_best_trial() {
    let mut run =
        run(uniform(40, 100.0, 7.0), parameters(|p| (p.clusterings, p.density) = (Some(6), Some(2.0))));
    let steps: Vec<_> = (0..6).map(|_| run.solver.derandomize().unwrap()).collect();
    assert!(steps.iter().all(|step| step.family == FamilyKind::Seeded && step.done == (step.tried == 6)));
    let costs: Vec<f64> = steps.iter().map(|step| step.trial.as_ref().unwrap().cost).collect();
    assert_eq!(costs[0], run.lifted.cost);
    assert!(costs.iter().any(|&cost| cost != costs[0]));
    let solution = run.solver.solution().unwrap();
    assert_eq!(solution.cost, costs.iter().copied().fold(f64::INFINITY, f64::min));
    assert_eq!(solution.cost, costs[solution.derandomization.best as usize]);

    // Going through another clustering gives its trial again, and leaves the result alone.
    run.solver.cluster(4).unwrap();
    run.solver.list_portals().unwrap();
    run.solver.run_dp(usize::MAX).unwrap();
    assert_eq!(run.solver.lift().unwrap().cost, costs[4]);
    assert_eq!(run.solver.solution().unwrap(), solution);
}

#[test]
fn trials_may_run_anywhere_and_come_back_in_any_order_but_only_once_and_whole() {
    let (instance, parameters) = (uniform(30, 100.0, 7.0), parameters(|p| p.clusterings = Some(5)));
    let solver = || Solver::new(&instance, &parameters).unwrap();
    let mut main = solver();
    let trials: Vec<_> =
        std::iter::from_fn(|| main.next_trial()).map(|index| solver().run_trial(index).unwrap()).collect();
    let (mut short, mut cheap, mut stray) = (trials[0].clone(), trials[0].clone(), trials[0].clone());
    short.routes[0].pop();
    cheap.cost -= 1.0;
    stray.routes[0][0] = 99;
    assert!([short, cheap, stray].into_iter().all(|trial| main.accept_trial(trial).is_err()));
    for trial in trials.into_iter().rev() {
        main.accept_trial(trial.clone()).unwrap();
        assert!(main.accept_trial(trial).is_err());
    }
    assert_eq!(main.finish().unwrap(), solver().finish().unwrap());
}

#[test]
fn an_exact_trial_does_not_depend_on_the_trials_run_before_it() {
    // A grid has many optima, so a guide from another clustering would show.
    let points: Vec<[f64; 2]> = (0..12).map(|i| [f64::from(i % 4), f64::from(i / 4)]).collect();
    let demands: Vec<f64> = (0..12).map(|i| f64::from(i.min(1))).collect();
    let instance = plane(&points, &demands, 4.0, false);
    let parameters = parameters(|p| (p.exact, p.scale, p.clusterings) = (true, 2, Some(6)));
    let solver = || Solver::new(&instance, &parameters).unwrap();
    let mut one = solver();
    for index in 0..6 {
        assert_eq!(one.run_trial(index).unwrap(), solver().run_trial(index).unwrap());
    }
}

#[test]
fn a_trial_that_is_still_out_is_run_here_and_may_yet_come_back_once() {
    let instance = crate::instances::uniform(30, 100.0, 7.0);
    let mut parameters = portal_routes::Parameters::default();
    (parameters.clusterings, parameters.effort) = (Some(3), 0.05);
    let mut solver = portal_routes::Solver::new(&instance, &parameters).unwrap();
    let (first, lost) = (solver.next_trial().unwrap(), solver.next_trial().unwrap());
    let (first, late) = (solver.run_trial(first).unwrap(), solver.run_trial(lost).unwrap());
    solver.accept_trial(first).unwrap();

    let done: Vec<bool> = (0..2).map(|_| solver.derandomize().unwrap().done).collect();
    assert_eq!(done, [false, true]);
    assert_eq!(solver.accept_trial(late.clone()).unwrap().tried, 3);
    assert!(solver.accept_trial(late).is_err());
    assert_eq!(solver.finish().unwrap(), portal_routes::solve(&instance, &parameters).unwrap());
}

#[test]
fn dice_by_hand_set_the_first_clustering_and_no_other() {
    let instance = uniform(40, 100.0, 7.0);
    let [mut thrown, mut by_hand] = [(None, vec![]), (Some(1.25), vec![31, 4, 31, 17])]
        .map(|dice| run(instance.clone(), parameters(|p| (p.mu, p.order) = dice)));
    let [seeds, own] = [&mut thrown, &mut by_hand].map(|run| run.solver.cluster(0).unwrap().clone());
    let rest = seeds.order.iter().filter(|site| ![31, 4, 17].contains(site));
    assert_eq!((own.mu, &own.order), (1.25, &[31, 4, 17].iter().chain(rest).copied().collect()));
    assert_eq!(thrown.solver.cluster(1).unwrap(), by_hand.solver.cluster(1).unwrap());

    for (mu, order) in [(Some(2.0), vec![]), (Some(0.5), vec![]), (None, vec![41])] {
        assert!(Solver::new(&instance, &parameters(|p| (p.mu, p.order) = (mu, order))).is_err());
    }
}
