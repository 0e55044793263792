//! The step inside Theorem 1: level l separates u and v with probability O(d)·ρ(u, v)/s^(L−l).
//!
//! The constant follows Calinescu, Karloff and Rabani's argument. Sort a level's k centres that can reach the
//! pair by their distance to it. The j-th splits the pair only if the radius falls between its two distances
//! (chance at most ρ/s^(L−l)) and it is drawn before the j−1 nearer ones (chance 1/j). That sums to the
//! harmonic number H(k), and the levels above add a geometric series: c = H(k)·s/(s−1). By packing,
//! k ≤ 2·8^d, so c is O(d).

use super::lab::{in_range, positions};
use super::walk::best;
use super::{Assumption, Check, Lab};
use crate::{Error, Point};
use serde::Serialize;

/// How many other partners of the first point are measured, for the plot against distance.
const PARTNERS: usize = 24;
/// A measured share may exceed its bound by this many standard deviations, and by this many single cuts, which
/// matter where the bound is tiny. So chance alone almost never fails the check.
const DEVIATIONS: f64 = 4.0;
const SPARE_CUTS: f64 = 2.0;

#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct CutPair {
    pub sites: [Point; 2],
    pub distance: f64,
    /// For l = 0 … L, the share of the clusterings that put the two in different clusters of level l.
    pub shares: Vec<f64>,
}

#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Separation {
    pub pair: CutPair,
    /// The first point paired with other sites, both near and far.
    pub others: Vec<CutPair>,
    /// For each clustering, the first level that separates the pair, or L+1 if none of the levels up to L does.
    pub splits: Vec<usize>,
    /// c, which stands for O(d).
    pub constant: f64,
    /// The level that `check` is about. Of the levels whose bound is below 1, its share comes nearest to its bound.
    pub level: usize,
    /// The share against c·ρ/s^(L−l). It fails only if the excess is more than sampling error can explain.
    pub check: Check,
}

/// The centres of one level whose ball may hold a site, with their distances from it.
type Centres = Vec<(Point, f64)>;
/// A site's `Centres` on each level from 0 to L.
type Reach = Vec<Centres>;

impl Lab {
    /// Clusters the sites of two points by the seed's first `samples` draws.
    pub fn cut(&self, pair: [Point; 2], samples: u16) -> Result<Separation, Error> {
        pair.iter().try_for_each(|&point| self.check_point(point))?;
        in_range("samples", samples.into(), 1.0, u16::MAX.into())?;
        let [site, partner] = pair.map(|point| self.rounded.site_of[point]);
        let sites = [vec![site, partner], self.partners(site)].concat();
        let reaches: Vec<Reach> = sites.iter().map(|&site| self.reach(site)).collect();

        let mut splits = vec![Vec::new(); sites.len() - 1];
        for index in 0..samples {
            let draw = self.draw(index);
            let turn = positions(&draw.order, self.size());
            // Only the balls that reach a site decide its cluster, so the other clusters need not be built.
            let taker = |reach: &Reach, level: usize| {
                let radius = draw.mu * self.nets.levels[level].radius;
                reach[level].iter().filter(|near| near.1 <= radius).map(|near| turn[near.0]).min()
            };
            let takers: Vec<_> = (0..reaches[0].len()).map(|level| taker(&reaches[0], level)).collect();
            for (reach, splits) in reaches[1..].iter().zip(&mut splits) {
                let split = (1..takers.len()).find(|&level| taker(reach, level) != takers[level]);
                splits.push(split.unwrap_or(takers.len()));
            }
        }

        let samples = f64::from(samples);
        let mut others: Vec<CutPair> = (sites[1..].iter().zip(&splits))
            .map(|(&other, splits)| CutPair {
                sites: [site, other],
                distance: self.metric().distance(site, other),
                shares: (0..reaches[0].len())
                    .map(|level| splits.iter().filter(|&&split| split <= level).count() as f64 / samples)
                    .collect(),
            })
            .collect();
        let (pair, constant) = (others.remove(0), self.cut_constant(&reaches));

        let bound = |level: usize| constant * pair.distance / self.nets.levels[level].radius;
        // A net of one point cuts nothing.
        let last = pair.shares.len() - 1;
        let first = (0..last).find(|&level| self.nets.levels[level].size > 1).unwrap_or(last);
        let telling = (first..=last).rev().filter(|&level| bound(level) < 1.0);
        let level = best(telling, |&level| pair.shares[level] / bound(level).max(f64::MIN_POSITIVE));
        let level = level.unwrap_or(first);
        let chance = DEVIATIONS * (bound(level) / samples).sqrt() + SPARE_CUTS / samples;
        let unmet = self.unmet(&[Assumption::Scale, Assumption::TriangleInequality]);
        let check = Check::allowing(chance, pair.shares[level], bound(level), unmet);
        Ok(Separation { pair, others, splits: splits.swap_remove(0), constant, level, check })
    }

    fn reach(&self, site: Point) -> Reach {
        let within = |level: usize| {
            let centres =
                self.nets.level(level).iter().map(|&centre| (centre, self.metric().distance(centre, site)));
            centres.filter(|near| near.1 < 2.0 * self.nets.levels[level].radius).collect()
        };
        (0..self.nets.levels.len() - 1).map(within).collect()
    }

    /// Picks sites whose distances from `site` are spread evenly on a logarithmic scale.
    fn partners(&self, site: Point) -> Vec<Point> {
        let distances = self.nets.order.iter().map(|&other| (other, self.metric().distance(site, other)));
        let logs: Vec<_> = distances.filter(|far| far.1 > 0.0).map(|far| (far.0, libm::log(far.1))).collect();
        let (least, most) =
            logs.iter().fold((f64::MAX, f64::MIN), |(a, b), far| (a.min(far.1), b.max(far.1)));
        let mut partners: Vec<Point> = (0..PARTNERS)
            .map(|step| least + (most - least) * step as f64 / (PARTNERS - 1) as f64)
            .filter_map(|target| best(&logs, |far| -(far.1 - target).abs()).map(|far| far.0))
            .collect();
        partners.dedup();
        partners
    }

    /// A value of c that holds on every level, for the first site paired with any of the others.
    fn cut_constant(&self, reaches: &[Reach]) -> f64 {
        let either = |(ours, theirs): (&Centres, &Centres)| {
            ours.len() + theirs.iter().filter(|near| ours.iter().all(|own| own.0 != near.0)).count()
        };
        let centres = reaches.iter().flat_map(|reach| reaches[0].iter().zip(reach).map(either)).max();
        let harmonic: f64 = (1..=centres.unwrap_or(1)).map(|j| 1.0 / j as f64).sum();
        harmonic * f64::from(self.scale) / f64::from(self.scale - 1)
    }
}
