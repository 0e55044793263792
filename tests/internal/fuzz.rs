//! Seeded damage to good files. `FUZZ_ROUNDS` makes the run longer.

use super::samples::{
    ADDRESSED, GEOJSON, GPX, KML, OR_TOOLS, OSRM, ROUTE_MATRIX, SCENE, SHARED, TABLE, VROOM, VRPLIB, line,
    matrix,
};
use super::scenes::{KINDS, open, proposing, random, scene};
use super::sheets::{ods, xlsx, zipped};
use crate::geometry::Geometry;
use crate::random::Random;
use portal_routes::formats::{Choices, ReadOptions, Routes, read_solution, read_with, write_csv, write_vrp};
use portal_routes::{Error, Instance, Problem};
use serde_json::{Value, json};

const WORDS: &str = "0 -1 -0 1e308 1e100 1e-320 1e-99 4294967296 NaN inf \" ' , ; : \t \n \r \0 é Ж 𝄞 \u{feff} \u{a0} # % \\ \\u [ ] { } \
    null EOF depot 1,234 ° EXPLICIT GEO TSP TOUR_SECTION DEPOT_SECTION DIMENSION lat,lon matrix streets sierpinski \
    < > & &#0; /> <!-- // /* ( ) POINT 999999 3 4 from,to,distance";

fn samples() -> Vec<String> {
    let shares = Routes {
        routes: vec![vec![1, 2], vec![2, 3]],
        cost: 10.0,
        deliveries: Some(vec![vec![3.0, 2.0], vec![1.0, 3.0]]),
    };
    let mut samples =
        [VRPLIB, TABLE, GEOJSON, SHARED, GPX, KML, VROOM, OR_TOOLS, ADDRESSED, OSRM, ROUTE_MATRIX, SCENE]
            .map(String::from)
            .to_vec();
    let folder = std::fs::read_dir("tests/data/everyday").unwrap();
    let mut everyday: Vec<String> =
        folder.map(|entry| std::fs::read_to_string(entry.unwrap().path()).unwrap()).collect();
    everyday.sort();
    samples.extend(everyday);
    samples.extend(
        ["1 2\n3,5 4\n5 6", "lat;lon\n33°30'S;151,5 E\n1;2", "TOUR_SECTION\n1 2 3 4\n-1"].map(String::from),
    );
    samples.push(matrix("FULL_MATRIX", "0 1 2 4\n1 0 3 5\n2 3 0 6\n4 5 6 0"));
    samples.extend(
        [
            "id,name,A,B,C,Sum\n1,A,0,7,9,16\n2,B,7,0,4,11\n3,C,9,4,0,13\n,Sum,16,11,13,40\n,demand,0,1,2",
            "4\n0 7 9 12 A\n7 0 4 11 B\n9 4 0 6 C\n12 11 6 0 D\n29",
            ",A,B,C,D\nA,0,7,9,12\nB,,0,4,11\nC,,,0,6",
            ",A,B,C\nB,7\nC,9,4\nD,12,11,6",
            "# roads\nA,B,7\nA,C,9\nB,C,4\n/",
            "4\n1 2 7\n1.0 3 9\n01 4 12\n2 3 4\n2 4 11",
            r#"{"A": {"B": 7, "C": 9}, "B": {"C": 4}, "C": {}}"#,
            r#"[{"capacity": 7, "stops": [[1, 2], [3, 4]]}, {"name": "b"}]"#,
        ]
        .map(String::from),
    );
    samples.push(write_csv(&line(), &shares).unwrap());
    let labels = vec!["a b".into(); 4];
    samples.extend(
        KINDS[3..]
            .iter()
            .map(|kind| write_vrp(&Problem { labels: labels.clone(), ..scene(kind, 1, 4) }).unwrap()),
    );
    samples
}

fn damage(file: &mut Vec<u8>, random: &mut Random) {
    let words: Vec<&str> = WORDS.split(' ').collect();
    let start = random.below(file.len() + 1);
    let end = (start + random.below(12)).min(file.len());
    let is_part = |byte: &&u8| byte.is_ascii_alphanumeric() || **byte == b'.';
    let word = start - file[..start].iter().rev().take_while(is_part).count()
        ..start + file[start..].iter().take_while(is_part).count();
    let (range, with) = match random.below(8) {
        0 => (start..end, Vec::new()),
        1 => (start..file.len(), Vec::new()),
        2 => (start..start, file[start..end].to_vec()),
        3 => (start..end.min(start + 1), vec![random.below(256) as u8]),
        4 => (start..start, words[random.below(words.len())].into()),
        5 => (word, words[random.below(8)].into()),
        _ => (word, words[random.below(words.len())].into()),
    };
    file.splice(range, with);
}

/// Deletes or empties a member or an item, at any depth.
fn prune(json: &mut Value, random: &mut Random) {
    let count = json.as_array().map(Vec::len).or(json.as_object().map(|members| members.len())).unwrap_or(0);
    let (index, action) = (random.below(count.max(1)), random.below(8));
    let key = json.as_object().and_then(|members| members.keys().nth(index).cloned()).unwrap_or_default();
    match (json, action) {
        (Value::Array(items), 0) => items.clear(),
        (Value::Object(members), 0) => members.clear(),
        (Value::Array(items), 1) if count > 0 => _ = items.remove(index),
        (Value::Object(members), 1) => _ = members.remove(&key),
        (Value::Array(items), _) if count > 0 => prune(&mut items[index], random),
        (Value::Object(members), _) if count > 0 => prune(&mut members[&key], random),
        (plain, _) => *plain = [json!(null), json!(""), json!([]), json!({})][action % 4].clone(),
    }
}

/// Deletes some rows, or empties their cells.
fn thin(table: &str, random: &mut Random) -> String {
    let mut rows: Vec<String> = table.lines().map(String::from).collect();
    let start = random.below(rows.len() + 1);
    let chosen = start..rows.len().min(start + [1, 2, rows.len()][random.below(3)]);
    if random.below(2) == 0 {
        rows.drain(chosen);
    } else {
        rows[chosen].iter_mut().for_each(|row| row.retain(|sign| ",;\t|".contains(sign)));
    }
    rows.join("\n")
}

fn check_message(error: &Error) {
    let message = error.to_string();
    assert!(message.len() < 700 && !message.contains(char::is_control), "{message:?}");
}

/// Returns whether the file was accepted.
fn check(file: &[u8], options: &ReadOptions, choices: &Choices) -> bool {
    if let Err(error) = read_solution(file, &line()) {
        check_message(&error);
    }
    let Ok(reading) = read_with(file, options, choices).inspect_err(check_message) else { return false };
    let (problem, last) = (&reading.problem, reading.problem.points.len() - 1);
    let geometry = Geometry::new(problem).unwrap();
    if geometry.unreachable().is_empty() {
        let instance = Instance::new(problem.clone()).unwrap();
        assert!(
            (0..=last).all(|point| instance.cost(point, last).is_finite()) && instance.dimension() >= 2.0
        );
        let shapes =
            [geometry.balls(&[0], instance.cost(0, last)).unwrap(), vec![geometry.path(&[0, last]).unwrap()]];
        assert!(shapes.concat().concat().concat().concat().iter().all(|part| part.is_finite()));
        let again = open(write_vrp(problem).unwrap()).problem;
        assert_eq!((&again.points, &again.demands), (&problem.points, &problem.demands));
    }
    true
}

/// `make` gives a damaged file.
fn fuzz(share: u32, make: impl Fn(&mut Random) -> Vec<u8>) {
    let rounds = std::env::var("FUZZ_ROUNDS").map_or(40_000, |rounds| rounds.parse().unwrap()) / share;
    let choices = [
        json!({"columns": "x=2,y=3"}),
        json!({"columns": "from=1,to=2,distance=3"}),
        json!({"columns": "latlon=3,demand=x"}),
        json!({"depot": 2, "sheet": 2}),
        json!({"depot": "1,2"}),
        json!({"ignore": "windows,distance,pickups"}),
    ];
    let mut accepted = 0;
    for seed in 0..rounds {
        let mut random = random(seed);
        let file = make(&mut random);
        let options =
            ReadOptions { metric: KINDS.get(random.below(60)).map(|&kind| kind.into()), ..proposing() };
        let chosen = choices
            .get(random.below(20))
            .map_or_else(Choices::default, |json| serde_json::from_value(json.clone()).unwrap());
        let outcome = std::panic::catch_unwind(|| check(&file, &options, &chosen));
        accepted += u32::from(outcome.unwrap_or_else(|_| {
            panic!("seed {seed}, {options:?}, {chosen:?}:\n{}", String::from_utf8_lossy(&file))
        }));
    }
    assert!(accepted > rounds / 20, "too few files got past the readers: {accepted}");
}

#[test]
fn a_damaged_file_gives_a_usable_problem_or_one_short_line() {
    let samples = samples();
    fuzz(1, |random| {
        let mut file = samples[random.below(samples.len())].clone().into_bytes();
        (0..=random.below(3)).for_each(|_| damage(&mut file, random));
        file
    });
}

#[test]
fn so_does_a_file_that_lacks_members_or_rows() {
    let samples = samples();
    fuzz(2, |random| {
        let mut file = samples[random.below(samples.len())].clone();
        for _ in 0..=random.below(3) {
            file = match serde_json::from_str::<Value>(&file) {
                Ok(mut json) => {
                    prune(&mut json, random);
                    json.to_string()
                }
                Err(_) => thin(&file, random),
            };
        }
        file.into_bytes()
    });
}

/// A checksum stops most damage to an archive, so its files are damaged before they are packed too.
#[test]
fn so_does_a_damaged_spreadsheet() {
    fuzz(10, |random| {
        let mut parts = [xlsx, ods][random.below(2)](["Cover", TABLE]);
        let part = parts.len() - 1 - random.below(3) * random.below(2);
        damage(&mut parts[part].1, random);
        let mut file = zipped(&parts);
        if random.below(4) == 0 {
            damage(&mut file, random);
        }
        file
    });
}
