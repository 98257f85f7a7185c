//! The `coremotif` program.

fn main() -> std::process::ExitCode {
    coremotif::cli::main(std::env::args_os()).into()
}
