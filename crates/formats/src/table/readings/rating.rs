//! Rates how much a table looks like a network, to choose among several sheets, files or tables.

use super::cytoscape::EdgeNames;
use crate::Result;
use crate::table::cells::{Source, Table};
use crate::table::evidence::{
    candidate::Reading, columns::Columns, first_row, matrix::MatrixLayout, ranking, refusals, split,
};

/// How much one of several sheets, files or tables looks like a network.
#[derive(Clone, Copy)]
pub(crate) struct Rating {
    pub score: f32,
    /// Its header or its format says where the edges are.
    pub is_named: bool,
}

impl Rating {
    /// The rating of a file whose format says that it is a network.
    pub const DECLARED: Self = Self { score: 20., is_named: true };
    /// The rating of a file that may well be a network, but has not been examined.
    pub const UNSEEN: Self = Self { score: 4., is_named: false };
    pub const WEAK: Self = Self { score: -5., is_named: false };
    pub const NO_NETWORK: Self = Self { score: f32::NEG_INFINITY, is_named: false };

    pub fn is_convincing(self) -> bool {
        self.score >= Self::UNSEEN.score
    }
}

pub(crate) fn rate(source: Source) -> Rating {
    let (options, mut report) = Default::default();
    let table = split::below_titles(source, &options, &mut report);
    table.and_then(|table| of_table(&table)).unwrap_or(Rating::NO_NETWORK)
}

/// Rates a table by its best reading.
fn of_table(table: &Table) -> Result<Rating> {
    if EdgeNames::of(table).is_some() {
        return Ok(Rating::DECLARED);
    }
    let mut columns = Columns::new(table, first_row::odds(table).is_header());
    let best = ranking::rank(table, &columns, MatrixLayout::of(table).as_ref())?[0];
    if let Reading::Edges { ends, is_named } = best.reading {
        columns.ends = ends;
        columns.are_named = is_named;
        refusals::refuse_other_text(table, &columns)?;
    }
    let has_edges = best.likeness.pairs > 0;
    let score = if has_edges { best.score } else { Rating::WEAK.score };
    Ok(Rating { score, is_named: has_edges && best.reading.is_named() })
}
