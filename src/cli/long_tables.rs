//! The tables that have a row for each vertex, edge or instance. They are written as they come,
//! since they may not fit in memory as text.

use std::io::{self, BufWriter, Write};

use coremotif::{Count, EdgeRoles, InstanceList, Motif, Orbits, Positions, Role, Roles};
use serde::Serialize;

use super::arguments::Common;
use super::messages::{Outcome, printable};
use super::motif_text::{as_edges, for_people};
use super::table::{Cell, ExcelHazards, Table};

/// ORCA's format has a line for every number up to the highest, used or not.
const MOST_ORCA_LINES: usize = 100_000_000;

/// A result together with the names of the vertices that its lists go by.
#[derive(Serialize)]
struct WithNames<'a, T> {
    #[serde(flatten)]
    result: &'a T,
    names: &'a [String],
}

fn print_json(result: &impl Serialize, names: &[String]) -> Outcome {
    let mut out = BufWriter::new(io::stdout().lock());
    serde_json::to_writer(&mut out, &WithNames { result, names }).map_err(io::Error::from)?;
    writeln!(out)?;
    Ok(out.flush()?)
}

/// A text as it stands between commas, with `--csv`, or else between tabs.
fn field(text: &str, common: &Common) -> String {
    Cell::Text(if common.csv { text.into() } else { printable(text) }).field()
}

fn fields(texts: impl IntoIterator<Item: AsRef<str>>, common: &Common) -> Vec<String> {
    texts.into_iter().map(|text| field(text.as_ref(), common)).collect()
}

fn separator(common: &Common) -> &'static str {
    if common.csv { "," } else { "\t" }
}

/// A row of a table of counts. It has a cell for each of these, in this order.
struct CountRow<'a> {
    vertices: Vec<usize>,
    counts: Vec<Count>,
    texts: &'a [String],
}

fn print_rows<'a>(
    header: Vec<String>,
    rows: impl Iterator<Item = CountRow<'a>>,
    names: &[String],
    common: &Common,
) -> Outcome {
    let mut out = BufWriter::new(io::stdout().lock());
    let separator = separator(common);
    let names = fields(names, common);
    let mut hazards = ExcelHazards::default();
    writeln!(out, "{}", fields(header, common).join(separator))?;
    let mut digits = Vec::new();
    for CountRow { vertices, counts, texts } in rows {
        for (column, vertex) in vertices.into_iter().enumerate() {
            hazards.check(names[vertex].as_bytes());
            write!(out, "{}{}", if column == 0 { "" } else { separator }, names[vertex])?;
        }
        for count in counts {
            digits.clear();
            write!(digits, "{count}")?;
            hazards.check(&digits);
            out.write_all(separator.as_bytes())?;
            out.write_all(&digits)?;
        }
        for text in texts {
            write!(out, "{separator}{}", field(text, common))?;
        }
        writeln!(out)?;
    }
    out.flush()?;
    if common.csv {
        hazards.tell();
    }
    Ok(())
}

/// A row for each vertex, with its `counts` under `columns`, and then the same `texts` in every row.
fn print_by_vertex(
    columns: impl Iterator<Item = String>,
    counts: impl Fn(usize) -> Vec<Count>,
    texts: &[String],
    names: &[String],
    common: &Common,
) -> Outcome {
    let header = ["vertex".into()].into_iter().chain(columns).collect();
    let row = |vertex| CountRow { vertices: vec![vertex], counts: counts(vertex), texts };
    print_rows(header, (0..names.len()).map(row), names, common)
}

/// What stands before, between and after the cells of one row.
struct RowSyntax {
    start: &'static str,
    between: &'static str,
    end: String,
}

pub fn print_list(
    mut list: InstanceList,
    motif: &Motif,
    names: &[String],
    common: &Common,
) -> Outcome {
    // A cell is the number of a vertex or of a word, so each of those is escaped only once.
    let texts = names.iter().chain(&list.words);
    let texts = if common.json {
        texts.map(serde_json::to_string).collect::<Result<_, _>>()?
    } else {
        fields(texts, common)
    };
    let header = fields(&list.columns, common).join(separator(common));
    let mut out = io::stdout().lock();
    let syntax = if common.json {
        RowSyntax { start: "[", between: ",", end: "]\n".into() }
    } else if common.csv {
        writeln!(out, "{header},motif")?;
        let end = format!(",{}\n", field(&as_edges(motif), common));
        RowSyntax { start: "", between: ",", end }
    } else {
        writeln!(out, "{header}")?;
        RowSyntax { start: "", between: "\t", end: "\n".into() }
    };
    let mut lines = String::new();
    while let Some(cells) = list.next_rows() {
        for row in cells.chunks(list.columns.len()) {
            for (column, &cell) in row.iter().enumerate() {
                lines.push_str(if column == 0 { syntax.start } else { syntax.between });
                lines.push_str(&texts[cell as usize]);
            }
            lines.push_str(&syntax.end);
        }
        out.write_all(lines.as_bytes())?;
        lines.clear();
    }
    Ok(out.flush()?)
}

pub fn print_positions(positions: &Positions, names: &[String], common: &Common) -> Outcome {
    if common.json {
        return print_json(positions, names);
    }
    let columns = positions.roles.iter().map(|role| format!("{} in {}", role.name, role.motif));
    let counts =
        |vertex: usize| positions.roles.iter().map(|role| role.counts[vertex].clone()).collect();
    print_by_vertex(columns, counts, &[], names, common)
}

/// A row for each joined pair, or with `by_edge` for each arrow and each type of edge.
pub fn print_edge_roles(
    roles: &EdgeRoles,
    motif: &Motif,
    names: &[String],
    by_edge: bool,
    common: &Common,
) -> Outcome {
    if common.json {
        return print_json(roles, names);
    }
    let motif = as_edges(motif);
    let mut header = Vec::from(["source", "target", "total"].map(String::from));
    header.extend(roles.roles.iter().map(|role| format!("{} in {motif}", role.name)));
    // Without directions and types, the pairs are the edges.
    let (ends, types, columns) = match &roles.by_edge {
        Some(edges) if by_edge => {
            let columns = [&edges.total].into_iter().chain(&edges.roles);
            (&edges.ends, edges.types.as_deref(), Vec::from_iter(columns))
        }
        _ => {
            let columns = [&roles.total].into_iter().chain(roles.roles.iter().map(|it| &it.counts));
            (&roles.pairs, None, Vec::from_iter(columns))
        }
    };
    if types.is_some() {
        header.push("type".into());
    }
    let rows = ends.chunks(2).enumerate().map(|(row, ends)| CountRow {
        vertices: ends.iter().map(|&end| end as usize).collect(),
        counts: columns.iter().map(|counts| counts[row].clone()).collect(),
        texts: types.map_or(&[], |types| &types[row..=row]),
    });
    print_rows(header, rows, names, common)
}

/// The numbers of the motif's vertices that play a role.
fn role_vertices(role: &Role, separator: &str) -> String {
    Vec::from_iter(role.vertices.iter().map(usize::to_string)).join(separator)
}

pub fn print_roles(
    roles: &Roles,
    motif: &Motif,
    names: &[String],
    top: usize,
    common: &Common,
) -> Outcome {
    if common.json {
        return print_json(roles, names);
    }
    if !common.csv {
        return print_leading_vertices(roles, motif, names, top);
    }
    let headings = |prefix: &'static str| {
        roles.roles.iter().map(move |role| format!("{prefix}_{}", role_vertices(role, "_")))
    };
    let columns = headings("role").chain(["motif".into()]).chain(headings("name"));
    let counts =
        |vertex: usize| roles.roles.iter().map(|role| role.counts[vertex].clone()).collect();
    let mut texts = vec![as_edges(motif)];
    texts.extend(roles.roles.iter().map(|role| role.name.clone()));
    print_by_vertex(columns, counts, &texts, names, common)
}

/// For each role, the `top` vertices that play it most often.
fn print_leading_vertices(roles: &Roles, motif: &Motif, names: &[String], top: usize) -> Outcome {
    let edges = Vec::from_iter(motif.info().edges.iter().map(|[a, b]| format!("{a}-{b}")));
    let summary = Table::list(&[
        ("motif", Cell::Text(for_people(&roles.motif))),
        ("edges", Cell::Text(edges.join(","))),
        ("copies", if roles.induced { "induced" } else { "not induced" }.into()),
        ("count", (&roles.count).into()),
    ]);
    let mut leading = Table::new(&["role", "vertex", "instances"], []);
    for role in &roles.roles {
        let mut players = Vec::from_iter(role.counts.iter().zip(names));
        players.retain(|(count, _)| !count.is_zero());
        players.sort_by(|a, b| b.0.cmp(a.0));
        for (count, name) in players.into_iter().take(top) {
            leading.rows.push(vec![
                Cell::Text(role_vertices(role, ",")),
                name.into(),
                count.into(),
            ]);
        }
    }
    let mut out = io::stdout();
    write!(out, "{summary}")?;
    if !leading.rows.is_empty() {
        write!(out, "\n{leading}")?;
    }
    Ok(())
}

pub fn print_orbits(orbits: &Orbits, names: &[String], orca: bool, common: &Common) -> Outcome {
    if common.json {
        return print_json(orbits, names);
    }
    if orca {
        return print_as_orca(orbits, names);
    }
    let columns = orbits.orbits.iter().map(|orbit| format!("o{}", orbit.orbit));
    let counts =
        |vertex| (0..orbits.orbits.len()).map(|orbit| orbits.counts.get(vertex, orbit)).collect();
    print_by_vertex(columns, counts, &[], names, common)
}

/// Bare counts. Where all names are numbers, line i is the vertex named i, from 0.
fn print_as_orca(orbits: &Orbits, names: &[String]) -> Outcome {
    let number =
        |name: &String| name.parse::<usize>().ok().filter(|number| number.to_string() == *name);
    let numbers: Option<Vec<usize>> = names.iter().map(number).collect();
    let numbers = numbers.unwrap_or_else(|| (0..names.len()).collect());
    let mut lines_and_vertices: Vec<(usize, usize)> = numbers.into_iter().zip(0..).collect();
    lines_and_vertices.sort_unstable();
    if let Some(&(highest, _)) = lines_and_vertices.last()
        && highest >= MOST_ORCA_LINES
    {
        let refusal =
            format!("--orca would print a line for each number up to {highest}; use --csv");
        return Err(refusal.into());
    }
    let mut out = BufWriter::new(io::stdout().lock());
    let zeros = vec!["0"; orbits.orbits.len()].join(" ");
    let mut lines_written = 0;
    for (line, vertex) in lines_and_vertices {
        for _ in lines_written..line {
            writeln!(out, "{zeros}")?;
        }
        for orbit in 0..orbits.orbits.len() {
            let space = if orbit > 0 { " " } else { "" };
            write!(out, "{space}{}", orbits.counts.get(vertex, orbit))?;
        }
        writeln!(out)?;
        lines_written = line + 1;
    }
    Ok(out.flush()?)
}
