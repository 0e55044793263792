//! The sections that give a row for each node, and the depot.

use super::document::{Document, Entry};
use crate::formats::error::{Fault, Parsed, Term};
use crate::formats::text::{count, number};
use crate::metric::xy::XY;
use crate::problem::ProblemError;
use crate::{DEPOT, Point};

/// How the file's nodes become points: the depot comes first, and the others keep their order.
pub struct Nodes {
    pub dimension: usize,
    /// The first node's number: 1, or in some files 0.
    pub base: usize,
    /// Counted from 0.
    pub depot: usize,
}

/// A node's line, and the words after its number.
type Row<'a> = (usize, Vec<&'a str>);

impl Nodes {
    pub fn new(document: &Document, limit: usize) -> Parsed<Self> {
        let listing = ["NODE_COORD_SECTION", "DEMAND_SECTION", "DISPLAY_DATA_SECTION"];
        let listing = listing.into_iter().find_map(|section| document.get(section));
        let (dimension, line) = match (document.get("DIMENSION"), listing) {
            (Some(entry), _) => (count(entry.text, "DIMENSION", entry.line)?, entry.line),
            (None, Some(listing)) => (listing.rows().take(limit + 2).count(), listing.line),
            (None, None) => return Err(Term::name("DIMENSION").missing(None)),
        };
        if dimension == 0 || dimension > limit + 1 {
            let error =
                if dimension == 0 { ProblemError::NoDepot } else { ProblemError::TooManyCustomers { limit } };
            return Err(error.on(Some(line)));
        }
        let is_zero = |(_, row): (usize, &str)| row.split_whitespace().next() == Some("0");
        let base = usize::from(!listing.is_some_and(|listing| listing.rows().take(dimension).any(is_zero)));
        let mut nodes = Self { dimension, base, depot: 0 };
        if let Some(entry) = document.get("DEPOT_SECTION").or(document.get("DEPOT")) {
            let mut depots = entry.words().filter(|&(_, word)| word != "-1");
            if let Some((line, word)) = depots.next() {
                nodes.depot = nodes.node(word, line)?;
            }
            if let Some((line, word)) = depots.next() {
                nodes.node(word, line)?;
                return Err(Fault::SeveralDepots { count: 2 + depots.count() }.at(line));
            }
        }
        Ok(nodes)
    }

    /// Counted from 0.
    fn node(&self, word: &str, line: usize) -> Parsed<usize> {
        let (node, dimension) = (count(word, Term::NodeNumber, line)?, self.dimension);
        let index = node.checked_sub(self.base).filter(|&index| index < dimension);
        index.ok_or_else(|| Fault::NoSuchNode { node, dimension }.at(line))
    }

    pub fn point(&self, node: usize) -> Point {
        if node == self.depot { DEPOT } else { node + usize::from(node < self.depot) }
    }

    /// By point, with `values` words each. A depot may have no demand row, and then has no words.
    pub fn rows<'a>(&self, entry: &Entry<'a>, section: &'static str, values: usize) -> Parsed<Vec<Row<'a>>> {
        let listed = || entry.rows().filter(|&(_, row)| row != "-1");
        let miscounted =
            || Fault::NodeCount { section, found: listed().count(), expected: self.dimension }.at(entry.line);
        if listed().nth(self.dimension).is_some() {
            return Err(miscounted());
        }
        let mut rows = vec![(entry.line, Vec::new()); self.dimension];
        for (line, row) in listed() {
            let words: Vec<&str> = row.split_whitespace().take(values + 2).collect();
            let node = self.node(words[0], line)?;
            let point = self.point(node);
            if words.len() != values + 1 {
                return Err(Fault::ValueCount {
                    found: row.split_whitespace().count(),
                    expected: values + 1,
                }
                .at(line));
            }
            if !rows[point].1.is_empty() {
                return Err(Term::Node { node: node + self.base }.repeated(line));
            }
            rows[point] = (line, words[1..].to_vec());
        }
        let needed = &rows[usize::from(section == "DEMAND_SECTION")..];
        if needed.iter().any(|(_, words)| words.is_empty()) { Err(miscounted()) } else { Ok(rows) }
    }

    /// The points and their lines.
    pub fn coordinates(&self, entry: &Entry, section: &'static str) -> Parsed<(Vec<XY>, Vec<usize>)> {
        let read =
            |(line, words): Row| Ok(([number(words[0], "x", line)?, number(words[1], "y", line)?], line));
        self.rows(entry, section, 2)?.into_iter().map(read).collect()
    }

    /// The demands and their lines.
    pub fn demands(&self, entry: &Entry) -> Parsed<(Vec<f64>, Vec<usize>)> {
        let read =
            |(line, words): Row| Ok((number(words.first().unwrap_or(&"0"), Term::Demand, line)?, line));
        self.rows(entry, "DEMAND_SECTION", 1)?.into_iter().map(read).collect()
    }
}
