//! Decodes a text, recognises its format, and calls that format's parser.

use super::{
    Format, ReadError, ReadOptions, Result,
    build::{Builder, Parsed},
    detect, dimacs, dl, dot, gdf, gexf, gml, graph6, graphml, json, leda, metis, mtx, pajek, table,
    text, xgmml,
};

pub(super) fn read_text(bytes: &[u8], name: &str, options: &ReadOptions) -> Result<Parsed> {
    let mut warnings = Vec::new();
    let text = text::decode(bytes, options.encoding.as_deref(), &mut warnings)?;
    let mut parsed = recognise(&text, &detect::extension(name), options)?;
    parsed.report.warnings.splice(0..0, warnings);
    Ok(parsed)
}

fn recognise(text: &str, extension: &str, options: &ReadOptions) -> Result<Parsed> {
    let parse = |format| parse(format, text, extension, options);
    if let Some(format) = options.format {
        return parse(format);
    }
    let as_table = || table::read(text, extension, options);
    match (detect::by_content(text, extension)?, detect::by_extension(extension)) {
        // METIS has no signature, so an option for tables overrules the guess.
        (Some(Format::Metis), _) if options.describes_table() => as_table(),
        (Some(format), _) => parse(format),
        (None, None) => as_table(),
        // The content does not fit the extension, so the file is either misnamed or damaged. It
        // counts as misnamed only if it reads as a plain table.
        (None, Some(named)) => parse(named).or_else(|damage| match as_table() {
            Ok(parsed) if table::is_plain(&parsed, named) => Ok(parsed),
            _ => Err(damage),
        }),
    }
}

fn parse(format: Format, text: &str, extension: &str, options: &ReadOptions) -> Result<Parsed> {
    let parser = match format {
        Format::EdgeList | Format::Matrix | Format::AdjList | Format::Sif | Format::Vertices => {
            return table::read(text, extension, options);
        }
        Format::Xlsx => return Err(ReadError::new("this is not an Excel workbook")),
        Format::Npy => return Err(ReadError::new("this is not a NumPy array")),
        Format::GraphMl => graphml::parse,
        Format::Gexf => gexf::parse,
        Format::Gml => gml::parse,
        Format::Pajek => pajek::parse,
        Format::Mtx => mtx::parse,
        Format::Dot => dot::parse,
        Format::Leda => leda::parse,
        Format::Graph6 => graph6::parse,
        Format::Json => json::parse,
        Format::Cx => json::parse_cx,
        Format::Xgmml => xgmml::parse,
        Format::Gdf => gdf::parse,
        Format::Dl => dl::parse,
        Format::Metis => metis::parse,
        Format::Dimacs => dimacs::parse,
    };
    let mut builder = Builder::new(options);
    parser(text, &mut builder)?;
    Ok(builder.finish(format))
}
