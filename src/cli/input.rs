//! Reads the network, and says on standard error how it was read.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use coremotif::formats::{self, Column, MAX_BYTES, ReadOptions, ReadReport};
use coremotif::{Choices, Network};

use super::arguments::{ChoiceFlags, Input};
use super::messages::{Outcome, tell};

/// This is past the readers' limit, so that they refuse a larger network before its text is long.
const MOST_ORCA_VERTICES: u32 = 1 << 23;

pub fn network(input: &Input) -> Outcome<Network> {
    Ok(import(input)?.try_into()?)
}

pub fn import(input: &Input) -> Outcome<formats::Import> {
    read(input, &input.file, tell_report)
}

/// Reads any file by the flags of `input`, and shows its report to `tell`.
pub fn read(
    input: &Input,
    file: &Path,
    tell: impl FnOnce(&ReadReport),
) -> Outcome<formats::Import> {
    from_bytes(input, file, contents(file)?, tell)
}

/// Reads the network for `--orca`, which takes ORCA's own input too.
pub fn orca_network(input: &Input) -> Outcome<Network> {
    let mut bytes = contents(&input.file)?;
    let has_no_flags = as_flags(&options(input)).is_empty();
    if has_no_flags && let Some(dot) = orca_input_as_dot(&bytes) {
        tell("note", "Took the first row for the network's size, as ORCA does.");
        bytes = dot.into();
    }
    Ok(from_bytes(input, &input.file, bytes, tell_report)?.try_into()?)
}

/// ORCA's input is the numbers of vertices and of edges, and then the edges, counted from 0. It
/// becomes DOT because there a vertex needs no edge. Any other text gives `None`.
fn orca_input_as_dot(bytes: &[u8]) -> Option<String> {
    let pair = |line: &str| {
        let numbers: Option<Vec<u32>> = line.split_whitespace().map(|it| it.parse().ok()).collect();
        <[u32; 2]>::try_from(numbers?).ok()
    };
    let pairs: Vec<_> =
        str::from_utf8(bytes).ok()?.trim().lines().map(pair).collect::<Option<_>>()?;
    let (&[vertices, edge_count], edges) = pairs.split_first()?;
    if edge_count as usize != edges.len() || edges.iter().flatten().any(|&end| end >= vertices) {
        return None;
    }
    let vertices = (0..vertices.min(MOST_ORCA_VERTICES)).map(|vertex| format!("{vertex};"));
    let edges = edges.iter().map(|[from, to]| format!("{from}--{to};"));
    Some(format!("graph {{{}}}", String::from_iter(vertices.chain(edges))))
}

fn from_bytes(
    input: &Input,
    file: &Path,
    bytes: Vec<u8>,
    tell: impl FnOnce(&ReadReport),
) -> Outcome<formats::Import> {
    let mut options = options(input);
    options.name = file.file_name().map(|name| name.to_string_lossy().into());
    options.vertex_table = input.choices.vertex_table.as_deref().map(contents).transpose()?;
    let import = formats::load(&bytes, &options, &choices(&input.choices))
        .map_err(|cause| format!("{}: {cause}", file_label(file)))?;
    tell(&import.report);
    if input.strict && !import.report.doubts.is_empty() {
        let advice = "settle it with the flags above, or leave out --strict";
        return Err(format!("{}: the reading is in doubt: {advice}", file_label(file)).into());
    }
    Ok(import)
}

fn tell_report(report: &ReadReport) {
    for note in report.warnings.iter().chain(&report.arrows) {
        tell("note", note);
    }
    for doubt in &report.doubts {
        tell("doubt", doubt);
    }
    if let Some(options) = &report.confirm {
        tell("this reading", &as_flags(options));
    }
    for other in &report.alternatives {
        tell("other reading", &format!("{}: {}", other.label, as_flags(&other.options)));
    }
}

pub fn is_standard_input(path: &Path) -> bool {
    path.as_os_str() == "-"
}

/// What messages call an input.
pub fn file_label(path: &Path) -> String {
    if is_standard_input(path) { "standard input".into() } else { path.display().to_string() }
}

fn contents(path: &Path) -> Outcome<Vec<u8>> {
    let bytes = read_up_to_limit(path).map_err(|cause| format!("{}: {cause}", file_label(path)))?;
    if is_standard_input(path) && bytes.trim_ascii().is_empty() {
        return Err("standard input is empty: did the command before this one fail?".into());
    }
    Ok(bytes)
}

fn read_up_to_limit(path: &Path) -> io::Result<Vec<u8>> {
    let source: Box<dyn Read> = if is_standard_input(path) {
        Box::new(io::stdin())
    } else {
        let file = File::open(path)?;
        if file.metadata()?.len() > MAX_BYTES as u64 {
            let limit = MAX_BYTES >> 20;
            return Err(io::Error::other(format!(
                "the file has more than the limit of {limit} MiB"
            )));
        }
        Box::new(file)
    };
    // A pipe has no size to check. One byte past the limit is enough for the readers to refuse it.
    let mut bytes = Vec::new();
    source.take(MAX_BYTES as u64 + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}

/// What a pair of flags such as `--header` and `--no-header` says, if either is given.
fn choice(yes: bool, no: bool) -> Option<bool> {
    if yes || no { Some(yes) } else { None }
}

fn choices(flags: &ChoiceFlags) -> Choices {
    let mut choices = Choices::default();
    choices.directed = choice(flags.directed, flags.no_directed);
    choices.r#where.clone_from(&flags.conditions);
    choices.sign_of.clone_from(&flags.sign_of);
    choices.count_rows = flags.count_rows.then_some(true);
    choices.edge_type.clone_from(&flags.edge_type);
    choices.vertex_type.clone_from(&flags.vertex_type);
    choices.weight.clone_from(&flags.weight);
    choices.min_weight = flags.min_weight;
    choices.reverse = flags.reverse.then_some(true);
    choices.sum_weights = choice(flags.sum_weights, flags.no_sum_weights);
    choices
}

fn options(input: &Input) -> ReadOptions {
    let mut options = ReadOptions::default();
    options.format = input.format;
    options.header = choice(input.header, input.no_header);
    options.columns.clone_from(&input.columns);
    options.delimiter = input.delimiter;
    options.skip = input.skip;
    options.sheet.clone_from(&input.sheet);
    options.comments = choice(input.comments, input.no_comments);
    options.encoding.clone_from(&input.encoding);
    options.member.clone_from(&input.member);
    options.two_mode = choice(input.two_mode, input.no_two_mode);
    options.missing = choice(input.missing, input.no_missing);
    options.transpose = choice(input.transpose, input.no_transpose);
    options.loose_names = choice(input.loose_names, input.no_loose_names);
    options
}

/// The flags that ask for a reading.
fn as_flags(options: &ReadOptions) -> String {
    let switch =
        |name, on: Option<bool>| on.map(|on| format!("--{}{name}", if on { "" } else { "no-" }));
    let valued =
        |name, value: Option<String>| value.map(|value| format!("--{name} {}", quoted(&value)));
    let column = |column: &Column| match column {
        Column::Number(number) => number.to_string(),
        Column::Name(name) => name.clone(),
    };
    let flags = [
        valued("format", options.format.map(|format| format.to_string())),
        switch("header", options.header),
        valued(
            "columns",
            options.columns.as_ref().map(|[a, b]| format!("{},{}", column(a), column(b))),
        ),
        valued(
            "delimiter",
            options.delimiter.map(|mark| if mark == '\t' { "tab".into() } else { mark.into() }),
        ),
        valued("skip", options.skip.map(|rows| rows.to_string())),
        valued("sheet", options.sheet.clone()),
        switch("comments", options.comments),
        valued("encoding", options.encoding.clone()),
        valued("member", options.member.clone()),
        switch("two-mode", options.two_mode),
        switch("missing", options.missing),
        switch("transpose", options.transpose),
        switch("loose-names", options.loose_names),
    ];
    flags.into_iter().flatten().collect::<Vec<_>>().join(" ")
}

/// Safe to paste into a shell.
fn quoted(word: &str) -> String {
    let plain = !word.is_empty() && word.chars().all(|c| c.is_alphanumeric() || ",_-".contains(c));
    if plain { word.into() } else { format!("'{}'", word.replace('\'', r"'\''")) }
}
