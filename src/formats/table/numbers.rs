//! Numbers as people and spreadsheets write them.

use crate::error::Shown;
use crate::formats::DecimalMark::{self, Comma, Point};
use crate::formats::error::{Fault, Parsed, Term, excerpt};
use crate::formats::text::{finite, lists, narrow, not_a_number, with_either_mark};

/// The largest number has 309 digits, so a longer cell is not searched for one.
const LONGEST_NUMBER: usize = 400;
/// Spaces of several widths, and the Swiss apostrophe.
const GROUPERS: [char; 6] = [' ', '\u{a0}', '\u{202f}', '\u{2009}', '\'', '’'];

/// The number, if the text is one with this decimal mark. Thousands may be set apart, but only in threes.
pub fn parse(text: &str, mark: DecimalMark) -> Option<f64> {
    // Most cells that are no numbers are words.
    if text.len() > LONGEST_NUMBER || text.starts_with(char::is_alphabetic) {
        return None;
    }
    let (decimal, other) = if mark == Point { ('.', ',') } else { (',', '.') };
    if text.bytes().all(|byte| byte.is_ascii_digit() || (byte == b'.' && mark == Point)) {
        return text.parse().ok().filter(|number: &f64| number.is_finite());
    }
    // A leading apostrophe is a spreadsheet's sign for text.
    let text = text.strip_prefix('\'').unwrap_or(text);
    let (whole, fraction) = text.split_at(text.find([decimal, 'e', 'E']).unwrap_or(text.len()));
    let groups: Vec<&str> = whole.split(|letter| letter == other || GROUPERS.contains(&letter)).collect();
    let lead = groups[0].trim_start_matches(['+', '-', '−']);
    let is_grouped = (1..=3).contains(&lead.len())
        && !lead.starts_with('0')
        && groups[1..].iter().all(|group| group.len() == 3);
    if (groups.len() > 1 && !is_grouped) || fraction.contains(other) || text.contains(['d', 'D']) {
        return None;
    }
    finite(&(groups.concat() + &fraction.replace(decimal, ".")))
}

/// Reads a number with either decimal mark. That is enough where only a cell's look matters.
pub fn value(text: &str) -> Option<f64> {
    parse(text, Point).or_else(|| parse(text, Comma))
}

pub fn is_number(text: &str) -> bool {
    value(text).is_some()
}

/// Whether a cell in a table of distances says that there is none.
pub fn is_gap(cell: &str) -> bool {
    const GAPS: &str = "- -- – — x na n/a nan null none inf infinity ∞ np.inf np.nan math.inf";
    let may_be_word = cell.len() < GAPS.len() && !cell.starts_with(|first: char| first.is_ascii_digit());
    cell.is_empty() || (may_be_word && lists(GAPS, &cell.to_lowercase()))
}

/// What two spellings of one name have in common, as 7 and 7.0 do, or A1 and its full-width form.
pub fn plain(name: &str) -> String {
    value(name).map_or_else(|| folded(name), |number| Shown(number).to_string())
}

pub fn folded(name: &str) -> String {
    name.to_lowercase().chars().map(narrow).collect()
}

/// The minutes since midnight of "8:30", "08:30:00" or "8:30 PM".
pub fn clock_time(text: &str) -> Option<u32> {
    let (hours, rest) = text.trim().split_once(':')?;
    let (hours, minutes): (u32, u32) = (hours.parse().ok()?, rest.get(..2)?.parse().ok()?);
    let is_afternoon = hours < 12 && rest.to_lowercase().ends_with("pm");
    (hours <= 24 && minutes < 60 && rest.len() <= 8)
        .then(|| 60 * (hours + 12 * u32::from(is_afternoon)) + minutes)
}

/// Degrees, with either decimal mark, since they never reach a thousand. Minutes, seconds and one of the two
/// `sides` (such as N and S) may follow.
pub fn degrees(text: &str, sides: [char; 2]) -> Option<f64> {
    let side = sides.iter().position(|&side| text.starts_with(side) || text.ends_with(side));
    let text = side.map_or(text, |side| text.trim_matches(sides[side])).trim().trim_start_matches('\'');
    let parts =
        text.split(['°', 'º', '\'', '′', '’', '"', '″']).map(str::trim).filter(|part| !part.is_empty());
    let parts: Vec<f64> = parts.take(4).map(with_either_mark).collect::<Option<_>>()?;
    let (&whole, small) = parts.split_first()?;
    let is_sexagesimal =
        small.len() <= 2 && whole.fract() == 0.0 && small.iter().all(|part| (0.0..60.0).contains(part));
    if !(small.is_empty() || is_sexagesimal) || (side.is_some() && whole < 0.0) {
        return None;
    }
    let size = whole.abs() + small.iter().rfold(0.0, |sum, part| (sum + part) / 60.0);
    Some(if side == Some(1) { -size } else { size.copysign(whole) })
}

/// A table's decimal mark.
#[derive(Clone, Copy, Default)]
pub struct Decimals {
    /// This is `None` if nothing tells the mark, or if the numbers disagree.
    pub mark: Option<DecimalMark>,
    is_mixed: bool,
}

impl Decimals {
    /// Takes the user's choice, or else judges by those of the `cells` that allow one mark only.
    pub fn of<'a>(
        cells: impl Iterator<Item = &'a str>,
        separator: char,
        chosen: Option<DecimalMark>,
    ) -> Self {
        let (mut seen, mut has_comma) = ([false; 2], false);
        for text in cells.filter(|text| text.contains(['.', ','])) {
            has_comma |= text.contains(',');
            match (parse(text, Point), parse(text, Comma)) {
                (Some(_), None) => seen[0] = true,
                (None, Some(_)) => seen[1] = true,
                _ => {}
            }
        }
        let mark = chosen.or(match seen {
            [true, false] => Some(Point),
            [false, true] => Some(Comma),
            // Semicolons are the separator where the comma is the decimal mark.
            [false, false] if separator == ';' && has_comma => Some(Comma),
            _ => None,
        });
        Self { mark, is_mixed: seen == [true; 2] }
    }

    pub fn number(self, text: &str, term: impl FnOnce() -> Term, line: usize) -> Parsed<f64> {
        let number = match self.mark.map(|mark| parse(text, mark)) {
            Some(number) => number,
            None => match (parse(text, Point), parse(text, Comma)) {
                (Some(point), Some(comma)) if point != comma && (self.is_mixed || text.contains(',')) => {
                    return Err(Fault::AmbiguousNumber { text: excerpt(text) }.at(line));
                }
                (point, comma) => point.or(comma),
            },
        };
        number.ok_or_else(|| not_a_number(text, term(), line))
    }
}
