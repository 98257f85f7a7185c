//! Excel workbooks. A sheet is turned into text with tabs, a row a line, and read as any table.
//!
//! The parts are streamed here and not through a spreadsheet library, which would unpack them
//! without a limit and hold a sheet as a full grid.

use rustc_hash::FxHashMap;

use super::{
    Alternative, Import, ReadError, ReadOptions, Result, limits,
    report::quote,
    table, text,
    unpack::Archive,
    xml::{self, Step},
};

const MAX_ROW: u32 = 1 << 20;
const MAX_COLUMN: usize = 1 << 14;
/// Sheets past this many are read only when asked for by name.
const COMPARED_SHEETS: usize = 12;

struct Sheet {
    name: String,
    path: String,
    is_hidden: bool,
}

pub(super) fn read(bytes: &[u8], options: &ReadOptions) -> Result<Import> {
    let mut archive = Archive::open(bytes)?;
    let (sheets, strings_path) = list_sheets(&mut archive)?;
    let strings = strings_path
        .map(|path| shared_strings(&mut archive, &path))
        .transpose()?
        .unwrap_or_default();

    let is_wanted = |sheet: &&Sheet| {
        options.sheet.as_ref().is_none_or(|name| name.to_lowercase() == sheet.name.to_lowercase())
    };
    let (mut best, mut filled) = (None::<(_, _, String)>, Vec::new());
    for sheet in sheets.iter().filter(is_wanted).take(COMPARED_SHEETS) {
        let text = sheet_text(&mut archive, &sheet.path, &strings)?;
        let name = sheet.name.to_lowercase();
        let is_called_so =
            ["edge", "link", "interaction", "network", "matrix"].iter().any(|it| name.contains(it));
        let (names_edges, has_columns) = table::rank_sheet(&text);
        let rank =
            (has_columns, !sheet.is_hidden, names_edges, is_called_so, !name.contains("node"));
        if !text.trim().is_empty() {
            filled.push(&sheet.name);
        }
        if best.as_ref().is_none_or(|(best, ..)| rank > *best) {
            best = Some((rank, &sheet.name, text));
        }
    }
    let Some((_, name, text)) = best else {
        let known: Vec<_> = sheets.iter().take(COMPARED_SHEETS).map(|it| quote(&it.name)).collect();
        return Err(ReadError::new(match &options.sheet {
            Some(wanted) => format!(
                "there is no sheet {}: the workbook has {}",
                quote(wanted),
                known.join(", ")
            ),
            None => "the workbook has no sheets".into(),
        }));
    };
    let mut import = table::read_sheet(&text, name, options).map_err(|error| ReadError {
        cause: format!("in sheet {}, {}", quote(name), error.cause),
        ..error
    })?;
    filled.retain(|other| *other != name);
    if !filled.is_empty() {
        import.report.warnings.insert(0, format!("Read only the sheet {}.", quote(name)));
    }
    import.report.alternatives.extend(filled.into_iter().map(|other| {
        let label = format!("Read the sheet {}", quote(other));
        Alternative::new(label, &ReadOptions::default(), |options| {
            options.sheet = Some(other.clone())
        })
    }));
    Ok(import)
}

fn walk_part(
    archive: &mut Archive,
    path: &str,
    root: &str,
    visit: &mut dyn FnMut(Step) -> Result,
) -> Result {
    let bytes = archive.extract(path)?;
    let walked =
        text::decode(&bytes, None, &mut Vec::new()).and_then(|text| xml::walk(&text, root, visit));
    walked.map_err(|error| {
        ReadError::new(format!("in the workbook's part {}, {}", quote(path), error.cause))
    })
}

/// The worksheets in their order, and the path of the strings that they share.
fn list_sheets(archive: &mut Archive) -> Result<(Vec<Sheet>, Option<String>)> {
    let (mut paths, mut strings_path) = (FxHashMap::default(), None);
    walk_part(archive, "xl/_rels/workbook.xml.rels", "Relationships", &mut |step| {
        if let Step::Open("Relationship", link) = step {
            let (kind, target) = (link.require("Type")?, link.require("Target")?);
            let path = target.strip_prefix('/').map_or_else(|| format!("xl/{target}"), Into::into);
            if kind.ends_with("/worksheet") {
                paths.insert(link.require("Id")?.into_owned(), path);
            } else if kind.ends_with("/sharedStrings") {
                strings_path = Some(path);
            }
        }
        Ok(())
    })?;
    let mut sheets = Vec::new();
    walk_part(archive, "xl/workbook.xml", "workbook", &mut |step| {
        if let Step::Open("sheet", sheet) = step
            && let Some(path) = paths.remove(&*sheet.require("id")?)
        {
            let is_hidden = sheet.get("state").is_some_and(|state| state != "visible");
            sheets.push(Sheet { name: sheet.require("name")?.into(), path, is_hidden });
        }
        Ok(())
    })?;
    Ok((sheets, strings_path.filter(|path| archive.has(path))))
}

/// Gathers a cell's or a string's text, leaving out formulas and phonetic guides.
#[derive(Default)]
struct Content {
    text: String,
    is_open: bool,
    in_guide: bool,
}

impl Content {
    fn visit(&mut self, step: &Step) {
        match step {
            Step::Open("rPh", _) => self.in_guide = true,
            Step::Close("rPh") => self.in_guide = false,
            Step::Open("t" | "v", _) => self.is_open = !self.in_guide,
            Step::Close("t" | "v") => self.is_open = false,
            Step::Text(text) if self.is_open => self.text.push_str(text),
            _ => {}
        }
    }

    fn take(&mut self) -> String {
        std::mem::take(&mut self.text).replace("_x000D_", "")
    }
}

fn shared_strings(archive: &mut Archive, path: &str) -> Result<Vec<String>> {
    let (mut strings, mut content) = (Vec::new(), Content::default());
    walk_part(archive, path, "sst", &mut |step| {
        content.visit(&step);
        if let Step::Close("si") = step {
            strings.push(content.take());
        }
        limits::check_edges(strings.len() as u64)
    })?;
    Ok(strings)
}

fn sheet_text(archive: &mut Archive, path: &str, strings: &[String]) -> Result<String> {
    let (mut text, mut content, mut kind) = (String::new(), Content::default(), String::new());
    // The place of the cell being read, and that which the text has reached.
    let (mut row, mut next_column, mut written) = (0, 0, (1, 0));
    walk_part(archive, path, "worksheet", &mut |step| {
        content.visit(&step);
        match step {
            Step::Open("row", tag) => {
                row = tag.get("r").and_then(|it| it.parse().ok()).unwrap_or(row + 1).min(MAX_ROW);
                next_column = 0;
            }
            Step::Open("c", cell) => {
                next_column =
                    1 + cell.get("r").and_then(|it| column_of(&it)).unwrap_or(next_column);
                kind = cell.get("t").unwrap_or_default().into();
            }
            Step::Close("c") => {
                let value = cell_text(&kind, content.take(), strings)?;
                let place = (row, next_column.saturating_sub(1));
                if value.is_empty() {
                    return Ok(());
                } else if place < written || place == written && !text.is_empty() {
                    return Err(ReadError::new(format!("the cells of row {row} are out of order")));
                } else if row > written.0 {
                    text.push_str(&"\n".repeat((row - written.0) as usize));
                    written.1 = 0;
                }
                text.extend([&*"\t".repeat(place.1 - written.1), &value]);
                written = place;
            }
            _ => {}
        }
        limits::check_bytes(text.len())
    })?;
    Ok(text)
}

/// The column, from 0, of a reference such as `AB12`.
fn column_of(reference: &str) -> Option<usize> {
    let letters = reference.bytes().take_while(u8::is_ascii_uppercase).take(4);
    let number = letters.fold(0, |number, letter| number * 26 + usize::from(letter - b'A') + 1);
    (1..=MAX_COLUMN).contains(&number).then(|| number - 1)
}

fn cell_text(kind: &str, stored: String, strings: &[String]) -> Result<String> {
    let text = match kind {
        _ if stored.is_empty() => return Ok(stored),
        "s" => {
            let string = stored.trim().parse().ok().and_then(|at: usize| strings.get(at));
            string.ok_or(ReadError::new("a cell refers to text that is not there"))?.clone()
        }
        "b" => if stored == "1" { "TRUE" } else { "FALSE" }.into(),
        // One whole number can be stored as 7, 7.0 or 7E0.
        "" | "n" if stored.contains(['.', 'e', 'E']) => {
            stored.parse().map_or(stored, |number: f64| {
                if number.abs() < 1e21 && number.abs() > 1e-7 || number == 0. {
                    number.to_string()
                } else {
                    format!("{number:e}")
                }
            })
        }
        _ => stored,
    };
    let text = text.replace(['\t', '\n', '\r'], " ");
    Ok(if text.contains('"') { format!("\"{}\"", text.replace('"', "\"\"")) } else { text })
}
