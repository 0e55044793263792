//! The keywords and sections of a TSPLIB file, found without reading their numbers.

use crate::formats::error::{Fault, Parsed, Term, excerpt};
use crate::formats::text::{finite, lines, lists};

pub const KEYWORDS: &str = "NAME TYPE DIMENSION CAPACITY DEPOT EDGE_WEIGHT_TYPE EDGE_WEIGHT_FORMAT METRIC ROUNDING \
    SPLIT_DELIVERY NODE_COORD_SECTION DISPLAY_DATA_SECTION DEMAND_SECTION DEPOT_SECTION EDGE_WEIGHT_SECTION \
    NODE_NAME_SECTION TOUR_SECTION";
pub const REMARKS: &str = "COMMENT NODE_COORD_TYPE DISPLAY_DATA_TYPE BEST_KNOWN";
pub const FLEET: &str = "VEHICLES NUM_VEHICLES MAX_VEHICLES TRUCKS SALESMEN";
pub const ROUTE_LIMITS: &str = "DISTANCE MAX_DISTANCE MAX_DURATION DURATION MAX_LENGTH MAX_ROUTE_LENGTH \
    VEHICLES_MAX_DISTANCE VEHICLES_MAX_DURATION VEHICLES_MAX_DISTANCE_SECTION VEHICLES_MAX_DURATION_SECTION";
/// Without time windows or a limit on a route, these change nothing.
pub const HARMLESS: &str = "SERVICE_TIME SERVICE_TIME_SECTION";
/// Keywords are found by a plain search, and no real file has a tenth as many.
const MAX_ENTRIES: usize = 1000;

pub struct Entry<'a> {
    /// The keyword is in upper case.
    pub keyword: String,
    pub line: usize,
    /// What follows the keyword: on its line or, for a section, up to the next keyword.
    pub text: &'a str,
}

impl<'a> Entry<'a> {
    pub fn rows(&self) -> impl Iterator<Item = (usize, &'a str)> + use<'a> {
        lines(self.text, self.line)
    }

    /// Each word with its line.
    pub fn words(&self) -> impl Iterator<Item = (usize, &'a str)> + use<'a> {
        self.rows().flat_map(|(line, row)| row.split_whitespace().map(move |word| (line, word)))
    }

    /// The first word, in upper case.
    pub fn choice(&self) -> String {
        self.words().next().map(|(_, word)| excerpt(word).to_ascii_uppercase()).unwrap_or_default()
    }

    pub fn unsupported(&self) -> crate::formats::FileError {
        Term::Name { name: format!("{} {}", self.keyword, self.choice()) }.unsupported(self.line)
    }

    pub fn is_section(&self) -> bool {
        self.keyword.ends_with("_SECTION")
    }
}

/// The keyword that a line starts with, and the rest of the line.
pub fn split_keyword(line: &str) -> Option<(String, &str)> {
    if !line.starts_with(|letter: char| letter.is_ascii_alphabetic()) {
        return None;
    }
    let end =
        line.find(|letter: char| !letter.is_ascii_alphanumeric() && letter != '_').unwrap_or(line.len());
    let (keyword, rest) = (excerpt(&line[..end]).to_ascii_uppercase(), line[end..].trim_start());
    let is_known =
        [KEYWORDS, REMARKS, FLEET, ROUTE_LIMITS, HARMLESS, "EOF"].iter().any(|list| lists(list, &keyword));
    match rest.strip_prefix([':', '=']) {
        Some(value) => Some((keyword, value.trim_start())),
        None => (is_known || keyword.ends_with("_SECTION")).then_some((keyword, rest)),
    }
}

pub struct Document<'a>(pub Vec<Entry<'a>>);

impl<'a> Document<'a> {
    pub fn parse(text: &'a str) -> Parsed<Self> {
        let offset = |part: &str| part.as_ptr() as usize - text.as_ptr() as usize;
        let mut entries: Vec<Entry> = Vec::new();
        for (line, row) in lines(text, 1) {
            let unexpected = || Err(Fault::UnexpectedText { text: excerpt(row) }.at(line));
            match (split_keyword(row), entries.last_mut()) {
                (Some((keyword, _)), _) if keyword == "EOF" => break,
                (Some((keyword, text)), _) => entries.push(Entry { keyword, line, text }),
                (None, Some(last)) if last.is_section() => {
                    last.text = &text[offset(last.text)..offset(row) + row.len()]
                }
                // A comment may run on over several lines.
                (None, Some(last))
                    if last.keyword == "COMMENT"
                        && finite(&row[..row.find(' ').unwrap_or(row.len())]).is_none() => {}
                (None, _) => return unexpected(),
            }
            if entries.len() > MAX_ENTRIES {
                return unexpected();
            }
        }
        Ok(Self(entries))
    }

    pub fn get(&self, keyword: &str) -> Option<&Entry<'a>> {
        self.0.iter().find(|entry| entry.keyword == keyword)
    }

    pub fn require(&self, keyword: &str) -> Parsed<&Entry<'a>> {
        self.get(keyword).ok_or_else(|| Term::name(keyword).missing(None))
    }

    pub fn comments(&self) -> impl Iterator<Item = &'a str> {
        self.0.iter().filter(|entry| entry.keyword == "COMMENT").map(|entry| entry.text)
    }
}
