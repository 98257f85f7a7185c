//! From bytes to the parser that fits them.

use super::{
    Format, Import, ReadError, ReadOptions, Result,
    builder::Builder,
    detect, dot, gexf, gml, graph6, graphml, json, leda, mtx, pajek, table, text,
    unpack::{Content, unpack},
    xlsx,
};

/// Reads a network file of any supported format, in time and memory linear in its size.
///
/// ```
/// use coremotif::formats::{ReadOptions, read};
///
/// let import = read(b"weight,to,from\n2,b,a\n1,a,b\n5,c,b\n", &ReadOptions::default())?;
/// assert_eq!(import.names, ["a", "b", "c"]);
/// assert_eq!(import.edges, [[0, 1], [1, 2]]);
/// assert_eq!(import.report.repeats, 1);
/// # Ok::<(), coremotif::formats::ReadError>(())
/// ```
pub fn read(bytes: &[u8], options: &ReadOptions) -> Result<Import> {
    let mut warnings = Vec::new();
    let mut import = match unpack(bytes, options.name.as_deref(), &mut warnings)? {
        Content::Workbook(_) if options.format.is_some_and(|format| !format.is_table()) => {
            return Err(ReadError::new("this is an Excel workbook, not the format chosen"));
        }
        Content::Workbook(bytes) => xlsx::read(&bytes, options)?,
        Content::Text { bytes, name } => {
            let text = text::decode(&bytes, options.encoding.as_deref(), &mut warnings)?;
            read_text(&text, &detect::extension(&name), options)?
        }
    };
    import.report.warnings.splice(0..0, warnings);
    Ok(import)
}

fn read_text(text: &str, extension: &str, options: &ReadOptions) -> Result<Import> {
    let parse = |format| parse(format, text, extension, options);
    if let Some(format) = options.format {
        return parse(format);
    }
    if let Some(format) = detect::by_content(text, extension)? {
        return parse(format);
    }
    let as_table = || table::read(text, extension, options);
    let Some(named) = detect::by_extension(extension) else { return as_table() };
    // Either the name is wrong or the file is damaged. Only a plain table shows that it is the name.
    parse(named).or_else(|damage| as_table().ok().filter(table::is_plain).ok_or(damage))
}

fn parse(format: Format, text: &str, extension: &str, options: &ReadOptions) -> Result<Import> {
    let parser = match format {
        Format::EdgeList | Format::Matrix | Format::AdjList | Format::Sif => {
            return table::read(text, extension, options);
        }
        Format::Xlsx => return Err(ReadError::new("this is not an Excel workbook")),
        Format::GraphMl => graphml::parse,
        Format::Gexf => gexf::parse,
        Format::Gml => gml::parse,
        Format::Pajek => pajek::parse,
        Format::Mtx => mtx::parse,
        Format::Dot => dot::parse,
        Format::Leda => leda::parse,
        Format::Graph6 => graph6::parse,
        Format::Json => json::parse,
    };
    let mut builder = Builder::default();
    parser(text, &mut builder)?;
    Ok(builder.finish(format))
}
