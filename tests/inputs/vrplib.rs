use crate::samples::{VRPLIB as CLEAN, matrix};
use crate::scenes::{detail, notes, open, proposing, refusal};
use portal_routes::Instance;
use portal_routes::formats::{MAX_FILE_BYTES, ReadOptions, read};
use portal_routes::metric::MetricSpec;
use portal_routes::problem::Distances;
use serde_json::json;

#[test]
fn every_way_of_writing_a_file_gives_the_same_problem() {
    let clean = open(CLEAN).problem;
    assert_eq!((clean.points[2], clean.demands[1], clean.capacity), ([-30.0, 40.0], 2.5, 10.0));
    let (header, sections) = CLEAN.split_at(CLEAN.find("NODE_").unwrap());
    for file in [
        CLEAN.to_lowercase(),
        CLEAN.replace(" : ", " "),
        CLEAN.replace(" : ", ":").replace("SECTION", "SECTION :"),
        CLEAN.replace(' ', "\t").replace('\n', " \r\n\r\n  "),
        CLEAN.replace('\n', "\r"),
        CLEAN.replace("-1\nEOF\n", ""),
        CLEAN.replace("DEPOT_SECTION\n1\n-1\n", ""),
        CLEAN.replace("DEPOT_SECTION\n1\n-1\n", "DEPOT_SECTION 1 -1\n"),
        CLEAN.replace("DIMENSION : 3\n", "").replace("TYPE : CVRP\n", ""),
        CLEAN.replace("1.5 2", "15e-1 +0.2E+01").replace("-30", "-3.0D1"),
        CLEAN.replace("1 0 0\n2 1.5 2", "2 1.5 2\n1 0 0").replace("\n1 0\n", "\n"),
        CLEAN.replace("\n1", "\n0").replace("\n2", "\n1").replace("\n3", "\n2"),
        sections.replace("EOF\n", "") + header,
        format!(
            "\u{feff}# a remark\nCOMMENT : one\nand two\nCOMMENT : EOF, DEMAND_SECTION\n{CLEAN}anything\x1a"
        ),
    ] {
        assert_eq!(open(&file).problem, clean, "{file}");
    }
}

#[test]
fn each_weight_type_measures_and_rounds_as_tsplib_says() {
    for (kind, cost) in
        [("EUC_2D", 3.0), ("EXACT_2D", 2.5), ("CEIL_2D", 3.0), ("MAN_2D", 4.0), ("MAX_2D", 2.0), ("ATT", 1.0)]
    {
        assert_eq!(
            Instance::new(open(CLEAN.replace("EUC_2D", kind)).problem).unwrap().cost(0, 1),
            cost,
            "{kind}"
        );
    }
    let twins = Instance::new(open(CLEAN.replace("EUC_2D", "GEO").replace("1.5 2", "0 0")).problem).unwrap();
    assert_eq!([twins.cost(0, 1), twins.cost(1, 1)], [1.0, 0.0]);
}

#[test]
fn all_nine_layouts_give_the_same_matrix() {
    for (layouts, numbers) in [
        ("FULL_MATRIX", "0 1 2 4\n1 0 3 5\n2 3 0 6\n4 5 6 0"),
        ("LOWER_ROW UPPER_COL", "1 2 3 4 5 6"),
        ("UPPER_ROW LOWER_COL", "1 2 4\n3 5 6"),
        ("LOWER_DIAG_ROW UPPER_DIAG_COL", "0 1 0 2 3 0 4 5 6 0"),
        ("UPPER_DIAG_ROW LOWER_DIAG_COL", "0 1 2 4 0 3 5 0 6 9999"),
    ] {
        for layout in layouts.split(' ') {
            let problem = open(matrix(layout, numbers)).problem;
            assert_eq!(
                problem.metric,
                MetricSpec::Matrix { lower: vec![1.0, 2.0, 3.0, 4.0, 5.0, 6.0] },
                "{layout}"
            );
            assert!(problem.single_route);
        }
    }
}

#[test]
fn a_depot_that_is_not_node_one_moves_to_the_front() {
    let reading = open(CLEAN.replace("SECTION\n1\n", "SECTION\n3\n"));
    assert_eq!(reading.problem.points, [[-30.0, 40.0], [0.0, 0.0], [1.5, 2.0]]);
    assert_eq!(reading.problem.demands, [0.0, 0.0, 2.5]);
    assert!(notes(&reading).contains("the depot is node 3"));
    let moved = open(matrix("LOWER_ROW", "1 2 3 4 5 6\nDEPOT_SECTION\n3")).problem;
    assert_eq!(moved.metric, MetricSpec::Matrix { lower: vec![2.0, 3.0, 1.0, 6.0, 4.0, 5.0] });
}

#[test]
fn a_bad_file_is_refused_with_its_line_and_cause() {
    let with = |line: &str| CLEAN.replace("CAPACITY", &format!("{line}\nCAPACITY"));
    for (file, message) in [
        (CLEAN.replace("2 2.5", "2 11"), "line 12: customer 1 has demand 11, above the capacity 10"),
        (CLEAN.replace("2 2.5", "2 -1"), "line 12: customer 1 has demand -1"),
        (CLEAN.replace("2 2.5", "2 lots"), "line 12: the demand is \"lots\", which is not a number"),
        (CLEAN.replace("1.5", "NaN"), "line 8: x is \"NaN\""),
        (CLEAN.replace("1.5", "1,5"), "line 8: x is \"1,5\""),
        (CLEAN.replace("1.5", "1e200"), "line 8: customer 1 has the coordinate 1e200"),
        (CLEAN.replace("1.5 2", "1.5"), "line 8: there are 2 values where 3 are expected"),
        (CLEAN.replace("3 -30", "2 -30"), "line 9: node 2 is given twice"),
        (CLEAN.replace("3 -30", "7 -30"), "line 9: there is no node 7"),
        (CLEAN.replace(": 3", ": 4"), "line 6: NODE_COORD_SECTION lists 3 nodes, but DIMENSION is 4"),
        (CLEAN.replace(": 3", ": 2"), "line 6: NODE_COORD_SECTION lists 3 nodes, but DIMENSION is 2"),
        (CLEAN.replace("3 0\n", ""), "line 10: DEMAND_SECTION lists 2 nodes"),
        (CLEAN.replace(": 3", ": 99999999999"), "line 3: there are too many customers: the limit is 30000"),
        (CLEAN.replace(": 10", ": -10"), "line 5: the capacity must be a positive number"),
        (CLEAN.replace("1\n-1", "1\n2\n-1"), "line 16: there are several depots (2)"),
        (CLEAN.replace("EUC_2D", "EUC_3D"), "line 4: EDGE_WEIGHT_TYPE EUC_3D is not supported"),
        (CLEAN.replace("EUC_2D", "GEO").replace("-30", "-95"), "line 9: customer 2 has latitude -95"),
        (CLEAN.replace("CVRP", "VRPTW"), "line 2: time windows (TYPE VRPTW) are not supported"),
        (CLEAN.replace("CVRP", "OVRP"), "line 2: TYPE OVRP is not supported"),
        (with("TIME_WINDOW_SECTION\n1 0 9"), "line 5: time windows"),
        (with("BACKHAUL_SECTION\n2"), "line 5: serving pickups (BACKHAUL_SECTION) is not supported"),
        (with("DISTANCE : 99"), "line 5: a route-length limit (DISTANCE) is not supported"),
        (with("CAPACITY : 9"), "line 6: CAPACITY is given twice"),
        (
            matrix("LOWER_ROW", "1 2 3 4 5"),
            "line 5: EDGE_WEIGHT_SECTION has 5 numbers, but LOWER_ROW needs 6",
        ),
        (matrix("LOWER_ROW", "1 2 3\n4 -5 6"), "line 7: the distance from node 4 to node 2 is negative"),
        (with("CAPACITY_SECTION\n1 5\n2 6"), "line 5: a mixed fleet"),
        (
            matrix("LOWER_ROW", "").replace(": 4", ": 2002"),
            "line 2: there are too many customers: the limit is 2000",
        ),
        (" \n".into(), "the file is empty"),
        ("%PDF-1.7".into(), "this is not a text file"),
        ("PK\x03\x04".into(), "the spreadsheet or archive is damaged"),
        (" ".repeat(MAX_FILE_BYTES + 1), "the file is too large: the limit is 50 MB"),
    ] {
        let found = refusal(&file);
        assert!(found.starts_with(message), "{found}\nis not\n{message}");
    }
}

#[test]
fn an_error_carries_its_code_line_and_facts() {
    let error = read(CLEAN.replace("2 2.5", "2 11").as_bytes(), &proposing()).unwrap_err();
    let expected =
        json!({"code": "demandAboveCapacity", "line": 12, "customer": 1, "demand": 11.0, "capacity": 10.0});
    assert_eq!(detail(&error), expected);
}

#[test]
fn options_override_the_file() {
    let with = |file: &str, options| read(file.as_bytes(), &options).map(|reading| reading.problem);
    let metric = |name: &str| ReadOptions { metric: Some(name.into()), ..proposing() };
    let small = ReadOptions { capacity: Some(2.0), ..ReadOptions::default() };
    assert!(with(CLEAN, small.clone()).is_err());
    let split =
        with(CLEAN, ReadOptions { split: Some(true), distances: Some(Distances::Exact), ..small.clone() })
            .unwrap();
    assert_eq!((split.split, split.capacity, split.distances), (true, 2.0, Distances::Exact));
    let tour = matrix("LOWER_ROW", "1 2 3 4 5 6");
    assert!(!with(&tour, small).unwrap().single_route);

    assert_eq!(with(CLEAN, metric("Snowflake:0.7")).unwrap().metric, MetricSpec::Snowflake { alpha: 0.7 });
    for name in
        ["manhattan", "chebyshev", "great-circle", "streets", "sierpinski:3", "walls:1,5,5,9,9", "att", "geo"]
    {
        let problem = with(CLEAN, metric(name)).unwrap();
        assert_ne!(problem.metric, MetricSpec::Euclidean);
        assert!(Instance::new(problem).unwrap().cost(0, 2) > 15.0, "{name}");
    }
    for (file, name, code) in [
        (CLEAN, "taxi", "unknownMetric"),
        (CLEAN, "matrix", "metricNeeds"),
        (&tour, "euclidean", "metricNeeds"),
    ] {
        assert_eq!(detail(&with(file, metric(name)).unwrap_err())["code"], code);
    }
    let city =
        Instance::new(with("lat,lon\n60,179.99\n60.01,-179.99", metric("manhattan")).unwrap()).unwrap();
    assert!((city.cost(0, 1) - 2.224).abs() < 1e-3, "{}", city.cost(0, 1));
}

#[test]
fn a_fleet_is_found_in_a_keyword_the_comment_or_the_name() {
    for (head, fleet) in [
        ("VEHICLES : 4\nNAME : A-n3-k5", Some(4)),
        ("COMMENT : (Augerat et al, No of trucks: 6)\nNAME : x", Some(6)),
        ("NAME : A-n3-k5", Some(5)),
        ("NAME : kroA100", None),
    ] {
        assert_eq!(open(CLEAN.replace("NAME : tiny", head)).fleet, fleet, "{head}");
    }
}

#[test]
fn rounding_is_noted_only_where_it_distorts() {
    let is_noted = |file: &str| notes(&open(file)).contains("rounding distorts");
    let small = CLEAN.replace("1.5 2", "0.4 0").replace("-30 40", "1 1");
    assert_eq!([&small, &small.replace("EUC", "EXACT"), CLEAN].map(is_noted), [true, false, false]);
}
