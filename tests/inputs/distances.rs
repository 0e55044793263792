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
        ",A,B,C,D\nA,0,7,9,12\nB,,0,4,11\nC,,,0,6",
        ",A,B,C,D\nA,,7,9,12\nB,,,4,11\nC,,,,6",
        ",B,C,D\nA,7,9,12\nB,,4,11\nC,,,6",
        "km;B;C;D\nA;7;9;12\nB;-;4;11\nC;-;-;6",
        ",A,B,C,D\nB,7,0\nC,9,4,0\nD,12,11,6,0",
        ",A,B,C\nB,7\nC,9,4\nD,12,11,6",
        ",A,B,C,D\nB,7,0,0,0\nC,9,4,0,0\nD,12,11,6,0",
        ",A,B,C,D\nA,0,7,9,12\nB,,0,4,11\nC,,,0,6\nEOF",
        ",A,B,C,D,Area\nA,0,7,9,12,900\nB,,0,4,11,340\nC,,,0,6,75\nD,,,,0,410",
        ",A,B,C,D,Service\nA,0,7,9,12,5\nB,7,0,4,11,5\nC,9,4,0,6,5\nD,12,11,6,0,5",
        "A,0\nB,7,0\nC,9,4,0\nD,12,11,6,0",
        "A\nB,7\nC,9,4\nD,12,11,6",
        "from,to,km\nA,B,7\nA,C,9\nA,D,12\nB,C,4\nB,D,11\nC,D,6",
        "source;target;weight\nA;B;7\nA;C;9\nA;D;12\nB;C;4\nB;D;11\nC;D;6\nD;C;6\nA;B;8",
        "A,B,7\nA,C,9\nA,D,12\n# by the river\nB,C,4\nB,D,11\nC,D,6\nEND",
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
        "1 2 7\n1 3 9\n1 4 12\n2 3 4\n2 4 11\n3 4 6\n/",
        "1 2 7\n1 3 9\n1 4 12\n# by the river\n2 3 4\n2 4 11\n3 4 6\nEOF",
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
        "-1,7,-1,-1\n7,-1,4,-1\n-1,4,-1,6\n-1,-1,6,-1",
        "np.inf 7 np.inf np.inf\n7 np.inf 4 np.inf\nnp.inf 4 np.inf 6\nnp.inf np.inf 6 np.inf",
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
        ("from,to,distance\n1,2,5\nNaN,2,1", "line 3: from is missing"),
        (",81,83,80\n81,0,7,9\n84,7,0,4\n80,9,4,0", "line 1: 84 is missing"),
        (",A,B,C,D,E\nA,0,7,9,1,1\nB,7,0,4,1,1\nC,9,4,0,1,1", "line 1: the column \"D\" looks like"),
        (",A,B,C,D\nA,0,7,9,12\nB,7,0,4,11\nC,9,4,0,6", "\"D\" looks like a place's distances, but no row"),
        (",A,B,C,D\nA,0,7,9,12\nB,7,0,4,11\nD,12,11,6,0", "the column \"C\" looks like"),
        (",A,B,C,D\nB,7,0,4,11\nC,9,4,0,6\nD,12,11,6,0", "the column \"A\" looks like"),
        (",1,2,3,4\n1,0,7,9,12\n2,7,0,4,11\n3,9,4,0,6", "the column \"4\" looks like"),
        (",A,B,C,D\nA,0,7,9,12\nB,,0,far,11\nC,,,0,6", "line 3: a distance is \"far\""),
        ("Depot,A,5\nDepot,B,7\nDepot,C,3", "its rows may be edges"),
        ("A,B,5\nC,D,7", "its rows may be edges"),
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

const NAMED: &str = ",A,B,C,D\nA,0,7,9,12\nB,7,0,4,11\nC,9,4,0,6\nD,12,11,6,0";
const BARE: &str = "0 7 9 12\n7 0 4 11\n9 4 0 6\n12 11 6 0";

#[test]
fn what_stands_around_a_table_is_named() {
    let totals = ",A,B,C,D,Total\nA,0,7,9,12,28\nB,7,0,4,11,22\nC,9,4,0,6,19\nD,12,11,6,0,29";
    let cases = [
        ("A,B,C,D,city\n0,7,9,12,A\n7,0,4,11,B\n9,4,0,6,C\n12,11,6,0,D", "4 places"),
        ("A,B,C,D\n0,7,9,12,A\n7,0,4,11,B\n9,4,0,6,C\n12,11,6,0,D", "4 places"),
        ("0,7,9,12,A\n7,0,4,11,B\n9,4,0,6,C\n12,11,6,0,D", "4 places"),
        ("0,,,,A\n7,0,,,B\n9,4,0,,C\n12,11,6,0,D", "4 places"),
        (&format!("{NAMED}\nTotal,28,22,19,29"), "the first on line 6"),
        (&format!("{NAMED}\n,28,22,19,29"), "the first on line 6"),
        (&format!("{NAMED}\nMean,7,5.5,4.75,7.25\nFrom the road atlas"), "skipped 2 line(s)"),
        (totals, "not used: Total"),
        (&format!("{totals}\nTotal,28,22,19,29,98"), "not used: Total"),
        (&format!("{totals}\nTotal,28,22,19,29,98").replace("Total", "Razem"), "not used: Razem"),
        ("A,B,C,D,city,area\n0,7,9,12,A,n\n7,0,4,11,B,e\n9,4,0,6,C,s\n12,11,6,0,D,w", "not used: area"),
        (&format!("{totals}\nTotal,28,22,19,29"), "the first on line 6"),
        ("A,1 Elm St,0\nB,2 Oak St,7,0\nC,3 Ash St,9,4,0\nD,4 Fir St,12,11,6,0", "not used: #2"),
        (",,A,B,C,D\nA,Elm St,0\nB,Oak St,7,0\nC,Ash St,9,4,0\nD,Fir St,12,11,6,0", "not used: #2"),
        ("5,A,0,7,9,12\n6,B,7,0,4,11\n7,C,9,4,0,6\n8,D,12,11,6,0", "not used: #1"),
        ("id,name,A,B,C,D\n0,A,0,7,9,12\n1,B,7,0,4,11\n2,C,9,4,0,6\n3,D,12,11,6,0", "not used: id"),
    ];
    for (file, note) in cases {
        let reading = open(file);
        assert!(notes(&reading).contains(note), "{file}: {}", notes(&reading));
        assert_eq!(
            (reading.problem.metric, reading.problem.labels.concat()),
            (expected(), "ABCD".into()),
            "{file}"
        );
    }
    let bare = [
        &format!("{BARE}\n28 22 19 29"),
        &format!("# Row i and column j hold the distance from i to j\n{BARE}"),
        &format!("4\n{BARE}\nEOF"),
        &format!("4\n{BARE}\n29"),
        "0 7 9 12 28\n7 0 4 11 22\n9 4 0 6 19\n12 11 6 0 29",
        "0 7 9 12 28\n7 0 4 11 22\n9 4 0 6 19\n12 11 6 0 29\n28 22 19 29 98",
    ];
    let is_noted = |notes: String| notes.contains("skipped") || notes.contains("not used: #5");
    expect_all(&bare, |it| (is_noted(notes(&it)), it.problem.metric), (true, expected()));
    assert_eq!(open(NAMED.replace('D', "Total")).problem.metric, expected());
    assert_eq!(open(format!("{NAMED}\ndemand,0,2,3,4")).problem.demands, [0.0, 2.0, 3.0, 4.0]);
    let sized = open("5 20\n0 1 2 3 4\n1 0 5 6 7\n2 5 0 8 9\n3 6 8 0 2\n4 7 9 2 0");
    assert!(sized.problem.points.len() == 5 && notes(&sized).contains("the first on line 1"));
}

#[test]
fn counts_and_further_rows_of_labels_may_stand_above_a_table() {
    let files = [
        &format!("stops:\t3\nvans:\t2\nRoad_distances\n{}", BARE.replace(' ', "\t")),
        ",,910,922,935,941\nzip,no,1,2,3,4\n910,1,0,7,9,12\n922,2,7,0,4,11\n935,3,9,4,0,6\n941,4,12,11,6,0",
    ];
    expect_all(&files, |it| it.problem.metric, expected());
    expect_refusals(&[("Roads\nvans,2\n0,7,9,12\n7,0,4,11\n9,4,0,6", "it has 3 row(s) for 4 columns")]);
}

#[test]
fn a_source_and_a_sink_are_one_depot() {
    let files = [
        ",Out,B,C,D,In\nOut,0,7,9,12,0\nB,0,0,4,11,7\nC,0,4,0,6,9\nD,0,11,6,0,12\nIn,0,0,0,0,0",
        r#"{"distances": [[0,7,9,12,0], [0,0,4,11,7], [0,4,0,6,9], [0,11,6,0,12], [0,0,0,0,0]]}"#,
    ];
    expect_all(
        &files,
        |it| (notes(&it).contains("are both the depot"), it.problem.metric),
        (true, expected()),
    );
}

#[test]
fn numbers_on_both_sides_are_names() {
    let files = [
        ",801,803,800,802\n801,0,7,9,12\n803,7,0,4,11\n800,9,4,0,6\n802,12,11,6,0",
        "id,801,803,800,802\n801,,7,9,12\n803,7,,4,11\n800,9,4,,6\n802,12,11,6,",
        ",801,803,800,802\n801.0,0,7,9,12\n803.0,7,0,4,11\n800.0,9,4,0,6\n802.0,12,11,6,0",
        ";1;2;3;4\n1;2;7;9;12\n2;;5;4;11\n3;;;0;6\n4;;;;3",
    ];
    expect_all(&files, |it| (it.problem.labels.len(), it.problem.metric), (4, expected()));
}

#[test]
fn a_table_that_is_not_square_says_so() {
    expect_refusals(&[
        (",A,B,C,D", "it has 0 row(s) for 4 columns"),
        (",A,B,C,D\nA,0,7,9,12", "it has 1 row(s) for 4 columns"),
        (",A,B,C\nA,0,7,9\nB,7,0,4\nC,9,4,0\nD,12,11,6", "it has 4 row(s) for 3 columns"),
        ("0,7,9,12\n7,0,4,11\n9,4,0,6", "it has 3 row(s) for 4 columns"),
        ("0,7,9,12\n7,0,4,11,3\n9,4,0,6\n12,11,6,0", "line 2: there are 5 values where 4"),
        ("A,B,C,D", "the file has no points"),
        ("1 2\nfrom,m,to,dist", "the file has no points"),
    ]);
}

#[test]
fn a_node_spelled_in_several_ways_is_one_node() {
    let files = [
        "from,to,km\n1,2,7\n1E+00,3,9\n1.0,4,12\n2,03,4\n2.00,4,11\n3,4,6",
        "from;to;km\n1,0;2;7,0\n1,0;3;9,0\n1,0;4;12,0\n2,0;3;4,0\n2,0;4;11,0\n3,0;4;6,0",
        "1 2 7\n1e0 3 9\n01 4 12\n2 3 4\n2.0 4 11\n3 4 6",
    ];
    expect_all(
        &files,
        |it| (notes(&it).contains("taken as one place"), it.problem.labels.concat(), it.problem.metric),
        (true, "1234".into(), expected()),
    );
}

#[test]
fn names_that_may_differ_stay_apart_with_a_note() {
    let files = [
        "from,to,km\n1.1,1.2,7\n1.2,1.10,4",
        "from,to,km\n1,01,7\n01,2,4",
        "from,to,km\nAyr,Bath,7\nBath,ayr,4",
    ];
    expect_all(&files, |it| (notes(&it).contains("taken as two places"), it.problem.points.len()), (true, 3));
    let long = open("from,to,km\n9007199254740992,5,7\n5,9007199254740993,4");
    assert_eq!(long.problem.points.len(), 3);
}

#[test]
fn edges_are_known_by_other_headers_and_layouts() {
    let edges = |row: &dyn Fn(u8, u8, u8) -> String| {
        [(1, 2, 7), (1, 3, 9), (1, 4, 12), (2, 3, 4), (2, 4, 11), (3, 4, 6)]
            .map(|(a, b, c)| row(a, b, c))
            .join("\n")
    };
    let plain = edges(&|a, b, c| format!("{a},{b},{c}"));
    let headers = [
        "origin,destination,kilometres",
        "origin_id,destination_id,distance_km",
        "start_node,end_node,length_m",
        "City A,City B,Distance (km)",
        "i,j,d",
        "4",
    ];
    let mut files = headers.map(|header| format!("{header}\n{plain}")).to_vec();
    files.push(edges(&|a, b, c| format!("{a}.0 {b}.0 {c}.0")));
    files.push(edges(&|a, b, c| format!("road {a} to {b} = {c}")));
    files.push(r#"{"A": {"B": 7, "C": 9, "D": 12}, "B": {"C": 4, "D": 11}, "C": {"D": 6}, "D": {}}"#.into());
    expect_all(&files.iter().map(String::as_str).collect::<Vec<_>>(), |it| it.problem.metric, expected());
    // Node 5 has no edge.
    expect_refusals(&[("5 3\n1 2 7\n1 3 9\n3 4 6", "looks like counts")]);
}

#[test]
fn names_may_have_several_lines() {
    let [a, b, c] = ["Mill", "Quay", "Yard"].map(|name| format!("\"{name}\n 12 400 West\n 7 8\""));
    let file = format!("Miles,,{a},{b},{c}\n{a}, north,0\n{b}, east,7,0\n{c}, south,9,4,0");
    assert_eq!(open(file).problem.metric, MetricSpec::Matrix { lower: vec![7.0, 9.0, 4.0] });
}

#[test]
fn the_size_over_a_table_is_not_called_text() {
    assert!(!notes(&open("3\n0 7 9\n7 0 4\n9 4 0")).contains("skipped"));
}
