//! All that a file holds, before any choice is applied.

use crate::{Contents, Import, ReadError, ReadReport, Result};
use coremotif_data::{
    AttributeKind, Choices, NetworkData,
    columns::{is_time_or_id, kind_among, kind_of},
    conditions,
    words::{Remarks, is_one_of, listed, quote},
};

/// The end of a table's note on its further columns, and what it says once they are of use.
pub(crate) const IGNORED_COLUMNS: &str = "ignored the other columns.";
const KEPT_COLUMNS: &str = "kept the other columns as attributes.";
pub(crate) const ALL_PAIRS: &str = "Nearly every pair of vertices is joined, so the weights may be what says where the edges are: \
    keep only the edges above some weight.";

pub(crate) struct Found {
    pub data: NetworkData,
    pub report: ReadReport,
    /// Notes that follow those on loops and repeats.
    pub closing: Vec<String>,
    /// The edges that the file gives once and says have no direction.
    pub two_way: Vec<u32>,
    pub is_way_implied: bool,
    pub aliases: Vec<(String, String)>,
    pub weighted: bool,
    /// A doubt that a least weight settles.
    pub weight_doubt: Option<String>,
    /// A doubt that matters only to the arrows.
    pub transpose_doubt: Option<String>,
    /// What the file calls the place of the tails, and that of the heads.
    pub ends: Option<[String; 2]>,
    /// The attributes whose commas may mark either decimals or thousands.
    pub unclear_commas: Vec<String>,
}

impl Found {
    pub fn add(&mut self, remarks: Remarks) {
        self.closing.extend(remarks.notes);
        self.report.doubts.extend(remarks.doubts);
    }

    /// Gives each attribute its kind. A comma between digits is a decimal mark in a weight, and in a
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

    pub fn into_contents(mut self) -> Contents {
        self.tell_of_arrows(false);
        if self.report.directed {
            self.add_ways_back();
        } else if !self.report.undirected {
            self.report.seems_directed = self.data.seems_directed();
        }
        self.report.doubts.extend(self.weight_doubt.take());
        self.closing.extend(self.unclear_commas.iter().map(|name| unclear(name)));
        self.mention_kept_columns();
        self.report.warnings.append(&mut self.closing);
        Contents { data: self.data, report: self.report }
    }

    pub fn choose(mut self, choices: &Choices) -> Result<Import> {
        let choices = self.resolve(choices.clone())?;
        let is_directed = choices.directed == Some(true);
        let conditions = conditions::parse(choices.r#where.as_deref().unwrap_or_default())?;
        let filters = choices.min_weight.is_some() || !conditions.is_empty();
        let weighs = choices.weighs(&self.data);
        let uses_numbers = weighs || filters || choices.sign_of.is_some();
        if is_directed {
            self.tell_of_arrows(choices.reverse == Some(true));
            self.add_ways_back();
        }
        if uses_numbers || choices.edge_type.is_some() || choices.vertex_type.is_some() {
            self.mention_kept_columns();
        }
        let (mut report, is_empty) = (self.report, self.data.edges.is_empty());
        // A choice that does not fit is mostly the sign of a wrong reading.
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
        report.doubts.extend(self.unclear_commas.iter().find(is_used).map(|name| unclear(name)));
        (report.loops, report.repeats) = (chosen.loops, chosen.repeats);
        report.seems_directed |= chosen.seems_directed;
        report.warnings.extend(chosen.notes);
        if report.directed && !is_directed {
            report.warn("Ignored the direction of the edges.");
        }
        report.undirected &= is_directed || !self.is_way_implied;
        if report.undirected && is_directed {
            report.warn("The file says that its edges have no direction, so each runs both ways.");
        }
        if self.weighted && !uses_numbers {
            report.warn("Ignored the weights of the edges.");
        }
        report.warnings.append(&mut self.closing);
        Ok(Import::new(chosen.data, report))
    }

    fn tell_of_arrows(&mut self, is_reversed: bool) {
        let is_arrow = |&(edge, [from, to]): &(u32, &[u32; 2])| {
            from != to && self.two_way.binary_search(&edge).is_err()
        };
        let example =
            (0..).zip(&self.data.edges).find(is_arrow).filter(|_| !self.report.undirected);
        let Some((_, example)) = example else { return };
        let [tail, head] = if is_reversed { [1, 0] } else { [0, 1] };
        let way = match &self.ends {
            Some(ends) => format!("from {} to {}", ends[tail], ends[head]),
            None if is_reversed => "against the order in the file".into(),
            None => "as the file gives them".into(),
        };
        let [from, to] = [tail, head].map(|end| quote(&self.data.names[example[end] as usize]));
        self.report.arrows = Some(format!("Arrows run {way}, as in {from} → {to}."));
        if let Some(doubt) = self.transpose_doubt.take().filter(|_| !is_reversed) {
            self.report.doubt(doubt, |options| options.transpose = Some(false));
            self.report
                .offer("Let the columns act on the rows", true, |it| it.transpose = Some(true));
        }
    }

    /// Puts an attribute's own name in the place of an alias.
    fn resolve(&mut self, mut choices: Choices) -> Result<Choices> {
        let data = &self.data;
        let meanings = |name: &str, of_edges: bool| {
            let exists = |name: &str| match of_edges {
                true => data.edge_attribute(name).is_ok(),
                false => data.vertex_attribute(name).is_ok(),
            };
            let fits =
                |(alias, own): &&(String, String)| alias == name && !exists(name) && exists(own);
            Vec::from_iter(self.aliases.iter().filter(fits).map(|(_, own)| own.as_str()))
        };
        let mut weights = meanings("weight", true);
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
            if let Some(&own) = meanings(name, of_edges).first() {
                *name = own.into();
            }
        };
        if let Some(name) = &mut choices.vertex_type {
            resolve(name, false);
        }
        for name in [&mut choices.edge_type, &mut choices.weight, &mut choices.sign_of] {
            name.iter_mut().for_each(|name| resolve(name, true));
        }
        if let Some(text) = &mut choices.r#where {
            let mut conditions = conditions::parse(text)?;
            conditions.iter_mut().for_each(|condition| resolve(&mut condition.column, true));
            *text = conditions::to_text(&conditions);
        }
        // Other files' directions count only on request, but our own exports open as they were counted.
        if self.report.directed || self.report.undirected || self.report.states_choices {
            choices.directed.get_or_insert(data.directed);
        }
        Ok(choices)
    }

    fn add_ways_back(&mut self) {
        let data = &mut self.data;
        for edge in self.two_way.drain(..).map(|edge| edge as usize) {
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

fn unclear(name: &str) -> String {
    let name = quote(name);
    format!("The commas in {name} were read as decimal marks. If they mark thousands, remove them.")
}
