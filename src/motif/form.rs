//! Small graphs with types and links, and their canonical forms.
//!
//! Colours are refined by the neighbours' colours and links. A cell of twins needs no choice. In
//! any other cell each vertex is tried as the next to be fixed, and the least matrix wins. Two
//! vertices whose first descents end in the same matrix are symmetric, so only one is followed.

use std::cmp::Ordering;
use std::hash::{Hash, Hasher};

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::members;
use crate::kinds::{APART, Kind, Palette};
use crate::numbers::random::mix;

/// A graph of up to `N` vertices, in the numbers of some palette.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Form<const N: usize> {
    pub len: usize,
    pub types: [u8; N],
    /// From the row's vertex to the column's.
    pub links: [[u8; N]; N],
}

impl<const N: usize> Hash for Form<N> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write(&self.types);
        state.write(self.links[..self.len].as_flattened());
    }
}

/// A form in its canonical numbering.
#[derive(Clone, Copy)]
pub(crate) struct Canonical<const N: usize> {
    pub form: Form<N>,
    /// The old number of each vertex.
    pub order: [u8; N],
    /// The order of its symmetry group, if that fits.
    pub symmetries: u32,
    /// How many vertices were fixed. They come first.
    fixed: usize,
}

impl<const N: usize> Form<N> {
    pub const EMPTY: Self = Self { len: 0, types: [0; N], links: [[APART; N]; N] };

    #[inline]
    pub fn join(&mut self, from: usize, to: usize, link: u8, palette: &Palette) {
        (self.links[from][to], self.links[to][from]) = (link, palette.reverse(link));
    }

    /// The vertex `to` as seen from `from`.
    #[inline]
    pub fn kind(&self, from: usize, to: usize) -> Kind {
        Kind { link: self.links[from][to], vertex: self.types[to] }
    }

    #[inline]
    pub fn neighbours(&self, vertex: usize) -> u32 {
        let row = self.links[vertex].iter().enumerate();
        row.fold(0, |set, (to, &link)| set | u32::from(link != APART) << to)
    }

    /// The joined pairs, the smaller number first.
    pub fn pairs(&self) -> impl Iterator<Item = [usize; 2]> + Clone {
        let later = |a| members(self.neighbours(a)).filter(move |&b| a < b).map(move |b| [a, b]);
        (0..self.len).flat_map(later)
    }

    /// Whether swapping the two is a symmetry.
    #[inline]
    pub fn twins(&self, a: usize, b: usize) -> bool {
        let mut swapped = self.links[b];
        swapped.swap(a, b);
        self.types[a] == self.types[b] && self.links[a] == swapped
    }

    /// The graph on these vertices, in this order.
    #[inline]
    pub fn on<const M: usize>(&self, order: &[u8]) -> Form<M> {
        let mut form = Form { len: order.len(), ..Form::EMPTY };
        for ((row, kind), &old) in form.links.iter_mut().zip(&mut form.types).zip(order) {
            let links = &self.links[usize::from(old) % N];
            *kind = self.types[usize::from(old) % N];
            row.iter_mut().zip(order).for_each(|(link, &to)| *link = links[usize::from(to) % N]);
        }
        form
    }

    /// Equal for two forms exactly if they are isomorphic, whatever else their palettes hold.
    pub fn canonical(&self, palette: &Palette) -> Canonical<N> {
        let mut start =
            Colouring { colours: [0; N], order: std::array::from_fn(|v| v as u8), fixed: 0 };
        let rows = std::array::from_fn(|vertex| self.neighbours(vertex));
        for vertex in 0..self.len {
            start.colours[vertex] = palette.vertex_type(self.types[vertex]).weight;
        }
        Labeller { form: self, palette, rows }.best(start)
    }
}

#[derive(Clone, Copy)]
struct Colouring<const N: usize> {
    colours: [u64; N],
    /// The fixed vertices, then the others by colour.
    order: [u8; N],
    fixed: usize,
}

impl<const N: usize> Colouring<N> {
    fn fixing(mut self, place: usize) -> Self {
        let vertex = usize::from(self.order[place]);
        self.colours[vertex] = mix(!self.colours[vertex] ^ self.fixed as u64);
        self.order.swap(self.fixed, place);
        self.fixed += 1;
        self
    }
}

struct Labeller<'a, const N: usize> {
    form: &'a Form<N>,
    palette: &'a Palette,
    rows: [u32; N],
}

/// What refinement leaves.
enum Refined {
    /// Only cells of twins, which have so many symmetries.
    Settled(u32),
    /// The places in the order of the first cell that needs a choice.
    Open(std::ops::Range<usize>),
}

impl<const N: usize> Labeller<'_, N> {
    fn refine(&self, colouring: &mut Colouring<N>) -> Refined {
        let (len, mut cells_before) = (self.form.len, 0);
        loop {
            let old = colouring.colours;
            for vertex in 0..len {
                let links = &self.form.links[vertex];
                let heard =
                    |to: usize| self.palette.link(links[to % N]).weight.wrapping_mul(old[to % N]);
                let sum =
                    members(self.rows[vertex]).map(heard).fold(old[vertex], u64::wrapping_add);
                colouring.colours[vertex] = mix(sum);
            }
            let colour = |vertex: &u8| colouring.colours[usize::from(*vertex) % N];
            let free = &mut colouring.order[colouring.fixed..len];
            insertion_sort(free, colour);
            let (mut cells, mut start, mut symmetries, mut open) = (0, colouring.fixed, 1u32, None);
            for cell in free.chunk_by(|a, b| colour(a) == colour(b)) {
                if cell[1..].iter().all(|&other| self.form.twins(cell[0].into(), other.into())) {
                    symmetries = (2..=cell.len() as u32).fold(symmetries, u32::saturating_mul);
                } else {
                    open.get_or_insert(start..start + cell.len());
                }
                (cells, start) = (cells + 1, start + cell.len());
            }
            match open {
                None => return Refined::Settled(symmetries),
                Some(cell) if cells <= cells_before => return Refined::Open(cell),
                Some(_) => cells_before = cells,
            }
        }
    }

    fn settled(
        &self,
        Colouring { order, fixed, .. }: Colouring<N>,
        symmetries: u32,
    ) -> Canonical<N> {
        Canonical { form: self.form.on(&order[..self.form.len]), order, symmetries, fixed }
    }

    fn first(&self, mut colouring: Colouring<N>) -> Canonical<N> {
        loop {
            match self.refine(&mut colouring) {
                Refined::Settled(symmetries) => return self.settled(colouring, symmetries),
                Refined::Open(cell) => colouring = colouring.fixing(cell.start),
            }
        }
    }

    fn best(&self, mut colouring: Colouring<N>) -> Canonical<N> {
        let cell = match self.refine(&mut colouring) {
            Refined::Settled(symmetries) => return self.settled(colouring, symmetries),
            Refined::Open(cell) => cell,
        };
        // Each vertex that was followed, by its first descent and its best one.
        let mut followed: Vec<[Canonical<N>; 2]> = Vec::new();
        let mut best: Option<Canonical<N>> = None;
        for place in cell {
            let next = colouring.fixing(place);
            let first = self.first(next);
            let alike = followed
                .iter()
                .find(|[known, _]| known.fixed == first.fixed && known.form == first.form);
            let found = alike.map(|&[_, found]| found).unwrap_or_else(|| {
                let found = if first.fixed == next.fixed { first } else { self.best(next) };
                followed.push([first, found]);
                found
            });
            match best.as_mut().map(|best| (self.compare(&found, best), best)) {
                Some((Ordering::Equal, best)) => {
                    best.symmetries = best.symmetries.saturating_add(found.symmetries);
                }
                Some((Ordering::Greater, _)) => {}
                _ => best = Some(found),
            }
        }
        best.expect("an open cell has vertices")
    }

    fn compare(&self, a: &Canonical<N>, b: &Canonical<N>) -> Ordering {
        let link = |number: u8| (self.palette.link(number).weight, number);
        let kind = |number: u8| (self.palette.vertex_type(number).weight, number);
        let by = |a: &[u8], b: &[u8], key: &dyn Fn(u8) -> (u64, u8)| {
            let difference = a.iter().zip(b).find(|(a, b)| a != b);
            difference.map_or(Ordering::Equal, |(&a, &b)| key(a).cmp(&key(b)))
        };
        (a.fixed.cmp(&b.fixed))
            .then_with(|| by(&a.form.types, &b.form.types, &kind))
            .then_with(|| by(a.form.links.as_flattened(), b.form.links.as_flattened(), &link))
    }
}

/// Quicker than the library's sort on a handful of items that are nearly in order.
#[inline]
fn insertion_sort(items: &mut [u8], key: impl Fn(&u8) -> u64) {
    for next in 1..items.len() {
        let (item, mut place) = (items[next], next);
        while place > 0 && key(&items[place - 1]) > key(&item) {
            items[place] = items[place - 1];
            place -= 1;
        }
        items[place] = item;
    }
}

/// Between workers, as its types and then its rows.
impl<const N: usize> Serialize for Form<N> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let rows = [&self.types].into_iter().chain(&self.links[..self.len]);
        serializer.serialize_bytes(&Vec::from_iter(rows.flatten().copied()))
    }
}

impl<'de, const N: usize> Deserialize<'de> for Form<N> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        match <&[u8]>::deserialize(deserializer)?.as_chunks() {
            ([types, rows @ ..], []) if rows.len() <= N => {
                let mut form = Self { len: rows.len(), types: *types, ..Self::EMPTY };
                form.links[..rows.len()].copy_from_slice(rows);
                Ok(form)
            }
            _ => Err(serde::de::Error::custom("the bytes are not those of a form")),
        }
    }
}
