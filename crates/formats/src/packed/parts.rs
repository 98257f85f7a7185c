//! Chooses among a workbook's sheets or a zip file's members by what they hold.

use crate::{
    ReadOptions, Result,
    build::Parsed,
    report::{listed, quote},
    table::{Rating, Relevance},
};
use coremotif_data::{NetworkData, words::Remarks};

/// Parts past this many are read only when asked for by name.
const MAX_COMPARED: usize = 256;
/// At most this many other parts are offered, or tried as a table of the vertices.
const MAX_OTHERS: usize = 12;

/// A file with several parts, of which one is read: a workbook or a zip file.
pub(super) trait Parts {
    /// "sheet" or "member".
    const KIND: &str;

    /// Returns the parts' names, in order of preference.
    fn names(&self) -> Vec<String>;
    /// Returns the option by which a caller chooses a part.
    fn option(options: &mut ReadOptions) -> &mut Option<String>;
    /// Rates how much a part looks like a network. Returns `None` if it is empty.
    fn rate(&mut self, part: usize) -> Option<Rating>;
    fn read(&mut self, part: usize, options: &ReadOptions) -> Result<Parsed>;
    /// Joins a part to a network as a table of its vertices.
    fn join(
        &mut self,
        part: usize,
        data: &mut NetworkData,
        relevance: Relevance,
    ) -> Result<Remarks>;
    /// Returns the note that says that one part was read, and the others were not.
    fn note(name: &str, others: usize) -> String;

    fn is_hidden(&self, _part: usize) -> bool {
        false
    }
}

/// What a part's name suggests, from the least promising to the most.
#[derive(Clone, Copy, PartialEq, PartialOrd, Eq, Ord)]
enum Hint {
    Notes,
    Vertices,
    None,
    Edges,
}

impl Hint {
    fn of(name: &str) -> Self {
        let name = name.rsplit('/').next().unwrap_or_default().to_lowercase();
        let words: Vec<_> = name.split(|c: char| !c.is_alphabetic()).collect();
        let has = |stems: &[&str]| stems.iter().any(|stem| name.contains(stem));
        let is_edges = |word: &&str| {
            let stems = ["edge", "link", "interaction", "tie", "arc", "adj"];
            stems.iter().any(|stem| [*stem, &format!("{stem}s")].contains(word))
        };
        if has(&["readme", "licen", "acknowledg", "citation.", "changelog"]) {
            Self::Notes
        } else if words.iter().any(is_edges) || has(&["edgelist"]) {
            Self::Edges
        } else if has(&["node", "vertices", "vertex", "attr"]) {
            Self::Vertices
        } else if has(&["network", "matrix", "edges", "adjacency"]) {
            Self::Edges
        } else {
            Self::None
        }
    }
}

struct Part {
    at: usize,
    rating: Rating,
    hint: Hint,
    is_hidden: bool,
}

impl Part {
    fn is_network(&self) -> bool {
        self.rating.is_convincing() && (self.hint >= Hint::None || self.rating.is_named)
    }

    /// Returns the key by which the parts are sorted. The score counts only among those that are no
    /// networks, since between two networks it does not say which is meant.
    fn rank(&self) -> impl Ord {
        let score = if self.is_network() { 0 } else { self.rating.score as i32 };
        let is_wanted = self.hint > Hint::Notes && self.rating.score.is_finite();
        (is_wanted, !self.is_hidden, self.is_network(), self.rating.is_named, self.hint, score)
    }
}

fn rate<P: Parts>(parts: &mut P, names: &[String]) -> Vec<Part> {
    let part = |(at, name): (usize, &String)| {
        let is_hidden = parts.is_hidden(at);
        Some(Part { at, rating: parts.rate(at)?, hint: Hint::of(name), is_hidden })
    };
    let mut all: Vec<_> = names.iter().enumerate().take(MAX_COMPARED).filter_map(part).collect();
    all.sort_by(|a, b| b.rank().cmp(&a.rank()));
    all
}

fn find<P: Parts>(names: &[String], wanted: &str) -> Result<usize> {
    let is_like = |name: &str| name.to_lowercase() == wanted.to_lowercase();
    let exact = names.iter().position(|name| name == wanted);
    let like =
        || names.iter().position(|name| is_like(name) || name.rsplit('/').take(1).any(is_like));
    exact.or_else(like).ok_or_else(|| {
        let known = listed(names.iter().map(String::as_str));
        fault!("there is no {} {}: the file has {known}", P::KIND, quote(wanted))
    })
}

/// Reads the part that the caller chose or that ranks first, and joins a table of the vertices if
/// another part is one.
pub(super) fn read<P: Parts>(parts: &mut P, options: &ReadOptions) -> Result<Parsed> {
    let names = parts.names();
    if names.is_empty() {
        return Err(fault!("the file has no {}s", P::KIND));
    }
    let asked = P::option(&mut options.clone()).take();
    let asked = asked.map(|wanted| find::<P>(&names, &wanted)).transpose()?;
    let mut others = if names.len() > 1 { rate(parts, &names) } else { Vec::new() };
    let at = asked.or(others.first().map(|best| best.at)).unwrap_or(0);
    let own = others.iter().position(|part| part.at == at).map(|place| others.remove(place));
    let name = &names[at];
    let place = format!("{} {}", P::KIND, quote(name));
    let mut parsed = parts.read(at, options).map_err(|error| error.inside(&place))?;
    if options.vertex_table.is_none() {
        let joined = join_vertices(parts, &names, &others, &mut parsed);
        others.retain(|part| Some(part.at) != joined);
    }
    if asked.is_some() {
        return Ok(parsed);
    }
    let report = &mut parsed.report;
    if !others.is_empty() {
        report.warnings.insert(0, P::note(name, others.len()));
    }
    let stands_out = |other: &Part| {
        own.as_ref().is_some_and(|own| own.is_network() && own.hint > other.hint)
            && !other.rating.is_named
    };
    let is_rival = |other: &Part| other.is_network() && !other.is_hidden && !stands_out(other);
    if let Some(rival) = others.iter().find(|other| is_rival(other)) {
        let doubt =
            format!("Read the {place}, but {} holds a network too.", quote(&names[rival.at]));
        report.doubt(doubt, |options| *P::option(options) = Some(name.clone()));
    }
    let is_offered = |other: &&Part| other.hint > Hint::Notes && other.rating.score.is_finite();
    for other in others.iter().filter(is_offered).take(MAX_OTHERS) {
        let name = &names[other.at];
        report.offer(format!("Read the {} {}", P::KIND, quote(name)), is_rival(other), |options| {
            *options = ReadOptions::default();
            *P::option(options) = Some(name.clone());
        });
    }
    Ok(parsed)
}

/// Looks for a part with a row for each vertex, and returns the one that it took.
fn join_vertices<P: Parts>(
    parts: &mut P,
    names: &[String],
    others: &[Part],
    parsed: &mut Parsed,
) -> Option<usize> {
    let may_be_table = |it: &&Part| !it.is_network() && it.hint > Hint::Notes;
    let mut tables: Vec<_> = others.iter().filter(may_be_table).collect();
    tables.sort_by_key(|part| part.hint);
    tables.into_iter().take(MAX_OTHERS).find_map(|part| {
        let relevance =
            if part.hint == Hint::Vertices { Relevance::Likely } else { Relevance::Possible };
        let notes = parts.join(part.at, &mut parsed.data, relevance).ok()?;
        let name = quote(&names[part.at]);
        parsed
            .final_notes
            .push(format!("Took the {} {name} for a table of the vertices.", P::KIND));
        parsed.add(notes);
        Some(part.at)
    })
}

/// Joins the first part that is a table of the vertices.
pub(super) fn join_any<P: Parts>(
    parts: &mut P,
    data: &mut NetworkData,
    relevance: Relevance,
) -> Result<Remarks> {
    let names = parts.names();
    let mut order: Vec<_> = (0..names.len()).collect();
    order.sort_by_key(|&at| (Hint::of(&names[at]) != Hint::Vertices, at));
    let mut first_error = None;
    for at in order.into_iter().take(MAX_OTHERS) {
        match parts.join(at, data, relevance) {
            Ok(notes) => return Ok(notes),
            Err(error) => first_error = first_error.or(Some(error)),
        }
    }
    Err(first_error.unwrap_or_else(|| fault!("there are no {}s", P::KIND)))
}
