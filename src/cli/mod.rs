//! The command line: a thin shell over the engine.
//!
//! Each command reads its network with `input`, makes one call of the engine, and prints the
//! result. Short results are a `Report`. Those with a row for each vertex, edge or instance are
//! written as they come, by `long_tables`.

mod arguments;
mod estimates;
mod html;
mod input;
mod long_tables;
mod messages;
mod motif_text;
mod progress;
mod reports;
mod significance;
mod table;

use std::ffi::OsString;
use std::io;

use arguments::{Arguments, Command, Common, Sample, Threads};
use clap::Parser;
use coremotif::{
    CensusOptions, CountOptions, EstimateOptions, Estimated, InstanceOptions, ListOptions, Motif,
    PositionOptions, RoleOptions, Subject, VariantOptions,
};
use messages::{Outcome, tell};
use reports::print;

/// Runs a command, given with the program's name first, and returns its exit status.
///
/// ```
/// assert_eq!(coremotif::cli::main(["coremotif", "info", "docs/figure1.edges"]), 0);
/// ```
pub fn main(words: impl IntoIterator<Item: Into<OsString> + Clone>) -> u8 {
    let command = match Arguments::try_parse_from(words) {
        Ok(arguments) => arguments.command,
        Err(usage) if usage.print().is_ok() => return usage.exit_code() as u8,
        Err(_) => return 1,
    };
    let Err(error) = run(command) else { return 0 };
    // A closed pipe is no failure: a reader such as `head` has simply had enough.
    if error.downcast_ref::<io::Error>().map(io::Error::kind) == Some(io::ErrorKind::BrokenPipe) {
        return 0;
    }
    tell("error", &error.to_string());
    1
}

fn run(command: Command) -> Outcome {
    match command {
        Command::Info { common } => print(&input::network(&common.input)?.info(), &common),
        Command::Html { input, motif, explorer } => html::print(&input, &motif, explorer),
        Command::Count { common, threads, motif, method, hubs, copies } => {
            let options = CountOptions { method, hubs, induced: copies.are_induced() };
            let network = input::network(&common.input)?;
            print(&network.try_count(&motif, options, progress::control(&threads))?, &common)
        }
        Command::Variants { common, threads, motif, method, copies } => {
            let options = VariantOptions { induced: copies.are_induced(), method };
            let network = input::network(&common.input)?;
            print(&network.variants(&motif, options, progress::control(&threads))?, &common)
        }
        Command::Instances { common, motif, all, sample, region, root, vertex, copies } => {
            let Sample { method, limit, seed } = sample;
            let options = InstanceOptions {
                limit,
                seed,
                region,
                root,
                vertex,
                method,
                induced: copies.are_induced(),
                ..Default::default()
            };
            if all {
                list_instances(&motif, &options, &common)
            } else {
                draw_instances(&motif, &options, &common)
            }
        }
        Command::Estimate { common, subject, seconds, dives, seed, copies } => {
            let options = EstimateOptions { seconds, dives, seed, induced: copies.are_induced() };
            let network = input::network(&common.input)?;
            let control = progress::control(&Threads::default());
            match network.estimate(&subject.into(), options, control)? {
                Estimated::Motif(estimate) => print(&estimate, &common),
                Estimated::Census(estimates) => print(&estimates, &common),
            }
        }
        Command::Census { common, threads, k, regions, method, copies } => {
            let options = CensusOptions { regions, method, induced: copies.are_induced() };
            let network = input::network(&common.input)?;
            print(&network.census(k.into(), options, progress::control(&threads))?, &common)
        }
        Command::TriadCensus { mut common, threads } => {
            common.input.choices.directed = true;
            let network = input::network(&common.input)?;
            let census = network.census(3, Default::default(), progress::control(&threads))?;
            print(&reports::Triads(&census.triads.unwrap_or_default()), &common)
        }
        Command::EdgeRoles { common, threads, motif, method, by_edge, copies } => {
            let options = RoleOptions { method, induced: copies.are_induced() };
            let network = input::network(&common.input)?;
            let roles = network.edge_roles(&motif, options, progress::control(&threads))?;
            long_tables::print_edge_roles(&roles, &motif, network.names(), by_edge, &common)
        }
        Command::Roles { common, threads, subject, method, copies, top } => {
            let network = input::network(&common.input)?;
            let control = progress::control(&threads);
            let induced = copies.are_induced();
            match subject.into() {
                Subject::Motif(motif) => {
                    let roles = network.roles(&motif, RoleOptions { method, induced }, control)?;
                    long_tables::print_roles(&roles, &motif, network.names(), top, &common)
                }
                Subject::Size(k) => {
                    let positions = network.positions(k, PositionOptions { induced }, control)?;
                    long_tables::print_positions(&positions, network.names(), &common)
                }
            }
        }
        Command::Orbits { common, threads, k, orca } => {
            let read = if orca { input::orca_network } else { input::network };
            let network = read(&common.input)?;
            let orbits = network.orbits(k.into(), progress::control(&threads))?;
            for note in &orbits.notes {
                tell("note", note);
            }
            long_tables::print_orbits(&orbits, network.names(), orca, &common)
        }
        Command::Significance { common, threads, subject, sampling, against, copies } => {
            let options = sampling.options(&copies);
            let test = significance::test(&subject.into(), options, &against, &threads, &common)?;
            print(&test, &common)?;
            significance::tell_notes(&test.notes);
            Ok(())
        }
        Command::Compare { common, others, threads, k, census, sampling, copies } => {
            let options = sampling.options(&copies);
            let comparison =
                significance::compare(&others, k.into(), census, options, &threads, &common)?;
            print(&comparison, &common)?;
            significance::tell_notes(&comparison.notes);
            Ok(())
        }
    }
}

fn list_instances(motif: &Motif, options: &InstanceOptions, common: &Common) -> Outcome {
    let network = input::network(&common.input)?;
    let list = network
        .list_instances(motif, ListOptions { induced: options.induced, types: true })?
        .within(options.region, options.root.as_deref(), options.vertex.as_deref())?;
    long_tables::print_list(list, motif, network.names(), common)
}

fn draw_instances(motif: &Motif, options: &InstanceOptions, common: &Common) -> Outcome {
    let network = input::network(&common.input)?;
    let instances = network.instances(motif, options, progress::control(&Threads::default()))?;
    print(&reports::InstanceSample { instances: &instances, motif }, common)
}
