//! Splits a table into rows and cells, and answers simple questions about them. Nothing here
//! decides what they mean.

mod rows;
mod table;
mod values;

pub(crate) use rows::{BLANKS, Row, Rows, comment_of, is_dictionary, is_interaction, split_words};
pub(crate) use table::{Source, Table};
pub(crate) use values::{
    column, counts_up, has_colons, is_missing, is_missing_name, is_number, is_numeric, is_total,
    overlap, recurs, share, usual_width, value, values, widths,
};
