//! The priced tables alone: no enumeration helps them, and no routes are given to them.

use super::instances::{KINDS, Kind, RULES, awkward_instance, optimum_in_units, random_instance, uniform};
use crate::prices::{CutPrice, Relaxation, Subsets};
use crate::random::{Random, Stream};
use crate::route::is_feasible;
use crate::tables::Itemized;
use crate::tables::priced::{Exhausted, ItemNetwork, Search};
use crate::{Instance, Parameters, Solver};

fn search(instance: &Instance, seed: u32) -> Search {
    let (scale, epsilon) = ([2, 3, 6][seed as usize % 3], [0.1, 1.0][seed as usize / 3 % 2]);
    let mut solver =
        Solver::new(instance, &Parameters { seed, scale, epsilon, ..Parameters::default() }).unwrap();
    let network = ItemNetwork::new(Itemized::indivisible(instance, solver.round(), false).into());
    let mut search = Search::new(network.into(), solver.clusterings_to_price());
    search.enumerate_after = None;
    search
}

#[track_caller]
fn assert_finds(instance: &Instance, mut search: Search, optimum: f64, name: &str) {
    while search.exhausted.is_none() {
        search.advance(f64::INFINITY);
        assert!(search.bound <= optimum * (1.0 + 1e-13), "{name}: bound {} above {optimum}", search.bound);
    }
    assert_eq!(search.exhausted, Some(Exhausted::Solved), "{name}");
    let (routes, cost) = search.best.as_ref().unwrap();
    assert!((cost - optimum).abs() <= 1e-9 * optimum, "{name}: {cost} against {optimum}");
    assert!(search.bound >= optimum * (1.0 - 1e-9), "{name}");
    assert!(is_feasible(instance, &search.network.visits(routes)), "{name}");
}

/// Random prices of either sign on single items, on random sets and on all items, and some that are no numbers.
fn bad_prices(search: &Search, seed: u32) -> Vec<CutPrice> {
    let (mut random, items) = (Random::new(seed, Stream::Experiment, 5), search.network.items() as u32);
    let mut sets: Vec<Vec<u32>> = (1..=items).map(|item| vec![item]).chain([(1..=items).collect()]).collect();
    sets.extend((0..6).map(|_| (1..=items).filter(|_| random.below(2) == 0).collect::<Vec<_>>()));
    sets.retain(|set| !set.is_empty());
    let size = search.network.longest_trip * [0.0, 0.05, 0.5, 30.0][random.below(4)];
    let price = |members| {
        let price = if random.below(20) == 0 { f64::NAN } else { size * (1.3 * random.unit() - 0.3) };
        CutPrice { members, price }
    };
    sets.into_iter().map(price).collect()
}

fn tiny_instances() -> impl Iterator<Item = (u32, Instance)> {
    let of_kind =
        |kind| (0..2 * RULES).map(move |seed| (seed, random_instance(seed, kind, 1 + seed as usize % 7)));
    KINDS.into_iter().flat_map(of_kind).chain((0..RULES).map(|seed| (seed, awkward_instance(seed, 6))))
}

#[test]
fn the_tables_agree_with_brute_force_under_every_rule_and_at_any_prices() {
    for (number, (seed, instance)) in tiny_instances().enumerate() {
        let optimum = optimum_in_units(&instance);
        assert_finds(&instance, search(&instance, seed), optimum, &format!("instance {number}"));
        for draw in 0..3 {
            let mut search = search(&instance, seed + draw);
            search.set_prices(&bad_prices(&search, 3 * number as u32 + draw));
            assert_finds(&instance, search, optimum, &format!("instance {number}, prices {draw}"));
        }
    }
}

#[test]
fn the_tables_and_the_enumeration_of_subsets_find_the_same_optimum() {
    for kind in [Kind::Unsplit, Kind::SingleRoute] {
        for seed in 0..RULES {
            let instance = random_instance(seed, kind, 9 + seed as usize % 3);
            let mut subsets = Subsets::new(&instance, f64::INFINITY).unwrap();
            subsets.advance(u64::MAX);
            let (optimum, name) = (subsets.optimum().unwrap(), format!("{kind:?} {seed}"));
            // Where rounding leaves most edges with one cost, ties swamp the tables. That is the enumeration's job.
            if optimum > 3.0 * instance.customers() as f64 {
                assert_finds(&instance, search(&instance, seed), optimum, &name);
            }
            let mut enumerating = search(&instance, seed);
            enumerating.enumerate_after = Some(0);
            assert_finds(&instance, enumerating, optimum, &name);
        }
    }
}

#[test]
fn the_relaxation_over_routes_stays_below_the_optimum_and_often_beats_the_one_over_edges() {
    let mut stronger = 0;
    for seed in 0..RULES {
        for instance in [random_instance(seed, Kind::Unsplit, 11), awkward_instance(seed, 11)] {
            let mut subsets = Subsets::new(&instance, f64::INFINITY).unwrap();
            subsets.advance(u64::MAX);
            let mut over_edges = Relaxation::for_tables(&instance);
            while !over_edges.has_stalled() {
                over_edges.advance(&instance, 1_000_000);
            }
            let (optimum, weaker) = (subsets.optimum().unwrap(), over_edges.value());
            let Some(mut over_routes) = over_edges.over_routes(&instance) else { continue };
            while !over_routes.has_stalled() {
                over_routes.advance(&instance);
            }
            let value = over_routes.value();
            assert!(value.max(weaker) <= optimum, "{seed}: {weaker} and {value} against {optimum}");
            stronger += usize::from(value > 1.001 * weaker);
        }
    }
    assert!(stronger >= 8, "it was stronger {stronger} times");
}

#[test]
fn tables_that_outgrow_the_memory_end_with_a_true_bound() {
    let instance = uniform(50, 100.0, 7.0);
    let mut search = search(&instance, 0);
    search.most_bytes = 100_000;
    while search.exhausted.is_none() {
        search.advance(f64::INFINITY);
    }
    let cost = crate::solve(&instance, &Parameters { effort: 0.1, ..Parameters::default() }).unwrap().cost;
    assert_eq!(search.exhausted, Some(Exhausted::Memory));
    assert!(search.prices.unwrap().bound < search.bound && search.bound < cost);
}

#[test]
fn planning_takes_quadratic_steps_where_all_customers_share_a_site() {
    let mut problem = uniform(600, 100.0, 9.0).problem().clone();
    problem.points[1..].fill([500.0, 500.0]);
    let mut search = search(&Instance::new(problem).unwrap(), 0);
    search.set_prices(&[]);
    // The first call starts a round, and the second plans its merges.
    for _ in 0..2 {
        search.advance(f64::INFINITY);
    }
    assert!((600 * 600..30 * 600 * 600).contains(&search.steps), "{}", search.steps);
}
