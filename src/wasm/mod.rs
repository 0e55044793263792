//! The JavaScript binding, and the only module that knows of JavaScript.

pub mod convert;
mod formats;
mod geometry;
mod lemmas;
mod polish;
mod solver;

use wasm_bindgen::prelude::*;

#[wasm_bindgen(start)]
fn start() {
    console_error_panic_hook::set_once();
}

/// A seed from the platform's entropy.
#[wasm_bindgen(js_name = freshSeed)]
pub fn fresh_seed() -> Result<u32, JsError> {
    getrandom::u32().map_err(|cause| JsError::new(&format!("no source of randomness: {cause}")))
}
