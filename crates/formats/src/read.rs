//! The public functions that read a file, with or without the caller's choices applied.

use super::{Contents, Format, Import, ReadOptions, ReadReport, Result, build::Parsed, packed};
use coremotif_data::{Choices, NetworkData, conditions, words::Remarks};

/// Reads a file of any supported format as a simple undirected network, in linear time and memory.
///
/// ```
/// use coremotif_formats::{ReadOptions, read};
///
/// let import = read(b"weight,to,from\n2,b,a\n1,a,b\n5,c,b\n", &ReadOptions::default())?;
/// assert_eq!(import.names, ["a", "b", "c"]);
/// assert_eq!(import.edges, [[0, 1], [1, 2]]);
/// assert_eq!(import.report.repeats, 1);
/// # Ok::<(), coremotif_formats::ReadError>(())
/// ```
pub fn read(bytes: &[u8], options: &ReadOptions) -> Result<Import> {
    load(bytes, options, &Choices::default())
}

/// Reads a file, with the directions, types and conditions that are chosen.
///
/// ```
/// use coremotif_formats::{ReadOptions, load};
/// use coremotif_data::{Choices, NetworkData};
///
/// let mut choices = Choices::default();
/// (choices.directed, choices.edge_type) = (Some(true), Some("sign".into()));
/// let import = load(b"from,to,sign\na,b,+\nb,a,-\n", &ReadOptions::default(), &choices)?;
/// assert_eq!(import.edges, [[0, 1], [1, 0]]);
/// assert_eq!(NetworkData::from(import).edge_attribute("sign")?.value(1), "-");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn load(bytes: &[u8], options: &ReadOptions, choices: &Choices) -> Result<Import> {
    let mut weight = choices.weight.clone();
    if weight.is_none() && choices.weighs(&NetworkData::default()) {
        weight = Some("weight".into());
    }
    let conditions = conditions::parse(choices.r#where.as_deref().unwrap_or_default())?;
    let named = [&choices.edge_type, &choices.vertex_type, &choices.sign_of, &weight];
    let mut wanted: Vec<String> = named.into_iter().flatten().cloned().collect();
    wanted.extend(conditions.into_iter().map(|condition| condition.column));
    parse_file(bytes, &ReadOptions { wanted, ..options.clone() })?.choose(choices)
}

/// Reads every edge of a file, loops and repeats included. [`NetworkData::choose`] then makes a
/// network of them.
pub fn read_all(bytes: &[u8], options: &ReadOptions) -> Result<Contents> {
    parse_file(bytes, options).map(Parsed::into_contents)
}

/// Gives the vertices the attributes of a table with a row for each, and returns notes on that.
pub fn add_vertex_table(data: &mut NetworkData, table: &[u8]) -> Result<Vec<String>> {
    join_vertex_table(data, table).map(|remarks| [remarks.doubts, remarks.notes].concat())
}

/// Does what [`add_vertex_table`] does, but returns the doubts apart from the notes.
pub fn join_vertex_table(data: &mut NetworkData, table: &[u8]) -> Result<Remarks> {
    packed::join_vertex_table(data, table).map_err(|error| error.inside("the vertex table"))
}

fn parse_file(bytes: &[u8], options: &ReadOptions) -> Result<Parsed> {
    let mut parsed = packed::read(bytes, options.name.as_deref().unwrap_or_default(), options, 0)?;
    parsed.decide_kinds();
    if let Some(table) = &options.vertex_table {
        let remarks = join_vertex_table(&mut parsed.data, table)?;
        parsed.add(remarks);
    }
    for option in unused_options(options, &parsed.report) {
        parsed.report.warn(format!("The option \"{option}\" does not apply to this file."));
    }
    Ok(parsed)
}

/// Returns the options that were given but do not apply to the format that was read.
fn unused_options(options: &ReadOptions, report: &ReadReport) -> Vec<&'static str> {
    let table = report.table.as_ref();
    let is_sheet = table.is_some_and(|table| table.sheet.is_some());
    let is_list = table.is_some_and(|table| table.columns.is_some());
    let is_binary = is_sheet || report.format == Format::Npy;
    let has_sides = is_list || matches!(report.format, Format::Matrix | Format::Npy | Format::Mtx);
    let all = [
        ("header", options.header.is_some(), table.is_some()),
        ("columns", options.columns.is_some(), is_list),
        ("delimiter", options.delimiter.is_some(), table.is_some() && !is_binary),
        ("skip", options.skip.is_some(), table.is_some()),
        ("sheet", options.sheet.is_some(), is_sheet),
        ("comments", options.comments.is_some(), table.is_some()),
        ("encoding", options.encoding.is_some(), !is_binary),
        ("member", options.member.is_some(), report.member.is_some()),
        ("twoMode", options.two_mode.is_some(), has_sides),
        (
            "transpose",
            options.transpose.is_some(),
            table.is_some() && matches!(report.format, Format::Matrix | Format::Npy),
        ),
        ("missing", options.missing.is_some(), is_list || report.format == Format::AdjList),
    ];
    all.into_iter().filter(|&(_, given, applies)| given && !applies).map(|it| it.0).collect()
}
