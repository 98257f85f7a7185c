//! The names by which results know a motif: its canonical text, and the numbers that people use.

use super::{Form, members};
use crate::kinds::{Direction, Palette};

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

const LETTERS: &[u8; 32] = b"abcdefghijklmnopqrstuvwxyzABCDEF";

impl<const N: usize> Form<N> {
    /// The motif as edges. For a canonical form, this is its canonical text.
    pub fn text(&self, palette: &Palette) -> String {
        let form: Self = self.on(&self.sources_first(palette)[..self.len]);
        let (mut text, mut mentioned) = (String::with_capacity(16 * self.len), 0);
        let mut mention = |text: &mut String, vertex: usize| {
            text.push(LETTERS[vertex].into());
            if mentioned >> vertex & 1 == 0 {
                text.push_str(&palette.vertex_type(form.types[vertex]).suffix);
            }
            mentioned |= 1u32 << vertex;
        };
        for [a, b] in form.pairs() {
            let (from, to) = if palette.link(form.links[a][b]).lean < 0 { (b, a) } else { (a, b) };
            for arrow in &palette.link(form.links[from][to]).arrows {
                text.extend((!text.is_empty()).then_some(','));
                mention(&mut text, from);
                text.push_str(arrow);
                mention(&mut text, to);
            }
        }
        if self.len == 1 {
            mention(&mut text, 0);
            // A lone vertex with no type is a plain motif.
            if text.len() == 1 {
                return "g6:@".into();
            }
        }
        text
    }

    /// An order that reads well: it follows the arrows, and takes hubs before leaves.
    fn sources_first(&self, palette: &Palette) -> [u8; N] {
        let lean = |from: usize, set: u32| -> i32 {
            members(set).map(|to| palette.link(self.links[from][to]).lean).sum()
        };
        let appeal: [_; N] = std::array::from_fn(|vertex| {
            let neighbours = self.neighbours(vertex);
            (-lean(vertex, neighbours), -(neighbours.count_ones() as i32))
        });
        let (mut order, mut placed, mut beside) = ([0; N], 0, 0);
        for place in &mut order[..self.len] {
            let open = if placed == 0 { u32::MAX >> (32 - self.len) } else { beside & !placed };
            let vertex = members(open)
                .min_by_key(|&vertex| (appeal[vertex], lean(vertex, placed)))
                .unwrap_or(0);
            (*place, placed, beside) =
                (vertex as u8, placed | 1 << vertex, beside | self.neighbours(vertex));
        }
        order
    }

    /// mfinder's id of its arrows: the least value of the adjacency matrix read as a binary number.
    /// Only for up to 8 vertices, and where every edge has a direction.
    pub fn mfinder_id(&self, palette: &Palette) -> Option<u64> {
        let mut rows = [0; 8];
        if !(2..=8).contains(&self.len) {
            return None;
        }
        for (from, row) in rows[..self.len].iter_mut().enumerate() {
            for to in members(self.neighbours(from)) {
                for tie in &palette.link(self.links[from][to]).ties {
                    match tie.direction {
                        Direction::Unsaid => return None,
                        Direction::Out => *row |= 1 << to,
                        Direction::In => {}
                    }
                }
            }
        }
        let mut search = LeastMatrix { rows, len: self.len, least: u64::MAX };
        let mut cells = [0; 8];
        cells[0] = u8::MAX >> (8 - self.len);
        search.place(cells, self.len, 0);
        Some(search.least)
    }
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
    /// Each cell stands at its first place. `value` holds the rows from `left` on.
    fn place(&mut self, cells: [u8; 8], left: usize, value: u64) {
        let Some(last) = left.checked_sub(1) else { return self.least = self.least.min(value) };
        let start = cells[..left].iter().rposition(|&cell| cell != 0).unwrap_or(0);
        let mut trials = [(u64::MAX, cells); 8];
        for vertex in members(cells[start].into()) {
            if !members(cells[start].into())
                .any(|other| other < vertex && self.twins(other, vertex))
            {
                let mut cells = cells;
                cells[start] &= !(1 << vertex);
                cells[last] = 1 << vertex;
                trials[vertex] = self.split(cells, self.rows[vertex]);
            }
        }
        let row = trials.iter().map(|&(row, _)| row).min().unwrap_or(0);
        let value = value | row << (last * self.len);
        if value < self.least {
            for (_, cells) in trials.iter().filter(|&&(other, _)| other == row) {
                self.place(*cells, last, value);
            }
        }
    }

    fn split(&self, cells: [u8; 8], targets: u8) -> (u64, [u8; 8]) {
        let (mut row, mut split) = (0, [0; 8]);
        for (start, &cell) in cells[..self.len].iter().enumerate() {
            let hit = (cell & targets).count_ones() as usize;
            row |= ((1 << hit) - 1) << start;
            split[start] |= cell & targets;
            split[(start + hit) % 8] |= cell & !targets;
        }
        (row, split)
    }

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
