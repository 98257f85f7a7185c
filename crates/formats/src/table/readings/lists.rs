//! Reads adjacency lists and SIF.

use crate::table::cells::{Table, has_colons, is_missing_name};
use crate::table::evidence::{columns::Columns, lists::has_series};
use crate::{Result, build::Builder, report::quote};

pub(crate) fn read_adjacency(table: &Table, columns: &Columns, builder: &mut Builder) -> Result {
    builder.lists_both_directions = true;
    let colons = has_colons(columns.body);
    // A survey's table of nominations is padded to one width.
    let is_padded = table.options.missing.unwrap_or(columns.names.is_some());
    builder.report.oriented = has_series(columns);
    table.each_row(columns.names.is_some().into(), |row| {
        let mut names = row.filled().filter(|name| !colons || *name != ":");
        let head = names.next().unwrap_or_default();
        let head = if colons { head.strip_suffix(':').unwrap_or(head) } else { head };
        let vertex = builder.vertex(head)?;
        // After a colon, commas may part the neighbours.
        let neighbours = names.flat_map(|name| name.split(|c| colons && c == ','));
        for name in neighbours.map(str::trim).filter(|name| !name.is_empty()) {
            if is_padded && is_missing_name(name) {
                builder.warn(format!("Took {} for no neighbour.", quote(name)));
            } else {
                let neighbour = builder.vertex(name)?;
                builder.edge(vertex, neighbour)?;
            }
        }
        Ok(())
    })
}

pub(crate) fn read_sif(table: &Table, columns: &Columns, builder: &mut Builder) -> Result {
    for alias in ["type", "2", columns.heading(1)] {
        builder.alias(alias, "interaction");
    }
    builder.report.oriented = true;
    table.each_row(columns.names.is_some().into(), |row| {
        let mut names = row.filled();
        let vertex = builder.vertex(names.next().unwrap_or_default())?;
        let Some(kind) = names.next() else { return Ok(()) };
        if names.next().is_none() {
            let kind = quote(kind);
            return Err(row.error(format!("no vertex follows the type of interaction, {kind}")));
        }
        row.filled().skip(2).try_for_each(|name| {
            let other = builder.vertex(name)?;
            builder.edge(vertex, other)?;
            builder.edge_value("interaction", kind);
            Ok(())
        })
    })
}
