//! §3.4: a clustering needs few random bits. The paper cites Talwar for this and gives no construction, so this
//! one is our own.
//!
//! Only the balls that reach an edge decide whether it is cut. Colour a level's net so that centres which can
//! reach one short edge all differ, and shuffle the colours in place of the points: the centres around any such
//! edge still come in a uniform order. By packing, that takes 2^O(d) colours whatever n is.

use super::Lab;
use super::lab::in_range;
use crate::metric::NeighbourIndex;
use crate::random::{Random, Stream};
use crate::{Error, Point};
use serde::Serialize;

/// Two centres need different colours if they are within this many of the level's radii. Each lies within 2 radii of
/// an end of the edge, and the bound says nothing about edges longer than 1 radius.
const CONFLICT: f64 = 5.0;
/// At most this many edges are measured, which keeps the experiment quick on a large map.
const MOST_EDGES: usize = 200;

/// The random bits of one clustering. Both counts include those of μ, on a grid of ε/n.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Bits {
    pub customers: usize,
    /// The most colours that any level needs.
    pub colours: usize,
    pub shuffling_colours: f64,
    pub shuffling_points: f64,
}

#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct FewBits {
    pub bits: Bits,
    /// The finest level on which a quarter of the sites have a neighbour within the radius.
    pub level: usize,
    /// The colour of each point of that level's net.
    pub colours: Vec<usize>,
    /// The number of edges to such neighbours that were measured. The next two give the share that each shuffle cut.
    pub edges: usize,
    pub cut_shuffling_colours: f64,
    pub cut_shuffling_points: f64,
}

impl Lab {
    pub fn bits(&self) -> Bits {
        let levels = 1..self.nets.levels.len() - 1;
        let colours = levels.flat_map(|level| self.colouring(level)).max().map_or(1, |last| last + 1);
        let orders = |count: usize| (2..=count).fold(0.0, |bits, choices| bits + libm::log2(choices as f64));
        Bits {
            customers: self.instance.customers(),
            colours,
            shuffling_colours: (orders(colours) + self.mu_bits()).ceil(),
            shuffling_points: (orders(self.nets.order.len()) + self.mu_bits()).ceil(),
        }
    }

    pub fn few_bits(&self, samples: u16) -> Result<FewBits, Error> {
        in_range("samples", samples.into(), 1.0, u16::MAX.into())?;
        let (metric, sites) = (self.metric(), &self.nets.order);
        let index = NeighbourIndex::new(metric, sites);
        let nearest = |&site: &Point| Some([site, index.nearest(site, 1).first()?.point]);
        let all: Vec<[Point; 2]> =
            sites.iter().step_by(sites.len().div_ceil(MOST_EDGES)).filter_map(nearest).collect();
        let short = |level: usize| {
            let radius = self.nets.levels[level].radius;
            all.iter().filter(move |&&[a, b]| metric.distance(a, b) <= radius)
        };
        let level = (0..self.nets.levels.len() - 1).rfind(|&level| 4 * short(level).count() >= all.len());
        let level = level.unwrap_or(0);

        let (centres, radius) = (self.nets.level(level), self.nets.levels[level].radius);
        let reach = |site: Point| -> Vec<(usize, f64)> {
            let distances = centres.iter().map(|&centre| metric.distance(centre, site)).enumerate();
            distances.filter(|&(_, distance)| distance < 2.0 * radius).collect()
        };
        let edges: Vec<_> = short(level).map(|ends| ends.map(reach)).collect();
        let mut random = Random::new(self.seed, Stream::Experiment, 1);
        // The centres of one class share a key, and `steps` is the number of values that μ can take.
        let mut cut_share = |classes: &[usize], steps: f64| {
            let mut cuts = 0;
            for _ in 0..samples {
                let mu = 1.0 + (random.unit() * steps).floor() / steps;
                let keys: Vec<f64> = centres.iter().map(|_| random.unit()).collect();
                let taker = |reach: &[(usize, f64)]| {
                    let covering = reach.iter().filter(|near| near.1 <= mu * radius).map(|near| near.0);
                    covering.min_by(|&a, &b| keys[classes[a]].total_cmp(&keys[classes[b]]))
                };
                cuts += edges.iter().filter(|[a, b]| taker(a) != taker(b)).count();
            }
            cuts as f64 / (edges.len().max(1) * usize::from(samples)) as f64
        };
        let (colours, each_alone) = (self.colouring(level), (0..centres.len()).collect::<Vec<_>>());
        Ok(FewBits {
            bits: self.bits(),
            level,
            edges: edges.len(),
            cut_shuffling_colours: cut_share(&colours, libm::exp2(self.mu_bits())),
            cut_shuffling_points: cut_share(&each_alone, libm::exp2(52.0)),
            colours,
        })
    }

    fn mu_bits(&self) -> f64 {
        libm::log2(self.size() as f64 / self.epsilon).ceil()
    }

    /// Colours a level's net greedily, in the net's own order.
    fn colouring(&self, level: usize) -> Vec<usize> {
        let centres = self.nets.level(level);
        let index = NeighbourIndex::new(self.metric(), centres);
        let mut colours: Vec<usize> = Vec::new();
        for &centre in centres {
            let mut taken = Vec::new();
            index.within(centre, CONFLICT * self.nets.levels[level].radius, |near| {
                taken.extend(colours.get(self.rank[near.point]).copied());
            });
            colours.push((0..=taken.len()).find(|colour| !taken.contains(colour)).unwrap_or(0));
        }
        colours
    }
}
