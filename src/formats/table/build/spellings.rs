//! Names in a list of edges that may be one place, spelled in several ways.

use crate::error::Shown;
use crate::formats::error::excerpt;
use crate::formats::table::numbers::{folded, parse};
use crate::formats::{DecimalMark, Note};
use rustc_hash::FxHashMap;

/// Longer numbers could differ and still be read as equal.
const EXACT: f64 = 1e15;

pub struct Spelled {
    /// For each spelling, its place.
    pub places: Vec<usize>,
    /// For each place, its first spelling and its name.
    pub names: Vec<(usize, String)>,
}

/// 1, 01, 1.0 and 1E+00 are one place, unless a road joins them or some name is a fraction, as 1.1 and 1.10 are.
/// Words that differ in case or width stay apart. A note tells of either. `roads` join spellings some way apart.
pub fn settle(
    spellings: &[&str],
    mut roads: impl Iterator<Item = [usize; 2]>,
    mark: Option<DecimalMark>,
    notes: &mut Vec<Note>,
) -> Spelled {
    let marks = || mark.into_iter().chain([DecimalMark::Point, DecimalMark::Comma]);
    let number = |text: &&str| marks().find_map(|mark| parse(text, mark)).filter(|it| it.abs() < EXACT);
    let numbers: Vec<Option<f64>> = spellings.iter().map(number).collect();
    let are_whole = numbers.iter().flatten().all(|number| number.fract() == 0.0)
        && !roads.any(|[from, to]| from != to && numbers[from].is_some() && numbers[from] == numbers[to]);

    let mut spelled = Spelled { places: Vec::new(), names: Vec::new() };
    let (mut firsts, mut twins) = (FxHashMap::default(), [Vec::new(), Vec::new()]);
    for (index, (&text, number)) in spellings.iter().zip(&numbers).enumerate() {
        let plain = number.map_or_else(|| folded(text), |number| Shown(number + 0.0).to_string());
        let is_number = are_whole && number.is_some();
        let first = *firsts.entry(plain.clone()).or_insert(index);
        if first < index {
            twins[usize::from(is_number)].push([spellings[first], text]);
        }
        if first < index && is_number {
            spelled.places.push(spelled.places[first]);
        } else {
            // pandas writes whole numbers with a decimal point once a column has a gap.
            let is_respelled = is_number && text.contains(['.', ',', 'e', 'E']);
            spelled.places.push(spelled.names.len());
            spelled.names.push((index, if is_respelled { plain } else { text.into() }));
        }
    }
    for (merged, pairs) in [false, true].into_iter().zip(twins) {
        let note = |&[first, second]: &[&str; 2]| Note::Spellings {
            first: excerpt(first),
            second: excerpt(second),
            merged,
            count: pairs.len(),
        };
        notes.extend(pairs.first().map(note));
    }
    spelled
}
