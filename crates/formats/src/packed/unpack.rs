//! Opens gzip and zip files, without ever holding more than the limit.

use std::io::{self, Cursor, Read};

use flate2::bufread::GzDecoder;
use rustc_hash::FxHashMap;
use zip::ZipArchive;

use crate::{MAX_BYTES, Result, detect, limits};

pub(super) const GZIP: &[u8] = b"\x1f\x8b";
pub(super) const ZIP: &[u8] = b"PK\x03\x04";

pub(super) fn gunzip(bytes: &[u8]) -> Result<Vec<u8>> {
    inflate("gzip", MAX_BYTES, |room, out| copy_gzipped(bytes, room, out))
}

/// Unpacks twice, the first time only to measure. Declared sizes can lie, and this way a zip bomb
/// costs no memory. `room` is the number of bytes still allowed.
fn inflate(
    kind: &str,
    room: usize,
    mut copy: impl FnMut(u64, &mut dyn io::Write) -> io::Result<u64>,
) -> Result<Vec<u8>> {
    let damaged = |cause| fault!("the {kind} data is damaged or cut short: {cause}");
    let size = copy(room as u64 + 1, &mut io::sink()).map_err(damaged)? as usize;
    limits::check_bytes(MAX_BYTES - room + size)?;
    let mut bytes = Vec::with_capacity(size);
    copy(room as u64, &mut bytes).map_err(damaged)?;
    Ok(bytes)
}

/// Copies every member of a gzip file, and passes over any padding after the last.
fn copy_gzipped(mut bytes: &[u8], room: u64, out: &mut dyn io::Write) -> io::Result<u64> {
    let mut size = 0;
    while bytes.iter().any(|&byte| byte != 0) && size < room {
        size += io::copy(&mut GzDecoder::new(&mut bytes).take(room - size), out)?;
    }
    Ok(size)
}

/// A zip file, whose members share one limit on bytes.
pub(super) struct Archive<'a> {
    zip: ZipArchive<Cursor<&'a [u8]>>,
    /// Each member's index by its name in lower case, since the names of a workbook's parts ignore
    /// case.
    index_of: FxHashMap<String, usize>,
    /// How many more bytes may be unpacked.
    room: usize,
}

impl<'a> Archive<'a> {
    pub fn open(bytes: &'a [u8]) -> Result<Self> {
        let zip = ZipArchive::new(Cursor::new(bytes))
            .map_err(|cause| fault!("the workbook or zip file is damaged or cut short: {cause}"))?;
        let mut archive = Self { zip, index_of: FxHashMap::default(), room: MAX_BYTES };
        let key = |name: String| name.trim_start_matches('/').to_lowercase();
        archive.index_of = archive.files().into_iter().map(|(at, name)| (key(name), at)).collect();
        Ok(archive)
    }

    /// Returns each member's index and name, the largest first.
    pub fn files(&mut self) -> Vec<(usize, String)> {
        let count = self.zip.len();
        let file = |index| {
            let file = self.zip.by_index_raw(index).ok()?;
            // Many writers use UTF-8 and do not say so.
            let name = str::from_utf8(file.name_raw()).map(Into::into).or_else(|_| file.name());
            Some((std::cmp::Reverse(file.size()), index, name.ok()?.replace('\\', "/")))
        };
        let mut files: Vec<_> = (0..count).filter_map(file).collect();
        files.sort();
        files.into_iter().map(|(_, index, name)| (index, name)).collect()
    }

    /// Finds a member by name. A space may be written as `%20` in the name, in the archive, or in
    /// both.
    pub fn find(&self, name: &str) -> Option<usize> {
        let name = name.to_lowercase();
        let spellings = [name.replace("%20", " "), name.replace(' ', "%20"), name];
        spellings.iter().rev().find_map(|name| self.index_of.get(name).copied())
    }

    /// Returns a member's first `length` bytes, or as many as come before any damage.
    pub fn start(&mut self, index: usize, length: u64) -> Vec<u8> {
        let mut start = Vec::new();
        if let Ok(file) = self.zip.by_index(index) {
            file.take(length).read_to_end(&mut start).unwrap_or_default();
        }
        start
    }

    pub fn extract(&mut self, index: usize) -> Result<Vec<u8>> {
        let zip = &mut self.zip;
        let bytes = inflate("zip", self.room, |room, out| {
            io::copy(&mut zip.by_index(index)?.take(room), out)
        })?;
        self.room -= bytes.len();
        Ok(bytes)
    }
}

/// Refuses the binary files that people bring by mistake, and says what to do with each.
pub(super) fn refuse_binary(bytes: &[u8], name: &str) -> Result {
    const UNPACK: &str = "unpack it first, or pack it with gzip";
    const EXPORT: &str = "export the network as an edge list or GraphML";
    const RDS: &str = r#"in R, run write.csv(readRDS(FILE), "edges.csv", row.names = FALSE)"#;
    const RDATA: &str = r#"in R, run write.csv(get(load(FILE)), "edges.csv", row.names = FALSE)"#;
    const PARQUET: &str =
        r#"in Python, run pandas.read_parquet(FILE).to_csv("edges.csv", index=False)"#;
    const FEATHER: &str =
        r#"in Python, run pandas.read_feather(FILE).to_csv("edges.csv", index=False)"#;
    const KINDS: &[(usize, &[u8], &str, &str)] = &[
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
        (0, b"X\n\0\0", "an R data file", RDS),
        (0, b"RDX2\n", "an R data file", RDATA),
        (0, b"RDX3\n", "an R data file", RDATA),
        (0, b"PAR1\x15", "a Parquet file", PARQUET),
        (0, b"ARROW1\0", "a Feather file", FEATHER),
        (0, b"FEA1\0", "a Feather file", FEATHER),
    ];
    let found = KINDS.iter().find(|(at, mark, ..)| bytes.get(*at..at + mark.len()) == Some(mark));
    let Some(&(.., kind, advice)) = found else { return Ok(()) };
    // R packs its files in any of several ways.
    let (kind, advice) = match &*detect::extension(name) {
        "rda" | "rdata" if advice == UNPACK => ("an R data file", RDATA),
        "rds" if advice == UNPACK => ("an R data file", RDS),
        _ => (kind, advice),
    };
    let file = if name.is_empty() { "FILE".into() } else { format!("{name:?}") };
    Err(fault!("this is {kind}: {}", advice.replace("FILE", &file)))
}
