//! GPX and KML, and the routes that are written for maps.

use crate::samples::{GPX, KML};
use crate::scenes::{expect_refusals, notes, open, problem};
use crate::sheets::zipped;
use portal_routes::Problem;
use portal_routes::formats::{Routes, write_geojson, write_gpx};
use portal_routes::metric::MetricSpec;
use serde_json::{Value, json};

#[test]
fn waypoints_and_placemarks_are_places_and_the_rest_is_counted() {
    let route = GPX.replace("<wpt", "<rte><rtept").replace("</wpt>", "</rtept></rte>");
    for file in [GPX.into(), KML.into(), route.into_bytes(), zipped(&[("doc.kml", KML.into())])] {
        let reading = open(file);
        assert_eq!(reading.problem.points, [[25.1, 61.2], [25.3, 61.3]]);
        assert_eq!(
            (reading.problem.labels.join("|").as_str(), reading.problem.name.as_str()),
            ("Yard|Kiln & Co", "Day 1")
        );
        assert!(notes(&reading).contains("skipped 1 feature"));
    }
    assert_eq!(open(KML).problem.demands, [0.0, 3.0]);
    assert!(notes(&open(GPX)).contains("not used: ele"));
}

#[test]
fn a_kml_file_without_usable_points_says_why() {
    let kml = |inner: &str| format!("<kml><Document>{inner}</Document></kml>");
    expect_refusals(&[
        (&KML.replace("25.1,61.2,0", "25,1,61,2"), "line 2: \"25,1,61,2\" is no position"),
        (&kml("<Placemark><address>4 Reed Lane</address></Placemark>"), "addresses are not looked up"),
        (&kml("<NetworkLink><Link><href>all.kml</href></Link></NetworkLink>"), "it links to all.kml"),
    ]);
}

#[test]
fn split_delivery_is_written_with_its_amounts_and_opens_as_the_same_problem() {
    let shared = Problem {
        labels: vec!["Yard".into(), "Kiln".into()],
        name: "Day 1".into(),
        demands: vec![0.0, 7.5],
        split: true,
        distances: portal_routes::problem::Distances::Ceiling,
        ..problem(&[[25.1, 61.2], [25.3, 61.3]], MetricSpec::GreatCircle)
    };
    let routes = Routes { routes: vec![vec![1]; 2], cost: 0.0, deliveries: Some(vec![vec![5.0], vec![2.5]]) };
    let (geojson, gpx) = (write_geojson(&shared, &routes).unwrap(), write_gpx(&shared, &routes).unwrap());
    let parsed: Value = serde_json::from_str(&geojson).unwrap();
    assert_eq!(parsed["features"][3]["properties"]["deliveries"], json!([2.5]));
    assert!(gpx.contains("<cvrp:delivered>2.5</cvrp:delivered>"), "{gpx}");
    for reading in [open(geojson), open(gpx)] {
        assert!(!reading.notes.iter().any(|note| note.is_warning()), "{}", notes(&reading));
        assert_eq!(reading.problem, shared);
    }
}

#[test]
fn bad_xml_is_refused_and_no_entity_is_expanded() {
    expect_refusals(&[
        (&GPX[..GPX.len() - 9], "the XML is damaged or cut off"),
        (&GPX.replace("61.3", "north"), "line 3: the latitude is \"north\""),
        ("<gpx><trk><trkseg><trkpt lat=\"1\" lon=\"2\"/></trkseg></trk></gpx>", "its tracks are not places"),
        (&format!("<kml>{}", "<Folder>".repeat(100_000)), "XML nested more than 64 deep"),
        ("<html><body/></html>", "XML other than GPX and KML (<html>)"),
    ]);
    let entity = GPX.replace("<gpx>", "<!DOCTYPE gpx [<!ENTITY a \"many\">]><gpx>").replace("Yard", "&a;");
    assert_eq!(open(entity).problem.labels[0], "&a;");
}

#[test]
fn written_routes_are_closed_and_cut_at_the_date_line_and_names_stay_text() {
    let labels = vec!["<b>\"Yard\"</b>".into(), "A & B".into()];
    let fiji = Problem {
        labels,
        name: "Fiji".into(),
        ..problem(&[[179.0, -18.0], [-179.0, -16.0]], MetricSpec::GreatCircle)
    };
    let routes = Routes { routes: vec![vec![1]], cost: 0.0, deliveries: None };
    let (geojson, gpx) = (write_geojson(&fiji, &routes).unwrap(), write_gpx(&fiji, &routes).unwrap());
    let parsed: Value = serde_json::from_str(&geojson).unwrap();
    let lines = json!([
        [[179.0, -18.0], [180.0, -17.0]],
        [[-180.0, -17.0], [-179.0, -16.0], [-180.0, -17.0]],
        [[180.0, -17.0], [179.0, -18.0]]
    ]);
    assert_eq!(parsed["features"][2]["geometry"]["coordinates"], lines);
    assert_eq!((gpx.matches("<rtept").count(), gpx.contains("<b>")), (3, false));
    assert_eq!([open(geojson).problem, open(gpx).problem], [fiji.clone(), fiji]);
}
