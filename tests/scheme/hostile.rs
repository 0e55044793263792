//! Extreme numbers and parameters in every combination: the solver refuses or solves, and never panics.

use crate::random::{Random, Stream};
use crate::support::{assert_solves, parameters};
use portal_routes::metric::MetricSpec;
use portal_routes::problem::Distances;
use portal_routes::solver::SolveError;
use portal_routes::{Error, Instance, Problem, solve};

const SEEDS: u32 = 2000;

fn pick<T: Copy>(random: &mut Random, choices: &[T]) -> T {
    choices[random.below(choices.len())]
}

fn problem(random: &mut Random, sizes: &[usize]) -> Problem {
    let points = 1 + pick(random, sizes);
    let scales = [0; 2].map(|_| pick(random, &[0.0, 5e-324, 1e-160, 1e-9, 1.0, 3.0, 80.0, 1e12, 1e90]));
    let number =
        |random: &mut Random| pick(random, &scales) * pick(random, &[0.0, 1.0, 1.0, 1.0]) * random.unit();
    let capacity = pick(random, &[1e-6, 0.3, 1.0, 2.0, 7.0, 100.0, 1e9]);
    let split = random.below(3) == 0;
    let shares =
        [0; 3].map(|_| pick(random, &[0.0, 0.001, 0.1, 0.5, 0.51, 1.0, if split { 3.5 } else { 0.25 }]));
    let metric = match random.below(8) {
        0 => MetricSpec::Manhattan,
        1 => MetricSpec::Snowflake { alpha: 0.1 },
        2 => MetricSpec::GreatCircle,
        3 => MetricSpec::Geo,
        4 | 5 => {
            MetricSpec::Matrix { lower: (0..points * (points - 1) / 2).map(|_| number(random)).collect() }
        }
        _ => MetricSpec::Euclidean,
    };
    Problem {
        points: (0..points).map(|_| [number(random), number(random)]).collect(),
        demands: (0..points)
            .map(|point| if point == 0 { 0.0 } else { capacity * pick(random, &shares) })
            .collect(),
        capacity,
        metric,
        distances: pick(random, &[Distances::Exact, Distances::Rounded, Distances::Ceiling]),
        split,
        single_route: random.below(6) == 0,
        ..Problem::default()
    }
}

#[test]
fn extreme_problems_are_refused_or_solved() {
    let mut solved = 0;
    for seed in 0..SEEDS {
        let random = &mut Random::new(seed, Stream::Experiment, 0);
        let Ok(instance) = Instance::new(problem(random, &[0, 1, 2, 3, 5, 8, 13, 20, 40])) else { continue };
        let parameters = parameters(|parameters| {
            parameters.epsilon = pick(random, &[1e-6, 0.1, 1.0]);
            parameters.scale = pick(random, &[2, 6, 64]);
            (parameters.seed, parameters.effort) = (seed, 0.01);
            (parameters.polish, parameters.reruns) = (random.below(2) == 0, Some(4));
            parameters.clusterings = Some(2);
            parameters.exact = instance.customers() < 9 && !instance.is_split() && random.below(2) == 0;
            if !parameters.exact {
                parameters.density = pick(random, &[None, Some(1.0), Some(2.0), Some(1e15)]);
                parameters.lightness = pick(random, &[None, None, Some(1)]);
                parameters.width = pick(random, &[Some(1), Some(2), Some(30)]);
            }
        });
        assert_solves(&instance, &solve(&instance, &parameters).unwrap());
        solved += 1;
    }
    assert!(solved > SEEDS / 2);
}

#[test]
fn extreme_problems_whose_ends_wait_are_solved() {
    let mut solved = 0;
    for seed in 0..SEEDS / 5 {
        let random = &mut Random::new(seed, Stream::Experiment, 1);
        let Ok(instance) = Instance::new(problem(random, &[31, 70, 110])) else { continue };
        let parameters = parameters(|parameters| {
            (parameters.epsilon, parameters.scale) =
                (pick(random, &[1e-6, 0.1, 1.0]), pick(random, &[2, 6, 64]));
            (parameters.effort, parameters.reruns, parameters.clusterings) = (0.01, Some(0), Some(1));
            parameters.density = pick(random, &[None, Some(1.0), Some(3.0)]);
            parameters.lightness = pick(random, &[None, None, Some(1)]);
            parameters.width = pick(random, &[Some(1), Some(8)]);
        });
        assert_solves(&instance, &solve(&instance, &parameters).unwrap());
        solved += 1;
    }
    assert!(solved > SEEDS / 10);
}

#[test]
fn extreme_problems_get_complete_tables_or_a_refusal() {
    let mut solved = 0;
    for seed in 0..SEEDS / 2 {
        let random = &mut Random::new(seed, Stream::Experiment, 2);
        let Ok(instance) = Instance::new(problem(random, &[0, 1, 2, 3, 5, 6])) else { continue };
        let parameters = parameters(|parameters| {
            (parameters.epsilon, parameters.scale) =
                (pick(random, &[1e-6, 0.1, 1.0]), pick(random, &[2, 6, 64]));
            (parameters.complete, parameters.effort, parameters.clusterings) = (true, 0.01, Some(1));
            parameters.density = pick(random, &[None, Some(1.0), Some(2.0), Some(1e15)]);
            parameters.segments = Some(if instance.is_split() { 1 } else { pick(random, &[1, 2, 1000]) });
        });
        match solve(&instance, &parameters) {
            Ok(solution) => assert_solves(&instance, &solution),
            Err(Error::Solve(SolveError::TablesTooLarge { .. })) => continue,
            Err(error) => panic!("{seed}: {error}"),
        }
        solved += 1;
    }
    assert!(solved > SEEDS / 4);
}

#[test]
fn a_table_in_a_hurry_serves_thousands_of_split_demands() {
    let mut problem = crate::instances::uniform(2000, 100.0, 1000.0).problem().clone();
    problem.split = true;
    for (customer, demand) in problem.demands.iter_mut().enumerate() {
        *demand = (customer * 7919 % 1900) as f64;
    }
    let instance = Instance::new(problem).unwrap();
    let solution = solve(&instance, &parameters(|it| it.time_limit = Some(0.001))).unwrap();
    assert_solves(&instance, &solution);
    assert!(solution.cut.hurried && solution.cost < 1.2 * solution.lower_bound, "{}", solution.cost);
}
