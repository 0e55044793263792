//! The sections that give a row for each node, and the depot.

use super::document::{Document, Entry};
use crate::formats::draft::Place;
use crate::formats::error::{Fault, Parsed, Term, too_many_customers};
use crate::formats::text::{count, finite, number};
use crate::problem::ProblemError;
use rustc_hash::{FxHashMap, FxHashSet};

/// A node's row has a few numbers and perhaps a name, which is cut off here.
const MOST_WORDS: usize = 50;

pub struct Nodes<'a> {
    document: &'a Document<'a>,
    /// Each node's number: from 1 on, in some files from 0, and in a few with gaps.
    pub numbers: Vec<usize>,
    indices: FxHashMap<usize, usize>,
    /// The depot's index among the nodes.
    pub depot: usize,
}

/// A node's line, and the words after its number.
type NodeRow<'a> = (usize, Vec<&'a str>);

impl<'a> Nodes<'a> {
    pub fn new(document: &'a Document, limit: usize) -> Parsed<Self> {
        let sections = ["NODE_COORD_SECTION", "DEMAND_SECTION", "DISPLAY_DATA_SECTION"];
        let listings: Vec<&Entry> =
            sections.into_iter().filter_map(|section| document.get(section)).collect();
        let (dimension, line) = match (document.get("DIMENSION"), listings.first()) {
            (Some(entry), _) => (count(entry.text, "DIMENSION", entry.line)?, entry.line),
            (None, Some(listing)) => (listing.rows().take(limit + 2).count(), listing.line),
            (None, None) => return Err(Term::name("DIMENSION").missing(None)),
        };
        if dimension == 0 {
            return Err(ProblemError::NoDepot.on(Some(line)));
        } else if dimension > limit + 1 {
            return Err(too_many_customers(limit, line));
        }
        let numbers = numbering(&listings, dimension);
        let mut nodes =
            Self { document, indices: numbers.iter().copied().zip(0..).collect(), numbers, depot: 0 };
        if let Some(entry) = document.get("DEPOT_SECTION").or(document.get("DEPOT")) {
            let mut depots = entry.words().filter(|&(_, word)| word != "-1");
            if let Some((line, word)) = depots.next() {
                nodes.depot = nodes.index(word, line)?;
            }
            if let Some((line, word)) = depots.next() {
                nodes.index(word, line)?;
                return Err(Fault::SeveralDepots { count: 2 + depots.count() }.at(line));
            }
        }
        Ok(nodes)
    }

    pub fn index(&self, word: &str, line: usize) -> Parsed<usize> {
        let (node, dimension) = (count(word, Term::NodeNumber, line)?, self.numbers.len());
        self.indices.get(&node).copied().ok_or_else(|| Fault::NoSuchNode { node, dimension }.at(line))
    }

    /// Reads a row of `values` words for each node. A name may follow coordinates. A depot may have no demand row,
    /// and then has no words.
    pub fn rows(&self, section: &'static str, values: usize) -> Parsed<Vec<NodeRow<'a>>> {
        let entry = self.document.require(section)?;
        let (listed, expected) = (|| entry.rows().filter(|&(_, row)| row != "-1"), self.numbers.len());
        let miscounted = || Fault::NodeCount { section, found: listed().count(), expected }.at(entry.line);
        if listed().nth(expected).is_some() {
            return Err(miscounted());
        }
        let mut rows = vec![(entry.line, Vec::new()); expected];
        for (line, row) in listed() {
            let words: Vec<&str> = row.split_whitespace().take(MOST_WORDS).collect();
            let index = self.index(words[0], line)?;
            let is_named = values == 2 && words.iter().skip(3).any(|word| finite(word).is_none());
            if words.len() != values + 1 && !is_named {
                let found = row.split_whitespace().count();
                return Err(Fault::ValueCount { found, expected: values + 1 }.at(line));
            }
            if !rows[index].1.is_empty() {
                return Err(Term::Node { node: self.numbers[index] }.repeated(line));
            }
            rows[index] = (line, words[1..].to_vec());
        }
        let may_lack = |index| index == self.depot && section == "DEMAND_SECTION";
        let is_complete =
            rows.iter().enumerate().all(|(index, (_, words))| !words.is_empty() || may_lack(index));
        if is_complete { Ok(rows) } else { Err(miscounted()) }
    }

    /// Makes the places, with their coordinates and names if a section gives them.
    pub fn places(&self, section: Option<&'static str>) -> Parsed<Vec<Place>> {
        let bare = |&node: &usize| Place { node: Some(node), ..Place::default() };
        let mut places: Vec<Place> = self.numbers.iter().map(bare).collect();
        let Some(section) = section else { return Ok(places) };
        for (place, (line, words)) in places.iter_mut().zip(self.rows(section, 2)?) {
            place.line = line;
            place.at = [number(words[0], "x", line)?, number(words[1], "y", line)?];
            place.name = words[2..].join(" ").trim_matches(['"', '#', ' ']).into();
        }
        Ok(places)
    }
}

/// Numbers with gaps count only if every section agrees on them. Otherwise one of them is a slip.
fn numbering(listings: &[&Entry], dimension: usize) -> Vec<usize> {
    let numbers_in = |entry: &Entry| -> Vec<usize> {
        let rows = entry.rows().take(dimension + 1);
        rows.filter_map(|(_, row)| row.split_whitespace().next()?.parse().ok()).collect()
    };
    let listed = listings.first().map(|entry| numbers_in(entry)).unwrap_or_default();
    let base = usize::from(!listed.contains(&0));
    let known: FxHashSet<usize> = listed.iter().copied().collect();
    let has_gaps = listed.len() == dimension
        && known.len() == dimension
        && listed.iter().any(|&node| node >= base + dimension)
        && listed.iter().all(|&node| node < u32::MAX as usize)
        && listings.iter().all(|entry| numbers_in(entry).iter().all(|node| known.contains(node)));
    if has_gaps { listed } else { (base..base + dimension).collect() }
}
