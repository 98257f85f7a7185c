//! The command line: a thin shell over the engine.

mod arguments;
mod input;
mod places;
mod progress;
mod reports;
mod table;

use std::error::Error;
use std::ffi::OsString;
use std::io::{self, Write};

use arguments::{Arguments, Command, Common};
use clap::Parser;
use coremotif::{CensusOptions, CountOptions, SignificanceOptions, Subject};
use reports::Report;

type Outcome<T = ()> = Result<T, Box<dyn Error>>;

/// Runs a command, given with the program's name first, and returns its exit status.
///
/// ```
/// assert_eq!(coremotif::cli::main(["coremotif", "info", "docs/figure1.edges"]), 0);
/// ```
pub fn main(words: impl IntoIterator<Item: Into<OsString> + Clone>) -> u8 {
    let command = match Arguments::try_parse_from(words) {
        Ok(arguments) => arguments.command,
        Err(usage) => return usage.print().map_or(1, |()| usage.exit_code() as u8),
    };
    let Err(error) = run(command) else { return 0 };
    // A reader such as `head` has simply had enough.
    if error
        .downcast_ref::<io::Error>()
        .is_some_and(|error| error.kind() == io::ErrorKind::BrokenPipe)
    {
        return 0;
    }
    input::tell("error", &error.to_string());
    1
}

fn run(command: Command) -> Outcome {
    match command {
        Command::Info { common } => print(&input::network(&common.input)?.info(), &common),
        Command::Count { common, threads, motif, method, hubs } => {
            let mut options = CountOptions::default();
            (options.method, options.hubs) = (method, hubs);
            let network = input::network(&common.input)?;
            print(&network.count(&motif, options, progress::control(&threads))?, &common)
        }
        Command::Census { common, threads, k, regions } => {
            let mut options = CensusOptions::default();
            options.regions = regions;
            let network = input::network(&common.input)?;
            print(&network.census(k.into(), options, progress::control(&threads))?, &common)
        }
        Command::Orbits { common, threads, k, orca } => {
            let network = input::network(&common.input)?;
            let orbits = network.orbits(k.into(), progress::control(&threads))?;
            places::print_orbits(&orbits, network.names(), orca, &common)
        }
        Command::Significance { common, threads, k, motif, samples, seed, model, switches } => {
            let mut options = SignificanceOptions::default();
            (options.samples, options.seed, options.model, options.switches) =
                (samples, seed, model, switches);
            let subject = motif.map_or(Subject::Size(k.unwrap_or(0).into()), |motif| {
                Subject::Motif(Box::new(motif))
            });
            let network = input::network(&common.input)?;
            print(&network.significance(&subject, options, progress::control(&threads))?, &common)
        }
    }
}

fn print(report: &impl Report, common: &Common) -> Outcome {
    let text = if common.json {
        serde_json::to_string_pretty(report)? + "\n"
    } else if common.csv {
        report.csv().to_csv()?
    } else {
        let tables = report.tables().into_iter().filter(|table| !table.rows.is_empty());
        tables.map(|table| table.to_string()).collect::<Vec<_>>().join("\n")
    };
    Ok(io::stdout().write_all(text.as_bytes())?)
}
