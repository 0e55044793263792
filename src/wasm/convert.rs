//! Values and errors across the boundary, as plain objects that survive `JSON.stringify` and `postMessage`.

use crate::Error;
use serde::{Serialize, de::DeserializeOwned};
use serde_wasm_bindgen::Serializer;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

pub type Outcome<T> = Result<T, JsValue>;

pub fn to_js<T: Tsify + Serialize>(value: &T) -> Outcome<Ts<T>> {
    Ok(Ts::new_unchecked(value.serialize(&Serializer::json_compatible())?))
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
        let thrown = js_sys::Error::new(&error.to_string());
        if let Ok(detail) = to_js(&error) {
            // Setting a property of a new object cannot fail.
            let _ = js_sys::Reflect::set(&thrown, &"detail".into(), &detail.into());
        }
        thrown.into()
    }
}

#[wasm_bindgen(typescript_custom_section)]
const ALIASES: &str = "/** A point's number: 0 is the depot, and 1 to n are the customers. */
export type Point = number;
export type XY = [number, number];
/** Closed rings in display coordinates (y up), to be filled by the even-odd rule. */
export type Shape = XY[][];";

/// A count or an index. Left to itself, the binding would wrap a negative number round and cut a fraction off.
pub fn whole(value: f64, what: &str) -> Outcome<u32> {
    if value >= 0.0 && value.floor() == value {
        return Ok(value as u32);
    }
    Err(js_sys::RangeError::new(&format!("{what} must be a whole number from 0 on, not {value}")).into())
}
