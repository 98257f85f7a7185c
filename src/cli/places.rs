//! The tables of `roles` and `orbits`, which have a row for each vertex.

use std::io::{self, BufWriter, Write};

use coremotif::{Count, Orbits};
use serde::Serialize;

use super::Outcome;
use super::arguments::Common;
use super::table::Cell;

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
