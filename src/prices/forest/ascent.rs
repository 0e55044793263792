//! Subgradient ascent on the forest's prices.

use super::capacity_cuts::CapacityCuts;
use super::graph::ForestGraph;
use crate::budget::Span;

/// How far a step moves a price, as a share of the node's spacing. The stride starts at the first value, so that
/// prices move far, and falls to the second, so that they settle.
const STRIDES: [f64; 2] = [0.3, 0.01];
/// Forests are counted only after this share of the ascent, when the prices have settled.
const SETTLED: f64 = 0.4;
/// The ascent takes this many steps even if its time is over. Earlier forests are too rough to rank edges or find
/// cuts.
const FEWEST_STEPS: usize = 10;
/// The weight of the latest forest in the average that cuts are sought in. One forest alone violates cuts by chance.
const RECENT: f64 = 0.1;
/// A cut is sought once in this many steps, as that takes about as long as a step.
const STEPS_PER_CUT: usize = 2;
/// A cut's price moves this many times as far as a node's, because it stands for both ends of an edge.
const CUT_STRIDE: f64 = 2.0;

/// Returns, for each edge, the share of the forests that held it. A node's *spacing* is the typical length of its
/// edges.
pub fn frequencies(graph: &ForestGraph, spacings: &[f64], steps: usize, span: Option<Span>) -> Vec<f64> {
    let (nodes, edges) = (graph.nodes(), graph.ends.len());
    let mean_spacing = spacings.iter().sum::<f64>() / nodes as f64;
    let (mut prices, mut directions) = (vec![0.0; nodes], vec![0.0; nodes]);
    let (mut weights, mut chosen, mut recent) = (vec![0.0; edges], vec![0.0; edges], vec![0.0; edges]);
    let (mut counts, mut counted, mut cuts) = (vec![0.0; edges], 0.0, CapacityCuts::new());
    let mut progress = 0.0;
    for step in 1.. {
        for ((weight, cost), [a, b]) in weights.iter_mut().zip(&graph.costs).zip(&graph.ends) {
            *weight = cost + prices[*a as usize] + prices[*b as usize];
        }
        cuts.discount(&mut weights);
        let forest = graph.cheapest_forest(&weights);

        let mut excess = vec![-2.0; nodes];
        chosen.fill(0.0);
        recent.iter_mut().for_each(|flow| *flow *= 1.0 - RECENT);
        for edge in forest.into_iter().map(|edge| edge as usize) {
            graph.ends[edge].iter().for_each(|&end| excess[end as usize] += 1.0);
            chosen[edge] = 1.0;
            recent[edge] += RECENT;
        }
        let stride = STRIDES[0] * libm::pow(STRIDES[1] / STRIDES[0], progress);
        for node in 1..nodes {
            // The mean with the last direction damps zigzags.
            directions[node] = (directions[node] + excess[node]) / 2.0;
            prices[node] += stride * spacings[node] * directions[node];
        }
        if step > FEWEST_STEPS && step % STEPS_PER_CUT == 0 {
            cuts.separate(graph, &recent);
        }
        cuts.step(&chosen, CUT_STRIDE * stride * mean_spacing);

        let by_time = span.map_or(0.0, |span| span.used().min(step as f64 / FEWEST_STEPS as f64));
        progress = by_time.max(step as f64 / steps.max(FEWEST_STEPS) as f64);
        if progress >= SETTLED {
            counts.iter_mut().zip(&chosen).for_each(|(count, chosen)| *count += chosen);
            counted += 1.0;
        }
        if progress >= 1.0 {
            break;
        }
    }
    counts.into_iter().map(|count| count / counted).collect()
}
