//! Opens the files that are not plain text: gzip and zip files, workbooks and arrays.

mod archive;
mod grid;
mod npz;
mod parts;
mod unpack;
mod workbook;
mod xls;
mod xlsx;

use archive::{MemberReader, Members};
use unpack::{Archive, GZIP, ZIP, gunzip, refuse_binary};
use workbook::Workbook;

use super::{
    Format, ReadError, ReadOptions, Result,
    build::Parsed,
    limits, npy,
    parse::read_text,
    table::{self, Relevance, Source},
    text,
};
use coremotif_data::{NetworkData, words::Remarks};

/// A browser may gzip a gzipped download again. Anything deeper is no ordinary file.
const MAX_LAYERS: usize = 3;

enum Content<'a> {
    Gzipped(Vec<u8>),
    Workbook(Workbook<'a>),
    Zip(Members<'a>),
    Array,
    Sparse(Archive<'a>),
    Text,
}

/// Recognises a file by its first bytes, and takes off one layer of packing.
fn open<'a>(bytes: &'a [u8], name: &str, layers: usize) -> Result<Content<'a>> {
    limits::check_bytes(bytes.len())?;
    if layers > MAX_LAYERS {
        return Err(fault!("the file is packed more than {MAX_LAYERS} times over"));
    }
    Ok(if bytes.starts_with(GZIP) {
        Content::Gzipped(gunzip(bytes)?)
    } else if bytes.starts_with(ZIP) {
        let mut archive = Archive::open(bytes)?;
        match xlsx::main_part(&mut archive) {
            Some(main) => Content::Workbook(Workbook::new(xlsx::Xlsx::open(archive, &main)?)),
            None if npz::recognise(&archive) => Content::Sparse(archive),
            None => Content::Zip(Members::new(
                archive,
                MemberReader { layers: layers + 1, read, join },
            )?),
        }
    } else if bytes.starts_with(xls::SIGNATURE) {
        Content::Workbook(Workbook::new(xls::Xls::open(bytes)?))
    } else if bytes.starts_with(npy::SIGNATURE) {
        Content::Array
    } else {
        refuse_binary(bytes, name)?;
        Content::Text
    })
}

/// Reads a file of any kind. `layers` counts the archives that it has come out of.
pub(super) fn read(
    bytes: &[u8],
    name: &str,
    options: &ReadOptions,
    layers: usize,
) -> Result<Parsed> {
    let contradicts = |own| options.format.is_some_and(|it| it != own && !it.is_table());
    match open(bytes, name, layers)? {
        Content::Gzipped(bytes) => read(&bytes, name, options, layers + 1),
        Content::Workbook(_) if contradicts(Format::Xlsx) => {
            Err(ReadError::new("this is an Excel workbook, not the format chosen"))
        }
        Content::Array | Content::Sparse(_) if contradicts(Format::Npy) => {
            Err(ReadError::new("this is a NumPy array, not the format chosen"))
        }
        Content::Workbook(mut workbook) => parts::read(&mut workbook, options),
        Content::Zip(mut members) => parts::read(&mut members, options),
        Content::Array => npy::read(bytes, options),
        Content::Sparse(mut archive) => npz::read(&mut archive, options),
        Content::Text => read_text(bytes, name, options),
    }
}

pub(super) fn join_vertex_table(data: &mut NetworkData, bytes: &[u8]) -> Result<Remarks> {
    join(data, bytes, Relevance::Asked, 0)
}

fn join(
    data: &mut NetworkData,
    bytes: &[u8],
    relevance: Relevance,
    layers: usize,
) -> Result<Remarks> {
    match open(bytes, "", layers)? {
        Content::Gzipped(bytes) => join(data, &bytes, relevance, layers + 1),
        Content::Workbook(mut workbook) => parts::join_any(&mut workbook, data, relevance),
        Content::Zip(mut members) => parts::join_any(&mut members, data, relevance),
        Content::Array | Content::Sparse(_) => {
            Err(ReadError::new("an array has no names for its columns"))
        }
        Content::Text => {
            let mut notes = Vec::new();
            let text = text::decode(bytes, None, &mut notes)?;
            let mut remarks = table::join_vertices(data, Source::text(&text, ""), relevance)?;
            remarks.notes.splice(..0, notes);
            Ok(remarks)
        }
    }
}
