//! Values and errors across the boundary, as plain objects that survive `JSON.stringify` and `postMessage`.

use crate::metric::MetricSpec;
use crate::{Error, Problem};
use js_sys::{Array, Float64Array, Function, Object, Reflect};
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

/// The same for a problem. Serde would fetch a matrix one number at a time, which at 2,000 points takes a second, so
/// its numbers are copied in one piece.
pub fn read_problem(given: &Ts<Problem>) -> Outcome<Problem> {
    let Some(metric) = listed_metric(&member(&given.js_value(), "metric")) else {
        return from_js(given, "problem");
    };
    // This inherits every member but the metric, and leaves the caller's object as it is.
    let rest: Object = Object::create(given.js_value().unchecked_ref());
    Reflect::define_property(&rest, &"metric".into(), &Object::new())?;
    Ok(Problem { metric, ..from_js(&Ts::new_unchecked(rest.into()), "problem")? })
}

/// None for any other metric, and for a faulty list, of which serde then names the fault.
fn listed_metric(metric: &JsValue) -> Option<MetricSpec> {
    match member(metric, "kind").as_string()?.as_str() {
        "matrix" => Some(MetricSpec::Matrix { lower: finite_numbers(&member(metric, "lower"))? }),
        "asymmetric" => Some(MetricSpec::Asymmetric { full: finite_numbers(&member(metric, "full"))? }),
        _ => None,
    }
}

/// Undefined if `object` is none.
fn member(object: &JsValue, name: &str) -> JsValue {
    Reflect::get(object, &name.into()).unwrap_or(JsValue::UNDEFINED)
}

/// None unless it is an array of finite numbers. Both the check and the copy stay inside the JavaScript engine.
fn finite_numbers(list: &JsValue) -> Option<Vec<f64>> {
    let is_finite = member(&member(&js_sys::global(), "Number"), "isFinite");
    let every: Function = member(list.dyn_ref::<Array>()?, "every").unchecked_into();
    every.call1(list, &is_finite).ok()?.is_truthy().then(|| Float64Array::new(list).to_vec())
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
        let _ = Reflect::set(&thrown, &"detail".into(), &detail);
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
