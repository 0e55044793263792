//! A JSON reader that streams and counts lines, so that a huge file is refused before it is all in memory.

use super::FileError;
use super::error::{Fault, Parsed};
use super::text::finite;

const MAX_DEPTH: usize = 64;

pub fn is_json(text: &str) -> bool {
    let mut marks = text.chars().filter(|letter| !letter.is_whitespace());
    matches!((marks.next(), marks.next()), (Some('{'), _) | (Some('['), Some('{' | '[' | ']')))
}

/// A place in the text. A copy can come back to it.
#[derive(Clone, Copy)]
pub struct Json<'a> {
    rest: &'a str,
    pub line: usize,
    depth: usize,
}

impl<'a> Json<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { rest: text, line: 1, depth: 0 }
    }

    pub fn expected(&self, expected: &'static str) -> FileError {
        Fault::BadJson { expected }.at(self.line)
    }

    /// The next byte that is not white space.
    pub fn peek(&mut self) -> Option<u8> {
        while let Some(space @ (b' ' | b'\t' | b'\r' | b'\n')) = self.rest.bytes().next() {
            self.line += usize::from(space == b'\n');
            self.rest = &self.rest[1..];
        }
        self.rest.bytes().next()
    }

    fn take(&mut self, mark: u8) -> bool {
        let is_there = self.peek() == Some(mark);
        self.rest = &self.rest[usize::from(is_there)..];
        is_there
    }

    /// `item` must read one value.
    pub fn array(&mut self, item: &mut dyn FnMut(&mut Self) -> Parsed<()>) -> Parsed<()> {
        self.sequence(b'[', b']', item)
    }

    /// `member` must read one value.
    pub fn object(&mut self, member: &mut dyn FnMut(&str, &mut Self) -> Parsed<()>) -> Parsed<()> {
        self.sequence(b'{', b'}', &mut |json| {
            let key = json.string()?;
            if json.take(b':') { member(&key, json) } else { Err(json.expected("a colon")) }
        })
    }

    fn sequence(&mut self, open: u8, close: u8, item: &mut dyn FnMut(&mut Self) -> Parsed<()>) -> Parsed<()> {
        if !self.take(open) {
            return Err(self.expected(if open == b'[' { "[" } else { "{" }));
        }
        self.depth += 1;
        if self.depth > MAX_DEPTH {
            return Err(self.expected("less nesting"));
        }
        while !self.take(close) {
            item(self)?;
            if !self.take(b',') && self.peek() != Some(close) {
                return Err(self.expected("a comma or a closing bracket"));
            }
        }
        self.depth -= 1;
        Ok(())
    }

    fn string(&mut self) -> Parsed<String> {
        if !self.take(b'"') {
            return Err(self.expected("a quotation mark"));
        }
        // An escape is a unit of UTF-16, and may be half a letter.
        let mut units: Vec<u16> = Vec::new();
        loop {
            let end = self.rest.find(['"', '\\', '\n']).unwrap_or(self.rest.len());
            units.extend(self.rest[..end].encode_utf16());
            self.rest = &self.rest[end..];
            let (unit, length) = match self.rest.as_bytes() {
                [b'"', ..] => break,
                [b'\\', b'u', ..] => {
                    (self.rest.get(2..6).and_then(|hex| u16::from_str_radix(hex, 16).ok()), 6)
                }
                [b'\\', letter, ..] => {
                    let index = b"\"\\/bfnrt".iter().position(|escaped| escaped == letter);
                    (index.map(|index| u16::from(b"\"\\/\x08\x0c\n\r\t"[index])), 2)
                }
                _ => return Err(self.expected("a closing quotation mark")),
            };
            units.push(unit.ok_or_else(|| self.expected("an escape after the backslash"))?);
            self.rest = &self.rest[length..];
        }
        self.rest = &self.rest[1..];
        Ok(String::from_utf16_lossy(&units))
    }

    /// A number, `true`, `false` or `null`, unchecked.
    fn word(&mut self) -> Parsed<&'a str> {
        let is_part = |byte: &u8| byte.is_ascii_alphanumeric() || matches!(byte, b'+' | b'-' | b'.');
        let word;
        (word, self.rest) = self.rest.split_at(self.rest.bytes().take_while(is_part).count());
        if word.is_empty() { Err(self.expected("a value")) } else { Ok(word) }
    }

    /// Any value as text. `null` is empty, and an array or an object is only hinted at.
    pub fn text(&mut self) -> Parsed<String> {
        match self.peek() {
            Some(b'"') => self.string(),
            Some(b'[' | b'{') => self.skip().map(|()| "[…]".into()),
            _ => match self.word()? {
                "null" => Ok(String::new()),
                word if matches!(word, "true" | "false" | "NaN") || finite(word).is_some() => Ok(word.into()),
                _ => Err(self.expected("a value")),
            },
        }
    }

    pub fn skip(&mut self) -> Parsed<()> {
        match self.peek() {
            Some(b'"') => self.string().map(drop),
            Some(b'[') => self.array(&mut Self::skip),
            Some(b'{') => self.object(&mut |_, json| json.skip()),
            _ => self.word().map(drop),
        }
    }
}
