//! Slow, plain methods that share nothing with the engine.

use coremotif::{Motif, Network};

#[derive(Clone, Debug)]
pub struct Plain(pub Vec<Vec<bool>>);

impl Plain {
    pub fn new(vertices: usize, edges: impl IntoIterator<Item = [u32; 2]>) -> Self {
        let mut matrix = vec![vec![false; vertices]; vertices];
        for [a, b] in edges.into_iter().filter(|[a, b]| a != b) {
            matrix[a as usize][b as usize] = true;
            matrix[b as usize][a as usize] = true;
        }
        Self(matrix)
    }

    pub fn of_network(network: &Network) -> Self {
        Self::new(network.names().len(), network.edges())
    }

    pub fn of_motif(motif: &Motif) -> Self {
        let info = motif.info();
        Self::new(info.vertices, info.edges)
    }

    pub fn len(&self) -> usize {
        self.0.len()
    }

    pub fn degree_in(&self, vertex: usize, set: &[usize]) -> usize {
        set.iter().filter(|&&other| self.0[vertex][other]).count()
    }

    pub fn induced(&self, set: &[usize]) -> Self {
        Self(set.iter().map(|&a| set.iter().map(|&b| self.0[a][b]).collect()).collect())
    }

    pub fn is_connected(&self) -> bool {
        let mut reached = vec![0];
        while let Some(next) =
            (0..self.len()).find(|v| !reached.contains(v) && self.degree_in(*v, &reached) > 0)
        {
            reached.push(next);
        }
        reached.len() == self.len()
    }

    pub fn to_motif(&self) -> Motif {
        let pairs = subsets(self.len(), 2).into_iter().filter(|pair| self.0[pair[0]][pair[1]]);
        let edges: String = pairs.map(|pair| format!("{}-{},", pair[0], pair[1])).collect();
        format!("0,{edges}").parse().unwrap()
    }

    pub fn isomorphic(&self, other: &Self) -> bool {
        let edges = |graph: &Self| graph.0.iter().flatten().filter(|&&joined| joined).count();
        self.len() == other.len()
            && edges(self) == edges(other)
            && self.extends(other, &mut Vec::new())
    }

    fn extends(&self, other: &Self, image: &mut Vec<usize>) -> bool {
        let vertex = image.len();
        vertex == self.len()
            || (0..self.len()).any(|to| {
                if image.contains(&to)
                    || (0..vertex).any(|v| self.0[v][vertex] != other.0[image[v]][to])
                {
                    return false;
                }
                image.push(to);
                let found = self.extends(other, image);
                image.pop();
                found
            })
    }

    /// Every vertex set that induces the motif.
    pub fn instances(&self, motif: &Self) -> Vec<Vec<usize>> {
        subsets(self.len(), motif.len())
            .into_iter()
            .filter(|set| self.induced(set).isomorphic(motif))
            .collect()
    }

    /// Each vertex's coreness and onion layer, straight from the definition.
    pub fn peel(&self) -> Vec<(u32, u32)> {
        let mut result = vec![(0, 0); self.len()];
        let mut left: Vec<usize> = (0..self.len()).collect();
        let (mut k, mut layer) = (0, 0);
        while !left.is_empty() {
            let (gone, kept): (Vec<_>, Vec<_>) =
                left.iter().partition(|&&v| self.degree_in(v, &left) <= k);
            if gone.is_empty() {
                k += 1;
            } else {
                layer += 1;
            }
            gone.iter().for_each(|&vertex| result[vertex] = (k as u32, layer));
            left = kept;
        }
        result
    }
}

pub fn subsets(of: usize, size: usize) -> Vec<Vec<usize>> {
    let sets = (0u32..1 << of).filter(|set| set.count_ones() as usize == size);
    sets.map(|set| (0..of).filter(|member| set >> member & 1 == 1).collect()).collect()
}

/// The brackets of the part of `set` that hangs at `top`.
pub fn shape_at(parents: &[Option<u32>], set: &[usize], top: usize) -> String {
    let children = set.iter().filter(|&&child| parents[child] == Some(top as u32));
    let mut children: Vec<_> = children.map(|&child| shape_at(parents, set, child)).collect();
    children.sort();
    format!("({})", children.concat())
}

pub fn is_below(parents: &[Option<u32>], vertex: usize, top: usize) -> bool {
    parents[vertex]
        .is_some_and(|parent| parent as usize == top || is_below(parents, parent as usize, top))
}

/// The copies of a shape at `top`, by trying every set of vertices below it.
pub fn multiplier(parents: &[Option<u32>], top: usize, shape: &str) -> u64 {
    let below: Vec<_> =
        (0..parents.len()).filter(|&vertex| is_below(parents, vertex, top)).collect();
    let sets = subsets(below.len(), shape.len() / 2 - 1).into_iter();
    let sets = sets.map(|set| set.iter().map(|&at| below[at]).collect::<Vec<_>>());
    sets.filter(|set| shape_at(parents, set, top) == shape).count() as u64
}

/// 0 for the shell, 1 for the boundary and 2 for the core.
pub fn region(peeled: &[(u32, u32)], set: &[usize]) -> usize {
    match set.iter().filter(|&&vertex| peeled[vertex].0 >= 2).count() {
        0 => 0,
        all if all == set.len() => 2,
        _ => 1,
    }
}
