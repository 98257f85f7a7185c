use std::{fs, io::Write, path::Path};

use coremotif_data::{Choices, NetworkData};
use coremotif_formats::{Format, Import, ReadError, ReadOptions, read};
use flate2::{Compression, write::GzEncoder};
use proptest::test_runner::{Config as ProptestConfig, RngSeed};

pub use crate::workbook::{workbook, zip};

pub fn named(name: &str) -> ReadOptions {
    let mut options = ReadOptions::default();
    options.name = Some(name.into());
    options
}

pub fn as_format(format: Option<Format>) -> ReadOptions {
    let mut options = named("wrong.txt");
    options.format = format;
    options
}

/// Options as JavaScript would pass them.
pub fn options(json: &str) -> ReadOptions {
    serde_json::from_str(json).unwrap()
}

#[track_caller]
pub fn load(text: &str) -> Import {
    read(text.as_bytes(), &ReadOptions::default())
        .unwrap_or_else(|error| panic!("{text:?}: {error}"))
}

/// Reads with options and choices, both given as JavaScript would pass them.
pub fn try_with(bytes: impl AsRef<[u8]>, json: &str) -> Result<Import, ReadError> {
    let choices: Choices = serde_json::from_str(json).unwrap();
    coremotif_formats::load(bytes.as_ref(), &options(json), &choices)
}

#[track_caller]
pub fn with(bytes: impl AsRef<[u8]>, json: &str) -> Import {
    let text = String::from_utf8_lossy(bytes.as_ref()).into_owned();
    try_with(bytes, json).unwrap_or_else(|error| panic!("{text}: {error}"))
}

/// A network's edges with their directions and types, whatever their order: "a:tf>b:gene[+]".
pub fn typed(data: impl Into<NetworkData>) -> String {
    let data = data.into();
    let (vertex_types, edge_types) = (data.vertex_types().unwrap(), data.edge_types().unwrap());
    let vertex = |at: u32| {
        let kind = vertex_types.as_ref().map(|types| format!(":{}", types.value(at as usize)));
        data.names[at as usize].clone() + &kind.unwrap_or_default()
    };
    let edge = |(at, edge): (usize, &[u32; 2])| {
        let mut ends = edge.map(vertex);
        if !data.directed {
            ends.sort();
        }
        let kind = edge_types.as_ref().map(|types| format!("[{}]", types.value(at)));
        ends.join(if data.directed { ">" } else { "-" }) + &kind.unwrap_or_default()
    };
    let mut edges: Vec<_> = data.edges.iter().enumerate().map(edge).collect();
    edges.sort();
    edges.join(" ")
}

#[track_caller]
pub fn refusal(bytes: impl AsRef<[u8]>, options: &ReadOptions) -> ReadError {
    match read(bytes.as_ref(), options) {
        Ok(import) => panic!(
            "{:?} was read as {}",
            String::from_utf8_lossy(bytes.as_ref()),
            describe(&import)
        ),
        Err(error) => error,
    }
}

/// A network in one line, whatever its order: "a-b, b-c, d".
pub fn describe(import: &Import) -> String {
    let mut alone = vec![true; import.names.len()];
    let mut parts = Vec::new();
    for edge in &import.edges {
        let mut ends = edge.map(|vertex| import.names[vertex as usize].as_str());
        ends.sort();
        parts.push(ends.join("-"));
        edge.iter().for_each(|&vertex| alone[vertex as usize] = false);
    }
    parts.extend(
        import.names.iter().zip(alone).filter(|(_, alone)| *alone).map(|(name, _)| name.clone()),
    );
    parts.sort();
    parts.join(", ")
}

/// Checks texts against their networks and a piece of their warnings; "" means that there are none,
/// and "…" that any will do.
#[track_caller]
pub fn check(cases: &[(&str, &str, &str)]) {
    let mut faults = Vec::new();
    for &(text, network, warning) in cases {
        let found = read(text.as_bytes(), &ReadOptions::default())
            .map(|it| (describe(&it), it.report.warnings.join(" ")));
        let fits = |(found, warnings): &(String, String)| {
            found == network
                && (warning == "…"
                    || warnings.contains(warning) && warnings.is_empty() == warning.is_empty())
        };
        if !found.as_ref().is_ok_and(fits) {
            faults.push(format!(
                "{text:?}: wanted {network:?} with {warning:?}, got {:?}",
                found.map_err(|it| it.to_string())
            ));
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

/// Our own files, by name. Each holds a paw and one isolated vertex.
pub fn fixtures() -> Vec<(String, String)> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../tests/fixtures/formats");
    let mut files: Vec<_> = fs::read_dir(folder)
        .unwrap()
        .map(|entry| entry.unwrap())
        .map(|entry| {
            (entry.file_name().into_string().unwrap(), fs::read_to_string(entry.path()).unwrap())
        })
        .collect();
    files.sort();
    files
}

pub fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = GzEncoder::new(Vec::new(), Compression::fast());
    encoder.write_all(bytes).unwrap();
    encoder.finish().unwrap()
}

/// The XML of rows given as lines with commas. Like Excel, it leaves out the empty cells.
pub fn sheet_rows(text: &str) -> String {
    let row = |(number, line): (usize, &str)| {
        let cells = ('A'..).zip(line.split(',')).filter(|(_, cell)| !cell.is_empty());
        let cells = cells.map(|(column, cell)| match cell.parse::<f64>() {
            Ok(_) => format!(r#"<c r="{column}{number}"><v>{cell}</v></c>"#),
            Err(_) => {
                format!(r#"<c r="{column}{number}" t="inlineStr"><is><t>{cell}</t></is></c>"#)
            }
        });
        format!(r#"<row r="{number}">{}</row>"#, cells.collect::<String>())
    };
    (1..).zip(text.lines()).map(row).collect()
}

/// The same cases in every run. `npm run test:quick` takes the first eighth of them.
pub fn seeded(cases: u32) -> ProptestConfig {
    let is_quick = std::env::var_os("COREMOTIF_QUICK").is_some();
    ProptestConfig {
        cases: if is_quick { cases.div_ceil(8) } else { cases },
        rng_seed: RngSeed::Fixed(4),
        failure_persistence: None,
        ..Default::default()
    }
}

pub const XLS: &[u8] = include_bytes!("../../../tests/fixtures/binary/cells.xls");
pub const NPY: &[u8] = include_bytes!("../../../tests/fixtures/binary/paw.npy");

pub fn binaries() -> [Vec<u8>; 2] {
    [XLS.into(), NPY.into()]
}
