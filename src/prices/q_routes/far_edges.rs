//! The edges that the graph of the q-paths leaves out, and a search for those that would make a path cheaper.
//!
//! There are too many to try each in each layer. By the triangle inequality, an edge costs at least the difference of
//! its ends' costs from any third point. With the centre of a customer's block as that point, most edges are ruled
//! out. The depot rules out most of the rest, because light and heavy paths run nearly straight to or from it.
//! Without the triangle inequality, each customer is a block of its own.

use super::blocks::blocks;
use super::paths::{QArc, QPaths};
use crate::{DEPOT, Instance, Point};
use wide::{f32x8, i32x8, u16x8};

/// Costs are scaled so that the longest edge to the depot costs this much. Any edge of a metric then fits 16 bits.
pub const RADIUS: f64 = (1 << 15) as f64;
/// The number of comparisons in one vector of the `wide` crate.
const LANES: usize = 8;
/// Up to this many customers, it is about as quick to test every edge.
const FEW_FOR_BLOCKS: usize = 3000;
/// Without blocks the costs take 2 bytes for each pair, and so 100 MB for this many customers.
const MOST_WITHOUT_BLOCKS: usize = 7000;
/// Larger blocks need fewer tests but rule out fewer edges. The best size is about this share of √n, for n customers.
const BLOCK_SHARE: f64 = 0.25;
/// The steps that it takes to test a point against a block, to test it against `LANES` members, and to try an edge.
const STEPS_PER_TEST: f64 = 0.15;
const STEPS_PER_LANES: f64 = 6.0;
const STEPS_PER_EDGE: f64 = 12.0;
/// The steps that it takes to try an edge whose cost is stored, as it is for a block of one customer.
const STEPS_PER_LISTED_EDGE: f64 = 3.0;
/// The usual steps for the edges that pass a block's test, per member of a block and per customer.
const STEPS_PER_MEMBER: f64 = 9.0;
/// Rounding three costs down to whole numbers breaks the triangle inequality by less than this.
const WHOLE_COST_ERROR: f32 = 2.0;

pub struct FarEdges {
    instance: Instance,
    per_cost: f64,
    blocks: Vec<Vec<Point>>,
    /// For each block, the costs from its centre to all points.
    from_centres: Vec<u16>,
    from_depot: Vec<f32>,
    /// The most by which these costs break the triangle inequality.
    pub error: f32,
}

/// An edge from a customer, followed by a path, can improve a label only if the path is below all three of these.
#[derive(Clone, Copy)]
struct Ceilings<T> {
    /// This limits the path's cost plus the cost from the block's centre to its start.
    by_centre: T,
    /// These limit the path's cost minus, and plus, the cost from the depot to its start.
    inwards: T,
    outwards: T,
}

impl FarEdges {
    /// Uses blocks of at most `block_size` customers. None if all customers are at the depot.
    pub fn new(instance: &Instance, block_size: usize) -> Option<Self> {
        let points = 0..=instance.customers();
        let radius = points.clone().map(|point| instance.cost(DEPOT, point)).fold(0.0, f64::max);
        let per_cost = Some(RADIUS / radius).filter(|per_cost| per_cost.is_normal())?;
        let costs_from = |from| points.clone().map(move |to| whole_cost(instance, per_cost, from, to));
        let error = match (instance.costs_are_metric(), instance.metric().obeys_triangle_inequality()) {
            (true, _) => WHOLE_COST_ERROR,
            // The instance's own rounding breaks it by one of the instance's units at most.
            (false, true) => WHOLE_COST_ERROR + per_cost.ceil() as f32,
            (false, false) => f32::from(u16::MAX),
        };
        let blocks = blocks(instance, block_size);
        let mut from_centres = Vec::with_capacity(blocks.len() * (instance.customers() + 1));
        blocks.iter().for_each(|block| from_centres.extend(costs_from(block[0])));
        let from_depot = costs_from(DEPOT).map(f32::from).collect();
        Some(Self { instance: instance.clone(), per_cost, blocks, from_centres, from_depot, error })
    }

    /// The size of block that makes the search quickest. Any size is valid.
    pub fn block_size(instance: &Instance) -> usize {
        let customers = instance.customers();
        // A snowflake metric, which `taut` changes, obeys the triangle inequality too loosely to rule out edges.
        let blocks_help =
            instance.metric().obeys_triangle_inequality() && instance.metric().taut(RADIUS) == RADIUS;
        if customers <= if blocks_help { FEW_FOR_BLOCKS } else { MOST_WITHOUT_BLOCKS } {
            return 1;
        }
        (((customers as f64).sqrt() * BLOCK_SHARE) as usize).next_multiple_of(LANES)
    }

    /// Estimates the steps that `admit` takes for one layer.
    pub fn usual_steps(customers: usize, block_size: usize) -> f64 {
        let blocks = customers.div_ceil(block_size);
        customers as f64 * (blocks as f64 * STEPS_PER_TEST + (block_size - 1) as f64 * STEPS_PER_MEMBER)
    }

    /// An edge's cost as a whole number, rounded down and capped.
    #[inline]
    pub fn cost(&self, from: Point, to: Point) -> f32 {
        whole_cost(&self.instance, self.per_cost, from, to).into()
    }

    pub fn in_true_units(&self, cost: f64) -> f64 {
        cost / self.per_cost
    }

    /// Adds to the graph each edge that extends the layer of this weight better than the graph's own did. Returns the
    /// steps taken, or none if it gave up after `most_steps`, as it may where thousands of edges tie.
    pub fn admit(&self, paths: &mut QPaths, weight: usize, most_steps: f64) -> Option<f64> {
        let onward: Vec<f32> = paths.graph.ends.keys().map(|at| paths.label(at, weight).cost[0]).collect();
        let (mut members, mut starts) = (Vec::new(), Vec::new());
        let mut steps = STEPS_PER_TEST * self.from_centres.len() as f64;
        for (block, from_centre) in self.blocks.iter().zip(self.from_centres.chunks(onward.len())) {
            if steps > most_steps {
                return None;
            }
            if let [customer] = block[..] {
                let Some(to_beat) = paths.to_beat(weight, customer.into()) else { continue };
                list_below(&onward, from_centre, to_beat, &mut starts);
                for &start in &starts {
                    let arc = QArc { to: start.into(), cost: from_centre[start].into() };
                    paths.offer_arc(weight, customer.into(), arc);
                }
                steps += STEPS_PER_LISTED_EDGE * starts.len() as f64;
                continue;
            }
            let highest = self.list_ceilings(paths, weight, block, from_centre, &mut members);
            list_below(&onward, from_centre, highest.by_centre, &mut starts);
            for &start in &starts {
                let by_centre = onward[start] + f32::from(from_centre[start]);
                let inwards = onward[start] - self.from_depot[start];
                let outwards = onward[start] + self.from_depot[start];
                if inwards >= highest.inwards || outwards >= highest.outwards {
                    continue;
                }
                for (customers, ceilings) in block.chunks(LANES).zip(&members) {
                    let passed = f32x8::splat(by_centre).simd_lt(f32x8::new(ceilings.by_centre))
                        & f32x8::splat(inwards).simd_lt(f32x8::new(ceilings.inwards))
                        & f32x8::splat(outwards).simd_lt(f32x8::new(ceilings.outwards));
                    steps += STEPS_PER_LANES;
                    for customer in set_bits(passed.to_bitmask()).map(|lane| customers[lane]) {
                        let arc = QArc { to: start.into(), cost: self.cost(customer, start) };
                        paths.offer_arc(weight, customer.into(), arc);
                        steps += STEPS_PER_EDGE;
                    }
                }
            }
        }
        Some(steps)
    }

    /// Lists the ceilings of a block's members, lane by lane, and gives the highest of each.
    fn list_ceilings(
        &self,
        paths: &QPaths,
        weight: usize,
        block: &[Point],
        from_centre: &[u16],
        members: &mut Vec<Ceilings<[f32; LANES]>>,
    ) -> Ceilings<f32> {
        let mut highest = Ceilings::all(f32::NEG_INFINITY);
        members.clear();
        members.resize(block.len().div_ceil(LANES), Ceilings::all([f32::NEG_INFINITY; LANES]));
        for (place, &customer) in block.iter().enumerate() {
            let Some(to_beat) = paths.to_beat(weight, customer.into()) else { continue };
            let (own, lane) = (&mut members[place / LANES], place % LANES);
            own.by_centre[lane] = to_beat + self.error + f32::from(from_centre[customer]);
            own.inwards[lane] = to_beat + self.error - self.from_depot[customer];
            own.outwards[lane] = to_beat + self.error + self.from_depot[customer];
            highest.by_centre = highest.by_centre.max(own.by_centre[lane]);
            highest.inwards = highest.inwards.max(own.inwards[lane]);
            highest.outwards = highest.outwards.max(own.outwards[lane]);
        }
        highest
    }
}

impl<T: Copy> Ceilings<T> {
    fn all(value: T) -> Self {
        Self { by_centre: value, inwards: value, outwards: value }
    }
}

#[inline]
fn whole_cost(instance: &Instance, per_cost: f64, from: Point, to: Point) -> u16 {
    (instance.cost(from, to) * per_cost) as u16
}

/// Lists the points at which an edge and a path add up to less than the ceiling.
fn list_below(paths: &[f32], edges: &[u16], ceiling: f32, below: &mut Vec<Point>) {
    /// The results for this many points fill one mask, so that one branch tests them all.
    const WORD: usize = u32::BITS as usize;
    below.clear();
    let (path_words, edge_words) = (paths.as_chunks::<WORD>().0, edges.as_chunks::<WORD>().0);
    for (word, (paths, edges)) in path_words.iter().zip(edge_words).enumerate() {
        let mut mask = 0;
        for (&paths, &edges) in paths.as_chunks::<LANES>().0.iter().zip(edges.as_chunks::<LANES>().0).rev() {
            let sums = f32x8::new(paths) + i32x8::from_u16x8(u16x8::new(edges)).round_float();
            mask = mask << LANES | sums.simd_lt(f32x8::splat(ceiling)).to_bitmask();
        }
        set_bits(mask).for_each(|bit| below.push(WORD * word + bit));
    }
    let rest = WORD * path_words.len()..paths.len();
    below.extend(rest.filter(|&point| paths[point] + f32::from(edges[point]) < ceiling));
}

#[inline]
fn set_bits(mut mask: u32) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let bit = (mask != 0).then(|| mask.trailing_zeros() as usize)?;
        mask &= mask - 1;
        Some(bit)
    })
}
