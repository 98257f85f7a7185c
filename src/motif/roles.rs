//! Finds a motif's roles, which are the orbits of its vertices or of its edges, and the roles that
//! each part of a variant can play. It takes an isomorphism test for each pair of candidates.

use super::{ColouredGraph, Motif, MotifLabels, members};

/// Whether the roles are those of vertices or of edges.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Items {
    Vertices,
    Edges,
}

/// A joined pair of a motif. A vertex is written as the pair of itself with itself.
pub(crate) type Item = [usize; 2];

/// The orbits of the vertices in the set `left`, as bit masks, in the order of their lowest
/// vertices.
fn orbits(coloured: &ColouredGraph, mut left: u32) -> Vec<u32> {
    let next = || {
        let orbit = coloured.orbit(members(left).next()?);
        left &= !orbit;
        Some(orbit)
    };
    std::iter::from_fn(next).collect()
}

impl Motif {
    /// The sets of vertices that its symmetries exchange, as bit masks, in the order of their
    /// lowest vertices.
    pub(crate) fn roles(&self) -> Vec<u32> {
        orbits(&self.coloured(self.graph.vertices, |_| 0), self.graph.vertices)
    }

    /// The roles of its vertices or of its joined pairs.
    pub(crate) fn roles_of(&self, items: Items) -> Vec<Vec<Item>> {
        if items == Items::Vertices {
            let as_items = |role| members(role).map(|vertex| [vertex; 2]).collect();
            return self.roles().into_iter().map(as_items).collect();
        }
        // Two pairs have the same role if marking the ends of either gives isomorphic graphs.
        let mut roles: Vec<(ColouredGraph, Vec<Item>)> = Vec::new();
        for pair in self.graph.edges().map(|ends| ends.map(|end| end as usize)) {
            let marked = self.coloured(self.graph.vertices, |vertex| pair.contains(&vertex).into());
            match roles.iter_mut().find(|(known, _)| known.isomorphic(&marked)) {
                Some((_, pairs)) => pairs.push(pair),
                None => roles.push((marked, vec![pair])),
            }
        }
        roles.into_iter().map(|(_, pairs)| pairs).collect()
    }

    /// A role as the motif's text has it, such as `c,d` or `a-c,b-d`.
    pub(crate) fn role_name(&self, role: impl IntoIterator<Item = Item>) -> String {
        let name = |[a, b]: Item| {
            if a == b {
                self.vertex_name(a)
            } else {
                [self.vertex_name(a), self.vertex_name(b)].join("-")
            }
        };
        Vec::from_iter(role.into_iter().map(name)).join(",")
    }

    /// Each orbit of a variant's items, with the numbers of the roles of this motif that it can
    /// play. An orbit can play several if the motif fits the variant in several ways, as `a:tf-b`
    /// fits `a:tf-b:tf`.
    pub(crate) fn roles_in(&self, variant: &Motif, items: Items) -> Vec<(Vec<Item>, Vec<usize>)> {
        let roles = self.roles_of(items);
        let all = self.graph.vertices;
        let (Some(asked), Some(full)) = (&self.labels, &variant.labels) else {
            let own = roles.into_iter().enumerate();
            return own.map(|(role, items)| (items, vec![role])).collect();
        };
        let plain = orbits(&ColouredGraph::new(self.graph, None, |_| 0), all);
        let alike = |vertex: usize| {
            plain.iter().copied().find(|orbit| orbit >> vertex & 1 == 1).unwrap_or(0)
        };
        let fitting = VariantMatcher { asked, full, alike: members(all).map(alike).collect() };
        // This asks whether some mapping takes the motif's item to the variant's, with their ends
        // in this order.
        let fits = |[a, b]: Item, [x, y]: Item| {
            if a == b {
                fitting.extends(&mut Vec::new(), a, x)
            } else {
                fitting.allows(&[], a, x) && fitting.extends(&mut vec![[a, x]], b, y)
            }
        };
        let played = |same: Vec<Item>| {
            let plays = |&role: &usize| {
                let role = &roles[role];
                let [x, y] = same[0];
                role.iter().any(|item| same.contains(item))
                    || fits(role[0], [x, y])
                    || x != y && fits(role[0], [y, x])
            };
            let played = (0..roles.len()).filter(plays).collect();
            (same, played)
        };
        variant.roles_of(items).into_iter().map(played).collect()
    }
}

/// Searches for a mapping of a motif onto one of its variants, under which every arrow and type
/// that the motif gives is kept.
struct VariantMatcher<'a> {
    /// The motif's labels.
    asked: &'a MotifLabels,
    /// The variant's labels.
    full: &'a MotifLabels,
    /// Each vertex's orbit in the plain graph, which the motif and the variant share.
    alike: Vec<u32>,
}

impl VariantMatcher<'_> {
    fn type_name(labels: &MotifLabels, vertex: usize) -> Option<&str> {
        labels.label_table.vertex_type(labels.matrix.types[vertex]).name.as_deref()
    }

    /// Whether `vertex` can be mapped to `image`, given the pairs of a vertex and its image that
    /// are `mapped` so far.
    fn allows(&self, mapped: &[[usize; 2]], vertex: usize, image: usize) -> bool {
        let Self { asked, full, .. } = self;
        let keeps_dyad = |&[other, other_image]: &[usize; 2]| {
            let joined = asked.matrix.neighbours(vertex) >> other & 1;
            let dyad = |labels: &MotifLabels, a: usize, b: usize| labels.matrix.dyads[a][b];
            joined == full.matrix.neighbours(image) >> other_image & 1
                && (joined == 0
                    || (asked.label_table.dyad(dyad(asked, vertex, other)))
                        .admits(full.label_table.dyad(dyad(full, image, other_image))))
        };
        self.alike[vertex] >> image & 1 == 1
            && Self::type_name(asked, vertex)
                .is_none_or(|name| Some(name) == Self::type_name(full, image))
            && mapped.iter().all(keeps_dyad)
    }

    /// Whether `mapped`, together with `vertex` and its `image`, extends to a whole mapping. The
    /// vertex with the fewest possible images is tried next.
    fn extends(&self, mapped: &mut Vec<[usize; 2]>, vertex: usize, image: usize) -> bool {
        if !self.allows(mapped, vertex, image) {
            return false;
        }
        mapped.push([vertex, image]);
        let [done, used] =
            [0, 1].map(|side| mapped.iter().fold(0u32, |set, pair| set | 1 << pair[side]));
        // Twins of the variant are interchangeable, so only one of them is tried.
        let images = |vertex: usize, mapped: &[[usize; 2]]| {
            let open =
                members(self.alike[vertex] & !used).filter(|&to| self.allows(mapped, vertex, to));
            open.fold(0u32, |kept, to| {
                kept | u32::from(!members(kept).any(|twin| self.full.matrix.twins(twin, to))) << to
            })
        };
        let beside =
            members(done).fold(0, |beside, vertex| beside | self.asked.matrix.neighbours(vertex));
        let choices = members(beside & !done).map(|next| (next, images(next, mapped)));
        let hardest = choices.min_by_key(|(_, images)| images.count_ones());
        let found = hardest
            .is_none_or(|(next, images)| members(images).any(|to| self.extends(mapped, next, to)));
        mapped.pop();
        found
    }
}
