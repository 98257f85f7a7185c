//! Whether the two columns of an edge list are one kind of vertex or two, and run one way.

use super::{Table, columns::Columns, evidence::is_numeric, header, vocabulary::Heading};
use crate::formats::{Result, build::Builder};

/// From this many edges on, it is no chance if the two columns share no name.
const MANY_EDGES: usize = 30;

pub(super) struct Sides {
    names: [String; 2],
    /// Each column has its own vertices, even where their names are the same.
    are_apart: bool,
    /// KONECT numbers the two sides separately, so the side stays in a vertex's name.
    is_konect: bool,
    /// The header names two kinds, such as plants and pollinators.
    has_two_kinds: bool,
    /// For each vertex, a bit for each column that it has stood in.
    seen: Vec<u8>,
}

impl Sides {
    pub fn new(table: &Table, columns: &Columns, builder: &mut Builder) -> Self {
        let [from, to] = columns.ends.map(|at| Heading::of(columns.heading(at)));
        let is_konect = table.konect() == Some("bip") && table.options.two_mode != Some(false);
        let headings = columns.ends.map(|at| columns.heading(at));
        let is_one_way =
            from.leads_to(&to) == Some(true) || header::are_roles_of_any_kind(headings);
        builder.report.oriented = is_one_way;
        let has_two_kinds = !is_one_way
            && from
                .kind()
                .zip(to.kind())
                .is_some_and(|(a, b)| a != b && ![a, b].iter().any(|it| header::is_companion(it)));
        let is_unnamed = headings.contains(&"") || headings[0] == headings[1];
        let names = if is_unnamed { ["left", "right"] } else { headings }.map(String::from);
        let are_apart = is_konect || table.options.two_mode == Some(true);
        Self { names, are_apart, is_konect, has_two_kinds, seen: Vec::new() }
    }

    /// The vertex of a name in the first (0) or the second (1) column.
    pub fn vertex(&mut self, side: usize, name: &str, builder: &mut Builder) -> Result<u32> {
        let vertex = match self.are_apart {
            true => builder.vertex(&format!("{} {name}", self.names[side]))?,
            false => builder.vertex(name)?,
        };
        if self.seen.len() <= vertex as usize {
            self.seen.resize(vertex as usize + 1, 0);
            if self.are_apart && !self.is_konect {
                builder.label(vertex, name);
            }
        }
        self.seen[vertex as usize] |= 1 << side;
        Ok(vertex)
    }

    pub fn report(&self, table: &Table, columns: &Columns, builder: &mut Builder) {
        let count = |bits| self.seen.iter().filter(|&&seen| seen == bits).count();
        let are_disjoint = count(3) == 0 && count(1) > 1 && count(2) > 1;
        let is_open = table.options.two_mode.is_none();
        let ends = columns.describe(columns.ends);
        let offer = |builder: &mut Builder, rival| {
            builder
                .report
                .offer("Read it as two kinds of vertex", rival, |it| it.two_mode = Some(true))
        };
        if self.is_konect {
            builder.warn("The file is marked as bipartite, so each column has its own vertices.");
        }
        if self.are_apart || is_open && self.has_two_kinds && are_disjoint {
            for (vertex, &seen) in (0..).zip(&self.seen).filter(|(_, seen)| **seen > 0) {
                builder.side(vertex, &self.names[usize::from(seen == 2)]);
            }
        } else if !is_open {
        } else if self.has_two_kinds
            && count(3) > 0
            && columns.ends.iter().all(|&at| is_numeric(columns.body, at))
        {
            let doubt = format!(
                "A number in {ends} was read as one vertex, but each column may count its own."
            );
            builder.report.doubt(doubt, |options| options.two_mode = Some(false));
            offer(builder, true);
        } else if are_disjoint && builder.edge_count() >= MANY_EDGES.max(self.seen.len()) {
            builder.warn(format!(
                "No name stands in both {ends}. If they are two kinds of vertex, say so, or random networks will mix them."
            ));
            offer(builder, false);
        }
    }
}
