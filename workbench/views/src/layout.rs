//! Tidy placement of a tree, after Reingold and Tilford: subtrees stand as close together as their
//! contours allow, and a parent is centred above its children.
//!
//! The *contour* of a subtree is how far it reaches to the left and right on each level. If a leaf
//! has a sibling with two children, the two contours meet only on the leaf's level, so the leaf may
//! stand right above one of those children.
//!
//! Joining two contours costs only the height of the lower one, so the whole takes linear time.

/// How far a subtree reaches to the left and right on each level, the deepest level first.
#[derive(Default)]
struct Contour {
    levels: Vec<(f64, f64)>,
    /// Added to every reach, so that moving a subtree costs nothing.
    shift: f64,
}

impl Contour {
    /// Puts `next` as close to the right of this one as it fits, and says how far it moved it.
    fn append(&mut self, mut next: Contour) -> f64 {
        let side_by_side = self.levels.iter().rev().zip(next.levels.iter().rev());
        let overlaps =
            side_by_side.map(|(left, right)| (left.1 + self.shift) - (right.0 + next.shift));
        let distance = overlaps.reduce(f64::max).unwrap_or(0.0);
        next.shift += distance;
        if next.levels.len() > self.levels.len() {
            std::mem::swap(self, &mut next);
        }
        let offset = next.shift - self.shift;
        for (level, other) in self.levels.iter_mut().rev().zip(next.levels.iter().rev()) {
            *level = (level.0.min(other.0 + offset), level.1.max(other.1 + offset));
        }
        distance
    }
}

/// The x of each node's centre, with the left edge of the whole at 0. The nodes come in preorder,
/// each with its parent and its width.
pub(crate) fn centres(nodes: &[(Option<usize>, f64)]) -> Vec<f64> {
    let mut children = vec![Vec::new(); nodes.len()];
    for (index, (parent, _)) in nodes.iter().enumerate() {
        if let Some(parent) = *parent {
            children[parent].push(index);
        }
    }
    // From the leaves up, each node relative to its parent.
    let mut xs = vec![0.0; nodes.len()];
    let mut contours: Vec<Contour> = nodes.iter().map(|_| Contour::default()).collect();
    for (index, &(_, width)) in nodes.iter().enumerate().rev() {
        let mut contour = Contour::default();
        for &child in &children[index] {
            xs[child] = contour.append(std::mem::take(&mut contours[child]));
        }
        let middle = children[index].last().map_or(0.0, |&last| xs[last] / 2.0);
        for &child in &children[index] {
            xs[child] -= middle;
        }
        contour.shift -= middle;
        contour.levels.push((-width / 2.0 - contour.shift, width / 2.0 - contour.shift));
        contours[index] = contour;
    }
    // From the root down, each node relative to the left edge.
    let left_edge = contours[0].levels.iter().map(|level| level.0).fold(f64::INFINITY, f64::min);
    for (index, &(parent, _)) in nodes.iter().enumerate() {
        xs[index] += parent.map_or(-left_edge - contours[0].shift, |parent| xs[parent]);
    }
    xs
}

#[cfg(test)]
mod tests {
    use super::centres;

    #[test]
    fn a_parent_is_centred_and_a_leaf_tucks_in_above_its_neighbours_children() {
        let nodes =
            [(None, 10.0), (Some(0), 10.0), (Some(0), 10.0), (Some(2), 30.0), (Some(2), 30.0)];
        assert_eq!(centres(&nodes), [25.0, 20.0, 30.0, 15.0, 45.0]);
    }

    #[test]
    fn no_nodes_of_a_random_tree_overlap_or_change_order() {
        let mut random = fastrand::Rng::with_seed(7);
        let (mut nodes, mut path, mut depths) = (vec![(None, 10.0)], vec![0], vec![0]);
        for index in 1..2000 {
            path.truncate(path.len().saturating_sub(random.usize(..3)).max(1));
            nodes.push((path.last().copied(), f64::from(random.u8(1..99))));
            depths.push(path.len());
            path.push(index);
        }
        let mut edges = vec![0.0; nodes.len()];
        for ((x, (_, width)), depth) in centres(&nodes).into_iter().zip(nodes).zip(depths) {
            assert!(x - width / 2.0 >= edges[depth] - 1e-6);
            edges[depth] = x + width / 2.0;
        }
    }
}
