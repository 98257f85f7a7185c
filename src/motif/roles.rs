//! A motif's roles, and which of them each vertex of a variant can play.

use super::{Labels, Motif, members};

/// The orbits of `coloured`, by their lowest vertex.
fn orbits(coloured: &super::Coloured, mut left: u32) -> Vec<u32> {
    let next = || {
        let orbit = coloured.orbit(members(left).next()?);
        left &= !orbit;
        Some(orbit)
    };
    std::iter::from_fn(next).collect()
}

impl Motif {
    /// The sets of vertices that its symmetries exchange, by their lowest vertex.
    pub(crate) fn roles(&self) -> Vec<u32> {
        orbits(&self.coloured(self.graph.vertices, |_| 0), self.graph.vertices)
    }

    /// For each vertex of a variant, the roles that it can play, as bits. That is more than its own
    /// where the variant fits the motif in several ways, as `a:tf-b:tf` fits `a:tf-b`.
    pub(crate) fn roles_in(&self, variant: &Motif) -> Vec<u32> {
        let (roles, all) = (self.roles(), self.graph.vertices);
        let role_of = |vertex: usize| roles.iter().position(|role| role >> vertex & 1 == 1);
        let mut played =
            Vec::from_iter(members(all).map(|vertex| role_of(vertex).map_or(0, |role| 1 << role)));
        let (Some(asked), Some(full)) = (&self.labels, &variant.labels) else { return played };
        let plain = orbits(&super::Coloured::new(self.graph, None, |_| 0), all);
        let alike = |vertex: usize| {
            plain.iter().fold(0, |alike, orbit| alike | (orbit * (orbit >> vertex & 1)))
        };
        let fitting = Fitting { asked, full, alike: members(all).map(alike).collect() };
        for same in variant.roles() {
            let target = same.trailing_zeros() as usize;
            let own = members(same).fold(0, |own, vertex| own | played[vertex]);
            let others = (0..roles.len()).filter(|&role| {
                let vertex = roles[role].trailing_zeros() as usize;
                own >> role & 1 == 0 && fitting.extends(&mut Vec::new(), vertex, target)
            });
            let roles = others.fold(own, |roles, role| roles | 1 << role);
            members(same).for_each(|vertex| played[vertex] = roles);
        }
        played
    }
}

/// Looks for a mapping of a motif onto a variant, under which all that the motif says holds.
struct Fitting<'a> {
    asked: &'a Labels,
    full: &'a Labels,
    /// Each vertex's orbit in the plain graph, which both share.
    alike: Vec<u32>,
}

impl Fitting<'_> {
    fn type_name(labels: &Labels, vertex: usize) -> Option<&str> {
        labels.palette.vertex_type(labels.form.types[vertex]).name.as_deref()
    }

    fn allows(&self, mapped: &[[usize; 2]], vertex: usize, image: usize) -> bool {
        let Self { asked, full, .. } = self;
        let keeps_link = |&[other, other_image]: &[usize; 2]| {
            let joined = asked.form.neighbours(vertex) >> other & 1;
            let link = |labels: &Labels, a: usize, b: usize| labels.form.links[a][b];
            joined == full.form.neighbours(image) >> other_image & 1
                && (joined == 0
                    || (asked.palette.link(link(asked, vertex, other)))
                        .admits(full.palette.link(link(full, image, other_image))))
        };
        self.alike[vertex] >> image & 1 == 1
            && Self::type_name(asked, vertex)
                .is_none_or(|name| Some(name) == Self::type_name(full, image))
            && mapped.iter().all(keeps_link)
    }

    /// Whether the pairs `mapped` so far, and this one, are part of a whole mapping.
    fn extends(&self, mapped: &mut Vec<[usize; 2]>, vertex: usize, image: usize) -> bool {
        if !self.allows(mapped, vertex, image) {
            return false;
        }
        mapped.push([vertex, image]);
        let [done, used] =
            [0, 1].map(|side| mapped.iter().fold(0u32, |set, pair| set | 1 << pair[side]));
        // Of twins in the variant, one stands for all.
        let images = |vertex: usize, mapped: &[[usize; 2]]| {
            let open =
                members(self.alike[vertex] & !used).filter(|&to| self.allows(mapped, vertex, to));
            open.fold(0u32, |kept, to| {
                kept | u32::from(!members(kept).any(|twin| self.full.form.twins(twin, to))) << to
            })
        };
        let beside =
            members(done).fold(0, |beside, vertex| beside | self.asked.form.neighbours(vertex));
        let choices = members(beside & !done).map(|next| (next, images(next, mapped)));
        let hardest = choices.min_by_key(|(_, images)| images.count_ones());
        let found = hardest
            .is_none_or(|(next, images)| members(images).any(|to| self.extends(mapped, next, to)));
        mapped.pop();
        found
    }
}
