//! What TSPLIB cannot say: other metrics, split delivery, and names.
//!
//! Other solvers stop at a keyword that they do not know, so these go into the comment, as in
//! `COMMENT : Portal Routes metric=manhattan labels=Yard,Caf%C3%A9`. Files that have them as keywords are read too.

use super::document::Document;
use super::nodes::Nodes;
use crate::formats::draft::Draft;
use crate::formats::error::{Parsed, Term, expect_count};
use crate::formats::{Note, metric_name};
use percent_encoding::{AsciiSet, CONTROLS, percent_decode_str, utf8_percent_encode};

pub const SIGNATURE: &str = "Portal Routes";
/// The keys that the first release wrote as keywords.
const OLD_KEYWORDS: [(&str, &str); 3] =
    [("METRIC", "metric"), ("ROUNDING", "rounding"), ("SPLIT_DELIVERY", "split")];
/// We write five keys at most, and a metric is costly to read.
const MOST_KEYS: usize = 10;
/// These part the comment's values, or would make another solver see a keyword.
const ESCAPED: &AsciiSet = &CONTROLS.add(b' ').add(b'%').add(b'"').add(b':').add(b'_').add(b',').add(b'=');

/// Each key with its value and its line.
pub fn listed<'a>(document: &Document<'a>) -> impl Iterator<Item = (&'a str, &'a str, usize)> {
    document.0.iter().flat_map(|entry| {
        let old = OLD_KEYWORDS
            .iter()
            .find(|(keyword, _)| entry.keyword == *keyword)
            .map(|(_, key)| (*key, entry.text));
        let comment = entry.text.strip_prefix(SIGNATURE).filter(|_| entry.keyword == "COMMENT").unwrap_or("");
        let pairs = comment.split_whitespace().filter_map(|word| word.split_once('=')).take(MOST_KEYS);
        pairs.chain(old).map(|(key, value)| (key, value, entry.line))
    })
}

pub fn apply(document: &Document, nodes: &Nodes, draft: &mut Draft, notes: &mut Vec<Note>) -> Parsed<()> {
    for (key, value, line) in listed(document) {
        match (key, value.to_ascii_lowercase().as_str()) {
            ("metric", _) => {
                notes.extend(document.get("EDGE_WEIGHT_SECTION").map(|_| Note::MatrixIsCopy { line }));
                draft.set_metric(value, line)?;
            }
            ("rounding", _) => draft.problem.distances = metric_name::parse_rounding(value, line)?,
            ("split", answer @ ("yes" | "no")) => draft.problem.split = answer == "yes",
            ("name", _) => draft.problem.name = unescape(value),
            ("labels", _) => {
                expect_count(value.split(',').count(), draft.places.len(), line)?;
                draft
                    .places
                    .iter_mut()
                    .zip(value.split(','))
                    .for_each(|(place, word)| place.name = unescape(word));
            }
            _ => return Err(Term::name(&format!("{key}={value}")).unsupported(line)),
        }
    }
    if document.get("NODE_NAME_SECTION").is_some() {
        let rows = nodes.rows("NODE_NAME_SECTION", 1)?;
        draft.places.iter_mut().zip(rows).for_each(|(place, (_, words))| place.name = unescape(words[0]));
    }
    Ok(())
}

/// A text as one ASCII word with no keyword in it, by percent-encoding.
pub fn escape(text: &str) -> String {
    utf8_percent_encode(text, ESCAPED).to_string().replace("EOF", "EO%46")
}

fn unescape(word: &str) -> String {
    percent_decode_str(word.trim_matches('"')).decode_utf8_lossy().into_owned()
}
