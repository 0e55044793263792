//! The limits on what a problem, its parameters and a file may hold.

pub const MAX_CUSTOMERS: usize = 30_000;
/// For the metrics that keep every distance: a matrix, and walls.
pub const MAX_MATRIX_CUSTOMERS: usize = 2_000;
pub(crate) const MAX_WALLS: usize = 100;
/// With split delivery, the most that the total demand may be in capacities.
pub const MAX_FULL_LOADS: usize = 30_000;
/// Between these two, the squares of lengths neither overflow nor vanish.
pub(crate) const MAX_MAGNITUDE: f64 = 1e100;
pub(crate) const MIN_EXTENT: f64 = 1e-100;
pub const MAX_FILE_BYTES: usize = 50_000_000;
/// For a spreadsheet or a KMZ file.
pub(crate) const MAX_UNPACKED_BYTES: usize = 100_000_000;
/// In a table, the empty ones between others included. The largest table of distances has four million.
pub(crate) const MAX_CELLS: usize = 5_000_000;
pub(crate) const MAX_EXTRA_POLISHES: u32 = 100;
