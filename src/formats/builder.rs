//! Gathers what a parser finds into a simple undirected network, and accounts for the difference.

use rustc_hash::{FxHashMap, FxHashSet};

use super::{
    Format, Import, ReadReport, Result, limits,
    report::{counted, quote},
};

#[derive(Default)]
pub(super) struct Builder {
    index: FxHashMap<Box<str>, u32>,
    declared: Vec<bool>,
    labels: FxHashMap<u32, String>,
    positions: FxHashMap<u32, [f64; 2]>,
    edges: Vec<[u32; 2]>,
    /// For each joined pair, a bit for each direction in which the file has given it.
    directions: FxHashMap<[u32; 2], u8>,
    listed: u64,
    loops: u32,
    repeats: u32,
    reversed: u32,
    redeclared: Option<(u32, String)>,
    warnings: Vec<String>,
    /// The file says that its edges have a direction.
    pub directed: bool,
    pub weighted: bool,
    /// The format gives an undirected edge from both ends, as a matrix does.
    pub mirrored: bool,
    /// The format lists its vertices, so an edge to any other deserves a warning.
    pub declares: bool,
    pub further_graphs: usize,
}

impl Builder {
    /// The vertex with this id, added if it is new.
    pub fn vertex(&mut self, id: &str) -> Result<u32> {
        if let Some(vertex) = self.find(id) {
            return Ok(vertex);
        }
        let vertex = self.vertex_count();
        limits::check_vertices(u64::from(vertex) + 1)?;
        self.index.insert(id.into(), vertex);
        self.declared.push(false);
        Ok(vertex)
    }

    pub fn find(&self, id: &str) -> Option<u32> {
        self.index.get(id).copied()
    }

    pub fn vertex_count(&self) -> u32 {
        self.declared.len() as u32
    }

    /// An entry in the file's list of vertices.
    pub fn declare(&mut self, id: &str) -> Result<u32> {
        let vertex = self.vertex(id)?;
        if std::mem::replace(&mut self.declared[vertex as usize], true) {
            self.redeclared.get_or_insert_with(|| (0, quote(id))).0 += 1;
        }
        Ok(vertex)
    }

    /// Adds `count` vertices with the ids `{prefix}{first}` and up; returns the first one's index.
    pub fn declare_numbered(&mut self, prefix: &str, first: u64, count: u64) -> Result<u32> {
        let start = self.vertex_count();
        limits::check_vertices(count.saturating_add(start.into()))?;
        for number in first..first + count {
            self.declare(&format!("{prefix}{number}"))?;
        }
        Ok(start)
    }

    pub fn label(&mut self, vertex: u32, label: &str) {
        if !label.trim().is_empty() {
            self.labels.insert(vertex, label.trim().into());
        }
    }

    /// Stores a position, with y upwards, if both coordinates are there.
    pub fn position(&mut self, vertex: u32, x: Option<f64>, y: Option<f64>) {
        if let (Some(x), Some(y)) = (x, y)
            && x.is_finite()
            && y.is_finite()
        {
            self.positions.insert(vertex, [x, y]);
        }
    }

    pub fn edge(&mut self, from: u32, to: u32) -> Result {
        self.listed += 1;
        limits::check_edges(self.listed)?;
        if from == to {
            self.loops += 1;
            return Ok(());
        }
        let direction = 1 << u8::from(from < to);
        let seen = self.directions.entry([from.min(to), from.max(to)]).or_default();
        match *seen {
            0 => self.edges.push([from, to]),
            seen if seen & direction == 0 => self.reversed += 1,
            _ => self.repeats += 1,
        }
        *seen |= direction;
        Ok(())
    }

    pub fn edge_between(&mut self, from: &str, to: &str) -> Result {
        let (from, to) = (self.vertex(from)?, self.vertex(to)?);
        self.edge(from, to)
    }

    /// Whether some edge has been given from one end only.
    pub fn has_one_way_edge(&self) -> bool {
        (self.reversed as usize) < self.edges.len()
    }

    /// Adds a sentence to the report, once.
    pub fn warn(&mut self, warning: impl Into<String>) {
        let warning = warning.into();
        if !self.warnings.contains(&warning) {
            self.warnings.push(warning);
        }
    }

    pub fn finish(mut self, format: Format) -> Import {
        let mut ids = vec![String::new(); self.index.len()];
        for (id, vertex) in std::mem::take(&mut self.index) {
            ids[vertex as usize] = id.into();
        }
        if self.mirrored {
            self.directed |= self.reversed > 0 && self.has_one_way_edge();
            self.reversed = 0;
        }
        self.report_vertices(&ids);
        self.report_edges();
        let positions = self.take_positions();
        let (names, labels, ids) = match self.take_labels(&ids) {
            None => (ids, None, None),
            Some((labels, true)) => (labels, None, Some(ids)),
            Some((labels, false)) => (ids, Some(labels), None),
        };
        let report = ReadReport {
            format,
            warnings: self.warnings,
            loops: self.loops,
            repeats: self.repeats + self.reversed,
            alternatives: Vec::new(),
            table: None,
        };
        Import { names, edges: self.edges, labels, ids, positions, report }
    }

    fn report_vertices(&mut self, ids: &[String]) {
        let first = self.declared.iter().position(|declared| !declared);
        if let Some(first) = first.filter(|_| self.declares) {
            let count = self.declared.iter().filter(|declared| !**declared).count();
            let added = counted(count, "undeclared vertex", "undeclared vertices");
            self.warn(format!("Added {added} that edges lead to, first {}.", quote(&ids[first])));
        }
        if let Some((count, first)) = self.redeclared.take() {
            let merged = counted(count, "vertex", "vertices");
            self.warn(format!(
                "Merged {merged} declared with an id already in use, first {first}."
            ));
        }
    }

    fn report_edges(&mut self) {
        if self.loops > 0 {
            self.warn(format!("Dropped {}.", counted(self.loops, "self-loop", "self-loops")));
        }
        let edges = |count| counted(count, "repeated edge", "repeated edges");
        match (self.repeats, self.reversed) {
            (0, 0) => {}
            (same, 0) => self.warn(format!("Merged {}.", edges(same))),
            (0, reversed) => {
                self.warn(format!("Merged {} given in the opposite direction.", edges(reversed)))
            }
            (same, reversed) => self.warn(format!(
                "Merged {}, {} given in the opposite direction.",
                edges(same + reversed),
                counted(reversed, "of them", "of them"),
            )),
        }
        if self.directed {
            self.warn("Ignored the direction of the edges.");
        }
        if self.weighted {
            self.warn("Ignored the weights of the edges.");
        }
        if self.further_graphs > 0 {
            let further = counted(self.further_graphs, "further graph", "further graphs");
            self.warn(format!("Read only the first graph in the file, and not {further}."));
        }
        if self.edges.is_empty() {
            self.warn("The network has no edges.");
        }
    }

    /// A label for every vertex, and whether they can serve as names.
    fn take_labels(&mut self, ids: &[String]) -> Option<(Vec<String>, bool)> {
        if self.labels.iter().all(|(&vertex, label)| *label == ids[vertex as usize]) {
            return None;
        }
        let complete = self.labels.len() == ids.len();
        let labels: Vec<String> = (0..)
            .zip(ids)
            .map(|(vertex, id)| self.labels.remove(&vertex).unwrap_or_else(|| id.clone()))
            .collect();
        let mut seen = FxHashSet::default();
        let shared = labels.iter().find(|label| !seen.insert(label.as_str())).map(|it| quote(it));
        if let Some(label) = &shared {
            self.warn(format!("Vertices that share a label, such as {label}, go by their ids."));
        }
        Some((labels, complete && shared.is_none()))
    }

    /// Writers that have no layout put every vertex at one point, which is no use as a drawing.
    fn take_positions(&mut self) -> Option<Vec<[f64; 2]>> {
        let all = (0..self.vertex_count()).map(|vertex| self.positions.get(&vertex).copied());
        let all: Vec<_> = all.collect::<Option<_>>()?;
        all.iter().any(|position| *position != all[0]).then_some(all)
    }
}
