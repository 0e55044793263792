//! The generated graphs. Links and files name them by a few numbers, so their layout must never change.

use super::xy::{XY, along, between};

/// Straight streets between nodes in the plane.
#[derive(Default)]
pub struct Network {
    pub nodes: Vec<XY>,
    pub streets: Vec<[usize; 2]>,
    /// From south to north, each with whether it is closed.
    pub bridges: Vec<([usize; 2], bool)>,
    /// The river's centre line.
    pub river: Vec<XY>,
    /// The length of every street and bridge.
    pub block: f64,
}

/// A bridge is on every third street, from the second.
pub fn bridge_count(rows: u32) -> u32 {
    rows.div_ceil(3)
}

/// A grid of blocks, with a river that winds from south to north and cuts every street in its way.
pub fn streets(origin: XY, block: f64, columns: u32, rows: u32, closed: &[u32]) -> Network {
    let (columns, rows) = (columns as usize, rows as usize);
    let node = |column: usize, row: usize| row * (columns + 1) + column;
    let place = |column: f64, row: f64| along(origin, [column, row], block);
    // The column of blocks in which the river meets a row's street. It turns only between bridges.
    let river = |row: usize| (columns - 3) / 2 + [1, 2, 1, 0][row / 3 % 4];
    let mut network =
        Network { block, river: vec![place(river(0) as f64 + 0.5, -1.0)], ..Network::default() };
    for row in 0..=rows {
        for column in 0..=columns {
            network.nodes.push(place(column as f64, row as f64));
            if column < columns {
                let ends = [node(column, row), node(column + 1, row)];
                if column != river(row) {
                    network.streets.push(ends);
                } else if row % 3 == 1 {
                    network.bridges.push((ends, closed.contains(&(row as u32 / 3))));
                }
            }
            let is_cut = river(row) != river(row + 1) && column == river(row).max(river(row + 1));
            if row < rows && !is_cut {
                network.streets.push([node(column, row), node(column, row + 1)]);
            }
        }
        let next = river((row + 1).min(rows));
        network.river.push(place(river(row) as f64 + 0.5, row as f64 + 0.5));
        if next != river(row) {
            network.river.push(place(next as f64 + 0.5, row as f64 + 0.5));
        }
    }
    network.river.push(place(river(rows) as f64 + 0.5, rows as f64 + 1.0));
    network
}

/// The sides of the 3^depth smallest triangles of the Sierpiński gasket.
pub fn sierpinski(origin: XY, side: f64, depth: u32) -> Network {
    let top = along(origin, [0.5, 0.75f64.sqrt()], side);
    let mut nodes = vec![origin, along(origin, [1.0, 0.0], side), top];
    let mut triangles = vec![[0, 1, 2]];
    for _ in 0..depth {
        for [a, b, c] in std::mem::take(&mut triangles) {
            let [ab, bc, ca] = [(a, b), (b, c), (c, a)].map(|(from, to)| {
                nodes.push(between(nodes[from], nodes[to], 0.5));
                nodes.len() - 1
            });
            triangles.extend([[a, ab, ca], [ab, b, bc], [ca, bc, c]]);
        }
    }
    let streets = triangles.into_iter().flat_map(|[a, b, c]| [[a, b], [b, c], [c, a]]).collect();
    Network { nodes, streets, block: side / f64::from(1 << depth), ..Network::default() }
}
