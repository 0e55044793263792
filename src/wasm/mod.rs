//! The JavaScript binding, and the only module that knows of JavaScript. Each feature makes one WebAssembly module.

#[cfg(feature = "wasm-files")]
mod catalogue;
pub mod convert;
#[cfg(feature = "wasm-solver")]
mod driver;
#[cfg(feature = "wasm-files")]
mod formats;
#[cfg(feature = "wasm-solver")]
mod geometry;
#[cfg(feature = "wasm-lab")]
mod lemmas;
#[cfg(feature = "wasm-solver")]
mod polish;
#[cfg(feature = "wasm-solver")]
mod regions;
#[cfg(feature = "wasm-solver")]
mod solver;
#[cfg(feature = "wasm-solver")]
mod teaching;

use wasm_bindgen::prelude::*;

#[wasm_bindgen(start)]
fn start() {
    console_error_panic_hook::set_once();
}
