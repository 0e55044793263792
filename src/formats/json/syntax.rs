//! Whether a text is JSON, and the same text as the standard has it.

use crate::formats::error::{Fault, FileError, Parsed, Term};
use serde::de::IgnoredAny;
use serde_json::Deserializer;
use std::borrow::Cow;

/// Each level is parsed once more for every level around it.
pub const MAX_DEPTH: usize = 16;

pub fn is_json(text: &str) -> bool {
    let text = after_comments(text);
    text.starts_with('{')
        || text.strip_prefix('[').is_some_and(|rest| after_comments(rest).starts_with(['{', '[', ']']))
}

/// The length of the comment that a text starts with, if it does.
fn comment_length(text: &str) -> Option<usize> {
    if let Some(rest) = text.strip_prefix("/*") {
        return Some(rest.find("*/").map_or(text.len(), |end| end + 4));
    }
    (text.starts_with("//") || text.starts_with('#')).then(|| text.find('\n').unwrap_or(text.len()))
}

fn after_comments(text: &str) -> &str {
    let mut rest = text.trim_start();
    while let Some(length) = comment_length(rest) {
        rest = rest[length..].trim_start();
    }
    rest
}

/// The text as well-formed values, one after another.
pub fn made_strict(text: &str) -> Parsed<Cow<'_, str>> {
    let flaw = |text: &str| Deserializer::from_str(text).into_iter::<IgnoredAny>().find_map(Result::err);
    if flaw(text).is_none() {
        return Ok(text.into());
    }
    let text = mended(text)?;
    match flaw(&text) {
        None => Ok(text.into()),
        Some(error) if error.is_eof() => {
            Err(damaged(Term::ClosingBracket, "a closing bracket", error.line()))
        }
        Some(error) => {
            Err(damaged(Term::ValidSyntax { column: error.column() }, "valid syntax", error.line()))
        }
    }
}

pub fn damaged(term: Term, expected: &'static str, line: usize) -> FileError {
    term.has(|_| Fault::BadJson { expected }, Some(line))
}

pub fn too_deep(line: usize) -> FileError {
    damaged(Term::LessNesting, "less nesting", line)
}

/// Mends what people and Python write, and keeps the lines: comments and a comma before a closing bracket go, a
/// word such as NaN becomes a string, and a tab in a string a space.
fn mended(text: &str) -> Parsed<String> {
    let is_word = |letter: char| letter.is_ascii_alphanumeric() || matches!(letter, '+' | '-' | '.' | '_');
    let (mut strict, mut rest, mut in_string) = (String::with_capacity(text.len()), text, false);
    let mut depth = 0;
    while let Some(first) = rest.chars().next() {
        if let Some(length) = comment_length(rest).filter(|_| !in_string) {
            strict.extend(rest[..length].matches('\n'));
            rest = &rest[length..];
            continue;
        }
        let length = match first {
            '\\' if rest[1..].starts_with(['"', '\\']) => 2,
            _ if is_word(first) => rest.find(|letter| !is_word(letter)).unwrap_or(rest.len()),
            _ => first.len_utf8(),
        };
        let token;
        (token, rest) = rest.split_at(length);
        in_string ^= first == '"';
        depth = match (first, in_string) {
            ('[' | '{', false) => depth + 1,
            (']' | '}', false) => usize::saturating_sub(depth, 1),
            _ => depth,
        };
        match (first, in_string) {
            _ if depth > MAX_DEPTH => return Err(too_deep(strict.matches('\n').count() + 1)),
            ('\t', true) => strict.push(' '),
            (',', false) if after_comments(rest).starts_with([']', '}']) => strict.push(' '),
            (_, false) if is_word(first) && serde_json::from_str::<IgnoredAny>(token).is_err() => {
                strict.extend(["\"", token, "\""]);
            }
            _ => strict.push_str(token),
        }
    }
    Ok(strict)
}
