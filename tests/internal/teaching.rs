//! What the page's Portals and DP chapters ask of a solver.

use super::instances::uniform;
use crate::{Parameters, Solver};

fn solver(complete: bool) -> Solver {
    let parameters = Parameters { scale: 2, density: Some(1.5), complete, ..Parameters::default() };
    let mut solver = Solver::new(&uniform(12, 100.0, 5.0), &parameters).unwrap();
    solver.round();
    solver.build_nets().unwrap();
    solver.cluster(0).unwrap();
    solver.list_portals().unwrap();
    solver.run_dp(usize::MAX).unwrap();
    solver
}

#[test]
fn an_edge_that_crosses_a_border_takes_the_portal_that_adds_least() {
    let (mut solver, instance) = (solver(false), uniform(12, 100.0, 5.0));
    let (hierarchy, portals) = (solver.cluster(0).unwrap().clone(), solver.list_portals().unwrap().clone());
    let edges: Vec<_> = (0..=13).flat_map(|a| (0..a).map(move |b| [a, b])).collect();
    let mut detours = 0;
    for (id, cluster) in hierarchy.clusters.iter().enumerate() {
        let inside = cluster.members.iter().filter(|&&site| site > 0).count();
        let crossings = solver.crossings(id, &edges).unwrap();
        assert_eq!(crossings.len(), inside * (12 - inside));
        for found in crossings {
            let through =
                |&portal: &usize| instance.cost(found.inside, portal) + instance.cost(portal, found.outside);
            let least = portals.of_cluster[id].iter().filter(|&&site| site > 0).map(through).reduce(f64::min);
            assert!(least.is_none_or(|least| (found.straight + found.detour - least).abs() < 1e-9));
            detours += usize::from(found.detour > 0.0);
        }
    }
    assert!(detours > 10);
}

#[test]
fn a_bounded_solvers_small_tables_are_those_of_a_complete_one() {
    let (bounded, complete) = (solver(false), solver(true));
    let small: Vec<_> = (0..).map_while(|id| Some((id, bounded.small_tables(id).ok()?))).collect();
    assert!(small[0].1.is_none() && small.iter().filter(|(_, tables)| tables.is_some()).count() > 12);
    for (id, tables) in small.into_iter().filter_map(|(id, tables)| Some((id, tables?))) {
        assert_eq!(tables.fill.tables.table(id, 0, 10_000), complete.table(id, 0, 10_000).ok());
    }
}
