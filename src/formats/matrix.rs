//! Distances as a file lists them: in its own order, perhaps one way only, perhaps with gaps.

use super::Note;
use super::error::{Fault, Parsed, Term, too_many_customers};
use crate::metric::MetricSpec;
use crate::metric::matrix::triangle;
use crate::metric::shortest::{Link, Tree};
use crate::problem::MAX_MATRIX_CUSTOMERS;

/// Two nodes are not at one spot if their distances to a third differ by this share of the longest distance.
const FAR_APART: f64 = 0.25;
/// Zeros stand for missing edges only if this share of the pairs has them. Fewer may be places that coincide.
const MANY_ZEROS: f64 = 0.1;
/// Each zero is checked against a whole row, so only the first are.
const SAMPLED_ZEROS: usize = 100;
/// A distance that was computed once for each way may differ by this share, and still be symmetric.
const LAST_DIGITS: f64 = 1e-12;
/// The most edges that the searches for missing distances look at, in all: a second or two.
const MOST_SEARCHED: usize = 500_000_000;

pub struct FileMatrix {
    pub size: usize,
    /// The cells come row by row, and hold NaN where nothing is listed.
    cells: Vec<f64>,
    /// The first node's number, for messages.
    base: usize,
    odd_diagonal: Option<usize>,
}

impl FileMatrix {
    pub fn new(size: usize, base: usize, line: usize) -> Parsed<Self> {
        if size > MAX_MATRIX_CUSTOMERS + 1 {
            return Err(too_many_customers(MAX_MATRIX_CUSTOMERS, line));
        }
        Ok(Self { size, cells: vec![f64::NAN; size * size], base, odd_diagonal: None })
    }

    fn of(size: usize, base: usize, distance: impl Fn(usize, usize) -> f64) -> Self {
        let cell = |at: usize| if at / size == at % size { f64::NAN } else { distance(at / size, at % size) };
        Self { size, cells: (0..size * size).map(cell).collect(), base, odd_diagonal: None }
    }

    /// Copies the distances that a valid metric lists. Returns `None` if it lists none.
    pub fn of_metric(metric: &MetricSpec, size: usize) -> Option<Self> {
        match metric {
            MetricSpec::Matrix { lower } => {
                Some(Self::of(size, 0, |a, b| lower[triangle(a.max(b)) + a.min(b)]))
            }
            MetricSpec::Asymmetric { full } => Some(Self::of(size, 0, |from, to| full[from * size + to])),
            _ => None,
        }
    }

    /// Makes the matrix of the places that have these rows. Several places may share a row.
    pub fn select(&self, rows: &[usize], line: usize) -> Parsed<Self> {
        Self::new(rows.len(), 0, line)?;
        let distance = |a: usize, b: usize| if rows[a] == rows[b] { 0.0 } else { self.get(rows[a], rows[b]) };
        match rows.iter().find(|&&row| row >= self.size) {
            Some(&node) => Err(Term::Node { node }.missing(Some(line))),
            None => Ok(Self::of(rows.len(), 0, distance)),
        }
    }

    /// Flow models list the depot twice: first as a source that nothing enters, and last as a sink that nothing leaves.
    /// Tells whether this one did, and then makes them one node.
    pub fn fold_sink(&mut self) -> bool {
        let (sink, leads) = (self.size.saturating_sub(1), |from, to| self.get(from, to) > 0.0);
        let is_between = |stop| leads(0, stop) && leads(stop, sink) && !leads(stop, 0) && !leads(sink, stop);
        let is_flow = sink > 2 && !leads(0, sink) && (1..sink).all(is_between) && leads(1, 2) && leads(2, 1);
        if is_flow {
            *self = Self::of(sink, self.base, |from, to| self.get(from, if to == 0 { sink } else { to }));
        }
        is_flow
    }

    pub fn get(&self, from: usize, to: usize) -> f64 {
        self.cells[from * self.size + to]
    }

    pub fn set(&mut self, from: usize, to: usize, distance: f64, line: usize) -> Parsed<()> {
        if from == to {
            self.odd_diagonal = self.odd_diagonal.or((distance != 0.0).then_some(line));
        } else if distance < 0.0 {
            let (from, to) = (from + self.base, to + self.base);
            return Err(Fault::NegativeDistance { from, to, distance }.at(line));
        } else {
            self.cells[from * self.size + to] = distance.abs();
        }
        Ok(())
    }

    /// Each pair of different nodes once, the later one first.
    fn pairs(&self) -> impl Iterator<Item = (usize, usize)> + use<> {
        (0..self.size).flat_map(|from| (0..from).map(move |to| (from, to)))
    }

    /// Gives a pair that is listed one way the same distance back. A triangle of zeros counts as not listed.
    pub fn mirror(&mut self, notes: &mut Vec<Note>) {
        let ways = |(from, to)| [self.get(from, to), self.get(to, from)];
        let [lower_is_zero, upper_is_zero] =
            [0, 1].map(|side| self.pairs().map(|pair| ways(pair)[side]).fold(f64::NAN, f64::max) == 0.0);
        let (mut mirrored, mut both_ways) = (0, 0);
        for (from, to) in self.pairs() {
            let (lower, upper) = (from * self.size + to, to * self.size + from);
            let is_blank = |cell: usize, is_zero: bool, other: usize| {
                self.cells[cell].is_nan() || (is_zero && self.cells[other] > 0.0)
            };
            match (is_blank(lower, lower_is_zero, upper), is_blank(upper, upper_is_zero, lower)) {
                (true, false) | (false, true) => {
                    // A blank cell is 0 or not a number, so the larger one is the listed one.
                    self.cells[lower] = self.cells[lower].max(self.cells[upper]);
                    self.cells[upper] = self.cells[lower];
                    mirrored += 1;
                }
                (false, false) => both_ways += 1,
                (true, true) => {}
            }
        }
        // A plain triangle is read as anyone would expect.
        let is_surprising = mirrored > 0 && (both_ways > 0 || lower_is_zero || upper_is_zero);
        notes.extend(is_surprising.then_some(Note::Mirrored { count: mirrored }));
    }

    /// An adjacency matrix has 0 for no edge. Where 0 is a distance, the two nodes are about as far from any third.
    /// Tells whether they were dropped.
    pub fn drop_placeholder_zeros(&mut self) -> bool {
        let zeros: Vec<_> = self.pairs().filter(|&(from, to)| self.get(from, to) == 0.0).collect();
        let longest = self.cells.iter().copied().fold(0.0, f64::max);
        let differ = |&&(from, to): &&(usize, usize)| {
            (0..self.size)
                .any(|third| (self.get(from, third) - self.get(to, third)).abs() > FAR_APART * longest)
        };
        let sample = &zeros[..zeros.len().min(SAMPLED_ZEROS)];
        let are_gaps = 2 * sample.iter().filter(differ).count() > sample.len()
            && zeros.len() as f64 > MANY_ZEROS * self.pairs().count() as f64;
        self.cells.iter_mut().filter(|cell| are_gaps && **cell == 0.0).for_each(|cell| *cell = f64::NAN);
        are_gaps
    }

    /// After `mirror`, gives each pair that is not listed the length of its shortest path.
    pub fn fill_by_shortest_paths(&mut self, notes: &mut Vec<Note>) {
        let count = self.pairs().filter(|&(from, to)| self.get(from, to).is_nan()).count();
        let listed = self.size * self.size - 2 * count;
        if count == 0 || listed.saturating_mul(self.size.min(2 * count)) > MOST_SEARCHED {
            return;
        }
        let links_of =
            |row: &[f64]| (0..).zip(row.iter().copied()).filter(|link: &Link| !link.1.is_nan()).collect();
        let links: Vec<Vec<Link>> = self.cells.chunks(self.size).map(links_of).collect();
        for (from, row) in self.cells.chunks_mut(self.size).enumerate() {
            if links[from].len() + 1 < row.len() {
                let tree = Tree::grow(&links, &links[from], f64::INFINITY);
                let gaps =
                    row.iter_mut().zip(tree.distance).filter(|(cell, way)| cell.is_nan() && way.is_finite());
                gaps.for_each(|(cell, way)| *cell = way);
            }
        }
        notes.push(Note::ShortestPaths { count });
    }

    /// Two nodes between which there is no distance.
    pub fn first_gap(&self) -> Option<[usize; 2]> {
        self.pairs().find(|&(from, to)| self.get(from, to).is_nan()).map(|(later, earlier)| [earlier, later])
    }

    /// Makes the metric whose points are the nodes in this `order`.
    pub fn metric(&self, order: &[usize], notes: &mut Vec<Note>) -> MetricSpec {
        notes.extend(self.odd_diagonal.map(|line| Note::DiagonalIgnored { line }));
        let row =
            |from: usize| order.iter().map(move |&to| if from == to { 0.0 } else { self.get(from, to) });
        let differs = |&(from, to): &(usize, usize)| {
            (self.get(from, to) - self.get(to, from)).abs() > LAST_DIGITS * self.get(from, to)
        };
        match self.pairs().filter(differs).count() {
            0 => MetricSpec::Matrix {
                lower: order.iter().enumerate().flat_map(|(point, &from)| row(from).take(point)).collect(),
            },
            count => {
                notes.push(Note::Asymmetric { count });
                MetricSpec::Asymmetric { full: order.iter().flat_map(|&from| row(from)).collect() }
            }
        }
    }
}
