//! Decides whether the two columns of an edge list hold one kind of vertex or two, and whether
//! their headings suggest a direction.

use crate::table::cells::{Table, is_numeric};
use crate::table::evidence::{columns::Columns, header, vocabulary::Heading};
use crate::{
    Result,
    build::{Builder, Direction},
};

/// From this many edges on, it is no chance if the two columns share no name.
const MANY_EDGES: usize = 30;

/// Adds the vertices of an edge list, and keeps track of the column that each stands in.
pub(crate) struct Sides {
    names: [String; 2],
    /// Each column has its own vertices, even where their names are the same.
    are_apart: bool,
    /// KONECT numbers the two sides separately, so the side stays in a vertex's name.
    is_konect: bool,
    /// The header names two kinds, such as plants and pollinators.
    has_two_kinds: bool,
    /// The two headings are words that do not form a pair, such as `InvoiceId` and `TrackId`.
    are_unrelated: bool,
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
        let letters = headings.map(|it| header::plain(it).replace(char::is_numeric, ""));
        let are_unrelated = letters.iter().all(|it| it.len() > 2)
            && letters[0] != letters[1]
            && !is_one_way
            && from.leads_to(&to).or(to.leads_to(&from)).is_none()
            && ![&from, &to].iter().any(|it| it.kind().is_some_and(header::is_companion));
        let is_unnamed = headings.contains(&"") || headings[0] == headings[1];
        let names = if is_unnamed { ["left", "right"] } else { headings }.map(String::from);
        let are_apart = is_konect || table.options.two_mode == Some(true);
        Self { names, are_apart, is_konect, has_two_kinds, are_unrelated, seen: Vec::new() }
    }

    /// Returns the vertex of a name in the first (0) or the second (1) column.
    pub fn vertex(&mut self, side: usize, name: &str, builder: &mut Builder) -> Result<u32> {
        let vertex = if self.are_apart {
            builder.vertex(&format!("{} {name}", self.names[side]))?
        } else {
            builder.vertex(name)?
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

    /// How many vertices stand only in the first column, only in the second, and in both.
    fn counts(&self) -> [usize; 3] {
        [1, 2, 3].map(|bits| self.seen.iter().filter(|&&seen| seen == bits).count())
    }

    /// How many pairs of vertices the columns could join.
    pub fn possible_pairs(&self) -> u64 {
        match self.counts().map(|count| count as u64) {
            // A star joins all pairs across its sides, and yet is no list of all pairs.
            [first, second, 0] if first.min(second) < 3 => 0,
            [first, second, 0] => first * second,
            counts => counts.iter().sum::<u64>() * (counts.iter().sum::<u64>() - 1) / 2,
        }
    }

    /// Whether each column counts from 0 or 1 without a gap, and one runs further than the other,
    /// as the users and the items of a table of ratings do.
    fn are_numbered_apart(&self, builder: &Builder) -> bool {
        let [first, second, both] = self.counts();
        let start = usize::from(builder.find("0").is_none());
        let is_in_both = |id: usize| {
            builder.find(&id.to_string()).is_some_and(|it| self.seen.get(it as usize) == Some(&3))
        };
        first.min(second) == 0
            && both >= 10
            && 5 * first.max(second) > both
            && (start..start + both).all(is_in_both)
    }

    /// Marks the two sides if there clearly are two, and raises a doubt or a warning if there may
    /// be.
    pub fn report(&self, table: &Table, columns: &Columns, builder: &mut Builder) {
        let [first, second, both] = self.counts();
        let are_disjoint = both == 0 && first > 1 && second > 1;
        let was_guessed = table.options.two_mode.is_none();
        if self.is_konect {
            builder.warn("The file is marked as bipartite, so each column has its own vertices.");
        }
        if self.are_apart || was_guessed && self.has_two_kinds && are_disjoint {
            for (vertex, &seen) in (0..).zip(&self.seen).filter(|(_, seen)| **seen > 0) {
                builder.side(vertex, &self.names[usize::from(seen == 2)]);
            }
            return;
        }
        let ends = columns.describe(columns.ends);
        let are_numbers = columns.ends.iter().all(|&at| is_numeric(columns.body, at));
        let is_unlabelled = !columns.are_named && builder.direction == Direction::Unspecified;
        let may_clash =
            self.are_unrelated && both > 0 || is_unlabelled && self.are_numbered_apart(builder);
        let is_doubtful = was_guessed && are_numbers && may_clash;
        if is_doubtful {
            let taken = format!("A number in {ends} was read as one vertex");
            let doubt = format!("{taken}, but each column may count its own.");
            builder.report.doubt(doubt, |options| options.two_mode = Some(false));
        } else if was_guessed
            && are_disjoint
            && builder.edge_count() >= MANY_EDGES.max(self.seen.len())
        {
            let advice =
                "If they are two kinds of vertex, say so, or random networks will mix them.";
            builder.warn(format!("No name stands in both {ends}. {advice}"));
        } else {
            return;
        }
        builder.report.offer("Read it as two kinds of vertex", is_doubtful, |options| {
            options.two_mode = Some(true)
        });
    }
}
