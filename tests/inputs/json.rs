//! JSON other than GeoJSON.

use crate::samples::{ADDRESSED, OR_TOOLS, VROOM};
use crate::scenes::{choosing, expect_all, expect_refusals, notes, open};
use portal_routes::metric::MetricSpec;
use serde_json::json;

#[test]
fn every_way_of_listing_places_gives_the_same_problem() {
    let files = [
        VROOM,
        r#"[{"lat":61.2,"lng":25.1,"demand":0,"capacity":8},{"lat":61.3,"lng":25.3,"demand":3},{"lat":61.1,"lng":25.2,"demand":4}]"#,
        r#"{"name":"cvrp-0","region":"rj-0","origin":{"lng":25.1,"lat":61.2},"vehicle_capacity":8,"deliveries":[
            {"id":"a","point":{"lng":25.3,"lat":61.3},"size":3},{"id":"b","point":{"lng":25.2,"lat":61.1},"size":4}]}"#,
        r#"{"code":"OK","message":"done","data":{"depot":[61.2,25.1],"vehicles":{"count":2,"capacity":8},"customers":[
            {"latitude":"61.3","longitude":"25.3","weight":3},{"latitude":"61.1","longitude":"25.2","weight":4}]}}"#,
        r#"{"capacity":8,"locations":[[61.2,25.1],[61.3,25.3],[61.1,25.2]],"demands":[0,3,4],}"#,
        r#"{"Q":8,"locations":[[61.2,25.1],[61.3,25.3],[61.1,25.2]],"q":[0,3,4]}"#,
        r#"{"lat":[61.3,61.2,61.1],"lon":[25.3,25.1,25.2],"demand":[3,0,4],"depot":1,"capacity":8}"#,
        r#"{"capacity":8,"depot":"Yard","stops":{"Kiln":[61.3,25.3],"Yard":[61.2,25.1],"Loft":[61.1,25.2]},"demands":{"Kiln":3,"Yard":0,"Loft":4}}"#,
        r#"[["lat","lon","demand","capacity"],[61.2,25.1,0,8],[61.3,25.3,3,null],[61.1,25.2,4,null]]"#,
        r#"{"at":{"type":"Point","coordinates":[25.1,61.2]},"q":0,"capacity":8}
            {"at":{"type":"Point","coordinates":[25.3,61.3]},"q":3}
            {"at":{"type":"Point","coordinates":[25.2,61.1]},"q":4}"#,
    ];
    let expected =
        (vec![[25.1, 61.2], [25.3, 61.3], [25.2, 61.1]], vec![0.0, 3.0, 4.0], 8.0, MetricSpec::GreatCircle);
    expect_all(
        &files,
        |it| (it.problem.points, it.problem.demands, it.problem.capacity, it.problem.metric),
        expected,
    );
}

#[test]
fn what_is_not_used_is_named() {
    let reading = open(VROOM.replace("\"jobs\"", "\"options\": {\"g\": true}, \"jobs\""));
    assert_eq!((reading.fleet, reading.problem.labels.join(" ").as_str()), (Some(1), "depot Kiln Loft"));
    for said in ["delivery[2] is not limited", "not used: service, g", "vehicles on line 1 is not enforced"] {
        assert!(notes(&reading).contains(said), "{said} is not in:\n{}", notes(&reading));
    }
}

#[test]
fn a_matrix_is_read_in_the_order_of_its_places() {
    let indexed = r#"{"vehicles":[{"start_index":1,"end_index":1,"capacity":[8]}],"matrices":{"car":{
        "durations":[[0,1,1,1],[1,0,1,1],[1,1,0,1],[1,1,1,0]],"distances":[[0,7,5,9],[7,0,5,4],[5,5,0,5],[9,4,5,0]]}},
        "jobs":[{"id":1,"location_index":0,"delivery":[3]},{"id":2,"location_index":3,"delivery":[4]}]}"#;
    let expected = (MetricSpec::Matrix { lower: vec![7.0, 4.0, 9.0] }, vec![0.0, 3.0, 4.0], 8.0);
    expect_all(
        &[OR_TOOLS, &OR_TOOLS.replace("\"depot\": 1", "\"depot\": 1.0"), indexed],
        |it| (it.problem.metric, it.problem.demands, it.problem.capacity),
        expected,
    );
    assert!(notes(&open(indexed)).contains("not used: durations"));
}

#[test]
fn a_depot_with_a_row_in_the_matrix_is_never_put_at_the_origin() {
    let request = r#"{"vehicles":[{"start_index":0,"start":[30,40],"end_index":0,"end":[30,40]}],
        "jobs":[{"location_index":1,"location":[37,52]},{"location_index":2,"location":[49,49]}],
        "matrix":[[0,7,9],[7,0,4],[9,4,0]]}"#;
    assert_eq!(open(request).problem.points, [[30.0, 40.0], [37.0, 52.0], [49.0, 49.0]]);
    let nowhere = open(request.replace(r#""start":[30,40],"#, ""));
    assert!(notes(&nowhere).contains("not used: location"), "{}", notes(&nowhere));
    let no_matrix = request.replace(r#""start":[30,40],"#, "").replace("[[0,7,9],[7,0,4],[9,4,0]]", "null");
    expect_refusals(&[(&no_matrix, "line 1: start is missing")]);
    let no_jobs = request.replace(r#","location":[37,52]"#, "").replace(r#","location":[49,49]"#, "");
    assert_eq!([nowhere.problem.points, open(no_jobs).problem.points], [[[0.0; 2]; 3]; 2]);
}

#[test]
fn a_map_services_answer_is_a_table_of_distances() {
    let reading = open(ADDRESSED);
    assert_eq!(reading.problem.metric, MetricSpec::Matrix { lower: vec![7.0, 9.0, 4.0] });
    assert_eq!(reading.problem.labels, ["Yard", "Kiln, 3", "Loft"]);
    assert!(notes(&reading).contains("not used: duration"), "{}", notes(&reading));
    expect_refusals(&[
        (&ADDRESSED.replacen("Loft", "Mill", 1), "destination_addresses \"Loft\" is missing"),
        (
            &ADDRESSED.replace(", \"Loft\"], \"status", "], \"status"),
            "there are 3 values where 2 are expected",
        ),
    ]);
}

#[test]
fn another_problem_is_refused_by_its_name() {
    let model = |more: &str| OR_TOOLS.replace("\"depot\": 1", more);
    let windows = VROOM.replace("\"service\": 60", "\"time_windows\": [[0, 3600]]");
    let pickups = VROOM.replace("\"service\": 60", "\"pickup\": [2, 0]");
    expect_refusals(&[
        (&windows, "line 2: time windows (time_windows)"),
        (&pickups, "serving pickups (pickup)"),
        (
            &VROOM.replace("\"id\": 1, \"start\"", "\"time_window\": [0, 9], \"start\""),
            "time windows (time_window)",
        ),
        (
            &VROOM.replace("\"id\": 1, \"start\"", "\"max_travel_time\": 90, \"start\""),
            "route-length limit (max_travel_time)",
        ),
        (&VROOM.replace("\"end\": [25.1, 61.2], ", ""), "a route that does not return"),
        (
            &VROOM.replace("\"jobs\"", "\"shipments\": [{\"amount\": [1]}], \"jobs\""),
            "serving pickups (shipments)",
        ),
        (&model("\"starts\": [0, 1], \"ends\": [0, 1]"), "several depots (2)"),
        (&model("\"depot\": [0, 2]"), "several depots (2)"),
        (&model("\"time_windows\": [[0, 5], [7, 12], [10, 15]]"), "time windows"),
        (&model("\"pickups_deliveries\": [[1, 2]]"), "serving pickups"),
        (&model("\"depot\": 7"), "depot 7 is missing"),
        (&OR_TOOLS.replace("[8, 8]", "[8, 9]"), "a mixed fleet"),
        (&OR_TOOLS.replace("[3, 0, 4]", "[3, 0]"), "there are 2 values where 3 are expected"),
        (&OR_TOOLS.replace("[7, 0, 4]", "[7, 0]"), "there are 2 values where 3 are expected"),
        (r#"{"addresses": ["4 Reed Lane", "9 Elm Row"], "depot": 0}"#, "addresses are not looked up"),
        (r#"[{"name": "A", "street": "Reed Lane"}]"#, "\"name, street\" is not understood"),
    ]);
    for file in [windows, pickups] {
        assert_eq!(
            choosing(file, json!({"ignore": ["windows", "pickups"]})).unwrap().problem,
            open(VROOM).problem
        );
    }
}

#[test]
fn of_a_list_of_problems_the_first_is_read() {
    let problem = |name: &str| {
        let stops = r#"[{"x": 1, "y": 2, "size": 3}, {"x": 4, "y": 5, "size": 6}]"#;
        format!(r#"{{"name": "{name}", "origin": {{"x": 9, "y": 8}}, "capacity": 7, "stops": {stops}}}"#)
    };
    let (monday, tuesday) = (problem("Monday"), problem("Tuesday"));
    assert_eq!(open(format!("[{monday}]")), open(&monday));
    for file in [format!("[{monday}, {tuesday}]"), format!("{monday}\n{tuesday}")] {
        let reading = open(file);
        assert_eq!(reading.problem.points, [[9.0, 8.0], [1.0, 2.0], [4.0, 5.0]]);
        assert!(notes(&reading).contains("not used: Tuesday"));
    }
}

#[test]
fn places_in_deep_objects_are_read_and_those_in_deep_lists_are_refused_as_such() {
    let stops = r#"[{"x": 1, "y": 2}, {"x": 3, "y": 4}]"#;
    let wrapped = |depth| format!("{}{stops}{}", r#"{"data": "#.repeat(depth), "}".repeat(depth));
    assert_eq!(open(wrapped(9)).problem.points, [[1.0, 2.0], [3.0, 4.0]]);
    let listed = format!(r#"{{"days": [{{"stops": {stops}}}]}}"#);
    expect_refusals(&[(&wrapped(30), "nested this deeply"), (&listed, "nested this deeply")]);
}

#[test]
fn capacities_of_places_are_no_fleet() {
    let file = r#"{"points": [[0, 0], [1, 2], [3, 4]], "capacities": [0, 5, 4]}"#;
    expect_refusals(&[(file, "a capacity that differs from one point to another")]);
}

#[test]
fn vehicles_with_their_stops_and_no_other_places_are_a_solution() {
    let stop = r#"{"id":"a","point":{"lng":25.3,"lat":61.3},"size":3}"#;
    let file = format!(r#"{{"vehicles":[{{"origin":{{"lng":25.1,"lat":61.2}},"deliveries":[{stop}]}}]}}"#);
    expect_refusals(&[(&file, "holds routes"), (r#"{"vehicles":[{"capacity":8}]}"#, "no points")]);
}

#[test]
fn a_damaged_coordinate_of_the_depot_is_not_a_second_depot() {
    let file = |start: &str| {
        format!(
            r#"{{"vehicles":[{{"start":{start},"end":[25.1,61.2]}}],"jobs":[{{"location":[25.3,61.3]}}]}}"#
        )
    };
    expect_refusals(&[
        (&file(r#"["n/a",61.2]"#), "start is \"n/a\", which is not a number"),
        (&file("[25.1,null]"), "start is missing"),
    ]);
}

#[test]
fn long_names_that_begin_alike_stay_two_places() {
    let [a, b] = ["A", "B"].map(|end| format!("{}{end}", "Loading bay ".repeat(8)));
    let file = format!(r#"{{"{a}":{{"{b}":7,"C":4}},"{b}":{{"C":5}},"C":{{"{a}":4}}}}"#);
    assert_eq!(open(file).problem.metric, MetricSpec::Matrix { lower: vec![7.0, 4.0, 5.0] });
}

#[test]
fn a_depot_with_coordinates_cannot_join_a_list_of_edges() {
    let file = r#"{"depot": {"x": 1, "y": 2}, "roads": [{"from": "A", "to": "B", "distance": 7}]}"#;
    expect_refusals(&[(file, "adding a depot to listed distances")]);
}
