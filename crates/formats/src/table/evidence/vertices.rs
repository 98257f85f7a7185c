//! The clues that a table has a row for each vertex, and no edges.

use super::{
    candidate::{Candidate, Reading, sum},
    columns::Columns,
    likeness::Likeness,
    vocabulary::{Heading, Topic},
};
use crate::table::cells::{is_numeric, values};

/// The key is looked for among this many columns.
pub(crate) const SEARCHED: usize = 16;

/// Returns the first column in which every row has a value of its own.
pub(crate) fn key_column(columns: &Columns) -> Option<usize> {
    let is_key = |&at: &usize| values(columns.body, at).len() == columns.body.len();
    let has_own_names =
        |&at: &usize| at > 0 || columns.first() == 0 || !is_numeric(columns.body, 0);
    (0..3).filter(has_own_names).find(is_key)
}

pub(crate) fn candidate(columns: &Columns) -> Option<Candidate> {
    if columns.names.is_none() || columns.body.len() <= 2 {
        return None;
    }
    let key = key_column(columns)?;
    let topic = |at| Heading::of(columns.heading(at)).topic();
    let others = || (0..columns.width().min(SEARCHED)).filter(|&at| at != key);
    let clues = [
        (2., topic(key) == Topic::Id),
        (1., topic(key) == Topic::Kind),
        (1., others().any(|at| matches!(topic(at), Topic::Trait | Topic::Measure))),
        (2., others().any(|at| columns.heading(at).eq_ignore_ascii_case("label"))),
    ];
    Some(Candidate::new(Reading::Vertices, Likeness::default(), sum(&clues)))
}
