//! The doubts that could change the answer, apart from the notes that only inform.

use crate::samples::{GEOJSON, KML, OR_TOOLS, SCENE, TABLE, VRPLIB};
use crate::scenes::{choosing, open};
use portal_routes::formats::Reading;
use serde_json::json;

fn warnings(reading: Reading) -> Vec<String> {
    reading.notes.iter().filter(|note| note.is_warning()).map(|note| note.to_string()).collect()
}

#[test]
fn a_clear_file_has_no_warning() {
    let first_without_demand = "name,x,y,demand,phone\nYard,0,0,0,5550101\nKiln,1,2,3,5550177";
    for file in [TABLE, VRPLIB, GEOJSON, KML, OR_TOOLS, SCENE, first_without_demand, "0,0\n3,4\n5,1"] {
        assert_eq!(warnings(open(file)), [""; 0], "{file}");
    }
}

#[test]
fn each_doubt_is_one_warning_that_names_its_subject() {
    let beside = |feature: &str| KML.replace("</Folder>", &format!("{feature}</Folder>"));
    let unplaced = r#""features": [{"type": "Feature", "properties": {"name": "Dock"}, "geometry": null},"#;
    for (file, warning) in [
        (
            "name,x,y,demand\nYard,0,0,4\nKiln,1,2,",
            "Kiln is taken as the depot only because its demand is blank",
        ),
        (
            "name,x,y,demand\nYard,0,0,4\nKiln,1,2,0",
            "Kiln is taken as the depot only because its demand is 0",
        ),
        ("name,x,y,demand\nYard,0,0,4\nKiln,1,2,3", "Yard is taken as the depot only because it comes first"),
        ("name,x,y\nYard,0,0\nKiln,1,2", "Yard is taken as the depot only because it comes first"),
        (
            "x,y,bill_amount,crates\n0,0,0,0\n1,2,9.5,3",
            "the demand is crates; a vehicle has one capacity, so bill_amount",
        ),
        ("x,y,bill_amount,laatikot\n0,0,0,0\n1,2,9.5,3", "so laatikot is not limited"),
        ("x,y,laatikot\n0,0,0\n1,2,3", "no column is named as the demand, but it may be laatikot"),
        ("5,5,0\n1,2,7", "taken as demand=3"),
        ("leveys,pituus\n61.2,25.1\n61.3,25.2", "taken as lat=leveys,lon=pituus"),
        ("61.2,25.1\n61.3,25.2", "the columns #2 and #1 are taken as a plane"),
        ("name,lat,lon\nDepot,61,25\nDock,0,0", "longitude 0, as if the address had not been found: Dock"),
        ("name,x,y\nDepot,0,0\nKiln,1,2\n\nDock", "the stray cell \"Dock\" on line 5"),
        (
            &beside("<Placemark><name>Dock</name><address>4 Reed Lane</address></Placemark>"),
            "want of a point: Dock",
        ),
        (&GEOJSON.replace("\"features\": [", unplaced), "want of a point: Dock"),
        (&beside("<NetworkLink><Link><href>east.kml</href></Link></NetworkLink>"), "not read: east.kml"),
    ] {
        let found = warnings(open(file));
        assert!(matches!(&found[..], [only] if only.contains(warning)), "{file}\n{found:?}");
    }
}

#[test]
fn what_the_user_has_chosen_is_no_doubt() {
    let chosen = choosing("A,5,5,4\nB,1,2,7", json!({"columns": "demand=4", "depot": "B"}));
    assert_eq!(warnings(chosen.unwrap()), [""; 0]);
}
