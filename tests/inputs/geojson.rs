use crate::samples::GEOJSON as CLEAN;
use crate::scenes::{notes, open, refusal};
use portal_routes::metric::MetricSpec;

#[test]
fn points_are_read_with_their_properties_and_other_features_are_counted() {
    let reading = open(CLEAN);
    let problem = &reading.problem;
    assert_eq!(problem.points, [[178.4, -18.1], [-179.5, -16.5]]);
    assert_eq!((&problem.demands[..], problem.capacity), (&[0.0, 2.5][..], 9.0));
    assert_eq!(problem.labels, ["7", "Café \"🌴\""]);
    assert_eq!((problem.name.as_str(), &problem.metric), ("Fiji", &MetricSpec::GreatCircle));
    assert!(notes(&reading).contains("skipped 1 feature"));
}

#[test]
fn the_properties_of_a_line_take_no_role() {
    let file =
        CLEAN.replace("demand", "weight").replace("\"properties\": null", "\"properties\": {\"demand\": 1}");
    assert_eq!(open(file).problem, open(CLEAN).problem);
}

#[test]
fn bare_geometries_and_a_feature_a_line_are_read() {
    let point = |x| format!(r#"{{"type":"Point","coordinates":[{x},2]}}"#);
    for file in [
        r#"{"type":"MultiPoint","coordinates":[[1,2],[3,2]]}"#.into(),
        format!(r#"{{"type":"GeometryCollection","geometries":[{},{}]}}"#, point(1), point(3)),
        format!("{}\n{}", point(1), point(3)),
        format!("[{},{}]", point(1), point(3)),
    ] {
        assert_eq!(open(&file).problem.points, [[1.0, 2.0], [3.0, 2.0]], "{file}");
    }
}

#[test]
fn bad_geojson_is_refused_with_its_line_and_cause() {
    let projected = r#""crs": {"properties": {"name": "EPSG:3857"}}, "features""#;
    for (file, message) in [
        (CLEAN.replace("178.4, -18.1", "-18.1, 178.4"), "line 5: the depot has latitude 178.4"),
        (CLEAN.replace("178.4, -18.1", "178.4"), "line 5: there are 1 values where 2 are expected"),
        (CLEAN.replace("178.4", "null"), "line 5: the longitude is missing"),
        (CLEAN.replace("\"2.5\"", "true"), "line 2: demand is \"true\", which is not a number"),
        (CLEAN.replace("\"features\"", projected), "line 1: the coordinate system EPSG:3857"),
        (CLEAN[..CLEAN.len() - 2].into(), "line 6: the JSON is damaged"),
        ("[".repeat(100_000), "line 1: the JSON is damaged: expected less nesting"),
        (r#"{"a": 1}"#.into(), "the file has no points"),
        (
            format!(r#"{{"type":"MultiPoint","coordinates":[{}[1,2]]}}"#, "[1,2],".repeat(30_001)),
            "line 1: there are too many",
        ),
    ] {
        let found = refusal(&file);
        assert!(found.starts_with(message), "{found}\nis not\n{message}");
    }
}

#[test]
fn comments_a_legacy_code_page_and_empty_coordinates_do_no_harm() {
    let clean = open(CLEAN).problem;
    let empty = r#""features": [{"type": "Feature", "geometry": {"type": "Point", "coordinates": []}},"#;
    for file in [
        format!("// exported\n{CLEAN}"),
        format!("# a\n/* b\n*/{CLEAN}"),
        CLEAN.replace("\"features\": [", empty),
    ] {
        assert_eq!(open(&file).problem, clean, "{file}");
    }
    let latin: Vec<u8> = CLEAN.replace("\\u00e9", "é").chars().map(|letter| letter as u8).collect();
    assert_eq!(open(latin).problem, clean);
    assert!(notes(&open(CLEAN)).contains("not used: tags.a"));
}
