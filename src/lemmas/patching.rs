//! Lemma 4: a route's crossings of a border reduce to two, for at most 4·MST of the crossing points.
//!
//! The border cuts the route into pieces that end at crossing points. On each side, the pieces and the spanning tree
//! of those points form a connected graph. Doubling some tree edges lets one Euler trail run through that graph,
//! which adds at most 2·MST on each side. The tree only sets the order of the pieces. The new route goes straight
//! from each piece to the next, which keeps the outer trail outside and adds no crossing to any other cluster.
//!
//! The lemma also says that the new route is net-respecting. Within this cost it need not be: see docs/why.md.

use super::lab::check_cluster;
use super::walk::{Walk, best, from_cycle, walk_length};
use super::{Assumption, Check, Lab, Tree, minimum_spanning_tree};
use crate::metric::Metric;
use crate::scheme::{ClusterId, Hierarchy};
use crate::{DEPOT, Error, Point};
use serde::Serialize;

/// Good routes cross a border seldom, so the experiment can *weave* one: reorder it to enter the cluster this often.
const WEAVES: usize = 4;
/// The added length is a difference of two sums, so rounding can change it by this share of the route.
const LENGTH_ERROR: f64 = 1e-12;

#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Patch {
    /// C′: the inner ends of the edges that cross the border.
    pub points: Vec<Point>,
    pub tree: Tree,
    /// The rewired walk, following the tree between pieces.
    pub along: Walk,
    /// The same walk, going straight from piece to piece. It crosses the border at most twice.
    pub after: Walk,
}

#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Patching {
    pub cluster: ClusterId,
    pub route: usize,
    pub before: Walk,
    pub patch: Patch,
    /// The crossings of the border before the patch and after it.
    pub crossings: [usize; 2],
    /// The lengths of `before`, `patch.along` and `patch.after`.
    pub lengths: [f64; 3],
    /// What going along the tree adds, against 4·MST. The shortcuts can only lower it.
    pub check: Check,
}

pub fn crossings(walk: &[Point], inside: &dyn Fn(Point) -> bool) -> usize {
    walk.windows(2).filter(|edge| inside(edge[0]) != inside(edge[1])).count()
}

/// Rewires a closed walk so that it enters and leaves the set `inside` once, and still passes all its points.
pub fn patch(metric: &dyn Metric, walk: &[Point], inside: &dyn Fn(Point) -> bool) -> Patch {
    let Some(entry) = walk.windows(2).position(|edge| !inside(edge[0]) && inside(edge[1])) else {
        return Patch {
            points: Vec::new(),
            tree: Tree::default(),
            along: walk.to_vec(),
            after: walk.to_vec(),
        };
    };
    let cycle = [&walk[entry + 1..], &walk[1..=entry]].concat();
    // Inner and outer runs alternate, beginning with an inner one.
    let runs: Vec<&[Point]> = cycle.chunk_by(|&a, &b| inside(a) == inside(b)).collect();
    let last = |run: &[Point]| run[run.len() - 1];
    let inner: Vec<_> = runs.iter().step_by(2).map(|&run| Piece { ends: [run[0], last(run)], run }).collect();
    let outer: Vec<_> = (runs.chunks_exact(2).enumerate())
        .map(|(at, pair)| Piece { ends: [last(pair[0]), runs[(2 * at + 2) % runs.len()][0]], run: pair[1] })
        .collect();

    let mut points: Vec<Point> = inner.iter().flat_map(|piece| piece.ends).collect();
    points.sort_unstable();
    points.dedup();
    let tree = minimum_spanning_tree(metric, &points);
    let (enter, leave) = (inner[0].ends[0], inner[inner.len() - 1].ends[1]);
    let (mut along, mut after) = (Vec::new(), Vec::new());
    for (pieces, ends) in [(inner, [enter, leave]), (outer, [leave, enter])] {
        for (piece, forward) in trail(pieces, &points, &tree, ends) {
            let mut run = piece.run.to_vec();
            if !forward {
                run.reverse();
            }
            along.push(piece.ends[usize::from(!forward)]);
            along.extend(&run);
            after.extend(run);
        }
    }
    Patch { points, tree, along: from_cycle(along), after: from_cycle(after) }
}

/// A stretch of the route between two crossing points. A tree edge is a piece with an empty run.
#[derive(Clone, Copy)]
struct Piece<'a> {
    ends: [Point; 2],
    run: &'a [Point],
}

/// All the pieces and some tree edges, as a trail between `ends`, each with whether it is walked forward.
fn trail<'a>(
    mut pieces: Vec<Piece<'a>>,
    points: &[Point],
    tree: &Tree,
    ends: [Point; 2],
) -> Vec<(Piece<'a>, bool)> {
    let node = |point: Point| points.partition_point(|&other| other < point);
    pieces.extend(tree.edges.iter().map(|&ends| Piece { ends, run: &[] }));
    let mut odd = vec![false; points.len()];
    for end in pieces.iter().flat_map(|piece| piece.ends).chain(ends) {
        odd[node(end)] ^= true;
    }
    for &[parent, child] in tree.edges.iter().rev() {
        if odd[node(child)] {
            odd[node(parent)] ^= true;
            pieces.push(Piece { ends: [parent, child], run: &[] });
        }
    }

    // Hierholzer's algorithm finds the trail backwards, so it starts from the far end.
    let mut exits = vec![Vec::new(); points.len()];
    for (index, piece) in pieces.iter().enumerate().rev() {
        exits[node(piece.ends[0])].push((index, 0));
        exits[node(piece.ends[1])].push((index, 1));
    }
    let (mut used, mut open, mut trail) = (vec![false; pieces.len()], Vec::new(), Vec::new());
    let mut at = ends[1];
    loop {
        if let Some((index, side)) = exits[node(at)].pop() {
            if !std::mem::replace(&mut used[index], true) {
                open.push((index, side));
                at = pieces[index].ends[1 - side];
            }
        } else if let Some((index, side)) = open.pop() {
            trail.push((pieces[index], side == 1));
            at = pieces[index].ends[side];
        } else {
            return trail;
        }
    }
}

/// The same stops in an order that goes in and out up to [`WEAVES`] times.
fn weave(walk: &[Point], inside: &dyn Fn(Point) -> bool) -> Walk {
    let (inner, mut outer): (Vec<Point>, Vec<Point>) = walk[1..].iter().partition(|&&point| inside(point));
    // A route returns outside the cluster in the opposite direction, so reversing that side puts nearby stops
    // together.
    outer.reverse();
    let turns = inner.len().min(outer.len()).clamp(1, WEAVES);
    let part = |side: &[Point], turn: usize| {
        side[side.len() * turn / turns..side.len() * (turn + 1) / turns].to_vec()
    };
    from_cycle((0..turns).flat_map(|turn| [part(&inner, turn), part(&outer, turn)].concat()).collect())
}

impl Lab {
    /// Patches the route that crosses a border of `hierarchy` most often, or the border of `cluster` if one is
    /// given. Good routes cross seldom, so `woven` first reorders a route to go in and out.
    pub fn patching(
        &self,
        routes: &[Vec<Point>],
        hierarchy: &Hierarchy,
        cluster: Option<ClusterId>,
        woven: bool,
    ) -> Result<Patching, Error> {
        cluster.map_or(Ok(()), |cluster| check_cluster(hierarchy, cluster))?;
        let (walks, homes) = (self.snap(routes)?, self.homes(hierarchy));
        let mut candidates = Vec::new();
        for (route, walk) in walks.iter().enumerate() {
            for home in &homes {
                for (id, stops, crossings) in tally(walk, home) {
                    let balance = stops.min(walk.len() - 1 - stops);
                    let score = if woven { [balance, crossings] } else { [crossings, balance] };
                    candidates.push((score[0] as f64 + score[1] as f64 / (2 * walk.len()) as f64, route, id));
                }
            }
        }
        candidates.retain(|candidate| cluster.is_none_or(|cluster| cluster == candidate.2));
        let (_, route, cluster) =
            best(candidates, |candidate| candidate.0).unwrap_or((0.0, 0, cluster.unwrap_or(0)));

        let inside = |site: Point| homes[hierarchy.clusters[cluster].level][site] == cluster;
        let walk = walks.get(route).map_or(&[DEPOT][..], Vec::as_slice);
        let before = if woven { weave(walk, &inside) } else { walk.to_vec() };
        let patch = patch(self.metric(), &before, &inside);
        let lengths = [&before, &patch.along, &patch.after].map(|walk| walk_length(self.metric(), walk));
        let unmet = self.unmet(&[Assumption::TriangleInequality]);
        let check = Check::allowing(
            lengths[0] * LENGTH_ERROR,
            lengths[1] - lengths[0],
            4.0 * patch.tree.weight,
            unmet,
        );
        let crossings = [&before, &patch.after].map(|walk| crossings(walk, &inside));
        Ok(Patching { cluster, route, before, patch, crossings, lengths, check })
    }
}

/// For each cluster of one level that a closed walk visits: the cluster, the stops in it, and the crossings.
pub(super) fn tally(walk: &[Point], home: &[ClusterId]) -> Vec<(ClusterId, usize, usize)> {
    let mut arrivals: Vec<(ClusterId, usize)> = walk
        .windows(2)
        .map(|edge| (home[edge[1]], 2 * usize::from(home[edge[0]] != home[edge[1]])))
        .collect();
    arrivals.sort_unstable();
    let count =
        |same: &[(ClusterId, usize)]| (same[0].0, same.len(), same.iter().map(|arrival| arrival.1).sum());
    arrivals.chunk_by(|a, b| a.0 == b.0).map(count).collect()
}
