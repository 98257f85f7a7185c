//! Reads Excel's workbooks since 2007: parts of XML in a zip file.
//!
//! The parts are streamed here and not through a spreadsheet library, which would unpack them
//! without a limit and hold a sheet as a full grid.

use rustc_hash::FxHashMap;

use super::{
    grid::{Grid, MAX_COLUMNS, number_text},
    unpack::Archive,
    workbook::{Sheet, Sheets},
};
use crate::{
    ReadError, Result, limits,
    report::quote,
    text,
    xml::{self, XmlEvent},
};

const MAX_ROW: u32 = 1 << 20;

pub(super) struct Xlsx<'a> {
    archive: Archive<'a>,
    sheets: Vec<Sheet>,
    paths: Vec<String>,
    strings: Vec<String>,
}

/// Returns the path of the workbook's main part, if the zip file is a workbook.
pub(super) fn main_part(archive: &mut Archive) -> Option<String> {
    let links = relationships(archive, "").unwrap_or_default().into_values();
    let named = links.filter(|(kind, _)| kind == "officeDocument").map(|(_, path)| path);
    let is_workbook = |path: &String| {
        let start = archive.find(path).map(|index| archive.start(index, 4096)).unwrap_or_default();
        String::from_utf8_lossy(&start).replace('\0', "").contains("workbook")
    };
    named.chain(["xl/workbook.xml".into()]).find(is_workbook)
}

fn walk_part(
    archive: &mut Archive,
    path: &str,
    root: &str,
    visit: &mut dyn FnMut(XmlEvent) -> Result,
) -> Result {
    let index = archive.find(path).ok_or(ReadError::new("the zip file has no such member"));
    let walked = index.and_then(|index| archive.extract(index)).and_then(|bytes| {
        text::decode(&bytes, None, &mut Vec::new()).and_then(|text| xml::walk(&text, root, visit))
    });
    walked.map_err(|error| fault!("in the workbook's part {}, {}", quote(path), error.cause))
}

/// Returns the kind and the path of each part that this one refers to, by id.
fn relationships(archive: &mut Archive, part: &str) -> Result<FxHashMap<String, (String, String)>> {
    let (folder, name) = part.rsplit_once('/').unwrap_or(("", part));
    let mut links = FxHashMap::default();
    let path = resolve(folder, &format!("_rels/{name}.rels"));
    walk_part(archive, &path, "Relationships", &mut |event| {
        if let XmlEvent::Open("Relationship", link) = event {
            let kind = link.require("Type")?.rsplit('/').next().unwrap_or_default().into();
            let path = resolve(folder, &link.require("Target")?);
            links.insert(link.require("Id")?.into(), (kind, path));
        }
        Ok(())
    })?;
    Ok(links)
}

fn resolve(folder: &str, target: &str) -> String {
    let folder = if target.starts_with(['/', '\\']) { "" } else { folder };
    let mut steps = Vec::new();
    for step in folder.split('/').chain(target.split(['/', '\\'])) {
        match step {
            "" | "." => {}
            ".." => drop(steps.pop()),
            _ => steps.push(step),
        }
    }
    steps.join("/")
}

impl<'a> Xlsx<'a> {
    pub fn open(mut archive: Archive<'a>, main: &str) -> Result<Self> {
        let mut links = relationships(&mut archive, main)?;
        let (mut sheets, mut paths) = (Vec::new(), Vec::new());
        walk_part(&mut archive, main, "workbook", &mut |event| {
            if let XmlEvent::Open("sheet", sheet) = event
                && let Some((kind, path)) = sheet.prefixed("id").and_then(|id| links.remove(&*id))
                && kind == "worksheet"
            {
                let is_hidden = sheet.get("state").is_some_and(|state| state != "visible");
                sheets.push(Sheet { name: unescape(&sheet.require("name")?), is_hidden });
                paths.push(path);
            }
            Ok(())
        })?;
        let (mut strings, mut content) = (Vec::new(), Content::default());
        let shared = links.into_values().find(|(kind, _)| kind == "sharedStrings");
        if let Some((_, path)) = shared.filter(|(_, path)| archive.find(path).is_some()) {
            walk_part(&mut archive, &path, "sst", &mut |event| {
                content.visit(&event);
                if let XmlEvent::Close("si") = event {
                    strings.push(content.take());
                }
                limits::check_edges(strings.len() as u64)
            })?;
        }
        Ok(Self { archive, sheets, paths, strings })
    }
}

impl Sheets for Xlsx<'_> {
    fn list(&self) -> &[Sheet] {
        &self.sheets
    }

    fn text(&mut self, sheet: usize) -> Result<String> {
        let (mut grid, mut content, mut kind) =
            (Grid::default(), Content::default(), String::new());
        let (mut row, mut next_column) = (0, 0);
        walk_part(&mut self.archive, &self.paths[sheet], "worksheet", &mut |event| {
            content.visit(&event);
            match event {
                XmlEvent::Open("row", tag) => {
                    let number = tag.get("r").and_then(|it| it.parse().ok());
                    row = number.unwrap_or(row + 1).min(MAX_ROW);
                    next_column = 0;
                }
                XmlEvent::Open("c", cell) => {
                    next_column =
                        1 + cell.get("r").and_then(|it| column_of(&it)).unwrap_or(next_column);
                    kind = cell.get("t").unwrap_or_default().into();
                }
                XmlEvent::Close("c") => {
                    let value = cell_text(&kind, content.take(), &self.strings)?;
                    grid.add(row, next_column.saturating_sub(1), &value)?;
                }
                _ => {}
            }
            Ok(())
        })?;
        grid.into_text()
    }
}

/// Gathers a cell's or a string's text, leaving out formulas and phonetic guides.
#[derive(Default)]
struct Content {
    /// The text of `<v>`. If the cell has a `<t>` too, that counts instead.
    value: String,
    text: String,
    in_value: bool,
    in_text: bool,
    in_guide: bool,
}

impl Content {
    fn visit(&mut self, event: &XmlEvent) {
        match event {
            XmlEvent::Open("rPh", _) => self.in_guide = true,
            XmlEvent::Close("rPh") => self.in_guide = false,
            XmlEvent::Open("t", _) => self.in_text = !self.in_guide,
            XmlEvent::Open("v", _) => self.in_value = true,
            XmlEvent::Close("t" | "v") => {
                self.in_text = false;
                self.in_value = false;
            }
            XmlEvent::Text(text) if self.in_text => self.text.push_str(text),
            XmlEvent::Text(text) if self.in_value => self.value.push_str(text),
            _ => {}
        }
    }

    fn take(&mut self) -> String {
        let Self { value, text, .. } = std::mem::take(self);
        let stored = if text.is_empty() { value } else { text };
        if stored.contains("_x") { unescape(&stored) } else { stored }
    }
}

/// Replaces each `_xHHHH_` by the unit of UTF-16 that it stands for.
fn unescape(mut text: &str) -> String {
    let mut units = Vec::new();
    while let Some(next) = text.chars().next() {
        let digits = text.get(..7).and_then(|it| it.strip_prefix("_x")?.strip_suffix('_'));
        let escaped = digits.filter(|it| !it.starts_with('+'));
        match escaped.and_then(|digits| u16::from_str_radix(digits, 16).ok()) {
            Some(unit) => {
                units.push(unit);
                text = &text[7..];
            }
            None => {
                units.extend_from_slice(next.encode_utf16(&mut [0; 2]));
                text = &text[next.len_utf8()..];
            }
        }
    }
    String::from_utf16_lossy(&units)
}

/// Returns the column, from 0, of a reference such as `AB12`.
fn column_of(reference: &str) -> Option<usize> {
    let letters = reference.bytes().take_while(u8::is_ascii_uppercase).take(4);
    let number = letters.fold(0, |number, letter| number * 26 + usize::from(letter - b'A') + 1);
    (1..=MAX_COLUMNS).contains(&number).then(|| number - 1)
}

fn cell_text(kind: &str, stored: String, strings: &[String]) -> Result<String> {
    Ok(match kind {
        _ if stored.is_empty() => stored,
        "s" => {
            let string = stored.trim().parse().ok().and_then(|at: usize| strings.get(at));
            string.ok_or(ReadError::new("a cell refers to text that is not there"))?.clone()
        }
        "b" => if stored == "1" { "TRUE" } else { "FALSE" }.into(),
        "" | "n" if stored.contains(['.', 'e', 'E']) => stored.parse().map_or(stored, number_text),
        _ => stored,
    })
}
