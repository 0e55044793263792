//! Numbers as people and spreadsheets write them.

use crate::formats::DecimalMark::{self, Comma, Point};
use crate::formats::text::finite;

/// Spaces of several widths, and the Swiss apostrophe.
const GROUPERS: [char; 6] = [' ', '\u{a0}', '\u{202f}', '\u{2009}', '\'', '’'];

/// The number, if the text is one with this decimal mark. Thousands may be set apart, but only in threes.
pub fn parse(text: &str, mark: DecimalMark) -> Option<f64> {
    if text.len() > 400 {
        return None;
    }
    let (decimal, other) = if mark == Point { ('.', ',') } else { (',', '.') };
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

pub fn is_number(text: &str) -> bool {
    parse(text, Point).or_else(|| parse(text, Comma)).is_some()
}

/// Degrees, with either decimal mark, since they never reach a thousand. Minutes, seconds and one of the two
/// `sides` (such as N and S) may follow.
pub fn degrees(text: &str, sides: [char; 2]) -> Option<f64> {
    let side = sides.iter().position(|&side| text.starts_with(side) || text.ends_with(side));
    let text = side.map_or(text, |side| text.trim_matches(sides[side])).trim().trim_start_matches('\'');
    let parts =
        text.split(['°', 'º', '\'', '′', '’', '"', '″']).map(str::trim).filter(|part| !part.is_empty());
    let parts: Vec<f64> = parts.take(4).map(|part| finite(&part.replace(',', "."))).collect::<Option<_>>()?;
    let (&whole, small) = parts.split_first()?;
    let is_sexagesimal =
        small.len() <= 2 && whole.fract() == 0.0 && small.iter().all(|part| (0.0..60.0).contains(part));
    if !(small.is_empty() || is_sexagesimal) || (side.is_some() && whole < 0.0) {
        return None;
    }
    let size = whole.abs() + small.iter().rfold(0.0, |sum, part| (sum + part) / 60.0);
    Some(if side == Some(1) { -size } else { size.copysign(whole) })
}

/// The decimal mark that a text allows, if it allows only one.
pub fn evidence(text: &str) -> Option<DecimalMark> {
    match (parse(text, Point), parse(text, Comma)) {
        (Some(_), None) => Some(Point),
        (None, Some(_)) => Some(Comma),
        _ => None,
    }
}
