//! Small spreadsheets, built from tables whose cells are parted by commas.

use std::io::{Cursor, Write};
use zip::ZipWriter;
use zip::write::SimpleFileOptions;

/// A file's name in its archive, and its content.
pub type Part = (&'static str, Vec<u8>);

pub fn zipped(parts: &[Part]) -> Vec<u8> {
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, content) in parts {
        archive.start_file(*name, SimpleFileOptions::default()).unwrap();
        archive.write_all(content).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

fn rows(table: &str, row: &str, cell: impl Fn(&str) -> String) -> String {
    table
        .lines()
        .map(|line| format!("<{row}>{}</{row}>", line.split(',').map(&cell).collect::<String>()))
        .collect()
}

/// Its sheets are called Cover and Stops.
pub fn xlsx(tables: [&str; 2]) -> Vec<Part> {
    const TYPES: &str = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    let cell = |text: &str| match text.parse::<f64>() {
        Ok(_) => format!("<c><v>{text}</v></c>"),
        Err(_) => format!("<c t=\"inlineStr\"><is><t>{text}</t></is></c>"),
    };
    let sheet = |table| format!("<worksheet><sheetData>{}</sheetData></worksheet>", rows(table, "row", cell));
    let link =
        |id, kind, target| format!("<Relationship Id=\"{id}\" Type=\"{TYPES}/{kind}\" Target=\"{target}\"/>");
    let links = link("a", "worksheet", "worksheets/a.xml") + &link("b", "worksheet", "worksheets/b.xml");
    let sheets = r#"<sheet name="Cover" sheetId="1" r:id="a"/><sheet name="Stops" sheetId="2" r:id="b"/>"#;
    vec![
        (
            "_rels/.rels",
            format!("<Relationships>{}</Relationships>", link("w", "officeDocument", "xl/workbook.xml"))
                .into(),
        ),
        (
            "xl/workbook.xml",
            format!("<workbook xmlns:r=\"{TYPES}\"><sheets>{sheets}</sheets></workbook>").into(),
        ),
        ("xl/_rels/workbook.xml.rels", format!("<Relationships>{links}</Relationships>").into()),
        ("xl/worksheets/a.xml", sheet(tables[0]).into()),
        ("xl/worksheets/b.xml", sheet(tables[1]).into()),
    ]
}

/// The same.
pub fn ods(tables: [&str; 2]) -> Vec<Part> {
    let cell = |text: &str| match text.parse::<f64>() {
        Ok(_) => format!("<table:table-cell office:value-type=\"float\" office:value=\"{text}\"/>"),
        Err(_) => format!(
            "<table:table-cell office:value-type=\"string\"><text:p>{text}</text:p></table:table-cell>"
        ),
    };
    let sheet = |name, table| {
        format!("<table:table table:name=\"{name}\">{}</table:table>", rows(table, "table:table-row", cell))
    };
    let content = format!(
        "<office:spreadsheet>{}{}</office:spreadsheet>",
        sheet("Cover", tables[0]),
        sheet("Stops", tables[1])
    );
    vec![
        ("mimetype", b"application/vnd.oasis.opendocument.spreadsheet".into()),
        ("META-INF/manifest.xml", b"<manifest:manifest/>".into()),
        ("content.xml", content.into()),
    ]
}
