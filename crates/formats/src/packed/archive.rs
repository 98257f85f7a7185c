//! Reads the members of a zip file, in which a repository packs a network with its notes and its
//! table of vertices.

use std::io::Read;

use flate2::bufread::MultiGzDecoder;

use super::{
    parts::Parts,
    unpack::{Archive, GZIP, ZIP, refuse_binary},
    xls,
};
use crate::{
    Format, ReadError, ReadOptions, Result,
    build::Parsed,
    detect, npy,
    report::{counted, quote},
    table::{self, Rating, Relevance, Source},
    text,
};
use coremotif_data::{NetworkData, words::Remarks};

/// How much of a member is unpacked to judge it by.
const PREVIEW_BYTES: u64 = 1 << 18;

type Join = fn(&mut NetworkData, &[u8], Relevance, usize) -> Result<Remarks>;

/// How to read a member, which may be packed in turn. These are the parent module's functions,
/// passed in so that the two modules do not import each other.
pub(super) struct MemberReader {
    pub layers: usize,
    pub read: fn(&[u8], &str, &ReadOptions, usize) -> Result<Parsed>,
    pub join: Join,
}

pub(super) struct Members<'a> {
    archive: Archive<'a>,
    /// Each file's index in the archive and its name, the largest first.
    files: Vec<(usize, String)>,
    inside: MemberReader,
}

impl<'a> Members<'a> {
    pub fn new(mut archive: Archive<'a>, inside: MemberReader) -> Result<Self> {
        if ["[Content_Types].xml", "mimetype"].iter().any(|mark| archive.find(mark).is_some()) {
            return Err(ReadError::new("this office document is not read: save it as xlsx or CSV"));
        }
        let is_content = |name: &str| {
            let last = name.rsplit('/').next().unwrap_or_default();
            !last.is_empty() && !last.starts_with('.') && !name.starts_with("__MACOSX/")
        };
        let mut files = archive.files();
        files.retain(|(_, name)| is_content(name));
        Ok(Self { archive, files, inside })
    }

    /// Unpacks the first whole lines of a member.
    fn preview(&mut self, part: usize) -> Vec<u8> {
        let mut start = self.archive.start(self.files[part].0, PREVIEW_BYTES);
        if start.starts_with(GZIP) {
            let packed = std::mem::take(&mut start);
            // The data is cut short on purpose, and what came before the error is all that counts.
            MultiGzDecoder::new(&packed[..])
                .take(PREVIEW_BYTES)
                .read_to_end(&mut start)
                .unwrap_or_default();
        }
        if start.len() as u64 >= PREVIEW_BYTES / 2
            && let Some(end) = start.iter().rposition(|&byte| byte == b'\n')
        {
            // In UTF-16 a zero may be the other half of the line's end.
            start.truncate(end + 1 + usize::from(start.get(end + 1) == Some(&0) && end % 2 == 0));
        }
        start
    }
}

impl Parts for Members<'_> {
    const KIND: &'static str = "member";

    fn names(&self) -> Vec<String> {
        self.files.iter().map(|(_, name)| name.clone()).collect()
    }

    fn option(options: &mut ReadOptions) -> &mut Option<String> {
        &mut options.member
    }

    fn rate(&mut self, part: usize) -> Option<Rating> {
        let (start, extension) = (self.preview(part), detect::extension(&self.files[part].1));
        if [ZIP, xls::SIGNATURE, npy::SIGNATURE].iter().any(|mark| start.starts_with(mark)) {
            let is_known = ["xlsx", "xlsm", "xls", "npy", "npz", "zip"].contains(&&*extension);
            return Some(if is_known { Rating::UNSEEN } else { Rating::NO_NETWORK });
        }
        let text =
            refuse_binary(&start, "").and_then(|()| text::decode(&start, None, &mut Vec::new()));
        let Ok(text) = text else { return Some(Rating::NO_NETWORK) };
        let keys =
            ["\"nodes\"", "\"edges\"", "\"links\"", "\"elements\"", "\"source\"", "\"from\""];
        Some(match detect::by_content(&text, &extension) {
            _ if text.trim().is_empty() => return None,
            Ok(Some(Format::Json)) if !keys.iter().any(|key| text.contains(key)) => Rating::WEAK,
            Ok(Some(_)) => Rating::DECLARED,
            Ok(None) if detect::by_extension(&extension).is_some() => Rating::UNSEEN,
            Ok(None) => table::rate(Source::text(&text, &extension)),
            Err(_) => Rating::NO_NETWORK,
        })
    }

    fn read(&mut self, part: usize, options: &ReadOptions) -> Result<Parsed> {
        let (index, name) = &self.files[part];
        let mut parsed =
            (self.inside.read)(&self.archive.extract(*index)?, name, options, self.inside.layers)?;
        parsed.report.member = Some(name.clone());
        Ok(parsed)
    }

    fn join(
        &mut self,
        part: usize,
        data: &mut NetworkData,
        relevance: Relevance,
    ) -> Result<Remarks> {
        (self.inside.join)(
            data,
            &self.archive.extract(self.files[part].0)?,
            relevance,
            self.inside.layers,
        )
    }

    fn note(name: &str, others: usize) -> String {
        let others = counted(others, "other file", "other files");
        format!("Read {} from the zip file, and not {others}.", quote(name))
    }
}
