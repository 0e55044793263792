//! The area that each cluster of a hierarchy takes.

use super::cells::Cells;
use super::figures::rounded_frame;
use super::outline::outline;
use super::{Geometry, GeometryError, Shape, Surface, bands};
use crate::Error;
use crate::metric::xy::Bounds;
use crate::scheme::Hierarchy;

impl Geometry {
    /// A shape for each cluster, by id. The root's is a frame around the points. A child's is its ball, within
    /// its parent's region, less the balls of its earlier siblings.
    ///
    /// Clusters on the last level, or on a level past `levels`, get an empty shape.
    pub fn regions(&self, hierarchy: &Hierarchy, levels: Option<usize>) -> Result<Vec<Shape>, Error> {
        let clusters = &hierarchy.clusters;
        for (id, cluster) in clusters.iter().enumerate() {
            self.check_points(&cluster.members)?;
            self.check_ball(&[cluster.centre], cluster.radius)?;
            let is_child = |&child: &usize| {
                child > id && clusters.get(child).is_some_and(|child| child.parent == Some(id))
            };
            if !cluster.children.iter().all(is_child) {
                return Err(GeometryError::BadHierarchy { cluster: id }.into());
            }
        }
        let mut shapes = vec![Shape::new(); clusters.len()];
        let Some(root) = clusters.first() else { return Ok(shapes) };
        let is_drawn =
            |id: usize| clusters[id].radius > 0.0 && levels.is_none_or(|last| clusters[id].level <= last);
        if let Surface::Matrix(..) = self.surface {
            let cells = Cells::new(&self.positions, &root.members, self.margin());
            for id in (0..clusters.len()).filter(|&id| id == 0 || is_drawn(id)) {
                shapes[id] = cells.union(&clusters[id].members);
            }
            return Ok(shapes);
        }
        shapes[0] = self.root_region();
        for (parent, cluster) in clusters.iter().enumerate() {
            // Each earlier sibling's ball as a hole, with the bounds of what it really took.
            let mut taken: Vec<(Shape, Bounds)> = Vec::new();
            for &child in cluster.children.iter().filter(|&&child| is_drawn(child)) {
                let spill = 0.01 * clusters[child].level as f64;
                let mut ball = self.ball(clusters[child].centre, clusters[child].radius, spill);
                let bounds = Bounds::of(ball.iter().flatten());
                let holes = taken.iter().filter(|(_, took)| took.meets(&bounds)).flat_map(|(hole, _)| hole);
                // A ring that is clear of the ball changes nothing, and a street grid has thousands.
                let near = shapes[parent].iter().chain(holes).filter(|ring| Bounds::of(*ring).meets(&bounds));
                shapes[child] = outline(near.chain(&ball), 2);
                ball.iter_mut().for_each(|ring| ring.reverse());
                taken.push((ball, Bounds::of(shapes[child].iter().flatten())));
            }
        }
        Ok(shapes)
    }

    fn root_region(&self) -> Shape {
        let frame = rounded_frame(&self.bounds, self.margin());
        match &self.surface {
            Surface::Graph(graph) => bands::whole(graph),
            Surface::Globe(globe) => outline([&frame, &globe.window()], 2),
            _ => outline([&frame], 1),
        }
    }
}
