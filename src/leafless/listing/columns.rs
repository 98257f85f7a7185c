//! Where each vertex of a completed base is credited.

use super::growing_set::{MASKS, MAX_MEMBERS};
use crate::equations::marked::{Column, DISCARDED, MarkedEquations};
use crate::equations::rooted::{EDGE, LONE_VERTEX};
use crate::motif::{Catalogue, MAX_TINY, Permutation};

/// A place for each member of a base, as numbered in its class, and then for the further vertices.
pub(super) type Places<T> = [T; MAX_TINY];
pub(super) const FIRST: usize = MAX_MEMBERS;
pub(super) const SECOND: usize = MAX_MEMBERS + 1;
/// With one further vertex, the second's place stands for the decoration that has no edge.
pub(super) const BARE: usize = SECOND;

/// The columns of a base with two further vertices, by the marked place.
#[derive(Clone, Copy)]
pub(super) struct Pair {
    pub apart: Places<Column>,
    pub joined: Places<Column>,
}

/// The columns of the bases of one class.
pub(super) struct Columns {
    /// By the further vertex's mask, then the marked place, then the place that has an edge on it.
    pub singles: Vec<Places<Places<Column>>>,
    /// By the first mask times [`MASKS`], plus the second.
    pub pairs: Vec<Pair>,
}

impl Columns {
    pub fn new(equations: &MarkedEquations, class: usize) -> Self {
        let (k, members) = (equations.k, equations.k - 2);
        let (middle, top) = (Catalogue::of(k - 1), Catalogue::of(k));
        let place =
            |vertex: usize| if vertex < members { vertex } else { FIRST + vertex - members };
        let by_place = |columns: &[Column; MAX_TINY], permutation: Permutation, size: usize| {
            let mut places = [DISCARDED; MAX_TINY];
            (0..size).for_each(|vertex| places[place(vertex)] = columns[permutation.of(vertex)]);
            places
        };
        let discarded = Pair { apart: [DISCARDED; MAX_TINY], joined: [DISCARDED; MAX_TINY] };
        let mut singles = vec![[[DISCARDED; MAX_TINY]; MAX_TINY]; 1 << members];
        let mut pairs = vec![discarded; MASKS << members];
        for (first, single) in singles.iter_mut().enumerate() {
            let (grown, permutation) =
                (middle.grown(class, first), middle.permutation(class, first));
            let columns = equations.columns_of(k - 1, grown);
            for decorated in 0..k {
                let mut decoration = [LONE_VERTEX; MAX_TINY];
                if place(decorated) != BARE {
                    decoration[permutation.of(decorated)] = EDGE;
                }
                let number = equations.decorations(k - 1).number(decoration);
                let columns = by_place(&columns[number], permutation, k - 1);
                (0..MAX_TINY).for_each(|marked| single[marked][place(decorated)] = columns[marked]);
            }
            for second in 0..1 << members {
                let [apart, joined] = [second, second | 1 << members].map(|mask| {
                    let mask = permutation.of_set(mask);
                    let columns = &equations.columns_of(k, top.grown(grown, mask))[0];
                    by_place(columns, permutation.then(top.permutation(grown, mask)), k)
                });
                pairs[first * MASKS + second] = Pair { apart, joined };
            }
        }
        Self { singles, pairs }
    }
}
