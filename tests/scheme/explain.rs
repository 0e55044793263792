//! What the tables tell about a row and a cluster.

use crate::instances::{KINDS, RULES, random_instance, uniform};
use crate::support::{Run, assert_close, complete, length, parameters, run, runs, tour, until_portals};
use portal_routes::scheme::{Cell, LegKind, RowDetail};
use portal_routes::solver::SolveError;
use portal_routes::{Error, Point};

fn complete_runs() -> impl Iterator<Item = Run> {
    (0..RULES).map(|seed| {
        let turn = seed as usize;
        run(
            random_instance(seed, KINDS[turn % 3], 8),
            complete([1.0, 2.0][turn / 3 % 2], [1, 2][turn / 6 % 2]),
        )
    })
}

/// Some rows of every table.
fn cells(run: &Run) -> Vec<(usize, Cell)> {
    let rows = |cluster| {
        let rows = run.solver.table(cluster, 0, usize::MAX).unwrap().rows;
        let stride = rows.len().div_ceil(4);
        rows.into_iter().step_by(stride).map(move |cell| (cluster, cell))
    };
    (0..run.hierarchy.clusters.len()).flat_map(rows).collect()
}

/// That the way has the cell's ends, serves the cluster, and costs what its paths and its interface do.
#[track_caller]
fn assert_leads_to(run: &Run, cluster: usize, cell: &Cell, way: &RowDetail) {
    let ends = |path: &Vec<Point>| [path[0], path[path.len() - 1]];
    assert!(way.paths.iter().map(ends).eq(cell.segments.iter().map(|it| [it.portal_in, it.portal_out])));
    assert_close(
        way.paths.iter().chain(&way.finished).map(|path| length(&run.instance, path)).sum(),
        way.cost,
    );
    let edges = way.interface.edges.iter().map(|edge| edge.cost);
    assert_close(way.interface.cells.iter().map(|cell| cell.cost).chain(edges).sum(), way.cost);
    assert!(way.interface.edges.iter().all(|edge| edge.cost == run.instance.cost(edge.from, edge.to)));

    let members = &run.hierarchy.clusters[cluster].members;
    let mut served = way.customers.concat();
    served.sort_unstable();
    served.dedup();
    let own =
        (1..=run.instance.customers()).filter(|&customer| members.contains(&run.rounded.site_of[customer]));
    assert_eq!(served, own.collect::<Vec<_>>());
}

#[test]
fn an_interface_uses_each_segment_of_the_childrens_rows_once_and_accounts_for_the_cost() {
    let mut glues = 0;
    for run in complete_runs().chain(runs().step_by(3)) {
        for (cluster, cell) in cells(&run) {
            let detail = run.solver.row(cluster, cell.row).unwrap();
            assert_leads_to(&run, cluster, &cell, &detail);
            assert_eq!(detail.cost, cell.cost);
            let key = |child, a: Point, b: Point| (child, a.min(b), a.max(b));
            let mut offered = Vec::new();
            for child in &detail.interface.cells {
                let row = run.solver.table(child.cluster, child.row, 1).unwrap().rows.remove(0);
                assert_eq!(row.cost, child.cost);
                offered.extend(row.segments.iter().map(|it| key(child.cluster, it.portal_in, it.portal_out)));
            }
            let profiles = &detail.interface.profiles;
            let used = profiles
                .iter()
                .flatten()
                .map(|it| key(it.cluster, it.segment.portal_in, it.segment.portal_out));
            let mut used: Vec<_> = used.collect();
            used.sort_unstable();
            offered.sort_unstable();
            assert_eq!(used, offered);
            if !detail.children.is_empty() {
                for (segment, profile) in cell.segments.iter().zip(profiles) {
                    assert_close(profile.iter().map(|it| it.segment.load).sum(), segment.load);
                }
            }
            glues += detail.interface.edges.iter().filter(|edge| edge.kind == LegKind::Glue).count();
        }
    }
    assert!(glues > 500, "{glues}");
}

#[test]
fn rivals_make_the_same_configuration_from_real_rows_at_no_less_cost() {
    let mut dearer = 0;
    for mut run in complete_runs() {
        for (cluster, cell) in cells(&run) {
            let winner = run.solver.row(cluster, cell.row).unwrap();
            let rivals = run.solver.rivals(cluster, cell.row).unwrap().ways;
            assert!(rivals.len() <= 3 && rivals.is_sorted_by(|a, b| a.cost <= b.cost));
            for rival in &rivals {
                assert_leads_to(&run, cluster, &cell, rival);
                assert!(rival.cost >= cell.cost && rival.interface != winner.interface);
                for child in &rival.interface.cells {
                    assert_eq!(run.solver.row(child.cluster, child.row).unwrap().cost, child.cost);
                }
                dearer += usize::from(rival.cost > cell.cost);
            }
        }
        assert_eq!(run.solver.trace_back().unwrap(), run.trace);
    }
    assert!(dearer > 200, "{dearer}");
}

#[test]
fn inner_paths_are_different_orders_that_collapse_into_one_row() {
    let mut collapsed = 0;
    for run in complete_runs() {
        for (cluster, cell) in cells(&run) {
            let ways = match run.solver.inner_paths(cluster, cell.row) {
                Ok(paths) => paths.ways,
                Err(error) => {
                    assert_eq!(error, Error::Solve(SolveError::TooManyInnerPaths { cluster, limit: 6 }));
                    continue;
                }
            };
            assert_eq!(ways[0], run.solver.row(cluster, cell.row).unwrap());
            for (position, way) in ways.iter().enumerate() {
                assert_leads_to(&run, cluster, &cell, way);
                assert!(
                    ways[..position].iter().all(|it| it.cost <= way.cost && it.customers != way.customers)
                );
                assert!(way.children.iter().all(|child| run.solver.row(child.cluster, child.row).is_ok()));
            }
            collapsed += ways.len() - 1;
        }
    }
    assert!(collapsed > 200, "{collapsed}");
}

#[test]
fn table_sizes_are_those_of_the_tables_or_else_upper_bounds() {
    let instance = tour(150);
    let (few, all) = (run(instance.clone(), complete(2.0, 1)), run(instance.clone(), complete(1e15, 1)));
    let unfilled = until_portals(&instance, &few.parameters);
    let (mut counted, mut saved) = (0, 0);
    for cluster in
        (0..few.hierarchy.clusters.len()).filter(|&id| few.hierarchy.clusters[id].members.len() > 2)
    {
        let rows = |run: &Run| run.solver.table(cluster, 0, 0).unwrap().kept as f64;
        let sizes = few.solver.table_sizes(cluster).unwrap();
        assert_eq!(
            (sizes.segments, sizes.with_portals.rows, sizes.with_portals.filled),
            (1, rows(&few), true)
        );
        let customers = |sites: &[usize]| sites.iter().filter(|&&site| site != 0).count();
        assert_eq!(sizes.with_portals.portals, customers(&few.portals.of_cluster[cluster]));
        assert_eq!(sizes.every_point.portals, customers(&few.hierarchy.clusters[cluster].members));
        assert_eq!(unfilled.table_sizes(cluster).unwrap().every_point, sizes.every_point);
        assert!(
            sizes.every_point.rows == rows(&all)
                || !sizes.every_point.filled && sizes.every_point.rows > rows(&all)
        );
        counted += usize::from(!sizes.every_point.filled);
        saved += usize::from(4.0 * sizes.with_portals.rows < sizes.every_point.rows);
    }
    assert!(counted > 0 && saved > 5, "{counted}, {saved}");
}

#[test]
fn explanations_that_cannot_be_given_name_the_cause() {
    let mut bounded = run(uniform(9, 100.0, 3.0), parameters(|_| ())).solver;
    assert_eq!(bounded.rivals(0, 0), Err(SolveError::NeedsComplete { name: "rivals" }.into()));
    assert_eq!(bounded.inner_paths(0, 0), Err(SolveError::NeedsComplete { name: "innerPaths" }.into()));
    assert_eq!(bounded.table_sizes(1).unwrap().segments, 2);
    assert_eq!(bounded.table_sizes(999), Err(SolveError::NoSuchCluster { cluster: 999 }.into()));

    let mut solver = run(uniform(5, 100.0, 3.0), complete(2.0, 1)).solver;
    for (cluster, row) in [(0, 1), (999, 0)] {
        assert_eq!(solver.rivals(cluster, row), Err(SolveError::NoSuchRow { cluster, row }.into()));
        assert_eq!(solver.inner_paths(cluster, row), Err(SolveError::NoSuchRow { cluster, row }.into()));
    }
}
