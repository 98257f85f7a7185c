//! For each class of base, the columns in which the vertices of its completed sets are credited.
//! They are looked up once, so that the listing's inner loops need no catalogue.

use super::growing_set::{MASKS, MAX_MEMBERS};
use crate::equations::marked::{Column, DISCARDED, MarkedEquations};
use crate::equations::rooted::{EDGE, LONE_VERTEX};
use crate::motif::{Catalogue, MAX_TINY, Permutation};

/// One value for each *place* in a completed set. The members of the base come first, numbered as
/// in its class. The further vertices are at [`FIRST`] and [`SECOND`].
pub(super) type Places<T> = [T; MAX_TINY];
pub(super) const FIRST: usize = MAX_MEMBERS;
pub(super) const SECOND: usize = MAX_MEMBERS + 1;
/// A set with one further vertex leaves the second's place unused. As an index of decorations, that
/// place means the bare one.
pub(super) const BARE: usize = SECOND;

/// The column of each place in a base with two further vertices, if those two are apart and if they
/// are joined.
#[derive(Clone, Copy)]
pub(super) struct PairColumns {
    pub apart: Places<Column>,
    pub joined: Places<Column>,
}

/// The columns of the bases of one class.
pub(super) struct BaseColumns {
    /// The columns with one further vertex: by its mask, then by the marked place, then by the
    /// place that is decorated with an edge.
    pub singles: Vec<Places<Places<Column>>>,
    /// The columns with two, at the first one's mask times [`MASKS`] plus the second one's mask.
    pub pairs: Vec<PairColumns>,
}

impl BaseColumns {
    pub fn new(equations: &MarkedEquations, class: usize) -> Self {
        let k = equations.k;
        let members = equations.k - 2;
        // These are the catalogues of a base with one and with two further vertices.
        let with_one = Catalogue::of(k - 1);
        let with_two = Catalogue::of(k);
        let place =
            |vertex: usize| if vertex < members { vertex } else { FIRST + vertex - members };
        let by_place = |columns: &[Column; MAX_TINY], permutation: Permutation, size: usize| {
            let mut places = [DISCARDED; MAX_TINY];
            for vertex in 0..size {
                places[place(vertex)] = columns[permutation.of(vertex)];
            }
            places
        };
        let discarded = PairColumns { apart: [DISCARDED; MAX_TINY], joined: [DISCARDED; MAX_TINY] };
        let mut singles = vec![[[DISCARDED; MAX_TINY]; MAX_TINY]; 1 << members];
        let mut pairs = vec![discarded; MASKS << members];
        for (first, single) in singles.iter_mut().enumerate() {
            let grown = with_one.grown(class, first);
            let permutation = with_one.permutation(class, first);
            let columns = equations.columns_of(k - 1, grown);
            for decorated in 0..k {
                let mut decoration = [LONE_VERTEX; MAX_TINY];
                if place(decorated) != BARE {
                    decoration[permutation.of(decorated)] = EDGE;
                }
                let number = equations.decorations(k - 1).number(decoration);
                let columns = by_place(&columns[number], permutation, k - 1);
                for marked in 0..MAX_TINY {
                    single[marked][place(decorated)] = columns[marked];
                }
            }
            for second in 0..1 << members {
                let [apart, joined] = [second, second | 1 << members].map(|mask| {
                    let mask = permutation.of_set(mask);
                    let columns = &equations.columns_of(k, with_two.grown(grown, mask))[0];
                    by_place(columns, permutation.then(with_two.permutation(grown, mask)), k)
                });
                pairs[first * MASKS + second] = PairColumns { apart, joined };
            }
        }
        Self { singles, pairs }
    }
}
