//! Reads the other columns of an edge list, as attributes of the edges or of their ends.

use crate::table::cells::{Row, column, is_numeric};
use crate::table::evidence::{
    columns::{Columns, is_weight_name},
    header::plain,
    vocabulary::Heading,
};
use crate::{
    build::{Builder, Direction, Parsed},
    limits::MAX_ATTRIBUTES,
    report::quote,
    text::number,
};
use coremotif_data::{Attribute, NetworkData, words::loosely};

/// Pairs that describe the two ends are looked for among this many columns.
const SEARCHED: usize = 24;

#[derive(Default)]
pub(crate) struct Extras {
    /// For each column, its index in the table and its index among the attributes.
    places: Vec<(usize, usize)>,
    /// The column of the weights.
    pub weight: Option<usize>,
    /// The column that says of each edge whether it is directed, as Gephi's `Type` does.
    direction: Option<usize>,
}

impl Extras {
    pub fn new(columns: &Columns, builder: &mut Builder) -> Self {
        let body = columns.body;
        let after = columns.ends[0].max(columns.ends[1]) + 1;
        let all = (0..columns.width().max(after + 1)).filter(|&at| columns.is_extra(at));
        let all: Vec<_> = all.take(MAX_ATTRIBUTES + 1).collect();
        let weight = match &columns.names {
            Some(_) => {
                let named = all.iter().copied().filter(|&at| is_weight_name(columns.heading(at)));
                named.min_by_key(|&at| !is_numeric(body, at))
            }
            None => Some(after).filter(|&at| is_numeric(body, at)),
        };
        builder.weighted = weight.is_some();
        let states_direction = |&at: &usize| {
            let is_flag = ["directed", "isdirected"].contains(&&*plain(columns.heading(at)));
            let is_direction = |cell: &&str| {
                Direction::named(&loosely(cell)).is_some() && (is_flag || cell.len() > 5)
            };
            let (directions, cells) =
                (column(body, at).filter(is_direction).count(), column(body, at).count());
            directions > 0 && (directions == cells || is_flag && 2 * directions > cells)
        };
        // Our exports add `directed`, which overrules what another column said in the first file.
        let direction = all
            .iter()
            .copied()
            .filter(states_direction)
            .min_by_key(|&at| columns.heading(at) != "directed");
        let mut extras = Self { places: Vec::new(), weight, direction };
        for &at in &all {
            let name = columns.attribute(at);
            builder.alias(&(at + 1).to_string(), &name);
            extras.places.push((at, builder.edge_attributes.column(&name)));
        }
        let is_rival = |&&at: &&usize| {
            Some(at) > weight && is_weight_name(columns.heading(at)) && is_numeric(body, at)
        };
        for &at in weight.iter().chain(all.iter().filter(is_rival)) {
            builder.alias("weight", &columns.attribute(at));
        }
        // Without a header, the last column is where FANMOD and mfinder have an edge's colour.
        let mut filled = all.iter().filter(|&&at| column(body, at).next().is_some());
        let words = filled.clone().find(|&&at| !is_numeric(body, at));
        if let (None, Some(&at)) = (&columns.names, words.or(filled.next_back())) {
            for alias in ["type", "color"] {
                builder.alias(alias, &columns.attribute(at));
            }
        }
        extras
    }

    /// Gives the last edge the attributes and the direction in its row.
    pub fn describe_edge(&self, row: &Row, builder: &mut Builder) {
        let edge = builder.edge_count() - 1;
        for &(at, place) in self.places.iter().take_while(|(at, _)| *at < row.cells.len()) {
            match dictionary(row.cell(at)) {
                Some(pairs) => pairs.for_each(|(name, value)| builder.edge_value(name, value)),
                None => builder.edge_attributes.put(place, edge, row.cell(at)),
            }
        }
        builder.edge_direction(self.direction.and_then(|at| {
            Direction::named(row.cell(at)).or_else(|| Direction::named(&loosely(row.cell(at))))
        }));
    }
}

/// Parses the attributes that networkx writes as `{'weight': 2, 'kind': 'x'}`.
fn dictionary(cell: &str) -> Option<impl Iterator<Item = (&str, &str)>> {
    let inside = cell.strip_prefix('{')?.strip_suffix('}')?;
    let pairs = inside.split(", '").filter_map(|pair| pair.split_once("': "));
    let pairs = pairs.map(|(name, value)| {
        let bare = value.strip_prefix("np.").and_then(|it| it.split_once('(')?.1.strip_suffix(')'));
        (name.trim_start_matches('\''), bare.unwrap_or(value).trim_matches(['\'', '"']))
    });
    (inside.is_empty() || inside.starts_with('\'')).then_some(pairs)
}

/// Turns pairs of columns into attributes of the vertices, such as FANMOD's colours. A pair
/// qualifies if each vertex always has the same value: in the first column where it is the source,
/// and in the second where it is the target.
pub(crate) fn find_vertex_attributes(parsed: &mut Parsed) {
    let data = &parsed.data;
    let columns = &data.edge_attributes[..data.edge_attributes.len().min(SEARCHED)];
    let mut taken: Vec<(Attribute, [String; 2])> = Vec::new();
    let mut is_used = vec![false; columns.len()];
    for (a, b) in (0..columns.len()).flat_map(|a| (0..columns.len()).map(move |b| (a, b))) {
        let (from, to) = (&columns[a], &columns[b]);
        let are_unnamed = number(&from.name).is_some();
        let (own, other) = (Heading::of(&from.name), Heading::of(&to.name));
        let is_pair = if are_unnamed { a + 1 == b } else { own.leads_to(&other).is_some() };
        if a == b || is_used[a] || is_used[b] || !is_pair {
            continue;
        }
        let name = match own.stem(&other) {
            stem if !stem.is_empty() && !are_unnamed => stem,
            _ if from.values.iter().all(|it| number(it).is_some()) => "color".into(),
            _ => "type".into(),
        };
        let is_new =
            data.vertex_attribute(&name).is_err() && taken.iter().all(|it| it.0.name != name);
        if is_new
            && let Some(values) = values_by_vertex(data, [from, to])
            && values.iter().any(|value| *value != values[0])
        {
            taken.push((Attribute::new(&name, values), [from, to].map(|it| it.name.clone())));
            is_used[a] = true;
            is_used[b] = true;
        }
    }
    for (attribute, [from, to]) in taken {
        let (name, first, second) = (quote(&attribute.name), quote(&from), quote(&to));
        parsed
            .final_notes
            .push(format!("The columns {first} and {second} give the vertex attribute {name}."));
        let aliases = [from, to, "type".into(), "color".into()];
        parsed.aliases.extend(aliases.map(|alias| (alias, attribute.name.clone())));
        parsed.data.vertex_attributes.push(attribute);
    }
}

/// Returns each vertex's value in two columns, or `None` if some vertex has two values or no vertex
/// occurs twice.
fn values_by_vertex<'d>(data: &NetworkData, columns: [&'d Attribute; 2]) -> Option<Vec<&'d str>> {
    let mut values = vec![None; data.names.len()];
    let mut confirmed = 0;
    for (edge, ends) in data.edges.iter().enumerate() {
        for (&end, column) in ends.iter().zip(columns) {
            match values[end as usize].replace(column.value(edge)) {
                Some(known) if known != column.value(edge) => return None,
                known => confirmed += usize::from(known.is_some()),
            }
        }
    }
    (confirmed > 0).then(|| values.into_iter().map(Option::unwrap_or_default).collect())
}
