use crate::samples::TABLE;
use crate::scenes::{choosing, detail, notes, open, refusal};
use crate::sheets::{Part, ods, xlsx, zipped};
use serde_json::json;

#[test]
fn the_first_sheet_with_a_table_is_read_unless_another_is_chosen() {
    for book in [xlsx, ods] {
        let covered = open(zipped(&book(["Deliveries in May", TABLE])));
        assert_eq!(covered.problem, open(TABLE).problem);
        assert!(notes(&covered).contains("read the sheet \"Stops\", and not Cover"));
        let both = zipped(&book(["x,y\n1.234,2", TABLE]));
        assert_eq!(open(&both).problem.points, [[1.234, 2.0]]);
        for sheet in [json!("stops"), json!(2)] {
            assert_eq!(choosing(&both, json!({"sheet": sheet})).unwrap().problem, covered.problem);
        }
        assert_eq!(detail(&choosing(&both, json!({"sheet": 3})).unwrap_err())["sheets"], "Cover, Stops");
        assert!(
            refusal(zipped(&book(["", &TABLE.replace("1400", "far")]))).starts_with("line 4: y is \"far\"")
        );
    }
}

#[test]
fn a_cell_far_below_the_table_is_left_out_with_a_warning() {
    let reading = open(zipped(&xlsx(["", &format!("{TABLE}\n\n\n,,,16\nTotal,,,21.5")])));
    assert_eq!(reading.problem, open(TABLE).problem);
    assert!(notes(&reading).contains("the stray cell \"16\" on line 8"), "{}", notes(&reading));
}

#[test]
fn a_small_archive_that_stands_for_a_huge_table_is_refused() {
    let changed = |mut parts: Vec<Part>, from: &str, to: &str| {
        let (_, content) = parts.last_mut().unwrap();
        *content = String::from_utf8_lossy(content).replace(from, to).into();
        zipped(&parts)
    };
    let (book, open_book) = (|| xlsx(["", TABLE]), || ods(["", TABLE]));
    let repeated = "<table:table-row table:number-rows-repeated=\"1000000\">";
    let far: String = (10..400).map(|row| format!("<row><c r=\"XFD{row}\"><v>1</v></c></row>")).collect();
    for (file, message) in [
        (
            changed(book(), "<sheetData>", &" ".repeat(100_000_001)),
            "unpacks to more than the limit of 100 MB",
        ),
        (changed(book(), "<sheetData>", &"<a>".repeat(100)), "XML nested more than 64 deep"),
        (changed(book(), "</sheetData>", &(far + "</sheetData>")), "a table of more than 5000000 cells"),
        (changed(open_book(), "<table:table-row>", repeated), "more than"),
        (changed(open_book(), "Depot", "<text:s text:c=\"4000000000\"/>"), "unpacks to more"),
        (zipped(&book())[..300].to_vec(), "damaged, cut off or encrypted"),
        (zipped(&[("a.txt", TABLE.into())]), "unpack an archive"),
    ] {
        assert!(
            file.len() < 200_000 && refusal(&file).contains(message),
            "{}\nis not\n{message}",
            refusal(&file)
        );
    }
}
