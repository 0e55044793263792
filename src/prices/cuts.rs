//! Looks for violated capacity cuts: greedily from every seed in turn, and for priced tables by tabu search too.

use super::program::{Cut, Program};
use super::tabu::TabuSearch;
use crate::prices::set_growth::{Flows, Growth};
use crate::random::Random;
use crate::{Instance, Load};

/// A cut must be violated by this much: less is the noise of an unfinished solution.
const VIOLATION: f64 = 0.02;
const LARGEST_SET: usize = 150;
/// A customer is no seed once it lies in this many new cuts, as it would mostly find them again.
const CUTS_PER_SEED: u32 = 4;
/// So many take about as long as the rest of a round.
const TABU_SEARCHES: usize = 20;
/// Where the routes are nearly full, the complement of a tight set is nearly tight too.
const COMPLEMENT_SHARE: f64 = 0.25;

/// Adds cuts to the program until each customer was a seed or `steps` are spent. Returns the steps taken.
pub fn separate(instance: &Instance, program: &mut Program, random: &mut Random, steps: u64) -> u64 {
    let mut seeds: Vec<u32> = (1..=instance.customers() as u32).collect();
    random.shuffle(&mut seeds);
    let flows: Vec<f64> = program.edges.iter().map(|edge| edge.flow).collect();
    let demands: Vec<Load> = (0..=instance.customers()).map(|point| instance.demand(point)).collect();
    let capacity = instance.capacity();
    let mut growth =
        Growth::new(Flows { incident: &program.incident, of_edge: &flows, demands: &demands, capacity });
    let mut covered = vec![0; program.incident.len()];
    for seed in seeds {
        if growth.steps > steps {
            break;
        }
        if covered[seed as usize] >= CUTS_PER_SEED {
            continue;
        }
        // Varying the size keeps the large sets, whose violations are larger, from crowding out the small.
        let largest = LARGEST_SET.min(instance.customers()) >> random.below(3);
        let Some(members) = growth.most_violated(seed, largest.max(4), VIOLATION) else {
            continue;
        };
        growth.steps += program.cuts.len() as u64;
        if program.cuts.iter().all(|cut| cut.members != members) {
            members.iter().for_each(|&member| covered[member as usize] += 1);
            program.cuts.push(Cut::new(instance, members, false));
        }
    }
    growth.steps
}

/// Adds cuts that a tabu search finds: near those that have a price, near their complements, and from single
/// customers. Returns the steps taken.
pub fn separate_thoroughly(instance: &Instance, program: &mut Program, random: &mut Random) -> u64 {
    let (customers, known) = (instance.customers(), program.cuts.len());
    let fleet = (program.cuts[customers].least / 2.0) as usize;
    if fleet == 1 {
        return 0;
    }
    let mut search = TabuSearch::new(instance, program);
    for _ in 0..TABU_SEARCHES {
        // The first cuts are those around single customers.
        let cut = &program.cuts[random.below(known)];
        let routes = (cut.least / 2.0) as usize;
        let (start, routes) = match cut.members.len() {
            1 => (cut.members.clone(), 1 + random.below(fleet - 1)),
            size if size == customers || random.unit() > COMPLEMENT_SHARE => {
                (cut.members.clone(), routes - 1)
            }
            _ => ((1..=customers as u32).filter(|it| !cut.members.contains(it)).collect(), fleet - routes),
        };
        let found = search.most_violated(&start, routes as u64, VIOLATION, random);
        if let Some(members) = found.filter(|members| program.cuts.iter().all(|cut| cut.members != *members))
        {
            program.cuts.push(Cut::new(instance, members, false));
        }
    }
    search.steps
}
