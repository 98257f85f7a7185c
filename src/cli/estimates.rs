//! Estimates as tables. None of their columns is called a count.

use coremotif::{CensusEstimate, Estimate};

use super::reports::{Entries, Report, motif_name, row, with_typed_names};
use super::table::{Cell, Table};

fn interval(reliable: bool) -> &'static str {
    if reliable { "95%" } else { "too few hits" }
}

impl Report for Estimate {
    fn is_induced(&self) -> bool {
        self.induced
    }

    fn summary(&self) -> Entries {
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
}

impl Report for CensusEstimate {
    fn is_induced(&self) -> bool {
        self.induced
    }

    fn summary(&self) -> Entries {
        vec![("k", self.k.into()), ("dives", self.dives.into())]
    }

    fn details(&self) -> Table {
        let header = ["graph6", "name", "estimate", "low", "high", "interval", "hits"];
        let rows = self.motifs.iter().map(|it| {
            row![
                &it.graph6,
                motif_name(&it.motif),
                it.estimate,
                it.low,
                it.high,
                interval(it.reliable),
                it.hits
            ]
        });
        with_typed_names(
            Table::new(&header, rows),
            self.motifs.iter().map(|it| (&it.motif, &it.triad, &it.mfinder_id)),
        )
    }
}
