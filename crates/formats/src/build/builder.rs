//! Gathers every vertex, edge and attribute that a parser finds, and keeps the limits.

use coremotif_data::words::is_one_of;
use rustc_hash::{FxHashMap, FxHashSet};

use super::attributes::Attributes;
use super::{
    Found, MODE, counted_as,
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
pub(crate) enum Way {
    #[default]
    Unsaid,
    Directed,
    Undirected,
}

impl Way {
    pub fn of(is_directed: bool) -> Self {
        if is_directed { Self::Directed } else { Self::Undirected }
    }

    /// From the words that files use for it.
    pub fn named(word: &str) -> Option<Self> {
        let is = |words: &[&str]| words.iter().any(|it| it.eq_ignore_ascii_case(word.trim()));
        let is_directed = is(&["directed", "true", "yes", "1"]);
        (is_directed || is(&["undirected", "mutual", "false", "no", "0"]))
            .then(|| Self::of(is_directed))
    }
}

#[derive(Default)]
pub(crate) struct Builder {
    index: FxHashMap<Box<str>, u32>,
    /// The vertices by their loose spellings, where those count.
    loose: Option<FxHashMap<String, u32>>,
    declared: Vec<bool>,
    labels: FxHashMap<u32, String>,
    positions: FxHashMap<u32, [f64; 2]>,
    edges: Vec<[u32; 2]>,
    ways: Vec<Way>,
    redeclared: Option<(u32, String)>,
    aliases: Vec<(String, String)>,
    has_modes: bool,
    pub report: ReadReport,
    pub vertex_attributes: Attributes,
    pub edge_attributes: Attributes,
    /// That of the edges which get none of their own.
    pub way: Way,
    /// It is only the format's default, and the file does not say so.
    pub is_way_implied: bool,
    /// What the file calls the place of the tails, and that of the heads.
    pub ends: Option<[String; 2]>,
    /// Why a matrix's columns may act on its rows.
    pub transpose_doubt: Option<String>,
    pub two_mode: Option<bool>,
    pub weighted: bool,
    /// A doubt that a least weight settles.
    pub weight_doubt: Option<String>,
    /// The format gives an undirected edge from both ends, as a matrix does.
    pub mirrored: bool,
    /// The file is a square matrix, which has directions unless it is symmetric.
    pub is_square: bool,
    /// The format lists its vertices, so an edge to any other deserves a warning.
    pub declares: bool,
    pub further_graphs: usize,
    /// What one of our own exports says of how it was counted.
    pub counted_as: String,
}

impl Builder {
    pub fn new(options: &ReadOptions) -> Self {
        let mut builder = Self { report: ReadReport::new(options), ..Self::default() };
        builder.two_mode = options.two_mode;
        builder.loose = options.loose_names.filter(|&it| it).map(|_| FxHashMap::default());
        builder.vertex_attributes.wanted.clone_from(&options.wanted);
        builder.edge_attributes.wanted.clone_from(&options.wanted);
        builder
    }

    /// The vertex with this id, added if it is new.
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

    /// Escapes may spell an accent as a character of its own, after the text has been composed.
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
        self.ways.push(Way::Unsaid);
        Ok(())
    }

    pub fn edge_between(&mut self, from: &str, to: &str) -> Result {
        let (from, to) = (self.vertex(from)?, self.vertex(to)?);
        self.edge(from, to)
    }

    /// An edge from a matrix's entry, unless that is 0.
    pub fn entry(&mut self, from: u32, to: u32, weight: f64, text: &str) -> Result {
        if weight != 0. {
            self.edge(from, to)?;
            self.weight(weight, text);
        }
        Ok(())
    }

    /// The last edge's weight, in a format where an edge without one weighs 1.
    pub fn weight(&mut self, weight: f64, text: &str) {
        if !self.edge_attributes.has("weight") {
            self.edge_attributes.set_default("weight", "1");
        }
        if weight != 1. {
            self.edge_value("weight", text);
        }
    }

    /// A weight of 1 or -1, which does not make a network a weighted one.
    pub fn sign(&mut self, sign: f64) {
        let weighted = self.weighted;
        self.weight(sign, "-1");
        self.weighted = weighted;
    }

    /// An attribute of the last edge.
    pub fn edge_value(&mut self, name: &str, value: &str) {
        self.value_of_edge(self.edges.len().saturating_sub(1), name, value);
    }

    pub fn value_of_edge(&mut self, edge: usize, name: &str, value: &str) {
        self.weighted |= is_one_of(name, &["weight", "value"]);
        self.edge_attributes.set(name, edge, value);
    }

    /// The direction of the last edge.
    pub fn edge_way(&mut self, way: Option<Way>) {
        self.way_of_edge(self.edges.len().saturating_sub(1), way);
    }

    pub fn way_of_edge(&mut self, edge: usize, way: Option<Way>) {
        if let (Some(way), Some(slot)) = (way, self.ways.get_mut(edge)) {
            *slot = way;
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

    pub fn finish(mut self, format: Format) -> Found {
        let mut ids = vec![String::new(); self.index.len()];
        for (id, vertex) in std::mem::take(&mut self.index) {
            ids[vertex as usize] = id.into();
        }
        self.report.format = format;
        self.report_vertices(&ids);
        let (mirrored, two_way) = self.settle_directions();
        let mut closing = self.closing_notes();
        let positions = (0..self.vertex_count()).map(|it| self.positions.get(&it).copied());
        let positions = vertices::layout(positions);
        let (vertex_attributes, first) = self.vertex_attributes.finish(ids.len());
        let (mut edge_attributes, other) = self.edge_attributes.finish(self.edges.len());
        if let Some(name) = first.or(other) {
            let name = quote(&name);
            closing.push(format!("Left out attributes past the limit, first {name}."));
        }
        let mut unclear_commas = Vec::new();
        for column in &mut edge_attributes {
            match thousands::settle(column) {
                Some(Marks::Removed) => closing.push(format!(
                    "Read the marks in {} as those between thousands.",
                    quote(&column.name)
                )),
                Some(Marks::Unclear) => unclear_commas.push(column.name.clone()),
                None => {}
            }
        }
        let mut data = NetworkData::new(ids, self.edges);
        (data.positions, data.mirrored) = (positions, mirrored);
        (data.vertex_attributes, data.edge_attributes) = (vertex_attributes, edge_attributes);
        closing.extend(vertices::name_by_labels(&mut data, self.labels));
        vertices::find_modes(&mut data, self.has_modes);
        let Self {
            report,
            aliases,
            weighted,
            weight_doubt,
            ends,
            transpose_doubt,
            is_way_implied,
            ..
        } = self;
        let mut found = Found {
            data,
            report,
            closing,
            two_way,
            aliases,
            weighted,
            weight_doubt,
            ends,
            transpose_doubt,
            unclear_commas,
            is_way_implied,
        };
        counted_as::apply(&mut found, &self.counted_as);
        found
    }

    /// Returns how many edges only mirror another, and those that stand once for both ways.
    fn settle_directions(&mut self) -> (u32, Vec<u32>) {
        let default = self.way;
        let ways = self.ways.iter().map(|&way| if way == Way::Unsaid { default } else { way });
        self.report.directed = ways.clone().any(|way| way == Way::Directed);
        self.report.undirected =
            !self.edges.is_empty() && ways.clone().all(|way| way == Way::Undirected);
        if !self.mirrored {
            let is_two_way = |way, [from, to]: [u32; 2]| way == Way::Undirected && from != to;
            let edges = (0..).zip(ways.zip(&self.edges));
            let two_way = edges.filter(|&(_, (way, &ends))| is_two_way(way, ends));
            return (0, two_way.map(|(edge, _)| edge).collect());
        }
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
            (self.report.directed, self.report.undirected) = (true, false);
        }
        self.report.seems_directed = has_one_way && mirrored > 0;
        (mirrored, Vec::new())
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

    fn closing_notes(&self) -> Vec<String> {
        let mut notes = Vec::new();
        if self.further_graphs > 0 {
            let further = counted(self.further_graphs, "further graph", "further graphs");
            notes.push(format!("Read only the first graph in the file, and not {further}."));
        }
        if self.edges.iter().all(|[from, to]| from == to) {
            notes.push("The network has no edges.".into());
        }
        notes
    }
}
