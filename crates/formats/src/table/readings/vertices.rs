//! Reads a table with a row for each vertex: on its own, or joined to a network as attributes.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::table::cells::{
    Row, Source, Table, column, comment_of, counts_up, is_missing, is_number, is_numeric, is_total,
    usual_width, values,
};
use crate::table::evidence::{
    columns::Columns,
    header::has_sibling,
    split,
    vertices::{SEARCHED, key_column},
    vocabulary::{Heading, Topic},
};
use crate::{
    ReadError, ReadOptions, Result,
    build::{Attributes, Builder, name_by_labels},
    limits,
    report::{counted, quote},
    text::number,
};
use coremotif_data::columns::{kind_of, state_kind};
use coremotif_data::{Attribute, NetworkData, words::Remarks};

/// How sure it is that a table is meant to describe the vertices. The less sure, the more of them
/// it must name.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Relevance {
    /// The caller gave it as the vertex table.
    Asked,
    /// Its name says so.
    Likely,
    /// It merely lies beside the edges.
    Possible,
}

/// Reads the table as a network without edges.
pub(crate) fn read(table: &Table, columns: &Columns, builder: &mut Builder) -> Result {
    let key = key_column(columns).unwrap_or(0);
    let names: Vec<_> =
        (0..columns.width().min(limits::MAX_ATTRIBUTES)).map(|at| columns.attribute(at)).collect();
    table.each_row(columns.names.is_some().into(), |row| {
        if is_total(row.cell(key)) {
            builder.warn(format!("Skipped the row {}.", quote(row.cell(key))));
            return Ok(());
        }
        let vertex = builder.declare(row.cell(key))?;
        for (at, (name, cell)) in names.iter().zip(&row.cells).enumerate() {
            if at != key {
                builder.vertex_value(vertex, name, cell);
            }
        }
        Ok(())
    })
}

/// Gives the vertices the attributes in a table, and returns notes. An error leaves `data` as it
/// was.
pub(crate) fn join(
    data: &mut NetworkData,
    source: Source,
    relevance: Relevance,
) -> Result<Remarks> {
    let has_marked_names = data.names.iter().any(|name| comment_of(name).is_some());
    let options = ReadOptions { comments: has_marked_names.then_some(false), ..Default::default() };
    let mut table = split::whole(source, &options, &mut Default::default())?;
    let (by_name, by_id) =
        (VertexIndex::new(&data.names), VertexIndex::new(data.ids.as_deref().unwrap_or_default()));
    let mut doubts = Vec::new();
    let (key, known) = find_key(&table, [&by_name, &by_id], relevance, &mut doubts)?;
    drop_titles(&mut table, key, known);
    let has_header = find_header(&mut table, key, known);
    let columns = Columns::new(&table, has_header);
    let mut rows = JoinedRows::read(&table, &columns, key, known, data.names.len())?;
    if 4 * rows.repeated > rows.described {
        return Err(ReadError::new(
            "vertices have several rows each, as they do in a list of edges",
        ));
    }
    // Rows for other vertices are left out if the network's file lists its own, or if the table is
    // of something far larger, such as a genome.
    let lists_vertices = data.positions.is_some() || data.ids.is_some() || data.labels.is_some();
    let is_wider = relevance == Relevance::Possible && rows.others.len() > rows.described;
    let mut notes = rows.notes(data, lists_vertices || data.modes.is_some() || is_wider);
    data.names.append(&mut rows.others);
    let (attributes, _) = rows.attributes.finish(data.names.len());
    for attribute in &mut data.vertex_attributes {
        pad(attribute, data.names.len());
    }
    let is_new = |old: &Attribute| attributes.iter().all(|new| new.name != old.name);
    data.vertex_attributes.retain(is_new);
    for attribute in &attributes {
        let kind = kind_of(attribute, table.delimiter == ';');
        state_kind(&mut data.vertex_kinds, &attribute.name, kind);
    }
    data.vertex_attributes.extend(attributes);
    notes.extend(adopt_labels_and_positions(data));
    Ok(Remarks { notes, doubts })
}

/// Finds a vertex by its name, or by its id.
struct VertexIndex<'d>(FxHashMap<&'d str, u32>);

impl<'d> VertexIndex<'d> {
    fn new(names: &'d [String]) -> Self {
        let numbered = || names.iter().zip(0..);
        let without_point_zero =
            numbered().map(|(name, vertex)| (without_point_zero(name), vertex));
        Self(
            without_point_zero
                .chain(numbered().map(|(name, vertex)| (name.as_str(), vertex)))
                .collect(),
        )
    }

    fn get(&self, cell: &str) -> Option<u32> {
        self.0.get(cell).or_else(|| self.0.get(without_point_zero(cell))).copied()
    }
}

/// Takes the `.0` off a whole number. One missing value makes pandas write a column of ids so.
fn without_point_zero(name: &str) -> &str {
    name.strip_suffix(".0").filter(|it| it.parse::<i64>().is_ok()).unwrap_or(name)
}

/// Finds the column that names most vertices, and says which of the two `lists` it uses. A tie goes
/// to the first.
fn find_key<'k, 'd>(
    table: &Table,
    lists: [&'k VertexIndex<'d>; 2],
    relevance: Relevance,
    doubts: &mut Vec<String>,
) -> Result<(usize, &'k VertexIndex<'d>)> {
    let mut found = vec![[FxHashSet::default(), FxHashSet::default()]; SEARCHED];
    table.each_row(0, |row| {
        for (cell, found) in row.cells.iter().zip(&mut found) {
            for (found, list) in found.iter_mut().zip(lists) {
                found.extend(list.get(cell));
            }
        }
        Ok(())
    })?;
    let counts = found.iter().flatten().map(FxHashSet::len).enumerate();
    let (place, count) =
        counts.max_by_key(|&(place, count)| (count, usize::MAX - place)).unwrap_or_default();
    let tenths = match relevance {
        Relevance::Asked => 0,
        Relevance::Likely => 5,
        Relevance::Possible => 9,
    };
    if count == 0
        || 10 * count < tenths * lists[0].0.values().max().map_or(0, |&last| last as usize + 1)
    {
        let first = table.sample.get(1).or(table.sample.first()).map_or("", |row| row.cell(0));
        let vertex =
            lists[0].0.iter().find(|(_, vertex)| **vertex == 0).map_or("", |(name, _)| name);
        let (first, vertex) = (quote(first), quote(vertex));
        let cause =
            format!("no row names a vertex: the table has {first}, and the network {vertex}");
        return Err(ReadError::new(cause));
    }
    // Any column of whole numbers that all differ names vertices by chance, so its heading decides.
    let (best, list) = (place / 2, place % 2);
    let (top, body) = table.sample.split_at(1);
    let named = |at: usize| found[at][list].len();
    let is_contender = |&at: &usize| {
        2 * named(at) >= count && is_numeric(body, at) && values(body, at).len() == body.len()
    };
    let is_id = |at: usize| matches!(Heading::of(top[0].cell(at)).topic(), Topic::Id | Topic::Kind);
    if !is_contender(&best) {
        return Ok((best, lists[list]));
    }
    let mut contenders = (0..SEARCHED).filter(is_contender);
    let key = contenders
        .clone()
        .max_by_key(|&at| (is_id(at), named(at), usize::MAX - at))
        .unwrap_or(best);
    let is_rival =
        |&at: &usize| 10 * named(at) >= 8 * count && column(body, at).ne(column(body, key));
    if !is_id(key)
        && body.len() > 2
        && let Some(rival) = contenders.find(is_rival)
    {
        let [own, other] = [key, rival].map(|at| match top[0].cell(at) {
            "" => "the column without a heading".into(),
            name if is_number(name) => format!("column {}", at + 1),
            name => quote(name),
        });
        doubts.push(format!(
            "The vertex table was keyed by {own}, but {other} names the vertices too: head the key \
            \"id\"."
        ));
    }
    Ok((key, lists[list]))
}

/// Drops the rows with a single cell at the top. The last one stays if it is R's header for a table
/// with one column beside its key.
fn drop_titles(table: &mut Table, key: usize, known: &VertexIndex) {
    let width = usual_width(&table.sample);
    let is_title =
        |row: &&Row| row.filled().count() < width.min(2) && known.get(row.cell(key)).is_none();
    let titles = table.sample.iter().take_while(is_title).count();
    let lacks_header =
        table.sample.get(titles).is_some_and(|row| known.get(row.cell(key)).is_some());
    table.sample.drain(..titles.saturating_sub((width == 2 && lacks_header).into()));
}

/// Returns whether the table has a header. One that stands in the last comment is made its first
/// row.
fn find_header(table: &mut Table, key: usize, known: &VertexIndex) -> bool {
    let Some((first, body)) = table.sample.split_first() else { return false };
    let is_short = usual_width(body) > first.cells.len();
    let is_like_body = |at: usize| {
        let cell = first.cell(at);
        is_number(cell) && is_numeric(body, at) || column(body, at).any(|it| it == cell)
    };
    if is_short
        || known.get(first.cell(key)).is_none()
            && (Heading::of(first.cell(key)).topic() == Topic::Id
                && !has_sibling(first.cell(key), body, key)
                || !(0..first.width().min(SEARCHED)).any(is_like_body))
    {
        return true;
    }
    let names = table.commented_header();
    table.sample.splice(..0, names.clone());
    names.is_some()
}

/// The attributes in a table's rows, and what did not match the network.
#[derive(Default)]
struct JoinedRows {
    attributes: Attributes,
    /// How many vertices have a row.
    described: usize,
    /// How many rows are for a vertex that had one already.
    repeated: usize,
    /// The names that are not in the network.
    others: Vec<String>,
    first_undescribed: Option<usize>,
    totals: Option<String>,
}

impl JoinedRows {
    fn read(
        table: &Table,
        columns: &Columns,
        key: usize,
        known: &VertexIndex,
        vertices: usize,
    ) -> Result<Self> {
        let mut joined = Self::default();
        // A header that is one name short lacks that of the key.
        let lacks_key = key == 0
            && columns.names.as_ref().is_some_and(|it| it.cells.len() < usual_width(columns.body));
        let name = |at: usize| columns.attribute(at - usize::from(lacks_key));
        let numbers_rows = |at: usize| {
            columns.names.is_some()
                && !lacks_key
                && columns.heading(at).is_empty()
                && counts_up(column(columns.body, at))
        };
        let places = (0..columns.width().min(limits::MAX_ATTRIBUTES))
            .filter(|&at| at != key && !numbers_rows(at));
        let places: Vec<_> = places.map(|at| (at, joined.attributes.column(&name(at)))).collect();
        let (mut has_row, mut others) = (vec![false; vertices], FxHashSet::default());
        table.each_row(columns.names.is_some().into(), |row: &Row| {
            let name = row.cell(key);
            let vertex = match known.get(name).map(|vertex| vertex as usize) {
                Some(vertex) if std::mem::replace(&mut has_row[vertex], true) => {
                    joined.repeated += 1;
                    return Ok(());
                }
                Some(vertex) => vertex,
                None if is_total(name) => {
                    joined.totals = Some(quote(name));
                    return Ok(());
                }
                None if name.is_empty() || is_missing(name) || !others.insert(name.to_owned()) => {
                    return Ok(());
                }
                None => {
                    joined.others.push(name.into());
                    limits::check_vertices((vertices + joined.others.len()) as u64)?;
                    vertices + joined.others.len() - 1
                }
            };
            for &(at, place) in &places {
                joined.attributes.put(place, vertex, row.cell(at));
            }
            Ok(())
        })?;
        joined.described = has_row.iter().filter(|it| **it).count();
        joined.first_undescribed = has_row.iter().position(|it| !it);
        Ok(joined)
    }

    fn notes(&mut self, data: &NetworkData, leaves_others: bool) -> Vec<String> {
        let mut notes = Vec::new();
        let vertices = |count| counted(count, "vertex", "vertices");
        if let Some(first) = self.first_undescribed {
            let (count, first) =
                (vertices(data.names.len() - self.described), quote(&data.names[first]));
            notes.push(format!("The vertex table has no row for {count}, first {first}."));
        }
        notes.extend(
            self.totals.iter().map(|name| format!("Skipped the row {name} of the vertex table.")),
        );
        if self.repeated > 0 {
            let rows = counted(self.repeated, "further row", "further rows");
            notes
                .push(format!("Took each vertex's first row in the vertex table, and not {rows}."));
        }
        if let Some(first) = self.others.first().map(|name| quote(name)) {
            let (verb, count) =
                (if leaves_others { "Left out" } else { "Added" }, vertices(self.others.len()));
            notes.push(format!("{verb} {count} that only the vertex table has, first {first}."));
        }
        if leaves_others {
            self.others.clear();
        }
        notes
    }
}

/// Extends an attribute to new vertices, which get the empty value.
fn pad(attribute: &mut Attribute, vertices: usize) {
    if attribute.codes.len() < vertices {
        let empty = attribute.values.iter().position(String::is_empty).unwrap_or_else(|| {
            attribute.values.push(String::new());
            attribute.values.len() - 1
        });
        attribute.codes.resize(vertices, empty as u32);
    }
}

/// Takes the labels from a column `label`, and the positions from `x` and `y`, as in other formats.
fn adopt_labels_and_positions(data: &mut NetworkData) -> Option<String> {
    if let (None, Ok(x), Ok(y)) =
        (&data.positions, data.vertex_attribute("x"), data.vertex_attribute("y"))
    {
        let position = |vertex| Some([number(x.value(vertex))?, number(y.value(vertex))?]);
        data.positions = (0..data.names.len()).map(position).collect();
    }
    if data.ids.is_some() || data.labels.is_some() {
        return None;
    }
    let labels = data.vertex_attribute("label").ok()?;
    // In data sets for machine learning, `label` is a vertex's class, and has few values.
    if 2 * labels.values.len() <= data.names.len() {
        return None;
    }
    let labels =
        (0..data.names.len()).map(|vertex| (vertex as u32, labels.value(vertex).to_owned()));
    let labels = labels.filter(|(_, label)| !label.is_empty()).collect();
    name_by_labels(data, labels)
}
