//! Scores each way to read a table. Nothing here builds a network.
//!
//! A score is the likeness to a network of the pairs that a reading finds, plus clues.
//!
//! `split` settles the delimiter, the comments and the titles, and `first_row` the header. Then
//! `ranking` gathers the scores of `pairs`, `matrix`, `lists` and `vertices`.
//!
//! | | for | against |
//! |---|---|---|
//! | likeness | many names at both ends, of one kind; names that both ends share; names that recur while pairs do not | lone edges, as of a name beside its id; stars, as of a name beside its class; loops; fractions, dates and missing values |
//! | clues to columns | headings that name the ends or go together, such as `pre` and `post` | headings of traits and measures; times and row numbers; each column passed over |
//! | clues to a matrix | the same names on top and at the side; zeros; only 0 and 1; a square with an empty diagonal or symmetry | headings of traits and measures; ids in the first two columns |
//! | clues to a list | a vertex of its own in each row; rows that differ in length or agree with each other | further cells that name no vertex |

pub(super) mod candidate;
pub(super) mod columns;
pub(super) mod comments;
pub(super) mod delimiter;
pub(super) mod first_row;
pub(super) mod header;
pub(super) mod likeness;
pub(super) mod lists;
pub(super) mod matching;
pub(super) mod matrix;
pub(super) mod pairs;
pub(super) mod ranking;
pub(super) mod refusals;
pub(super) mod split;
pub(super) mod titles;
pub(super) mod vertices;
pub(super) mod vocabulary;
