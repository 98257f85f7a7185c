//! Weighs whether a table's first row is a header or data.

use super::{
    header::{are_roles, has_sibling, is_named, is_unlike_body, marks_ends},
    vocabulary::Heading,
};
use crate::Column;
use crate::table::cells::{Row, Table, column, is_missing, is_number, is_numeric, recurs, share};

/// The evidence that the first row is a header, on the scale of the readings' scores.
#[derive(Clone, Copy)]
pub(crate) struct HeaderOdds {
    pub score: f32,
    /// The user should be told how the row was read.
    pub is_worth_a_note: bool,
}

impl HeaderOdds {
    pub fn is_header(self) -> bool {
        self.score > 0.
    }
}

/// Tries the signs of a header in turn, from the surest to the weakest.
pub(crate) fn odds(table: &Table) -> HeaderOdds {
    let (options, rows) = (table.options, &table.sample[..]);
    let sure = |is_header| HeaderOdds {
        score: if is_header { 12. } else { -12. },
        is_worth_a_note: false,
    };
    let likely = |score| HeaderOdds { score, is_worth_a_note: true };
    let [first, body @ ..] = rows else { return sure(false) };
    if let Some(header) = options.header {
        return sure(header);
    }
    let by_name = options.columns.iter().flatten().any(|it| matches!(it, Column::Name(_)));
    let has_proof = !body.is_empty() || are_roles(first.cell(0), first.cell(1));
    if by_name || is_named(rows) && has_proof && !recurs(first, body) {
        return sure(true);
    }
    let is_familiar =
        || first.width() > 1 && first.filled().all(|it| Heading::of(it).is_familiar());
    let has_only_marked_rows = body.is_empty() && table.source.text.contains("\n#");
    if is_named(rows)
        || is_unlike_body(rows)
        || marks_ends(rows) && !body.is_empty()
        || has_only_marked_rows && is_familiar()
    {
        return likely(6.);
    }
    // A word above a column of numbers hints at a header, even in a row that has numbers too.
    let is_out_of_place = |at: usize| {
        let cell = first.cell(at);
        !cell.is_empty() && !is_number(cell) && !is_missing(cell) && is_numeric(body, at)
    };
    if body.len() > 5 && first.filled().any(is_number) && (0..3).any(is_out_of_place) {
        return likely(1.);
    }
    let repeats_a_name =
        |row: &Row| row.filled().any(|cell| first.filled().take(2).any(|it| it == cell));
    let are_names_unique = || {
        !body.iter().any(repeats_a_name)
            && !table.rest.clone().flatten().any(|row| repeats_a_name(&row))
    };
    if body.is_empty() || first.width() < 2 || first.filled().any(is_number) || !are_names_unique()
    {
        return sure(false);
    }
    likely(by_spelling(first, body))
}

/// Scores a first row whose names occur nowhere else. A header is also spelt unlike its columns.
pub(crate) fn by_spelling(first: &Row, body: &[Row]) -> f32 {
    let strength = share(body.len().saturating_sub(2), 4).min(1.);
    let spelling = (0..first.width().min(4)).map(|at| {
        let own = Spelling::of(first.cell(at));
        let alike =
            share(column(body, at).filter(|it| Spelling::of(it) == own).count(), body.len());
        let familiar =
            Heading::of(first.cell(at)).is_familiar() && !has_sibling(first.cell(at), body, at);
        if first.cell(at).is_empty() {
            0.
        } else if alike < 0.03 {
            strength * (1.5 + f32::from(familiar))
        } else if familiar {
            strength * 1.5
        } else if own.has_digits || column(body, at).any(|it| it == first.cell(at)) {
            -2.
        } else {
            0.
        }
    });
    spelling.sum::<f32>() - 0.5
}

/// The features of spelling that names of one kind have in common.
#[derive(PartialEq)]
struct Spelling {
    has_digits: bool,
    has_lowercase: bool,
    starts_lowercase: bool,
    has_spaces: bool,
}

impl Spelling {
    fn of(cell: &str) -> Self {
        Self {
            has_digits: cell.contains(char::is_numeric),
            has_lowercase: cell.contains(char::is_lowercase),
            starts_lowercase: cell.starts_with(char::is_lowercase),
            has_spaces: cell.contains(' '),
        }
    }
}
