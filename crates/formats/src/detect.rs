//! Recognises a format from the top of a text. Whatever is not recognised is taken for a table.

use super::{
    Format, ReadError, Result, dimacs, dl, dot, gml, graph6, json, metis,
    text::{content_lines, starts_with_ignoring_case, top},
};

/// Returns a file name's last extension other than `.gz`, in lower case.
pub(super) fn extension(name: &str) -> String {
    let name = name.to_lowercase();
    let name = name.trim_end_matches(".gz");
    name.rsplit_once('.').map_or("", |(_, extension)| extension).into()
}

pub(super) fn by_extension(extension: &str) -> Option<Format> {
    Some(match extension {
        "graphml" | "graphmlz" => Format::GraphMl,
        "gexf" => Format::Gexf,
        "gml" => Format::Gml,
        "net" | "paj" | "pajek" => Format::Pajek,
        "mtx" | "mm" => Format::Mtx,
        "dot" | "gv" => Format::Dot,
        "gw" | "lgr" | "leda" => Format::Leda,
        "g6" | "s6" | "d6" | "graph6" | "sparse6" => Format::Graph6,
        "json" | "cyjs" => Format::Json,
        "cx" | "cx2" => Format::Cx,
        "xgmml" => Format::Xgmml,
        "gdf" => Format::Gdf,
        "dl" => Format::Dl,
        "graph" | "metis" | "mgraph" | "chaco" => Format::Metis,
        "dimacs" | "col" | "clq" => Format::Dimacs,
        _ => return None,
    })
}

/// Returns the format whose signature the text has, if any. A format that is known but not
/// supported is an error.
pub(super) fn by_content(text: &str, extension: &str) -> Result<Option<Format>> {
    let start = top(text.trim_start());
    let first_line = content_lines(start, '#').next().map_or("", |(_, line)| line);
    let is_pajek_section = |line: &str| {
        let word = line.split_whitespace().next().unwrap_or_default().to_ascii_lowercase();
        matches!(word.as_str(), "*vertices" | "*network" | "*edges" | "*arcs")
    };
    Ok(Some(if let Some(format) = xml_format(start)? {
        format
    } else if json::recognise_cx(start) {
        Format::Cx
    } else if json::recognise(start) {
        Format::Json
    } else if start.starts_with('%')
        && starts_with_ignoring_case(start.trim_start_matches(['%', ' ']), "MatrixMarket")
    {
        Format::Mtx
    } else if first_line.starts_with("LEDA.GRAPH") {
        Format::Leda
    } else if dot::recognise(start) {
        Format::Dot
    } else if gml::recognise(start) {
        Format::Gml
    } else if start.lines().any(is_pajek_section) {
        Format::Pajek
    } else if starts_with_ignoring_case(first_line, "nodedef>") {
        Format::Gdf
    } else if dl::recognise(start) {
        Format::Dl
    } else if dimacs::recognise(start) {
        Format::Dimacs
    } else if metis::recognise(text) {
        Format::Metis
    } else if graph6::recognise(text) {
        Format::Graph6
    } else {
        return match unsupported_format(start, first_line, extension) {
            Some(name) => Err(unsupported_error(name)),
            None => Ok(None),
        };
    }))
}

fn unsupported_error(name: &str) -> ReadError {
    let advice = "export the network as GraphML or as an edge list";
    fault!("this is {name}, which coremotif does not read: {advice}")
}

/// Recognises an XML format by its root element. A table's first name may start with `<` too, so a
/// text without a prologue or a known root is not taken for XML.
fn xml_format(start: &str) -> Result<Option<Format>> {
    if !start.starts_with('<') {
        return Ok(None);
    }
    let outside_comments = start.split("<!--").enumerate().map(|(at, piece)| match at {
        0 => piece,
        _ => piece.split_once("-->").map_or("", |(_, after)| after),
    });
    let mut tags = outside_comments.flat_map(|piece| piece.split('<').skip(1));
    let root = tags.find(|tag| !tag.starts_with(['?', '!'])).unwrap_or_default();
    let root =
        root.split(|c: char| c.is_whitespace() || "/>".contains(c)).next().unwrap_or_default();
    match root.rsplit(':').next().unwrap_or_default().to_ascii_lowercase().as_str() {
        "graphml" => Ok(Some(Format::GraphMl)),
        "gexf" => Ok(Some(Format::Gexf)),
        "html" => Err(ReadError::new("this is a web page, not a network: download the raw file")),
        "graph" => Ok(Some(Format::Xgmml)),
        _ if start.starts_with("<?") || start.starts_with("<!") => Err(ReadError::on_line(
            1,
            "this is XML, but it has no <graphml>, <gexf> or <graph> at its root",
        )),
        _ => Ok(None),
    }
}

/// Names the unsupported format that the text has, if any. These would otherwise pass for tables,
/// and give a wrong network.
fn unsupported_format(start: &str, first_line: &str, extension: &str) -> Option<&'static str> {
    let opens = |word| starts_with_ignoring_case(first_line, word);
    Some(if opens("version https://git-lfs") {
        "a Git LFS pointer in place of the file"
    } else if opens("(tlp") {
        "a Tulip file"
    } else if opens("*node data") || opens("*tie data") {
        "a Netdraw VNA file"
    } else if extension == "lgl" && start.starts_with('#') {
        "an LGL file"
    } else if start.contains("\n# GMT ") && start.contains(" {") {
        "networkx's multiline adjacency list"
    } else if extension == "bnet"
        || first_line.replace(' ', "").eq_ignore_ascii_case("targets,factors")
    {
        "a Boolean model"
    } else if extension == "tgf" {
        "Trivial Graph Format"
    } else {
        return None;
    })
}
