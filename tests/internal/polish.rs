use super::instances::{KINDS, RULES, degenerate, optimum, plane, random_instance, uniform};
use crate::budget::{Budget, Span};
use crate::improve::polish::Polish;
use crate::random::{Random, Stream};
use crate::route::{Route, Visit, route_load, total_cost};
use crate::solver::usual_work::polish_steps;
use portal_routes::{Instance, Problem};

/// Polishes to the end, and checks the best routes at every pause.
pub fn polished(instance: &Instance, start: &[Route], effort: f64) -> Vec<Route> {
    let mut polish = Polish::new(
        instance,
        start,
        Random::new(1, Stream::Polish, 0),
        Budget::Steps(effort * polish_steps(instance.customers())),
    );
    let (mut fraction, mut cost) = (0.0, total_cost(instance, &polish.best()));
    while fraction < 1.0 {
        let (before, routes) = (std::mem::replace(&mut fraction, polish.advance()), polish.best());
        assert!(before < fraction && fraction <= 1.0);
        assert_feasible(instance, &routes);
        let now = total_cost(instance, &routes);
        assert!(now <= cost * (1.0 + 1e-12), "the cost rose from {cost} to {now}");
        cost = now;
    }
    polish.best()
}

fn assert_feasible(instance: &Instance, routes: &[Route]) {
    assert!(!instance.is_single_route() || routes.len() <= 1);
    let mut received = vec![Vec::new(); instance.customers() + 1];
    for (index, route) in routes.iter().enumerate() {
        assert!(!route.is_empty() && route_load(route) <= instance.capacity());
        route.iter().for_each(|visit| received[visit.customer].push((index, visit.load)));
    }
    assert!(received[0].is_empty());
    for (customer, visits) in received.iter().enumerate().skip(1) {
        assert_eq!(visits.iter().map(|visit| visit.1).sum::<u64>(), instance.demand(customer));
        assert!(
            visits.len() == 1
                || instance.is_split() && visits.len() > 1 && visits.iter().all(|visit| visit.1 > 0)
        );
        assert!(visits.windows(2).all(|pair| pair[0].0 != pair[1].0), "a route visits {customer} twice");
    }
}

#[test]
fn routes_stay_feasible_and_never_get_worse_under_every_rule() {
    for kind in KINDS {
        for seed in 0..RULES {
            let instance = random_instance(seed, kind, 20 + 8 * seed as usize);
            polished(&instance, &polished(&instance, &[], 0.003), 0.01);
        }
    }
}

#[test]
fn tiny_metric_instances_reach_the_optimum() {
    for kind in KINDS {
        for seed in 0..2 * RULES {
            let instance = random_instance(seed, kind, 6);
            let (cost, optimum) = (total_cost(&instance, &polished(&instance, &[], 1.0)), optimum(&instance));
            assert!(cost >= optimum * (1.0 - 1e-9));
            assert!(
                !instance.costs_are_metric() || cost <= optimum * (1.0 + 1e-9),
                "{kind:?} {seed}: {cost} > {optimum}"
            );
        }
    }
}

#[test]
fn degenerate_instances_are_polished() {
    let costs: Vec<f64> = degenerate().iter().map(|it| total_cost(it, &polished(it, &[], 0.2))).collect();
    assert_eq!(costs[..8], [0.0, 2.0, 668.0, 600.0, 168.0, 48.0, 50.0, 0.0]);
    assert!((costs[9] / costs[8] / 1e21 - 1.0).abs() < 0.02, "the scale must not matter");
}

#[test]
fn a_demand_is_split_where_that_saves_a_route() {
    let instance =
        plane(&[[0.0, 0.0], [100.0, -1.0], [100.0, 0.0], [100.0, 1.0]], &[0.0, 2.0, 2.0, 2.0], 3.0, true);
    let routes = polished(&instance, &[], 1.0);
    assert_eq!(routes.len(), 2);
    assert!(routes.iter().all(|route| route.contains(&Visit { customer: 2, load: 1 })));
}

#[test]
fn an_instance_too_large_for_a_matrix_is_polished() {
    let instance = uniform(1500, 1000.0, 30.0);
    let [rough, fine] = [0.0, 0.05].map(|effort| total_cost(&instance, &polished(&instance, &[], effort)));
    assert!(fine < rough / 15.0);
}

#[test]
fn one_seed_gives_one_result() {
    let instance = uniform(80, 100.0, 7.0);
    assert_eq!(polished(&instance, &[], 0.05), polished(&instance, &[], 0.05));
}

#[test]
fn with_no_time_left_the_start_comes_back() {
    let instance = uniform(30, 100.0, 7.0);
    let start = polished(&instance, &[], 0.001);
    let mut polish = Polish::new(
        &instance,
        &start,
        Random::new(1, Stream::Polish, 0),
        Budget::Time(Span::from_now(|| 0.0, 0.0)),
    );
    assert_eq!(polish.advance(), 1.0);
    assert_eq!(polish.best(), start);
}

#[test]
fn a_tour_of_a_grid_reaches_the_optimum_and_so_does_one_of_far_clumps() {
    let tour = |points: Vec<[f64; 2]>| {
        let demands: Vec<f64> = (0..points.len()).map(|point| f64::from(point > 0)).collect();
        let problem = plane(&points, &demands, 1000.0, false).problem().clone();
        let instance = Instance::new(Problem { single_route: true, ..problem }).unwrap();
        total_cost(&instance, &polished(&instance, &[], 1.0))
    };
    // Numbered out of order, as the start visits them by number.
    let grid = (0..400).map(|point| point * 173 % 400).map(|cell| [cell % 20, cell / 20].map(f64::from));
    assert_eq!(tour(grid.collect()), 400.0);
    // Points on a circle are best visited in its order. Each arc holds more than a neighbour list does.
    let angles: Vec<f64> =
        (0..420).map(|point| f64::from(point / 70) + f64::from(point % 70) / 1000.0).collect();
    let chords = (0..420).map(|point| 2.0 * ((angles[(point + 1) % 420] - angles[point]) / 2.0).sin().abs());
    let ring = (0..420).map(|point| angles[point * 173 % 420]).map(|angle| [angle.cos(), angle.sin()]);
    assert!((tour(ring.collect()) / chords.sum::<f64>() - 1.0).abs() < 1e-9);
}
