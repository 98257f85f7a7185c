//! Tells a header from an edge, and finds the columns that it names as an edge's ends.

use super::vocabulary::{Heading, Topic};
use crate::table::cells::{
    Row, column, counts_up, is_missing, is_number, is_numeric, recurs, usual_width,
};
use coremotif_data::words::is_one_of;

/// Only this many columns are searched for pairs, which keeps the search quick in a wide table.
const MAX_COLUMNS: usize = 64;
/// A header is looked for under at most this many rows of titles.
pub(crate) const MAX_TITLES: usize = 30;

/// Pairs of words for the source and the target of an edge, the surest first.
const ROLES: &[(&[&str], &[&str])] = &[
    (
        &["source", "src", "origin", "regulator", "tf"],
        &["target", "dst", "dest", "destination", "tgt", "trg"],
    ),
    (&["from"], &["to"]),
    (&["bait", "predator"], &["prey"]),
    (&["sender"], &["receiver", "recipient"]),
    (&["ego"], &["alter"]),
    (&["citing"], &["cited"]),
    (&["follower"], &["followee", "followed"]),
    (&["ligand"], &["receptor"]),
];

/// Words for a vertex.
const NOUNS: &str = "actor author character child city friend gene id interactor item \
    label movie name neighbor neighbour neuron node parent participant partner person \
    protein species symbol user vertex";

/// What R, pandas and Excel call columns that were given no name, before the number.
const PLACEHOLDERS: &[&str] = &["v", "x", "var", "col", "column"];

/// Reduces a heading to its letters and digits, in lower case.
pub(crate) fn plain(name: &str) -> String {
    name.chars().take(100).filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}

fn has_noun(name: &str) -> bool {
    NOUNS.split(' ').any(|noun| {
        name.starts_with(noun) || name.ends_with(noun) || noun.len() > 4 && name.contains(noun)
    })
}

/// Whether a heading is the role itself, or the role with a word for a vertex, as in `FromNodeId`.
fn has_role(name: &str, role: &str) -> bool {
    name.strip_prefix(role)
        .or_else(|| name.strip_suffix(role))
        .is_some_and(|rest| rest.is_empty() || has_noun(rest))
}

/// Returns what two names share if they differ only in 1 and 2, or in A and B.
fn common_stem(a: &str, b: &str) -> Option<String> {
    let at = a.bytes().zip(b.bytes()).position(|(a, b)| a != b)?;
    let marks = [a.as_bytes()[at], b.as_bytes()[at]];
    (matches!(&marks, b"12" | b"ab") && a[at + 1..] == b[at + 1..])
        .then(|| [&a[..at], &a[at + 1..]].concat())
}

/// Whether a cell below is a name of the same series. Above `gene7`, `gene1` is a gene and no
/// heading.
pub(crate) fn has_sibling(name: &str, cells: &[Row], at: usize) -> bool {
    let stem = |name: &str| match name.trim_end_matches(|c: char| c.is_ascii_digit()) {
        stem if stem.len() < name.len() => (stem.to_owned(), true),
        _ => (name[..name.char_indices().last().map_or(0, |(at, _)| at)].to_owned(), false),
    };
    let wanted @ (_, is_numbered) = &stem(name);
    let has_same_stem = |at| column(cells, at).any(|cell| stem(cell) == *wanted);
    // A numbered series may also go on in the other column of the pair.
    has_same_stem(at) || *is_numbered && has_same_stem(at ^ 1)
}

/// Returns the pairs of columns that a row names as an edge's ends, the surest first.
pub(crate) fn named_pairs(row: &Row, body: &[Row]) -> Vec<[usize; 2]> {
    let names: Vec<_> = row.cells.iter().take(MAX_COLUMNS).map(|name| plain(name)).collect();
    let names = &names;
    let find = |roles: &'static [&str], test: fn(&str, &str) -> bool| {
        roles
            .iter()
            .flat_map(move |role| (0..names.len()).filter(move |&at| test(&names[at], role)))
            .take(4)
    };
    // "Source" may also say where a row is from, so every column with a role stays a candidate.
    let by_role = |test| {
        ROLES.iter().flat_map(move |(from, to)| {
            find(from, test).flat_map(move |a| find(to, test).map(move |b| [a, b]))
        })
    };
    let all_pairs = (0..names.len()).flat_map(|a| (0..names.len()).map(move |b| [a, b]));
    let numbered = all_pairs.filter(|&[a, b]| {
        common_stem(&names[a], &names[b]).is_some_and(|stem| has_noun(&stem))
            && (!body.is_empty() || names[a].ends_with('1'))
            && [a, b].iter().all(|&at| !has_sibling(row.cell(at), body, at))
    });
    let mut pairs = Vec::new();
    for pair in by_role(|name, role| name == role).chain(numbered.take(4)).chain(by_role(has_role))
    {
        if pair[0] != pair[1] && !pairs.contains(&pair) {
            pairs.push(pair);
        }
    }
    pairs.truncate(12);
    pairs
}

/// Whether two cells are a header's words for the ends of an edge, such as `from` and `to`.
pub(crate) fn are_roles(a: &str, b: &str) -> bool {
    ROLES[..2].iter().any(|(from, to)| is_one_of(a, &from[..1]) && is_one_of(b, &to[..1]))
}

/// Whether two headings are any of the roles that give an edge a direction.
pub(crate) fn are_roles_of_any_kind(headings: [&str; 2]) -> bool {
    let [a, b] = headings.map(plain);
    let has = |roles: &[&str], name: &str| roles.iter().any(|role| has_role(name, role));
    ROLES.iter().any(|(from, to)| has(from, &a) && has(to, &b))
}

/// Whether a word is for another vertex of the same kind, as in `person,friend`.
pub(crate) fn is_companion(word: &str) -> bool {
    ["friend", "neighbor", "neighbour", "partner", "interactor"].contains(&word)
}

/// Whether the first row has two words that go together as an edge's ends, such as `pre` and
/// `post`.
pub(crate) fn marks_ends(rows: &[Row]) -> bool {
    let [first, body @ ..] = rows else { return false };
    let places = (0..first.width().min(16))
        .filter(|&at| !has_sibling(first.cell(at), body, at) || first.cell(at).len() == 1);
    let headings: Vec<_> = places.map(|at| (first.cell(at), Heading::of(first.cell(at)))).collect();
    // Headings such as `a` and `b` are as likely to be vertices, if the other vertices are letters.
    let has_letters =
        body.iter().flat_map(|row| row.filled().take(2)).any(|it| it.len() == 1 && !is_number(it));
    let is_mark = |(cell, heading): &&(&str, Heading)| match cell.len() {
        1 => {
            !is_number(cell)
                && (!has_letters || ["u", "v", "i", "j"].contains(cell) && body.len() > 4)
        }
        _ => heading.is_familiar(),
    };
    let marks = headings.iter().filter(is_mark).map(|(_, heading)| heading);
    !recurs(first, body) && marks.clone().any(|a| marks.clone().any(|b| a.leads_to(b).is_some()))
}

/// Whether the first row names the ends of the edges in the rows below it.
pub(crate) fn is_named(rows: &[Row]) -> bool {
    let [first, body @ ..] = rows else { return false };
    let width = usual_width(body).max(body.first().map_or(usize::MAX, |row| row.cells.len()));
    named_pairs(first, body).first().is_some_and(|&[a, b]| {
        a.max(b) < width && (are_roles(first.cell(a), first.cell(b)) || !recurs(first, body))
    })
}

/// Returns the index of the first row that names the ends, which may stand below titles.
pub(crate) fn find_named(rows: &[Row]) -> Option<usize> {
    (0..rows.len().min(MAX_TITLES)).find(|&at| is_named(&rows[at..]))
}

/// Whether the first row is unlike those below it, in one of the ways that a header is.
pub(crate) fn is_unlike_body(rows: &[Row]) -> bool {
    let [first, body @ ..] = rows else { return false };
    let columns = || (0..first.width().min(MAX_COLUMNS)).filter(|&at| !first.cell(at).is_empty());
    if body.is_empty() || first.filled().nth(1).is_none() {
        return false;
    }
    if first.cell(0).is_empty() && body.iter().all(|row| !row.cell(0).is_empty()) {
        return true;
    }
    if recurs(first, body) {
        return false;
    }
    if first.filled().any(is_number) {
        // pandas numbers the columns that have no name.
        return counts_up(first.filled())
            && body.iter().all(|row| row.filled().nth(1).is_some())
            && !column(body, 0).chain(column(body, 1)).any(is_number);
    }
    let is_heading = |at: usize| {
        let name = plain(first.cell(at));
        let stem = name.trim_end_matches(|c: char| c.is_ascii_digit());
        (Heading::of(first.cell(at)).is_familiar() || stem != name && PLACEHOLDERS.contains(&stem))
            && !has_sibling(first.cell(at), body, at)
    };
    columns().any(|at| is_numeric(body, at) && !is_missing(first.cell(at)))
        || columns().filter(|&at| is_heading(at)).count() >= 2
}

/// Whether a row among the edges looks like a second header: both ends are familiar headings, and
/// one of them heads an id or a trait.
pub(crate) fn is_like_header(row: &Row, ends: [usize; 2], body: &[Row]) -> bool {
    let headings = || ends.iter().map(|&at| Heading::of(row.cell(at)));
    let above = &body[..body.partition_point(|it| it.line < row.line).min(50)];
    ends.iter().all(|&at| !row.cell(at).contains(char::is_numeric))
        && headings().all(|heading| heading.is_familiar())
        && headings().any(|heading| matches!(heading.topic(), Topic::Id | Topic::Trait))
        && above.len() > 2
        && ends.iter().all(|&at| !has_sibling(row.cell(at), above, at))
}
