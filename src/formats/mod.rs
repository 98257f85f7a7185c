//! Reads network files into simple undirected networks.

mod options;
mod report;

pub use options::{Column, Format, ReadOptions};
pub use report::{Alternative, Import, ReadError, ReadReport, TablePreview};

/// Reads an edge list.
pub fn read(bytes: &[u8], _options: &ReadOptions) -> Result<Import, ReadError> {
    let text = String::from_utf8_lossy(bytes);
    let (mut names, mut edges) = (Vec::new(), Vec::new());
    let mut index = rustc_hash::FxHashMap::default();
    let mut seen = rustc_hash::FxHashSet::default();
    let (mut loops, mut repeats) = (0, 0);
    for (line, row) in (1..).zip(text.lines()) {
        if row.trim().is_empty() || row.starts_with(['#', '%']) {
            continue;
        }
        let mut ends = row.split([' ', '\t', ',']).filter(|end| !end.is_empty()).map(|end| {
            *index.entry(end).or_insert_with(|| {
                names.push(end.to_owned());
                names.len() as u32 - 1
            })
        });
        let (Some(a), Some(b)) = (ends.next(), ends.next()) else {
            let cause = "an edge needs two vertices".into();
            return Err(ReadError { cause, line: Some(line), table: None });
        };
        if a == b {
            loops += 1;
        } else if seen.insert([a.min(b), a.max(b)]) {
            edges.push([a, b]);
        } else {
            repeats += 1;
        }
    }
    let (format, warnings, alternatives) = (Format::EdgeList, Vec::new(), Vec::new());
    let report = ReadReport { format, warnings, loops, repeats, alternatives, table: None };
    Ok(Import { names, edges, labels: None, ids: None, positions: None, report })
}
