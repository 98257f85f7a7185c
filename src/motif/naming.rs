//! The names by which results know a motif: its canonical text, and the numbers that people use.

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

pub(super) const LETTERS: &[u8; 32] = b"abcdefghijklmnopqrstuvwxyzABCDEF";

impl<const N: usize> DyadMatrix<N> {
    /// The motif as edges. For a canonical form, this is its canonical text.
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

    /// An order that reads well: it follows the arrows, and takes hubs before leaves.
    #[inline(never)]
    fn sources_first(&self, label_table: &LabelTable) -> [u8; N] {
        // The least rank is next. Its 16-bit digits are the arrows in less those out, the vertices
        // that are no neighbours, the lean towards the placed ones, and the number.
        let mut ranks = [0; N];
        let net_outgoing = |from: usize, to: usize| {
            i64::from(label_table.dyad(self.dyads[from % N][to % N]).net_outgoing)
        };
        for (vertex, rank) in ranks[..self.len].iter_mut().enumerate() {
            let out: i64 = (0..self.len).map(|to| net_outgoing(vertex, to)).sum();
            let degree = i64::from(self.neighbours(vertex).count_ones());
            *rank = (-out << 48) - (degree << 32) + vertex as i64;
        }
        let (mut order, mut placed, mut beside) = ([0; N], 0, 0);
        for place in &mut order[..self.len] {
            let open = if placed == 0 { u32::MAX } else { beside & !placed };
            let rank = |at: usize| if open >> at & 1 == 1 { ranks[at % N] } else { i64::MAX };
            let vertex = (0..self.len).map(rank).fold(i64::MAX, i64::min) as usize % N;
            (*place, placed, beside) =
                (vertex as u8, placed | 1 << vertex, beside | self.neighbours(vertex));
            (0..self.len).for_each(|from| ranks[from % N] += net_outgoing(from, vertex) << 16);
        }
        order
    }

    /// mfinder's id of its arrows: the least value of the adjacency matrix read as a binary number.
    /// Only for up to 8 vertices, and where every edge has a direction.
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

/// Writes a form's vertices by their places in an order.
struct Writer<'a, const N: usize> {
    matrix: &'a DyadMatrix<N>,
    label_table: &'a LabelTable,
    order: [u8; N],
    text: String,
    mentioned: u32,
}

impl<const N: usize> Writer<'_, N> {
    #[inline(never)]
    fn pair(&mut self, a: usize, b: usize) {
        let (matrix, label_table) = (self.matrix, self.label_table);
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
            append(&mut self.text, arrow);
            self.mention(to);
        }
    }

    #[inline(never)]
    fn mention(&mut self, place: usize) {
        self.text.push((LETTERS[place] & 0x7f).into());
        let vertex_type = self.matrix.types[usize::from(self.order[place % N]) % N];
        let suffix = &self.label_table.vertex_type(vertex_type).suffix;
        if !suffix.is_empty() && self.mentioned >> place & 1 == 0 {
            self.text.push_str(suffix);
        }
        self.mentioned |= 1 << place;
    }
}

/// In wasm, a copy of unknown length is a slow call, so the commonest arrow goes without.
#[inline]
fn append(text: &mut String, arrow: &str) {
    if arrow == "->" { text.push_str("->") } else { text.push_str(arrow) }
}

pub(crate) fn triad(vertices: usize, mfinder_id: Option<u64>) -> Option<String> {
    let named = TRIADS.iter().find(|&&(id, _)| vertices == 3 && Some(id) == mfinder_id);
    named.map(|&(_, name)| name.into())
}

/// Fills the matrix from its last row, the most significant. A row is least when its targets come
/// first in each cell of the vertices that nothing has yet told apart, which splits those cells.
struct LeastMatrix {
    rows: [u8; 8],
    len: usize,
    least: u64,
}

impl LeastMatrix {
    /// Each cell is the byte of `cells` at its first place. `value` holds the rows from `left` on.
    fn place(&mut self, cells: u64, left: usize, value: u64) {
        if left == 0 {
            return self.least = self.least.min(value);
        }
        let start = (cells & u64::MAX >> (64 - 8 * left)).ilog2() / 8 * 8;
        let (mut row, mut best) = (u32::MAX, 0);
        for vertex in members((cells >> start) as u8 as u32) {
            let own = self.row(cells, self.rows[vertex % 8]);
            best = if own < row { 0 } else { best } | u32::from(own <= row) << vertex;
            row = row.min(own);
        }
        while let Some(vertex) = members(best).next() {
            // Vertices with the same targets have the same rows in any order, and so stay one cell.
            let targets = self.rows[vertex % 8];
            let (mut alike, mut left, mut value) = (0, left, value);
            for other in members(best) {
                if self.rows[other % 8] == targets {
                    (alike, left) = (alike | 1 << other, left - 1);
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

    /// The least row with these targets.
    #[inline]
    fn row(&self, cells: u64, targets: u8) -> u32 {
        let hits = (cells & (LANES * u64::from(targets))).to_le_bytes();
        (0..8).fold(0, |row, start| row | ((1 << hits[start].count_ones()) - 1) << start)
    }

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

/// In each cell the targets stay, and the others move past them.
#[inline]
fn split(cells: u64, targets: u8) -> u64 {
    let hits = cells & (LANES * u64::from(targets));
    (0..8).fold(hits, |split, start| {
        let (cell, moves) = (0xff << (8 * start), ((hits >> (8 * start)) as u8).count_ones());
        split | (cells & !hits & cell).wrapping_shl(8 * moves)
    })
}
