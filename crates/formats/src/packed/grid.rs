//! Collects a sheet's cells, and writes them as text with tabs, a row a line.

use crate::{Result, limits, text::composed};

/// Columns up to this one keep their numbers. Further out the empty ones are closed up, so that
/// a stray cell at the sheet's edge does not make every row long.
const KEPT_COLUMNS: usize = 256;
pub(super) const MAX_COLUMNS: usize = 1 << 14;

#[derive(Default)]
pub(super) struct Grid {
    /// Each cell's row from 1, its column from 0, and its range in `text`.
    cells: Vec<(u32, u16, std::ops::Range<u32>)>,
    text: String,
}

impl Grid {
    pub fn add(&mut self, row: u32, column: usize, value: &str) -> Result {
        if value.is_empty() || column >= MAX_COLUMNS {
            return Ok(());
        }
        let start = self.text.len() as u32;
        let value = composed(value);
        if value.contains(['\t', '\n', '\r', '"']) {
            let line = value.replace("\r\n", " ").replace(['\t', '\n', '\r'], " ");
            self.text.extend(["\"", &line.replace('"', "\"\""), "\""]);
        } else {
            self.text.push_str(&value);
        }
        self.cells.push((row.max(1), column as u16, start..self.text.len() as u32));
        limits::check_bytes(self.text.len() + 8 * self.cells.len())
    }

    pub fn into_text(mut self) -> Result<String> {
        self.cells.sort_by_key(|&(row, column, _)| (row, column));
        self.cells.dedup_by_key(|&mut (row, column, _)| (row, column));
        let mut is_used = vec![false; MAX_COLUMNS];
        is_used[..KEPT_COLUMNS].fill(true);
        for &(_, column, _) in &self.cells {
            is_used[usize::from(column)] = true;
        }
        // A column's new number is the count of the used columns before it.
        let mut renumbered = vec![0; MAX_COLUMNS];
        for column in 1..MAX_COLUMNS {
            renumbered[column] = renumbered[column - 1] + usize::from(is_used[column - 1]);
        }
        let mut text = String::new();
        let (mut last_row, mut last_column) = (1, 0);
        for (row, column, range) in self.cells {
            if row > last_row {
                text.push_str(&"\n".repeat((row - last_row) as usize));
                last_row = row;
                last_column = 0;
            }
            let column = renumbered[usize::from(column)];
            text.push_str(&"\t".repeat(column - last_column));
            text.push_str(&self.text[range.start as usize..range.end as usize]);
            last_column = column;
            limits::check_bytes(text.len())?;
        }
        Ok(text)
    }
}

/// Writes a number as a person would, so that 7, 7.0 and 7E0 all name the vertex `7`.
pub(super) fn number_text(number: f64) -> String {
    if number.abs() < 1e21 && number.abs() > 1e-7 || number == 0. {
        number.to_string()
    } else {
        format!("{number:e}")
    }
}
