//! Held and Karp's relaxation, with capacity cuts.
//!
//! K routes without their depot are a forest of K trees, with 2K more edges to the depot. The cheapest such
//! forest has no subtour. Subgradient ascent prices what it ignores: that each customer has two edges, and that
//! enough edges leave each set of customers.

mod ascent;
mod capacity_cuts;
mod graph;

pub use ascent::frequencies;
pub use graph::ForestGraph;
