//! The two numbers that every module speaks of.

/// A point's number: 0 is the depot, and 1 to n are the customers.
pub type Point = usize;
/// The paper's y.
pub const DEPOT: Point = 0;
/// An amount of goods in whole units, so that loads add up and compare without rounding.
pub type Load = u64;
