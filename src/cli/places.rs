//! The tables of `roles` and `orbits`, which have a row for each vertex.

use std::io::{self, BufWriter, Write};

use coremotif::{Count, Motif, Orbits, Role, Roles};
use serde::Serialize;

use super::Outcome;
use super::arguments::Common;
use super::table::{Cell, Table};

/// ORCA's format has a line for every number up to the highest, used or not.
const MOST_ORCA_LINES: usize = 100_000_000;

/// A result with the names that its lists go by.
#[derive(Serialize)]
struct Named<'a, T> {
    #[serde(flatten)]
    result: &'a T,
    names: &'a [String],
}

fn print_json(result: &impl Serialize, names: &[String]) -> Outcome {
    let mut out = BufWriter::new(io::stdout().lock());
    serde_json::to_writer(&mut out, &Named { result, names }).map_err(io::Error::from)?;
    writeln!(out)?;
    Ok(out.flush()?)
}

/// A header and a row for each vertex, written as they come, since there can be millions of cells.
fn print_rows(
    delimiter: u8,
    columns: impl Iterator<Item = String>,
    names: &[String],
    rows: impl Iterator<Item = Vec<Count>>,
) -> Outcome {
    let mut out = BufWriter::new(io::stdout().lock());
    let separator = char::from(delimiter);
    write!(out, "vertex")?;
    columns.into_iter().try_for_each(|column| write!(out, "{separator}{column}"))?;
    writeln!(out)?;
    for (name, row) in names.iter().zip(rows) {
        let name = if delimiter == b',' {
            Cell::from(name).csv_field()?
        } else {
            super::table::printable(name)
        };
        write!(out, "{name}")?;
        row.iter().try_for_each(|count| write!(out, "{separator}{count}"))?;
        writeln!(out)?;
    }
    Ok(out.flush()?)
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
    let joined = |role: &Role, separator| {
        Vec::from_iter(role.vertices.iter().map(usize::to_string)).join(separator)
    };
    if common.csv {
        let columns = roles.roles.iter().map(|role| format!("role_{}", joined(role, "_")));
        let row =
            |vertex: usize| roles.roles.iter().map(|role| role.counts[vertex].clone()).collect();
        return print_rows(b',', columns, names, (0..names.len()).map(row));
    }
    let edges =
        Vec::from_iter(motif.info().edges.iter().map(|[a, b]| format!("{a}-{b}"))).join(",");
    let summary = Table::list(&[
        ("motif", (&roles.motif).into()),
        ("edges", (&edges).into()),
        ("copies", if roles.induced { "induced" } else { "not induced" }.into()),
        ("count", (&roles.count).into()),
    ]);
    let leading = roles.roles.iter().flat_map(|role| {
        let mut players =
            Vec::from_iter(role.counts.iter().zip(names).filter(|(count, _)| !count.is_zero()));
        players.sort_by(|a, b| b.0.cmp(a.0));
        let role = Cell::Text(joined(role, ","));
        players
            .into_iter()
            .take(top)
            .map(move |(count, name)| vec![role.clone(), name.into(), count.into()])
    });
    let leading = Table::new(&["role", "vertex", "instances"], leading);
    let text =
        if leading.rows.is_empty() { summary.to_string() } else { format!("{summary}\n{leading}") };
    Ok(io::stdout().write_all(text.as_bytes())?)
}

pub fn print_orbits(orbits: &Orbits, names: &[String], orca: bool, common: &Common) -> Outcome {
    if common.json {
        return print_json(orbits, names);
    }
    if orca {
        return print_as_orca(orbits, names);
    }
    let columns = orbits.orbits.iter().map(|orbit| format!("o{}", orbit.orbit));
    print_rows(if common.csv { b',' } else { b'\t' }, columns, names, orbits.counts.rows())
}

/// Bare counts. Where all names are numbers, line i is the vertex named i, from 0.
fn print_as_orca(orbits: &Orbits, names: &[String]) -> Outcome {
    let number =
        |name: &String| name.parse::<usize>().ok().filter(|number| number.to_string() == *name);
    let numbers: Option<Vec<usize>> = names.iter().map(number).collect();
    let numbers = numbers.unwrap_or_else(|| (0..names.len()).collect());
    let mut lines: Vec<(usize, usize)> = numbers.into_iter().zip(0..).collect();
    lines.sort_unstable();
    if let Some((highest, _)) = lines.last().filter(|&&(highest, _)| highest >= MOST_ORCA_LINES) {
        return Err(format!(
            "--orca would print a line for each number up to {highest}; use --csv"
        )
        .into());
    }
    let (mut out, mut written) = (BufWriter::new(io::stdout().lock()), 0);
    let zeros = vec!["0"; orbits.orbits.len()].join(" ");
    for (line, vertex) in lines {
        (written..line).try_for_each(|_| writeln!(out, "{zeros}"))?;
        for orbit in 0..orbits.orbits.len() {
            write!(
                out,
                "{}{}",
                if orbit > 0 { " " } else { "" },
                orbits.counts.get(vertex, orbit)
            )?;
        }
        writeln!(out)?;
        written = line + 1;
    }
    Ok(out.flush()?)
}
