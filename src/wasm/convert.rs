//! Values and errors across the boundary, as plain objects that survive `JSON.stringify` and `postMessage`.

use crate::Error;
use serde::{Serialize, de::DeserializeOwned};
use serde_wasm_bindgen::Serializer;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

pub type Outcome<T> = Result<T, JsValue>;

pub fn to_js<T: Tsify + Serialize>(value: &T) -> Outcome<Ts<T>> {
    plain(value).map(Ts::new_unchecked)
}

/// For a value that JavaScript only passes on.
pub fn plain(value: &impl Serialize) -> Outcome<JsValue> {
    Ok(value.serialize(&Serializer::json_compatible())?)
}

/// `what` names the argument in the error.
pub fn from_js<T: Tsify + DeserializeOwned>(value: &Ts<T>, what: &str) -> Outcome<T> {
    serde_wasm_bindgen::from_value(value.js_value()).map_err(|cause| {
        let cause = cause.to_string();
        js_sys::TypeError::new(&format!("bad {what}: {}", cause.trim_start_matches("Error: "))).into()
    })
}

/// An `Error` whose `detail` holds the code and the facts.
impl From<Error> for JsValue {
    fn from(error: Error) -> Self {
        match &error {
            Error::Problem(error) => thrown(error),
            Error::Geometry(error) => thrown(error),
            Error::Solve(error) => thrown(error),
            Error::Experiment(error) => thrown(error),
            // Only the module that reads files has these, and their words would weigh on the first load.
            Error::File(error) if cfg!(feature = "wasm-files") => thrown(error),
            Error::File(_) => JsValue::UNDEFINED,
        }
    }
}

fn thrown(error: &(impl Serialize + std::fmt::Display)) -> JsValue {
    let thrown = js_sys::Error::new(&error.to_string());
    if let Ok(detail) = plain(error) {
        // Setting a property of a new object cannot fail.
        let _ = js_sys::Reflect::set(&thrown, &"detail".into(), &detail);
    }
    thrown.into()
}

#[wasm_bindgen(typescript_custom_section)]
const ALIASES: &str = "/** A point's number: 0 is the depot, and 1 to n are the customers. */
export type Point = number;
export type XY = [number, number];
/** Closed rings in display coordinates (y up), to be filled by the even-odd rule. */
export type Shape = XY[][];";

/// A count or an index. Left to itself, the binding would wrap a negative number round and cut a fraction off.
#[cfg(feature = "wasm-solver")]
pub fn whole(value: f64, what: &str) -> Outcome<u32> {
    if value >= 0.0 && value.floor() == value {
        return Ok(value as u32);
    }
    Err(js_sys::RangeError::new(&format!("{what} must be a whole number from 0 on, not {value}")).into())
}
