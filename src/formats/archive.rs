//! ZIP archives: spreadsheets and KMZ. Each is measured before a library is trusted with it, since a few kilobytes can
//! stand for gigabytes.

use super::error::{Fault, FileError, Parsed, Term, too_many_cells};
use super::xml::MAX_DEPTH;
use crate::limits::{MAX_CELLS, MAX_UNPACKED_BYTES};
use quick_xml::Reader;
use quick_xml::events::{BytesStart, Event};
use std::io::{Cursor, Read};
use zip::ZipArchive;

pub enum Archive {
    Xlsx,
    Ods,
    Kmz(Vec<u8>),
}

pub fn damaged<Cause>(_: Cause) -> FileError {
    Fault::BadArchive.anywhere()
}

pub fn too_large() -> FileError {
    Fault::UnpacksTooLarge { limit: MAX_UNPACKED_BYTES }.anywhere()
}

/// Measures every file in an archive, and tells what it is. Returns `None` if the bytes are no archive.
pub fn open(bytes: &[u8]) -> Parsed<Option<Archive>> {
    if !bytes.starts_with(b"PK\x03\x04") {
        return Ok(None);
    }
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    if archive.decompressed_size().is_some_and(|size| size > MAX_UNPACKED_BYTES as u128) {
        return Err(too_large());
    }
    let (mut room, mut workbook, mut kml) = (MAX_UNPACKED_BYTES, None, None);
    for index in 0..archive.len() {
        let mut file = archive.by_index(index).map_err(damaged)?;
        let name = String::from_utf8_lossy(file.name_raw()).to_ascii_lowercase().replace('\\', "/");
        // The sizes that an archive states may be false.
        let mut content = Vec::new();
        file.by_ref().take(room as u64 + 1).read_to_end(&mut content).map_err(damaged)?;
        room = room.checked_sub(content.len()).ok_or_else(too_large)?;
        if content.trim_ascii_start().starts_with(b"<") || name.ends_with(".xml") {
            measure(&content)?;
        }
        match name.as_str() {
            "xl/workbook.xml" => workbook = Some(Archive::Xlsx),
            "mimetype" if content.ends_with(b".spreadsheet") => workbook = Some(Archive::Ods),
            _ if name.ends_with(".kml") && kml.is_none() => kml = Some(Archive::Kmz(content)),
            _ => {}
        }
    }
    workbook.or(kml).map(Some).ok_or(Fault::NotText.anywhere())
}

/// Refuses deep nesting, and a table that says to repeat its cells too often. What else is wrong is for its reader
/// to say.
fn measure(xml: &[u8]) -> Parsed<()> {
    let (mut reader, mut depth, mut extent) = (Reader::from_reader(xml), 0, Extent::default());
    reader.config_mut().expand_empty_elements = true;
    reader.config_mut().check_end_names = false;
    loop {
        let before = reader.buffer_position();
        match reader.read_event() {
            Ok(Event::Start(_)) if depth == MAX_DEPTH => {
                return Err(Term::DeepXml { limit: MAX_DEPTH }.unsupported(None));
            }
            Ok(Event::Start(element)) => {
                depth += 1;
                extent.open(&element)?;
            }
            Ok(Event::End(_)) => depth = usize::saturating_sub(depth, 1),
            Ok(Event::Eof) | Err(_) => return Ok(()),
            Ok(_) => {}
        }
        extent.add_bytes((reader.buffer_position() - before) as f64)?;
    }
}

/// How large the tables of an OpenDocument file are with their repeats written out. The reader holds each table as
/// one rectangle.
#[derive(Default)]
struct Extent {
    /// This counts the cells of the tables before the one that is being read.
    cells: f64,
    bytes: f64,
    /// The rows so far and the columns so far in the last, and how far anything but empty cells reaches.
    at: [f64; 2],
    filled: [f64; 2],
    row_repeats: f64,
    /// How often what is now being read will be copied.
    copies: f64,
}

impl Extent {
    fn open(&mut self, element: &BytesStart) -> Parsed<()> {
        let attribute = |name: &str| element.try_get_attribute(name).ok().flatten();
        let repeats =
            |name| attribute(name).and_then(|it| it.value.parse::<u64>().ok()).unwrap_or(1).max(1) as f64;
        match element.name().0 {
            "table:table" => {
                self.cells += self.filled[0] * self.filled[1];
                *self = Self { cells: self.cells, bytes: self.bytes, ..Self::default() };
            }
            "table:table-row" => {
                self.row_repeats = repeats("table:number-rows-repeated");
                self.copies = 0.0;
                self.at = [self.at[0] + self.row_repeats, 0.0];
            }
            "table:table-cell" | "table:covered-table-cell" => {
                let columns = repeats("table:number-columns-repeated");
                self.at[1] += columns;
                let holds_value = |name: &str| name.starts_with("office:") || name == "table:formula";
                let is_filled = element.attributes().flatten().any(|attribute| holds_value(attribute.key.0));
                self.copies = if is_filled { columns * self.row_repeats } else { 0.0 };
                if is_filled {
                    self.filled = [self.at[0], self.filled[1].max(self.at[1])];
                }
            }
            "text:s" => self.add_bytes(repeats("text:c"))?,
            _ => {}
        }
        let cells = self.cells + self.filled[0] * self.filled[1];
        if cells > MAX_CELLS as f64 { Err(too_many_cells()) } else { Ok(()) }
    }

    fn add_bytes(&mut self, bytes: f64) -> Parsed<()> {
        self.bytes += bytes * self.copies;
        if self.bytes > MAX_UNPACKED_BYTES as f64 { Err(too_large()) } else { Ok(()) }
    }
}
