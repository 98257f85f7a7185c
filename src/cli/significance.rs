//! The commands `significance` and `compare`, with their tables.

use std::path::{Path, PathBuf};

use coremotif::{
    CensusOptions, Compared, Comparison, MotifSignificance, Network, NullModel, Significance,
    SignificanceOptions, Subject,
};

use super::arguments::{Common, Threads};
use super::input::{self, file_label};
use super::messages::{Outcome, tell};
use super::progress;
use super::reports::{Report, Summary, json_name, name_cell, row, with_motif_columns};
use super::table::{Cell, Table};

/// The false discovery rate below which a motif gets a verdict.
const MOST_Q: f64 = 0.05;

pub fn test(
    subject: &Subject,
    options: SignificanceOptions,
    against: &[PathBuf],
    threads: &Threads,
    common: &Common,
) -> Outcome<Significance> {
    let network = input::network(&common.input)?;
    let control = || progress::control(threads);
    let result = if against.is_empty() {
        network.significance(subject, options, control())
    } else {
        let tally = |file: &PathBuf| {
            let tally = one_of_many(common, file, false)?.tally(subject, options, control());
            tally.map_err(|cause| format!("{}: {cause}", file_label(file)).into())
        };
        let tallies = against.iter().map(tally).collect::<Outcome<_>>()?;
        network.significance_against(subject, options, tallies, control())
    };
    Ok(result.map_err(|cause| in_flags(&cause.to_string()))?)
}

pub fn tell_notes(notes: &[String]) {
    for note in notes {
        tell("note", &in_flags(note));
    }
}

pub fn compare(
    others: &[PathBuf],
    k: usize,
    is_of_censuses: bool,
    options: SignificanceOptions,
    threads: &Threads,
    common: &Common,
) -> Outcome<Comparison> {
    let files = Vec::from_iter([&common.input.file].into_iter().chain(others));
    // All are read first, so that a bad file is found before any long count.
    let networks: Vec<Network> =
        files.iter().map(|file| one_of_many(common, file, true)).collect::<Outcome<_>>()?;
    let mut results = Vec::new();
    for (network, file) in networks.into_iter().zip(&files) {
        let control = progress::control(threads);
        let about_file = |text: &str| format!("{}: {}", file_label(file), in_flags(text));
        let result: Compared = if is_of_censuses {
            let counting = CensusOptions { induced: options.induced, ..Default::default() };
            let census = network.census(k, counting, control);
            census.map_err(|cause| about_file(&cause.to_string()))?.into()
        } else {
            let test = network.significance(&Subject::Size(k), options, control);
            let test = test.map_err(|cause| about_file(&cause.to_string()))?;
            for note in &test.notes {
                tell("note", &about_file(note));
            }
            test.into()
        };
        results.push((short_name(file, &files), result));
    }
    Ok(coremotif::compare(results)?)
}

/// Reads one of several files. Its doubts, and on request its notes, are told with its name.
fn one_of_many(common: &Common, file: &Path, with_notes: bool) -> Outcome<Network> {
    let import = input::read(&common.input, file, |report| {
        if with_notes {
            for note in &report.warnings {
                tell("note", &format!("{}: {note}", file_label(file)));
            }
        }
        for doubt in &report.doubts {
            tell("doubt", &format!("{}: {doubt}", file_label(file)));
        }
    });
    Ok(import?.try_into()?)
}

/// A file's name without its folder and extension, unless another file would then have the same name.
fn short_name(file: &Path, all: &[&PathBuf]) -> String {
    let is_unique = all.iter().filter(|other| other.file_stem() == file.file_stem()).count() == 1;
    match file.file_stem() {
        Some(stem) if is_unique => stem.to_string_lossy().into(),
        _ => file_label(file),
    }
}

/// A message of the engine, with its options spelled as flags.
fn in_flags(text: &str) -> String {
    let text =
        text.replace("“edgeTypes”", "“edge-types”").replace("“vertexTypes”", "“vertex-types”");
    text.replace("`switches`", "--switches")
}

fn verdict(entry: &MotifSignificance) -> Option<&'static str> {
    if entry.fixed {
        Some("fixed")
    } else if entry.undecided {
        Some("undecided")
    } else if entry.q > MOST_Q {
        None
    } else if entry.p_over < entry.p_under {
        Some("more")
    } else {
        Some("fewer")
    }
}

fn truth(value: bool) -> Option<&'static str> {
    Some(if value { "true" } else { "false" })
}

impl Report for Significance {
    fn tables(&self) -> Vec<Table> {
        let mut summary = self.summary();
        summary.retain(|(name, _)| match *name {
            "seed" => self.model != NullModel::Against,
            "switches" => self.switches > 0 && self.model != NullModel::Gnm,
            _ => true,
        });
        if self.exchanges {
            summary.push(("exchanges", "true".into()));
        }
        if self.two_mode {
            summary.push(("twoMode", "true".into()));
        }
        let verdicts = self.motifs.iter().map(verdict);
        let models = self.motifs.iter().map(|it| it.suggested_model.map(json_name));
        let mut details =
            self.details().with_column("verdict", verdicts).with_column("try", models);
        // A motif without a verdict gets a blank, since "undefined" would read as one.
        let added = self.details().header.len();
        for cell in details.rows.iter_mut().flat_map(|row| &mut row[added..]) {
            if matches!(cell, Cell::Undefined) {
                *cell = "".into();
            }
        }
        let keeps = self
            .keeps
            .iter()
            .map(|words| vec![Cell::Text(format!("Random networks with {words}"))]);
        vec![Table::list(&summary), Table::new(&[], keeps), details]
    }

    fn is_induced(&self) -> bool {
        self.induced
    }

    fn summary(&self) -> Summary {
        vec![
            ("k", self.k.into()),
            ("model", json_name(self.model)),
            ("seed", Cell::Text(self.seed.to_string())),
            ("samples", self.samples.into()),
            ("switches", self.switches.into()),
        ]
    }

    fn details(&self) -> Table {
        let header =
            ["graph6", "name", "count", "mean", "sd", "z", "pOver", "pUnder", "q", "profile"];
        let rows = self.motifs.iter().map(|m| {
            let name = name_cell(&m.motif);
            row![&m.graph6, name, &m.count, m.mean, m.sd, m.z, m.p_over, m.p_under, m.q, m.profile]
        });
        with_motif_columns(
            Table::new(&header, rows),
            self.motifs.iter().map(|it| (&it.motif, &it.triad, &it.mfinder_id)),
        )
    }

    fn last_columns(&self, table: Table) -> Table {
        let each = self.motifs.iter();
        let model = |it: &MotifSignificance| Some(Cell::from(it.suggested_model.map(json_name)));
        table
            .with_column("fixed", each.clone().map(|it| truth(it.fixed)))
            .with_column("undecided", each.clone().map(|it| truth(it.undecided)))
            .with_column("suggestedModel", each.clone().map(model))
            .with_column("mixed", each.map(|_| truth(self.mixed)))
    }
}

/// A row for each motif, under headings that hold the networks' names.
fn side_by_side(comparison: &Comparison, measures: &[&str]) -> Table {
    let Comparison { names, motifs, .. } = comparison;
    let table = Table::new(
        &["graph6", "name"],
        motifs.iter().map(|it| row![&it.graph6, name_cell(&it.motif)]),
    );
    let table =
        with_motif_columns(table, motifs.iter().map(|it| (&it.motif, &it.triad, &it.mfinder_id)));
    let mut headings = Vec::from_iter(table.header.into_iter().map(Cell::from));
    let mut rows = table.rows;
    for measure in measures {
        headings.extend(names.iter().map(|name| Cell::Text(format!("{name} {measure}"))));
        for (row, motif) in rows.iter_mut().zip(motifs) {
            match *measure {
                "count" | "count_not_induced" => row.extend(motif.counts.iter().map(Cell::from)),
                "z" => row.extend(motif.z.iter().flatten().map(|&z| Cell::from(z))),
                _ => row.extend(motif.profiles.iter().map(|&share| Cell::from(share))),
            }
        }
    }
    Table::new(&[], [headings].into_iter().chain(rows))
}

fn is_of_tests(comparison: &Comparison) -> bool {
    comparison.motifs.iter().any(|it| it.z.is_some())
}

impl Report for Comparison {
    fn summary(&self) -> Summary {
        let mut summary = vec![("k", self.k.into())];
        if !self.induced {
            summary.push(("induced", "false".into()));
        }
        summary
    }

    fn details(&self) -> Table {
        side_by_side(self, &[if is_of_tests(self) { "z" } else { "count" }])
    }

    fn tables(&self) -> Vec<Table> {
        let headings = ["correlation".into()].into_iter().chain(self.names.iter().map(Cell::from));
        let rows = self.names.iter().zip(&self.correlations).map(|(name, row)| {
            [name.into()].into_iter().chain(row.iter().map(|&it| Cell::from(it))).collect()
        });
        let correlations = Table::new(&[], [headings.collect()].into_iter().chain(rows));
        vec![Table::list(&self.summary()), self.details(), correlations]
    }

    fn csv(&self) -> Table {
        let count = if self.induced { "count" } else { "count_not_induced" };
        if is_of_tests(self) {
            side_by_side(self, &[count, "z", "profile"])
        } else {
            side_by_side(self, &[count, "share"])
        }
    }
}
