use super::instances::{KINDS, RULES, degenerate, random_instance};
use crate::Point;
use crate::metric::NeighbourIndex;
use crate::scheme::round;

#[test]
fn the_index_finds_what_a_scan_finds() {
    let random =
        KINDS.into_iter().flat_map(|kind| (0..RULES).map(move |seed| random_instance(seed, kind, 60)));
    for instance in random.chain(degenerate()) {
        let rounded = round(&instance, 0.1);
        let points: Vec<Point> = (0..=instance.customers()).collect();
        let (index, radius) = (NeighbourIndex::new(instance.metric(), &points), rounded.diameter / 4.0);
        for &centre in &points {
            let distance = |point: &Point| instance.metric().distance(centre, *point);
            let mut found = Vec::new();
            index.within(centre, radius, |near| found.push(near.point));
            found.sort_unstable();
            assert_eq!(
                found,
                points.iter().copied().filter(|point| distance(point) <= radius).collect::<Vec<_>>()
            );

            let mut all: Vec<f64> = points.iter().filter(|&&point| point != centre).map(distance).collect();
            all.sort_by(f64::total_cmp);
            all.truncate(5);
            assert_eq!(index.nearest(centre, 5).iter().map(|near| near.distance).collect::<Vec<_>>(), all);
        }
    }
}
