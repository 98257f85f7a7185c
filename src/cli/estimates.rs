//! Estimates as tables. None of their columns is called a count.

use coremotif::{CensusEstimate, Estimate};

use super::reports::{Report, Summary, name_cell, row, with_motif_columns, with_title};
use super::table::{Cell, Table};

fn interval(reliable: bool) -> &'static str {
    if reliable { "95%" } else { "too few hits" }
}

impl Report for Estimate {
    fn is_induced(&self) -> bool {
        self.induced
    }

    fn summary(&self) -> Summary {
        vec![
            ("motif", (&self.motif).into()),
            ("estimate", self.estimate.into()),
            ("low", self.low.into()),
            ("high", self.high.into()),
            ("interval", interval(self.reliable).into()),
            ("hits", self.hits.into()),
            ("dives", self.dives.into()),
        ]
    }

    fn details(&self) -> Table {
        Table::new(&[], [])
    }

    fn last_columns(&self, table: Table) -> Table {
        with_title(table, &self.title)
    }
}

impl Report for CensusEstimate {
    fn is_induced(&self) -> bool {
        self.induced
    }

    fn summary(&self) -> Summary {
        vec![("k", self.k.into()), ("dives", self.dives.into())]
    }

    fn details(&self) -> Table {
        let header = ["graph6", "name", "estimate", "low", "high", "interval", "hits"];
        let rows = self.motifs.iter().map(|it| {
            row![
                &it.graph6,
                name_cell(&it.motif),
                it.estimate,
                it.low,
                it.high,
                interval(it.reliable),
                it.hits
            ]
        });
        with_motif_columns(
            Table::new(&header, rows),
            self.motifs.iter().map(|it| (&it.motif, &it.triad, &it.mfinder_id)),
        )
    }
}
