//! Reads the network, and says on standard error how it was read.

use std::fs::File;
use std::io::{self, Read, Write};
use std::path::Path;

use coremotif::formats::{self, Column, MAX_BYTES, ReadOptions, ReadReport};
use coremotif::{Choices, Network};

use super::Outcome;
use super::arguments::{Input, Kinds};
use super::table::printable;

pub fn network(input: &Input) -> Outcome<Network> {
    Ok(import(input)?.try_into()?)
}

pub fn import(input: &Input) -> Outcome<formats::Import> {
    read(input, &input.file, tell_of)
}

/// Reads any file by the flags of `input`, and shows its report to `tell`.
pub fn read(
    input: &Input,
    file: &Path,
    tell: impl FnOnce(&ReadReport),
) -> Outcome<formats::Import> {
    from_bytes(input, file, contents(file)?, tell)
}

/// ORCA's own input is the numbers of vertices and of edges, and then the edges, counted from 0.
pub fn orca_network(input: &Input) -> Outcome<Network> {
    let bytes = contents(&input.file)?;
    let is_open = flags(&options(input)).is_empty();
    let pair = |line: &str| {
        let numbers: Option<Vec<u32>> = line.split_whitespace().map(|it| it.parse().ok()).collect();
        <[u32; 2]>::try_from(numbers?).ok()
    };
    let lines = str::from_utf8(&bytes).unwrap_or_default().trim().lines();
    let bytes = match lines.map(pair).collect::<Option<Vec<_>>>().as_deref() {
        Some(&[[vertices, count], ref edges @ ..])
            if is_open
                && count as usize == edges.len()
                && edges.as_flattened().iter().all(|&end| end < vertices) =>
        {
            tell("note", "Took the first row for the network's size, as ORCA does.");
            // In DOT, a vertex needs no edge. The readers' limit is passed before the text is long.
            let vertices = (0..vertices.min(1 << 23)).map(|vertex| format!("{vertex};"));
            let edges = edges.iter().map(|[from, to]| format!("{from}--{to};"));
            format!("graph {{{}}}", String::from_iter(vertices.chain(edges))).into()
        }
        _ => bytes,
    };
    Ok(from_bytes(input, &input.file, bytes, tell_of)?.try_into()?)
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
        .map_err(|cause| format!("{}: {cause}", place(file)))?;
    tell(&import.report);
    if input.strict && !import.report.doubts.is_empty() {
        let advice = "settle it with the flags above, or leave out --strict";
        return Err(format!("{}: the reading is in doubt: {advice}", place(file)).into());
    }
    Ok(import)
}

/// Writes a line to standard error. If that is closed, the results are still wanted.
pub fn tell(kind: &str, text: &str) {
    writeln!(io::stderr(), "{kind}: {}", printable(text)).unwrap_or_default();
}

fn tell_of(report: &ReadReport) {
    report.warnings.iter().chain(&report.arrows).for_each(|note| tell("note", note));
    report.doubts.iter().for_each(|doubt| tell("doubt", doubt));
    if let Some(options) = &report.confirm {
        tell("this reading", &flags(options));
    }
    for other in &report.alternatives {
        tell("other reading", &format!("{}: {}", other.label, flags(&other.options)));
    }
}

fn is_standard_input(path: &Path) -> bool {
    path.as_os_str() == "-"
}

pub fn place(path: &Path) -> String {
    if is_standard_input(path) { "standard input".into() } else { path.display().to_string() }
}

fn contents(path: &Path) -> Outcome<Vec<u8>> {
    let too_large = format!("the file has more than the limit of {} MiB", MAX_BYTES >> 20);
    // One byte past the limit is enough for the readers to refuse it.
    let mut bytes = Vec::new();
    let mut take =
        |source: &mut dyn Read| source.take(MAX_BYTES as u64 + 1).read_to_end(&mut bytes);
    let read = match is_standard_input(path) {
        true => take(&mut io::stdin()),
        false => File::open(path).and_then(|mut file| match file.metadata()?.len() {
            size if size > MAX_BYTES as u64 => Err(io::Error::other(too_large)),
            _ => take(&mut file),
        }),
    };
    read.map_err(|cause| format!("{}: {cause}", place(path)))?;
    if is_standard_input(path) && bytes.trim_ascii().is_empty() {
        return Err("standard input is empty: did the command before this one fail?".into());
    }
    Ok(bytes)
}

fn choice(yes: bool, no: bool) -> Option<bool> {
    (yes || no).then_some(yes)
}

fn choices(kinds: &Kinds) -> Choices {
    let mut choices = Choices::default();
    choices.directed = choice(kinds.directed, kinds.no_directed);
    choices.r#where.clone_from(&kinds.conditions);
    choices.sign_of.clone_from(&kinds.sign_of);
    choices.count_rows = kinds.count_rows.then_some(true);
    choices.edge_type.clone_from(&kinds.edge_type);
    choices.vertex_type.clone_from(&kinds.vertex_type);
    choices.weight.clone_from(&kinds.weight);
    choices.min_weight = kinds.min_weight;
    choices.reverse = kinds.reverse.then_some(true);
    choices.sum_weights = choice(kinds.sum_weights, kinds.no_sum_weights);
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
fn flags(options: &ReadOptions) -> String {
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
