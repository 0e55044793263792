//! The slack of the cuts that a merged part meets.

use super::network::{ItemNetwork, Node};
use super::slack::{LiveGraph, Slack};
use super::table::PricedTable;
use crate::Load;

/// The cuts whose sets meet either part of a merge. A cut is *closed* if its whole set lies in the merged part, and
/// *open* otherwise. The open cuts come first.
pub struct MergedCuts {
    pub open: Vec<u32>,
    /// For each of the two parts, the places of its cuts in this list.
    places: [Vec<u16>; 2],
    /// For each node and cut, 1 if the set holds the node.
    holds: Vec<u8>,
    /// For each cut, these three give the crossings that it needs, the crossings that its items outside the part
    /// need, and the slack of one more route.
    needed: Vec<i16>,
    needed_outside: Vec<i16>,
    slack: Vec<u32>,
    /// For the current group, how many edges inside the part may cross each cut before the cut adds slack.
    allowed: Vec<i16>,
    /// For the current group, how many of its edges lead to an item of each set.
    entering: Vec<i16>,
    /// For the current pair of groups, how many of the edges between the two parts cross each cut.
    between: Vec<u8>,
    /// For the current row, how many edges inside the part cross each cut.
    crossings: Vec<u8>,
}

impl MergedCuts {
    pub fn new(
        network: &ItemNetwork,
        graph: &LiveGraph,
        tables: [&PricedTable; 2],
        is_inside: &[bool],
    ) -> Self {
        let (mut open, mut closed) = (Vec::new(), Vec::new());
        let outside =
            |cut: u32| graph.cuts[cut as usize].members.iter().filter(|&&node| !is_inside[node as Node]);
        for &cut in
            tables[0].cuts.iter().chain(tables[1].cuts.iter().filter(|cut| !tables[0].cuts.contains(cut)))
        {
            if outside(cut).next().is_some() { &mut open } else { &mut closed }.push(cut);
        }
        let all = [&open[..], &closed].concat();
        let (mut place_of, mut holds) = (vec![0; graph.cuts.len()], vec![0; is_inside.len() * all.len()]);
        for (place, &cut) in all.iter().enumerate() {
            place_of[cut as usize] = place as u16;
            graph.cuts[cut as usize]
                .members
                .iter()
                .for_each(|&node| holds[node as Node * all.len() + place] = 1);
        }
        let routes_outside = |&cut: &u32| {
            let load: Option<Load> =
                outside(cut).map(|&node| network.loads[node as Node]).reduce(|a, b| a + b);
            load.map_or(0, |load| 2 * network.routes_for(load) as i16)
        };
        Self {
            places: tables.map(|table| table.cuts.iter().map(|&cut| place_of[cut as usize]).collect()),
            holds,
            needed: all.iter().map(|&cut| 2 * graph.cuts[cut as usize].routes as i16).collect(),
            needed_outside: all.iter().map(routes_outside).collect(),
            slack: all.iter().map(|&cut| graph.cuts[cut as usize].slack as u32).collect(),
            allowed: vec![0; all.len()],
            entering: vec![0; all.len()],
            between: vec![0; all.len()],
            crossings: vec![0; all.len()],
            open,
        }
    }

    pub fn len(&self) -> usize {
        self.needed.len()
    }

    /// Selects a group, whose edges are given as (inner end, outer end). Returns the least slack that the open cuts
    /// add to any of its rows.
    pub fn select_group(&mut self, edges: &[[Node; 2]]) -> Slack {
        let count = self.len();
        self.allowed.copy_from_slice(&self.needed);
        self.entering.fill(0);
        for &[inner, outer] in edges {
            let (inner, outer) =
                (&self.holds[inner * count..][..count], &self.holds[outer * count..][..count]);
            for (((allowed, entering), inner), outer) in
                self.allowed.iter_mut().zip(&mut self.entering).zip(inner).zip(outer)
            {
                *allowed -= i16::from(inner ^ outer);
                *entering += i16::from(*outer);
            }
        }
        // A set's items outside the part need edges of their own. Those that do not come from the part cross the cut.
        for ((allowed, entering), needed) in
            self.allowed.iter_mut().zip(&self.entering).zip(&self.needed_outside)
        {
            *allowed -= (needed - entering).max(0);
        }
        self.crossings.fill(0);
        self.slack_of(0..self.open.len())
    }

    /// Selects a pair of groups with these edges between them.
    pub fn select_pair(&mut self, edges: &[[Node; 2]]) {
        let count = self.len();
        self.between.fill(0);
        for &[a, b] in edges {
            let (a, b) = (&self.holds[a * count..][..count], &self.holds[b * count..][..count]);
            for ((between, a), b) in self.between.iter_mut().zip(a).zip(b) {
                *between = between.saturating_add(a ^ b);
            }
        }
    }

    /// Selects a pair of rows with these crossings. Returns the slack of the open cuts and that of the closed ones.
    pub fn select_rows(&mut self, crossings: [&[u8]; 2]) -> [Slack; 2] {
        self.crossings.copy_from_slice(&self.between);
        for (places, crossings) in self.places.iter().zip(crossings) {
            for (&place, &count) in places.iter().zip(crossings) {
                let sum = &mut self.crossings[usize::from(place)];
                *sum = sum.saturating_add(count);
            }
        }
        [self.slack_of(0..self.open.len()), self.slack_of(self.open.len()..self.len())]
    }

    /// The current row's crossings of the open cuts.
    pub fn crossings(&self) -> &[u8] {
        &self.crossings[..self.open.len()]
    }

    fn slack_of(&self, cuts: std::ops::Range<usize>) -> Slack {
        let terms =
            self.crossings[cuts.clone()].iter().zip(&self.allowed[cuts.clone()]).zip(&self.slack[cuts]);
        // Routes cross a cut an even number of times.
        let extra_routes =
            |crossings: u8, allowed: i16| ((i16::from(crossings) - allowed + 1) >> 1).max(0) as u32;
        terms
            .map(|((&crossings, &allowed), &slack)| {
                Slack::from(extra_routes(crossings, allowed)) * Slack::from(slack)
            })
            .sum()
    }
}
