use super::scenes::{each_scene, length, problem, scene};
use crate::geometry::{Geometry, Shape, XY};
use portal_routes::metric::MetricSpec;
use portal_routes::scheme::{Draw, Hierarchy, build_nets, cluster, round};
use portal_routes::{Instance, Problem};

fn edges(shape: &Shape) -> impl Iterator<Item = (XY, XY)> {
    shape.iter().flat_map(|ring| ring.iter().copied().zip(ring.iter().copied().cycle().skip(1)))
}

fn holds(shape: &Shape, [x, y]: XY) -> bool {
    let is_right =
        |(a, b): &(XY, XY)| (a[1] > y) != (b[1] > y) && x < a[0] + (y - a[1]) / (b[1] - a[1]) * (b[0] - a[0]);
    edges(shape).filter(is_right).count() % 2 == 1
}

/// Whether the point is where it should be, or nearer to the border than curves are drawn exactly.
fn agrees(shape: &Shape, point: XY, is_inside: bool, slack: f64) -> bool {
    let gap = |(a, b): (XY, XY)| {
        let share =
            ((point[0] - a[0]) * (b[0] - a[0]) + (point[1] - a[1]) * (b[1] - a[1])) / length(a, b).powi(2);
        length(point, [0, 1].map(|axis| a[axis] + share.clamp(0.0, 1.0) * (b[axis] - a[axis])))
    };
    holds(shape, point) == is_inside || edges(shape).any(|edge| gap(edge) < slack)
}

fn area(shape: &Shape) -> f64 {
    let origin = shape.first().map_or([0.0; 2], |ring| ring[0]);
    edges(shape).map(|(a, b)| (a[0] - b[0]) * (a[1] + b[1] - 2.0 * origin[1]) / 2.0).sum()
}

fn slack(geometry: &Geometry) -> f64 {
    1e-3 * geometry
        .positions()
        .iter()
        .map(|&point| length(point, geometry.positions()[0]))
        .fold(0.0, f64::max)
}

fn hierarchy(instance: &Instance, scale: u32, seed: u32) -> Hierarchy {
    let nets = build_nets(instance.metric(), &round(instance, 0.5), scale);
    cluster(instance.metric(), &nets, &Draw::seeded(&nets, seed, 0))
}

#[test]
fn a_ball_holds_the_points_within_its_radius_and_no_others() {
    each_scene(6, 150, |name, problem| {
        let (geometry, instance) = (Geometry::new(&problem).unwrap(), Instance::new(problem).unwrap());
        let distance = |a, b| instance.metric().distance(a, b);
        let (slack, farthest) =
            (slack(&geometry), (0..150).map(|point| distance(0, point)).fold(0.0, f64::max));
        for (centre, share) in [0.051, 0.153, 0.317, 0.523, 0.77, 0.951, 1.31, 40.0].into_iter().enumerate() {
            let ball = &geometry.balls(&[centre], share * farthest).unwrap()[0];
            for (point, &at) in geometry.positions().iter().enumerate() {
                let is_inside = distance(centre, point) <= share * farthest;
                assert!(agrees(ball, at, is_inside, slack), "{name}: point {point}, centre {centre}");
            }
        }
    });
}

fn check_regions(name: &str, problem: Problem, scale: u32) {
    let (geometry, instance) = (Geometry::new(&problem).unwrap(), Instance::new(problem).unwrap());
    let (hierarchy, slack) = (hierarchy(&instance, scale, scale), slack(&geometry));
    let (clusters, regions) = (&hierarchy.clusters, geometry.regions(&hierarchy, None).unwrap());
    for (id, cluster) in clusters.iter().enumerate().filter(|(_, cluster)| cluster.radius > 0.0) {
        for &site in &clusters[0].members {
            let at = geometry.positions()[site];
            assert!(
                agrees(&regions[id], at, cluster.members.contains(&site), slack),
                "{name}: site {site}, cluster {id}"
            );
        }
        let children: f64 = cluster.children.iter().map(|&child| area(&regions[child])).sum();
        assert!(
            children <= area(&regions[id]) * 1.01 + slack * slack,
            "{name}: cluster {id}'s children overlap"
        );
    }
}

#[test]
fn a_region_holds_exactly_its_members() {
    for scale in [2, 6] {
        each_scene(6, 50, |name, problem| check_regions(&format!("{name}, s = {scale}"), problem, scale));
    }
}

#[test]
fn regions_are_right_at_any_scale_and_far_from_the_origin() {
    for (unit, offset) in [(1e-11, 0.0), (1e10, 0.0), (1.0, 1e12), (1e90, 0.0), (1e-90, 0.0)] {
        for kind in ["euclidean", "chebyshev"] {
            let mut problem = scene(kind, 1, 40);
            problem.points.iter_mut().flatten().for_each(|part| *part = *part * unit + offset);
            check_regions(&format!("{kind} in units of {unit} at {offset}"), problem, 3);
        }
    }
}

#[test]
fn one_point_or_coinciding_points_can_be_drawn() {
    each_scene(2, 1, |name, mut problem| {
        for count in [1, 3] {
            (problem.points, problem.demands) = (vec![problem.points[0]; count], vec![0.0; count]);
            if let MetricSpec::Matrix { lower } = &mut problem.metric {
                *lower = vec![0.0; count * (count - 1) / 2];
            }
            let geometry = Geometry::new(&problem).unwrap();
            let regions =
                geometry.regions(&hierarchy(&Instance::new(problem.clone()).unwrap(), 6, 1), None).unwrap();
            assert!(area(&regions[0]) > 0.0, "{name}");
            assert!(
                geometry.path(&[0, count - 1]).unwrap()[0].iter().flatten().all(|part| part.is_finite()),
                "{name}"
            );
        }
    });
}

#[test]
fn asking_for_the_top_levels_leaves_the_others_empty() {
    let problem = scene("euclidean", 0, 200);
    let (geometry, hierarchy) =
        (Geometry::new(&problem).unwrap(), hierarchy(&Instance::new(problem).unwrap(), 3, 1));
    let (all, top) =
        (geometry.regions(&hierarchy, None).unwrap(), geometry.regions(&hierarchy, Some(2)).unwrap());
    for (id, cluster) in hierarchy.clusters.iter().enumerate() {
        assert_eq!(top[id], if cluster.level <= 2 { all[id].clone() } else { Shape::new() });
    }
    assert_ne!(all, top);
}

#[test]
fn a_drawn_path_is_as_long_as_the_distance_and_keeps_out_of_walls() {
    for (kind, seed) in ["euclidean", "manhattan", "walls", "streets", "sierpinski"]
        .into_iter()
        .flat_map(|kind| (0..6).map(move |seed| (kind, seed)))
    {
        let problem = scene(kind, seed, 40);
        let (geometry, instance) = (Geometry::new(&problem).unwrap(), Instance::new(problem).unwrap());
        let walls = geometry.backdrop().walls;
        for (from, line) in geometry.path(&(0..40).collect::<Vec<_>>()).unwrap().into_iter().enumerate() {
            assert_eq!([line[0], line[line.len() - 1]], geometry.positions()[from..from + 2]);
            let drawn: f64 = line.windows(2).map(|ends| length(ends[0], ends[1])).sum();
            assert!((drawn - instance.cost(from, from + 1)).abs() < 1e-6, "{kind}, seed {seed}, from {from}");
            for (ends, step) in
                line.windows(2).flat_map(|ends| (0..100).map(move |step| (ends, f64::from(step) / 100.0)))
            {
                let at = [0, 1].map(|axis| ends[0][axis] + step * (ends[1][axis] - ends[0][axis]));
                assert!(!walls.iter().any(|wall| holds(wall, at)), "seed {seed}, from {from}");
            }
        }
    }
}

#[test]
fn a_path_on_the_globe_follows_the_great_circle_and_breaks_only_at_the_seam() {
    let mut seams = 0;
    for seed in 0..12 {
        let scene = scene("greatCircle", seed, 30);
        let (geometry, instance) = (Geometry::new(&scene).unwrap(), Instance::new(scene).unwrap());
        for (from, line) in geometry.path(&(0..30).collect::<Vec<_>>()).unwrap().into_iter().enumerate() {
            let places: Vec<XY> = line.iter().map(|&at| geometry.to_problem(at)).collect();
            let steps = Instance::new(problem(&places, MetricSpec::GreatCircle)).unwrap();
            let drawn: f64 = (1..places.len()).map(|step| steps.cost(step - 1, step)).sum();
            assert!(
                (drawn - instance.cost(from, from + 1)).abs() <= 1e-3 * drawn + 1e-6,
                "seed {seed}, from {from}"
            );
            for step in
                line.windows(2).map(|ends| (ends[1][0] - ends[0][0]).abs()).filter(|&step| step > 180.001)
            {
                assert!((step - 360.0).abs() < 1e-9, "seed {seed}, from {from}");
                seams += 1;
            }
        }
    }
    assert!(seams > 0);
}

#[test]
fn points_across_the_date_line_are_drawn_together() {
    let fiji = Geometry::new(&problem(&[[178.0, -18.0], [-178.0, -18.0]], MetricSpec::GreatCircle)).unwrap();
    assert_eq!([fiji.positions()[0][0], fiji.positions()[1][0]], [178.0, 182.0]);
    assert!(length(fiji.to_problem(fiji.positions()[1]), [-178.0, -18.0]) < 1e-9);
    let island = fiji.land(&[vec![[179.0, -1.0], [-179.0, -1.0], [-179.0, 1.0], [179.0, 1.0]]]);
    assert_eq!([[180.5, 0.0], [-180.5, 0.0], [0.0, 0.0]].map(|at| holds(&island, at)), [true, true, false]);
    let antarctica = fiji.land(&[[-180.0, -90.0, 0.0, 90.0].map(|longitude| [longitude, -70.0]).to_vec()]);
    assert_eq!(
        [[190.0, -150.0], [10.0, -150.0], [10.0, -50.0]].map(|at| holds(&antarctica, at)),
        [true, true, false]
    );
}

#[test]
fn a_point_put_where_it_is_drawn_stays_there() {
    each_scene(6, 30, |name, mut problem| {
        let geometry = Geometry::new(&problem).unwrap();
        problem.points = geometry.positions().iter().map(|&at| geometry.to_problem(at)).collect();
        for (before, after) in geometry.positions().iter().zip(Geometry::new(&problem).unwrap().positions()) {
            let turns = ((before[0] - after[0]) / 360.0).round();
            assert!(
                length(*before, [after[0] + 360.0 * turns, after[1]]) < 1e-3,
                "{name}: {before:?} went to {after:?}"
            );
        }
    });
}

#[test]
fn scaling_recovers_the_layout_of_a_euclidean_matrix() {
    let spread = scene("euclidean", 0, 30).points;
    for points in [
        spread.clone(),
        spread.iter().map(|at| [at[0], 0.0]).collect(),
        spread[..2].to_vec(),
        spread[..3].to_vec(),
    ] {
        let pairs: Vec<_> = (0..points.len()).flat_map(|a| (0..a).map(move |b| (a, b))).collect();
        let lower = pairs.iter().map(|&(a, b)| length(points[a], points[b])).collect();
        let geometry =
            Geometry::new(&problem(&vec![[0.0; 2]; points.len()], MetricSpec::Matrix { lower })).unwrap();
        for (a, b) in pairs {
            let drawn = length(geometry.positions()[a], geometry.positions()[b]);
            assert!((drawn - length(points[a], points[b])).abs() < 0.05, "{} points", points.len());
        }
    }
}

#[test]
fn a_request_for_what_is_not_there_is_an_error() {
    let problem = scene("euclidean", 0, 5);
    let geometry = Geometry::new(&problem).unwrap();
    assert!(geometry.balls(&[5], 1.0).is_err() && geometry.balls(&[0], f64::NAN).is_err());
    assert!(geometry.path(&[0, 9]).is_err());
    let mut hierarchy = hierarchy(&Instance::new(problem).unwrap(), 6, 1);
    hierarchy.clusters[0].children.push(999);
    assert!(geometry.regions(&hierarchy, None).is_err());
}

#[test]
fn the_river_divides_every_town_in_two_and_any_bridge_joins_them() {
    for (columns, rows) in [(3, 3), (3, 14), (4, 5), (9, 9), (12, 13)] {
        let crossings = (0..=rows).flat_map(|y| (0..=columns).map(move |x| [f64::from(x), f64::from(y)]));
        let crossings: Vec<XY> = crossings.collect();
        let town = |closed| {
            let metric = MetricSpec::Streets { origin: [0.0; 2], block: 1.0, columns, rows, closed };
            Geometry::new(&problem(&crossings, metric)).unwrap()
        };
        let bridges = town(vec![]).backdrop().bridges.len() as u32;
        let divided = town((0..bridges).collect());
        let is_cut_off =
            |x: f64| crossings.iter().zip(0..).filter(move |(at, _)| at[0] == x).map(|(_, point)| point);
        assert!(is_cut_off(f64::from(columns)).all(|point| divided.unreachable().contains(&point)));
        assert!(is_cut_off(0.0).all(|point| !divided.unreachable().contains(&point)));
        for open in 0..bridges {
            assert_eq!(town((0..bridges).filter(|&bridge| bridge != open).collect()).unreachable(), [0; 0]);
        }
    }
}

#[test]
fn points_in_a_pen_or_in_a_wall_can_still_be_drawn() {
    let walls = vec![[0.0, 0.0, 10.0, 0.0], [10.0, 0.0, 5.0, 10.0], [5.0, 10.0, 0.0, 0.0]];
    let points = [[20.0, 0.0], [5.0, 3.0], [-9.0, 3.0], [4.0, 0.0], [5.0, 5.0]];
    let penned = problem(&points, MetricSpec::Walls { thickness: 0.01, walls });
    assert_eq!(Geometry::new(&penned).unwrap().unreachable(), [1, 3, 4]);
}
