//! Gathers every vertex, edge and attribute that a parser finds, and enforces the limits.

use coremotif_data::words::is_one_of;
use rustc_hash::{FxHashMap, FxHashSet};

use super::attributes::Attributes;
use super::{
    MODE, Parsed, counted_as,
    thousands::{self, Marks},
    vertices,
};
use crate::{
    Format, ReadError, ReadOptions, ReadReport, Result, limits,
    report::{counted, quote},
    text::composed,
};
use coremotif_data::{NetworkData, words::loosely};

/// What a file says of an edge's direction.
#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) enum Direction {
    #[default]
    Unspecified,
    Directed,
    Undirected,
}

impl Direction {
    pub fn of(is_directed: bool) -> Self {
        if is_directed { Self::Directed } else { Self::Undirected }
    }

    /// Parses the words that files use for a direction, such as `directed`, `mutual` or `true`.
    pub fn named(word: &str) -> Option<Self> {
        if is_one_of(word.trim(), &["directed", "true", "yes", "1"]) {
            Some(Self::Directed)
        } else if is_one_of(word.trim(), &["undirected", "mutual", "false", "no", "0"]) {
            Some(Self::Undirected)
        } else {
            None
        }
    }
}

/// What every parser writes into. A parser adds vertices and edges through the methods, and states
/// what it knows of the whole file in the public fields.
#[derive(Default)]
pub(crate) struct Builder {
    /// The vertex of each id.
    index: FxHashMap<Box<str>, u32>,
    /// The vertex of each loosely spelt id, if the option `loose_names` is on.
    loose: Option<FxHashMap<String, u32>>,
    /// For each vertex, whether the file's list of vertices has it.
    declared: Vec<bool>,
    labels: FxHashMap<u32, String>,
    positions: FxHashMap<u32, [f64; 2]>,
    edges: Vec<[u32; 2]>,
    directions: Vec<Direction>,
    /// How many ids were declared again, and the first of them.
    redeclared: Option<(u32, String)>,
    /// Pairs of another name for an attribute and the attribute's own name.
    aliases: Vec<(String, String)>,
    has_modes: bool,
    pub report: ReadReport,
    pub vertex_attributes: Attributes,
    pub edge_attributes: Attributes,
    /// The direction of the edges that state none of their own.
    pub direction: Direction,
    /// That direction is only the format's default, and the file does not state it.
    pub is_direction_implied: bool,
    /// What the file calls the place of the tails and that of the heads, such as "the rows".
    pub end_names: Option<[String; 2]>,
    /// Why a matrix's columns may act on its rows.
    pub transpose_doubt: Option<String>,
    pub two_mode: Option<bool>,
    pub weighted: bool,
    /// A doubt that is dropped if the caller filters the edges by weight.
    pub weight_doubt: Option<String>,
    /// The format gives an undirected edge from both ends, as a matrix does.
    pub lists_both_directions: bool,
    /// The file is a square matrix, which has directions unless it is symmetric.
    pub is_square: bool,
    /// The format lists its vertices, so an edge to any other deserves a warning.
    pub lists_vertices: bool,
    /// How many graphs follow the first, which alone is read.
    pub skipped_graphs: usize,
    /// The statement in one of our own exports, which [`counted_as`] reads.
    pub counted_as: String,
}

impl Builder {
    pub fn new(options: &ReadOptions) -> Self {
        let mut builder = Self { report: ReadReport::new(options), ..Self::default() };
        builder.two_mode = options.two_mode;
        if options.loose_names == Some(true) {
            builder.loose = Some(FxHashMap::default());
        }
        builder.vertex_attributes.wanted.clone_from(&options.wanted);
        builder.edge_attributes.wanted.clone_from(&options.wanted);
        builder
    }

    /// Returns the vertex with this id, and adds it if it is new.
    pub fn vertex(&mut self, id: &str) -> Result<u32> {
        if let Some(vertex) = self.find(id) {
            return Ok(vertex);
        }
        if id.trim().is_empty() {
            return Err(ReadError::new("a vertex or an edge's end has an empty name"));
        }
        let vertex = self.vertex_count();
        limits::check_vertices(u64::from(vertex) + 1)?;
        self.index.insert(composed(id).into(), vertex);
        if let Some(loose) = &mut self.loose {
            loose.insert(loosely(&composed(id)), vertex);
        }
        self.declared.push(false);
        Ok(vertex)
    }

    /// Looks an id up. The text has been composed already, but an escape in it may still spell an
    /// accent as a character of its own, so the composed id is tried too.
    pub fn find(&self, id: &str) -> Option<u32> {
        let exact = self.index.get(id).or_else(|| self.index.get(&*composed(id)));
        exact.or_else(|| self.loose.as_ref()?.get(&loosely(&composed(id)))).copied()
    }

    pub fn vertex_count(&self) -> u32 {
        self.declared.len() as u32
    }

    pub fn edge_count(&self) -> usize {
        self.edges.len()
    }

    /// How many different pairs of vertices have an edge.
    pub fn joined_pairs(&self) -> usize {
        let pairs = self.edges.iter().filter(|[a, b]| a != b).map(|&[a, b]| [a.min(b), a.max(b)]);
        pairs.collect::<FxHashSet<_>>().len()
    }

    /// Adds a vertex from the file's own list of vertices.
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
            self.labels.insert(vertex, composed(label.trim()).into());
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

    pub fn vertex_value(&mut self, vertex: u32, name: &str, value: &str) {
        self.vertex_attributes.set(name, vertex as usize, value);
    }

    /// Puts a vertex on one side of a two-mode network.
    pub fn side(&mut self, vertex: u32, side: &str) {
        self.has_modes = true;
        self.vertex_value(vertex, MODE, side);
    }

    pub fn edge(&mut self, from: u32, to: u32) -> Result {
        limits::check_edges(self.edges.len() as u64 + 1)?;
        self.edges.push([from, to]);
        self.directions.push(Direction::Unspecified);
        Ok(())
    }

    pub fn edge_between(&mut self, from: &str, to: &str) -> Result {
        let (from, to) = (self.vertex(from)?, self.vertex(to)?);
        self.edge(from, to)
    }

    /// Adds the edge of a matrix's entry, unless the entry is 0.
    pub fn entry(&mut self, from: u32, to: u32, weight: f64, text: &str) -> Result {
        if weight != 0. {
            self.edge(from, to)?;
            self.weight(weight, text);
        }
        Ok(())
    }

    /// Sets the last edge's weight, in a format where an edge without one weighs 1.
    pub fn weight(&mut self, weight: f64, text: &str) {
        if !self.edge_attributes.has("weight") {
            self.edge_attributes.set_default("weight", "1");
        }
        if weight != 1. {
            self.edge_value("weight", text);
        }
    }

    /// Sets the last edge's weight to 1 or -1, which does not make the network a weighted one.
    pub fn sign(&mut self, sign: f64) {
        let weighted = self.weighted;
        self.weight(sign, "-1");
        self.weighted = weighted;
    }

    /// Sets an attribute of the last edge.
    pub fn edge_value(&mut self, name: &str, value: &str) {
        self.value_of_edge(self.edges.len().saturating_sub(1), name, value);
    }

    pub fn value_of_edge(&mut self, edge: usize, name: &str, value: &str) {
        self.weighted |= is_one_of(name, &["weight", "value"]);
        self.edge_attributes.set(name, edge, value);
    }

    /// Sets the direction of the last edge, if one is given.
    pub fn edge_direction(&mut self, direction: Option<Direction>) {
        self.direction_of_edge(self.edges.len().saturating_sub(1), direction);
    }

    pub fn direction_of_edge(&mut self, edge: usize, direction: Option<Direction>) {
        if let (Some(direction), Some(slot)) = (direction, self.directions.get_mut(edge)) {
            *slot = direction;
        }
    }

    pub fn reverse_edge(&mut self, edge: usize) {
        self.edges[edge].reverse();
    }

    /// Lets a choice call an attribute by another name: a column's number, "type" or "weight".
    pub fn alias(&mut self, alias: &str, name: &str) {
        if self.edge_attributes.wanted.iter().any(|it| it == alias) {
            self.edge_attributes.wanted.push(name.into());
        }
        self.aliases.push((alias.into(), name.into()));
    }

    pub fn warn(&mut self, warning: impl Into<String>) {
        self.report.warn(warning);
    }

    pub fn finish(mut self, format: Format) -> Parsed {
        let mut ids = vec![String::new(); self.index.len()];
        for (id, vertex) in std::mem::take(&mut self.index) {
            ids[vertex as usize] = id.into();
        }
        self.report.format = format;
        self.report_vertices(&ids);
        let (mirrored, undirected_edges) = self.resolve_directions();
        let mut final_notes = self.notes_on_whole_file();
        let positions = (0..self.vertex_count()).map(|it| self.positions.get(&it).copied());
        let positions = vertices::layout(positions);
        let (vertex_attributes, first) = self.vertex_attributes.finish(ids.len());
        let (mut edge_attributes, other) = self.edge_attributes.finish(self.edges.len());
        if let Some(name) = first.or(other) {
            let name = quote(&name);
            final_notes.push(format!("Left out attributes past the limit, first {name}."));
        }
        let mut unclear_commas = Vec::new();
        for column in &mut edge_attributes {
            match thousands::settle(column) {
                Some(Marks::Removed) => final_notes.push(format!(
                    "Read the marks in {} as those between thousands.",
                    quote(&column.name)
                )),
                Some(Marks::Unclear) => unclear_commas.push(column.name.clone()),
                None => {}
            }
        }
        let mut data = NetworkData::new(ids, self.edges);
        data.positions = positions;
        data.mirrored = mirrored;
        data.vertex_attributes = vertex_attributes;
        data.edge_attributes = edge_attributes;
        final_notes.extend(vertices::name_by_labels(&mut data, self.labels));
        vertices::find_modes(&mut data, self.has_modes);
        let mut parsed = Parsed {
            data,
            report: self.report,
            final_notes,
            undirected_edges,
            aliases: self.aliases,
            weighted: self.weighted,
            weight_doubt: self.weight_doubt,
            end_names: self.end_names,
            transpose_doubt: self.transpose_doubt,
            unclear_commas,
            is_direction_implied: self.is_direction_implied,
        };
        counted_as::apply(&mut parsed, &self.counted_as);
        parsed
    }

    /// Reports whether the file is directed. Returns the number of edges that only repeat another
    /// in the opposite direction, and the undirected edges that the file gives once.
    fn resolve_directions(&mut self) -> (u32, Vec<u32>) {
        let default = self.direction;
        let directions = self.directions.iter().map(|&direction| {
            if direction == Direction::Unspecified { default } else { direction }
        });
        self.report.directed = directions.clone().any(|direction| direction == Direction::Directed);
        self.report.undirected = !self.edges.is_empty()
            && directions.clone().all(|direction| direction == Direction::Undirected);
        if !self.lists_both_directions {
            let is_undirected =
                |direction, [from, to]: [u32; 2]| direction == Direction::Undirected && from != to;
            let edges = (0..).zip(directions.zip(&self.edges));
            let undirected_edges =
                edges.filter(|&(_, (direction, &ends))| is_undirected(direction, ends));
            return (0, undirected_edges.map(|(edge, _)| edge).collect());
        }
        // A key holds the pair in its high bits and the direction in its lowest, so sorting brings
        // the arcs of a pair together.
        let arcs = self.edges.iter().filter(|[from, to]| from != to);
        let key = |a: u32, b: u32| u64::from(a.min(b)) << 32 | u64::from(a.max(b) << 1);
        let mut keys: Vec<_> = arcs.map(|&[a, b]| key(a, b) | u64::from(a < b)).collect();
        keys.sort_unstable();
        let (mut mirrored, mut has_one_way) = (0, false);
        for pair in keys.chunk_by(|a, b| a >> 1 == b >> 1) {
            let back = pair.iter().filter(|&&key| key & 1 == 0).count();
            mirrored += back.min(pair.len() - back) as u32;
            has_one_way |= back == 0 || back == pair.len();
        }
        if has_one_way && (mirrored > 0 || self.is_square) {
            self.report.directed = true;
            self.report.undirected = false;
        }
        self.report.seems_directed = has_one_way && mirrored > 0;
        (mirrored, Vec::new())
    }

    fn report_vertices(&mut self, ids: &[String]) {
        if self.lists_vertices
            && let Some(first) = self.declared.iter().position(|declared| !declared)
        {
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

    fn notes_on_whole_file(&self) -> Vec<String> {
        let mut notes = Vec::new();
        if self.skipped_graphs > 0 {
            let further = counted(self.skipped_graphs, "further graph", "further graphs");
            notes.push(format!("Read only the first graph in the file, and not {further}."));
        }
        if self.edges.iter().all(|[from, to]| from == to) {
            notes.push("The network has no edges.".into());
        }
        notes
    }
}
