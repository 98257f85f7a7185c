//! Reads Cytoscape's export of its edge table, which has an edge's ends only in its name: `a (pp)
//! b`.

use crate::table::cells::{Row, Table};
use crate::table::evidence::header;
use crate::{
    Format, Result,
    build::{Builder, IGNORED_COLUMNS},
    report::quote,
};

/// The indices of the columns `name` and `interaction`.
pub(crate) struct EdgeNames {
    name: usize,
    interaction: usize,
}

impl EdgeNames {
    pub fn of(table: &Table) -> Option<Self> {
        let is_list = matches!(table.options.format, None | Some(Format::EdgeList | Format::Xlsx));
        if !is_list || table.options.columns.is_some() {
            return None;
        }
        let [names, first, ..] = &table.sample[..] else { return None };
        let find = |wanted| names.cells.iter().position(|name| name == wanted);
        let columns = Self { name: find("name")?, interaction: find("interaction")? };
        (columns.ends(first).is_some() && !header::is_named(&table.sample)).then_some(columns)
    }

    fn ends<'r>(&self, row: &'r Row) -> Option<(&'r str, &'r str)> {
        row.cell(self.name).split_once(&format!(" ({}) ", row.cell(self.interaction)))
    }

    pub fn read(&self, table: &Table, builder: &mut Builder) -> Result {
        builder.warn(format!(
            "Read each edge from its name, as Cytoscape writes it, and {IGNORED_COLUMNS}"
        ));
        builder.alias("type", "interaction");
        builder.report.oriented = true;
        table.each_row(1, |row| {
            let (from, to) = self.ends(row).ok_or_else(|| {
                row.error(format!(
                    "{} is not of the form \"a (interaction) b\"",
                    quote(row.cell(self.name))
                ))
            })?;
            builder.edge_between(from, to)?;
            let cells = table.sample[0].cells.iter().zip(&row.cells);
            for (name, value) in cells {
                builder.edge_value(name, value);
            }
            Ok(())
        })
    }
}
