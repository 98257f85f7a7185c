//! Ranks all the ways to read a table by their scores.

use super::{
    candidate::{Candidate, MARGIN, Reading},
    columns::Columns,
    likeness::{Likeness, Sample},
    lists,
    matrix::MatrixLayout,
    pairs, vertices,
};
use crate::table::cells::Table;
use crate::{Format, Result};

/// Returns the readings that the options allow, the best first. There is always at least one.
pub(crate) fn rank(
    table: &Table,
    columns: &Columns,
    layout: Option<&MatrixLayout>,
) -> Result<Vec<Candidate>> {
    let options = table.options;
    let chosen = options.format.filter(|format| format.is_table());
    let chosen = chosen.or(options.columns.is_some().then_some(Format::EdgeList));
    let only = |reading| Ok(vec![Candidate::new(reading, Likeness::default(), 0.)]);
    match (chosen, &options.columns) {
        (Some(Format::EdgeList), Some(wanted)) => {
            return only(Reading::Edges { ends: columns.find(wanted)?, is_named: true });
        }
        (Some(Format::Matrix), _) => return only(Reading::Matrix),
        (Some(Format::AdjList), _) => return only(Reading::Adjacency),
        (Some(Format::Sif), _) => return only(Reading::Sif),
        (Some(Format::Vertices), _) => return only(Reading::Vertices),
        _ => {}
    }
    let (spread, is_partial) = table.rest.spread();
    let sample = Sample::new(columns.body.iter().chain(&spread), is_partial);
    let mut all = pairs::candidates(columns, &sample);
    if chosen.is_none() {
        all.extend(layout.and_then(|layout| layout.candidate(table, &sample)));
        all.extend(lists::adjacency_candidate(table, columns, &sample));
        all.extend(lists::sif_candidate(table, columns, &sample));
        all.extend(vertices::candidate(columns));
    }
    all.sort_by(|a, b| b.score.total_cmp(&a.score));
    // A header may name the same ends twice, as ids and as symbols. The pair that it names first
    // moves to the front, unless it has missing values.
    let is_equivalent =
        |it: &Candidate| it.rank.is_some() && !it.likeness.has_missing && it.agrees_with(&all[0]);
    let equivalents =
        (0..all.len()).filter(|&at| all[0].reading.is_named() && is_equivalent(&all[at]));
    if let Some(at) = equivalents
        .filter(|&at| all[0].score - all[at].score < 3. * MARGIN)
        .min_by_key(|&at| all[at].rank)
    {
        all[at].score = all[0].score;
        all[..=at].rotate_right(1);
    }
    Ok(all)
}
