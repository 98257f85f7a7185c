//! A table, as aligned text or as CSV.

use std::fmt;

use coremotif::Count;

use super::messages::{printable, tell};

/// Excel keeps this many digits of a number.
const EXCEL_DIGITS: usize = 15;

#[derive(Clone)]
pub enum Cell {
    Text(String),
    /// Decimal digits.
    Whole(String),
    Real(f64),
    Undefined,
}

impl From<&str> for Cell {
    fn from(text: &str) -> Self {
        Self::Text(text.into())
    }
}

impl From<&String> for Cell {
    fn from(text: &String) -> Self {
        Self::Text(text.clone())
    }
}

impl From<f64> for Cell {
    fn from(value: f64) -> Self {
        Self::Real(value)
    }
}

impl<T: Into<Cell>> From<Option<T>> for Cell {
    fn from(value: Option<T>) -> Self {
        value.map_or(Self::Undefined, T::into)
    }
}

macro_rules! whole_cells {
    ($($type:ty),*) => {$(
        impl From<$type> for Cell {
            fn from(value: $type) -> Self {
                Self::Whole(value.to_string())
            }
        }
    )*};
}

whole_cells!(&Count, u32, usize);

impl Cell {
    /// As it stands in an aligned table, with commas between the thousands.
    fn readable(&self) -> String {
        match self {
            Self::Text(text) => printable(text),
            Self::Whole(digits) => {
                let groups = digits.as_bytes().rchunks(3).rev().map(String::from_utf8_lossy);
                groups.collect::<Vec<_>>().join(",")
            }
            Self::Real(value) if *value == 0.0 => "0".into(),
            Self::Real(value) if !(1e-4..1e9).contains(&value.abs()) => format!("{value:.3e}"),
            Self::Real(value) => format!("{value:.*}", if value.abs() < 1.0 { 4 } else { 2 }),
            Self::Undefined => "undefined".into(),
        }
    }

    /// As it stands in a file with commas or tabs, in quotes if need be.
    pub fn field(&self) -> String {
        let text = match self {
            Self::Text(text) if is_formula(text) => format!("'{text}"),
            Self::Text(text) | Self::Whole(text) => text.clone(),
            Self::Real(value) => value.to_string(),
            Self::Undefined => String::new(),
        };
        // Where decimals have commas, a spreadsheet splits at semicolons.
        if text.contains([',', ';', '\t', '"', '\n', '\r']) {
            return format!("\"{}\"", text.replace('"', "\"\""));
        }
        text
    }
}

/// Whether a spreadsheet would run a text. A number is harmless, and so is a bare sign.
fn is_formula(text: &str) -> bool {
    let is_number = text.parse::<f64>().is_ok_and(f64::is_finite);
    text.trim_start().trim_start_matches('\'').starts_with(['=', '+', '-', '@'])
        && text.contains(char::is_alphanumeric)
        && !is_number
}

/// What Excel would show wrongly of a table. CSV has no way to say that digits are text.
#[derive(Default)]
pub struct ExcelHazards {
    /// The first cell such as the triad `003`.
    zero_padded: Option<String>,
    has_long_number: bool,
}

impl ExcelHazards {
    pub fn check(&mut self, cell: &[u8]) {
        let is_padded = cell.len() > 1 && cell[0] == b'0';
        let is_long = cell.len() > EXCEL_DIGITS;
        if !(is_padded || is_long) || !cell.iter().all(u8::is_ascii_digit) {
            return;
        }
        self.has_long_number |= is_long;
        if is_padded && self.zero_padded.is_none() {
            self.zero_padded = Some(String::from_utf8_lossy(cell).into());
        }
    }

    pub fn tell(&self) {
        let mut harms = Vec::new();
        if let Some(cell) = &self.zero_padded {
            harms.push(format!("drops the leading zeros of {cell}"));
        }
        if self.has_long_number {
            harms.push(format!("rounds numbers past {EXCEL_DIGITS} digits"));
        }
        if !harms.is_empty() {
            let advice = "There, use Data, From Text/CSV, and take such columns as text.";
            tell(
                "note",
                &format!("The table is exact, but Excel {}. {advice}", harms.join(" and ")),
            );
        }
    }
}

pub struct Table {
    /// Empty for a list of names and values, and where the first row has the user's own headings.
    pub header: Vec<&'static str>,
    pub rows: Vec<Vec<Cell>>,
}

impl Table {
    pub fn new(header: &[&'static str], rows: impl IntoIterator<Item = Vec<Cell>>) -> Self {
        Self { header: header.to_vec(), rows: rows.into_iter().collect() }
    }

    /// The same table with more columns in front, each the same in every row.
    pub fn with_constants(mut self, constants: &[(&'static str, Cell)]) -> Self {
        if self.rows.is_empty() {
            self.rows.push(vec![Cell::Undefined; self.header.len()]);
        }
        self.header.splice(0..0, constants.iter().map(|(name, _)| *name));
        for row in &mut self.rows {
            row.splice(0..0, constants.iter().map(|(_, cell)| cell.clone()));
        }
        self
    }

    /// The same table with one more column, unless that is empty in every row.
    pub fn with_column(
        mut self,
        name: &'static str,
        cells: impl Iterator<Item = Option<impl Into<Cell>>> + Clone,
    ) -> Self {
        if cells.clone().any(|cell| cell.is_some()) {
            self.header.push(name);
            for (row, cell) in self.rows.iter_mut().zip(cells) {
                row.push(cell.into());
            }
        }
        self
    }

    /// Names and their values, a row for each.
    pub fn list(entries: &[(&'static str, Cell)]) -> Self {
        Self::new(&[], entries.iter().map(|(name, cell)| vec![(*name).into(), cell.clone()]))
    }

    pub fn to_csv(&self) -> String {
        let mut csv = String::new();
        if !self.header.is_empty() {
            csv = self.header.join(",") + "\n";
        }
        for row in &self.rows {
            csv += &Vec::from_iter(row.iter().map(Cell::field)).join(",");
            csv.push('\n');
        }
        csv
    }

    pub fn excel_hazards(&self) -> ExcelHazards {
        let mut hazards = ExcelHazards::default();
        for cell in self.rows.iter().flatten() {
            if let Cell::Text(text) | Cell::Whole(text) = cell {
                hazards.check(text.as_bytes());
            }
        }
        hazards
    }
}

/// Columns of text are aligned to the left, and all others to the right.
impl fmt::Display for Table {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut lines: Vec<Vec<String>> = Vec::new();
        if !self.header.is_empty() {
            lines.push(self.header.iter().map(|&name| name.into()).collect());
        }
        lines.extend(self.rows.iter().map(|row| row.iter().map(Cell::readable).collect()));
        for column in 0..lines.first().map_or(0, Vec::len) {
            let width = lines.iter().map(|line| line[column].chars().count()).max().unwrap_or(0);
            let is_text = self.rows.iter().all(|row| matches!(row[column], Cell::Text(_)));
            for line in &mut lines {
                let padding = " ".repeat(width - line[column].chars().count());
                let at = if is_text { line[column].len() } else { 0 };
                line[column].insert_str(at, &padding);
            }
        }
        for line in &lines {
            writeln!(formatter, "{}", line.join("  ").trim_end())?;
        }
        Ok(())
    }
}
