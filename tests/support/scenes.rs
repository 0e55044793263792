//! Seeded problems in every metric, and ways to read a file in a test.

use crate::random::{Random, Stream};
use portal_routes::formats::{ReadOptions, Reading, read, read_with};
use portal_routes::metric::MetricSpec;
use portal_routes::problem::ProblemError;
use portal_routes::{Error, Instance, Problem};
use serde_json::Value;

pub type XY = [f64; 2];

pub const KINDS: [&str; 11] = [
    "euclidean",
    "manhattan",
    "chebyshev",
    "snowflake",
    "att",
    "walls",
    "streets",
    "sierpinski",
    "greatCircle",
    "geo",
    "matrix",
];

pub fn random(seed: u32) -> Random {
    Random::new(seed, Stream::Experiment, 5)
}

/// Unit demands and capacity 5.
pub fn problem(points: &[XY], metric: MetricSpec) -> Problem {
    let demands = (0..points.len()).map(|point| f64::from(point > 0)).collect();
    Problem { points: points.to_vec(), demands, capacity: 5.0, metric, ..Problem::default() }
}

pub fn unreachable(problem: Problem) -> Vec<usize> {
    match Instance::new(problem) {
        Err(Error::Problem(ProblemError::Unreachable { customers })) => customers,
        other => other.map(|_| Vec::new()).unwrap(),
    }
}

/// Odd seeds put points and walls on a coarse grid, where they coincide, line up and touch.
pub fn scene(kind: &str, seed: u32, count: usize) -> Problem {
    let mut random = random(seed);
    let mut coordinate =
        || if seed % 2 == 1 { 10.0 * random.below(11) as f64 } else { 100.0 * random.unit() };
    let mut points: Vec<XY> = (0..count).map(|_| [coordinate(), coordinate()]).collect();
    let metric = match kind {
        "euclidean" => MetricSpec::Euclidean,
        "manhattan" => MetricSpec::Manhattan,
        "chebyshev" => MetricSpec::Chebyshev,
        "snowflake" => MetricSpec::Snowflake { alpha: 0.4 + f64::from(seed % 7) / 10.0 - 1e-9 },
        "att" => MetricSpec::Att,
        "walls" => {
            let (mut walls, mut end) = (Vec::new(), [0.0; 2]);
            for index in 0..8 {
                let start = if index % 2 == 0 { [coordinate() + 5.0, coordinate() + 5.0] } else { end };
                end = start.map(|part| part + (coordinate() - 50.0) / 2.0);
                walls.push([start[0], start[1], end[0], end[1]]);
            }
            let metric = MetricSpec::Walls { thickness: 2.0, walls };
            while let Some(&point) = unreachable(problem(&points, metric.clone())).first() {
                points[point] = [coordinate(), coordinate()];
                points[0] = [coordinate(), coordinate()];
            }
            metric
        }
        "streets" => MetricSpec::Streets {
            origin: [0.0; 2],
            block: 10.0,
            columns: 10,
            rows: 10,
            closed: vec![seed % 4],
        },
        "sierpinski" => MetricSpec::Sierpinski { origin: [0.0; 2], side: 100.0, depth: 2 + seed % 3 },
        "greatCircle" | "geo" => {
            // The whole Earth, a region across the date line, and one around a pole.
            let [west, south, width, height] =
                [[-180.0, -90.0, 3.6, 1.8], [160.0, -40.0, 0.5, 0.4], [-180.0, 60.0, 3.6, 0.3]]
                    [seed as usize % 3];
            for point in &mut points {
                *point = [(west + point[0] * width + 180.0) % 360.0 - 180.0, south + point[1] * height];
                if kind == "geo" {
                    *point = [point[1], point[0]].map(|degrees: f64| degrees.trunc() + 0.6 * degrees.fract());
                }
            }
            if kind == "geo" { MetricSpec::Geo } else { MetricSpec::GreatCircle }
        }
        _ => {
            let instance = Instance::new(problem(&points, MetricSpec::Manhattan)).unwrap();
            let pairs = (0..count).flat_map(|from| (0..from).map(move |to| (from, to)));
            MetricSpec::Matrix { lower: pairs.map(|(from, to)| instance.cost(from, to)).collect() }
        }
    };
    problem(&points, metric)
}

/// Calls `check` with a description and a problem, for each metric and seed.
pub fn each_scene(seeds: u32, count: usize, mut check: impl FnMut(&str, Problem)) {
    for kind in KINDS {
        for seed in 0..seeds {
            check(&format!("{kind}, seed {seed}"), scene(kind, seed, count));
        }
    }
}

pub fn proposing() -> ReadOptions {
    ReadOptions { propose_capacity: true, ..ReadOptions::default() }
}

pub fn open(file: impl AsRef<[u8]>) -> Reading {
    let file = file.as_ref();
    read(file, &proposing()).unwrap_or_else(|error| panic!("{error} in:\n{}", String::from_utf8_lossy(file)))
}

pub fn notes(reading: &Reading) -> String {
    reading.notes.iter().map(|note| format!("{note}\n")).collect()
}

pub fn detail(error: &Error) -> Value {
    serde_json::to_value(error).unwrap()
}

/// The message with which a file is refused.
pub fn refusal(file: impl AsRef<[u8]>) -> String {
    match read(file.as_ref(), &proposing()) {
        Ok(reading) => panic!("read as {reading:?}"),
        Err(error) => error.to_string(),
    }
}

/// Each file is refused with a message that holds these words.
pub fn expect_refusals(cases: &[(&str, &str)]) {
    let outcome = |file: &str| {
        read(file.as_bytes(), &proposing()).map(|reading| notes(&reading)).map_err(|error| error.to_string())
    };
    let is_wrong =
        |&&(file, message): &&(&str, &str)| !outcome(file).is_err_and(|found| found.contains(message));
    let wrong: Vec<_> =
        cases.iter().filter(is_wrong).map(|(file, message)| (file, message, outcome(file))).collect();
    assert!(wrong.is_empty(), "{wrong:#?}");
}

/// Each file is read, and `view` makes `expected` of it.
pub fn expect_all<T: PartialEq + std::fmt::Debug>(files: &[&str], view: impl Fn(Reading) -> T, expected: T) {
    let outcome =
        |file: &str| read(file.as_bytes(), &proposing()).map(&view).map_err(|error| error.to_string());
    let wrong: Vec<_> = files
        .iter()
        .filter(|file| outcome(file).as_ref() != Ok(&expected))
        .map(|file| (file, outcome(file)))
        .collect();
    assert!(wrong.is_empty(), "not {expected:?}: {wrong:?}");
}

/// With the choices as a program gives them.
pub fn choosing(file: impl AsRef<[u8]>, choices: Value) -> Result<Reading, Error> {
    read_with(file.as_ref(), &proposing(), &serde_json::from_value(choices).unwrap())
}

pub fn length(a: XY, b: XY) -> f64 {
    (a[0] - b[0]).hypot(a[1] - b[1])
}
