//! What the paper does not have: the polish and the lower bound.

mod bound;
mod instances;
mod polish;
