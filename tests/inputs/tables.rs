use crate::samples::TABLE as CLEAN;
use crate::scenes::{expect_all, expect_refusals, notes, open, proposing, refusal};
use portal_routes::formats::{DecimalMark, Encoding, ReadOptions, read};
use portal_routes::metric::MetricSpec;
use portal_routes::problem::Distances;

#[test]
fn every_way_of_saving_a_table_gives_the_same_problem() {
    let clean = open(CLEAN).problem;
    assert_eq!(clean.points, [[0.0, 0.0], [1.5, 2.0], [-3.25, 1400.0]]);
    assert_eq!((&clean.demands[..], clean.distances), (&[0.0, 3.0, 2.5][..], Distances::Exact));
    assert_eq!(clean.labels, ["Depot", "Café", "Mühle"]);
    let german = CLEAN.replace(',', ";").replace('.', ",");
    let texts = [
        CLEAN.replace(',', "\t"),
        CLEAN.replace(',', " | "),
        CLEAN.replace(',', "   "),
        CLEAN.replace(',', " ,\u{a0}").replace('\n', " \r\n"),
        CLEAN.replace('\n', "\r"),
        CLEAN.replace('\n', ",,\n,,,\n\n"),
        CLEAN.replace('\n', "\n,").replacen("name", ",name", 1),
        CLEAN.replace("1400", "\"1,400\"").replace("-3.25", "−325e-2"),
        CLEAN.replace("name,x,y,demand", "Customer Name,X (km),Y_Coord,Demand kg"),
        CLEAN.replace("0,0,0", "0,0,"),
        CLEAN.replace("name,x,y,demand\n", ""),
        german.replace("1400", "1.400"),
        german.replace("1400", "1\u{202f}400,0"),
        german.replace(';', "\t"),
        format!("sep=;\n{german}"), format!("```csv\n{CLEAN}```\n"), format!("{CLEAN}Total,-1.75,1402,5.5"), CLEAN.replace("demand\n", "demand\n-,km,[km],kg\n"),
        format!("\u{feff}Stops by x, y\nMay 2021,,\n\n{CLEAN}Total,,,5.5\n"),
        format!("# exported\n{CLEAN}name,x,y,demand\n"),
        "\"Y\", \"note\",\"demand\",\"name\",\"x\"\n\"2\",\"a,\n\"\"b\"\"\",3,\"Café\",\"1,5\"\n0,,0,Depot,0\n1400,;,\"2,5\",Mühle,\"-3,25\"".into(),
    ];
    let units = || CLEAN.encode_utf16();
    let encoded: [Vec<u8>; 5] = [
        [0xfeff].into_iter().chain(units()).flat_map(u16::to_le_bytes).collect(),
        [0xfeff].into_iter().chain(units()).flat_map(u16::to_be_bytes).collect(),
        units().flat_map(u16::to_le_bytes).collect(),
        [0xfeff].into_iter().chain(units().map(u32::from)).flat_map(u32::to_le_bytes).collect(),
        units().map(|unit| unit as u8).collect(),
    ];
    for file in texts.map(String::into_bytes).into_iter().chain(encoded) {
        assert_eq!(open(&file).problem, clean, "{}", String::from_utf8_lossy(&file));
    }
}

#[test]
fn a_russian_spreadsheet_is_read_and_the_notes_say_how() {
    let text = "Название;Широта;Долгота;Спрос\nЁлка №1;56,84;60,6;2\nСклад;56,8;60,5;0\n";
    let byte = |letter| match letter {
        'Ё' => 0xa8,
        '№' => 0xb9,
        'А'..='я' => (u32::from(letter) - 0x350) as u8,
        _ => letter as u8,
    };
    let bytes: Vec<u8> = text.chars().map(byte).collect();
    let reading = open(&bytes);
    assert_eq!(reading.problem.labels, ["Склад", "Ёлка №1"]);
    assert_eq!(
        (reading.problem.points[1], &reading.problem.metric),
        ([60.6, 56.84], &MetricSpec::GreatCircle)
    );
    for said in [
        "Windows-1251",
        "semicolons, with decimal commas",
        "Долгота, Широта",
        "marked so on line 3",
        "2 is proposed",
    ] {
        assert!(notes(&reading).contains(said), "{said} is not in:\n{}", notes(&reading));
    }
    let chosen = ReadOptions { encoding: Some(Encoding::Windows1251), ..proposing() };
    assert_eq!(read(b"name,x,y\n\xc0,0,0", &chosen).unwrap().problem.labels, ["А"]);
}

#[test]
fn coordinates_go_by_their_usual_names_and_spellings() {
    for header in
        ["lat,lon", "Latitude,Longitude", "LAT,LNG", "stop_lat,stop_long", "Latitude (deg),Longitude [°]"]
    {
        assert_eq!(open(format!("{header}\n-33.5,151.25")).problem.points, [[151.25, -33.5]], "{header}");
    }
    for row in ["33.5 S;151.25 E", "-33,5°;151,25°", "33°30'S;151° 15′ 0″ E"] {
        assert_eq!(open(format!("lat;lon\n{row}")).problem.points, [[151.25, -33.5]], "{row}");
    }
}

#[test]
fn bare_numbers_are_points_with_the_first_as_depot() {
    for file in [
        "1.5,2\n3,4\n5,6",
        "1.5 2\n3 4\n5 6",
        "1,5 2\n3 4\n5 6",
        "1,5;2\n3;4\n5;6",
        "My 3 stops\n1.5, 2\n3, 4\n5, 6",
        "1 1.5 2\n2 3 4\n3 5 6",
        "New York 1.5 2\nRome 3 4\nSan Luis Obispo 5 6\nEOF",
        "1.5,2,Rome,IT\n3,4,Oslo,NO\n5,6,Bern,CH",
        ",0,1\n0,1.5,2\n1,3,4\n2,5,6",
        "A;(1.5, 2)\nB;(3, 4)\nC;(5, 6)",
    ] {
        let problem = open(file).problem;
        assert_eq!(problem.points, [[1.5, 2.0], [3.0, 4.0], [5.0, 6.0]], "{file}");
        assert_eq!(problem.demands, [0.0, 1.0, 1.0]);
    }
    assert_eq!(open("A,1,1\nB,2,2\nTotal,3,4").problem.labels, ["A", "B", "Total"]);
    assert_eq!(open("5,5,0\n/").problem.points, [[5.0, 5.0]]);
    assert_eq!(open("5,5,0\n1,2,7").problem.demands, [0.0, 7.0]);
}

#[test]
fn the_depot_is_the_row_that_says_so_most_plainly() {
    for file in [
        "name,x,y,type\nDepot Road,1,1,customer\nB,7,7,DEPOT",
        "name,x,y\nHome Depot,1,1\ndepot,7,7",
        "name,x,y\nA,1,1\nMain depot,7,7",
        "name,x,y,type\nWarehouse 5,1,1,warehouse\nDepot,7,7,",
        "x,y,type\n1,1,non-depot\n7,7,Main depot",
        "x,y,is_depot\n1,1,no\n7,7,yes",
        "name,x,y\nA,7,7\nDepotstraße,1,1",
        "name,x,y,demand\nHub,7,7,0\nDepot 2,1,1,4",
        "name,x,y,demand,type\nDepot,1,1,0,shop\nB,7,7,3,depot",
        "x,y,demand\n1,1,2\n7,7,",
    ] {
        assert_eq!(open(file).problem.points, [[7.0; 2], [1.0; 2]], "{file}");
    }
    assert!(notes(&open("x,y,demand\n0,0,4\n1,1,2")).contains("the depot's demand of 4 is ignored"));
}

#[test]
fn a_missing_capacity_is_proposed_or_asked_for() {
    let message = read(CLEAN.as_bytes(), &ReadOptions::default()).unwrap_err().to_string();
    assert_eq!(message, "the file gives no capacity; set one with --capacity (the total demand is 5.5)");
    let decimals = read(b"x,y,demand\n0,0,0\n1,1,0.1\n2,2,0.2", &ReadOptions::default());
    assert!(decimals.unwrap_err().to_string().ends_with("is 0.3)"));
    assert_eq!(open(CLEAN).problem.capacity, 5.5);
    assert_eq!(open(format!("x,y,demand\n0,0,0\n{}", "1,1,123\n".repeat(35))).problem.capacity, 1100.0);
    assert_eq!(open("x,y,capacity\n0,0,8\n1,1,").problem.capacity, 8.0);
}

#[test]
fn names_go_by_their_usual_headings() {
    let files = ["Destination", "Nom Ville", "Cidade"].map(|name| format!("{name},x,y\nYard,0,0\nKiln,1,2"));
    expect_all(&files.each_ref().map(String::as_str), |it| it.problem.labels.join(" "), "Yard Kiln".into());
}

#[test]
fn an_ambiguous_number_needs_the_decimal_option() {
    let file = "x\ty\n1,234\t5";
    assert!(
        refusal(file).starts_with("line 2: \"1,234\" could have a decimal mark or a thousands separator")
    );
    for (mark, x) in [(DecimalMark::Point, 1234.0), (DecimalMark::Comma, 1.234)] {
        let options = ReadOptions { decimal: Some(mark), ..proposing() };
        assert_eq!(read(file.as_bytes(), &options).unwrap().problem.points, [[x, 5.0]]);
    }
}

#[test]
fn a_bad_table_is_refused_with_its_line_and_cause() {
    for (file, message) in [
        (CLEAN.replace("1400", "far"), "line 4: y is \"far\", which is not a number"),
        (CLEAN.replace("1400", ""), "line 4: y is missing"),
        (CLEAN.replace("1400", "inf"), "line 4: y is \"inf\""),
        (CLEAN.replace("1400", "14 00"), "line 4: y is \"14 00\""),
        (CLEAN.replace(",2.5", ""), "line 4: the demand is missing"),
        (CLEAN.replace("2.5", "-2"), "line 4: customer 2 has demand -2"),
        (CLEAN.replace("1.5", "1,5"), "line 2: there are 5 values where 4 are expected"),
        (CLEAN.replace("Café", "\"Café"), "line 2: a quotation mark is never closed"),
        (CLEAN.replace("Mühle", "Depot 2").replace("2.5", "0"), "line 4: there are several depots (2)"),
        (CLEAN.replace("x,y", "lon,lat"), "line 4: customer 2 has latitude 1400"),
        (CLEAN.replace("demand", "ready time"), "line 2: time windows (ready time)"),
        ("1,oops\n3,4\n5,6".into(), "line 1: y is \"oops\""),
        ("#DIV/0!,1\n3,4\n5,6".into(), "line 1: x is \"#DIV/0!\""),
        ("x,y\n1,2\n#N/A,#N/A".into(), "line 3: x is \"#N/A\""),
        (",1\n3,4\n5,6".into(), "line 1: x is missing"),
        (format!("{CLEAN}Total Garage,,,1"), "line 5: x is missing"),
        ("1,2\n3,4\n5,6,7".into(), "line 3: there are 3 values"),
        ("1,5,2,5\n7,5,3,5".into(), "found no coordinates"),
        ("Shop name x y zone\nA 1 2 3".into(), "line 2: there are 4 values where 5"),
        ("x,y\n".into(), "the file has no points"),
        ("just some words".into(), "found no coordinates"),
        ("1,2\n".repeat(30_002), "line 30002: there are too many customers"),
    ] {
        let found = refusal(&file);
        assert!(found.starts_with(message), "{found}\nis not\n{message}");
    }
    assert_eq!(open("1,2\n".repeat(30_001)).problem.points.len(), 30_001);
}

#[test]
fn the_demand_is_found_by_its_words() {
    for name in [
        "parcel_weight",
        "passengers",
        "q",
        "Gewicht",
        "Gesamtgewicht (kg)",
        "масса",
        "Peso",
        "orderQty",
        "pickup",
    ] {
        assert_eq!(open(format!("x;y;{name}\n0;0;0\n1;1;7")).problem.demands, [0.0, 7.0], "{name}");
    }
    for (name, cell) in [("max_weight", "7"), ("delivery", "Monday"), ("order_no", "7"), ("price", "7")] {
        let reading = open(format!("x;y;{name}\n0;0;{cell}\n1;1;{cell}"));
        assert_eq!(reading.problem.demands, [0.0, 1.0], "{name}");
        assert!(notes(&reading).contains(&format!("not used: {name}")), "{name}");
    }
}

#[test]
fn a_header_lines_up_with_its_rows_however_it_is_written() {
    let files = [
        "# id x y demand\n0 1 2 0\n1 3 4 5",
        "#id x y demand\n0 1 2 0\n1 3 4 5",
        "\"x\" \"y\" \"demand\"\n\"1\" 1 2 0\n\"2\" 3 4 5",
        ",x,y,demand\n0,1,2,0\n1,3,4,5",
        "name x y demand\nOld Yard 1 2 0\nKiln 3 4 5",
        "depot_x,depot_y,shop_x,shop_y,demand\n9,9,1,2,0\n9,9,3,4,5",
        "xy,demand\n1 2,0\n3 4,5",
    ];
    expect_all(
        &files,
        |it| (it.problem.points, it.problem.demands),
        (vec![[1.0, 2.0], [3.0, 4.0]], vec![0.0, 5.0]),
    );
}

#[test]
fn both_coordinates_may_share_a_cell() {
    let files = [
        "GPS\n\"61.2, 25.1\"\n\"61.3, 25.2\"",
        "name;Location\nA;(61.2, 25.1)\nB;(61.3, 25.2)",
        "name\tposition (lon, lat)\nA\t25,1; 61,2\nB\t25,2; 61,3",
        "shape,name\nSRID=4326;POINT Z (25.1 61.2 5),A\nPOINT(25.2 61.3),B",
    ];
    expect_all(
        &files,
        |it| (it.problem.points, it.problem.metric),
        (vec![[25.1, 61.2], [25.2, 61.3]], MetricSpec::GreatCircle),
    );
}

#[test]
fn numbers_that_may_not_be_what_their_columns_say_are_noted() {
    let counted = format!("8 3\n{}", "1 2\n".repeat(8));
    for (file, note, is_noted) in [
        ("x,y\n25.1,61.2\n25.3,61.3", "may be degrees", true),
        ("x,y\n5.1,61.2\n85.3,1.3", "may be degrees", false),
        ("lat,lon\n77.2,28.6\n77.3,28.5", "may be swapped", true),
        ("lat,lon\n28.6,77.2\n28.5,77.3", "may be swapped", false),
        (&counted, "also counts the rows", true),
    ] {
        assert_eq!(notes(&open(file)).contains(note), is_noted, "{file}");
    }
}

#[test]
fn a_header_that_is_not_understood_is_quoted_and_another_problem_is_named() {
    expect_refusals(&[
        ("My 3 stops\na,b\n1.5, 2\n3, 4\n5, 6", "the header \"a, b\" is not understood"),
        ("Nr Popyt klienta wsp1 wsp2\n0 0 1 1\n1 3 2 2", "the header \"Nr, Popyt, klienta, wsp1, wsp2\""),
        (
            "name;address\nAnn;4 Reed Lane\nBo;9 Elm Row",
            "\"name, address\" is not understood, and addresses are not",
        ),
        ("address\n4 Reed Lane\n9 Elm Row", "\"address\" is not understood, and addresses are not"),
        ("x,y,Open,Close\n0,0,08:00,18:00", "time windows (Open)"),
        ("x,y,from,to\n0,0,08:00,18:00", "time windows (from)"),
        ("x,y,q,e,l\n0,0,0,0,100\n1,1,2,30,40", "time windows (e)"),
        ("x,y,Zeitfenster\n0,0,8-12", "time windows (Zeitfenster)"),
        ("x,y,delivery_time_start\n0,0,9", "time windows (delivery_time_start)"),
        ("x,y,demand,max_distance\n0,0,0,5\n3,4,1,", "a route-length limit (max_distance)"),
        ("x,y,type\n0,0,depot\n1,1,pickup\n2,2,delivery", "line 3: serving pickups (type)"),
        ("pickup_lat,pickup_lon,dropoff_lat,dropoff_lon\n1,2,3,4\n5,6,7,8", "serving pickups (pickup_lat)"),
        ("x,y,capacity\n0,0,5\n1,1,6", "a capacity that differs"),
    ]);
    assert!(notes(&open("x,y,open\n0,0,1\n1,1,0")).contains("not used: open"));
}

#[test]
fn degrees_are_known_by_their_values_under_any_header() {
    let files = [
        "nro,paikka,sijainti,huom\n1,Piha,\"61.2, 25.1\",\n2,Uuni,\"61.3, 25.2\",",
        "sijainti\n\"61.2, 25.1\"\n\"61.3, 25.2\"",
        "leveys;pituus\n61,2;25,1\n61,3;25,2",
        "Longtitude,Lattitude\n25.1,61.2\n25.2,61.3",
        r#"[{"sijainti": [61.2, 25.1]}, {"sijainti": [61.3, 25.2]}]"#,
    ];
    let expected = (vec![[25.1, 61.2], [25.2, 61.3]], MetricSpec::GreatCircle);
    expect_all(&files, |it| (it.problem.points, it.problem.metric), expected);
    expect_refusals(&[("hinta,paino\n61.2,25.1\n12.5,3.2", "is not understood")]);
}

#[test]
fn time_windows_are_known_by_their_values() {
    expect_refusals(&[
        ("x;y;auki;kiinni\n0;0;00:00;23:59\n1;1;9:30 AM;1:00 PM", "time windows (auki)"),
        ("x,y,aika\n0,0,08:00-18:00\n1,1,09:00 – 10:30", "time windows (aika)"),
        ("x,y,a,b\n0,0,0,90\n1,1,20,30", "time windows (a)"),
    ]);
    for file in ["x,y,a,b\n0,0,1,5\n1,1,7,2", "x,y,seen\n0,0,08:00\n1,1,09:00"] {
        assert_eq!(open(file).problem.points.len(), 2, "{file}");
    }
}

#[test]
fn the_depot_may_be_listed_again_at_the_end() {
    let reading = open("name,x,y,demand\nDepot,0,0,0\nA,1,2,3\nDepot,0,0,0");
    assert_eq!(reading.problem.demands, [0.0, 3.0]);
    assert!(notes(&reading).contains("Depot on line 4 is ignored"));
}

#[test]
fn a_header_that_only_counts_its_columns_says_nothing_against_names_with_coordinates() {
    let rows = "Yard,0,0\nKiln,3,4\nLoft,5,1";
    for (header, doubt) in
        [("a,b,c", "x=b,y=c"), ("V1,V2,V3", "x=V2,y=V3"), ("Field 1,Field 2,Field 3", "x=Field 2")]
    {
        let reading = open(format!("{header}\n{rows}"));
        assert_eq!(reading.problem, open(rows).problem);
        assert!(notes(&reading).contains(&format!("so they are taken as {doubt}")), "{}", notes(&reading));
    }
    expect_refusals(&[
        (&format!("tuote,hinta,paino\n{rows}"), "\"tuote, hinta, paino\" is not understood"),
        ("A,B,C\n0,7,9\n7,0,4", "\"A, B, C\" is not understood"),
    ]);
}

#[test]
fn names_in_full_width_figures_are_no_coordinates_where_the_header_is_missing() {
    for names in [["（１）", "２"], ["１０１", "２０５"], ["٧", "٣"]] {
        let problem = open(format!("{},0,0\n{},3,4", names[0], names[1])).problem;
        assert_eq!(
            (problem.points, problem.labels),
            (vec![[0.0, 0.0], [3.0, 4.0]], names.map(String::from).into())
        );
    }
    for text in ["０,０,０\n３,４,５", "0,0,０\n3,4,５", "Yard,０,0,0\nKiln,３,4,5"] {
        let problem = open(text).problem;
        assert_eq!((problem.points[1], problem.demands[1]), ([3.0, 4.0], 5.0), "{text}");
    }
}

#[test]
fn a_typographic_minus_or_space_does_not_turn_a_first_column_into_names() {
    for (text, x) in [("−1,2,0\n−3,4,5", -3.0), ("0;2;0\n3\u{a0}000;4;5\n4\u{a0}000;1;2", 3000.0)] {
        let problem = open(text).problem;
        assert_eq!((problem.points[1], problem.demands[1]), ([x, 4.0], 5.0), "{text}");
    }
}

#[test]
fn figures_in_full_width_or_in_another_script_are_figures_in_every_column() {
    let edges = "from,to,km\n1,2,7\n1,3,9\n2,3,4";
    for one in ["１", "١", "۱", "१"] {
        assert_eq!(open(edges.replacen('1', one, 1)), open(edges));
    }
    let problem = open("name,ｘ,ｙ,weight\n第１倉庫,０,０,０\nKiln,１．５,－２,１２").problem;
    assert_eq!(
        (problem.points[1], problem.demands[1], &problem.labels[0][..]),
        ([1.5, -2.0], 12.0, "第１倉庫")
    );
    assert_eq!(open("name,x,y\n（１）,0,0\n２,3,4").problem.labels, ["（１）", "２"]);
    assert_eq!(open(r#"[{"x": "１", "y": 2}]"#).problem.points, [[1.0, 2.0]]);
    assert!(notes(&open("from,to,km\nN1,B,7\nN１,C,9\nB,C,4")).contains("differ only in spelling"));
    expect_refusals(&[("x,y,open,close\n0,0,０８：００,１８：００", "time windows (open)")]);
}
