//! Reads the network, and says on standard error how it was read.

use std::fs::File;
use std::io::{self, Read};

use coremotif::Network;
use coremotif::formats::{self, Column, MAX_BYTES, ReadOptions};

use super::Outcome;
use super::arguments::Input;
use super::table::printable;

pub fn network(input: &Input) -> Outcome<Network> {
    let from_stdin = input.file.as_os_str() == "-";
    let place = if from_stdin { "standard input".into() } else { input.file.display().to_string() };
    let bytes =
        if from_stdin { contents(io::stdin()) } else { File::open(&input.file).and_then(contents) };
    let bytes = bytes.map_err(|cause| format!("{place}: {cause}"))?;
    let import =
        formats::read(&bytes, &options(input)).map_err(|cause| format!("{place}: {cause}"))?;
    for warning in &import.report.warnings {
        eprintln!("note: {}", printable(warning));
    }
    for other in &import.report.alternatives {
        eprintln!(
            "other reading: {}",
            printable(&format!("{}: {}", other.label, flags(&other.options)))
        );
    }
    Ok(import.try_into()?)
}

/// One byte past the limit is enough for the readers to refuse it.
fn contents(source: impl Read) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    source.take(MAX_BYTES as u64 + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}

fn options(input: &Input) -> ReadOptions {
    let choice = |yes: bool, no: bool| (yes || no).then_some(yes);
    let mut options = ReadOptions::default();
    options.name = input.file.file_name().map(|name| name.to_string_lossy().into());
    options.format = input.format;
    options.header = choice(input.header, input.no_header);
    options.columns.clone_from(&input.columns);
    options.delimiter = input.delimiter;
    options.skip = input.skip;
    options.sheet.clone_from(&input.sheet);
    options.comments = choice(input.comments, input.no_comments);
    options.encoding.clone_from(&input.encoding);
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
    ];
    flags.into_iter().flatten().collect::<Vec<_>>().join(" ")
}

/// Safe to paste into a shell.
fn quoted(word: &str) -> String {
    let plain = !word.is_empty() && word.chars().all(|c| c.is_alphanumeric() || ",_-".contains(c));
    if plain { word.into() } else { format!("'{}'", word.replace('\'', r"'\''")) }
}
