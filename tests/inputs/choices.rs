//! What the user says of a file.

use crate::scenes::{choosing, detail, notes};
use portal_routes::formats::{Choices, ReadOptions, read_with};
use portal_routes::metric::MetricSpec;
use serde_json::json;

const POLISH: &str = "nr;\"popyt, kg\";wsp1;wsp2\n0;0;10;20\n1;3;13;14\n2;4;4;18";
const SHOPS: &str = "name,lat,lon,demand\nYard,61,25,0\nKiln,62,26,3\nLoft,63,27,4";

#[test]
fn a_column_goes_by_its_name_or_its_number() {
    for columns in [
        json!("x=wsp1,y=WSP2,demand=popyt, kg"),
        json!("demand=2, x=3, y=4"),
        json!({"x": 3, "y": "wsp2", "demand": 2}),
    ] {
        let reading = choosing(POLISH, json!({"columns": columns})).unwrap();
        assert_eq!(
            (reading.problem.points[0], &reading.problem.demands[..]),
            ([10.0, 20.0], &[0.0, 3.0, 4.0][..])
        );
        assert!(notes(&reading).contains("not used: nr"));
    }
}

#[test]
fn a_choice_overrules_only_what_it_names() {
    let with = |columns| choosing(SHOPS, json!({"columns": columns})).unwrap().problem;
    assert_eq!((with("lat=lon,lon=lat").points[0], with("lat=lon,lon=lat").demands[1]), ([61.0, 25.0], 3.0));
    assert_eq!(
        (with("x=2,y=3").metric, with("demand=0").demands),
        (MetricSpec::Euclidean, vec![0.0, 1.0, 1.0])
    );
    let edges = choosing("1,2,7\n2,3,4", json!({"columns": "from=1,to=2,distance=3"})).unwrap().problem;
    assert_eq!(edges.metric, MetricSpec::Matrix { lower: vec![7.0, 11.0, 4.0] });
    for (columns, code) in
        [("x=9", "noSuchColumn"), ("size=1", "unknownRole"), ("lat", "unknownRole"), ("lat=0", "noColumns")]
    {
        assert_eq!(detail(&choosing(SHOPS, json!({"columns": columns})).unwrap_err())["code"], code);
    }
}

#[test]
fn the_depot_is_a_name_a_row_or_a_place_to_add() {
    for (depot, at, points) in [
        (json!("kiln"), [26.0, 62.0], 3),
        (json!(3), [27.0, 63.0], 3),
        (json!([60.5, -24]), [-24.0, 60.5], 4),
    ] {
        let problem = choosing(SHOPS, json!({"depot": depot})).unwrap().problem;
        assert_eq!((problem.points[0], problem.points.len()), (at, points));
    }
    assert_eq!(detail(&choosing(SHOPS, json!({"depot": 4})).unwrap_err())["code"], "noSuchDepot");
}

#[test]
fn without_demands_or_a_capacity_a_file_is_one_tour_only_on_request() {
    let mut choices = Choices::default();
    let reading = |choices: &Choices| read_with(b"x,y\n0,0\n1,1\n2,0", &ReadOptions::default(), choices);
    assert_eq!(detail(&reading(&choices).unwrap_err())["code"], "noCapacity");
    choices.tour = true;
    assert!(reading(&choices).unwrap().problem.single_route);
}

#[test]
fn a_choice_that_has_no_effect_is_noted() {
    let reading = choosing(crate::samples::VRPLIB, json!({"columns": "x=1", "sheet": 2})).unwrap();
    assert!(
        notes(&reading).contains("columns has no effect") && notes(&reading).contains("sheet has no effect")
    );
}
