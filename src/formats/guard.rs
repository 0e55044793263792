//! Keeps a name in a table from becoming a formula, by the apostrophe that marks text in a spreadsheet.

/// A spreadsheet that splits at another separator than ours takes no notice of our quotes, so a cell may start after
/// any of these.
const BREAKS: [char; 6] = [',', ';', '\t', '|', '\r', '\n'];

/// Whether a cell that starts here would be a formula, or its apostrophe would be taken for a guard.
fn needs_guard(text: &str) -> bool {
    let text = text.trim_start_matches('\'');
    let is_skipped = |letter: char| letter.is_whitespace() || matches!(letter, '"' | '\0');
    text.trim_start_matches(is_skipped).starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠'])
}

fn needs_first_guard(text: &str) -> bool {
    text.trim_start_matches('\'').starts_with(['\t', '\r', '\n']) || needs_guard(text)
}

pub fn guarded(text: &str) -> String {
    let mut cell = String::new();
    for piece in text.split_inclusive(BREAKS) {
        let is_needed = if cell.is_empty() { needs_first_guard(piece) } else { needs_guard(piece) };
        cell.extend(is_needed.then_some('\''));
        cell += piece;
    }
    cell
}

/// Takes the guards out again. Tables without a column `routes` have only their first guard.
pub fn unguarded(cell: &str, has_inner_guards: bool) -> String {
    let text = cell.strip_prefix('\'').filter(|text| needs_first_guard(text)).unwrap_or(cell);
    let mut pieces = text.split_inclusive(BREAKS);
    let first = pieces.next();
    let bare = |piece| {
        str::strip_prefix(piece, '\'').filter(|rest| has_inner_guards && needs_guard(rest)).unwrap_or(piece)
    };
    first.into_iter().chain(pieces.map(bare)).collect()
}
