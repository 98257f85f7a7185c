//! Graphs of up to 8 vertices in one machine word, and a fingerprint that tells them all apart.

use super::members;

/// The most vertices of a [`Tiny`] graph, and so of a census.
pub(crate) const TINY: usize = 8;

/// A byte of neighbours for each vertex. The number of vertices is known from context.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
pub(crate) struct Tiny(pub [u8; TINY]);

/// The new number of each vertex.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Relabelling(pub [u8; TINY]);

impl Relabelling {
    pub const IDENTITY: Self = Self([0, 1, 2, 3, 4, 5, 6, 7]);

    #[inline]
    pub fn of(self, vertex: usize) -> usize {
        self.0[vertex].into()
    }

    #[inline]
    pub fn of_set(self, set: usize) -> usize {
        (0..TINY).fold(0, |image, vertex| image | (set >> vertex & 1) << self.0[vertex])
    }

    pub fn then(self, next: Self) -> Self {
        Self(self.0.map(|vertex| next.0[usize::from(vertex) % TINY]))
    }

    pub fn inverse(self) -> Self {
        let mut inverse = [0; TINY];
        (0..TINY).for_each(|vertex| inverse[self.of(vertex)] = vertex as u8);
        Self(inverse)
    }
}

/// One value a vertex. Loops over such arrays compile to vector instructions.
pub(super) type Colours = [u32; TINY];

#[inline]
fn scramble(value: u32) -> u32 {
    let value = value.wrapping_mul(0x9e37_79b1);
    value ^ value >> 15
}

impl Tiny {
    /// The graph with a further vertex, numbered `vertex`, joined to `neighbours`.
    #[inline]
    pub fn with_vertex(self, vertex: usize, neighbours: usize) -> Self {
        let mut rows =
            std::array::from_fn(|to| self.0[to] | ((neighbours >> to & 1) << vertex) as u8);
        rows[vertex] = neighbours as u8;
        Self(rows)
    }

    pub fn degree(self, vertex: usize) -> u32 {
        self.0[vertex].count_ones()
    }

    pub fn edge_count(self) -> u32 {
        u64::from_le_bytes(self.0).count_ones() / 2
    }

    pub fn adjacent(self, a: usize, b: usize) -> bool {
        self.0[a] >> b & 1 == 1
    }

    pub fn is_connected(self, len: usize) -> bool {
        let grow = |set: u8| members(set.into()).fold(set, |set, vertex| set | self.0[vertex]);
        (1..len).fold(1, |set, _| grow(set)).count_ones() as usize == len
    }

    /// The largest coreness of a vertex.
    pub fn degeneracy(self) -> u32 {
        let (mut left, mut k) = (u8::MAX, 0);
        while left != 0 {
            let peeled = (0..TINY).fold(0, |peeled, vertex| {
                peeled | u8::from((self.0[vertex] & left).count_ones() <= k) << vertex
            });
            k += u32::from(peeled & left == 0);
            left &= !peeled;
        }
        k
    }

    /// A colour for each vertex that no renumbering changes. It starts from how many neighbours
    /// the vertex shares with each other one, which splits even regular graphs.
    #[inline]
    pub(super) fn colours(self) -> Colours {
        let rows = self.0.map(u32::from);
        let mut colours = [0u32; TINY];
        for other in 0..TINY {
            let shared = self.0.map(|row| (row & self.0[other]).count_ones() as u8);
            for vertex in 0..TINY {
                let kind = 2 * u32::from(shared[vertex]) + (rows[vertex] >> other & 1) + 1;
                colours[vertex] = colours[vertex].wrapping_add(scramble(kind));
            }
        }
        for _ in 0..2 {
            let sent = colours.map(scramble);
            for (other, sent) in sent.into_iter().enumerate() {
                for vertex in 0..TINY {
                    let received = sent & (rows[vertex] >> other & 1).wrapping_neg();
                    colours[vertex] = colours[vertex].wrapping_add(received);
                }
            }
        }
        colours
    }

    /// The same for two graphs exactly if they are isomorphic; the catalogue checks that.
    #[inline]
    pub(super) fn fingerprint(self) -> u32 {
        self.colours()
            .into_iter()
            .map(|colour| scramble(scramble(colour)))
            .fold(0, u32::wrapping_add)
    }

    /// Offers each isomorphism onto `target` to `visit`, until that returns `false`.
    pub fn isomorphisms(
        self,
        target: Self,
        len: usize,
        visit: &mut impl FnMut(Relabelling) -> bool,
    ) {
        let (own, theirs) = (self.colours(), target.colours());
        let alike =
            |colour| (0..len).fold(0, |set, to| set | u32::from(theirs[to] == colour) << to);
        let search = Matching { source: self, target, len, images: own.map(alike) };
        search.extend(Relabelling::IDENTITY, 0, 0, visit);
    }
}

struct Matching {
    source: Tiny,
    target: Tiny,
    len: usize,
    images: [u32; TINY],
}

impl Matching {
    fn extend(
        &self,
        mut map: Relabelling,
        vertex: usize,
        used: u32,
        visit: &mut impl FnMut(Relabelling) -> bool,
    ) -> bool {
        if vertex == self.len {
            return visit(map);
        }
        let earlier = map.of_set(usize::from(self.source.0[vertex]) & ((1 << vertex) - 1));
        members(self.images[vertex] & !used).all(|image| {
            map.0[vertex] = image as u8;
            u32::from(self.target.0[image]) & used != earlier as u32
                || self.extend(map, vertex + 1, used | 1 << image, visit)
        })
    }
}
