//! How large complete tables can get, counted before any is filled (§4).
//!
//! Every figure is an upper bound: it counts the configurations that can be written down with a part's portals
//! and loads, and not all of them can be reached.

use super::class::{Class, Part};
use super::items::Itemized;
use super::pieces::greatest_common_divisor;
use crate::Load;
use crate::scheme::ClusterId;

/// What the memory of a browser tab holds, and about a minute of work.
pub const LIMIT: Size = Size { rows: 1e7, gluings: 3e9 };

#[derive(Clone, Copy, Default)]
pub struct Size {
    /// Of all tables on the way, as each row leaves its back-pointer behind.
    pub rows: f64,
    /// Interfaces tried on pairs of rows, and walks to portals.
    pub gluings: f64,
}

impl Size {
    pub const ANY: Self = Self { rows: f64::INFINITY, gluings: f64::INFINITY };

    /// Whether the tables of a cluster and all below it keep within this size.
    pub fn admits(self, class: &Class, top: ClusterId) -> bool {
        Self::by_cluster(class, top, self).last().is_some_and(|(cluster, _)| *cluster == top)
    }

    /// From the bottom up, for as long as the sum keeps within `limit`.
    pub(super) fn by_cluster(class: &Class, top: ClusterId, mut limit: Self) -> Vec<(ClusterId, Self)> {
        let counter = Counter::new(class);
        let mut finished = vec![Census::default(); class.clusters.len()];
        let sizes = class.descendants(top).into_iter().rev().map_while(|cluster| {
            let size = counter.cluster(cluster, &mut finished, limit)?;
            limit = Self { rows: limit.rows - size.rows, gluings: limit.gluings - size.gluings };
            Some((cluster, size))
        });
        sizes.collect()
    }

    fn within(self, limit: Self) -> Option<Self> {
        (self.rows <= limit.rows && self.gluings <= limit.gluings).then_some(self)
    }
}

/// At most how many rows a cluster's own table has.
pub(super) fn most_rows(class: &Class, cluster: ClusterId) -> f64 {
    let items = class.descendants(cluster).into_iter().flat_map(|below| &class.clusters[below].parts);
    let census = items.fold(Census::default(), |sum, part| match *part {
        Part::Item(item) => sum.and(Census::of_item(&class.itemized, item)),
        Part::Child(_) => sum,
    });
    let portals = class.clusters[cluster].portals.len();
    total(&Counter::new(class).count(Census { portals, ..census }, class.most_segments))
}

/// All that the count needs to know of a part.
#[derive(Clone, Copy, Default)]
struct Census {
    items: usize,
    load: Load,
    /// Where its segments can end, besides the depot.
    portals: usize,
}

impl Census {
    fn of_item(itemized: &Itemized, item: usize) -> Self {
        Self { items: 1, load: itemized.items[item].load, portals: 1 }
    }

    fn and(self, other: Self) -> Self {
        Self {
            items: self.items + other.items,
            load: self.load + other.load,
            portals: self.portals + other.portals,
        }
    }
}

/// The configurations that have so many segments of each shape.
struct Count {
    rows: f64,
    segments: usize,
    from_depot: usize,
    /// For each k, the ways to choose k of their ends that take an edge.
    choices: Vec<f64>,
}

fn total(counts: &[Count]) -> f64 {
    counts.iter().map(|count| count.rows).sum()
}

struct Counter<'a> {
    class: &'a Class,
    /// Every load is a multiple of it. It is 0 where loads do not matter.
    unit: Load,
    equal_loads: bool,
}

impl<'a> Counter<'a> {
    fn new(class: &'a Class) -> Self {
        let loads = || class.itemized.items.iter().map(|item| item.load);
        let unit = loads().fold(0, greatest_common_divisor);
        Self { class, unit, equal_loads: loads().all(|load| load == unit) }
    }

    /// None as soon as it passes `limit`.
    fn cluster(&self, cluster: ClusterId, finished: &mut [Census], limit: Size) -> Option<Size> {
        let (class, division) = (self.class, &self.class.clusters[cluster]);
        let census = |part: &Part| match *part {
            Part::Child(child) => finished[child],
            Part::Item(item) => Census::of_item(&class.itemized, item),
        };
        let mut parts: Vec<Census> = division.parts.iter().map(census).collect();
        let (mut size, mut most) = (Size::default(), class.most_segments);
        for (merge, &[left, right]) in division.merges.iter().enumerate() {
            let sides = [left, right].map(|part| self.count(parts[part], class.most_segments));
            (parts[left], most) = (parts[left].and(parts[right]), class.most_segments_after(cluster, merge));
            size.rows += total(&self.count(parts[left], most));
            size.within(limit)?;
            for (a, b) in sides[0].iter().flat_map(|a| sides[1].iter().map(move |b| (a, b))) {
                let interfaces = interfaces(a, b, most);
                size.gluings += a.rows * b.rows * interfaces;
                // An interface takes about the memory of a row.
                size.rows += interfaces;
            }
        }
        let (merged, portals) = (parts.first().copied().unwrap_or_default(), division.portals.len());
        // A round of walks: at first some ends are still astray, and in the last none is.
        let rounds = if portals < merged.portals { 2 * most.min(merged.items) } else { 0 } as f64;
        finished[cluster] = Census { portals, ..merged };
        let own = total(&self.count(finished[cluster], most));
        let on_the_way = if rounds > 0.0 { rounds * total(&self.count_shared(merged, most)) } else { 0.0 };
        size.rows += own + on_the_way;
        size.gluings += own + on_the_way * portals as f64;
        size.within(limit)
    }

    fn count(&self, census: Census, most_segments: usize) -> Vec<Count> {
        if census.portals < census.items {
            return self.count_shared(census, most_segments);
        }
        // No end has walked, so a portal is one item and belongs to one segment.
        by_shapes(most_segments.min(census.items), |[from_depot, one_portal, two_portals]| {
            let Some(inner) = census.items.checked_sub(from_depot + one_portal + 2 * two_portals) else {
                return 0.0;
            };
            let pairings: f64 = (0..two_portals).map(|pair| (2 * pair + 1) as f64).product();
            let ends = choose(census.items as f64, from_depot)
                * choose((census.items - from_depot) as f64, one_portal)
                * choose((inner + 2 * two_portals) as f64, 2 * two_portals);
            ends * pairings * self.loads(census, from_depot + two_portals, inner)
        })
    }

    /// Where any number of ends can lie on one portal.
    fn count_shared(&self, census: Census, most_segments: usize) -> Vec<Count> {
        let portals = census.portals as f64;
        let with_repeats = |kinds: f64, count: usize| choose(kinds + count as f64 - 1.0, count);
        by_shapes(most_segments.min(census.items), |[from_depot, one_portal, two_portals]| {
            let segments = from_depot + one_portal + two_portals;
            let free = if self.equal_loads { census.items - segments } else { census.items };
            with_repeats(portals, from_depot)
                * with_repeats(portals, one_portal)
                * with_repeats(choose(portals, 2), two_portals)
                * self.loads(census, segments, free)
        })
    }

    /// The lists of loads that some segments can have, if `free` items may join any of them or none.
    fn loads(&self, census: Census, segments: usize, free: usize) -> f64 {
        let Some(units) = census.load.min(self.class.itemized.capacity()).checked_div(self.unit) else {
            return 1.0;
        };
        if self.equal_loads {
            libm::pow(units as f64, segments as f64).min(choose((free + segments) as f64, segments))
        } else {
            libm::pow(units as f64 + 1.0, segments as f64).min(libm::pow(segments as f64 + 1.0, free as f64))
        }
    }
}

/// `rows` counts the configurations with so many segments from the depot, on one portal, and on two.
fn by_shapes(most_segments: usize, rows: impl Fn([usize; 3]) -> f64) -> Vec<Count> {
    let mut counts = Vec::new();
    for segments in 0..=most_segments {
        for from_depot in 0..=segments {
            for one_portal in 0..=segments - from_depot {
                let two_portals = segments - from_depot - one_portal;
                let rows = rows([from_depot, one_portal, two_portals]);
                if rows > 0.0 {
                    let choices = choices(from_depot + 2 * two_portals, one_portal);
                    counts.push(Count { rows, segments, from_depot, choices });
                }
            }
        }
    }
    counts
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
fn interfaces(left: &Count, right: &Count, most_segments: usize) -> f64 {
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
