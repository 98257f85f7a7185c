//! Reads Excel's binary workbooks of 1995 to 2003: a compound file around a stream of BIFF records.
//!
//! The cells' records are parsed here and not by a spreadsheet library, which would trust a sheet's
//! declared size and hold it as a full grid.

use std::io::{Cursor, Read};

use encoding_rs::{Encoding, WINDOWS_1252};

use super::{
    grid::{Grid, number_text},
    workbook::{Sheet, Sheets},
};
use crate::{ReadError, Result};

pub(super) const SIGNATURE: &[u8] = b"\xd0\xcf\x11\xe0";

// The types of the records that are read.
const BEGIN: u16 = 0x809;
const END: u16 = 0x0a;
const CONTINUE: u16 = 0x3c;
const PASSWORD: u16 = 0x2f;
const CODE_PAGE: u16 = 0x42;
const SHEET: u16 = 0x85;
const SHARED_STRINGS: u16 = 0xfc;
const SHARED_LABEL: u16 = 0xfd;
const LABEL: u16 = 0x204;
const RICH_LABEL: u16 = 0xd6;
const NUMBER: u16 = 0x203;
const SHORT_NUMBER: u16 = 0x27e;
const SHORT_NUMBERS: u16 = 0xbd;
const TRUTH: u16 = 0x205;
const FORMULA: u16 = 0x06;
const FORMULA_STRING: u16 = 0x207;

fn damaged() -> ReadError {
    ReadError::new("this Excel file is damaged, cut short or encrypted: save it as xlsx or CSV")
}

fn encoding(code_page: u64) -> Result<&'static Encoding> {
    let label = match code_page {
        367 | 1200 | 32769 => "windows-1252",
        866 => "ibm866",
        932 => "shift_jis",
        936 => "gbk",
        949 => "euc-kr",
        950 => "big5",
        10000 | 32768 => "macintosh",
        10007 => "x-mac-cyrillic",
        65001 => "utf-8",
        // The old pages of DOS have no decoder here, and agree with this one on ASCII.
        437 | 850 => "windows-1252",
        _ => &format!("windows-{code_page}"),
    };
    let unknown = || fault!("this Excel file is in code page {code_page}: save it as xlsx or CSV");
    Encoding::for_label(label.as_bytes()).ok_or_else(unknown)
}

/// A record's data, in the pieces that its continuation records cut it into. They are stored in
/// reverse, so that the next is popped.
struct Record<'a> {
    kind: u16,
    pieces: Vec<&'a [u8]>,
}

impl<'a> Record<'a> {
    fn split_off(stream: &mut &'a [u8]) -> Result<Self> {
        let mut piece = || {
            let (&[a, b, c, d], rest) = stream.split_first_chunk().ok_or_else(damaged)?;
            let length = u16::from_le_bytes([c, d]).into();
            let piece;
            (piece, *stream) = rest.split_at_checked(length).ok_or_else(damaged)?;
            let continues = stream.starts_with(&CONTINUE.to_le_bytes());
            Ok::<_, ReadError>((u16::from_le_bytes([a, b]), piece, continues))
        };
        let (kind, first, mut continues) = piece()?;
        let mut pieces = vec![first];
        while continues {
            let next;
            (_, next, continues) = piece()?;
            pieces.push(next);
        }
        pieces.reverse();
        Ok(Self { kind, pieces })
    }

    fn left_in_piece(&self) -> usize {
        self.pieces.last().map_or(0, |piece| piece.len())
    }

    fn byte(&mut self) -> Result<u8> {
        loop {
            match self.pieces.last_mut().ok_or_else(damaged)?.split_off_first() {
                Some(&byte) => return Ok(byte),
                None => drop(self.pieces.pop()),
            }
        }
    }

    /// Reads a little-endian number of this many bytes.
    fn number(&mut self, bytes: u32) -> Result<u64> {
        (0..bytes).try_fold(0, |number, at| Ok(number | u64::from(self.byte()?) << (8 * at)))
    }

    /// Reads a string whose length takes `length_bytes` bytes. Before 1997 it is in a code page.
    fn string(
        &mut self,
        length_bytes: u32,
        code_page: Option<&'static Encoding>,
    ) -> Result<String> {
        let length = self.number(length_bytes)?;
        if let Some(code_page) = code_page {
            let bytes = (0..length).map(|_| self.byte()).collect::<Result<Vec<_>>>()?;
            return Ok(code_page.decode_without_bom_handling(&bytes).0.into());
        }
        let mut flags = self.byte()?;
        let runs = if flags & 8 == 0 { 0 } else { self.number(2)? };
        let phonetic = if flags & 4 == 0 { 0 } else { self.number(4)? };
        let mut units = Vec::new();
        for _ in 0..length {
            // Each continuation says anew whether the characters take one byte or two.
            if self.left_in_piece() == 0 {
                flags = self.byte()?;
            }
            units.push(self.number(1 + u32::from(flags & 1))? as u16);
        }
        (0..4 * runs + phonetic).try_for_each(|_| self.byte().map(drop))?;
        Ok(String::from_utf16_lossy(&units))
    }

    /// Reads an RK number: 30 bits of an integer or of a float, and flags for which it is and for
    /// whether it counts hundredths.
    fn short_number(&mut self) -> Result<String> {
        let bits = self.number(4)? as u32;
        let number = match bits & 2 {
            0 => f64::from_bits(u64::from(bits & !3) << 32),
            _ => f64::from(bits as i32 >> 2),
        };
        Ok(number_text(if bits & 1 == 0 { number } else { number / 100. }))
    }
}

#[derive(Default)]
pub(super) struct Xls {
    stream: Vec<u8>,
    /// The encoding of the strings. It is `None` from 1997 on, when they became Unicode.
    code_page: Option<&'static Encoding>,
    sheets: Vec<Sheet>,
    /// The offset of each sheet in the stream.
    starts: Vec<usize>,
    strings: Vec<String>,
}

impl Xls {
    pub fn open(bytes: &[u8]) -> Result<Self> {
        let mut file = cfb::CompoundFile::open(Cursor::new(bytes)).map_err(|_| damaged())?;
        let name = ["Workbook", "Book"].into_iter().find(|name| file.is_stream(name));
        let mut stream = Vec::new();
        file.open_stream(name.ok_or_else(damaged)?)
            .and_then(|it| it.take(bytes.len() as u64).read_to_end(&mut stream))
            .map_err(|_| damaged())?;
        let (mut book, mut rest) = (Self::default(), &stream[..]);
        loop {
            let mut record = Record::split_off(&mut rest)?;
            match record.kind {
                BEGIN => book.code_page = (record.number(2)? < 0x600).then_some(WINDOWS_1252),
                CODE_PAGE if book.code_page.is_some() => {
                    book.code_page = Some(encoding(record.number(2)?)?)
                }
                PASSWORD => return Err(damaged()),
                SHEET => book.add_sheet(&mut record)?,
                SHARED_STRINGS => {
                    let count = record.number(8)? >> 32;
                    // Some writers declare more strings than they write.
                    let strings = (0..count).map_while(|_| record.string(2, None).ok());
                    book.strings = strings.collect();
                }
                END => return Ok(Self { stream, ..book }),
                _ => {}
            }
        }
    }

    fn add_sheet(&mut self, record: &mut Record) -> Result {
        let (start, is_hidden) = (record.number(4)? as usize, record.byte()? & 3 != 0);
        let is_worksheet = record.byte()? == 0;
        if is_worksheet {
            self.sheets.push(Sheet { name: record.string(1, self.code_page)?, is_hidden });
            self.starts.push(start);
        }
        Ok(())
    }

    /// Adds a record's cells. Returns the row and column of a formula whose text follows in a
    /// record of its own.
    fn cells(&self, mut record: Record, grid: &mut Grid) -> Result<Option<(u32, usize)>> {
        let (row, mut column) = (record.number(2)? as u32 + 1, record.number(2)? as usize);
        let truth = |byte: u8| if byte == 0 { "FALSE" } else { "TRUE" }.to_owned();
        // Two bytes of formatting come before each value.
        record.number(2)?;
        let text = match record.kind {
            SHARED_LABEL => {
                self.strings.get(record.number(4)? as usize).ok_or_else(damaged)?.clone()
            }
            LABEL | RICH_LABEL => record.string(2, self.code_page)?,
            NUMBER => number_text(f64::from_bits(record.number(8)?)),
            TRUTH => match (record.byte()?, record.byte()?) {
                (value, 0) => truth(value),
                _ => "#N/A".into(),
            },
            FORMULA => match record.number(8)?.to_le_bytes() {
                [0, .., 255, 255] => return Ok(Some((row, column))),
                [1, _, value, .., 255, 255] => truth(value),
                [2, .., 255, 255] => "#N/A".into(),
                [.., 255, 255] => String::new(),
                bytes => number_text(f64::from_le_bytes(bytes)),
            },
            _ => {
                while record.kind == SHORT_NUMBERS && record.left_in_piece() >= 12 {
                    grid.add(row, column, &record.short_number()?)?;
                    record.number(2)?;
                    column += 1;
                }
                record.short_number()?
            }
        };
        grid.add(row, column, &text).map(|()| None)
    }
}

impl Sheets for Xls {
    fn list(&self) -> &[Sheet] {
        &self.sheets
    }

    fn text(&mut self, sheet: usize) -> Result<String> {
        let mut rest = self.stream.get(self.starts[sheet]..).ok_or_else(damaged)?;
        // A chart has its own beginning and end inside the sheet's.
        let (mut grid, mut depth, mut formula) = (Grid::default(), 0, None);
        loop {
            let mut record = Record::split_off(&mut rest)?;
            match record.kind {
                BEGIN => depth += 1,
                END if depth <= 1 => return grid.into_text(),
                END => depth -= 1,
                _ if depth != 1 => {}
                FORMULA_STRING => {
                    if let Some((row, column)) = formula.take() {
                        grid.add(row, column, &record.string(2, self.code_page)?)?;
                    }
                }
                SHARED_LABEL | LABEL | RICH_LABEL | NUMBER | SHORT_NUMBER | SHORT_NUMBERS
                | TRUTH | FORMULA => formula = self.cells(record, &mut grid)?,
                _ => {}
            }
        }
    }
}
