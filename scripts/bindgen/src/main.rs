//! Writes the JavaScript bindings for a .wasm file.
//!
//! It shares the lock file with `wasm-bindgen`, so the two versions cannot drift apart.

use std::error::Error;
use wasm_bindgen_cli_support::Bindgen;

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [input, output, name] = arguments.as_slice() else {
        return Err("usage: bindgen INPUT.wasm OUTPUT_FOLDER NAME".into());
    };
    Bindgen::new().input_path(input).out_name(name).web(true)?.typescript(true).generate(output)?;
    Ok(())
}
