//! Reads a workbook of either kind. A sheet is turned into text with tabs, and read as any table.

use super::parts::Parts;
use crate::{
    ReadOptions, Result,
    build::Parsed,
    limits,
    report::quote,
    table::{self, Rating, Relevance, Source},
};
use coremotif_data::{NetworkData, words::Remarks};

pub(super) struct Sheet {
    pub name: String,
    pub is_hidden: bool,
}

/// What the readers of `.xls` and `.xlsx` have in common.
pub(super) trait Sheets {
    fn list(&self) -> &[Sheet];
    fn text(&mut self, sheet: usize) -> Result<String>;
}

pub(super) struct Workbook<'a> {
    sheets: Box<dyn Sheets + 'a>,
    /// Each sheet is unpacked once, and all of them share one limit.
    texts: Vec<Option<Result<String>>>,
    bytes: usize,
}

impl<'a> Workbook<'a> {
    pub fn new(sheets: impl Sheets + 'a) -> Self {
        Self { texts: vec![None; sheets.list().len()], sheets: Box::new(sheets), bytes: 0 }
    }

    fn source(&mut self, part: usize) -> Result<Source<'_>> {
        let text = self.texts[part].get_or_insert_with(|| {
            let text = limits::check_bytes(self.bytes).and_then(|()| self.sheets.text(part))?;
            self.bytes += text.len();
            Ok(text)
        });
        let text = text.as_ref().map_err(Clone::clone)?;
        Ok(Source { text, extension: "", sheet: Some(&self.sheets.list()[part].name) })
    }
}

impl Parts for Workbook<'_> {
    const KIND: &'static str = "sheet";

    fn names(&self) -> Vec<String> {
        self.sheets.list().iter().map(|sheet| sheet.name.clone()).collect()
    }

    fn option(options: &mut ReadOptions) -> &mut Option<String> {
        &mut options.sheet
    }

    fn is_hidden(&self, part: usize) -> bool {
        self.sheets.list()[part].is_hidden
    }

    /// A damaged sheet may be the one meant, so it stays a candidate, and reading it shows the
    /// error.
    fn rate(&mut self, part: usize) -> Option<Rating> {
        let Ok(source) = self.source(part) else { return Some(Rating::UNSEEN) };
        (!source.text.trim().is_empty()).then(|| table::rate(source))
    }

    fn read(&mut self, part: usize, options: &ReadOptions) -> Result<Parsed> {
        table::read_source(self.source(part)?, options)
    }

    fn join(
        &mut self,
        part: usize,
        data: &mut NetworkData,
        relevance: Relevance,
    ) -> Result<Remarks> {
        table::join_vertices(data, self.source(part)?, relevance)
    }

    fn note(name: &str, _others: usize) -> String {
        format!("Read only the sheet {}.", quote(name))
    }
}
