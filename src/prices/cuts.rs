//! Looks for violated capacity cuts. A set is grown greedily from each customer in turn, its *seed*. Priced tables
//! also use tabu search.

use super::program::{CapacityCut, LinearProgram};
use super::tabu::TabuSearch;
use crate::prices::set_growth::{Flows, SetGrowth};
use crate::random::Random;
use crate::{Instance, Load};

/// A cut must be violated by this much. Smaller violations are noise from an unfinished solution.
const VIOLATION: f64 = 0.02;
/// Sets grow no larger than this, because the time grows with the square of their size.
const LARGEST_SET: usize = 150;
/// Each seed draws one of this many size limits, each half the last. Otherwise the large sets, whose violations are
/// larger, would crowd out the small ones.
const SET_SIZES: usize = 3;
/// The size limit is never below this, or a tiny instance would get no cuts.
const SMALL_SET: usize = 4;
/// A customer is no seed once it lies in this many new cuts, as it would mostly find them again.
const CUTS_PER_SEED: u32 = 4;
/// This many tabu searches take about as long as the rest of a round.
const TABU_SEARCHES: usize = 20;
/// The share of the searches that start from a set's complement. If the routes are nearly full and a set's cut is
/// tight, the cut of its complement is nearly tight too.
const COMPLEMENT_SHARE: f64 = 0.25;

/// Adds cuts to the program until each customer was a seed or `steps` are spent. Returns the steps taken.
pub fn separate(instance: &Instance, program: &mut LinearProgram, random: &mut Random, steps: u64) -> u64 {
    let mut seeds: Vec<u32> = (1..=instance.customers() as u32).collect();
    random.shuffle(&mut seeds);
    let flows: Vec<f64> = program.edges.iter().map(|edge| edge.flow).collect();
    let demands: Vec<Load> = (0..=instance.customers()).map(|point| instance.demand(point)).collect();
    let capacity = instance.capacity();
    let mut growth =
        SetGrowth::new(Flows { incident: &program.incident, of_edge: &flows, demands: &demands, capacity });
    let mut covered = vec![0; program.incident.len()];
    for seed in seeds {
        if growth.steps > steps {
            break;
        }
        if covered[seed as usize] >= CUTS_PER_SEED {
            continue;
        }
        let largest = LARGEST_SET.min(instance.customers()) >> random.below(SET_SIZES);
        let Some(members) = growth.most_violated(seed, largest.max(SMALL_SET), VIOLATION) else {
            continue;
        };
        growth.steps += program.cuts.len() as u64;
        if program.cuts.iter().all(|cut| cut.members != members) {
            members.iter().for_each(|&member| covered[member as usize] += 1);
            program.cuts.push(CapacityCut::new(instance, members, false));
        }
    }
    growth.steps
}

/// Adds cuts that a tabu search finds. It starts from the sets of known cuts, from their complements, and from single
/// customers. Returns the steps taken.
pub fn separate_thoroughly(instance: &Instance, program: &mut LinearProgram, random: &mut Random) -> u64 {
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
            program.cuts.push(CapacityCut::new(instance, members, false));
        }
    }
    search.steps
}
