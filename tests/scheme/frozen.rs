//! A share link keeps its nets, clusters and portals in every release, so these values must never change.

use crate::instances::plane;
use crate::support::{parameters, run};

#[test]
fn nets_clusters_and_portals_are_frozen() {
    let points: Vec<[f64; 2]> =
        (0..16).map(|i| [f64::from(i * 37 % 101), f64::from(i * i * 13 % 89)]).collect();
    let parameters = parameters(|p| (p.epsilon, p.scale, p.density, p.seed) = (1.0, 3, Some(2.0), 42));
    let mut run = run(plane(&points, &[0.0; 16], 1.0, false), parameters);
    let level = |level| {
        run.hierarchy.clusters.iter().zip(&run.portals.of_cluster).filter(move |(c, _)| c.level == level)
    };
    let members: Vec<_> = level(1).chain(level(2)).map(|(cluster, _)| cluster.members.clone()).collect();
    let portals: Vec<_> = level(1).map(|(_, portals)| portals.clone()).collect();
    assert_eq!(run.nets.order, [0, 5, 11, 7, 15, 6, 8, 12, 9, 4, 10, 3, 14, 1, 13, 2]);
    assert_eq!(run.hierarchy.order, [12, 5, 7, 15, 0, 13, 14, 9, 4, 6, 11, 2, 3, 10, 8, 1]);
    assert_eq!(members[1..], [&[5, 8, 10, 13, 2][..], &[7, 12, 4, 1], &[15, 9], &[0, 6, 3], &[14], &[11]]);
    assert_eq!(portals, [[0, 5, 11, 7, 15]]);
    assert_eq!(
        [run.hierarchy.mu, run.solver.cluster(5).unwrap().mu],
        [1.8143051451229097, 1.4249516634619803]
    );
}
