//! Reads Matrix Market: a sparse or dense matrix, whose entries other than 0 are the edges.

use super::{
    ReadError, Result,
    build::{Builder, Direction},
    limits,
    report::{counted, quote},
    sparse::SparseMatrix,
    text::{content_lines, declared_count, number},
};

/// How the matrix is stored, from the banner and the line of sizes.
struct Shape {
    rows: u64,
    columns: u64,
    entries: u64,
    dense: bool,
    /// If only a triangle is stored, how far below the diagonal it starts: 0 if the matrix is
    /// symmetric, and 1 if it is skew.
    triangle: Option<u64>,
}

pub(super) fn parse(text: &str, builder: &mut Builder) -> Result {
    let mut lines = content_lines(text, '%');
    let (line, sizes) =
        lines.next().ok_or_else(|| ReadError::cut_short(text, "before its sizes"))?;
    let on_line = |line| move |error: ReadError| error.with_line(line);
    let shape = Shape::read(text, sizes).map_err(on_line(line))?;
    if shape.triangle.is_some() && builder.two_mode == Some(true) {
        return Err(ReadError::on_line(1, "a symmetric matrix has only one kind of vertex"));
    }
    let mut matrix =
        SparseMatrix::new([shape.rows, shape.columns], 1, builder).map_err(on_line(line))?;
    let is_skew = shape.triangle == Some(1);

    let (mut entries_read, mut zeros) = (0, 0_u64);
    let mut width = None;
    let mut positions = shape.dense_positions();
    for (line, entry) in lines {
        entries_read += 1;
        if entries_read > shape.entries {
            let declared = counted(shape.entries, "entry", "entries");
            return Err(ReadError::on_line(line, format!("the file declares only {declared}")));
        }
        let mut words = entry.split_whitespace();
        if words.clone().count() < *width.get_or_insert_with(|| words.clone().count()) {
            return Err(ReadError::on_line(
                line,
                "the entry is shorter than the first; it may have been cut short",
            ));
        }
        let position = if shape.dense {
            Ok(positions.next().unwrap_or_default())
        } else {
            shape.position(&mut words)
        };
        let (row, column) = position.map_err(on_line(line))?;
        let weight = weight(words).map_err(on_line(line))?;
        if weight == 0. {
            zeros += 1;
            continue;
        }
        matrix.entry([row, column], weight, builder)?;
        if is_skew {
            matrix.entry([column, row], -weight, builder)?;
        }
    }
    if entries_read < shape.entries {
        return Err(ReadError::cut_short(
            text,
            &format!("after {entries_read} of its {} entries", shape.entries),
        ));
    }
    if zeros > 0 && !shape.dense {
        builder
            .warn(format!("Took {} for no edge.", counted(zeros, "stored zero", "stored zeros")));
    }
    if shape.triangle.is_some() {
        builder.lists_both_directions = is_skew;
        builder.direction = Direction::of(is_skew);
    }
    matrix.finish(builder);
    Ok(())
}

/// Parses an entry's weight: a real number, the modulus of a complex one, or 1 in a pattern, which
/// has no numbers.
fn weight<'a>(parts: impl Iterator<Item = &'a str>) -> Result<f64> {
    let mut weight = None;
    for part in parts {
        // Fortran writes 1.0D+00.
        let value = number(part).or_else(|| number(&part.replace(['D', 'd'], "e")));
        let value = value.ok_or_else(|| fault!("{} is not a number", quote(part)))?;
        weight = Some(weight.map_or(value, |real: f64| real.hypot(value)));
    }
    Ok(weight.unwrap_or(1.))
}

impl Shape {
    fn read(text: &str, sizes: &str) -> Result<Self> {
        let banner = text.trim_start().lines().next().unwrap_or_default().to_ascii_lowercase();
        let dense = banner.contains(" array");
        let triangle = (banner.contains("symmetric") || banner.contains("hermitian"))
            .then(|| u64::from(banner.contains("skew")));
        let numbers: Option<Vec<_>> =
            sizes.split_whitespace().take(4).map(declared_count).collect();
        let (rows, columns, entries) = match (dense, numbers.as_deref()) {
            (false, Some(&[rows, columns, entries])) => (rows, columns, Some(entries)),
            (true, Some(&[rows, columns])) => (rows, columns, None),
            _ => {
                let wanted = if dense { "rows and columns" } else { "rows, columns and entries" };
                return Err(fault!("expected the numbers of {wanted}, found {}", quote(sizes)));
            }
        };
        limits::check_vertices(rows.max(columns))?;
        limits::check_edges(entries.unwrap_or(0))?;
        if triangle.is_some() && rows != columns {
            return Err(ReadError::new("a symmetric matrix must be square"));
        }
        let stored = triangle.map_or(rows * columns, |gap| rows * (rows + 1) / 2 - gap * rows);
        Ok(Self { rows, columns, entries: entries.unwrap_or(stored), dense, triangle })
    }

    /// Returns the row and column of each entry of a dense matrix, which is stored column by
    /// column.
    fn dense_positions(&self) -> impl Iterator<Item = (u64, u64)> {
        (0..self.columns).flat_map(|column| {
            (self.triangle.map_or(0, |gap| column + gap)..self.rows).map(move |row| (row, column))
        })
    }

    /// Parses the row and column of a sparse matrix's entry, and counts them from 0.
    fn position<'a>(&self, words: &mut impl Iterator<Item = &'a str>) -> Result<(u64, u64)> {
        let mut index = |what: &str, size: u64| {
            let word = words.next().ok_or_else(|| fault!("an entry has no {what}"))?;
            let index = declared_count(word).filter(|index| (1..=size).contains(index));
            let outside = || fault!("{} is not a {what} from 1 to {size}", quote(word));
            index.map(|index| index - 1).ok_or_else(outside)
        };
        Ok((index("row", self.rows)?, index("column", self.columns)?))
    }
}
