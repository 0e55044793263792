//! The binding of [`crate::formats`].

use super::convert::{Outcome, from_js, read_problem, to_js};
use crate::formats::{self, CheckedRoutes, Choices, Format, Note, Preview, ReadOptions, Reading, Routes};
use crate::{Parameters, Point, Problem};
use js_sys::{ArrayBuffer, TypeError, Uint8Array};
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(typescript_type = "Uint8Array | ArrayBuffer | string")]
    pub type FileContent;

    #[wasm_bindgen(typescript_type = "ReadOptions & Choices")]
    pub type FileOptions;
}

fn bytes(file: &FileContent) -> Outcome<Vec<u8>> {
    if let Some(text) = file.as_string() {
        return Ok(text.into_bytes());
    }
    let array = match file.dyn_ref::<Uint8Array>() {
        Some(array) => array.clone(),
        None if file.is_instance_of::<ArrayBuffer>() => Uint8Array::new(file),
        None => {
            return Err(TypeError::new("bad file: expected a Uint8Array, an ArrayBuffer or a string").into());
        }
    };
    // WebAssembly never gives memory back, so no more is copied than shows that a file is too large.
    Ok(array.subarray(0, formats::MAX_FILE_BYTES as u32 + 1).to_vec())
}

/// How a file was read: in English, and as a code with its facts.
#[derive(Serialize, Tsify)]
pub struct FileNote {
    message: String,
    detail: Note,
    /// Only on a doubt that could change the answer.
    #[serde(skip_serializing_if = "Option::is_none")]
    warning: Option<bool>,
}

fn worded(notes: Vec<Note>) -> Vec<FileNote> {
    let word = |detail: Note| FileNote {
        message: detail.to_string(),
        warning: detail.is_warning().then_some(true),
        detail,
    };
    notes.into_iter().map(word).collect()
}

#[derive(Serialize, Tsify)]
pub struct FileProblem {
    problem: Problem,
    format: Format,
    notes: Vec<FileNote>,
    /// How many vehicles the file names. The solver may use more.
    #[serde(skip_serializing_if = "Option::is_none")]
    fleet: Option<usize>,
    /// Those of a scene file or a link, for `solve`.
    #[serde(skip_serializing_if = "Option::is_none")]
    parameters: Option<Parameters>,
}

#[derive(Serialize, Tsify)]
#[tsify(missing_as_null)]
pub struct FileSolution {
    routes: Vec<Vec<Point>>,
    /// Only with split delivery.
    deliveries: Option<Vec<Vec<f64>>>,
    loads: Vec<f64>,
    lengths: Vec<f64>,
    /// In the problem's distances, whatever the file states.
    cost: f64,
    notes: Vec<FileNote>,
}

/// One object holds both.
fn split(options: Option<FileOptions>) -> Outcome<(ReadOptions, Choices)> {
    let Some(options) = options else { return Ok(Default::default()) };
    let value = JsValue::from(options);
    Ok((
        from_js(&Ts::new_unchecked(value.clone()), "options")?,
        from_js(&Ts::new_unchecked(value), "options")?,
    ))
}

/// Reads a problem in any of the formats. A file of routes throws the code `solutionFile`.
#[wasm_bindgen(js_name = readFile)]
pub fn read_file(file: &FileContent, options: Option<FileOptions>) -> Outcome<Ts<FileProblem>> {
    let (options, choices) = split(options)?;
    let Reading { problem, format, notes, fleet, parameters } =
        formats::read_with(&bytes(file)?, &options, &choices)?;
    to_js(&FileProblem { problem, format, notes: worded(notes), fleet, parameters })
}

/// A file's first rows and their columns' roles, whether or not it can be read.
#[wasm_bindgen(js_name = previewFile)]
pub fn preview_file(file: &FileContent, options: Option<FileOptions>) -> Outcome<Ts<Preview>> {
    let (options, choices) = split(options)?;
    to_js(&formats::preview(&bytes(file)?, &options, &choices))
}

/// Reads a .sol file, a TSPLIB tour or the table of `writeCsv`. Routes that are not feasible throw.
#[wasm_bindgen(js_name = readSolution)]
pub fn read_solution(file: &FileContent, problem: Ts<Problem>) -> Outcome<Ts<FileSolution>> {
    let CheckedRoutes { routes, deliveries, loads, lengths, cost, notes } =
        formats::read_solution(&bytes(file)?, &read_problem(&problem)?)?;
    to_js(&FileSolution { routes, deliveries, loads, lengths, cost, notes: worded(notes) })
}

#[wasm_bindgen(js_name = writeVrp)]
pub fn write_vrp(problem: Ts<Problem>) -> Outcome<String> {
    Ok(formats::write_vrp(&read_problem(&problem)?)?)
}

#[wasm_bindgen(js_name = writeSol)]
pub fn write_sol(routes: Ts<Routes>) -> Outcome<String> {
    Ok(formats::write_sol(&from_js(&routes, "routes")?))
}

#[wasm_bindgen(js_name = writeCsv)]
pub fn write_csv(problem: Ts<Problem>, routes: Ts<Routes>) -> Outcome<String> {
    Ok(formats::write_csv(&read_problem(&problem)?, &from_js(&routes, "routes")?)?)
}

/// For points in degrees.
#[wasm_bindgen(js_name = writeGeoJson)]
pub fn write_geojson(problem: Ts<Problem>, routes: Ts<Routes>) -> Outcome<String> {
    Ok(formats::write_geojson(&read_problem(&problem)?, &from_js(&routes, "routes")?)?)
}

/// For points in degrees.
#[wasm_bindgen(js_name = writeGpx)]
pub fn write_gpx(problem: Ts<Problem>, routes: Ts<Routes>) -> Outcome<String> {
    Ok(formats::write_gpx(&read_problem(&problem)?, &from_js(&routes, "routes")?)?)
}
