//! The method of the paper in its plainest form. Start reading here.
//!
//! These are Algorithms 1 and 2 of Tarek Tohme and Joshua A. Grochow, *Faster network motif
//! discovery by counting isomorphic subtrees*, under the paper's names, with the corrections that
//! `docs/methods.md` lists. They count the vertex sets of a network G that induce a motif H.
//!
//! The idea is that the vertices outside G's 2-core, its *1-shell*, form trees, and that the copies
//! of a tree in a tree can be counted without being listed. So only the 2-core is searched.
//!
//! This file uses nothing else of the crate, and the library never calls it. The property tests in
//! `tests/engine/oracle.rs` hold the engine to its answers. It takes time exponential in the motif,
//! and lists every symmetry and every placement, so it suits only small graphs. The engine computes
//! the same sums, with a faster part for each piece:
//!
//! | here | in the engine | why |
//! |---|---|---|
//! | `k_core_decompose` | `graph::Cores`, `graph::Forest` | They take linear time. |
//! | `RootedTree`, `detach_tree` | `trees::Shapes`, `trees::Periphery` | Equal trees are stored and counted once. |
//! | `count_rooted_subtrees`, `permanent` | `trees::SubtreeCounter` | It passes once over a hub's children. |
//! | `automorphisms`, `symmetry_breaking_conditions` | `motif::ColouredGraph`, `search::order` | A star of 30 vertices has 29! symmetries, so none is listed. |
//! | `splits` | `search::splits` | It does not try all 2^k sets, and skips trees that G lacks. |
//! | `isomorphic_extensions` | `search::backtrack`, `search::leaves` | It prunes, can pause, and counts the last vertices without placing them. |
//! | `count_subgraphs` | `search::block_search` | Workers can share it, and it serves roles and draws too. |
//! | all of it, for a clique | `search::cliques` | Pivoting counts cliques without listing them. |
//! | all of it, in a dense core | `equations`, `leafless` | They search only for the subgraphs that have no leaf. |

/// A simple undirected graph, as the neighbours of each vertex.
pub type AdjacencyLists = [Vec<usize>];

/// A rooted tree, as the trees below the children of its root. The children are sorted, so two
/// trees are equal exactly if they are isomorphic. This stands for the paper's preorder strings.
#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct RootedTree {
    children: Vec<RootedTree>,
}

impl RootedTree {
    fn is_leaf(&self) -> bool {
        self.children.is_empty()
    }
}

/// The instances of a motif, by where they lie.
#[derive(Debug, Default, PartialEq, Eq)]
pub struct SubgraphCounts {
    /// The instances with no vertex in the 2-core.
    pub in_shell: u64,
    /// The instances with vertices both in the 2-core and outside it.
    pub boundary: u64,
    /// The instances with every vertex in the 2-core.
    pub in_core: u64,
}

/// Algorithm 1, CountRootedSubtrees: the copies of the tree T in the tree S that share its root.
///
/// Each child of T needs a child of S to itself. The children that are not leaves choose first, and
/// the leaves then take any of the children that are left.
pub fn count_rooted_subtrees(t: &RootedTree, s: &RootedTree) -> u64 {
    if t.children.len() > s.children.len() {
        return 0;
    }
    let tree_children = Vec::from_iter(t.children.iter().filter(|child| !child.is_leaf()));

    // `w[u][v]` counts the copies of T's child u in S's child v. The permanent sums their products
    // over all ways to give each row a column of its own.
    let mut w = Vec::new();
    for u in &tree_children {
        w.push(Vec::from_iter(s.children.iter().map(|v| count_rooted_subtrees(u, v))));
    }

    // Isomorphic children can swap their columns and still give the same copy.
    let mut multiplicity = 1;
    for equivalence_class in tree_children.chunk_by(|a, b| a == b) {
        multiplicity *= factorial(equivalence_class.len());
    }

    // The paper has n! / (n - k)! here, but the order of the leaves makes no new copy.
    let n = s.children.len() - tree_children.len();
    let k = t.children.len() - tree_children.len();
    permanent(&w, &mut Vec::new()) / multiplicity * binomial(n, k)
}

/// Algorithm 2, CountSubgraphs: the vertex sets of G that induce the connected graph H.
pub fn count_subgraphs(h: &AdjacencyLists, g: &AdjacencyLists) -> SubgraphCounts {
    let h_cores = k_core_decompose(h);
    let g_cores = k_core_decompose(g);
    let symmetries = automorphisms(h);
    let mut counts = SubgraphCounts::default();

    // The tree of the 1-shell that hangs below each vertex of G.
    let is_child = |parent: usize, child: usize| g_cores.parent[child] == Some(parent);
    let below = Vec::from_iter((0..g.len()).map(|vertex| detach_tree(g, vertex, &is_child)));

    // Only a tree fits in the 1-shell. Each instance there is counted at its topmost vertex, with
    // H rooted at one vertex of each equivalence class.
    if h_cores.core.is_empty() {
        for root in equivalence_class_representatives(h, &symmetries) {
            let t = hanging_tree(h, &[root], root);
            for top in (0..g.len()).filter(|vertex| !g_cores.core.contains(vertex)) {
                counts.in_shell += count_rooted_subtrees(&t, &below[top]);
            }
        }
    }

    // Every other instance has a connected part in the 2-core, from which the rest hangs as trees.
    // The paper lets the rest hang at one root, but it can hang at several.
    for kept in splits(h, &h_cores.core, &symmetries) {
        let search = Extensions {
            h,
            g,
            domain: &kept,
            range: &g_cores.core,
            conditions: symmetry_breaking_conditions(&kept, &symmetries),
        };
        let hanging = Vec::from_iter(kept.iter().map(|&vertex| hanging_tree(h, &kept, vertex)));
        for f in search.isomorphic_extensions(&[]) {
            // Different roots have disjoint trees, so their copies are chosen independently.
            let mut multiplier = 1;
            for (t, &root) in hanging.iter().zip(&f) {
                multiplier *= count_rooted_subtrees(t, &below[root]);
            }
            if kept.len() == h.len() {
                counts.in_core += multiplier;
            } else {
                counts.boundary += multiplier;
            }
        }
    }
    counts
}

/// A graph's 2-core, and the trees of its 1-shell.
struct TwoCore {
    core: Vec<usize>,
    /// For each vertex of the 1-shell, its neighbour on the way to the 2-core. In a component that
    /// is a tree, the vertex that was removed last has no parent.
    parent: Vec<Option<usize>>,
}

/// Removes vertices of degree below 2 until there is none. The method needs no deeper core.
fn k_core_decompose(graph: &AdjacencyLists) -> TwoCore {
    let mut core = Vec::from_iter(0..graph.len());
    let mut parent = vec![None; graph.len()];
    loop {
        let remaining = |vertex: usize| graph[vertex].iter().filter(|other| core.contains(other));
        let Some(&leaf) = core.iter().find(|&&vertex| remaining(vertex).count() < 2) else {
            return TwoCore { core, parent };
        };
        parent[leaf] = remaining(leaf).next().copied();
        core.retain(|&vertex| vertex != leaf);
    }
}

/// The tree below `root`, where `is_child(a, b)` says whether the neighbour b lies below a.
fn detach_tree(
    graph: &AdjacencyLists,
    root: usize,
    is_child: &dyn Fn(usize, usize) -> bool,
) -> RootedTree {
    let mut children = Vec::new();
    for &child in &graph[root] {
        if is_child(root, child) {
            children.push(detach_tree(graph, child, &|a, b| b != root && is_child(a, b)));
        }
    }
    children.sort();
    RootedTree { children }
}

/// The tree of H that hangs at `root`, outside the vertices `kept`.
fn hanging_tree(h: &AdjacencyLists, kept: &[usize], root: usize) -> RootedTree {
    detach_tree(h, root, &|_, child| !kept.contains(&child))
}

/// The parts of H that an instance can have in G's 2-core: the connected sets that hold H's own
/// 2-core. Sets that a symmetry exchanges give the same instances, so only the least is returned.
///
/// This stands for the paper's enumerateSubtrees.
fn splits(h: &AdjacencyLists, h_core: &[usize], symmetries: &[Vec<usize>]) -> Vec<Vec<usize>> {
    let mut splits = Vec::new();
    for bits in 1..1u64 << h.len() {
        let kept = Vec::from_iter((0..h.len()).filter(|vertex| bits >> vertex & 1 == 1));
        if h_core.iter().all(|vertex| kept.contains(vertex))
            && is_connected(h, &kept)
            && symmetries.iter().all(|symmetry| image(symmetry, &kept) >= kept)
        {
            splits.push(kept);
        }
    }
    splits
}

/// The search of Grochow and Kellis (2007) for the induced embeddings of a part of H in a part of
/// G.
struct Extensions<'a> {
    h: &'a AdjacencyLists,
    g: &'a AdjacencyLists,
    /// The vertices of H, in the order in which they are mapped.
    domain: &'a [usize],
    /// The vertices of G that they may be mapped to.
    range: &'a [usize],
    /// Each pair (a, b) of vertices of H asks that the image of a is less than the image of b.
    conditions: Vec<(usize, usize)>,
}

impl Extensions<'_> {
    /// Every embedding that extends the partial map `f`, in which `f[i]` is the image of
    /// `domain[i]`.
    fn isomorphic_extensions(&self, f: &[usize]) -> Vec<Vec<usize>> {
        if f.len() == self.domain.len() {
            return vec![f.to_vec()];
        }
        let mut embeddings = Vec::new();
        for &candidate in self.range {
            if self.can_extend(f, candidate) {
                embeddings.extend(self.isomorphic_extensions(&[f, &[candidate]].concat()));
            }
        }
        embeddings
    }

    /// Whether `candidate` can be the image of the next vertex.
    fn can_extend(&self, f: &[usize], candidate: usize) -> bool {
        let next = self.domain[f.len()];
        self.domain.iter().zip(f).all(|(&earlier, &image)| {
            let keeps_adjacency =
                self.h[earlier].contains(&next) == self.g[image].contains(&candidate);
            let breaks_order = self.conditions.contains(&(earlier, next)) && image > candidate;
            image != candidate && keeps_adjacency && !breaks_order
        })
    }
}

/// The symmetries of H, which are its embeddings in itself.
fn automorphisms(h: &AdjacencyLists) -> Vec<Vec<usize>> {
    let all = Vec::from_iter(0..h.len());
    Extensions { h, g: h, domain: &all, range: &all, conditions: Vec::new() }
        .isomorphic_extensions(&[])
}

/// The least vertex of each set that the symmetries exchange.
fn equivalence_class_representatives(h: &AdjacencyLists, symmetries: &[Vec<usize>]) -> Vec<usize> {
    let is_least = |&vertex: &usize| symmetries.iter().all(|symmetry| symmetry[vertex] >= vertex);
    (0..h.len()).filter(is_least).collect()
}

/// Conditions that exactly one of the embeddings of `kept` meets, among those that differ only by
/// a symmetry.
///
/// Each vertex in turn must have the least image of all the vertices that it can be exchanged with.
/// After that, only the symmetries that fix it are left to break.
fn symmetry_breaking_conditions(kept: &[usize], symmetries: &[Vec<usize>]) -> Vec<(usize, usize)> {
    let mut unbroken = symmetries.to_vec();
    unbroken.retain(|symmetry| image(symmetry, kept) == kept);
    let mut conditions = Vec::new();
    for &vertex in kept {
        for symmetry in &unbroken {
            let condition = (vertex, symmetry[vertex]);
            if symmetry[vertex] != vertex && !conditions.contains(&condition) {
                conditions.push(condition);
            }
        }
        unbroken.retain(|symmetry| symmetry[vertex] == vertex);
    }
    conditions
}

/// The set that a symmetry maps `vertices` to, sorted.
fn image(symmetry: &[usize], vertices: &[usize]) -> Vec<usize> {
    let mut image = Vec::from_iter(vertices.iter().map(|&vertex| symmetry[vertex]));
    image.sort();
    image
}

fn is_connected(graph: &AdjacencyLists, vertices: &[usize]) -> bool {
    let mut reached = vec![vertices[0]];
    let mut next = 0;
    while next < reached.len() {
        for other in &graph[reached[next]] {
            if vertices.contains(other) && !reached.contains(other) {
                reached.push(*other);
            }
        }
        next += 1;
    }
    reached.len() == vertices.len()
}

/// The permanent of a matrix with no more rows than columns, without the columns `taken`.
fn permanent(rows: &[Vec<u64>], taken: &mut Vec<usize>) -> u64 {
    let Some((row, other_rows)) = rows.split_first() else { return 1 };
    let mut sum = 0;
    for (column, &entry) in row.iter().enumerate() {
        if !taken.contains(&column) {
            taken.push(column);
            sum += entry * permanent(other_rows, taken);
            taken.pop();
        }
    }
    sum
}

fn factorial(n: usize) -> u64 {
    (1..=n as u64).product()
}

fn binomial(n: usize, k: usize) -> u64 {
    let mut ways = 1;
    for chosen in 0..k {
        ways = ways * (n - chosen) as u64 / (chosen + 1) as u64;
    }
    ways
}
