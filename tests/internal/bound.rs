use super::instances::{KINDS, RULES, awkward_instance, degenerate, optimum, random_instance, uniform};
use super::polish::polished;
use crate::budget::{Budget, Span};
use crate::prices::q_routes::QRouteBound;
use crate::prices::{Bound, meets};
use crate::route::total_cost;
use crate::solver::usual_work::bound_steps;
use portal_routes::{Instance, Problem};

/// The bound at the end, which is also the highest on the way.
fn bound(instance: &Instance, upper: f64, budget: Budget) -> f64 {
    let mut bound = Bound::new(instance, upper, budget);
    let (mut value, mut fraction) = (bound.value(), 0.0);
    while fraction < 1.0 {
        let before = std::mem::replace(&mut fraction, bound.advance());
        assert!(before <= fraction && fraction <= 1.0 && value <= bound.value());
        value = bound.value();
    }
    value
}

/// With no upper bound to cap it, a wrong bound shows.
fn uncapped(instance: &Instance, effort: f64) -> f64 {
    bound(instance, f64::INFINITY, Budget::Steps(effort * bound_steps(instance)))
}

#[test]
fn on_tiny_instances_the_bound_is_the_optimum_under_every_rule() {
    for kind in KINDS {
        for seed in 0..2 * RULES {
            let instance = random_instance(seed, kind, 1 + seed as usize % 7);
            let optimum = optimum(&instance);
            assert!(uncapped(&instance, 1.0) <= optimum, "{kind:?} {seed}");
            let bound = bound(&instance, optimum, Budget::Steps(bound_steps(&instance)));
            assert!(bound <= optimum && meets(bound, optimum), "{kind:?} {seed}: {bound} against {optimum}");
        }
    }
}

#[test]
fn the_relaxation_stays_below_the_enumerated_optimum_under_every_rule() {
    for kind in KINDS {
        let mut ratios = Vec::new();
        for seed in 0..2 * RULES {
            let instance = random_instance(seed, kind, 14);
            // The smaller effort is too little for enumeration.
            let (relaxed, optimum) = (uncapped(&instance, 0.02), uncapped(&instance, 1.0));
            assert!(relaxed <= optimum, "{kind:?} {seed}: {relaxed} > {optimum}");
            ratios.push(if optimum > 0.0 { relaxed / optimum } else { 1.0 });
        }
        let mean = ratios.iter().sum::<f64>() / ratios.len() as f64;
        assert!(0.9 < mean && ratios.iter().any(|&ratio| ratio < 1.0), "{kind:?}: {mean}");
    }
}

#[test]
fn the_relaxations_stay_below_the_enumerated_optimum_when_demands_have_no_common_unit() {
    for seed in 0..RULES {
        let instance = awkward_instance(seed, 14);
        let (relaxed, optimum) = (uncapped(&instance, 0.02), uncapped(&instance, 1.0));
        assert!(0.5 * optimum <= relaxed && relaxed <= optimum, "{seed}: {relaxed} against {optimum}");
    }
}

#[test]
fn the_bound_stays_below_polished_routes() {
    let random =
        KINDS.into_iter().flat_map(|kind| (0..RULES).map(move |seed| random_instance(seed, kind, 30)));
    for instance in random.chain(degenerate()) {
        let (bound, cost) =
            (uncapped(&instance, 0.05), total_cost(&instance, &polished(&instance, &[], 0.1)));
        assert!(bound <= cost, "{bound} > {cost}");
        assert!(!instance.costs_are_metric() || bound >= 0.8 * cost, "{bound} is far below {cost}");
    }
}

#[test]
fn with_no_time_a_large_instance_still_gets_a_useful_bound() {
    let instance = uniform(3000, 1000.0, 20.0);
    let bound = bound(&instance, f64::INFINITY, Budget::Time(Span::from_now(|| 0.0, 0.0)));
    let cost = total_cost(&instance, &polished(&instance, &[], 0.1));
    assert!(0.7 * cost < bound && bound < cost, "{bound} against {cost}");
}

#[test]
fn the_q_routes_stay_below_the_enumerated_optimum_from_any_core_and_any_rounding() {
    let mut ratios = Vec::new();
    for kind in KINDS {
        for seed in 0..4 * RULES {
            let instance = random_instance(seed, kind, 12);
            let optimum = uncapped(&instance, 1.0);
            // With few steps the loads are rounded coarsely, and with no neighbours the core starts empty.
            for (neighbours, steps) in [(0, 1e7), (5, 1e7), (1, 7e4)] {
                let Some(mut q_routes) = QRouteBound::new(&instance, neighbours, steps) else { continue };
                q_routes.advance(u64::MAX);
                assert!(q_routes.value() <= optimum, "{kind:?} {seed}: {} > {optimum}", q_routes.value());
                ratios.extend((optimum > 0.0).then(|| q_routes.value() / optimum));
            }
        }
    }
    let mean = ratios.iter().sum::<f64>() / ratios.len() as f64;
    assert!(ratios.len() > 100 && mean > 0.85, "{mean} over {}", ratios.len());
}

#[test]
fn on_hundreds_of_customers_the_bound_is_within_a_few_percent() {
    let instance = uniform(400, 1000.0, 12.0);
    let (bound, cost) = (uncapped(&instance, 1.0), total_cost(&instance, &polished(&instance, &[], 0.5)));
    assert!(0.95 * cost < bound && bound < cost, "{bound} against {cost}");
}

/// Demands from 1 to `most` around a central depot, where the radial bound is weakest.
fn with_demands(customers: usize, most: usize, capacity: f64) -> Instance {
    let mut points = uniform(customers, 1000.0, capacity).problem().points.clone();
    points[0] = [500.0; 2];
    let demands =
        (0..=customers).map(|point| if point == 0 { 0.0 } else { (1 + point % most) as f64 }).collect();
    Instance::new(Problem { points, demands, capacity, ..Problem::default() }).unwrap()
}

#[test]
fn on_thousands_of_customers_with_unequal_demands_the_bound_stays_above_93_percent() {
    let instance = with_demands(3000, 10, 100.0);
    let (bound, cost) = (uncapped(&instance, 1.0), total_cost(&instance, &polished(&instance, &[], 0.5)));
    assert!(0.93 * cost < bound && bound < cost, "{bound} against {cost}");
}

#[test]
fn customers_without_demand_do_not_weaken_the_bound() {
    let heavy = with_demands(300, 10, 60.0);
    let mut problem = heavy.problem().clone();
    problem.points.extend_from_within(1..=100);
    problem.demands.resize(problem.points.len(), 0.0);
    let (before, after) = (uncapped(&heavy, 1.0), uncapped(&Instance::new(problem).unwrap(), 1.0));
    // They stand where others do, so they leave the optimum as it is.
    let cost = total_cost(&heavy, &polished(&heavy, &[], 0.2));
    assert!(0.99 * before < after && after < cost, "{after} against {before} and {cost}");
}
