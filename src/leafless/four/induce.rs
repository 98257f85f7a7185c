//! From the copies of each code to the induced motifs.

use super::{CODES, CodeCopies, shift};
use crate::equations::typed::TinyMatrix;

use crate::labels::LabelTable;
use crate::numbers::Count;

const PAIRS: [[usize; 2]; 6] = [[0, 1], [0, 2], [1, 2], [0, 3], [1, 3], [2, 3]];
const ORDERS: usize = 24;

/// For each order of the vertices, by pair and dyad: its bits in the code that the order makes.
struct Reorderings(Vec<[[u16; 4]; 6]>);

impl Reorderings {
    #[inline(never)]
    fn new(label_table: &LabelTable) -> Self {
        let mut images = vec![[[0; 4]; 6]; ORDERS];
        for (number, images) in images.iter_mut().enumerate() {
            let mut order = [0, 1, 2, 3];
            order.swap(0, number / 6);
            order.swap(1, 1 + number / 2 % 3);
            order.swap(2, 2 + number % 2);
            for (images, pair) in images.iter_mut().zip(PAIRS) {
                let [a, b] = pair.map(|vertex| order[vertex]);
                for dyad in label_table.dyad_numbers() {
                    let seen = if a < b { dyad } else { label_table.reverse(dyad) };
                    images[usize::from(dyad)] = u16::from(seen) << shift(a.min(b), a.max(b));
                }
            }
        }
        Self(images)
    }

    #[inline]
    fn of(&self, code: usize) -> impl Iterator<Item = usize> {
        self.0.iter().map(move |images| {
            (0..6).fold(0, |image, pair| image | usize::from(images[pair][code >> (2 * pair) & 3]))
        })
    }
}

impl CodeCopies {
    /// The motifs, and the leafless sets of three or four vertices.
    pub fn induced(parts: &[Self], label_table: &LabelTable) -> (Vec<(TinyMatrix, Count)>, Count) {
        let (images, mut tuples) = (Reorderings::new(label_table), vec![0u64; CODES]);
        parts.iter().for_each(|part| part.add_tuples(&images, &mut tuples));
        (0..PAIRS.len()).for_each(|pair| keep_apart(&mut tuples, pair));
        let mut leafless = Count::from(parts.iter().map(|part| part.corners).sum::<u64>() / 3);
        let mut motifs = Vec::new();
        let mut code = 0;
        while let Some(next) = next_met(&tuples, code) {
            code = next;
            let (matrix, count) = take_class(&mut tuples, code, &images, label_table);
            let graph = matrix.plain();
            if graph.is_connected(4) {
                leafless += if graph.leaves() == 0 { &count } else { &Count::ZERO };
                motifs.push((matrix.canonical(label_table), count));
            }
        }
        (motifs, leafless)
    }

    /// Each copy gives one tuple of vertices in each order.
    #[inline(never)]
    fn add_tuples(&self, images: &Reorderings, tuples: &mut [u64]) {
        for (code, &copies) in self.by_code.iter().enumerate().filter(|(_, it)| **it > 0) {
            images.of(code).for_each(|image| tuples[image] += copies);
        }
    }
}

#[inline(never)]
fn next_met(tuples: &[u64], from: usize) -> Option<usize> {
    (from..tuples.len()).find(|&code| tuples[code] != 0)
}

/// Where a code has no dyad for a pair, takes out the tuples that have one. That is right for the
/// connected codes, which depend on connected ones only.
#[inline(never)]
fn keep_apart(tuples: &mut [u64], pair: usize) {
    for code in (0..CODES).filter(|code| code >> (2 * pair) & 3 != 0) {
        let without = code & !(3 << (2 * pair));
        tuples[without] = tuples[without].wrapping_sub(tuples[code]);
    }
}

/// A code's form and its sets. All codes of its class are cleared.
#[inline(never)]
fn take_class(
    tuples: &mut [u64],
    code: usize,
    images: &Reorderings,
    label_table: &LabelTable,
) -> (TinyMatrix, Count) {
    let (ordered, mut symmetries, mut matrix) =
        (tuples[code], 0, TinyMatrix { len: 4, ..TinyMatrix::EMPTY });
    for image in images.of(code) {
        symmetries += u64::from(image == code);
        tuples[image] = 0;
    }
    PAIRS
        .iter()
        .for_each(|&[a, b]| matrix.join(a, b, (code >> shift(a, b) & 3) as u8, label_table));
    (matrix, (ordered / symmetries).into())
}
