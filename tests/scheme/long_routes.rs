//! The bounded table where ends wait. Costs are held against the lower bound or the polish, with room to spare.

use crate::instances::{plane, uniform};
use crate::support::{Run, assert_close, assert_solves, parameters, run, tour};
use portal_routes::scheme::LegKind;
use portal_routes::{Instance, Parameters, solve};

fn one_pass(instance: Instance, change: impl FnOnce(&mut Parameters)) -> Run {
    let parameters = parameters(|parameters| {
        parameters.effort = 1.0;
        change(parameters);
    });
    let run = run(instance, parameters);
    assert_solves(&run.instance, &run.solver.solution().unwrap());
    assert_close(run.trace.legs.iter().map(|leg| run.instance.cost(leg.from, leg.to)).sum(), run.trace.cost);
    run
}

fn polished(instance: &Instance) -> f64 {
    solve(instance, &parameters(|it| (it.polish, it.effort, it.reruns) = (true, 0.2, Some(0)))).unwrap().cost
}

#[test]
fn a_tour_leaves_the_root_as_one_route_that_was_mostly_glued_below_it() {
    let Run { instance, hierarchy, trace, lifted, .. } = one_pass(tour(400), |_| ());
    assert_eq!(trace.routes.len(), 1);
    assert!(lifted.cost < 1.1 * polished(&instance));
    let size = |cluster: usize| hierarchy.clusters[cluster].members.len();
    let glued_below =
        trace.legs.iter().filter(|leg| leg.kind == LegKind::Glue && size(leg.cluster) < size(0));
    assert!(glued_below.count() > 300);
}

#[test]
fn every_cluster_that_holds_all_customers_has_the_finished_routes() {
    let mut below_root = 0;
    for seed in 0..6 {
        let Run { solver, hierarchy, trace, .. } = one_pass(tour(60), |it| (it.scale, it.seed) = (2, seed));
        let all = hierarchy.clusters[0].members.len();
        for cluster in (1..hierarchy.clusters.len()).filter(|&id| hierarchy.clusters[id].members.len() == all)
        {
            let rows = solver.table(cluster, 0, usize::MAX).unwrap().rows;
            assert_eq!(
                rows.iter().map(|row| (row.segments.len(), row.cost)).collect::<Vec<_>>(),
                [(0, trace.cost)]
            );
            below_root += 1;
        }
    }
    assert!(below_root > 0, "the clusterings must have such a cluster");
}

#[test]
fn few_long_routes_make_no_star_of_needless_trips() {
    for (customers, routes) in [(200, 3), (400, 6)] {
        let capacity = (1.05 * customers as f64 / routes as f64).ceil();
        let Run { instance, lifted, .. } = one_pass(uniform(customers, 100.0, capacity), |_| ());
        assert!(lifted.routes.len() <= routes + 2);
        assert!(lifted.cost < 1.15 * polished(&instance));
    }
}

#[test]
fn a_small_m_costs_about_the_detours_that_good_routes_would_make() {
    let with_density =
        |density| one_pass(uniform(400, 100.0, 105.0), |it| (it.scale, it.density) = (3, density));
    let (dense, sparse) = (with_density(None), with_density(Some(4.0)));
    // The good routes, taken to the nearest portal at every border that they cross.
    let climb = |from: usize, other: usize| {
        let clusters = sparse.hierarchy.clusters.iter().zip(&sparse.portals.of_cluster).rev();
        let left = clusters
            .filter(|(cluster, _)| cluster.members.contains(&from) && !cluster.members.contains(&other));
        left.fold((from, 0.0), |(at, cost), (_, portals)| {
            let ways = portals.iter().map(|&portal| (portal, cost + sparse.instance.cost(at, portal)));
            ways.min_by(|a, b| a.1.total_cmp(&b.1)).unwrap()
        })
    };
    let patched = dense.trace.legs.iter().map(|leg| match leg.kind {
        LegKind::Depot => dense.instance.cost(leg.from, leg.to),
        _ => {
            let (a, b) = (climb(leg.from, leg.to), climb(leg.to, leg.from));
            a.1 + dense.instance.cost(a.0, b.0) + b.1
        }
    });
    let patched: f64 = patched.sum();
    assert!(patched > 1.3 * dense.trace.cost, "portals must matter in the instance");
    assert!(sparse.trace.cost < 1.15 * patched, "{} against {patched}", sparse.trace.cost);
    assert!(sparse.lifted.cost < 1.35 * dense.lifted.cost && sparse.lifted.routes.len() <= 6);
}

#[test]
fn clumps_that_no_candidate_edge_joins_share_a_route() {
    let scatter = uniform(200, 10.0, 200.0).problem().points.clone();
    let place = |(point, [x, y]): (usize, [f64; 2])| {
        if point == 0 { [0.0, 0.0] } else { [1e4 + x, y + 300.0 * (point % 4) as f64] }
    };
    let points: Vec<_> = scatter.into_iter().enumerate().map(place).collect();
    let demands: Vec<_> = (0..=200).map(|point| f64::from(point.min(1))).collect();
    let run = one_pass(plane(&points, &demands, 200.0, false), |it| it.epsilon = 0.001);
    assert_eq!(run.lifted.routes.len(), 1);
}
