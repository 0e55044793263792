//! Text in the legacy code pages.

use crate::scenes::{notes, open, proposing};
use encoding_rs::Encoding as Codec;
use portal_routes::formats::{ReadOptions, read};
use serde_json::json;

fn encoded(text: &str, page: &str) -> Vec<u8> {
    let (bytes, _, is_lossy) = Codec::for_label(page.as_bytes()).unwrap().encode(text);
    assert!(!is_lossy, "{text} in {page}");
    bytes.into_owned()
}

fn table(names: &str) -> String {
    let rows =
        names.split(' ').enumerate().map(|(index, name)| format!("{name},{index},{}\n", index * index));
    format!("name,x,y\n{}", rows.collect::<String>())
}

#[test]
fn the_code_page_is_guessed_and_named() {
    for (page, names) in [
        ("Windows-1252", "Coruña Ávila Málaga"),
        ("Windows-1252", "Tromsø Bodø Næstved"),
        ("Windows-1252", "Cantù Forlì"),
        ("Windows-1252", "Nº5 2m³ £3 ½ 20°"),
        ("Windows-1251", "Склад Пермь"),
        ("Windows-1250", "Łódź Gdańsk Wrocław Białystok Częstochowa"),
        ("Windows-1253", "Αθήνα Πάτρα Λάρισα"),
        ("Windows-1255", "ירושלים חיפה אשדוד"),
        ("KOI8-U", "Склад Пермь Казань"),
        ("IBM866", "Склад Пермь Казань"),
        ("Shift_JIS", "函館市 札幌市 ソフト"),
        ("GBK", "北京 上海 广州 深圳 仓库"),
        ("Big5", "台北 高雄 台中 新竹"),
        ("EUC-KR", "서울 부산 대구"),
    ] {
        let reading = open(encoded(&table(names), page));
        assert_eq!(reading.problem.labels.join(" "), names);
        assert!(notes(&reading).contains(&format!("read as {page} text")), "{}", notes(&reading));
    }
}

#[test]
fn a_chosen_or_declared_code_page_overrides_the_guess() {
    for (page, names) in [
        ("windows-1250", "Plzeň Přerov"),
        ("iso-8859-2", "Plzeň Šumperk"),
        ("windows-1254", "Muğla İzmir"),
        ("windows-1257", "Rīga Cēsis"),
        ("windows-874", "ก ข"),
        ("euc-jp", "函 札"),
    ] {
        let chosen = ReadOptions { encoding: serde_json::from_value(json!(page)).unwrap(), ..proposing() };
        assert_eq!(read(&encoded(&table(names), page), &chosen).unwrap().problem.labels.join(" "), names);

        let point = |name| format!("<wpt lat='1' lon='2'><name>{name}</name></wpt>");
        let points: String = names.split(' ').map(point).collect();
        let gpx = format!("<?xml version='1.0' encoding='{page}'?><gpx>{points}</gpx>");
        assert_eq!(open(encoded(&gpx, page)).problem.labels.join(" "), names);
    }
}

#[test]
fn a_header_in_a_double_byte_code_page_is_understood_or_quoted_as_written() {
    let file = |header| encoded(&format!("{header}\n函館市,41.8,140.7\n札幌市,43.1,141.4"), "shift_jis");
    assert_eq!(open(file("場所,緯度,経度")).problem.points, [[140.7, 41.8], [141.4, 43.1]]);
    assert_eq!(open(file("場所,北,東")).problem.points, [[140.7, 41.8], [141.4, 43.1]]);
    let whole = encoded("場所,北,東\n函館市,4,14\n札幌市,43,1", "shift_jis");
    let refusal = read(&whole, &proposing()).unwrap_err().to_string();
    assert!(refusal.contains("the header \"場所, 北, 東\" is not understood"), "{refusal}");
}
