//! The symmetries of a typed class, for making its decorations canonical.

use super::{TinyMatrix, TypedDecoration};
use crate::motif::{MAX_TINY, Permutation};

/// A symmetry group in two factors. Every symmetry is one that keeps twins in their order, followed
/// by a permutation of twins. The first are few, and the second need only a sort.
#[derive(Default)]
pub(super) struct Automorphisms {
    /// The sets of two or more twins.
    twins: Vec<Vec<usize>>,
    /// The symmetries that keep twins in their order, except the identity.
    others: Vec<Permutation>,
}

impl Automorphisms {
    /// `order` is the number of the graph's symmetries.
    #[inline(never)]
    pub fn new(matrix: &TinyMatrix, order: u32) -> Self {
        let mut symmetry = Self::default();
        if order == 1 {
            return symmetry;
        }
        let mut previous = [None; MAX_TINY];
        let mut shuffles = 1;
        for (vertex, previous) in previous[..matrix.len].iter_mut().enumerate() {
            let known = symmetry.twins.iter_mut().find(|set| matrix.twins(set[0], vertex));
            if let Some(set) = known {
                *previous = set.last().copied();
                set.push(vertex);
                shuffles *= set.len() as u32;
            } else {
                symmetry.twins.push(vec![vertex]);
            }
        }
        symmetry.twins.retain(|set| set.len() > 1);
        if shuffles < order {
            symmetry.extend(matrix, &previous, Permutation::IDENTITY, 0, 0);
        }
        symmetry
    }

    /// Maps `vertex` and all later ones in every way. The image of each must come after that of its
    /// `previous` twin.
    fn extend(
        &mut self,
        matrix: &TinyMatrix,
        previous: &[Option<usize>; MAX_TINY],
        mut map: Permutation,
        vertex: usize,
        used: u32,
    ) {
        if vertex == matrix.len {
            if map != Permutation::IDENTITY {
                self.others.push(map);
            }
            return;
        }
        for image in previous[vertex].map_or(0, |twin| map.of(twin) + 1)..matrix.len {
            if used >> image & 1 == 0
                && matrix.types[image] == matrix.types[vertex]
                && (0..vertex)
                    .all(|other| matrix.dyads[other][vertex] == matrix.dyads[map.of(other)][image])
            {
                map.0[vertex] = image as u8;
                self.extend(matrix, previous, map, vertex + 1, used | 1 << image);
            }
        }
    }

    /// Replaces a decoration by the least of its images, and returns the number of symmetries that
    /// keep it.
    #[inline(never)]
    pub fn canonicalise(&self, decoration: &mut TypedDecoration) -> u32 {
        let mut shuffles = 1;
        // An insertion sort orders the trees of each set of twins, and counts the ways to permute
        // equal ones.
        for set in &self.twins {
            for next in 1..set.len() {
                let tree = decoration[set[next]];
                let mut place = next;
                while place > 0 && decoration[set[place - 1]] > tree {
                    decoration[set[place]] = decoration[set[place - 1]];
                    place -= 1;
                }
                decoration[set[place]] = tree;
                let equal =
                    set[..=place].iter().rev().take_while(|&&twin| decoration[twin] == tree);
                shuffles *= equal.count() as u32;
            }
        }
        let (sorted, mut ties) = (*decoration, 1);
        for map in &self.others {
            let image = std::array::from_fn(|vertex| sorted[map.of(vertex) % MAX_TINY]);
            match image.cmp(decoration) {
                std::cmp::Ordering::Less => (*decoration, ties) = (image, 1),
                std::cmp::Ordering::Equal => ties += 1,
                std::cmp::Ordering::Greater => {}
            }
        }
        shuffles * ties
    }
}
