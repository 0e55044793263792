//! A good file in each format, for the readers' tests and for fuzzing.

use super::scenes::problem;
use portal_routes::Problem;
use portal_routes::metric::MetricSpec;

pub const VRPLIB: &str = "NAME : tiny\nTYPE : CVRP\nDIMENSION : 3\nEDGE_WEIGHT_TYPE : EUC_2D\nCAPACITY : 10\n\
    NODE_COORD_SECTION\n1 0 0\n2 1.5 2\n3 -30 40\nDEMAND_SECTION\n1 0\n2 2.5\n3 0\nDEPOT_SECTION\n1\n-1\nEOF\n";

pub fn matrix(layout: &str, numbers: &str) -> String {
    format!(
        "TYPE: TSP\nDIMENSION: 4\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: {layout}\nEDGE_WEIGHT_SECTION\n{numbers}"
    )
}

pub const TABLE: &str = "name,x,y,demand\nCafé,1.5,2,3\nDepot,0,0,0\nMühle,-3.25,1400,2.5\n";

pub const GEOJSON: &str = r#"{"type": "FeatureCollection", "name": "Fiji", "features": [
{"properties": {"name": "Caf\u00e9 \"\ud83c\udf34\"", "demand": "2.5", "tags": {"a": [1]}},
 "geometry": {"coordinates": [-179.5, -16.5, 12], "type": "Point"}, "type": "Feature"},
{"type": "Feature", "geometry": {"type": "LineString", "coordinates": [[0, 0], [1, 1]]}, "properties": null},
{"type": "Feature", "geometry": {"type": "Point", "coordinates": [178.4, -18.1]},
 "properties": {"type": "depot", "id": 7, "demand": null, "capacity": 9}}]}"#;

pub const SHARED: &str = "Route #1: 1 2\nRoute #2: 2 3\nDeliveries #1: 3 2\nDeliveries #2: 1 3\nCost 10\n";

/// Three customers of demand 3 on a line, and capacity 5.
pub fn line() -> Problem {
    let points = [0.0, 1.0, 2.0, 3.0].map(|x| [x, 0.0]);
    Problem { demands: vec![0.0, 3.0, 3.0, 3.0], split: true, ..problem(&points, MetricSpec::Euclidean) }
}

pub const VROOM: &str = r#"{"vehicles": [{"id": 1, "start": [25.1, 61.2], "end": [25.1, 61.2], "capacity": [8, 2]}],
"jobs": [{"id": 1, "description": "Kiln", "location": [25.3, 61.3], "delivery": [3, 1], "service": 60},
{"id": 2, "description": "Loft", "location": [25.2, 61.1], "delivery": [4, 1]}]}"#;

pub const OR_TOOLS: &str = r#"{"distance_matrix": [[0, 7, 9], [7, 0, 4], [9, 4, 0]], "demands": [3, 0, 4],
"vehicle_capacities": [8, 8], "num_vehicles": 2, "depot": 1}"#;

pub const GPX: &str = r#"<?xml version="1.0"?><gpx><metadata><name>Day 1</name></metadata>
<wpt lat="61.2" lon="25.1"><name>Yard</name><ele>80</ele></wpt>
<wpt lat="61.3" lon="25.3"><name><![CDATA[Kiln]]> &amp; Co</name></wpt><trk><trkseg/></trk></gpx>"#;

pub const KML: &str = r#"<kml xmlns="http://www.opengis.net/kml/2.2"><Document><name>Day 1</name><Folder>
<Placemark><name>Yard</name><Point><coordinates>25.1,61.2,0</coordinates></Point></Placemark>
<Placemark><name>Kiln &#38; Co</name><ExtendedData><Data name="demand"><value>3</value></Data></ExtendedData>
<Point><coordinates> 25.3,61.3 </coordinates></Point></Placemark>
<Placemark><LineString><coordinates>1,2 3,4</coordinates></LineString></Placemark></Folder></Document></kml>"#;

pub const ADDRESSED: &str = r#"{"destination_addresses": ["Yard", "Kiln, 3", "Loft"],
"origin_addresses": ["Yard", "Kiln, 3", "Loft"], "status": "OK", "rows": [
{"elements": [{"distance": {"text": "1 m", "value": 0}}, {"distance": {"value": 7}}, {"status": "ZERO_RESULTS"}]},
{"elements": [{"distance": {"value": 7}}, {"distance": {"value": 0}}, {"distance": {"value": 4}}]},
{"elements": [{"distance": {"value": 9}, "duration": {"value": 60}}, {"distance": {"value": 4}}, {}]}]}"#;

pub const OSRM: &str = r#"{"code": "Ok", "durations": [[0, 7, 9], [7, 0, 4], [9, 4, 0]],
"sources": [{"name": "Yard", "location": [25.1, 61.2]}, {"name": "Kiln", "location": [25.3, 61.3]},
{"name": "Loft", "location": [25.2, 61.1], "distance": 3.5}],
"destinations": [{"location": [25.1, 61.2]}, {"location": [25.3, 61.3]}, {"location": [25.2, 61.1]}]}"#;

pub const ROUTE_MATRIX: &str = r#"[{"originIndex": 2, "destinationIndex": 1, "distanceMeters": 4, "duration": "40s"},
{"originIndex": 0, "destinationIndex": 0, "status": {}, "duration": "0s", "condition": "ROUTE_EXISTS"},
{"originIndex": 0, "destinationIndex": 1, "distanceMeters": 7, "duration": "70s"},
{"originIndex": 1, "destinationIndex": 2, "condition": "ROUTE_NOT_FOUND"},
{"destinationIndex": 2, "distanceMeters": 9, "duration": "90s"}]"#;

pub const SCENE: &str = r#"{"format": "portal-routes-scene", "version": 2, "view": "v=2&at=nets:1", "scene": {
"x": [0, 3, 5], "y": [0, 4, 1], "demands": [0, 1, 2], "capacity": 2, "labels": ["Yard", "Café", "Loft"],
"metric": {"kind": "matrix", "lower": [7, 9, 4]}, "parameters": {"scale": 3, "polish": false}}}"#;
