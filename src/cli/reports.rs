//! Results as tables, and how they are printed. Columns bear the names of the JSON fields.

use std::collections::BTreeMap;
use std::io::{self, Write};
use std::iter::repeat_n;

use coremotif::{
    Census, CountResult, Hub, Info, Instances, Motif, MotifCount, TriadCount, Variants,
};
use serde::{Serialize, Serializer};

use super::arguments::Common;
use super::messages::Outcome;
use super::motif_text::{as_edges, for_people, short_name};
use super::table::{Cell, Table};

macro_rules! row {
    ($($cell:expr),* $(,)?) => { vec![$(Cell::from($cell)),*] };
}

pub(super) use row;

/// Values that hold for a result as a whole, each with its name.
pub type Summary = Vec<(&'static str, Cell)>;

pub trait Report: Serialize {
    fn summary(&self) -> Summary;

    /// A row for each motif, root or other part of the result.
    fn details(&self) -> Table;

    /// Whether it counts induced copies.
    fn is_induced(&self) -> bool {
        true
    }

    /// Adds the columns that come after `induced` in a CSV file.
    fn last_columns(&self, table: Table) -> Table {
        table
    }

    /// The tables for people to read.
    fn tables(&self) -> Vec<Table> {
        vec![summary_table(self.summary()), self.last_columns(self.details())]
    }

    /// One table, with the summary in every row.
    fn csv(&self) -> Table {
        self.details().with_constants(&self.summary())
    }
}

/// Prints a report as JSON, as CSV or as aligned tables.
pub fn print(report: &impl Report, common: &Common) -> Outcome {
    let mut out = io::stdout();
    if common.json {
        writeln!(out, "{}", serde_json::to_string_pretty(report)?)?;
    } else if common.csv {
        let mut table = report.csv();
        if !report.is_induced() {
            let rows = table.rows.len();
            table = table.with_column("induced", repeat_n(Some("false"), rows));
        }
        let table = report.last_columns(table);
        out.write_all(table.to_csv().as_bytes())?;
        table.excel_hazards().tell();
    } else {
        let mut tables = report.tables();
        if !report.is_induced() {
            tables.insert(0, Table::list(&[("induced", "false".into())]));
        }
        tables.retain(|table| !table.rows.is_empty());
        write!(out, "{}", Vec::from_iter(tables.iter().map(Table::to_string)).join("\n"))?;
    }
    Ok(())
}

/// A summary for people, who know the motif by its title. CSV keeps the canonical text, to join on.
fn summary_table(mut summary: Summary) -> Table {
    for (name, cell) in &mut summary {
        if let ("motif", Cell::Text(text)) = (*name, cell) {
            *text = for_people(text);
        }
    }
    Table::list(&summary)
}

/// Adds the same title to every row, if the motif has one.
pub fn with_title(table: Table, title: &Option<String>) -> Table {
    let titles = repeat_n(title.as_ref(), table.rows.len());
    table.with_column("title", titles)
}

pub fn name_cell(motif: &str) -> Cell {
    Cell::Text(short_name(motif))
}

/// Adds the columns that name motifs with arrows or types: their text, triad and mfinder id.
pub fn with_motif_columns<'a>(
    table: Table,
    names: impl Iterator<Item = (&'a String, &'a Option<String>, &'a Option<String>)> + Clone,
) -> Table {
    let texts = names.clone().map(|(text, ..)| Some(text).filter(|text| !text.starts_with("g6:")));
    let triads = names.clone().map(|(_, triad, _)| triad.as_ref());
    table
        .with_column("motif", texts)
        .with_column("triad", triads)
        .with_column("mfinderId", names.map(|(.., id)| id.as_ref()))
}

fn motif_table(motifs: &[MotifCount]) -> Table {
    let rows = motifs
        .iter()
        .map(|it| row![&it.graph6, name_cell(&it.motif), it.edges, it.coreness, &it.count]);
    let table = Table::new(&["graph6", "name", "edges", "coreness", "count"], rows)
        .with_column("inShell", motifs.iter().map(|it| it.in_shell.as_ref()))
        .with_column("boundary", motifs.iter().map(|it| it.boundary.as_ref()))
        .with_column("inCore", motifs.iter().map(|it| it.in_core.as_ref()));
    with_motif_columns(table, motifs.iter().map(|it| (&it.motif, &it.triad, &it.mfinder_id)))
}

/// An enumeration's value as JSON spells it.
pub fn json_name(value: impl Serialize) -> Cell {
    serde_json::to_value(value).ok().as_ref().and_then(|value| value.as_str()).into()
}

impl Report for Info {
    fn summary(&self) -> Summary {
        vec![
            ("vertices", self.vertices.into()),
            ("edges", self.edges.into()),
            ("components", self.components.into()),
            ("isolated", self.isolated.into()),
            ("maxDegree", self.max_degree.into()),
            ("shellSize", self.shell_size.into()),
            ("roots", self.roots.into()),
            ("maxPeripheralDegree", self.max_peripheral_degree.into()),
            ("meanPeripheralDegree", self.mean_peripheral_degree.into()),
            ("maxCoreness", self.max_coreness.into()),
            ("meanCoreness", self.mean_coreness.into()),
            ("maxTreeDepth", self.max_tree_depth.into()),
            ("meanTreeDepth", self.mean_tree_depth.into()),
        ]
    }

    fn details(&self) -> Table {
        let shells = self.onion.chunk_by(|a, b| a.coreness == b.coreness).map(|layers| {
            row![
                layers[0].coreness,
                layers.iter().map(|layer| layer.vertices).sum::<usize>(),
                layers.len()
            ]
        });
        Table::new(&["coreness", "vertices", "layers"], shells)
    }

    fn csv(&self) -> Table {
        Table::new(&[], []).with_constants(&self.summary())
    }

    fn tables(&self) -> Vec<Table> {
        let mut summary = self.summary();
        if self.directed {
            summary.push(("directed", "true".into()));
        }
        if self.two_mode {
            summary.push(("twoMode", "true".into()));
        }
        let types = [
            (["vertexType", "vertices"], &self.vertex_types),
            (["edgeType", "edges"], &self.edge_types),
        ];
        let types = types.map(|(header, types)| {
            Table::new(&header, types.iter().flatten().map(|it| row![&it.name, it.count]))
        });
        [Table::list(&summary), self.details()].into_iter().chain(types).collect()
    }
}

fn hub_table(hubs: &[Hub]) -> Table {
    let header = ["hub", "kind", "peripheralDegree", "treeSize", "depth", "instances", "without"];
    let rows = hubs.iter().map(|hub| {
        row![
            &hub.hub,
            json_name(hub.kind),
            hub.peripheral_degree,
            hub.tree_size,
            hub.depth,
            &hub.instances,
            &hub.without
        ]
    });
    Table::new(&header, rows)
}

impl Report for CountResult {
    fn is_induced(&self) -> bool {
        self.induced
    }

    fn summary(&self) -> Summary {
        vec![
            ("motif", (&self.motif).into()),
            ("count", (&self.count).into()),
            ("inShell", (&self.in_shell).into()),
            ("boundary", (&self.boundary).into()),
            ("inCore", (&self.in_core).into()),
            ("steps", (&self.steps).into()),
            ("corenessAborts", (&self.coreness_aborts).into()),
        ]
    }

    fn details(&self) -> Table {
        let rows = self.roots.iter().flat_map(|root| {
            root.shapes.iter().map(|at| {
                row![&root.root, &root.instances, &at.shape, &at.multiplier, &at.placements]
            })
        });
        Table::new(&["root", "instances", "shape", "multiplier", "placements"], rows)
    }

    fn tables(&self) -> Vec<Table> {
        let mut tables = vec![summary_table(self.summary()), self.details()];
        tables.extend(self.hubs.as_deref().map(hub_table));
        tables
    }

    fn csv(&self) -> Table {
        let table = match &self.hubs {
            Some(hubs) => hub_table(hubs),
            None => self.details(),
        };
        table.with_constants(&self.summary())
    }

    fn last_columns(&self, table: Table) -> Table {
        with_title(table, &self.title)
    }
}

impl Report for Census {
    fn is_induced(&self) -> bool {
        self.induced
    }

    fn summary(&self) -> Summary {
        vec![
            ("k", self.k.into()),
            ("motifs", self.motifs.len().into()),
            ("total", (&self.total).into()),
        ]
    }

    fn details(&self) -> Table {
        motif_table(&self.motifs)
    }

    fn tables(&self) -> Vec<Table> {
        let triads = self.triads.as_deref().map(|triads| Triads(triads).details());
        [Table::list(&self.summary()), self.details()].into_iter().chain(triads).collect()
    }

    fn csv(&self) -> Table {
        self.details()
    }
}

/// The triad census, whose JSON is an object with a count for each triad.
pub struct Triads<'a>(pub &'a [TriadCount]);

impl Serialize for Triads<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let counts = BTreeMap::from_iter(self.0.iter().map(|it| (&it.triad, &it.count)));
        serializer.collect_map([("counts", counts)])
    }
}

impl Report for Triads<'_> {
    fn summary(&self) -> Summary {
        Vec::new()
    }

    fn details(&self) -> Table {
        Table::new(&["triad", "count"], self.0.iter().map(|it| row![&it.triad, &it.count]))
    }
}

impl Report for Variants {
    fn is_induced(&self) -> bool {
        self.induced
    }

    fn summary(&self) -> Summary {
        vec![("total", (&self.total).into())]
    }

    fn details(&self) -> Table {
        motif_table(&self.motifs)
    }
}

/// Drawn instances, with the motif that names their roles.
#[derive(Serialize)]
#[serde(transparent)]
pub struct InstanceSample<'a> {
    pub instances: &'a Instances,
    #[serde(skip)]
    pub motif: &'a Motif,
}

impl Report for InstanceSample<'_> {
    fn is_induced(&self) -> bool {
        self.instances.induced
    }

    fn summary(&self) -> Summary {
        vec![("total", (&self.instances.total).into())]
    }

    fn details(&self) -> Table {
        let numbered = (1u32..).zip(&self.instances.instances);
        let rows =
            numbered.flat_map(|(number, names)| names.iter().map(move |name| row![number, name]));
        Table::new(&["instance", "vertex"], rows)
    }

    fn last_columns(&self, table: Table) -> Table {
        let Instances { instances, mappings, .. } = self.instances;
        let text = as_edges(self.motif);
        let motif = self.motif.info();
        let roles = instances.iter().zip(mappings).flat_map(|(names, mapping)| {
            names.iter().map(|name| {
                mapping.iter().position(|it| it == name).map(|at| &motif.vertex_names[at])
            })
        });
        table.with_column("role", roles.clone()).with_column("motif", roles.map(|_| Some(&text)))
    }
}
