//! The documents that are read by their schema: OSRM's, Google's, VROOM's and our own.

use crate::samples::{ADDRESSED, OSRM, ROUTE_MATRIX, SCENE, VROOM};
use crate::scenes::{choosing, expect_all, expect_refusals, notes, open};
use portal_routes::metric::MetricSpec;
use serde_json::json;

fn times(factor: f64) -> MetricSpec {
    MetricSpec::Matrix { lower: [7.0, 9.0, 4.0].map(|distance| factor * distance).into() }
}

fn table(factor: u32) -> String {
    json!([[0, 7, 9], [7, 0, 4], [9, 4, 0]].map(|row| row.map(|distance| factor * distance))).to_string()
}

#[test]
fn osrm_has_the_longitude_first_and_metres_before_seconds() {
    let problem = open(OSRM).problem;
    assert_eq!(
        (problem.points[0], &problem.labels[2][..], problem.metric),
        ([25.1, 61.2], "Loft", times(1.0))
    );
    assert_eq!(open(OSRM.replacen("25.1", "2.51E1", 1)), open(OSRM));
    let both = OSRM.replace("\"sources\"", &format!("\"distances\": {}, \"sources\"", table(10)));
    let loaded = open(format!(r#"{{"roads": {both}, "demands": [0, 3, 4], "capacity": 5}}"#)).problem;
    assert_eq!((loaded.metric, loaded.demands), (times(10.0), vec![0.0, 3.0, 4.0]));
}

#[test]
fn a_route_matrix_comes_in_any_order_and_leaves_out_its_zeros() {
    assert_eq!(open(ROUTE_MATRIX).problem.metric, times(1.0));
    assert_eq!(open(ROUTE_MATRIX.replace("distanceMeters", "other")).problem.metric, times(10.0));
}

#[test]
fn a_service_that_failed_or_measured_other_places_is_refused_by_that() {
    let denied =
        r#"{"destination_addresses": [], "origin_addresses": [], "rows": [], "status": "OVER_QUERY_LIMIT"}"#;
    expect_refusals(&[
        (denied, "Google answered with an error, and no distances: OVER_QUERY_LIMIT"),
        (&denied.replace("OVER_QUERY_LIMIT", "OK"), "the file has no points"),
        (&ADDRESSED.replacen("\"Yard\", ", "", 1), "it has 3 row(s) for 2 columns"),
        (r#"[{"error": {"code": 403, "message": "No key", "status": "DENIED"}}]"#, "DENIED: No key"),
        (&ROUTE_MATRIX.replace("{},", r#"{"code": 5, "message": "No such place"},"#), "5: No such place"),
        (&ROUTE_MATRIX.replace("\"originIndex\": 2", "\"originIndex\": 1"), "it has 2 row(s) for 3 columns"),
        (
            r#"{"code": "TooBig", "message": "Too many"}"#,
            "OSRM answered with an error, and no distances: TooBig",
        ),
        (&OSRM.replace(", [7, 0, 4], [9, 4, 0]", ""), "it has 1 row(s) for 3 columns"),
        (&OSRM.replacen("25.3", "25.9", 1), "destinations are other places"),
    ]);
}

#[test]
fn an_address_that_google_did_not_find_is_refused_by_its_number() {
    let lost = r#"{"status": "NOT_FOUND"}"#;
    let answer = format!(
        r#"{{"origin_addresses": ["Yard", ""], "destination_addresses": ["Yard", ""], "status": "OK", "rows": [
        {{"elements": [{{"status": "OK", "distance": {{"value": 0}}}}, {lost}]}}, {{"elements": [{lost}, {lost}]}}]}}"#
    );
    expect_refusals(&[(&answer, "NOT_FOUND: origin_addresses #2")]);
}

#[test]
fn a_member_of_a_schema_may_be_quoted_or_null_and_a_damaged_one_is_named_with_its_line() {
    assert_eq!(open(ROUTE_MATRIX.replace(": 7,", ": \"7\", \"status\": null,")), open(ROUTE_MATRIX));
    assert_eq!(open(ROUTE_MATRIX.replace("\"originIndex\": 2", "\"originIndex\": 2.0")), open(ROUTE_MATRIX));
    expect_refusals(&[
        (
            &ROUTE_MATRIX.replace(": 7,", ": \"far\","),
            "line 3: distanceMeters is \"far\", which is not a number",
        ),
        (&ROUTE_MATRIX.replace("\"originIndex\": 1", "\"originIndex\": -1"), "line 4: originIndex is \"-1\""),
        (&ADDRESSED.replace("\"value\": 9", "\"value\": true"), "line 5: value is \"true\""),
        (&OSRM.replacen("25.2", "null", 1), "line 3: location is missing"),
        (&with(r#""costs": {"fixed": "some"}"#), "line 1: fixed is \"some\""),
    ]);
}

/// Two jobs by their rows, and a vehicle with these members.
fn request(vehicle: &str, matrices: &str) -> String {
    let jobs = r#""jobs": [{"id": 1, "location_index": 1}, {"id": 2, "location_index": 2}]"#;
    format!(
        r#"{{"vehicles": [{{{vehicle} "start_index": 0, "end_index": 0}}], {jobs}, "matrices": {{{matrices}}}}}"#
    )
}

#[test]
fn a_vehicles_profile_and_costs_choose_the_matrix() {
    let [one, two] = [1, 2].map(table);
    let files = [
        request(
            r#""profile": "bike","#,
            &format!(r#""car": {{"durations": {one}}}, "bike": {{"durations": {two}}}"#),
        ),
        request("", &format!(r#""car": {{"durations": {one}, "distances": {one}, "costs": {two}}}"#)),
        request(
            r#""costs": {"per_hour": 60},"#,
            &format!(r#""car": {{"durations": {two}, "distances": {one}}}"#),
        ),
        request(
            r#""costs": {"per_hour": 0, "per_km": 3},"#,
            &format!(r#""car": {{"durations": {one}, "distances": {two}}}"#),
        ),
    ];
    expect_all(&files.each_ref().map(String::as_str), |it| it.problem.metric, times(2.0));
    let unsaid = open(request("", &format!(r#""car": {{"durations": {one}, "distances": {two}}}"#)));
    assert!(notes(&unsaid).contains("VROOM itself would go by the durations"));
    assert!(notes(&open(with(r#""profile": "bike""#))).contains("no matrix for the profile bike"));
}

fn with(members: &str) -> String {
    VROOM.replace("\"id\": 1, \"start\"", &format!("{members}, \"start\""))
}

#[test]
fn each_rule_of_a_vehicle_is_kept_or_cannot_bind_or_is_refused() {
    let timed = |vehicle| request(vehicle, &format!(r#""car": {{"durations": {}}}"#, table(1)));
    assert_eq!(open(timed(r#""max_tasks": 1,"#)).problem.capacity, 1.0);
    for file in [with(r#""max_distance": 200000"#), timed(r#""max_travel_time": 99,"#)] {
        assert!(notes(&open(&file)).contains("cannot bind"), "{file}");
    }
    let skilled = |file: String| file.replace("\"service\": 60", "\"skills\": [3]");
    for file in [with(r#""max_tasks": 2"#), skilled(with(r#""skills": [2, 3]"#))] {
        assert_eq!(open(file).problem, open(VROOM).problem);
    }
    let second = |members| VROOM.replace("[8, 2]}", &format!(r#"[8, 2]}}, {{{members}}}"#));
    expect_refusals(&[
        (&with(r#""max_distance": 20000"#), "route-length limit (max_distance)"),
        (&timed(r#""max_distance": 99,"#), "route-length limit (max_distance)"),
        (&timed(r#""max_travel_time": 99, "speed_factor": 0.1,"#), "route-length limit (max_travel_time)"),
        (&timed(r#""profile": "bike","#), "matrices.bike is missing"),
        (&with(r#""max_tasks": 1"#), "a further rule of the vehicles (max_tasks)"),
        (&with(r#""costs": {"fixed": 50}"#), "(costs.fixed)"),
        (&with(r#""breaks": [{"time_windows": [[0, 9]]}]"#), "time windows (breaks)"),
        (&skilled(VROOM.into()), "(skills)"),
        (&skilled(with(r#""skills": ["lift"]"#)).replace("[3]", r#"["cold"]"#), "(skills)"),
        (&VROOM.replace("[8, 2]", "[8, 1]"), "(capacity)"),
        (&second(r#""end": [25.1, 61.2]"#), "a route that does not return"),
        (&second(r#""start": [25, 61], "end": [25, 61]"#), "several depots"),
        (&second(r#""profile": "bike""#), "a mixed fleet"),
    ]);
    let ignored = choosing(with(r#""max_tasks": 1"#), json!({"ignore": "rules"})).unwrap();
    assert!(notes(&ignored).contains("going on without a further rule of the vehicles (max_tasks)"));
}

#[test]
fn a_scene_keeps_its_metric_and_parameters_in_any_encoding_of_a_deck() {
    let marked = format!("\u{feff}{SCENE}");
    let wide = |bytes: fn(u16) -> [u8; 2]| marked.encode_utf16().flat_map(bytes).collect::<Vec<u8>>();
    for file in [SCENE.into(), marked.clone().into_bytes(), wide(u16::to_le_bytes), wide(u16::to_be_bytes)] {
        let reading = open(file);
        let parameters = reading.parameters.unwrap();
        assert_eq!((parameters.scale, parameters.polish), (3, false));
        assert_eq!((reading.problem.metric, &reading.problem.labels[1][..]), (times(1.0), "Café"));
    }
    assert_eq!(open(SCENE.replace("\"scale\": 3", "\"scale\": 3.0")), open(SCENE));
    let moved = choosing(SCENE, json!({"depot": "Loft"})).unwrap().problem;
    assert_eq!(moved.metric, MetricSpec::Matrix { lower: vec![9.0, 4.0, 7.0] });
}

#[test]
fn a_deck_or_a_scene_that_is_not_understood_is_never_half_read() {
    expect_refusals(&[
        (&SCENE.replace("routes-scene", "routes-deck"), "this is a deck"),
        (&SCENE.replace("\"version\": 2", "\"version\": 3"), "newer version"),
        (&SCENE.replace("\"polish\"", "\"patience\""), "newer version"),
        (&SCENE.replace("\"labels\"", "\"windows\""), "newer version"),
        (&SCENE.replace("\"matrix\"", "\"ferries\""), "newer version"),
        (&SCENE.replace("[0, 4, 1]", "[0, 4]"), "damaged or cut off, at \"y\""),
        (&SCENE.replace("[7, 9, 4]", "[7]"), "the matrix has 1 numbers"),
        ("https://example.org/#v=2&scene=eJyrVqpQ", "damaged or cut off"),
        ("#v=2&kept=abc", "stayed in the browser"),
        ("#v=2&slide=1&deck=abc", "this is a deck"),
    ]);
}

#[test]
fn a_matrix_that_is_no_list_is_refused_as_such() {
    let request = r#"{"vehicles": [{"start_index": 0, "end_index": 0}], "jobs": [{"location_index": 1}],
        "matrices": {"car": {"durations": "later"}}}"#;
    expect_refusals(&[(request, "a list")]);
}
