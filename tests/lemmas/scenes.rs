use crate::random::{Random, Stream};
use portal_routes::lemmas::Lab;
use portal_routes::metric::MetricSpec;
use portal_routes::{Instance, Point, Problem};

pub fn instance(points: Vec<[f64; 2]>, metric: MetricSpec) -> Instance {
    let demands = (0..points.len()).map(|point| f64::from(point > 0)).collect();
    Instance::new(Problem { points, demands, capacity: 8.0, metric, ..Problem::default() }).unwrap()
}

pub fn lab(points: Vec<[f64; 2]>, metric: MetricSpec, epsilon: f64, scale: u32) -> Lab {
    Lab::new(instance(points, metric), epsilon, scale, 1).unwrap()
}

pub fn matrix(size: usize, distance: impl Fn(Point, Point) -> f64) -> (Vec<[f64; 2]>, MetricSpec) {
    let lower = (0..size).flat_map(|a| (0..a).map(move |b| (a, b))).map(|(a, b)| distance(a, b)).collect();
    (vec![[0.0; 2]; size], MetricSpec::Matrix { lower })
}

/// Points in a square of side 64, each near an earlier one at some scale, so that every net level matters.
pub fn clumps(random: &mut Random, size: usize) -> Vec<[f64; 2]> {
    let mut points = vec![[32.0, 32.0]];
    while points.len() < size {
        let (near, reach) = (points[random.below(points.len())], 64.0 / f64::from(1 << random.below(8)));
        points.push(near.map(|at: f64| (at + reach * (random.unit() - 0.5)).clamp(0.0, 64.0)));
    }
    points
}

pub struct Scene {
    pub lab: Lab,
    pub epsilon: f64,
    pub size: usize,
    pub routes: Vec<Vec<Point>>,
    pub random: Random,
}

/// Seeded scenes that meet every condition of the paper. The routes are random, as the lemmas hold for any.
pub fn scenes(count: u32) -> impl Iterator<Item = Scene> {
    (0..count).map(|seed| {
        let mut random = Random::new(seed, Stream::Experiment, 0);
        let size = 3 + random.below(70);
        let metric = match seed % 7 {
            0 => MetricSpec::Euclidean,
            1 => MetricSpec::Manhattan,
            2 => MetricSpec::Chebyshev,
            3 => MetricSpec::Snowflake { alpha: 0.6 },
            4 => MetricSpec::GreatCircle,
            5 => MetricSpec::Sierpinski { origin: [0.0; 2], side: 64.0, depth: 3 },
            _ => {
                MetricSpec::Streets { origin: [0.0; 2], block: 8.0, columns: 8, rows: 8, closed: Vec::new() }
            }
        };
        let (epsilon, scale) = (0.02 + 0.1049 * random.unit(), 6 + random.below(3) as u32);
        let lab = Lab::new(instance(clumps(&mut random, size), metric), epsilon, scale, seed).unwrap();
        let mut customers: Vec<Point> = (1..size).collect();
        random.shuffle(&mut customers);
        let routes = customers.chunks(1 + random.below(30)).map(<[Point]>::to_vec).collect();
        Scene { lab, epsilon, size, routes, random }
    })
}

pub fn distinct(points: &[Point]) -> Vec<Point> {
    let mut points = points.to_vec();
    points.sort_unstable();
    points.dedup();
    points
}
