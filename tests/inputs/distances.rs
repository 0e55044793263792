//! Tables of distances and lists of edges.

use crate::scenes::{choosing, expect_all, expect_refusals, notes, open, problem, random};
use portal_routes::formats::{Routes, read_solution, write_sol, write_vrp};
use portal_routes::metric::MetricSpec;
use portal_routes::{Instance, Parameters, Problem, solve};
use serde_json::json;

fn expected() -> MetricSpec {
    MetricSpec::Matrix { lower: vec![7.0, 9.0, 4.0, 12.0, 11.0, 6.0] }
}

#[test]
fn every_shape_with_names_gives_the_same_distances() {
    let files = [
        ",A,B,C,D\nA,0,7,9,12\nB,7,0,4,11\nC,9,4,0,6\nD,12,11,6,0",
        "Distances in km\nFrom/To;D;C;B;A\nA;12,0;9;7;-\nB;11;4;-;7\nC;6;-;4;9\nD;-;6;11;12",
        ",A,B,C,D\n,km,km,km,km\nA,0,7,9,12\nB,7,0,4,11\nC,9,4,0,6\nD,12,11,6,0",
        ",A,B,C,D\n-,-,-,-,-\nA,0,7,9,12\nB,7,0,4,11\nC,9,4,0,6\nD,12,11,6,0",
        "A B C D\nA 0 7 9 12\nB 7 0 4 11\nC 9 4 0 6\nD 12 11 6 0",
        "A,B,C,D\n0,7,9,12\n7,0,4,11\n9,4,0,6\n12,11,6,0",
        "A,0,7,9,12\nB,7,0,4,11\nC,9,4,0,6\nD,12,11,6,0",
        "city,c1,c2,c3,c4\nA,0,7,9,12\nB,7,0,4,11\nC,9,4,0,6\nD,12,11,6,0",
        ",A,B,C,D\nA,,7,9,12\nB,,,4,11\nC,,,,6\nD,,,,",
        ",A,B,C,D\nA,0,0,0,0\nB,7,0,0,0\nC,9,4,0,0\nD,12,11,6,0",
        "A,0\nB,7,0\nC,9,4,0\nD,12,11,6,0",
        "A\nB,7\nC,9,4\nD,12,11,6",
        "from,to,km\nA,B,7\nA,C,9\nA,D,12\nB,C,4\nB,D,11\nC,D,6",
        "source;target;weight\nA;B;7\nA;C;9\nA;D;12\nB;C;4\nB;D;11\nC;D;6\nD;C;6\nA;B;8",
        "A B 7\nA C 9\nA D 12\nB C 4\nB D 11\nC D 6",
    ];
    let labels = ["A", "B", "C", "D"].map(String::from).to_vec();
    expect_all(
        &files,
        |it| (it.problem.metric, it.problem.labels, it.problem.single_route),
        (expected(), labels, true),
    );
}

#[test]
fn every_shape_without_names_gives_the_same_distances() {
    let files = [
        ",7,9,12\n7,,4,11\n9,4,,6\n12,11,6,",
        "n/a,7,9,12\n7,0,4,11\n9,4,0,6\n12,11,6,0",
        ",101,205,317,430\n101,0,7,9,12\n205,7,0,4,11\n317,9,4,0,6\n430,12,11,6,0",
        "0 7 9 12\n7 0 4 11\n9 4 0 6\n12 11 6 0",
        "4\n9999 7 9 12\n7 9999 4 11\n9 4 9999 6\n12 11 6 9999",
        ",0,1,2,3\n0,0,7,9,12\n1,7,0,4,11\n2,9,4,0,6\n3,12,11,6,0",
        "0,1,2,3\n0,7,9,12\n7,0,4,11\n9,4,0,6\n12,11,6,0",
        "1 0 7 9 12\n2 7 0 4 11\n3 9 4 0 6\n4 12 11 6 0",
        "0\n7 0\n9 4 0\n12 11 6 0",
        "7\n9 4\n12 11 6",
        "0 7 9 12\n0 4 11\n0 6\n0",
        "7 9 12\n4 11\n6",
        "0,7,9,12\n,0,4,11\n,,0,6\n,,,0",
        "3 4 6\n1 2 7\n1 3 9\n1 4 12\n2 3 4\n2 4 11",
        "4 6\n0 1 7\n0 2 9\n0 3 12\n1 2 4\n1 3 11\n2 3 6",
        "[[0, 7, 9, 12], [7, 0, 4, 11], [9, 4, 0, 6], [12, 11, 6, 0]]",
    ];
    expect_all(&files, |it| it.problem.metric, expected());
}

#[test]
fn a_missing_distance_is_the_shortest_path() {
    let files = [
        "from,to,distance\n1,2,7\n2,3,4\n3,4,6",
        "0,7,0,0\n7,0,4,0\n0,4,0,6\n0,0,6,0",
        "0,7,inf,-\n7,0,4,\n,4,0,6\n,,6,0",
    ];
    let lower = vec![7.0, 11.0, 4.0, 17.0, 10.0, 6.0];
    expect_all(
        &files,
        |it| (notes(&it).contains("3 pair(s) have no distance"), it.problem.metric),
        (true, MetricSpec::Matrix { lower }),
    );
    // Two places at one address are 0 apart.
    assert_eq!(open("0,5,5\n5,0,0\n5,0,0").problem.metric, MetricSpec::Matrix { lower: vec![5.0, 5.0, 0.0] });
}

#[test]
fn a_table_may_have_demands_and_another_depot() {
    let file = ",A,B,C,demand,phone\nA,0,7,9,2,1\nB,7,0,4,0,2\nC,9,4,0,3,3";
    let reading = open(file);
    assert_eq!((&reading.problem.demands[..], &reading.problem.labels[0][..]), (&[0.0, 2.0, 3.0][..], "B"));
    assert!(notes(&reading).contains("not used: phone"));
    let moved = choosing(file, json!({"depot": "c"})).unwrap().problem;
    assert_eq!(moved.metric, MetricSpec::Matrix { lower: vec![9.0, 4.0, 7.0] });
}

#[test]
fn a_bad_table_of_distances_is_refused() {
    expect_refusals(&[
        (",A,B,C\nA,0,7,far\nB,7,0,4\nC,9,4,0", "line 2: a distance is \"far\""),
        (",A,B,C\nA,0,7,-9\nB,7,0,4\nC,9,4,0", "line 2: the distance from node 1 to node 3 is negative"),
        ("from,to,distance\nA,B,1\nC,D,1", "the distance between A and C is missing"),
        ("from,to,distance\nA,,1", "line 2: to is missing"),
        (",A,B,C,D,E\nA,0,7,9,1,1\nB,7,0,4,1,1\nC,9,4,0,1,1", "the distance between"),
    ]);
}

fn driven(full: &[f64], size: usize, route: &[usize]) -> f64 {
    [&[0], route, &[0]].concat().windows(2).map(|edge| full[edge[0] * size + edge[1]]).sum()
}

/// Over every order of the customers and every way to cut it into routes of at most `most`.
fn optimum(full: &[f64], size: usize, most: usize, route: &mut Vec<usize>, left: u32) -> f64 {
    let mut best = if route.is_empty() { f64::INFINITY } else { driven(full, size, route) };
    if left != 0 && !route.is_empty() {
        best += optimum(full, size, most, &mut Vec::new(), left);
    }
    for next in (1..size).filter(|next| left & 1 << next != 0 && route.len() < most).collect::<Vec<_>>() {
        route.push(next);
        best = best.min(optimum(full, size, most, route, left ^ 1 << next));
        route.pop();
    }
    best
}

#[test]
fn asymmetric_routes_are_driven_the_cheaper_way_and_the_bound_stays_below_the_optimum() {
    for seed in 0..40 {
        let (mut random, size, most) = (random(seed), 6, 2 + seed as usize % 4);
        let full: Vec<f64> = (0..size * size)
            .map(|cell| if cell % (size + 1) == 0 { 0.0 } else { (1 + random.below(30)) as f64 })
            .collect();
        let metric = MetricSpec::Asymmetric { full: full.clone() };
        let problem =
            Problem { capacity: most as f64, name: "a".into(), ..problem(&vec![[0.0; 2]; size], metric) };
        let mut parameters = Parameters::default();
        (parameters.effort, parameters.exact) = (0.05, seed % 2 == 0);
        let solution = solve(&Instance::new(problem.clone()).unwrap(), &parameters).unwrap();
        for (route, &length) in solution.routes.iter().zip(&solution.lengths) {
            let backwards: Vec<usize> = route.iter().rev().copied().collect();
            assert!(
                length == driven(&full, size, route) && length <= driven(&full, size, &backwards),
                "seed {seed}"
            );
        }
        let best = optimum(&full, size, most, &mut Vec::new(), (1 << size) - 2);
        assert!(
            solution.lower_bound <= best && best <= solution.cost && !solution.guarantee.holds,
            "seed {seed}"
        );
        assert!(!solution.optimal || solution.cost == best, "seed {seed}");
        let written = write_sol(&Routes { routes: solution.routes, cost: solution.cost, deliveries: None });
        assert_eq!(read_solution(written.as_bytes(), &problem).unwrap().cost, solution.cost);
        assert_eq!(open(write_vrp(&problem).unwrap()).problem, problem);
    }
}

#[test]
fn an_atsp_file_is_asymmetric() {
    let file = "TYPE: ATSP\nDIMENSION: 3\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: FULL_MATRIX\nEDGE_WEIGHT_SECTION\n99 1 2 3 99 4 5 6 99";
    let full = vec![0.0, 1.0, 2.0, 3.0, 0.0, 4.0, 5.0, 6.0, 0.0];
    expect_all(
        &[file, "0,1,2\n3,0,4\n5,6,0"],
        |it| (notes(&it).contains("asymmetric for 3"), it.problem.metric),
        (true, MetricSpec::Asymmetric { full }),
    );
}
