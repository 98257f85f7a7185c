//! All that a file holds, and the step that applies the caller's choices to it.

use crate::{Contents, Import, ReadError, ReadReport, Result};
use coremotif_data::{
    AttributeKind, Choices, NetworkData,
    columns::{is_time_or_id, kind_among, kind_of},
    conditions,
    words::{Remarks, is_one_of, listed, quote},
};

/// The end of a table's note on its other columns. Once those are used, the next text replaces it.
pub(crate) const IGNORED_COLUMNS: &str = "ignored the other columns.";
const KEPT_COLUMNS: &str = "kept the other columns as attributes.";
/// The doubt about a table that lists nearly all pairs, such as one of correlations.
pub(crate) const ALL_PAIRS: &str = "Nearly every pair of vertices is joined, so the weights may be \
    what says where the edges are: keep only the edges above some weight.";

/// A file as its parser left it: with loops and repeats, and with no choice applied. The fields
/// that the `Builder` has too are explained there.
pub(crate) struct Parsed {
    pub data: NetworkData,
    pub report: ReadReport,
    /// Notes that come last in the report, after those on loops and repeats.
    pub final_notes: Vec<String>,
    /// The undirected edges that the file gives only once, in ascending order.
    pub undirected_edges: Vec<u32>,
    pub is_direction_implied: bool,
    pub aliases: Vec<(String, String)>,
    pub weighted: bool,
    /// A doubt that is dropped if the caller filters the edges by weight.
    pub weight_doubt: Option<String>,
    /// A doubt that is raised only if directions count.
    pub transpose_doubt: Option<String>,
    pub end_names: Option<[String; 2]>,
    /// The attributes whose commas may mark either decimals or thousands.
    pub unclear_commas: Vec<String>,
}

impl Parsed {
    pub fn add(&mut self, remarks: Remarks) {
        self.final_notes.extend(remarks.notes);
        self.report.doubts.extend(remarks.doubts);
    }

    /// Gives each attribute its kind. A comma between digits is a decimal mark in a weight, and in
    /// a
    /// table with semicolons, which is how spreadsheets save where decimal commas are the custom.
    pub fn decide_kinds(&mut self) {
        let has_semicolons = self.report.table.as_ref().is_some_and(|it| it.delimiter == Some(';'));
        let is_weight = |name: &str| {
            is_one_of(name, &["weight", "value"])
                || self.aliases.iter().any(|(alias, own)| alias == "weight" && own == name)
        };
        let data = &mut self.data;
        for column in &data.vertex_attributes {
            if data.vertex_kinds.iter().all(|(name, _)| *name != column.name) {
                data.vertex_kinds.push((column.name.clone(), kind_of(column, has_semicolons)));
            }
        }
        for column in &data.edge_attributes {
            let kind = kind_of(column, has_semicolons || is_weight(&column.name));
            data.edge_kinds.push((column.name.clone(), kind));
        }
        self.unclear_commas.retain(|name| {
            let column = data.edge_attribute(name);
            column.is_ok_and(|it| kind_among(&data.edge_kinds, it) == AttributeKind::Number)
        });
    }

    /// Returns every edge, with no choice applied.
    pub fn into_contents(mut self) -> Contents {
        self.report_arrows(false);
        if self.report.directed {
            self.add_opposite_arcs();
        } else if !self.report.undirected {
            self.report.seems_directed = self.data.seems_directed();
        }
        self.report.doubts.extend(self.weight_doubt.take());
        self.final_notes.extend(self.unclear_commas.iter().map(|name| unclear_commas_note(name)));
        self.mention_kept_columns();
        self.report.warnings.append(&mut self.final_notes);
        Contents { data: self.data, report: self.report }
    }

    /// Applies the choices, and adds to the report what they changed or ignored.
    pub fn choose(mut self, choices: &Choices) -> Result<Import> {
        let choices = self.resolve_aliases(choices.clone())?;
        let is_directed = choices.directed == Some(true);
        let conditions = conditions::parse(choices.r#where.as_deref().unwrap_or_default())?;
        let filters = choices.min_weight.is_some() || !conditions.is_empty();
        let weighs = choices.weighs(&self.data);
        let uses_numbers = weighs || filters || choices.sign_of.is_some();
        if is_directed {
            self.report_arrows(choices.reverse == Some(true));
            self.add_opposite_arcs();
        }
        if uses_numbers || choices.edge_type.is_some() || choices.vertex_type.is_some() {
            self.mention_kept_columns();
        }
        let (mut report, is_empty) = (self.report, self.data.edges.is_empty());
        // A choice that does not fit is mostly the sign of a wrong reading, so the error repeats
        // the doubts.
        let chosen = self.data.choose(&choices).map_err(|cause| match &report.doubts[..] {
            [] if is_empty && cause.is_choice() => fault!("the file holds no edges to choose from"),
            [] => cause.into(),
            doubts => {
                let doubts = doubts.join(" ");
                let cause = fault!("the reading is in doubt. {doubts} As it was read, {cause}");
                ReadError { is_choice: true, ..cause }
            }
        })?;
        if !filters {
            report.doubts.extend(self.weight_doubt);
        }
        report.doubts.extend(chosen.doubts);
        let is_used = |name: &&String| {
            let is_it = |other: &String| other.eq_ignore_ascii_case(name);
            (weighs && choices.weight.as_ref().is_none_or(is_it))
                || conditions.iter().any(|it| is_it(&it.column))
        };
        report
            .doubts
            .extend(self.unclear_commas.iter().find(is_used).map(|name| unclear_commas_note(name)));
        report.loops = chosen.loops;
        report.repeats = chosen.repeats;
        report.seems_directed |= chosen.seems_directed;
        report.warnings.extend(chosen.notes);
        if report.directed && !is_directed {
            report.warn("Ignored the direction of the edges.");
        }
        report.undirected &= is_directed || !self.is_direction_implied;
        if report.undirected && is_directed {
            report.warn("The file says that its edges have no direction, so each runs both ways.");
        }
        if self.weighted && !uses_numbers {
            report.warn("Ignored the weights of the edges.");
        }
        report.warnings.append(&mut self.final_notes);
        Ok(Import::new(chosen.data, report))
    }

    /// Reports which way the arrows run, with the first directed edge as an example.
    fn report_arrows(&mut self, is_reversed: bool) {
        if self.report.undirected {
            return;
        }
        let is_arrow = |&(edge, [from, to]): &(u32, &[u32; 2])| {
            from != to && self.undirected_edges.binary_search(&edge).is_err()
        };
        let Some((_, example)) = (0..).zip(&self.data.edges).find(is_arrow) else { return };
        let [tail, head] = if is_reversed { [1, 0] } else { [0, 1] };
        let course = match &self.end_names {
            Some(ends) => format!("from {} to {}", ends[tail], ends[head]),
            None if is_reversed => "against the order in the file".into(),
            None => "as the file gives them".into(),
        };
        let [from, to] = [tail, head].map(|end| quote(&self.data.names[example[end] as usize]));
        self.report.arrows = Some(format!("Arrows run {course}, as in {from} → {to}."));
        if !is_reversed && let Some(doubt) = self.transpose_doubt.take() {
            self.report.doubt(doubt, |options| options.transpose = Some(false));
            self.report
                .offer("Let the columns act on the rows", true, |it| it.transpose = Some(true));
        }
    }

    /// Replaces each alias in the choices by the attribute's own name.
    fn resolve_aliases(&mut self, mut choices: Choices) -> Result<Choices> {
        let data = &self.data;
        let candidates = |name: &str, of_edges: bool| {
            let exists = |name: &str| {
                if of_edges {
                    data.edge_attribute(name).is_ok()
                } else {
                    data.vertex_attribute(name).is_ok()
                }
            };
            let fits =
                |(alias, own): &&(String, String)| alias == name && !exists(name) && exists(own);
            Vec::from_iter(self.aliases.iter().filter(fits).map(|(_, own)| own.as_str()))
        };
        let mut weights = candidates("weight", true);
        weights.retain(|name| !data.edge_attribute(name).is_ok_and(is_time_or_id));
        if choices.weighs(data) && choices.weight.is_none() {
            choices.weight = weights.first().map(|&name| name.into());
            if let [taken, _, ..] = weights[..] {
                let (taken, others) = (quote(taken), listed(weights[1..].iter().copied()));
                self.report.doubts.push(format!(
                    "Took {taken} for the weight, and not {others}: say which is meant."
                ));
            }
        }
        let resolve = |name: &mut String, of_edges: bool| {
            if let Some(&own) = candidates(name, of_edges).first() {
                *name = own.into();
            }
        };
        if let Some(name) = &mut choices.vertex_type {
            resolve(name, false);
        }
        let of_edges = [&mut choices.edge_type, &mut choices.weight, &mut choices.sign_of];
        for name in of_edges.into_iter().flatten() {
            resolve(name, true);
        }
        if let Some(text) = &mut choices.r#where {
            let mut conditions = conditions::parse(text)?;
            for condition in &mut conditions {
                resolve(&mut condition.column, true);
            }
            *text = conditions::to_text(&conditions);
        }
        // Other files' directions count only on request, but our own exports open as they were
        // counted.
        if self.report.directed || self.report.undirected || self.report.states_choices {
            choices.directed.get_or_insert(data.directed);
        }
        Ok(choices)
    }

    /// Adds the opposite arc, with the same attributes, for each undirected edge.
    fn add_opposite_arcs(&mut self) {
        let data = &mut self.data;
        for edge in self.undirected_edges.drain(..).map(|edge| edge as usize) {
            let [from, to] = data.edges[edge];
            data.edges.push([to, from]);
            data.mirrored += 1;
            for attribute in &mut data.edge_attributes {
                attribute.codes.push(attribute.codes[edge]);
            }
        }
    }

    fn mention_kept_columns(&mut self) {
        for warning in &mut self.report.warnings {
            if let Some(start) = warning.strip_suffix(IGNORED_COLUMNS) {
                *warning = [start, KEPT_COLUMNS].concat();
            }
        }
    }
}

fn unclear_commas_note(name: &str) -> String {
    let name = quote(name);
    format!("The commas in {name} were read as decimal marks. If they mark thousands, remove them.")
}
