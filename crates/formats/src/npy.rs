//! Reads NumPy's `.npy`. The array is written out as a table, and that is read as a matrix or as a
//! list of edges.

use std::fmt::Write;

use rustc_hash::FxHashSet;

use super::{Format, ReadError, ReadOptions, Result, build::Parsed, limits, report::quote, table};

pub(super) const SIGNATURE: &[u8] = b"\x93NUMPY";

pub(super) struct Array<'a> {
    dimensions: usize,
    rows: usize,
    columns: usize,
    is_by_column: bool,
    is_big_endian: bool,
    /// NumPy's letter for the type of the cells: `b`, `i`, `u` or `f`.
    kind: u8,
    /// The bytes in one cell.
    size: usize,
    data: &'a [u8],
}

/// Reads an array. Only its shape and its values say whether it is a matrix or a list of edges, so
/// a close call raises a doubt.
pub(super) fn read(bytes: &[u8], options: &ReadOptions) -> Result<Parsed> {
    let mut array = Array::open(bytes)?;
    if array.dimensions != 2 {
        return Err(fault!("a matrix or a list of edges is an array of two dimensions"));
    } else if array.data.is_empty() {
        return Err(fault!("the array is empty"));
    }
    let chosen = options.format.filter(|&format| format != Format::Npy);
    let chosen = chosen.or(options.columns.as_ref().map(|_| Format::EdgeList));
    let may_be_list = chosen.is_none_or(|it| it == Format::EdgeList);
    let is_square = array.rows == array.columns;
    let is_slim = array.rows == 2 || array.columns <= 3 && array.rows <= 1000;
    let cells = if is_slim && may_be_list { array.numbers()? } else { Vec::new() };
    let largest = cells.iter().copied().fold(0., f64::max);
    let has_ids = largest > 1. && cells.iter().all(|it| *it >= 0. && it.fract() == 0.);
    let distinct = cells.iter().map(|it| it.to_bits()).collect::<FxHashSet<_>>().len() as f64;
    // Libraries for machine learning on graphs keep the two ends of the edges in two rows.
    let may_have_edges_in_rows =
        array.rows == 2 && array.columns > 2 && may_be_list && options.columns.is_none();
    let has_edges_in_rows = may_have_edges_in_rows
        && options.transpose.unwrap_or(has_ids && (array.columns > 3 || largest <= distinct));
    if has_edges_in_rows {
        array.rows = array.columns;
        array.columns = 2;
        array.is_by_column = !array.is_by_column;
    }
    // A list of two or three edges can be square too, but it is seldom 0 on the diagonal.
    let may_be_edges =
        is_square && largest > 1. && cells.iter().step_by(array.rows + 1).any(|&it| it != 0.);
    let is_list = has_edges_in_rows || may_be_edges && has_ids && array.rows == 2;
    // A list of edges has a few columns and many rows, and names more than two vertices.
    let (is_wide, is_tall) = (array.columns > 6, array.rows > 8 * array.columns);
    let is_binary = array.rows > 2 && largest == 1. && cells.iter().all(|it| it.fract() == 0.);
    let is_matrix =
        is_square || is_binary || array.columns > array.rows.max(3) || is_wide && !is_tall;
    let format =
        chosen.or(is_list.then_some(Format::EdgeList)).or(is_matrix.then_some(Format::Matrix));
    let is_numbered = is_square && format == Some(Format::Matrix);
    let (header, skip) = (Some(is_numbered), Some(0));
    let as_table = ReadOptions { format, header, skip, delimiter: Some(','), ..options.clone() };
    let mut parsed = table::read(&array.text(is_numbered)?, "", &as_table)?;
    let report = &mut parsed.report;
    let was_guessed = chosen.is_none() && options.transpose.is_none();
    if has_edges_in_rows {
        parsed.end_names = Some(["the first row", "the second"].map(String::from));
        report.warn("Took the array's two rows for the two ends of the edges.");
    }
    let is_unsure = if has_edges_in_rows {
        largest > 2. * distinct
    } else if report.format == Format::Matrix {
        may_be_edges || is_binary && array.columns == 2
    } else if is_list {
        cells[1] == cells[2] && cells[0] != 0.
    } else {
        may_have_edges_in_rows && has_ids || array.columns > 3 && (is_wide || !is_tall)
    };
    if was_guessed && is_unsure {
        let (taken, other) = match report.format {
            Format::Matrix => (Format::Matrix, Format::EdgeList),
            taken => (taken, Format::Matrix),
        };
        let [own, rival] = [taken, other]
            .map(|it| if it == Format::Matrix { "a matrix" } else { "a list of edges" });
        report.doubt(format!("The array was read as {own}, but may be {rival}."), |it| {
            it.format = Some(taken)
        });
        report.offer(format!("Read it as {rival}"), true, |it| it.format = Some(other));
    }
    // The table was only a means, so its options must not show in the report.
    report.format = Format::Npy;
    let offered = parsed.report.alternatives.iter_mut().map(|other| &mut other.options);
    for other in offered.chain(&mut parsed.report.confirm) {
        other.header = None;
        other.skip = None;
        other.delimiter = None;
    }
    if let Some(table) = &mut parsed.report.table {
        table.delimiter = None;
    }
    Ok(parsed)
}

impl<'a> Array<'a> {
    pub fn open(bytes: &'a [u8]) -> Result<Self> {
        let damaged = || ReadError::new("the NumPy array is damaged or cut short");
        let (length, rest) = match *bytes.strip_prefix(SIGNATURE).ok_or_else(damaged)? {
            [1, _, a, b, ref rest @ ..] => (u32::from_le_bytes([a, b, 0, 0]), rest),
            [2 | 3, _, a, b, c, d, ref rest @ ..] => (u32::from_le_bytes([a, b, c, d]), rest),
            _ => return Err(damaged()),
        };
        let (header, data) = rest.split_at_checked(length as usize).ok_or_else(damaged)?;
        let header = String::from_utf8_lossy(header).replace('"', "'").replace(' ', "");
        let field = |key: &str| Some(header.split_once(&format!("'{key}':"))?.1);
        let shape = field("shape").and_then(|it| it.strip_prefix('(')?.split(')').next());
        let shape = shape.ok_or_else(damaged)?.split(',').filter(|it| !it.is_empty());
        let shape: Option<Vec<usize>> =
            shape.map(|it| it.trim_end_matches('L').parse().ok()).collect();
        let shape = shape.ok_or_else(damaged)?;
        let [rows, columns] = [0, 1].map(|axis| shape.get(axis).copied().unwrap_or(1));
        let description =
            field("descr").and_then(|it| it.split('\'').nth(1)).ok_or_else(damaged)?;
        let (order, kind, size) = match *description.as_bytes() {
            [order, kind @ (b'b' | b'i' | b'u'), size @ (b'1' | b'2' | b'4' | b'8')]
            | [order, kind @ b'f', size @ (b'2' | b'4' | b'8')] => (order, kind, size - b'0'),
            _ => return Err(fault!("the array must hold numbers, not {}", quote(description))),
        };
        let length = rows.checked_mul(columns).and_then(|cells| cells.checked_mul(size.into()));
        let data = length.and_then(|length| data.get(..length)).ok_or_else(damaged)?;
        let is_by_column = field("fortran_order").is_some_and(|it| it.starts_with("True"));
        Ok(Self {
            dimensions: shape.len(),
            rows,
            columns,
            is_by_column,
            is_big_endian: order == b'>',
            kind,
            size: size.into(),
            data,
        })
    }

    /// Returns the cells in the order in which they are stored. Each goes through its shortest
    /// decimal, so that a 32-bit 0.7 stays 0.7.
    pub fn numbers(&self) -> Result<Vec<f64>> {
        limits::check_edges((self.data.len() / self.size / 2) as u64)?;
        let mut text = String::new();
        let number = |cell| {
            text.clear();
            self.write(cell, &mut text);
            text.parse().unwrap_or(f64::NAN)
        };
        Ok(self.data.chunks(self.size).map(number).collect())
    }

    /// Writes the array as CSV. If it `is_numbered`, the rows and columns get NumPy's indices, from
    /// 0, as their names.
    fn text(&self, is_numbered: bool) -> Result<String> {
        let mut text = String::new();
        if is_numbered {
            let entries = self.data.chunks(self.size).filter(|it| it.iter().any(|&byte| byte != 0));
            limits::check_edges(entries.count() as u64)?;
            text.extend((0..self.columns).map(|column| format!(",{column}")).chain(["\n".into()]));
        }
        for row in 0..self.rows {
            if is_numbered {
                text += &format!("{row},");
            }
            for column in 0..self.columns {
                let at = if self.is_by_column {
                    column * self.rows + row
                } else {
                    row * self.columns + column
                };
                self.write(&self.data[at * self.size..][..self.size], &mut text);
                text.push(if column + 1 < self.columns { ',' } else { '\n' });
                limits::check_bytes(text.len())?;
            }
        }
        Ok(text)
    }

    /// Appends one cell to a text, as a decimal number.
    fn write(&self, cell: &[u8], text: &mut String) {
        let join = |bits: u64, &byte: &u8| bits << 8 | u64::from(byte);
        let bits = if self.is_big_endian {
            cell.iter().fold(0, join)
        } else {
            cell.iter().rev().fold(0, join)
        };
        let unused_bits = 64 - 8 * self.size;
        let written = match (self.kind, self.size) {
            _ if bits == 0 => text.write_char('0'),
            (b'i', _) => write!(text, "{}", (bits << unused_bits) as i64 >> unused_bits),
            (b'f', 2) => write!(text, "{}", shortest_half(bits as u16)),
            (b'f', 4) => write!(text, "{}", f32::from_bits(bits as u32)),
            (b'f', _) => write!(text, "{}", f64::from_bits(bits)),
            _ => write!(text, "{bits}"),
        };
        written.unwrap_or_default();
    }
}

/// Decodes an IEEE 754 half-precision number. Infinities become NaN.
fn half(bits: u16) -> f32 {
    let (exponent, fraction) = (i32::from(bits >> 10 & 31), f32::from(bits & 1023) / 1024.);
    let size = match exponent {
        0 => fraction * 2_f32.powi(-14),
        31 => f32::NAN,
        _ => (1. + fraction) * 2_f32.powi(exponent - 15),
    };
    if bits >> 15 == 1 { -size } else { size }
}

/// Returns the shortest decimal that is nearer to a half-precision number than to its neighbours:
/// 0.7, not 0.7002.
fn shortest_half(bits: u16) -> f32 {
    let (value, gap) = (half(bits), (half(bits) - half(bits.wrapping_sub(1))).abs());
    let mut rounded = (0..5).filter_map(|digits| format!("{value:.digits$e}").parse::<f32>().ok());
    rounded.find(|it| value.fract() != 0. && (it - value).abs() < gap / 2.).unwrap_or(value)
}
