//! Writes the explorer as one file, open on a network.

use std::io::{self, Write};
use std::path::PathBuf;

use coremotif::Motif;
use serde_json::json;

use super::arguments::Input;
use super::input;
use super::messages::Outcome;

/// The tag under which a saved page holds its network, motif and settings.
const SCREEN: &str = r#"<script id="screen" type="application/json">"#;

const NO_EXPLORER: &str = "this build holds no explorer, as those of pip and npm do: give --explorer \
    any HTML file that coremotif has saved";

pub fn print(input: &Input, motif: &str, explorer: Option<PathBuf>) -> Outcome {
    let path = explorer.or(std::env::var_os("COREMOTIF_EXPLORER").map(Into::into));
    let path = path.ok_or(NO_EXPLORER)?;
    let fault = |cause: &dyn std::fmt::Display| format!("{}: {cause}", path.display());
    let page = std::fs::read_to_string(&path).map_err(|cause| fault(&cause))?;
    let (before, after) = page
        .split_once(SCREEN)
        .and_then(|(before, rest)| Some((before, &rest[rest.find('<')?..])))
        .ok_or_else(|| fault(&"this is not a page that coremotif has saved"))?;

    motif.parse::<Motif>()?;
    let contents = coremotif::formats::Contents::from(input::import(input)?);
    let mut network = json!(contents.data);
    network["title"] = match input.file.file_name() {
        Some(name) if !input::is_standard_input(&input.file) => json!(name.to_string_lossy()),
        _ => json!("Network"),
    };
    network["warnings"] = json!([contents.report.doubts, contents.report.warnings].concat());
    let screen = json!({ "coremotif": 2, "motif": motif, "settings": {}, "network": network });
    // Without any `<`, no name in the network can end the tag.
    let screen = screen.to_string().replace('<', r"\u003c");
    Ok(write!(io::stdout(), "{before}{SCREEN}{screen}{after}")?)
}
