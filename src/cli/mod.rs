//! The command line: a thin shell over the engine.

mod arguments;
mod estimates;
mod html;
mod input;
mod places;
mod progress;
mod reports;
mod significance;
mod table;

use std::ffi::OsString;
use std::io::{self, Write};

use arguments::{Arguments, Command, Common, Threads};
use clap::Parser;
use coremotif::{
    CensusOptions, CountOptions, EstimateOptions, Estimated, InstanceOptions, ListOptions,
    PositionOptions, RoleOptions, Subject, VariantOptions,
};
use reports::Report;
use table::{Outcome, Table};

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
        Command::Html { input, motif, explorer } => html::print(&input, &motif, explorer),
        Command::Count { common, threads, motif, method, hubs, copies } => {
            let mut options = CountOptions::default();
            (options.method, options.hubs, options.induced) = (method, hubs, !copies.non_induced);
            let network = input::network(&common.input)?;
            print(&network.try_count(&motif, options, progress::control(&threads))?, &common)
        }
        Command::Variants { common, threads, motif, method, copies } => {
            let options = VariantOptions { induced: !copies.non_induced, method };
            let network = input::network(&common.input)?;
            print(&network.variants(&motif, options, progress::control(&threads))?, &common)
        }
        Command::Instances { common, motif, all: true, copies, .. } => {
            let options = ListOptions { induced: !copies.non_induced, types: true };
            let network = input::network(&common.input)?;
            places::print_list(
                network.list_instances(&motif, options)?,
                &motif,
                network.names(),
                &common,
            )
        }
        Command::Instances {
            common,
            motif,
            method,
            limit,
            seed,
            region,
            root,
            vertex,
            copies,
            ..
        } => {
            let options = InstanceOptions {
                limit,
                seed,
                region,
                root,
                vertex,
                induced: !copies.non_induced,
                method,
                ..Default::default()
            };
            let network = input::network(&common.input)?;
            let drawn =
                network.instances(&motif, &options, progress::control(&Threads::default()))?;
            print(&reports::Drawn(&drawn, &motif), &common)
        }
        Command::Estimate { common, subject, seconds, dives, seed, copies } => {
            let options = EstimateOptions { seconds, dives, seed, induced: !copies.non_induced };
            let network = input::network(&common.input)?;
            match network.estimate(
                &subject.into(),
                options,
                progress::control(&Threads::default()),
            )? {
                Estimated::Motif(estimate) => print(&estimate, &common),
                Estimated::Census(estimates) => print(&estimates, &common),
            }
        }
        Command::Census { common, threads, k, regions, method, copies } => {
            let mut options = CensusOptions::default();
            (options.regions, options.induced, options.method) =
                (regions, !copies.non_induced, method);
            let network = input::network(&common.input)?;
            print(&network.census(k.into(), options, progress::control(&threads))?, &common)
        }
        Command::TriadCensus { mut common, threads } => {
            common.input.choices.directed = true;
            let census = input::network(&common.input)?.census(
                3,
                Default::default(),
                progress::control(&threads),
            )?;
            print(&reports::Triads(&census.triads.unwrap_or_default()), &common)
        }
        Command::EdgeRoles { common, threads, motif, method, copies } => {
            let options = RoleOptions { method, induced: !copies.non_induced };
            let network = input::network(&common.input)?;
            let roles = network.edge_roles(&motif, options, progress::control(&threads))?;
            places::print_edge_roles(&roles, &motif, network.names(), &common)
        }
        Command::Roles { common, threads, subject, method, non_induced, top } => {
            let (network, control, induced) =
                (input::network(&common.input)?, progress::control(&threads), !non_induced);
            match subject.into() {
                Subject::Motif(motif) => {
                    let roles = network.roles(&motif, RoleOptions { method, induced }, control)?;
                    places::print_roles(&roles, &motif, network.names(), top, &common)
                }
                Subject::Size(k) => {
                    let positions = network.positions(k, PositionOptions { induced }, control)?;
                    places::print_positions(&positions, network.names(), &common)
                }
            }
        }
        Command::Orbits { common, threads, k, orca } => {
            let network = if orca { input::orca_network } else { input::network }(&common.input)?;
            let orbits = network.orbits(k.into(), progress::control(&threads))?;
            orbits.notes.iter().for_each(|note| input::tell("note", note));
            places::print_orbits(&orbits, network.names(), orca, &common)
        }
        Command::Significance { common, threads, subject, sampling, against, copies } => {
            let options = sampling.options(&copies);
            let test = significance::test(&subject.into(), options, &against, &threads, &common)?;
            print(&test, &common).map(|()| significance::tell_of(&test.notes))
        }
        Command::Compare { common, others, threads, k, census, sampling, copies } => {
            let options = sampling.options(&copies);
            let all = significance::compare(&others, k.into(), census, options, &threads, &common)?;
            print(&all, &common).map(|()| significance::tell_of(&all.notes))
        }
    }
}

fn print(report: &impl Report, common: &Common) -> Outcome {
    let text = if common.json {
        serde_json::to_string_pretty(report)? + "\n"
    } else if common.csv {
        let table = report.csv();
        let marks =
            std::iter::repeat_n((!report.is_induced()).then_some("false"), table.rows.len());
        report.last_columns(table.with("induced", marks)).to_csv()
    } else {
        let mark = (!report.is_induced()).then(|| Table::list(&[("induced", "false".into())]));
        let tables = mark.into_iter().chain(report.tables()).filter(|table| !table.rows.is_empty());
        tables.map(|table| table.to_string()).collect::<Vec<_>>().join("\n")
    };
    Ok(io::stdout().write_all(text.as_bytes())?)
}
