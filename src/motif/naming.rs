//! Writes a graph with labels as text, and finds its mfinder id and the name of its triad.
//!
//! The text takes quadratic time. The id is the least of up to 8! matrices, which branch and bound
//! finds in microseconds.

use super::tiny::LANES;
use super::{DyadMatrix, members};
use crate::labels::{LabelTable, NULL_DYAD};

/// Holland and Leinhardt's name of each connected triad, by its mfinder id.
pub(super) const TRIADS: [(u64, &str); 13] = [
    (6, "021D"),
    (12, "021C"),
    (14, "111U"),
    (36, "021U"),
    (38, "030T"),
    (46, "120U"),
    (74, "111D"),
    (78, "201"),
    (98, "030C"),
    (102, "120C"),
    (108, "120D"),
    (110, "210"),
    (238, "300"),
];

/// The names that a motif's text gives to its vertices.
pub(super) const LETTERS: &[u8; 32] = b"abcdefghijklmnopqrstuvwxyzABCDEF";

impl<const N: usize> DyadMatrix<N> {
    /// The motif written as its edges. For a canonical form, this is the canonical text.
    pub fn text(&self, label_table: &LabelTable) -> String {
        let order = self.sources_first(label_table);
        let text = String::with_capacity(16 * self.len);
        let mut writer = Writer { matrix: self, label_table, order, text, mentioned: 0 };
        for a in 0..self.len {
            let dyads = &self.dyads[usize::from(order[a]) % N];
            let is_joined =
                |b: usize| u32::from(dyads[usize::from(order[b]) % N] != NULL_DYAD) << b;
            for b in members((a + 1..self.len).map(is_joined).sum()) {
                writer.pair(a, b);
            }
        }
        if self.len == 1 {
            writer.mention(0);
            // A lone vertex with no type is a plain motif.
            if writer.text.len() == 1 {
                return "g6:@".into();
            }
        }
        writer.text
    }

    /// An order of the vertices that reads well: it follows the arrows, and takes hubs before
    /// leaves.
    #[inline(never)]
    fn sources_first(&self, label_table: &LabelTable) -> [u8; N] {
        // The vertex of least rank comes next. A rank packs four keys of 16 bits, the most
        // significant first: incoming minus outgoing arrows; the degree, negated; the net arrows to
        // the vertices already placed; and the vertex's number.
        let mut ranks = [0; N];
        let net_outgoing = |from: usize, to: usize| {
            i64::from(label_table.dyad(self.dyads[from % N][to % N]).net_outgoing)
        };
        for (vertex, rank) in ranks[..self.len].iter_mut().enumerate() {
            let out: i64 = (0..self.len).map(|to| net_outgoing(vertex, to)).sum();
            let degree = i64::from(self.neighbours(vertex).count_ones());
            *rank = (-out << 48) - (degree << 32) + vertex as i64;
        }
        let mut order = [0; N];
        let mut placed = 0;
        let mut beside = 0;
        for place in &mut order[..self.len] {
            let open = if placed == 0 { u32::MAX } else { beside & !placed };
            let rank = |at: usize| if open >> at & 1 == 1 { ranks[at % N] } else { i64::MAX };
            let vertex = (0..self.len).map(rank).fold(i64::MAX, i64::min) as usize % N;
            *place = vertex as u8;
            placed |= 1 << vertex;
            beside |= self.neighbours(vertex);
            for from in 0..self.len {
                ranks[from % N] += net_outgoing(from, vertex) << 16;
            }
        }
        order
    }

    /// mfinder's id: the least value, over all orders of the vertices, of the adjacency matrix read
    /// as a binary number. Returns `None` unless there are 2 to 8 vertices and every edge has a
    /// direction.
    pub fn mfinder_id(&self, label_table: &LabelTable) -> Option<u64> {
        let mut rows = [0; 8];
        if !(2..=8).contains(&self.len) {
            return None;
        }
        for (row, dyads) in rows.iter_mut().zip(&self.dyads[..self.len]) {
            for (to, &dyad) in dyads[..self.len].iter().enumerate() {
                *row |= u8::from(label_table.dyad(dyad).runs_out?) << to;
            }
        }
        let mut search = LeastMatrix { rows, len: self.len, least: u64::MAX };
        search.place((1 << self.len) - 1, self.len, 0);
        Some(search.least)
    }
}

/// Writes a motif's text. Its methods name vertices by their places in `order`.
struct Writer<'a, const N: usize> {
    matrix: &'a DyadMatrix<N>,
    label_table: &'a LabelTable,
    order: [u8; N],
    text: String,
    /// The set of the vertices that have been written, and so have shown their type.
    mentioned: u32,
}

impl<const N: usize> Writer<'_, N> {
    /// Writes the edges of one pair, from the end that more of its arrows leave.
    #[inline(never)]
    fn pair(&mut self, a: usize, b: usize) {
        let matrix = self.matrix;
        let label_table = self.label_table;
        let [first, second] = [a, b].map(|place| usize::from(self.order[place % N]) % N);
        let dyad = label_table.dyad(matrix.dyads[first][second]);
        let (from, to, dyad) = if dyad.net_outgoing < 0 {
            (b, a, label_table.dyad(dyad.reverse))
        } else {
            (a, b, dyad)
        };
        for arrow in &dyad.arrows {
            if self.mentioned != 0 {
                self.text.push(',');
            }
            self.mention(from);
            self.text.push_str(arrow);
            self.mention(to);
        }
    }

    #[inline(never)]
    fn mention(&mut self, place: usize) {
        self.text.push(LETTERS[place].into());
        let vertex_type = self.matrix.types[usize::from(self.order[place % N]) % N];
        let suffix = &self.label_table.vertex_type(vertex_type).suffix;
        if !suffix.is_empty() && self.mentioned >> place & 1 == 0 {
            self.text.push_str(suffix);
        }
        self.mentioned |= 1 << place;
    }
}

/// The name of the triad with this mfinder id, if the motif has three vertices.
pub(crate) fn triad(vertices: usize, mfinder_id: Option<u64>) -> Option<String> {
    let named = TRIADS.iter().find(|&&(id, _)| vertices == 3 && Some(id) == mfinder_id);
    named.map(|&(_, name)| name.into())
}

/// The search for the least adjacency matrix. It fills the matrix from its last row, which is the
/// most significant.
///
/// A *cell* is a run of places whose vertices no row has told apart yet. A row is least when its
/// targets come first in each cell, so choosing a row splits the cells.
struct LeastMatrix {
    /// The targets of each vertex, as a bit mask.
    rows: [u8; 8],
    len: usize,
    least: u64,
}

impl LeastMatrix {
    /// Chooses the vertex of the last open row, in every way that can be least. `left` rows are
    /// open, and `value` holds the others. Byte i of `cells` is the set of vertices in the cell
    /// that starts at place i.
    fn place(&mut self, cells: u64, left: usize, value: u64) {
        if left == 0 {
            self.least = self.least.min(value);
            return;
        }
        // The last open place lies in the cell that starts at this bit.
        let start = (cells & u64::MAX >> (64 - 8 * left)).ilog2() / 8 * 8;
        let (mut row, mut best) = (u32::MAX, 0);
        for vertex in members((cells >> start) as u8 as u32) {
            let own = self.row(cells, self.rows[vertex % 8]);
            if own < row {
                row = own;
                best = 0;
            }
            if own == row {
                best |= 1 << vertex;
            }
        }
        while let Some(vertex) = members(best).next() {
            // Vertices with the same targets have the same rows in any order, and so stay one cell.
            let targets = self.rows[vertex % 8];
            let mut alike = 0;
            let mut left = left;
            let mut value = value;
            for other in members(best) {
                if self.rows[other % 8] == targets {
                    alike |= 1 << other;
                    left -= 1;
                    value |= u64::from(row) << (left * self.len);
                    best &= !(1 << other);
                } else if self.twins(vertex, other) {
                    best &= !(1 << other);
                }
            }
            if value < self.least {
                self.place(
                    split(cells & !(alike << start) | alike << (8 * left), targets),
                    left,
                    value,
                );
            }
        }
    }

    /// The least row that a vertex with these targets can have.
    #[inline]
    fn row(&self, cells: u64, targets: u8) -> u32 {
        let hits = (cells & (LANES * u64::from(targets))).to_le_bytes();
        (0..8).fold(0, |row, start| row | ((1 << hits[start].count_ones()) - 1) << start)
    }

    /// Whether swapping two vertices is a symmetry.
    #[inline(never)]
    fn twins(&self, a: usize, b: usize) -> bool {
        let swapped =
            |row: u8| if (row >> a ^ row >> b) & 1 == 1 { row ^ (1 << a | 1 << b) } else { row };
        let image = |vertex| {
            if vertex == a {
                b
            } else if vertex == b {
                a
            } else {
                vertex
            }
        };
        (0..self.len).all(|vertex| swapped(self.rows[vertex]) == self.rows[image(vertex)])
    }
}

/// Splits each cell in two: its targets keep its first places, and its other vertices follow.
#[inline]
fn split(cells: u64, targets: u8) -> u64 {
    let hits = cells & (LANES * u64::from(targets));
    (0..8).fold(hits, |split, start| {
        let cell = 0xff << (8 * start);
        let moves = ((hits >> (8 * start)) as u8).count_ones();
        split | (cells & !hits & cell).wrapping_shl(8 * moves)
    })
}
