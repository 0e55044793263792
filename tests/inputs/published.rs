//! Public benchmark files, read from the folder `PORTAL_ROUTES_DATA`.

use crate::scenes::{notes, open, refusal};
use portal_routes::formats::{ReadOptions, read, read_solution};
use portal_routes::problem::Distances;
use portal_routes::{Instance, Parameters, Problem, solve};
use std::fs;
use std::path::{Path, PathBuf};

fn folder(name: &str) -> Option<PathBuf> {
    let root = std::env::var("PORTAL_ROUTES_DATA").unwrap_or("../shared/data".into());
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join(root).join(name);
    if !folder.is_dir() {
        eprintln!("skipped: there is no folder {}", folder.display());
    }
    folder.is_dir().then_some(folder)
}

fn bytes(folder: &Path, name: &str) -> Vec<u8> {
    fs::read(folder.join(name)).unwrap()
}

fn solved(problem: Problem) -> f64 {
    solve(&Instance::new(problem).unwrap(), &Parameters::default()).unwrap().cost
}

/// Each TSPLIB problem with its name and optimum.
fn optima(folder: &Path) -> Vec<(String, Problem, f64)> {
    let table = fs::read_to_string(folder.join("optima.tsv")).unwrap();
    let rows = table.lines().skip(1).map(|row| row.split_once('\t').unwrap());
    rows.map(|(name, optimum)| {
        (name.into(), open(bytes(folder, &format!("{name}.tsp"))).problem, optimum.parse().unwrap())
    })
    .collect()
}

#[test]
fn every_optimal_tour_has_its_listed_length() {
    let Some(folder) = folder("tsplib") else { return };
    let mut tours = 0;
    for (name, problem, optimum) in optima(&folder) {
        if let Ok(tour) = fs::read(folder.join(format!("{name}.opt.tour"))) {
            assert_eq!(read_solution(&tour, &problem).unwrap().cost, optimum, "{name}");
            tours += 1;
        }
    }
    assert!(tours > 0);
}

#[test]
fn tours_of_up_to_sixty_points_come_within_one_percent() {
    let Some(folder) = folder("tsplib") else { return };
    for (name, problem, optimum) in
        optima(&folder).into_iter().filter(|(_, problem, _)| problem.points.len() <= 60)
    {
        let cost = solved(problem);
        assert!((optimum..=1.01 * optimum).contains(&cost), "{name}: {cost} against {optimum}");
    }
}

#[test]
fn every_best_known_solution_is_feasible_and_costs_what_it_says() {
    for folder in ["A", "B", "X", "few-routes", "large", "matrix", "small"].into_iter().filter_map(folder) {
        for path in fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
            if path.extension().is_some_and(|extension| extension == "sol") {
                let problem = open(fs::read(path.with_extension("vrp")).unwrap()).problem;
                let checked = read_solution(&fs::read(&path).unwrap(), &problem);
                assert_eq!(checked.map(|checked| checked.notes), Ok(vec![]), "{}", path.display());
            }
        }
    }
}

#[test]
fn a_matrix_without_coordinates_is_solved_with_its_own_distances() {
    let Some(folder) = folder("matrix") else { return };
    let problem = open(bytes(&folder, "E-n13-k4.vrp")).problem;
    assert!(!Instance::new(problem.clone()).unwrap().costs_are_metric());
    assert_eq!(solved(problem), 247.0);
}

#[test]
fn each_dialect_gives_its_stated_result() {
    let Some(folder) = folder("dialects") else { return };
    let file = |name| bytes(&folder, name);
    assert_eq!(solved(open(file("eil22.vrp")).problem), 375.0);
    let fleet = open(file("R-E016-03m.vrp"));
    assert_eq!(fleet.problem.distances, Distances::Exact);
    assert!(notes(&fleet).contains("VEHICLES on line 7 is not enforced"));
    assert_eq!(solved(open(file("CMT1.vrp")).problem), 521.0);
    let exact =
        read(&file("CMT1.vrp"), &ReadOptions { distances: Some(Distances::Exact), ..ReadOptions::default() });
    assert!((solved(exact.unwrap().problem) - 524.61).abs() < 0.005);
    assert!(refusal(file("CMT6.vrp")).contains("route-length limit (DISTANCE)"));
    assert!(refusal(file("gil262.vrp")).contains("several depots"));
    assert!(refusal(file("eil7.vrp")).contains("has 21 numbers, but LOWER_DIAG_ROW needs 28"));
}
