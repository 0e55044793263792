use crate::samples::{SHARED, line};
use crate::scenes::{open, refusal};
use portal_routes::Problem;
use portal_routes::formats::{Note, read_solution};

#[test]
fn a_solution_is_measured_anew_and_a_wrong_cost_is_noted() {
    let whole = Problem { split: false, capacity: 6.0, ..line() };
    for (file, notes) in [
        ("Route #1: 1\nRoute #2: 3 2\nCost 8\n", vec![]),
        (
            "route 1 : 0 1 0\r\nROUTE #2:\r\nRoute #3:\t3 2\r\nTime 1\r\nCost: 8.0",
            vec![Note::SkippedLines { line: 4, count: 1 }],
        ),
    ] {
        let checked = read_solution(file.as_bytes(), &whole).unwrap();
        assert_eq!(checked.routes, [vec![1], vec![3, 2]]);
        assert_eq!((checked.loads, checked.lengths, checked.notes), (vec![3.0, 6.0], vec![2.0, 6.0], notes));
        assert!(refusal(file).starts_with("this file holds routes"));
    }
    let noted = read_solution(b"Route #1: 1\nRoute #2: 3 2\nCost 7.9", &whole).unwrap();
    assert_eq!(noted.notes, [Note::CostDiffers { stated: 7.9, cost: 8.0 }]);
}

#[test]
fn shares_are_read_with_split_delivery() {
    let checked = read_solution(SHARED.as_bytes(), &line()).unwrap();
    assert_eq!((checked.deliveries, checked.cost), (Some(vec![vec![3.0, 2.0], vec![1.0, 3.0]]), 10.0));
}

#[test]
fn a_tour_may_start_at_any_node() {
    let tour = Problem { single_route: true, capacity: 9.0, ..line() };
    assert_eq!(read_solution(b"TYPE: TOUR\nTOUR_SECTION\n3\n2 1 4\n-1", &tour).unwrap().routes, [[3, 2, 1]]);
}

#[test]
fn infeasible_routes_are_refused_by_their_cause() {
    let whole = Problem { split: false, ..line() };
    for (file, problem, message) in [
        (SHARED.into(), &Problem { capacity: 6.0, ..whole.clone() }, "line 2: customer 2 is visited twice"),
        ("Route #1: 1\nRoute #2: 2 3".into(), &whole, "line 2: route 2 carries 6, above the capacity 5"),
        ("Route #1: 1\nRoute #2: 3".into(), &whole, "customer 2 is not served"),
        ("Route #1: 4".into(), &whole, "line 1: there is no customer 4"),
        ("Route #1: 1 two".into(), &whole, "line 1: a customer is \"two\""),
        ("x,y\n1,2".into(), &whole, "found no routes"),
        (SHARED.replace("#2: 1 3", "#2: 0.5 3"), &line(), "customer 2 receives 2.5 of a demand of 3"),
        (SHARED.replace("#2: 1 3", "#2: -1 3"), &line(), "line 2: customer 2 receives -1"),
        (SHARED.replace("#1: 3 2", "#1: 3 3"), &line(), "line 1: route 1 carries 6"),
        (SHARED.replace("#2: 1 3", "#2: 1"), &line(), "line 4: there are 1 values"),
        (SHARED.into(), &Problem { single_route: true, capacity: 9.0, ..line() }, "there are 2 routes"),
    ] {
        let found = read_solution(String::as_bytes(&file), problem).unwrap_err().to_string();
        assert!(found.starts_with(message), "{found}\nis not\n{message}");
    }
}

#[test]
fn routes_for_another_instance_are_not_blamed_on_the_capacity() {
    for (file, message) in [
        ("Route #1: 1 2 3\nRoute #2: 4 5", "the routes are for 5 customer(s) and this instance has 3"),
        ("Route #1: 1 2", "the routes are for 2 customer(s) and this instance has 3"),
        ("Route #1: 1 2 3\nCost 784", "another instance: they state the cost 784, but here they cost 6"),
        ("Route #1: 1 2 3\nCost 6", "route 1 carries 9"),
    ] {
        let found =
            read_solution(file.as_bytes(), &Problem { split: false, ..line() }).unwrap_err().to_string();
        assert!(found.contains(message), "{found}\nis not\n{message}");
    }
}

const NODES: &str =
    "TYPE: TSP\nDIMENSION: 4\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n1 0 0\n2 30 0\n3 30 40\n4 0 40\n";

#[test]
fn a_tour_names_the_nodes_of_its_instance_wherever_the_depot_is() {
    let renumbered = NODES.replace("\n2 ", "\n20 ").replace("\n4 ", "\n9 ");
    for (file, tour) in [(format!("{NODES}DEPOT_SECTION\n3\n-1"), "1 2 3 4"), (renumbered, "1 20 3 9")] {
        let checked =
            read_solution(format!("TOUR_SECTION\n{tour}\n-1").as_bytes(), &open(&file).problem).unwrap();
        assert_eq!(checked.cost, 140.0, "{file}");
    }
}

#[test]
fn copies_of_the_depot_above_the_last_node_part_a_tour_into_routes() {
    let whole = Problem { split: false, capacity: 6.0, ..line() };
    let checked = read_solution(b"DIMENSION : 5\nTOUR_SECTION\n1\n2\n5\n4\n3\n-1\nEOF", &whole).unwrap();
    assert_eq!((checked.routes, checked.cost), (vec![vec![1], vec![3, 2]], 8.0));
}
