//! Counts the configurations and interfaces that can be written down with a part's portals and loads (§4).
//! Not all of them can be reached, so every figure is an upper bound.

use crate::Load;
use crate::problem::loads::greatest_common_divisor;
use crate::tables::items::{ItemId, Itemized};

/// All that the count needs to know of a part.
#[derive(Clone, Copy, Default)]
pub struct Census {
    pub items: usize,
    load: Load,
    /// Where its segments can end, besides the depot.
    pub portals: usize,
    /// Those of them that no end has walked to. Each is one item, and so belongs to one segment.
    lone_portals: usize,
}

impl Census {
    pub fn of_item(itemized: &Itemized, item: ItemId) -> Self {
        Self { items: 1, load: itemized.items[item].load, portals: 1, lone_portals: 1 }
    }

    pub fn and(self, other: Self) -> Self {
        Self {
            items: self.items + other.items,
            load: self.load + other.load,
            portals: self.portals + other.portals,
            lone_portals: self.lone_portals + other.lone_portals,
        }
    }

    /// After ends have walked, and may lie on so many portals.
    pub fn walked(self, portals: usize) -> Self {
        Self { portals, lone_portals: 0, ..self }
    }
}

/// The configurations that have so many segments of each shape.
pub struct Count {
    pub rows: f64,
    segments: usize,
    from_depot: usize,
    /// For each k, the ways to choose k of their ends that take an edge.
    choices: Vec<f64>,
}

pub struct Counter {
    capacity: Load,
    /// Every load is a multiple of it. It is 0 where loads do not matter.
    unit: Load,
    equal_loads: bool,
}

impl Counter {
    pub fn new(itemized: &Itemized) -> Self {
        let loads = || itemized.items.iter().map(|item| item.load);
        let unit = loads().fold(0, greatest_common_divisor);
        Self { capacity: itemized.capacity(), unit, equal_loads: loads().all(|load| load == unit) }
    }

    pub fn rows(&self, census: Census, most_segments: usize) -> f64 {
        self.by_shapes(census, most_segments).iter().map(|count| count.rows).sum()
    }

    pub fn by_shapes(&self, census: Census, most_segments: usize) -> Vec<Count> {
        let mut counts = Vec::new();
        for segments in 0..most_segments.min(census.items) + 1 {
            for from_depot in 0..segments + 1 {
                for one_portal in 0..segments - from_depot + 1 {
                    let two_portals = segments - from_depot - one_portal;
                    let rows = self.configurations(census, from_depot, one_portal, two_portals);
                    if rows > 0.0 {
                        let choices = choices(from_depot + 2 * two_portals, one_portal);
                        counts.push(Count { rows, segments, from_depot, choices });
                    }
                }
            }
        }
        counts
    }

    /// A sum over how many segments of each shape end at lone portals. Those on two may do so at both or at one.
    fn configurations(
        &self,
        census: Census,
        from_depot: usize,
        one_portal: usize,
        two_portals: usize,
    ) -> f64 {
        let (lone, shared) = (census.lone_portals, (census.portals - census.lone_portals) as f64);
        let with_repeats = |kinds: f64, count: usize| choose(kinds + count as f64 - 1.0, count);
        let mut sum = 0.0;
        for alone in 0..one_portal.min(lone) + 1 {
            for lone_end in 0..from_depot.min(lone - alone) + 1 {
                for both in 0..two_portals.min((lone - alone - lone_end) / 2) + 1 {
                    let taken = alone + lone_end + 2 * both;
                    for one in 0..(two_portals - both).min(lone - taken) + 1 {
                        let rest = [one_portal - alone, from_depot - lone_end, two_portals - both - one];
                        let ends = choose(lone as f64, alone)
                            * choose((lone - alone) as f64, lone_end)
                            * choose((lone - alone - lone_end) as f64, 2 * both)
                            * (0..both).map(|pair| (2 * pair + 1) as f64).product::<f64>()
                            * choose((lone - taken) as f64, one)
                            * power(shared, one)
                            * with_repeats(shared, rest[0])
                            * with_repeats(shared, rest[1])
                            * with_repeats(choose(shared, 2), rest[2]);
                        if ends > 0.0 {
                            let (segments, free) =
                                (from_depot + one_portal + two_portals - alone, census.items - taken - one);
                            sum += ends * self.loads(census, segments, rest.iter().sum(), free);
                        }
                    }
                }
            }
        }
        sum
    }

    /// The lists of loads that some segments can have, if `free` items may join any of them or none, and
    /// `empty` of them have no item yet.
    fn loads(&self, census: Census, segments: usize, empty: usize, free: usize) -> f64 {
        let Some(spare) = free.checked_sub(empty) else { return 0.0 };
        let Some(units) = census.load.min(self.capacity).checked_div(self.unit) else { return 1.0 };
        if self.equal_loads {
            return power(units as f64, segments).min(choose((spare + segments) as f64, segments));
        }
        // By inclusion and exclusion. Where the powers overflow, the other bound is the lesser anyway.
        let left_empty =
            |k| power(-1.0, k) * choose(empty as f64, k) * power((segments + 1 - k) as f64, free);
        power(units as f64 + 1.0, segments).min((0..empty + 1).map(left_empty).sum::<f64>().abs())
    }
}

/// The coefficients of (1 + x)^ends · (1 + x + x²/2)^twins: two ends on one portal are interchangeable.
fn choices(ends: usize, twins: usize) -> Vec<f64> {
    let mut choices: Vec<f64> = (0..=ends + 2 * twins).map(|k| choose(ends as f64, k)).collect();
    for k in (0..twins).flat_map(|_| (1..=ends + 2 * twins).rev()) {
        choices[k] += choices[k - 1] + if k > 1 { choices[k - 2] / 2.0 } else { 0.0 };
    }
    choices
}

/// The matchings between the two sides' ends that are large enough to leave few segments, and might have no cycle.
pub fn interfaces(left: &Count, right: &Count, most_segments: usize) -> f64 {
    let (segments, finished) = (left.segments + right.segments, (left.from_depot + right.from_depot) / 2);
    let edges = segments.saturating_sub(most_segments + finished)..segments.max(1);
    let (mut sum, mut orders) = (0.0, 1.0);
    for (k, (a, b)) in left.choices.iter().zip(&right.choices).enumerate() {
        orders *= k.max(1) as f64;
        sum += if edges.contains(&k) { a * b * orders } else { 0.0 };
    }
    sum
}

fn choose(n: f64, k: usize) -> f64 {
    (0..k).fold(1.0, |ways, taken| ways * (n - taken as f64).max(0.0) / (taken + 1) as f64)
}

fn power(base: f64, exponent: usize) -> f64 {
    libm::pow(base, exponent as f64)
}
