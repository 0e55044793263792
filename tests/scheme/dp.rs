use crate::instances::{Kind, RULES, plane, random_instance, uniform};
use crate::support::{Run, assert_close, closed, length, parameters, run, runs, until_portals};
use portal_routes::Point;
use std::collections::BTreeSet;

fn walks(run: &Run) -> Vec<Vec<Point>> {
    run.trace
        .routes
        .iter()
        .map(|stops| closed(&stops.iter().map(|stop| stop.at).collect::<Vec<_>>()))
        .collect()
}

/// Whether the edge crosses every border at a portal. The depot is a portal of every cluster.
fn respects_portals(run: &Run, from: Point, to: Point) -> bool {
    let mut clusters = run.hierarchy.clusters.iter().zip(&run.portals.of_cluster);
    from == 0
        || to == 0
        || clusters.all(|(cluster, portals)| match [from, to].map(|end| cluster.members.contains(&end)) {
            [true, false] => portals.contains(&from),
            [false, true] => portals.contains(&to),
            _ => true,
        })
}

#[test]
fn traced_routes_cross_borders_only_at_portals_and_cost_what_the_table_says() {
    let mut detours = 0;
    for run in runs() {
        let walks = walks(&run);
        assert!(
            walks
                .iter()
                .flat_map(|walk| walk.windows(2))
                .all(|edge| respects_portals(&run, edge[0], edge[1]))
        );
        assert_close(walks.iter().map(|walk| length(&run.instance, walk)).sum(), run.trace.cost);
        assert_eq!(
            run.solver.table(0, 0, 9).unwrap().rows.iter().map(|row| row.cost).collect::<Vec<_>>(),
            [run.trace.cost]
        );
        assert_close(
            run.trace.legs.iter().map(|leg| run.instance.cost(leg.from, leg.to)).sum(),
            run.trace.cost,
        );
        detours += run.trace.routes.iter().flatten().filter(|stop| stop.customer.is_none()).count();
    }
    assert!(detours > 50, "the instances must exercise portals");
}

#[test]
fn lifted_routes_are_feasible_and_cut_the_detours() {
    for Run { instance, solver, rounded, trace, lifted, .. } in runs() {
        let solution = solver.solution().unwrap();
        crate::support::assert_solves(&instance, &solution);
        assert_eq!((&solution.routes, solution.cost), (&lifted.routes, lifted.cost));
        assert!(
            trace
                .routes
                .iter()
                .flatten()
                .all(|stop| stop.customer.is_none_or(|c| rounded.site_of[c] == stop.at))
        );
        if instance.costs_are_metric() {
            let visits = trace.routes.iter().flatten().filter(|stop| stop.customer.is_some()).count() as f64;
            // ATT and GEO round their own lengths up, as the ceiling rule does.
            let step = if lifted.cost.fract() == 0.0 { rounded.unit.ceil() } else { rounded.unit };
            assert!(lifted.through_sites <= lifted.through_portals * (1.0 + 1e-12));
            assert!(lifted.cost <= lifted.through_sites * (1.0 + 1e-12) + 2.0 * visits * step);
        }
    }
}

#[test]
fn every_cell_costs_what_its_paths_do_and_ends_in_portals() {
    for Run { instance, solver, hierarchy, portals, trace, .. } in runs() {
        for (id, cluster) in hierarchy.clusters.iter().enumerate() {
            let table = solver.table(id, 0, usize::MAX).unwrap();
            assert!(
                table.kept == table.rows.len() && table.kept <= solver.plan().used.width.unwrap() as usize
            );
            let configurations = table.rows.iter().map(|row| {
                let mut segments: Vec<_> =
                    row.segments.iter().map(|s| (s.portal_in, s.portal_out, s.load.to_bits())).collect();
                segments.sort_unstable();
                segments
            });
            assert_eq!(configurations.collect::<BTreeSet<_>>().len(), table.kept);
            for row in &table.rows {
                let detail = solver.row(id, row.row).unwrap();
                assert_close(
                    detail.paths.iter().chain(&detail.finished).map(|path| length(&instance, path)).sum(),
                    row.cost,
                );
                assert!(
                    detail.paths.iter().flatten().all(|site| *site == 0 || cluster.members.contains(site))
                );
                for (segment, path) in row.segments.iter().zip(&detail.paths) {
                    assert_eq!([segment.portal_in, segment.portal_out], [path[0], path[path.len() - 1]]);
                    assert_eq!(segment.depot, segment.portal_in == 0);
                    assert!(segment.depot || portals.of_cluster[id].contains(&segment.portal_in));
                    assert!(portals.of_cluster[id].contains(&segment.portal_out));
                }
                let children = detail
                    .children
                    .iter()
                    .map(|child| solver.table(child.cluster, child.row, 1).unwrap().rows[0].cost);
                assert!(children.sum::<f64>() <= row.cost * (1.0 + 1e-12));
            }
            let winning = solver.row(id, trace.winners[id]).unwrap().children;
            assert!(winning.iter().all(|child| trace.winners[child.cluster] == child.row));
        }
    }
}

/// The optimum over the routes that respect portals, by shortest walks and every order of the customers.
fn portal_respecting_optimum(run: &Run) -> f64 {
    let (points, problem) = (run.instance.customers() + 1, run.instance.problem());
    let mut walk = vec![vec![f64::INFINITY; points]; points];
    for (&a, &b) in run.rounded.sites.iter().flat_map(|a| run.rounded.sites.iter().map(move |b| (a, b))) {
        if respects_portals(run, a, b) {
            walk[a][b] = run.instance.cost(a, b);
        }
    }
    for via in 0..points {
        for (a, b) in (0..points).flat_map(|a| (0..points).map(move |b| (a, b))) {
            walk[a][b] = walk[a][b].min(walk[a][via] + walk[via][b]);
        }
    }
    let site = |point: Point| run.rounded.site_of[point];
    let lower =
        (0..points).flat_map(|a| (0..a).map(move |b| (a, b))).map(|(a, b)| walk[site(a)][site(b)]).collect();
    let metric = portal_routes::metric::MetricSpec::Matrix { lower };
    crate::instances::optimum(
        &portal_routes::Instance::new(portal_routes::Problem { metric, ..problem.clone() }).unwrap(),
    )
}

#[test]
fn an_uncut_table_gives_the_best_routes_that_respect_portals() {
    let mut dearer = 0;
    // These seeds have exact distances in a true metric.
    for seed in (0..60).flat_map(|round| (0..4).map(move |metric| RULES * round + metric)) {
        let run = run(
            random_instance(seed, Kind::Unsplit, 6),
            parameters(|parameters| {
                (parameters.width, parameters.seed) = (Some(100_000), seed);
                parameters.density = Some([1.0, 1.0, 1.5][(seed / RULES) as usize % 3]);
                parameters.epsilon = [0.01, 0.02, 0.05, 1.0][(seed / RULES) as usize % 4];
                parameters.scale = [2, 3, 4, 6, 2][(seed / RULES) as usize % 5];
            }),
        );
        assert_eq!(run.solver.solution().unwrap().cut, Default::default());
        assert_close(run.trace.cost, portal_respecting_optimum(&run));
        dearer += usize::from(
            run.trace.cost > crate::instances::optimum(&run.instance) * 1.001 && run.parameters.epsilon < 1.0,
        );
    }
    assert!(dearer > 20, "portals must matter in the instances");
}

#[test]
fn a_net_points_unit_demands_are_shared_among_routes() {
    // Three places with two units each, and two vehicles for three: one place has to be shared.
    let places = [[100.0, -10.0], [100.0, 0.0], [100.0, 10.0]];
    let points: Vec<[f64; 2]> = [[0.0, 0.0]].into_iter().chain(places).chain(places).collect();
    let Run { rounded, trace, .. } =
        run(plane(&points, &[0.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0], 3.0, false), parameters(|_| ()));
    assert_eq!(rounded.demands, [0.0, 2.0, 2.0, 2.0]);
    assert_eq!(
        trace.routes.iter().map(|stops| stops.iter().filter(|stop| stop.at == 2).count()).collect::<Vec<_>>(),
        [1, 1]
    );
}

#[test]
fn the_lightness_caps_a_configurations_length() {
    let longest = |lightness| {
        let run = run(uniform(80, 100.0, 40.0), parameters(|parameters| parameters.lightness = lightness));
        let solution = run.solver.solution().unwrap();
        crate::support::assert_solves(&run.instance, &solution);
        assert_eq!(solution.cut.segments > 0, lightness.is_some());
        let rows = (0..run.hierarchy.clusters.len())
            .flat_map(|id| run.solver.table(id, 0, usize::MAX).unwrap().rows);
        rows.map(|row| row.segments.len()).max().unwrap()
    };
    assert!(longest(None) > 4);
    assert_eq!([longest(Some(1)), longest(Some(2))], [2, 4]);
}

#[test]
fn a_merge_at_a_time_completes_each_cluster_once_after_its_children() {
    let whole = run(uniform(40, 100.0, 8.0), parameters(|_| ()));
    let mut solver = until_portals(&whole.instance, &whole.parameters);
    let mut complete = BTreeSet::new();
    for merge in 1..=39 {
        let progress = solver.run_dp(1).unwrap();
        for table in progress.completed {
            assert!(
                whole.hierarchy.clusters[table.cluster].children.iter().all(|child| complete.contains(child))
            );
            assert!(complete.insert(table.cluster));
        }
        assert_eq!((progress.done, solver.table(0, 0, 1).is_ok()), (merge == 39, merge == 39));
    }
    assert_eq!(complete.len(), whole.hierarchy.clusters.len());
    assert_eq!(solver.trace_back().unwrap(), whole.trace);
}
