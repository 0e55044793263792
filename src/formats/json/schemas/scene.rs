//! Our own scene files and links, as docs/links.md describes them.

use crate::formats::draft::Draft;
use crate::formats::error::{Fault, FileError, Parsed, excerpt};
use crate::formats::json::value::Json;
use crate::{Parameters, Problem};
use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use flate2::read::ZlibDecoder;
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::{Map, Value, from_value, json};
use std::io::Read;

/// A link has a few dozen keys at most, so a long text is not searched to its end.
const MOST_KEYS: usize = 100;
const NEWEST_FORMAT: f64 = 2.0;
/// Format 1 lists the parameters in this order.
const LISTED_PARAMETERS: &str =
    "epsilon scale density lightness width clusterings reruns seed effort exact polish";
/// A few kilobytes can unpack to gigabytes. The page stops here too.
const MAX_UNPACKED: u64 = 2_000_000;

/// Reads a scene file and refuses a deck. Returns `None` for any other file.
pub fn read_file(json: Json) -> Parsed<Option<Draft>> {
    let file = json.object();
    match file.get("format").map(|format| format.text()).as_deref() {
        Some("portal-routes-deck") => Err(Fault::DeckFile.anywhere()),
        Some("portal-routes-scene") => {
            let scene = file.get("scene").ok_or_else(|| damaged("scene"))?;
            read(scene.source, file.get("version").and_then(|version| version.number())).map(Some)
        }
        _ => Ok(None),
    }
}

/// The keys and values of the fragment, if the text is a link.
pub fn link_keys(text: &str) -> Option<Vec<(&str, &str)>> {
    let link =
        Some(text.trim()).filter(|link| !link.contains(char::is_whitespace) && !link.starts_with('{'))?;
    let fragment = link.split_once('#').map_or(link, |(_, fragment)| fragment);
    let keys: Vec<_> = fragment.split('&').take(MOST_KEYS).filter_map(|pair| pair.split_once('=')).collect();
    keys.iter().any(|(key, value)| *key == "v" && value.parse::<u32>().is_ok()).then_some(keys)
}

pub fn read_link(keys: &[(&str, &str)]) -> Parsed<Draft> {
    let value = |wanted| keys.iter().find(|(key, _)| *key == wanted).map(|(_, value)| *value);
    let packed = match value("scene") {
        Some(packed) => {
            packed.trim_end_matches(|sign: char| !sign.is_ascii_alphanumeric() && !"-_".contains(sign))
        }
        None if value("kept").is_some() => return Err(Fault::KeptScene.anywhere()),
        None if value("deck").or(value("keptDeck")).or(value("play")).is_some() => {
            return Err(Fault::DeckFile.anywhere());
        }
        None => "",
    };
    // Chat programs cut a final "-" or "_" off a link. The checksum tells whether that was all.
    let unpacked = ["", "-", "_"].into_iter().find_map(|ending| {
        let (bytes, mut json) = (URL_SAFE_NO_PAD.decode(format!("{packed}{ending}")).ok()?, String::new());
        ZlibDecoder::new(&bytes[..]).take(MAX_UNPACKED).read_to_string(&mut json).ok().map(|_| json)
    });
    read(&unpacked.ok_or_else(|| damaged("scene"))?, value("v").and_then(|version| version.parse().ok()))
}

fn read(source: &str, format: Option<f64>) -> Parsed<Draft> {
    let is_first = match format {
        Some(1.0 | NEWEST_FORMAT) => format == Some(1.0),
        Some(format) if format > NEWEST_FORMAT => return Err(Fault::NewerScene.anywhere()),
        _ => return Err(damaged("version")),
    };
    let mut scene: Map<String, Value> = serde_json::from_str(source).map_err(|_| damaged("scene"))?;
    let mut axis =
        |key| from_value::<Vec<f64>>(scene.remove(key).unwrap_or_default()).map_err(|_| damaged(key));
    let (x, y) = (axis("x")?, axis("y")?);
    if x.len() != y.len() {
        return Err(damaged("y"));
    }
    scene.insert("points".into(), json!(x.into_iter().zip(y).collect::<Vec<_>>()));
    let parameters = match scene.remove("parameters") {
        Some(Value::Array(list)) if is_first => LISTED_PARAMETERS.split(' ').zip(list).collect(),
        other => other.unwrap_or(json!({})),
    };
    let problem: Problem = parse(scene.into(), "scene", is_first)?;
    let parameters: Parameters = parse(parameters, "parameters", is_first)?;
    Ok(Draft { parameters: Some(parameters), ..Draft::of_problem(problem)? })
}

/// A field or a kind that this version does not know may change what the scene means. Only format 1 ignores them.
fn parse<T: Serialize + DeserializeOwned>(mut given: Value, field: &str, ignores_fields: bool) -> Parsed<T> {
    fn knows(known: &Value, given: &Value) -> bool {
        let mut members = given.as_object().into_iter().flatten();
        members.all(|(key, part)| known.get(key).is_some_and(|it| knows(it, part)))
    }
    make_whole(&mut given);
    match T::deserialize(&given) {
        Ok(parsed) if ignores_fields || knows(&json!(parsed), &given) => Ok(parsed),
        Err(error) if !error.to_string().starts_with("unknown variant") => Err(damaged(field)),
        _ => Err(Fault::NewerScene.anywhere()),
    }
}

/// To the page 3.0 is 3, but serde takes it for no whole number.
fn make_whole(value: &mut Value) {
    match value {
        Value::Array(items) => items.iter_mut().for_each(make_whole),
        Value::Object(members) => members.values_mut().for_each(make_whole),
        _ => {
            *value = value
                .as_f64()
                .filter(|&it| it == f64::from(it as u32))
                .map_or(value.take(), |it| json!(it as u32))
        }
    }
}

fn damaged(field: &str) -> FileError {
    Fault::DamagedScene { field: excerpt(field) }.anywhere()
}
