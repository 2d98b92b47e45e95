//! The standalone `honecss` command.

fn main() -> std::process::ExitCode {
    honecss::cli::run(std::env::args_os().skip(1)).into()
}
