//! Each result as tables. Columns bear the names of the JSON fields.

use coremotif::{Census, CountResult, Hub, Info, Motif, Significance};
use serde::Serialize;

use super::table::{Cell, Table};

macro_rules! row {
    ($($cell:expr),* $(,)?) => { vec![$(Cell::from($cell)),*] };
}

type Entries = Vec<(&'static str, Cell)>;

pub trait Report: Serialize {
    /// What holds for the result as a whole.
    fn summary(&self) -> Entries;

    fn details(&self) -> Table;

    /// For reading.
    fn tables(&self) -> Vec<Table> {
        vec![Table::list(&self.summary()), self.details()]
    }

    /// One table, with the summary in every row.
    fn csv(&self) -> Table {
        self.details().after(&self.summary())
    }
}

fn motif_name(graph6: &str) -> Cell {
    let motif = format!("g6:{graph6}").parse::<Motif>().ok();
    Cell::Text(motif.and_then(|motif| motif.info().name).unwrap_or_default())
}

/// An enumeration's value as JSON spells it.
fn spelled(value: impl Serialize) -> Cell {
    serde_json::to_value(value).ok().as_ref().and_then(|value| value.as_str()).into()
}

impl Report for Info {
    fn summary(&self) -> Entries {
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
        Table::new(&[], []).after(&self.summary())
    }
}

fn hub_table(hubs: &[Hub]) -> Table {
    let header = ["hub", "kind", "peripheralDegree", "treeSize", "depth", "instances", "without"];
    let rows = hubs.iter().map(|hub| {
        row![
            &hub.hub,
            spelled(hub.kind),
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
    fn summary(&self) -> Entries {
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
        [Table::list(&self.summary()), self.details()]
            .into_iter()
            .chain(self.hubs.as_deref().map(hub_table))
            .collect()
    }

    fn csv(&self) -> Table {
        self.hubs.as_deref().map_or_else(|| self.details(), hub_table).after(&self.summary())
    }
}

impl Report for Census {
    fn summary(&self) -> Entries {
        vec![
            ("k", self.k.into()),
            ("motifs", self.motifs.len().into()),
            ("total", (&self.total).into()),
        ]
    }

    fn details(&self) -> Table {
        let header =
            ["graph6", "name", "edges", "coreness", "count", "inShell", "boundary", "inCore"];
        let rows = self.motifs.iter().map(|motif| {
            let mut row = row![
                &motif.graph6,
                motif_name(&motif.graph6),
                motif.edges,
                motif.coreness,
                &motif.count
            ];
            row.extend(
                [&motif.in_shell, &motif.boundary, &motif.in_core]
                    .into_iter()
                    .flatten()
                    .map(Cell::from),
            );
            row
        });
        let has_regions = self.motifs.iter().any(|motif| motif.in_core.is_some());
        Table::new(&header[..if has_regions { 8 } else { 5 }], rows)
    }

    fn csv(&self) -> Table {
        self.details()
    }
}

impl Report for Significance {
    fn summary(&self) -> Entries {
        vec![
            ("k", self.k.into()),
            ("model", spelled(self.model)),
            ("seed", Cell::Text(self.seed.to_string())),
            ("samples", self.samples.into()),
            ("switches", self.switches.into()),
        ]
    }

    fn details(&self) -> Table {
        let header =
            ["graph6", "name", "count", "mean", "sd", "z", "pOver", "pUnder", "q", "profile"];
        let rows = self.motifs.iter().map(|m| {
            row![
                &m.graph6,
                motif_name(&m.graph6),
                &m.count,
                m.mean,
                m.sd,
                m.z,
                m.p_over,
                m.p_under,
                m.q,
                m.profile
            ]
        });
        Table::new(&header, rows)
    }
}
