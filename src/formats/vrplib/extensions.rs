//! What TSPLIB cannot say: other metrics, split delivery, and names.
//!
//! Other solvers stop at a keyword that they do not know, so these go into the comment, as in
//! `COMMENT : Portal Routes metric=manhattan labels=Yard,Caf%C3%A9`. Files that have them as keywords are read too.

use super::document::Document;
use super::nodes::Nodes;
use crate::formats::draft::Draft;
use crate::formats::error::{Fault, Parsed, Term};
use crate::formats::{Note, metric_name};

pub const SIGNATURE: &str = "Portal Routes";

/// Each value with its line.
pub struct Extensions<'a>(Vec<(&'a str, &'a str, usize)>);

impl<'a> Extensions<'a> {
    pub fn of(document: &Document<'a>) -> Self {
        let mut found = Vec::new();
        for entry in document.entries() {
            match (entry.keyword.as_str(), entry.text.strip_prefix(SIGNATURE)) {
                ("METRIC", _) => found.push(("metric", entry.text, entry.line)),
                ("ROUNDING", _) => found.push(("rounding", entry.text, entry.line)),
                ("SPLIT_DELIVERY", _) => found.push(("split", entry.text, entry.line)),
                ("COMMENT", Some(rest)) => {
                    let pairs = rest.split_whitespace().filter_map(|word| word.split_once('='));
                    found.extend(pairs.take(10).map(|(key, value)| (key, value, entry.line)));
                }
                _ => {}
            }
        }
        Self(found)
    }

    pub fn has_metric(&self) -> bool {
        self.0.iter().any(|(key, ..)| *key == "metric")
    }

    pub fn apply(
        &self,
        document: &Document,
        nodes: &Nodes,
        draft: &mut Draft,
        notes: &mut Vec<Note>,
    ) -> Parsed<()> {
        let Draft { problem, places, .. } = draft;
        for &(key, value, line) in &self.0 {
            match (key, value.to_ascii_lowercase().as_str()) {
                ("metric", _) => {
                    notes.extend(document.get("EDGE_WEIGHT_SECTION").map(|_| Note::MatrixIsCopy { line }));
                    let points: Vec<_> = places.iter().map(|place| place.at).collect();
                    problem.metric = metric_name::parse(value, &points, Some(line))?;
                }
                ("rounding", _) => problem.distances = metric_name::parse_rounding(value, line)?,
                ("split", answer @ ("yes" | "no")) => problem.split = answer == "yes",
                ("name", _) => problem.name = unescape(value),
                ("labels", _) => {
                    let (found, expected) = (value.split(',').count(), places.len());
                    if found != expected {
                        return Err(Fault::ValueCount { found, expected }.at(line));
                    }
                    places
                        .iter_mut()
                        .zip(value.split(','))
                        .for_each(|(place, word)| place.name = unescape(word));
                }
                _ => return Err(Term::name(&format!("{key}={value}")).unsupported(line)),
            }
        }
        if let Some(entry) = document.get("NODE_NAME_SECTION") {
            let rows = nodes.rows(entry, "NODE_NAME_SECTION", 1)?;
            places.iter_mut().zip(rows).for_each(|(place, (_, words))| place.name = unescape(words[0]));
        }
        Ok(())
    }
}

/// A text as one ASCII word with no keyword in it, by percent-encoding.
pub fn escape(text: &str) -> String {
    let mut word = String::new();
    for byte in text.bytes() {
        let is_plain = byte.is_ascii_graphic() && !b"%\":_,=".contains(&byte);
        if is_plain && !(byte == b'F' && word.ends_with("EO")) {
            word.push(char::from(byte));
        } else {
            word += &format!("%{byte:02X}");
        }
    }
    word
}

fn unescape(word: &str) -> String {
    let mut parts = word.trim_matches('"').split('%');
    let mut bytes = Vec::from(parts.next().unwrap_or_default());
    for part in parts {
        let byte = part.get(..2).and_then(|digits| u8::from_str_radix(digits, 16).ok());
        bytes.push(byte.unwrap_or(b'%'));
        bytes.extend(&part.as_bytes()[if byte.is_some() { 2 } else { 0 }..]);
    }
    String::from_utf8_lossy(&bytes).into_owned()
}
