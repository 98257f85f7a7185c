//! Opens gzip and zip files, without ever holding more than the limit.

use std::{
    borrow::Cow,
    io::{self, Cursor, Read},
};

use flate2::bufread::GzDecoder;
use zip::ZipArchive;

use super::{
    MAX_BYTES, ReadError, Result, detect, limits,
    report::{counted, quote},
};

const GZIP: &[u8] = b"\x1f\x8b";
/// A browser may gzip a gzipped download again. Anything deeper is no ordinary file.
const MAX_LAYERS: usize = 3;

pub(super) enum Content<'a> {
    Workbook(Cow<'a, [u8]>),
    Text { bytes: Cow<'a, [u8]>, name: String },
}

pub(super) fn unpack<'a>(
    bytes: &'a [u8],
    name: Option<&str>,
    warnings: &mut Vec<String>,
) -> Result<Content<'a>> {
    limits::check_bytes(bytes.len())?;
    let mut bytes = Cow::Borrowed(bytes);
    let mut name = name.unwrap_or_default().to_owned();
    for _ in 0..=MAX_LAYERS {
        if bytes.starts_with(GZIP) {
            bytes = inflate("gzip", MAX_BYTES, |room, out| gunzip(&bytes, room, out))?.into();
        } else if bytes.starts_with(b"PK\x03\x04") {
            let mut archive = Archive::open(&bytes)?;
            if archive.has("xl/workbook.xml") {
                return Ok(Content::Workbook(bytes));
            }
            name = archive.choose_file(warnings)?;
            bytes = archive.extract(&name)?.into();
        } else {
            refuse_binary(&bytes)?;
            return Ok(Content::Text { bytes, name });
        }
    }
    Err(ReadError::new(format!("the file is packed more than {MAX_LAYERS} times over")))
}

/// Unpacks twice, first only to measure: declared sizes can lie, and so a bomb costs no memory.
fn inflate(
    kind: &str,
    room: usize,
    mut copy: impl FnMut(u64, &mut dyn io::Write) -> io::Result<u64>,
) -> Result<Vec<u8>> {
    let damaged =
        |cause| ReadError::new(format!("the {kind} data is damaged or cut short: {cause}"));
    let size = copy(room as u64 + 1, &mut io::sink()).map_err(damaged)? as usize;
    limits::check_bytes(MAX_BYTES - room + size)?;
    let mut bytes = Vec::with_capacity(size);
    copy(room as u64, &mut bytes).map_err(damaged)?;
    Ok(bytes)
}

/// Copies every member of a gzip file, and passes over any padding after the last.
fn gunzip(mut bytes: &[u8], room: u64, out: &mut dyn io::Write) -> io::Result<u64> {
    let mut size = 0;
    while bytes.iter().any(|&byte| byte != 0) && size < room {
        size += io::copy(&mut GzDecoder::new(&mut bytes).take(room - size), out)?;
    }
    Ok(size)
}

/// A zip file, whose members share one limit on bytes.
pub(super) struct Archive<'a> {
    zip: ZipArchive<Cursor<&'a [u8]>>,
    room: usize,
}

impl<'a> Archive<'a> {
    pub fn open(bytes: &'a [u8]) -> Result<Self> {
        let zip = ZipArchive::new(Cursor::new(bytes)).map_err(|cause| {
            ReadError::new(format!("the workbook or zip file is damaged or cut short: {cause}"))
        })?;
        Ok(Self { zip, room: MAX_BYTES })
    }

    pub fn has(&self, name: &str) -> bool {
        self.zip.index_for_name(name).is_some()
    }

    pub fn extract(&mut self, name: &str) -> Result<Vec<u8>> {
        let zip = &mut self.zip;
        let bytes = inflate("zip", self.room, |room, out| {
            io::copy(&mut zip.by_name(name)?.take(room), out)
        })?;
        self.room -= bytes.len();
        Ok(bytes)
    }

    /// Repositories zip a network with its notes: take a known format, else the largest file.
    fn choose_file(&mut self, warnings: &mut Vec<String>) -> Result<String> {
        if ["[Content_Types].xml", "mimetype"].iter().any(|mark| self.has(mark)) {
            return Err(ReadError::new("this office document is not read: save it as xlsx or CSV"));
        }
        let mut files = Vec::new();
        for index in 0..self.zip.len() {
            let Ok(file) = self.zip.by_index_raw(index) else { continue };
            let name = String::from_utf8_lossy(file.name_raw()).into_owned();
            if !name.ends_with('/') && !name.starts_with("__MACOSX/") {
                let extension = detect::extension(&name);
                let lower = name.to_lowercase();
                let notes = lower.contains("readme") || lower.contains("licen");
                let rank =
                    (!notes, detect::by_extension(&extension).is_some(), lower.contains("edge"));
                files.push((rank, file.size(), name));
            }
        }
        let others = files.len().saturating_sub(1);
        let (.., name) = files.into_iter().max().ok_or(ReadError::new("the zip file is empty"))?;
        if others > 0 {
            let others = counted(others, "other file", "other files");
            warnings.push(format!("Read {} from the zip file, and not {others}.", quote(&name)));
        }
        Ok(name)
    }
}

/// Names the binary files that people bring by mistake, with what to do.
fn refuse_binary(bytes: &[u8]) -> Result {
    const UNPACK: &str = "unpack it first, or pack it with gzip";
    const EXPORT: &str = "export the network as an edge list or GraphML";
    const KINDS: &[(usize, &[u8], &str, &str)] = &[
        (0, b"\xd0\xcf\x11\xe0", "an old or encrypted Excel file", "save it as xlsx or CSV"),
        (4, b"1AY&SY", "a bzip2 file", UNPACK),
        (0, b"\xfd7zXZ", "an xz file", UNPACK),
        (0, b"\x28\xb5\x2f\xfd", "a Zstandard file", UNPACK),
        (0, b"7z\xbc\xaf", "a 7-Zip archive", UNPACK),
        (0, b"Rar!\x1a", "a RAR archive", UNPACK),
        (257, b"ustar\0", "a tar archive", "unpack it first"),
        (257, b"ustar  \0", "a tar archive", "unpack it first"),
        (0, b"%PDF-", "a PDF document", EXPORT),
        (0, b"{\\rtf", "a rich text document", "save it as plain text"),
        (0, b"\x89PNG", "a picture", EXPORT),
        (0, b"\xff\xd8\xff", "a picture", EXPORT),
        (0, b"MATLAB 5", "a MATLAB file", EXPORT),
        (0, b"X\n\0\0", "an R data file", EXPORT),
        (0, b"RDX3\n", "an R data file", EXPORT),
    ];
    let found = KINDS.iter().find(|(at, mark, ..)| bytes.get(*at..at + mark.len()) == Some(mark));
    match found {
        Some((.., kind, advice)) => Err(ReadError::new(format!("this is {kind}: {advice}"))),
        None => Ok(()),
    }
}
